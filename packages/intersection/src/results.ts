import type { Segment } from "@knotwork/curves";
import type { Box, Vec3 } from "@knotwork/math";
import type { ParameterBox } from "@knotwork/surfaces";

/** A place where a curve meets something, at its parameter `t`. */
export interface CurvePoint {
  readonly point: Vec3;
  readonly t: number;
  /** Whether the curve runs along the other thing there. */
  readonly tangent: boolean;
}

/** A stretch of a curve that lies in something. */
export interface Overlap {
  readonly from: number;
  readonly to: number;
}

/** Both lists rise along the curve, and no point lies in an overlap. */
export interface CurveSurfaceIntersection {
  readonly points: readonly CurvePoint[];
  readonly overlaps: readonly Overlap[];
}

export interface CurveCurvePoint extends CurvePoint {
  /** The parameter on the second curve. */
  readonly s: number;
}

export interface CurveCurveOverlap extends Overlap {
  /** The second curve's parameters at `from` and `to`. They fall where the curves run against each other. */
  readonly otherFrom: number;
  readonly otherTo: number;
}

/** Both lists rise along the first curve. */
export interface CurveCurveIntersection {
  readonly points: readonly CurveCurvePoint[];
  readonly overlaps: readonly CurveCurveOverlap[];
}

export interface SurfaceIntersectionOptions {
  /** A finite box. Every branch inside it is found; curves may run on beyond it. */
  readonly region: Box;
  /** Surfaces closer than this many millimetres touch. */
  readonly tolerance: number;
  /** The parts of the two surfaces that matter. */
  readonly boxA?: ParameterBox;
  readonly boxB?: ParameterBox;
  /** Points known to lie on both surfaces: a help, never needed. */
  readonly seeds?: readonly Vec3[];
}

export interface Branch {
  readonly segment: Segment;
  /** Whether the surfaces are tangent all along it. */
  readonly tangent: boolean;
}

export interface SurfaceIntersection {
  readonly coincident: boolean;
  readonly curves: readonly Branch[];
  /** Isolated touching points, and singular points, where branches cross or meet. */
  readonly points: readonly Vec3[];
}
