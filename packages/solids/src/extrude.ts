import { lineSegment } from "@knotwork/curves";
import { scale, translation, type Vec3 } from "@knotwork/math";
import type { Sketch } from "@knotwork/sketch";
import { extrudedSurface } from "@knotwork/surfaces";
import { type Edge, makeEdge, type SolidBody, type Vertex } from "@knotwork/topology";
import { capWalls, moveProfile, profileOf, type Walling, wallOn, wallsBetween } from "./profile.ts";
import { requireSize } from "./sizes.ts";

export interface Extruding {
  /** Along the sketch's normal; may be negative. */
  readonly distance: number;
  /** Half of the distance lies on each side of the sketch. */
  readonly symmetric?: boolean;
}

/** The faces are `bottom` where the extrusion starts, `top` where it ends, and `side/<entity id>`. */
export function extrude(sketch: Sketch, { distance, symmetric = false }: Extruding, name = "extrude"): SolidBody {
  requireSize(Math.abs(distance), "distance");
  const direction = scale(sketch.frame.z, Math.sign(distance));
  const profile = profileOf(sketch, direction);
  const heights = symmetric ? [-distance / 2, distance / 2] : [0, distance];
  const [low, high] = heights.map((height) => moveProfile(profile, translation(scale(sketch.frame.z, height))));
  return capWalls(low, high, [wallsBetween(low, high, straightWalling(direction), `${name}/side`)], name);
}

export function straightRail(low: Vertex, high: Vertex): Edge {
  return makeEdge(lineSegment(low.point, high.point), low, high, Math.max(low.tolerance, high.tolerance));
}

/** Walls along a unit `direction`. */
export function straightWalling(direction: Vec3): Walling {
  return {
    rail: straightRail,
    wall: (border) => wallOn(extrudedSurface(border.edge, direction), border, () => direction),
  };
}
