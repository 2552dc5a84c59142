import {
  angle,
  bodyRef,
  defineOperation,
  direction,
  type Operation,
  type OperationContext,
  vector,
  z,
} from "@knotwork/core";
import { radians, reflection, rotation, translation } from "@knotwork/math";
import { type Body, type SolidBody, transformBody } from "@knotwork/topology";
import { circularPattern, linearPattern, MAX_INSTANCES, mirrorAndKeep } from "../copies.ts";
import { scaleBody } from "../scale.ts";
import { tameDirection } from "../sizes.ts";
import { axisArgument, originArgument } from "./arguments.ts";

const KINDS = ["solid", "sheet", "wire"] as const;

const targetArgument = (verb: string) => bodyRef(...KINDS).describe(`The body to ${verb}`);

const countArgument = (example: number) =>
  z
    .int()
    .min(1)
    .max(MAX_INSTANCES)
    .describe("How many, with the original")
    .meta({ examples: [example] });

const bodyOf = (id: string, context: OperationContext): Body => context.get<Body>(id, ...KINDS);

const solidOf = (id: string, context: OperationContext): SolidBody => context.get<SolidBody>(id, "solid");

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
    run: ({ target, by }, context) => transformBody(bodyOf(target, context), translation(by)),
  }),
  defineOperation({
    id: "transform.rotate",
    title: "Rotate",
    doc: "Turns a body about an axis.",
    args: z.strictObject({
      target: targetArgument("turn"),
      origin: originArgument("A point on the axis"),
      axis: axisArgument("Direction of the axis"),
      angle: angle()
        .describe("How far to turn, right-handed about the axis")
        .meta({ examples: [90] }),
    }),
    run: ({ target, origin, axis, angle }, context) =>
      transformBody(bodyOf(target, context), rotation(origin, tameDirection(axis, "axis"), radians(angle % 360))),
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
    run: (args, context) => scaleBody(bodyOf(args.target, context), args),
  }),
  defineOperation({
    id: "transform.mirror",
    title: "Mirror",
    doc: "Reflects a body in a plane, or unites a solid with its reflection.",
    args: z.strictObject({
      target: targetArgument("mirror"),
      origin: originArgument("A point on the mirror"),
      normal: direction()
        .describe("Direction square to the mirror")
        .meta({ examples: [[1, 0, 0]] }),
      keep: z.boolean().default(false).describe("Unite the reflection with the original, which must be a solid"),
    }),
    run({ target, origin, normal, keep }, context) {
      if (!keep) return transformBody(bodyOf(target, context), reflection(origin, tameDirection(normal, "normal")));
      return mirrorAndKeep(solidOf(target, context), { origin, normal, progress: context.progress }, context.featureId);
    },
  }),
  defineOperation({
    id: "pattern.linear",
    title: "Linear pattern",
    doc: "Repeats a solid along a line, and unites the copies.",
    args: z.strictObject({
      target: bodyRef("solid").describe("The solid to repeat"),
      step: vector()
        .describe("Distance from one copy to the next")
        .meta({ examples: [[20, 0, 0]] }),
      count: countArgument(3),
    }),
    run: (args, context) =>
      linearPattern(solidOf(args.target, context), { ...args, progress: context.progress }, context.featureId),
  }),
  defineOperation({
    id: "pattern.circular",
    title: "Circular pattern",
    doc: "Repeats a solid evenly round an axis, and unites the copies.",
    args: z.strictObject({
      target: bodyRef("solid").describe("The solid to repeat"),
      origin: originArgument("A point on the axis"),
      axis: axisArgument("Direction of the axis"),
      count: countArgument(6),
    }),
    run: (args, context) =>
      circularPattern(solidOf(args.target, context), { ...args, progress: context.progress }, context.featureId),
  }),
];
