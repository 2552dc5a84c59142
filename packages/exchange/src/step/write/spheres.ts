// Other systems find an edge's path on a sphere poorly near the poles, and any diameter can be its axis.
import { nearestOnCurve } from "@knotwork/curves";
import { ANGULAR_RESOLUTION, addScaled, cross, frameOf, norm, normalize, type Vec3 } from "@knotwork/math";
import { type Sphere, sphere } from "@knotwork/surfaces";
import { alterFace, type Edge, edgesOfFaces, type Face } from "@knotwork/topology";

/** Through the faces, edges and corners of a cube. */
const AXES: readonly Vec3[] = /* @__PURE__ */ Array.from({ length: 13 }, (_, i) =>
  normalize([((i + 14) % 3) - 1, (Math.floor((i + 14) / 3) % 3) - 1, Math.floor((i + 14) / 9) - 1]),
);

/** The same face, with its poles as far as can be from its edges if it is spherical. */
export function withClearPoles(face: Face): Face {
  const { surface } = face;
  if (surface.kind !== "sphere" || face.loops.length === 0) return face;
  const edges = edgesOfFaces([face]);
  if (edges.every((edge) => isParallel(edge, surface.frame.z))) return face;
  const normals = edges.flatMap(({ curve }) => (curve.kind === "circle" ? [curve.frame.z] : []));
  const axes = [...normals.slice(0, AXES.length), ...AXES];
  const clearances = axes.map((axis) => clearanceOf(edges, surface, axis));
  const axis = axes[clearances.indexOf(Math.max(...clearances))];
  // A loop remembers its path on one surface only, so the new face gets its own.
  const loops = face.loops.map(({ coedges }) => ({ coedges }));
  return alterFace(face, { surface: sphere(frameOf(surface.frame.origin, axis), surface.radius), loops });
}

const isParallel = ({ curve }: Edge, axis: Vec3): boolean =>
  curve.kind === "circle" && norm(cross(curve.frame.z, axis)) <= ANGULAR_RESOLUTION;

/** A parallel's path is straight, however near the pole it lies. */
function clearanceOf(edges: readonly Edge[], { frame, radius }: Sphere, axis: Vec3): number {
  const poles = [radius, -radius].map((height) => addScaled(frame.origin, axis, height));
  return edges
    .flatMap((edge) => (isParallel(edge, axis) ? [] : poles.map((pole) => nearestOnCurve(edge, pole).distance)))
    .reduce((least, gap) => Math.min(least, gap), Infinity);
}
