import type { Part } from "@knotwork/part";
import equal from "fast-deep-equal";

/** `now`, with the same objects as `before` for the features that are equal, so that their views need no redrawing. */
export function keepingUnchanged(before: Part, now: Part): Part {
  if (equal(now, before)) return before;
  const known = new Map(before.features.map((feature) => [feature.id, feature]));
  const features = now.features.map((feature) => {
    const old = known.get(feature.id);
    return old && equal(old, feature) ? old : feature;
  });
  const isSame = features.length === before.features.length && features.every((it, i) => it === before.features[i]);
  return { ...now, features: isSame ? before.features : features };
}
