// A spline with a corner is several smooth surfaces, which are intersected one by one.
import { segmentToNurbs } from "@knotwork/curves";
import { cross, distance, dot, LINEAR_RESOLUTION, memo, norm, sub, type Vec3 } from "@knotwork/math";
import { type Extent, type Surface, surfaceDomain, surfaceToNurbs } from "@knotwork/surfaces";

/** A corner of fewer radians than this is the rounding of an exported file, and no obstacle. */
const LEAST_CORNER = 1e-6;

type Range = readonly [from: number, to: number];

/** One direction of a control net: `rows` polygons, whose points are `stride` apart and start `rowStride` apart. */
interface Polygons {
  readonly degree: number;
  readonly knots: Float64Array;
  readonly controls: Float64Array;
  readonly stride: number;
  readonly rows: number;
  readonly rowStride: number;
}

/** The surface itself, if it has no crease. */
export const smoothParts = /* @__PURE__ */ memo((surface: Surface): readonly Surface[] => {
  const { u, v } = surfaceDomain(surface);
  if (surface.kind === "extrusion" || surface.kind === "revolution") {
    const curve = surface.profile;
    if (curve.kind !== "nurbs") return [surface];
    const ranges = smoothRanges({ ...curve, stride: 1, rows: 1, rowStride: 0 }, surface.kind === "extrusion" ? u : v);
    if (ranges.length === 1) return [surface];
    return ranges.map(([from, to]) => ({ ...surface, profile: segmentToNurbs({ curve, from, to }) }));
  }
  if (surface.kind !== "nurbs") return [surface];
  const { degreeU, degreeV, knotsU, knotsV, controls } = surface;
  const [countU, countV] = [knotsU.length - degreeU - 1, knotsV.length - degreeV - 1];
  const us = smoothRanges({ degree: degreeU, knots: knotsU, controls, stride: countV, rows: countV, rowStride: 1 }, u);
  const vs = smoothRanges({ degree: degreeV, knots: knotsV, controls, stride: 1, rows: countU, rowStride: countV }, v);
  if (us.length * vs.length === 1) return [surface];
  return us.flatMap(([uFrom, uTo]) => vs.map(([vFrom, vTo]) => surfaceToNurbs(surface, { uFrom, uTo, vFrom, vTo })));
});

function smoothRanges(polygons: Polygons, { from, to, period }: Extent): Range[] {
  const { degree, knots } = polygons;
  const count = knots.length - degree - 1;
  const stops = [from];
  // The spline passes through control point i where the knots after it are all equal.
  for (let i = 1; i < count - 1; i++) {
    const knot = knots[i + 1];
    const isThrough = knot === knots[i + degree] && knot > stops[stops.length - 1] && knot < to;
    if (isThrough && hasCorner(polygons, i - 1, i, i + 1)) stops.push(knot);
  }
  // A part that still closed would keep the corner at its seam.
  if (stops.length === 1 && period > 0 && hasCorner(polygons, count - 2, 0, 1)) stops.push((from + to) / 2);
  return stops.map((stop, i) => [stop, stops[i + 1] ?? to]);
}

function hasCorner(
  { controls, stride, rows, rowStride }: Polygons,
  before: number,
  at: number,
  after: number,
): boolean {
  for (let row = 0; row < rows; row++) {
    const [previous, point, next] = [before, at, after].map((index): Vec3 => {
      const start = 4 * (index * stride + row * rowStride);
      const weight = controls[start + 3];
      return [controls[start] / weight, controls[start + 1] / weight, controls[start + 2] / weight];
    });
    if (distance(previous, next) <= LINEAR_RESOLUTION) continue;
    const [arriving, leaving] = [sub(point, previous), sub(next, point)];
    if (norm(cross(arriving, leaving)) >= LEAST_CORNER * dot(arriving, leaving)) return true;
  }
  return false;
}
