// Changes to its arguments that may mend a feature which fails.
import type { Place } from "@knotwork/core";
import type { FeatureError } from "@knotwork/part";
import { Vector3 } from "three";
import type { SceneItem } from "../kernel/client.ts";
import { footOn } from "../viewport/locate.ts";
import { turnedRound } from "./defaults.ts";
import { type Field, meshedAs } from "./fields.ts";
import { ownerOf, slotsOf } from "./slots.ts";
import { type Args, asList, asRecord, setAt } from "./values.ts";

export interface Remedy {
  readonly label: string;
  readonly args: Args;
}

export function remediesFor(
  { code, place = {} }: FeatureError,
  fields: Field,
  args: Args,
  inputs: readonly SceneItem[],
): Remedy[] {
  const noun = place.argument === "regions" ? "region" : place.face ? "face" : "edge";
  const [, projection] = /^entities\.(.+)\.edge$/.exec(place.argument ?? "") ?? [];
  const offers: [string, Args | false | undefined][] = [
    [`Use the nearest ${noun} instead`, code === "lost-pick" && repaired(fields, args, place, inputs)],
    ["Remove the edge and what refers to it", projection !== undefined && withoutEntity(args, projection)],
    ["Cut the other way", code === "nothing-cut" && turnedRound(args)],
  ];
  return offers.flatMap(([label, mended]) => (mended ? [{ label, args: mended }] : []));
}

function withoutEntity(args: Args, id: string): Args {
  const namesIt = (rule: unknown): boolean =>
    asList(asRecord(rule).of).some((name) => name === id || String(name).startsWith(`${id}.`));
  const constraints = Object.entries(asRecord(args.constraints)).filter(([, rule]) => !namesIt(rule));
  return { ...(setAt(args, ["entities", id], undefined) as Args), constraints: Object.fromEntries(constraints) };
}

/** With what is now nearest to where a lost pick was clicked. Nothing if it has no hint, or its body has nothing to offer. */
function repaired(fields: Field, args: Args, place: Place, inputs: readonly SceneItem[]): Args | undefined {
  for (const { field, value, path } of slotsOf(fields, args)) {
    if (field.type !== "pick" || !place.point) continue;
    const picks = field.many ? asList(value) : [value];
    const type = field.faces && place.face ? "face" : meshedAs(field.entity);
    const lost = picks.findIndex((pick) => asRecord(pick).name === (place[type] ?? false));
    const mesh = inputs.find(({ id }) => id === ownerOf(fields, args, path))?.mesh;
    if (lost < 0 || !mesh) continue;
    const hint = new Vector3(...place.point);
    const [nearest] = (type === "face" ? mesh.faces : mesh.edges)
      .map((range) => ({ name: range.name, foot: footOn(mesh, type, range, hint) }))
      .sort((a, b) => a.foot.distanceTo(hint) - b.foot.distanceTo(hint));
    if (!nearest) return undefined;
    const pick = {
      ...asRecord(picks[lost]),
      name: nearest.name,
      hint: nearest.foot.toArray().map((it) => Number(it.toFixed(3))),
    };
    const others = picks.filter((other, at) => at !== lost && asRecord(other).name !== pick.name);
    return setAt(args, path, field.many ? [...others, pick] : pick) as Args;
  }
  return undefined;
}
