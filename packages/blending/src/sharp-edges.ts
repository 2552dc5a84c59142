import { cross, dot, norm, type Vec3 } from "@knotwork/math";
import { nearestOnSurface } from "@knotwork/surfaces";
import {
  type Edge,
  type Face,
  faceNormal,
  facesOf,
  GENERIC_SHARE,
  pointAt,
  type SolidBody,
  usesByEdge,
} from "@knotwork/topology";

/** Faces that meet at less than this many radians are smooth: fitted surfaces hold their tangency about so well. */
export const SMOOTH_ANGLE = 2e-4;

export function outwardNormal(face: Face, point: Vec3): Vec3 {
  const { u, v } = nearestOnSurface(face.surface, point);
  return faceNormal(face, u, v);
}

export function isSmoothAt(a: Face, b: Face, point: Vec3): boolean {
  const [normalA, normalB] = [outwardNormal(a, point), outwardNormal(b, point)];
  return dot(normalA, normalB) > 0 && norm(cross(normalA, normalB)) < SMOOTH_ANGLE;
}

export const isSharp = (edge: Edge, a: Face, b: Face): boolean =>
  a !== b && [GENERIC_SHARE, 0.8].some((share) => !isSmoothAt(a, b, pointAt(edge, share)));

/** The edges at which two faces meet at an angle. */
export function sharpEdges(body: SolidBody): Edge[] {
  return [...usesByEdge(facesOf(body))]
    .filter(([edge, uses]) => uses.length === 2 && isSharp(edge, uses[0].face, uses[1].face))
    .map(([edge]) => edge);
}
