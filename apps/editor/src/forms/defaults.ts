// Values that a form chooses for the user, where the schema's own would be awkward.
import type { Feature } from "@knotwork/part";
import type { Field } from "./fields.ts";
import { type Args, getAt, setAt, walk } from "./values.ts";

/** Round millimetres become round inches of nearly the same size. */
const MILLIMETRES_PER_ROUND_INCH = 25;

export function inRoundInches(fields: Field, start: Args): Args {
  const lengths = [...walk(fields, start)].filter(
    ({ field, path }) => field.type === "number" && field.unit === "mm" && getAt(start, path),
  );
  return lengths.reduce(
    (args, { path, value }) =>
      setAt(args, path, `${Number((Number(value) / MILLIMETRES_PER_ROUND_INCH).toPrecision(6))} in`) as Args,
    start,
  );
}

/** The arguments of an extrusion that goes the other way; nothing if it has no one way. */
export function turnedRound(args: Args): Args | undefined {
  const { distance, through, symmetric, upTo } = args;
  if (symmetric || upTo || through === "both") return undefined;
  if (through) return { ...args, through: through === "forward" ? "backward" : "forward" };
  if (typeof distance === "number") return { ...args, distance: -distance };
  if (typeof distance !== "string") return undefined;
  const [, sign, plain] = /^(-?)([\w. ]+|\([^()]*\)[\w ]*)$/.exec(distance) ?? [];
  return { ...args, distance: plain ? `${sign ? "" : "-"}${plain}` : `-(${distance})` };
}

/** A sketch on a face looks away from its body, so an extrusion from it turns round as it becomes a cut. */
export function aimedAtTarget(before: Args, after: Args, features: readonly Feature[]): Args {
  const host = getAt(features.find(({ id }) => id === after.sketch)?.args, ["plane", "body"]);
  const becomesCut = after.mode === "cut" && before.mode !== "cut" && host !== undefined && host === after.target;
  const goesOut = after.through ? after.through === "forward" : !String(after.distance).startsWith("-");
  return (becomesCut && goesOut && turnedRound(after)) || after;
}
