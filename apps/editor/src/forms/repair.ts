// Mends a pick whose face or edge is gone, with the one that is now nearest to where it was clicked.
import type { Place } from "@knotwork/core";
import { Vector3 } from "three";
import type { SceneItem } from "../kernel/client.ts";
import { footOn } from "../viewport/locate.ts";
import { type Field, meshedAs } from "./fields.ts";
import { ownerOf, slotsOf } from "./slots.ts";
import { type Args, asList, asRecord, setAt } from "./values.ts";

/** Nothing if the lost pick has no hint, or its body has nothing to offer. */
export function repaired(fields: Field, args: Args, place: Place, inputs: readonly SceneItem[]): Args | undefined {
  for (const { field, value, path } of slotsOf(fields, args)) {
    if (field.type !== "pick" || !place.point) continue;
    const picks = field.many ? asList(value) : [value];
    const type = meshedAs(field.entity);
    const lost = picks.findIndex((pick) => asRecord(pick).name === (place[type] ?? false));
    const mesh = inputs.find(({ id }) => id === ownerOf(fields, args, path))?.mesh;
    if (lost < 0 || !mesh) continue;
    const hint = new Vector3(...place.point);
    const [nearest] = (type === "face" ? mesh.faces : mesh.edges)
      .map((range) => ({ name: range.name, foot: footOn(mesh, type, range, hint) }))
      .sort((a, b) => a.foot.distanceTo(hint) - b.foot.distanceTo(hint));
    if (!nearest) return undefined;
    const pick = { name: nearest.name, hint: nearest.foot.toArray().map((it) => Number(it.toFixed(3))) };
    const others = picks.filter((other, at) => at !== lost && asRecord(other).name !== pick.name);
    return setAt(args, path, field.many ? [...others, pick] : pick) as Args;
  }
  return undefined;
}
