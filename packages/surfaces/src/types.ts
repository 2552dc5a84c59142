// Surfaces are plain immutable data. Angles are in radians, and the normal is along Su × Sv.
// Below, e(u) is cos u · x + sin u · y in the surface's frame.
import type { Curve } from "@knotwork/curves";
import type { Frame, Vec3 } from "@knotwork/math";

/** u · x + v · y. */
export interface Plane {
  readonly kind: "plane";
  readonly frame: Frame;
}

/** radius · e(u) + v · z. The normal points away from the axis. */
export interface Cylinder {
  readonly kind: "cylinder";
  readonly frame: Frame;
  readonly radius: number;
}

/** One nappe, v · (sin halfAngle · e(u) + cos halfAngle · z) for v ≥ 0, with its apex at the frame's origin. */
export interface Cone {
  readonly kind: "cone";
  readonly frame: Frame;
  /** Between 0 and π/2. */
  readonly halfAngle: number;
}

/** radius · (cos v · e(u) + sin v · z), for v from −π/2 to π/2. */
export interface Sphere {
  readonly kind: "sphere";
  readonly frame: Frame;
  readonly radius: number;
}

/**
 * (majorRadius + minorRadius · cos v) · e(u) + minorRadius · sin v · z.
 * Where the tube reaches the axis, the surface is only the part with a positive factor of e(u), between two poles:
 * an apple for 0 < majorRadius ≤ minorRadius, and a lemon for a negative `majorRadius`.
 */
export interface Torus {
  readonly kind: "torus";
  readonly frame: Frame;
  readonly majorRadius: number;
  readonly minorRadius: number;
}

/** profile(u) + v · direction. The direction is unit, and the profile lies in a plane square to it. */
export interface Extrusion {
  readonly kind: "extrusion";
  readonly profile: Curve;
  readonly direction: Vec3;
}

/**
 * profile(v), turned by u about the frame's z axis.
 * The profile is bounded, lies in the frame's xz plane with x ≥ 0, and meets the axis at most at its ends.
 */
export interface Revolution {
  readonly kind: "revolution";
  readonly frame: Frame;
  readonly profile: Curve;
}

/** A clamped NURBS surface. It repeats in a direction in which its two sides meet. */
export interface NurbsSurface {
  readonly kind: "nurbs";
  readonly degreeU: number;
  readonly degreeV: number;
  readonly knotsU: Float64Array;
  readonly knotsV: Float64Array;
  /** w·x, w·y, w·z, w for each control point; point [i][j] starts at 4 · (i · countV + j). */
  readonly controls: Float64Array;
  readonly rational: boolean;
  readonly closedU: boolean;
  readonly closedV: boolean;
}

export type Surface = Plane | Cylinder | Cone | Sphere | Torus | Extrusion | Revolution | NurbsSurface;

/** The range of one parameter. */
export interface Extent {
  /** Infinite where the surface has no end. */
  readonly from: number;
  readonly to: number;
  /** `to − from` where the parameter repeats, and otherwise 0. */
  readonly period: number;
  /** The point that the whole side at `from` collapses to, if it does. */
  readonly poleFrom: Vec3 | undefined;
  readonly poleTo: Vec3 | undefined;
}

export interface Domain {
  readonly u: Extent;
  readonly v: Extent;
}

/** A rectangle of parameters. In a direction that repeats it may start anywhere and span up to one period. */
export interface ParameterBox {
  readonly uFrom: number;
  readonly uTo: number;
  readonly vFrom: number;
  readonly vTo: number;
}

/** The place on a surface that is nearest to a point. */
export interface SurfaceFoot {
  readonly u: number;
  readonly v: number;
  readonly point: Vec3;
  /** Unit. */
  readonly normal: Vec3;
  readonly distance: number;
}

/** One of a surface's two parameters. */
export type Parameter = "u" | "v";

/** A surface that is one profile turned about the z axis of its frame. */
export type TurnedSurface = Cylinder | Cone | Sphere | Torus | Revolution;

/** A surface made from another. It is `flipped` when its normal points to the other side. */
export interface OrientedSurface {
  readonly surface: Surface;
  readonly flipped: boolean;
}

/** The part of a surface inside a finite box. Its front is the side of the normal, unless it is `flipped`. */
export interface Patch {
  readonly surface: Surface;
  readonly box: ParameterBox;
  readonly flipped?: boolean;
}
