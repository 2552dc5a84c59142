// Curves are plain immutable data. Angles are in radians.
import type { Frame, Vec3 } from "@knotwork/math";

/** origin + t · direction, with a unit direction. */
export interface Line {
  readonly kind: "line";
  readonly origin: Vec3;
  readonly direction: Vec3;
}

/** radius · (cos t, sin t) in the frame's xy plane. */
export interface Circle {
  readonly kind: "circle";
  readonly frame: Frame;
  readonly radius: number;
}

/** (radiusX · cos t, radiusY · sin t) in the frame's xy plane. Either radius may be the greater. */
export interface Ellipse {
  readonly kind: "ellipse";
  readonly frame: Frame;
  readonly radiusX: number;
  readonly radiusY: number;
}

/** A clamped NURBS curve. One whose ends meet repeats, with the length of its domain as its period. */
export interface NurbsCurve {
  readonly kind: "nurbs";
  readonly degree: number;
  /** With repeats. */
  readonly knots: Float64Array;
  /** w·x, w·y, w·z, w for each control point. */
  readonly controls: Float64Array;
  /** False when every weight is 1. */
  readonly rational: boolean;
  readonly closed: boolean;
}

export type Curve = Line | Circle | Ellipse | NurbsCurve;

/** A stretch of a curve, with `from` < `to`. On a closed curve it may start anywhere and span up to one period. */
export interface Segment {
  readonly curve: Curve;
  readonly from: number;
  readonly to: number;
}
