import { defineOperation, definePlugin, point, z } from "@knotwork/core";
import { wholeCurve } from "./domain.ts";
import { nurbsCurve } from "./nurbs.ts";

const nurbs = defineOperation({
  id: "curve.nurbs",
  title: "NURBS curve",
  doc: "A curve from its degree, knots, control points and weights.",
  args: z.strictObject({
    degree: z.int(),
    knots: z.array(z.number()),
    points: z.array(point()),
    weights: z.array(z.number()).optional(),
  }),
  run: (args, context) => context.wrap("curve", wholeCurve(nurbsCurve(args))),
});

export const curvesPlugin = definePlugin({ name: "curves", operations: [nurbs] });
