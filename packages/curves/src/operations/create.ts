// Operations that make a wire.
import {
  defineOperation,
  direction,
  type Item,
  length,
  type Operation,
  type OperationContext,
  point,
  startingAt,
  vector,
  z,
} from "@knotwork/core";
import { frameOf } from "@knotwork/math";
import { arcThrough, circle, ellipse, lineSegment } from "../analytic.ts";
import { MAX_DEGREE } from "../checks.ts";
import { conicArc, hermiteCurve } from "../construct/forms.ts";
import { helix } from "../construct/helix.ts";
import { periodicCurve } from "../construct/unclamped.ts";
import { wholeCurve } from "../domain.ts";
import { fitCurve } from "../fit/fit.ts";
import { interpolate } from "../fit/interpolate.ts";
import { distinctPositions } from "../fit/parameters.ts";
import { bezier, nurbsCurve } from "../nurbs.ts";
import type { Curve } from "../types.ts";

export const wireOf = (curve: Curve, context: OperationContext): Item => context.wrap("curve", wholeCurve(curve));

export const degree = () => z.int().min(1).max(MAX_DEGREE);

/** A form starts with a wave, whose points can then be dragged. */
const points = (list = z.array(point())) =>
  startingAt(list, [
    [0, 0, 0],
    [15, 20, 0],
    [35, -10, 0],
    [50, 10, 0],
  ]);

const pointAt = (x: number, y: number) => startingAt(point(), [x, y, 0]);

const controls = (list?: Parameters<typeof points>[0]) => points(list).describe("Control points");

const weights = () => z.array(z.number()).optional().describe("A positive weight for each point");

const placement = () => ({ origin: point().default([0, 0, 0]), axis: direction().default([0, 0, 1]) });

const throughPoints = () => ({
  points: points(),
  degree: degree().default(3),
  spacing: z
    .enum(["chord", "uniform", "centripetal"])
    .default("chord")
    .describe("Centripetal keeps closest to sharp turns"),
  closed: z.boolean().default(false),
});

export const createOperations = (): Operation[] => [
  defineOperation({
    id: "curve.interpolate",
    title: "Curve through points",
    doc: "Makes a smooth curve that passes through every point, in order.",
    args: z.strictObject({
      ...throughPoints(),
      tangents: z.array(direction().nullable()).optional().describe("A direction for each point, or null for none"),
    }),
    run: ({ points, ...options }, context) => wireOf(interpolate(points, options), context),
  }),
  defineOperation({
    id: "curve.fit",
    title: "Curve near points",
    doc: "Makes a smooth curve with few control points that passes within a tolerance of every point, in order.",
    args: z.strictObject({ ...throughPoints(), tolerance: length().positive().default(0.01) }),
    run: ({ points, tolerance, ...options }, context) => wireOf(fitCurve(points, tolerance, options), context),
  }),
  defineOperation({
    id: "curve.helix",
    title: "Helix",
    doc: "Makes a helix about an axis. About z, it starts on +x.",
    args: z.strictObject({
      ...placement(),
      radius: length().positive(),
      pitch: length().positive().describe("The rise in one turn"),
      turns: z.number().positive(),
      leftHanded: z.boolean().default(false),
    }),
    run: ({ origin, axis, ...options }, context) => wireOf(helix(frameOf(origin, axis), options), context),
  }),
  defineOperation({
    id: "curve.polyline",
    title: "Polyline",
    doc: "Joins points with straight lines.",
    args: z.strictObject({ points: points(), closed: z.boolean().default(false) }),
    run({ points, closed }, context) {
      const corners = distinctPositions(points, closed).map((i) => points[i]);
      const ends = closed ? [...corners.slice(1), corners[0]] : corners.slice(1);
      return context.wrap("curve", ...ends.map((end, i) => lineSegment(corners[i], end)));
    },
  }),
  defineOperation({
    id: "curve.arc",
    title: "Arc",
    doc: "Makes the circular arc through three points.",
    args: z.strictObject({ from: pointAt(0, 0), through: pointAt(20, 10), to: pointAt(40, 0) }),
    run: ({ from, through, to }, context) => context.wrap("curve", arcThrough(from, through, to)),
  }),
  defineOperation({
    id: "curve.circle",
    title: "Circle",
    doc: "Makes a circle about an axis.",
    args: z.strictObject({ ...placement(), radius: length().positive() }),
    run: ({ origin, axis, radius }, context) => wireOf(circle(frameOf(origin, axis), radius), context),
  }),
  defineOperation({
    id: "curve.ellipse",
    title: "Ellipse",
    doc: "Makes an ellipse about an axis. About z, its first radius lies along x.",
    args: z.strictObject({ ...placement(), radii: z.tuple([length().positive(), length().positive()]) }),
    run: ({ origin, axis, radii }, context) => wireOf(ellipse(frameOf(origin, axis), ...radii), context),
  }),
  defineOperation({
    id: "curve.conic",
    title: "Conic",
    doc: "Makes an arc of an ellipse, parabola or hyperbola between two points, whose end tangents meet at an apex.",
    args: z.strictObject({
      from: pointAt(0, 0),
      apex: pointAt(20, 20),
      to: pointAt(40, 0),
      rho: z.number().gt(0).lt(1).default(0.5).describe("Below 0.5 an ellipse, 0.5 a parabola, above it a hyperbola"),
    }),
    run: ({ from, apex, to, rho }, context) => wireOf(conicArc(from, apex, to, rho), context),
  }),
  defineOperation({
    id: "curve.bezier",
    title: "Bézier curve",
    doc: "Makes the Bézier curve of a control polygon.",
    args: z.strictObject({
      points: controls(
        z
          .array(point())
          .min(2)
          .max(MAX_DEGREE + 1),
      ),
      weights: weights(),
    }),
    run: (args, context) => wireOf(bezier(args.points, args.weights), context),
  }),
  defineOperation({
    id: "curve.hermite",
    title: "Hermite curve",
    doc: "Makes cubic pieces between points, with a given derivative at each.",
    args: z.strictObject({
      points: startingAt(z.array(point()), [
        [0, 0, 0],
        [40, 20, 0],
      ]),
      derivatives: startingAt(z.array(vector()), [
        [60, 0, 0],
        [60, 0, 0],
      ]),
    }),
    run: (args, context) => wireOf(hermiteCurve(args), context),
  }),
  defineOperation({
    id: "curve.periodic",
    title: "Periodic curve",
    doc: "Makes a smooth closed curve from a ring of control points.",
    args: z.strictObject({
      degree: degree().default(3),
      points: controls(),
      weights: weights(),
      knots: z.array(z.number()).optional().describe("One more than there are points; even if absent"),
    }),
    run: (args, context) => wireOf(periodicCurve(args), context),
  }),
  defineOperation({
    id: "curve.nurbs",
    title: "NURBS curve",
    doc: "Makes a curve from its degree, knots, control points and weights. The knots need not be clamped.",
    args: z.strictObject({
      degree: startingAt(degree(), 3),
      knots: startingAt(z.array(z.number()), [0, 0, 0, 0, 1, 1, 1, 1]).describe("With repeats"),
      points: controls(),
      weights: weights(),
    }),
    run: (args, context) => wireOf(nurbsCurve(args), context),
  }),
];
