// Splines that all but close, or all but come to a point, are made to do so: seams and poles rely on it.
import { controlPoints, type NurbsCurve, nurbsFromControls } from "@knotwork/curves";
import { boxDiagonal, boxOfPoints, clamp, distance, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import { domainBox, type NurbsSurface, type Surface, surfaceFromControls, surfaceToNurbs } from "@knotwork/surfaces";

/** Weights that differ by this share are the same but for rounding. */
const SAME_WEIGHT = 1e-5;

/** An opening this wide is a slip of the exporter: 5 µm, but from 0.001 % to 0.1 % of the spline's size. */
const slipOf = (size: number): number => clamp(0.005, 1e-5 * size, 1e-3 * size);

/** An edge's spline may be open by this share of its size, though the edge runs right round it. */
const OPENING = 1e-3;

const sizeOf = (points: readonly Vec3[]): number => boxDiagonal(boxOfPoints(points));

function moveControl(controls: Float64Array, index: number, point: Vec3, weight = controls[4 * index + 3]): void {
  controls.set([point[0] * weight, point[1] * weight, point[2] * weight, weight], 4 * index);
}

/** The curve with its end moved to its start, or undefined if they lie well apart. */
export function closedCurve(curve: NurbsCurve): NurbsCurve | undefined {
  const points = controlPoints(curve);
  if (distance(points[0], points[points.length - 1]) > OPENING * sizeOf(points)) return undefined;
  const controls = curve.controls.slice();
  moveControl(controls, points.length - 1, points[0]);
  return nurbsFromControls(curve.degree, curve.knots, controls);
}

export function mendNet(surface: Surface): Surface {
  if (surface.kind === "nurbs") return mendSides(surface);
  if (surface.kind !== "revolution") return surface;
  const net = surfaceToNurbs(surface, domainBox(surface));
  const mended = mendSides(net);
  return mended === net ? surface : mended;
}

function mendSides(net: NurbsSurface): NurbsSurface {
  const { degreeU, degreeV, knotsU, knotsV } = net;
  const [countU, countV] = [knotsU.length - degreeU - 1, knotsV.length - degreeV - 1];
  const points = controlPoints(net);
  const reach = slipOf(sizeOf(points));
  const row = (i: number): number[] => Array.from({ length: countV }, (_, j) => i * countV + j);
  const column = (j: number): number[] => Array.from({ length: countU }, (_, i) => i * countV + j);
  const widthOf = (side: readonly number[]): number => sizeOf(side.map((index) => points[index]));
  const controls = net.controls.slice();
  let isMended = false;
  for (const [sideAt, count, isClosed] of [
    [row, countU, net.closedU],
    [column, countV, net.closedV],
  ] as const) {
    const [first, last] = [sideAt(0), sideAt(count - 1)];
    const gapTo = (side: readonly number[]): number =>
      first.reduce((widest, index, k) => Math.max(widest, distance(points[index], points[side[k]])), 0);
    // A sliver's sides lie close together too, but with nothing wider between them.
    const isLoop = count > 3 && gapTo(last) <= Math.min(reach, gapTo(sideAt(count >> 1)) / 100);
    const ratio = (k: number): number => net.controls[4 * last[k] + 3] / net.controls[4 * first[k] + 3];
    if (
      isLoop &&
      !isClosed &&
      widthOf(first) > reach &&
      first.every((_, k) => Math.abs(ratio(k) / ratio(0) - 1) < SAME_WEIGHT)
    ) {
      for (const [k, index] of first.entries())
        moveControl(controls, last[k], points[index], ratio(0) * net.controls[4 * index + 3]);
      isMended = true;
    }
    for (const side of [first, last]) {
      const width = widthOf(side);
      if (width <= LINEAR_RESOLUTION || width > Math.min(reach, widthOf(sideAt(count >> 1)) / 100)) continue;
      for (const index of side) moveControl(controls, index, points[side[0]]);
      isMended = true;
    }
  }
  return isMended ? surfaceFromControls(degreeU, degreeV, knotsU, knotsV, controls) : net;
}
