// Operations that derive a wire from other bodies, which stay.
import { bodyRef, defineOperation, direction, KnotworkError, length, type Operation, point, z } from "@knotwork/core";
import type { Segment } from "@knotwork/curves";
import type { Patch } from "@knotwork/surfaces";
import { projectCurveNormally } from "./drop.ts";
import { offsetCurves } from "./offset.ts";
import { projectCurveAlong } from "./project.ts";
import { silhouetteCurves } from "./silhouette.ts";

function someOf(segments: Segment[], otherwise: string): Segment[] {
  if (segments.length === 0) throw new KnotworkError("empty-result", otherwise);
  return segments;
}

export const derivedCurveOperations = (): Operation[] => [
  defineOperation({
    id: "curve.offset",
    title: "Offset curve",
    doc: "Makes the curve at a distance from a planar one. Gaps at corners are rounded, and loops are removed.",
    args: z.strictObject({
      curve: bodyRef("wire"),
      distance: length().describe("Positive is outwards for a closed curve, and to the right for an open one"),
      normal: direction().optional().describe("The side from which right is judged; by default +z, else −y, else +x"),
    }),
    run({ curve, distance, normal }, context) {
      const segments = offsetCurves(context.unwrap<Segment>(curve, "curve"), distance, normal).flatMap(
        (chain) => chain.segments,
      );
      const otherwise = `Nothing of the curve is left at a distance of ${distance} mm. Try a smaller distance.`;
      return context.wrap("curve", ...someOf(segments, otherwise));
    },
  }),
  defineOperation({
    id: "curve.project",
    title: "Project curve",
    doc: "Makes a curve's image on a sheet, along a direction or to the nearest points.",
    args: z.strictObject({
      curve: bodyRef("wire"),
      onto: bodyRef("sheet"),
      direction: direction().optional().describe("Both ways along it; if absent, along the sheet's normals"),
    }),
    run({ curve, onto, direction }, context) {
      const segments = context.unwrap<Segment>(curve, "curve");
      const images = context
        .unwrap<Patch>(onto, "surface")
        .flatMap((patch) =>
          segments.flatMap((segment) =>
            direction ? projectCurveAlong(segment, patch, direction) : projectCurveNormally(segment, patch),
          ),
        );
      return context.wrap(
        "curve",
        ...someOf(images, "The curve's image misses the sheet. Move the curve, or project it another way."),
      );
    },
  }),
  defineOperation({
    id: "curve.silhouette",
    title: "Silhouette",
    doc: "Makes the curves where a sheet turns away from a viewer, hidden or not.",
    args: z.strictObject({
      sheet: bodyRef("sheet"),
      direction: direction().default([0, 0, 1]).describe("The line of sight"),
      eye: point().optional().describe("For a view in perspective, in place of the direction"),
    }),
    run({ sheet, direction, eye }, context) {
      const curves = context
        .unwrap<Patch>(sheet, "surface")
        .flatMap((patch) => silhouetteCurves(patch, eye ? { eye } : { direction }));
      return context.wrap(
        "curve",
        ...someOf(curves, "The sheet nowhere turns away from this view. Look from another side."),
      );
    },
  }),
];
