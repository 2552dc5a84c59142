// Operations that make a sheet from numbers.
import { defineOperation, type Operation, point, startingAt, vector, z } from "@knotwork/core";
import { bezierSurface, hermiteSurface } from "../build/forms.ts";
import { approximateSurface, interpolateSurface } from "../fit/grid.ts";
import { nurbsSurface } from "../nurbs/construct.ts";
import { degree, sheetOf, tolerance } from "./inputs.ts";

/** A form starts with a dome, whose points can then be dragged. */
function grid() {
  const rise = (at: number): number => (at === 20 ? 8 : 0);
  const dome = [0, 20, 40].map((x) => [0, 20, 40].map((y): [number, number, number] => [x, y, rise(x) + rise(y)]));
  return startingAt(z.array(z.array(point())), dome);
}

const knots = () => startingAt(z.array(z.number()), [0, 0, 0, 1, 1, 1]).describe("With repeats");

const controlNet = () => ({
  points: grid().describe("Control points, as points[u][v]"),
  weights: z.array(z.array(z.number())).optional().describe("A positive weight for each point"),
});

const throughGrid = () => ({
  points: grid().describe("Rows of equal length, as points[u][v]"),
  degreeU: degree().default(3),
  degreeV: degree().default(3),
  spacing: z.enum(["chord", "uniform", "centripetal"]).default("chord"),
});

function cornerPair(x: number) {
  const corner = (y: number) =>
    z.strictObject({
      point: startingAt(point(), [x, y, 0]),
      alongU: startingAt(vector(), [40, 0, 20]),
      alongV: startingAt(vector(), [0, 40, 0]),
      twist: vector().optional(),
    });
  return z.tuple([corner(0), corner(40)]);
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
      degreeU: startingAt(degree(), 2),
      degreeV: startingAt(degree(), 2),
      knotsU: knots(),
      knotsV: knots(),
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
    args: z.strictObject({ corners: z.tuple([cornerPair(0), cornerPair(40)]).describe("As corners[u][v]") }),
    run: ({ corners }, context) => sheetOf(context, hermiteSurface(corners)),
  }),
];
