// Values that a form chooses for the user, where the schema's own would be awkward.
import { cross } from "@knotwork/math";
import type { Feature } from "@knotwork/part";
import equal from "fast-deep-equal";
import type { Field } from "./fields.ts";
import { type Candidate, slotsOf } from "./slots.ts";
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

const bodyUnderSketch = (args: Args, features: readonly Feature[]): unknown =>
  getAt(features.find(({ id }) => id === args.sketch)?.args, ["plane", "body"]);

/** A sketch is usually meant to change the body that it lies on, or that it has made, so that becomes the target. */
export function withHostBody(fields: Field, args: Args, features: readonly Feature[]): Args {
  const sibling = features.findLast(
    (it) => args.sketch && it.args.sketch === args.sketch && it.op.startsWith("solid.") && !it.suppressed,
  );
  const host = sibling ? (sibling.args.target ?? sibling.id) : bodyUnderSketch(args, features);
  const wanted = slotsOf(fields, args).some(({ path, value }) => equal(path, ["target"]) && !value);
  return wanted && typeof host === "string" ? { ...args, target: host } : args;
}

/** A cut needs a target, and with just one solid there is no doubt which. */
export function withSoleTarget(before: Args, after: Args, items: readonly Candidate[]): Args {
  const solids = items.filter(({ kind }) => kind === "solid");
  const needsOne = after.mode !== before.mode && ["cut", "intersect"].includes(String(after.mode)) && !after.target;
  return needsOne && solids.length === 1 ? { ...after, target: solids[0].id } : after;
}

/** A profile turns about an axis in its plane, so until a line is picked that is the sketch's own y axis. */
export function withAxisInPlane(fields: Field, args: Args, items: readonly Candidate[]): Args {
  const placement = items.find(({ id }) => id === args.sketch)?.placement;
  if (!placement || slotsOf(fields, args).every(({ takes }) => takes !== "line")) return args;
  return { ...args, origin: placement.origin, axis: cross(placement.normal, placement.xAxis).map((it) => it + 0) };
}

/** A sketch on a face looks away from its body, so an extrusion from it turns round as it becomes a cut. */
export function aimedAtTarget(before: Args, after: Args, features: readonly Feature[]): Args {
  const host = bodyUnderSketch(after, features);
  const becomesCut = after.mode === "cut" && before.mode !== "cut" && host !== undefined && host === after.target;
  const goesOut = after.through ? after.through === "forward" : !String(after.distance).startsWith("-");
  return (becomesCut && goesOut && turnedRound(after)) || after;
}
