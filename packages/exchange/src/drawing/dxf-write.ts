// DXF of AutoCAD 2007, in millimetres, with every curve exact.
import { type Circle, curveDefinition, curvePoint, type Ellipse, reverseSegment, type Segment } from "@knotwork/curves";
import { ANGULAR_RESOLUTION, atan2, degrees, HALF_PI, scale, TAU, type Vec3, wrap } from "@knotwork/math";
import { DxfWriter, point3d, SplineFlags, Units } from "@tarikjabiri/dxf";
import { formatNumber } from "../text-files.ts";

const rounded = (value: number): number => Number(formatNumber(Math.abs(value) < 1e-12 ? 0 : value));

const flat = ([x, y]: Vec3) => point3d(rounded(x), rounded(y), 0);

/** Curves in the xy plane, on layer 0. */
export function writeDxf(segments: readonly Segment[]): Uint8Array {
  const writer = new DxfWriter();
  writer.setUnits(Units.Millimeters);
  writer.setVariable("$MEASUREMENT", { 70: 1 });
  for (const segment of segments) {
    const { curve, from, to } = segment;
    if (curve.kind === "line") writer.addLine(flat(curvePoint(curve, from)), flat(curvePoint(curve, to)));
    else if (curve.kind === "nurbs") {
      const { degree, knots, points, weights } = curveDefinition(segment);
      const flags = SplineFlags.Planar | (weights ? SplineFlags.Rational : 0);
      writer.addSpline({
        degreeCurve: degree,
        knots: [...knots],
        controlPoints: points.map(flat),
        weights: weights?.slice(),
        flags,
      });
    } else addConic(writer, curve.frame.z[2] > 0 ? segment : reverseSegment(segment));
  }
  return new TextEncoder().encode(`${writer.stringify()}\n`);
}

/** DXF's arcs all run anticlockwise, and its ellipses start from their longer axis. */
function addConic(writer: DxfWriter, segment: Segment): void {
  const { from, to } = segment;
  const curve = segment.curve as Circle | Ellipse;
  const { origin, x, y } = curve.frame;
  const isWhole = to - from > TAU - ANGULAR_RESOLUTION;
  const turned = (shift: number): number[] => [from, to].map((angle) => wrap(angle + shift, 0, TAU));
  if (curve.kind === "ellipse") {
    const { radiusX, radiusY } = curve;
    const [major, ratio, shift] =
      radiusX >= radiusY ? [scale(x, radiusX), radiusY / radiusX, 0] : [scale(y, radiusY), radiusX / radiusY, -HALF_PI];
    const [start, end] = isWhole ? [0, TAU] : turned(shift);
    writer.addEllipse(flat(origin), flat(major), ratio, start, end);
  } else if (isWhole) writer.addCircle(flat(origin), rounded(curve.radius));
  else {
    const [start, end] = turned(atan2(x[1], x[0])).map((angle) => rounded(degrees(angle)));
    writer.addArc(flat(origin), rounded(curve.radius), start, end);
  }
}
