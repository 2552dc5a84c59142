// Most faces of a machined part are flat quadrilaterals or bands of a cylinder. Those need no triangulation.
import { ANGULAR_RESOLUTION, cross, dot, LINEAR_RESOLUTION, norm, normalize, sub, type Vec3 } from "@knotwork/math";
import type { Cylinder } from "@knotwork/surfaces";
import type { Coedge, Face } from "@knotwork/topology";
import type { Facets } from "./facets.ts";
import type { PolylineOf } from "./polyline.ts";

function pointsAlong({ edge, forward }: Coedge, polylineOf: PolylineOf): readonly Vec3[] {
  const { points } = polylineOf(edge);
  return forward ? points : points.toReversed();
}

function facetsFrom(points: readonly Vec3[], normalAt: (point: Vec3) => Vec3, triangles: readonly number[]): Facets {
  const positions = new Float64Array(3 * points.length);
  const normals = new Float32Array(3 * points.length);
  points.forEach((point, index) => {
    const normal = normalAt(point);
    for (let axis = 0; axis < 3; axis++) {
      positions[3 * index + axis] = point[axis];
      normals[3 * index + axis] = normal[axis];
    }
  });
  return { positions, normals, triangles: new Uint32Array(triangles) };
}

/** Nothing unless the face is plain, and has no more samples on its straight edges than their ends. */
export function plainFacets({ surface, loops }: Face, polylineOf: PolylineOf): Facets | undefined {
  if (loops.length === 0 || loops.length > 2) return undefined;
  const coedges = loops.length === 1 ? loops[0].coedges : [...loops[0].coedges, ...loops[1].coedges];
  const isTight = ({ edge }: Coedge): boolean =>
    edge.tolerance <= LINEAR_RESOLUTION && (edge.curve.kind !== "line" || polylineOf(edge).points.length === 2);
  if (coedges.length > 4 || !coedges.every(isTight)) return undefined;
  if (surface.kind === "cylinder") return band(surface, coedges, loops.length, polylineOf);
  if (surface.kind !== "plane" || loops.length > 1 || coedges.some(({ edge }) => edge.curve.kind !== "line"))
    return undefined;
  return convexPolygon(
    coedges.map((coedge) => pointsAlong(coedge, polylineOf)[0]),
    surface.frame.z,
  );
}

/** A corner counts as convex from this sine on. */
const LEAST_TURN = 1e-3;

function convexPolygon(corners: readonly Vec3[], normal: Vec3): Facets | undefined {
  const sides = corners.map((corner, i) => normalize(sub(corners[(i + 1) % corners.length], corner)));
  if (!sides.every((side, i) => dot(cross(side, sides[(i + 1) % sides.length]), normal) > LEAST_TURN)) return undefined;
  return facetsFrom(corners, () => normal, corners.length === 3 ? [0, 1, 2] : [0, 1, 2, 0, 2, 3]);
}

/** Between two rings, or two arcs and the two lines that join their ends. */
function band(
  { frame }: Cylinder,
  coedges: readonly Coedge[],
  loops: number,
  polylineOf: PolylineOf,
): Facets | undefined {
  const turnOf = ({ edge: { curve }, forward }: Coedge): number =>
    curve.kind === "circle" && norm(cross(curve.frame.z, frame.z)) <= ANGULAR_RESOLUTION
      ? Math.sign(dot(curve.frame.z, frame.z)) * (forward ? 1 : -1)
      : 0;
  const [onward, back] = [1, -1].map((turn) => coedges.findIndex((coedge) => turnOf(coedge) === turn));
  const lines = coedges.filter(({ edge }) => edge.curve.kind === "line");
  const isOpen = loops === 1 && lines.length === 2 && lines[0].edge !== lines[1].edge && Math.abs(onward - back) === 2;
  if (onward < 0 || back < 0 || !(isOpen || (loops === 2 && coedges.length === 2))) return undefined;

  const normalAt = (point: Vec3): Vec3 => awayFromAxis(point, frame);
  const lower = pointsAlong(coedges[onward], polylineOf);
  let upper: readonly Vec3[] = pointsAlong(coedges[back], polylineOf).toReversed();
  if (!isOpen) {
    const start = normalAt(lower[0]);
    const closeness = upper.slice(1).map((point) => dot(sub(point, frame.origin), start));
    const first = 1 + closeness.reduce((best, value, i) => (value > closeness[best] ? i : best), 0);
    upper = [...upper.slice(first), ...upper.slice(1, first + 1)];
  }
  const lap = isOpen ? 0 : 1;
  const [below, above] = [lower.length - lap, upper.length - lap];
  const triangles: number[] = [];
  for (let i = 0, j = 0; i + 1 < lower.length || j + 1 < upper.length; ) {
    const takesLower =
      j + 1 === upper.length || (i + 1 < lower.length && comesFirst(lower[i + 1], upper[j + 1], frame));
    const [here, there] = [i % below, below + (j % above)];
    triangles.push(here, takesLower ? ++i % below : below + (++j % above), there);
  }
  return facetsFrom([...lower.slice(0, below), ...upper.slice(0, above)], normalAt, triangles);
}

/** In scalars, as every point of every hole comes through here. */
function awayFromAxis(point: Vec3, { origin, z: axis }: Cylinder["frame"]): Vec3 {
  let x = point[0] - origin[0];
  let y = point[1] - origin[1];
  let z = point[2] - origin[2];
  const height = x * axis[0] + y * axis[1] + z * axis[2];
  x -= height * axis[0];
  y -= height * axis[1];
  z -= height * axis[2];
  const length = Math.sqrt(x * x + y * y + z * z);
  return [x / length, y / length, z / length];
}

/** Round the axis, of two points that are less than half a turn apart. */
const comesFirst = (a: Vec3, b: Vec3, { origin, z }: Cylinder["frame"]): boolean =>
  dot(cross(sub(a, origin), sub(b, a)), z) >= 0;
