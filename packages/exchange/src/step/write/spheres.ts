// Other systems stumble over edges at or near a sphere's poles, and any diameter can be its axis.
import { nearestOnCurve } from "@knotwork/curves";
import { addScaled, frameOf, normalize, toWorld, type Vec3 } from "@knotwork/math";
import { sphere } from "@knotwork/surfaces";
import { alterFace, edgesOfFaces, type Face } from "@knotwork/topology";

/** As a share of the radius. */
const CLEAR_ENOUGH = 0.3;

/** In the sphere's own frame: through the faces of a cube, and then askew. */
const AXES: readonly Vec3[] = [
  [0, 0, 1],
  [1, 0, 0],
  [0, 1, 0],
  [3, 4, 5],
  [-4, 5, 3],
  [5, -3, 4],
  [-3, -5, 4],
  [7, 5, 1],
  [-5, 7, 1],
];

/** The same face, with its poles clear of its edges if it is spherical. */
export function withClearPoles(face: Face): Face {
  const { surface } = face;
  if (surface.kind !== "sphere") return face;
  const { frame, radius } = surface;
  const edges = edgesOfFaces([face]);
  let best = { axis: frame.z, clearance: -1 };
  for (const local of AXES) {
    const axis = normalize(toWorld({ ...frame, origin: [0, 0, 0] }, ...local));
    const poles = [radius, -radius].map((height) => addScaled(frame.origin, axis, height));
    const gaps = edges.flatMap((edge) => poles.map((pole) => nearestOnCurve(edge, pole).distance / radius));
    const clearance = gaps.reduce((least, gap) => Math.min(least, gap), Infinity);
    if (local === AXES[0] && clearance > CLEAR_ENOUGH / 10) return face;
    if (clearance > best.clearance) best = { axis, clearance };
    if (clearance > CLEAR_ENOUGH) break;
  }
  // Loops remember their paths on one surface only, so the face gets its own.
  const loops = face.loops.map(({ coedges }) => ({ coedges }));
  return alterFace(face, { surface: sphere(frameOf(frame.origin, best.axis), radius), loops });
}
