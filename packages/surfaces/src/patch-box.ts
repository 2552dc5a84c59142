// Bounding boxes.
import { segmentBox } from "@knotwork/curves";
import { atan2, type Box, boxOfPoints, type Frame, TAU, uniteBoxes, wrap } from "@knotwork/math";
import { surfacePoint } from "./evaluate.ts";
import { isoCurve } from "./iso-curve.ts";
import { nurbsBox } from "./nurbs/bounds.ts";
import { trimNurbs } from "./nurbs/split.ts";
import type { ParameterBox, Surface } from "./types.ts";

/** A box round the part of the surface inside the finite `box`: tight, or for NURBS at most 0.5% of its size too large. */
export function patchBox(surface: Surface, box: ParameterBox): Box {
  const { uFrom, uTo, vFrom, vTo } = box;
  if (surface.kind === "nurbs") return nurbsBox(trimNurbs(surface, box));
  if (surface.kind === "plane") {
    return boxOfPoints([uFrom, uTo].flatMap((u) => [surfacePoint(surface, u, vFrom), surfacePoint(surface, u, vTo)]));
  }
  if (surface.kind === "extrusion" || surface.kind === "cylinder" || surface.kind === "cone") {
    return uniteBoxes([vFrom, vTo].map((v) => segmentBox({ curve: isoCurve(surface, "v", v), from: uFrom, to: uTo })));
  }
  // Every parallel reaches furthest along an axis at the same angle, so a few meridians hold all the extremes.
  const angles = extremeAngles(surface.frame, uFrom, uTo);
  return uniteBoxes(angles.map((u) => segmentBox({ curve: isoCurve(surface, "u", u), from: vFrom, to: vTo })));
}

function extremeAngles({ x, y }: Frame, from: number, to: number): number[] {
  const peaks = [0, 1, 2].flatMap((axis) => [atan2(y[axis], x[axis]), atan2(-y[axis], -x[axis])]);
  return [from, to, ...peaks.map((angle) => wrap(angle, from, TAU)).filter((angle) => angle < to)];
}
