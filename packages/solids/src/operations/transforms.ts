import {
  angle,
  type BodyKind,
  bodyRef,
  type Copy,
  datumRef,
  defineOperation,
  direction,
  type Item,
  KnotworkError,
  length,
  type Operation,
  type OperationContext,
  onlyWhen,
  vector,
  z,
} from "@knotwork/core";
import { radians, rotation, scale, scaling, type Transform, translation, type Vec3 } from "@knotwork/math";
import { frameOfPlane, planeSchema } from "@knotwork/sketch/plugin";
import { type Body, type SolidBody, transformBody } from "@knotwork/topology";
import { circularCopies, linearCopies, MAX_INSTANCES, mirrorCopy, uniteCopies } from "../copies.ts";
import { scaleBody } from "../scale.ts";
import { tameDirection } from "../sizes.ts";
import { originArgument } from "./arguments.ts";
import { axisOf, datumAxis, turningArguments } from "./datums.ts";
import { featuresArgument, repeatFeatures } from "./tools.ts";

const KINDS = ["solid", "sheet", "wire"] as const;

const targetArgument = (verb: string) => bodyRef(...KINDS, "mesh").describe(`The body to ${verb}`);

const countArgument = (example: number) =>
  z
    .int()
    .min(1)
    .max(MAX_INSTANCES)
    .describe("How many, with the original")
    .meta({ examples: [example] });

/** The kind of a body that isn't exact but moves itself, such as a mesh. */
function foreignKind(id: string, context: OperationContext): BodyKind | undefined {
  const kind = context.kindOf(context.get(id));
  return kind.category === "body" && !KINDS.some((exact) => exact === kind.kind) ? kind : undefined;
}

function moved(id: string, map: Transform, context: OperationContext): Item {
  return (
    foreignKind(id, context)?.transform?.(context.get(id), map) ?? transformBody(context.get<Body>(id, ...KINDS), map)
  );
}

function repeated(
  { target: id, features }: { target: string; features: string[] },
  copies: readonly Copy[],
  context: OperationContext,
): Item {
  if (features.length > 0) return repeatFeatures(id, features, copies, context);
  const booleans = foreignKind(id, context)?.booleans;
  if (booleans) return booleans.repeat(context.get(id), copies, context.progress);
  return uniteCopies(context.get<SolidBody>(id, "solid"), copies, context.progress);
}

function stepOf(
  { step, along, spacing }: { step?: Vec3; along?: string; spacing?: number },
  context: OperationContext,
): Vec3 {
  if (along === undefined && step) return step;
  if (along !== undefined && spacing !== undefined) return scale(datumAxis(along, context).axis, spacing);
  const argument = along === undefined ? "step" : "spacing";
  throw new KnotworkError("missing-argument", "Give a step, or else an axis to go along and a spacing.", { argument });
}

const prepareUnion = ({ target }: { target: string }, context: OperationContext): Promise<unknown> | undefined =>
  foreignKind(target, context)?.booleans?.prepare?.();

export const transformOperations = (): Operation[] => [
  defineOperation({
    id: "transform.move",
    title: "Move",
    doc: "Moves a body without turning it.",
    args: z.strictObject({
      target: targetArgument("move"),
      by: vector()
        .describe("Distance along x, y and z")
        .meta({ examples: [[10, 0, 0]] }),
    }),
    run: ({ target, by }, context) => moved(target, translation(by), context),
  }),
  defineOperation({
    id: "transform.rotate",
    title: "Rotate",
    doc: "Turns a body about an axis.",
    args: z.strictObject({
      target: targetArgument("turn"),
      ...turningArguments(),
      angle: angle()
        .describe("How far to turn, right-handed about the axis")
        .meta({ examples: [90] }),
    }),
    run(args, context) {
      const { origin, axis } = axisOf(args, context);
      return moved(args.target, rotation(origin, tameDirection(axis, "axis"), radians(args.angle % 360)), context);
    },
  }),
  defineOperation({
    id: "transform.scale",
    title: "Scale",
    doc: "Makes a body larger or smaller, evenly or by its own factor along each of the world's axes.",
    args: z.strictObject({
      target: targetArgument("scale"),
      origin: originArgument("The point that stays in place"),
      factor: z
        .union([z.number(), z.tuple([z.number(), z.number(), z.number()])])
        .describe("One factor, or one each for x, y and z; a negative one also mirrors")
        .meta({ examples: [2] }),
    }),
    run({ target, origin, factor }, context) {
      if (!foreignKind(target, context)) return scaleBody(context.get<Body>(target, ...KINDS), { origin, factor });
      return moved(target, scaling(origin, typeof factor === "number" ? [factor, factor, factor] : factor), context);
    },
  }),
  defineOperation({
    id: "transform.mirror",
    title: "Mirror",
    doc: "Reflects a body in a plane, unites a solid with its reflection, or mirrors features on it.",
    args: z.strictObject({
      target: targetArgument("mirror"),
      origin: originArgument("A point on the mirror"),
      normal: direction()
        .optional()
        .describe("Direction square to the mirror")
        .meta({ examples: [[1, 0, 0]] }),
      plane: planeSchema().optional().describe("The mirror as a datum or a face, instead of origin and normal"),
      features: featuresArgument(),
      keep: z
        .boolean()
        .default(false)
        .describe("Unite the reflection with the original, which must be a solid or a mesh"),
    }),
    prepare: (args, context) => (args.keep ? prepareUnion(args, context) : undefined),
    run(args, context) {
      const { origin, z: normal } =
        args.plane === undefined ? { origin: args.origin, z: args.normal } : frameOfPlane(args.plane, context);
      if (!normal)
        throw new KnotworkError("missing-argument", "Give the mirror a normal, or a plane.", { argument: "normal" });
      const image = mirrorCopy({ origin, normal }, context.featureId);
      return args.keep || args.features.length > 0
        ? repeated(args, [image], context)
        : moved(args.target, image.map, context);
    },
  }),
  defineOperation({
    id: "pattern.linear",
    title: "Linear pattern",
    doc: "Repeats a solid along a line and unites the copies, or repeats features on it.",
    args: z.strictObject({
      target: bodyRef("solid", "mesh").describe("The body to repeat"),
      step: onlyWhen({ along: false }, vector().optional())
        .describe("Distance from one copy to the next")
        .meta({ examples: [[20, 0, 0]] }),
      along: datumRef("axis").optional().describe("A datum axis to step along, instead"),
      spacing: onlyWhen({ along: true }, length().optional()).describe(
        "Distance along that axis from one copy to the next",
      ),
      count: countArgument(3),
      features: featuresArgument(),
    }),
    prepare: prepareUnion,
    run: (args, context) =>
      repeated(args, linearCopies({ count: args.count, step: stepOf(args, context) }, context.featureId), context),
  }),
  defineOperation({
    id: "pattern.circular",
    title: "Circular pattern",
    doc: "Repeats a solid evenly round an axis and unites the copies, or repeats features on it.",
    args: z.strictObject({
      target: bodyRef("solid", "mesh").describe("The body to repeat"),
      ...turningArguments(),
      count: countArgument(6),
      features: featuresArgument(),
    }),
    prepare: prepareUnion,
    run: (args, context) =>
      repeated(args, circularCopies({ count: args.count, ...axisOf(args, context) }, context.featureId), context),
  }),
];
