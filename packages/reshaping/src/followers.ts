// The faces that must go along with picked ones, because they meet them smoothly.
import { appendTo, dot, LINEAR_RESOLUTION, memo, type Vec3 } from "@knotwork/math";
import {
  type Edge,
  type Face,
  facesOf,
  GENERIC_SHARE,
  interiorPoints,
  pointAt,
  type SolidBody,
  usesByEdge,
} from "@knotwork/topology";
import { gapTo } from "./motion/motion.ts";
import { areTangent } from "./net/links.ts";

function isSmoothAlong(edge: Edge, a: Face, b: Face): boolean {
  return [GENERIC_SHARE, 0.07, 0.91].every((share) => {
    const point = pointAt(edge, share);
    return areTangent(gapTo(a, point).normal, gapTo(b, point).normal);
  });
}

export const smoothNeighbours: (body: SolidBody) => ReadonlyMap<Face, readonly Face[]> = /* @__PURE__ */ memo(
  (body: SolidBody) => {
    const neighbours = new Map<Face, Face[]>();
    for (const [edge, [a, b, third]] of usesByEdge(facesOf(body))) {
      if (third || !isSmoothAlong(edge, a.face, b.face)) continue;
      appendTo(neighbours, a.face, b.face);
      appendTo(neighbours, b.face, a.face);
    }
    return neighbours;
  },
);

/** The faces, and those that `joins` accepts and smooth edges lead to. */
export function spread(body: SolidBody, faces: readonly Face[], joins: (face: Face) => boolean): Face[] {
  const reached = new Set(faces);
  for (const face of reached)
    for (const other of smoothNeighbours(body).get(face) ?? [])
      if (!reached.has(other) && joins(other)) reached.add(other);
  return [...reached];
}

/** The faces, and all that continue them smoothly. */
export const smoothWalls = (body: SolidBody, faces: readonly Face[]): Face[] => spread(body, faces, () => true);

/** The faces and their blends, if those end on faces that the move leaves in place. Otherwise the faces alone. */
export function followers(body: SolidBody, faces: readonly Face[], by: Vec3): readonly Face[] {
  const isLeftInPlace = (face: Face): boolean =>
    [...interiorPoints(face)].every(({ normal }) => Math.abs(dot(normal, by)) <= LINEAR_RESOLUTION);
  const all = spread(body, faces, (face) => !isLeftInPlace(face));
  return all.every((face) => faces.includes(face) || face.surface.kind !== "plane") ? all : faces;
}
