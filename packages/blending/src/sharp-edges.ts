import { distance, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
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

/** Other programs, and varying radii, leave creases of up to half a degree between faces that are meant to be smooth. */
const MEANT_SMOOTH = 0.009;

function outwardNormal(face: Face, point: Vec3): Vec3 {
  const { u, v } = nearestOnSurface(face.surface, point);
  return faceNormal(face, u, v);
}

export const isSharp = (edge: Edge, a: Face, b: Face, angle: number = SMOOTH_ANGLE): boolean =>
  a !== b &&
  [GENERIC_SHARE, 0.8].some((share) => {
    const point = pointAt(edge, share);
    return distance(outwardNormal(a, point), outwardNormal(b, point)) >= angle;
  });

/** The edges at which two faces meet at an angle. On free-form faces and loose edges, that means more than half a degree. */
export function sharpEdges(body: SolidBody): Edge[] {
  return [...usesByEdge(facesOf(body))].flatMap(([edge, uses]) => {
    const isExact = edge.tolerance <= LINEAR_RESOLUTION && uses.every(({ face }) => face.surface.kind !== "nurbs");
    return uses.length === 2 && isSharp(edge, uses[0].face, uses[1].face, isExact ? SMOOTH_ANGLE : MEANT_SMOOTH)
      ? [edge]
      : [];
  });
}
