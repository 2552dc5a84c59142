import type { Part } from "@knotwork/part";
import equal from "fast-deep-equal";

/** `now`, with the same objects as `before` for the features that are equal, so that their views need no redrawing. */
export function keepingUnchanged(before: Part, now: Part): Part {
  const known = new Map(before.features.map((feature) => [feature.id, feature]));
  const features = now.features.map((feature) => {
    const old = known.get(feature.id);
    return old && equal(old, feature) ? old : feature;
  });
  const isSame = features.length === before.features.length && features.every((it, i) => it === before.features[i]);
  if (!isSame) return { ...now, features };
  const part = { ...now, features: before.features };
  return equal(part, before) ? before : part;
}
