// Ways for a script to say which edges it means.
import { KnotworkError } from "@knotwork/core/errors";
import { cross, dot, norm, normalize, sub, type Vec3 } from "@knotwork/math";
import { type Edge, GENERIC_SHARE, pointAt } from "@knotwork/topology";

export type EdgeFilter = (edge: Edge) => boolean;

/** In millimetres: loose enough for fitted edges, and far below any detail of a part. */
const NEARNESS = 1e-4;

const samplesOf = (edge: Edge): Vec3[] => [0, GENERIC_SHARE, 0.5, 0.8, 1].map((share) => pointAt(edge, share));

export function requireDirection(direction: Vec3): Vec3 {
  if (norm(direction) > 0) return normalize(direction);
  throw new KnotworkError("invalid-argument", `[${direction.join(", ")}] points nowhere. Give one such as [0, 0, 1].`);
}

/** Straight edges that run in this direction, or against it. */
export function along(direction: Vec3): EdgeFilter {
  const unit = requireDirection(direction);
  return (edge) => samplesOf(edge).every((point, _, [start]) => norm(cross(sub(point, start), unit)) < NEARNESS);
}

/** Edges that lie in the plane through a point, which is level unless a normal is given. */
export function inPlane(origin: Vec3, normal: Vec3 = [0, 0, 1]): EdgeFilter {
  const unit = requireDirection(normal);
  return (edge) => samplesOf(edge).every((point) => Math.abs(dot(sub(point, origin), unit)) < NEARNESS);
}
