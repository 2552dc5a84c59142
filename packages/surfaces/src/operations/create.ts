// Operations that make a sheet from numbers.
import { defineOperation, type Operation, point, vector, z } from "@knotwork/core";
import { bezierSurface, hermiteSurface } from "../build/forms.ts";
import { approximateSurface, interpolateSurface } from "../fit/grid.ts";
import { nurbsSurface } from "../nurbs/construct.ts";
import { degree, sheetOf, tolerance } from "./inputs.ts";

const controlNet = () => ({
  points: z.array(z.array(point())).describe("Control points, as points[u][v]"),
  weights: z.array(z.array(z.number())).optional().describe("A positive weight for each point"),
});

const throughGrid = () => ({
  points: z.array(z.array(point())).describe("Rows of equal length, as points[u][v]"),
  degreeU: degree().default(3),
  degreeV: degree().default(3),
  spacing: z.enum(["chord", "uniform", "centripetal"]).default("chord"),
});

function cornerPair() {
  const corner = () =>
    z.strictObject({ point: point(), alongU: vector(), alongV: vector(), twist: vector().optional() });
  return z.tuple([corner(), corner()]);
}

export const createOperations = (): Operation[] => [
  defineOperation({
    id: "surface.interpolate",
    title: "Surface through points",
    doc: "Makes a smooth sheet that passes through a grid of points. It closes where the last row repeats the first.",
    args: z.strictObject(throughGrid()),
    run: ({ points, ...options }, context) => sheetOf(context, interpolateSurface(points, options)),
  }),
  defineOperation({
    id: "surface.fit",
    title: "Surface near points",
    doc: "Makes a smooth sheet with few control points that passes within a tolerance of a grid of points.",
    args: z.strictObject({ ...throughGrid(), tolerance: tolerance(0.01) }),
    run: ({ points, tolerance, ...options }, context) =>
      sheetOf(context, approximateSurface(points, tolerance, options)),
  }),
  defineOperation({
    id: "surface.nurbs",
    title: "NURBS surface",
    doc: "Makes a sheet from a net of control points, with a degree and knots for each direction.",
    args: z.strictObject({
      degreeU: degree(),
      degreeV: degree(),
      knotsU: z.array(z.number()).describe("With repeats"),
      knotsV: z.array(z.number()).describe("With repeats"),
      ...controlNet(),
    }),
    run: (definition, context) => sheetOf(context, nurbsSurface(definition)),
  }),
  defineOperation({
    id: "surface.bezier",
    title: "Bézier surface",
    doc: "Makes a sheet of one polynomial piece from a net of control points.",
    args: z.strictObject(controlNet()),
    run: ({ points, weights }, context) => sheetOf(context, bezierSurface(points, weights)),
  }),
  defineOperation({
    id: "surface.hermite",
    title: "Hermite surface",
    doc: "Makes a bicubic sheet from its four corners and its derivatives there.",
    args: z.strictObject({ corners: z.tuple([cornerPair(), cornerPair()]).describe("As corners[u][v]") }),
    run: ({ corners }, context) => sheetOf(context, hermiteSurface(corners)),
  }),
];
