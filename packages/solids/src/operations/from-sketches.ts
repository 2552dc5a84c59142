import {
  angle,
  bodyRef,
  datumRef,
  defineOperation,
  type EntityPick,
  KnotworkError,
  linePick,
  type Operation,
  type OperationContext,
  regionPicks,
  z,
} from "@knotwork/core";
import { radians } from "@knotwork/math";
import { type Path, pathOf, pathThrough, placeSegment, type Sketch } from "@knotwork/sketch";
import type { SolidBody, WireBody } from "@knotwork/topology";
import { loft } from "../loft/loft.ts";
import { revolve } from "../revolve.ts";
import type { Axis } from "../sizes.ts";
import { sweep } from "../sweep/sweep.ts";
import { axisOf, turningArguments } from "./datums.ts";
import { extruded, extrudingArguments } from "./extruding.ts";
import { applyTools } from "./tools.ts";

const MODES = { add: "union", cut: "subtract", intersect: "intersect" } as const;

/** A thousand turns, in degrees. */
const MAX_TWIST = 360_000;

const profileArguments = () => ({
  sketch: datumRef("sketch").describe("The sketch whose regions are the profile"),
  regions: regionPicks().default([]).describe("The regions to use; with none, the whole sketch"),
});

function profileIn(args: { sketch: string; regions: EntityPick[] }, context: OperationContext): Sketch {
  const sketch = context.get<Sketch>(args.sketch, "sketch");
  return args.regions.length > 0 ? { ...sketch, picks: args.regions } : sketch;
}

const combiningArguments = () => ({
  target: bodyRef("solid").optional().describe("A solid to change; without one, a new solid is made"),
  mode: z.enum(["add", "cut", "intersect"]).default("add").describe("What to do to the target"),
});

/** The new solid, or the target as that solid changes it. */
function combine(
  solid: SolidBody,
  { target, mode }: { target?: string; mode: keyof typeof MODES },
  context: OperationContext,
  lengthened?: (reach: number) => SolidBody[],
): SolidBody {
  if (target !== undefined)
    return applyTools(
      context.get<SolidBody>(target, "solid"),
      { operation: MODES[mode], tools: [solid], lengthened },
      context,
    );
  if (mode === "add") return solid;
  throw new KnotworkError("missing-target", `There is nothing to ${mode}. Give a target.`, { argument: "target" });
}

function axisAlong(sketch: Sketch, name: string): Required<Axis> {
  const entity = [...sketch.curves, ...sketch.guides].find(({ id }) => id === name);
  if (!entity)
    throw new KnotworkError("lost-pick", "The line to turn about is no longer in the sketch. Pick another.", {
      argument: "line",
    });
  const { curve } = placeSegment(sketch, entity.segment);
  if (curve.kind === "line") return { origin: curve.origin, axis: curve.direction };
  throw new KnotworkError("bad-axis", "The curve to turn about isn't straight. Pick a line.", { argument: "line" });
}

function pathIn(path: Sketch | WireBody): Path {
  if (path.kind === "sketch") return pathOf(path);
  return pathThrough(path.edges.map((segment, index) => ({ id: path.names[index], segment })));
}

export const sketchOperations = (): Operation[] => [
  defineOperation({
    id: "solid.extrude",
    title: "Extrude",
    doc: "Pushes a sketch's regions straight out of its plane, to make a solid or to change one: by a distance, through all, or up to a face.",
    args: z.strictObject({
      ...profileArguments(),
      ...extrudingArguments(),
      ...combiningArguments(),
    }),
    run(args, context) {
      const sketch = profileIn(args, context);
      // Drafted walls may meet if they run on.
      const mayRunOn = args.through && args.mode === "cut" && args.draft === 0;
      const lengthened = mayRunOn ? (reach: number) => [extruded(sketch, args, context, reach)] : undefined;
      return combine(extruded(sketch, args, context), args, context, lengthened);
    },
  }),
  defineOperation({
    id: "solid.revolve",
    title: "Revolve",
    doc: "Turns a sketch's regions about an axis in its plane, to make a solid or to change one. They may touch the axis, but not cross it.",
    args: z.strictObject({
      ...profileArguments(),
      line: linePick()
        .optional()
        .meta({ title: "Axis line" })
        .describe("A line of the sketch to turn about, instead of origin and axis"),
      ...turningArguments("line"),
      angle: angle().min(-360).max(360).default(360).describe("How far to turn, right-handed about the axis"),
      ...combiningArguments(),
    }),
    run(args, context) {
      const sketch = profileIn(args, context);
      if (args.line && args.about !== undefined) {
        const message = "Turn about a line of the sketch or about a datum axis, but not both.";
        throw new KnotworkError("invalid-argument", message, { argument: "line" });
      }
      const axis = args.line ? axisAlong(sketch, args.line.name) : axisOf(args, context);
      return combine(revolve(sketch, { ...axis, angle: radians(args.angle) }, context.featureId), args, context);
    },
  }),
  defineOperation({
    id: "solid.sweep",
    title: "Sweep",
    doc: "Carries a sketch's regions along a path, from its end nearest to them. Corners between lines are mitred.",
    args: z.strictObject({
      ...profileArguments(),
      path: z.union([datumRef("sketch"), bodyRef("wire")]).describe("A sketch that holds one chain, or a curve"),
      twist: angle()
        .min(-MAX_TWIST)
        .max(MAX_TWIST)
        .default(0)
        .describe("How far the profile turns about the path, from start to end"),
      scale: z.number().positive().default(1).describe("The profile's size at the end, as a factor"),
      ...combiningArguments(),
    }),
    run(args, context) {
      const path = pathIn(context.get<Sketch | WireBody>(args.path, "sketch", "wire"));
      const sweeping = { path, twist: radians(args.twist), scale: args.scale };
      return combine(sweep(profileIn(args, context), sweeping, context.featureId), args, context);
    },
  }),
  defineOperation({
    id: "solid.loft",
    title: "Loft",
    doc: "Passes a solid through two or more sketches, which may differ in shape. Corners pair with the least twist.",
    args: z.strictObject({
      sketches: z.array(datumRef("sketch")).min(2).describe("The sections, in order"),
      ruled: z.boolean().default(false).describe("Go straight from each section to the next"),
      ...combiningArguments(),
    }),
    run(args, context) {
      const sections = args.sketches.map((id) => ({ id, sketch: context.get<Sketch>(id, "sketch") }));
      return combine(loft(sections, args, context.featureId), args, context);
    },
  }),
];
