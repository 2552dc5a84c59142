// The operations that make and change sheets.
import { defineOperation, definePlugin, point, z } from "@knotwork/core";
import { domainBox } from "./domain.ts";
import { nurbsSurface } from "./nurbs/construct.ts";

const nurbs = defineOperation({
  id: "surface.nurbs",
  title: "NURBS surface",
  doc: "Makes a sheet from a net of control points, with a degree and knots for each direction.",
  args: z.strictObject({
    degreeU: z.int().positive(),
    degreeV: z.int().positive(),
    knotsU: z.array(z.number()).describe("With repeats"),
    knotsV: z.array(z.number()).describe("With repeats"),
    points: z.array(z.array(point())).describe("Control points, as points[u][v]"),
    weights: z.array(z.array(z.number())).optional().describe("A positive weight for each point"),
  }),
  run(definition, context) {
    const surface = nurbsSurface(definition);
    return context.wrap("surface", { surface, box: domainBox(surface) });
  },
});

export const surfacesPlugin = definePlugin({ name: "surfaces", operations: [nurbs] });
