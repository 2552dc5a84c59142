// Affine maps of curves, and reversal.
import {
  cross,
  frameOf,
  negate,
  norm,
  scale,
  type Transform,
  transformPoint,
  transformVector,
  uniformScale,
} from "@knotwork/math";
import { ellipseOfAxes, line, radiusX, radiusY } from "./analytic.ts";
import { reverseSpline } from "./basis/refine.ts";
import { wholeCurve } from "./domain.ts";
import { splineOfCurve } from "./nurbs.ts";
import type { Curve, NurbsCurve, Segment } from "./types.ts";

/** The image under any affine map, running the same way. A circle becomes an ellipse where it must. */
export function transformSegment({ curve, from, to }: Segment, map: Transform): Segment {
  if (curve.kind === "nurbs") return { curve: transformNurbs(curve, map), from, to };
  const factor = uniformScale(map);
  if (curve.kind === "line") {
    const direction = transformVector(map, curve.direction);
    const stretch = factor ?? norm(direction);
    return { curve: line(transformPoint(map, curve.origin), direction), from: from * stretch, to: to * stretch };
  }
  const center = transformPoint(map, curve.frame.origin);
  const x = transformVector(map, curve.frame.x);
  const y = transformVector(map, curve.frame.y);
  if (factor) {
    const frame = frameOf(center, cross(x, y), x);
    const image: Curve =
      curve.kind === "circle"
        ? { kind: "circle", frame, radius: curve.radius * factor }
        : { kind: "ellipse", frame, radiusX: curve.radiusX * factor, radiusY: curve.radiusY * factor };
    return { curve: image, from, to };
  }
  const { curve: image, shift } = ellipseOfAxes(center, scale(x, radiusX(curve)), scale(y, radiusY(curve)));
  return { curve: image, from: from + shift, to: to + shift };
}

/** The image under any affine map, running the same way. Its parameters may differ: see `transformSegment`. */
export const transformCurve = (curve: Curve, map: Transform): Curve => transformSegment(wholeCurve(curve), map).curve;

function transformNurbs(curve: NurbsCurve, { x, y, z, origin }: Transform): NurbsCurve {
  const source = curve.controls;
  const controls = source.slice();
  for (let at = 0; at < source.length; at += 4) {
    for (let axis = 0; axis < 3; axis++) {
      controls[at + axis] =
        x[axis] * source[at] + y[axis] * source[at + 1] + z[axis] * source[at + 2] + origin[axis] * source[at + 3];
    }
  }
  return { ...curve, controls };
}

/** Runs the other way: the result's point at `−t` is the segment's at `t`. */
export function reverseSegment({ curve, from, to }: Segment): Segment {
  return { curve: reverseCurve(curve), from: 0 - to, to: 0 - from };
}

function reverseCurve(curve: Curve): Curve {
  if (curve.kind === "line") return { ...curve, direction: negate(curve.direction) };
  if (curve.kind === "nurbs") {
    const { knots, controls } = reverseSpline(splineOfCurve(curve));
    return { ...curve, knots, controls };
  }
  return { ...curve, frame: { ...curve.frame, y: negate(curve.frame.y), z: negate(curve.frame.z) } };
}
