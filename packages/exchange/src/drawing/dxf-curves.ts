// The curves that DXF entities stand for, in the xy plane of their block.
import {
  arcThrough,
  circle,
  ellipse,
  interpolate,
  lineSegment,
  nurbsCurve,
  type Segment,
  splitAtCorners,
  transformSegment,
  wholeCurve,
} from "@knotwork/curves";
import {
  addScaled,
  cross,
  distance,
  frameOf,
  hypot,
  LINEAR_RESOLUTION,
  lerp,
  norm,
  radians,
  scaling,
  sub,
  TAU,
  type Transform,
  type Vec3,
  wrap,
} from "@knotwork/math";
import type { DxfRecord } from "./dxf-records.ts";

const UP: Vec3 = [0, 0, 1];
/** Files round the angles of a whole turn, in radians, by up to this much. */
const WHOLE_TURN_SLACK = 1e-6;
const MAX_TILT = 1e-6;
/** A spline's tangent may jump by this many radians before it counts as a corner. */
const CORNER_ANGLE = 1e-4;
const CLOSED = 1;
const POLYLINE_3D = 8;
const POLYLINE_MESH = 16 | 64;
const SPLINE_FRAME_VERTEX = 16;
const TILTED = "is tilted out of the xy plane. Flatten the drawing.";

/** −1 for an entity that is drawn from below, as mirrored ones are. */
function sideOf(record: DxfRecord): number {
  const [x, y, z] = [record.number(210, 0), record.number(220, 0), record.number(230, 1)];
  if (hypot(x, y) > MAX_TILT * Math.abs(z)) throw record.fault(TILTED);
  return z < 0 ? -1 : 1;
}

/** From the entity's own coordinates. By DXF's rule for arbitrary axes, x runs backwards on the underside. */
export function ownAxes(record: DxfRecord): Transform {
  const side = sideOf(record);
  return scaling([0, 0, 0], [side, 1, side]);
}

const inOwnAxes = (record: DxfRecord, segments: readonly Segment[]): Segment[] => {
  const axes = ownAxes(record);
  return segments.map((segment) => transformSegment(segment, axes));
};

function sweep(start: number, end: number): { from: number; to: number } {
  const turn = wrap(end - start, 0, TAU);
  const isWhole = Math.min(turn, TAU - turn) < WHOLE_TURN_SLACK && Math.abs(end - start) > Math.PI;
  const from = wrap(start, 0, TAU);
  return isWhole || turn === 0 ? { from: 0, to: TAU } : { from, to: from + turn };
}

/** The bulge is the tangent of a quarter of the arc's angle. */
function stretch(from: Vec3, to: Vec3, bulge = 0): Segment[] {
  const length = distance(from, to);
  if (length <= LINEAR_RESOLUTION) return [];
  if (Math.abs(bulge) * length <= 2 * LINEAR_RESOLUTION || Math.abs(bulge) < MAX_TILT) return [lineSegment(from, to)];
  return [arcThrough(from, addScaled(lerp(from, to, 1 / 2), cross(sub(to, from), UP), bulge / 2), to)];
}

function polyline(record: DxfRecord, points: readonly Vec3[], bulges: readonly number[]): Segment[] {
  const starts = record.number(70, 0) & CLOSED ? points : points.slice(0, -1);
  return inOwnAxes(
    record,
    starts.flatMap((from, index) => stretch(from, points[(index + 1) % points.length], bulges[index])),
  );
}

function round(record: DxfRecord, range: { from: number; to: number }): Segment[] {
  const radius = record.number(40);
  if (radius === 0) return [];
  return inOwnAxes(record, [{ curve: circle(frameOf(record.point(10), UP, [1, 0, 0]), radius), ...range }]);
}

function spline(record: DxfRecord): Segment[] {
  const points = record.points(10);
  const closed = Boolean(record.number(70, 0) & CLOSED);
  if (points.length === 0) return [wholeCurve(interpolate(record.points(11), { closed }))];
  const weights = record.numbers(41);
  const definition = { degree: record.number(71, 3), knots: record.numbers(40), points };
  return splitAtCorners(
    wholeCurve(nurbsCurve(weights.length > 0 ? { ...definition, weights } : definition)),
    CORNER_ANGLE,
  );
}

/** Curves that are given by points in space may rise by this many units, as rounding makes them. */
const MAX_RISE = 1e-3;

/** Seen from above, a curve that climbs would have the wrong length. */
function refuseClimbing(record: DxfRecord): void {
  const isSpatial =
    record.type === "POLYLINE" ? record.number(70, 0) & POLYLINE_3D : ["LINE", "SPLINE"].includes(record.type);
  if (!isSpatial) return;
  const heights =
    record.type === "POLYLINE"
      ? record.children.map((vertex) => vertex.number(30, 0))
      : record.type === "LINE"
        ? [record.number(30, 0), record.number(31, 0)]
        : [...record.numbers(30), ...record.numbers(31)];
  if (heights.some((height) => Math.abs(height - heights[0]) > MAX_RISE)) throw record.fault(TILTED);
}

/** Nothing for a type that is no curve. */
export function curvesOf(record: DxfRecord): Segment[] | undefined {
  refuseClimbing(record);
  switch (record.type) {
    case "LINE":
      return stretch(record.point(10), record.point(11));
    case "CIRCLE":
      return round(record, sweep(0, TAU));
    case "ARC": {
      const [start, end] = [record.number(50), record.number(51)];
      return start === end ? [] : round(record, sweep(radians(start), radians(end)));
    }
    case "ELLIPSE": {
      const major = record.point(11);
      const frame = frameOf(record.point(10), [0, 0, sideOf(record)], major);
      const curve = ellipse(frame, norm(major), norm(major) * record.number(40));
      return [{ curve, ...sweep(record.number(41, 0), record.number(42, TAU)) }];
    }
    case "LWPOLYLINE": {
      const bulges: number[] = [];
      for (const [code, value] of record.groups) {
        if (code === 10) bulges.push(0);
        else if (code === 42 && bulges.length > 0) bulges[bulges.length - 1] = record.parse(value);
      }
      return polyline(record, record.points(10), bulges);
    }
    case "POLYLINE": {
      if (record.number(70, 0) & POLYLINE_MESH) throw record.fault("is a 3D mesh. Export that as STL or OBJ.");
      const vertices = record.children.filter((vertex) => !(vertex.number(70, 0) & SPLINE_FRAME_VERTEX));
      return polyline(
        record,
        vertices.map((vertex) => vertex.point(10)),
        vertices.map((vertex) => vertex.number(42, 0)),
      );
    }
    case "SPLINE":
      return spline(record);
    default:
      return undefined;
  }
}
