// Curves. STEP's edges have no range of parameters, and its loose curves often have none either.
import {
  approximateCurve,
  bezier,
  circle,
  curveBreaks,
  curvePeriod,
  curvePoint,
  curveTangent,
  ellipse,
  joinChain,
  line,
  type NurbsCurve,
  nearestOnCurve,
  nurbsCurve,
  reverseSegment,
  type Segment,
  wholeCurve,
} from "@knotwork/curves";
import {
  addScaled,
  clamp,
  cross,
  distance,
  exp,
  LINEAR_RESOLUTION,
  normalize,
  toLocal,
  toWorld,
  type Vec3,
  wrap,
} from "@knotwork/math";
import type { Entity } from "../syntax/entity.ts";
import { directionAt, frameAt, lengthAt, pointAt, radiusAt } from "./placements.ts";
import { isSpline, readSplineCurve } from "./splines.ts";
import type { Units } from "./units.ts";

/** These add parameter curves to a 3D curve, which is all that we keep. */
const WRAPPERS = ["SURFACE_CURVE", "SEAM_CURVE", "INTERSECTION_CURVE", "BOUNDED_SURFACE_CURVE"];

/** Offsets are fitted this closely. */
export const OFFSET_TOLERANCE = 10 * LINEAR_RESOLUTION;

/**
 * The curve in its own direction. A line may be endless.
 * The `ends` of an edge on it override the curve's own trimming, and bound a parabola or hyperbola.
 */
export function readCurve(entity: Entity, units: Units, ends?: readonly Vec3[]): Segment {
  return entity.blame(() => {
    switch (entity.type) {
      case "LINE":
        return wholeCurve(line(pointAt(entity, 1, units), directionAt(entity.get(2, "VECTOR"), 1)));
      case "CIRCLE":
        return wholeCurve(circle(frameAt(entity, 1, units), radiusAt(entity, 2, units)));
      case "ELLIPSE":
        return wholeCurve(ellipse(frameAt(entity, 1, units), radiusAt(entity, 2, units), radiusAt(entity, 3, units)));
      case "PARABOLA":
      case "HYPERBOLA":
        if (!ends) throw entity.unsupported("an endless curve");
        return wholeCurve(openConic(entity, units, ends));
      case "POLYLINE":
        return wholeCurve(polyline(entity.list(1).map((list, i) => pointAt(list, i, units))));
      case "TRIMMED_CURVE": {
        const segment = ends ? readCurve(entity.get(1), units, ends) : trimmedCurve(entity, units);
        return entity.flag(4) ? segment : reverseSegment(segment);
      }
      case "COMPOSITE_CURVE":
        return wholeCurve(joinChain({ segments: readPieces(entity, units), closed: false }));
      case "OFFSET_CURVE_3D":
        return wholeCurve(offsetCurve(entity, units));
    }
    if (isSpline(entity, "CURVE")) return wholeCurve(readSplineCurve(entity, units));
    if (WRAPPERS.some((type) => entity.is(type))) return readCurve(entity.as("SURFACE_CURVE", 1).get(0), units, ends);
    throw entity.unsupported("a kind of curve");
  });
}

export function readBoundedCurve(entity: Entity, units: Units): Segment {
  const segment = readCurve(entity, units);
  if (!Number.isFinite(segment.to - segment.from)) throw entity.unsupported("an endless curve");
  return segment;
}

function polyline(corners: readonly Vec3[]): NurbsCurve {
  const points = corners.filter((point, i) => i === 0 || distance(point, corners[i - 1]) > LINEAR_RESOLUTION);
  return nurbsCurve({ degree: 1, knots: [0, ...points.keys(), points.length - 1], points });
}

/** The arc between two points, as one Bézier piece. Both conics run towards greater y. */
function openConic(entity: Entity, units: Units, ends: readonly Vec3[]): NurbsCurve {
  const frame = frameAt(entity, 1, units);
  const [low, high] = ends.map((end) => toLocal(frame, end)[1]).sort((a, b) => a - b);
  const a = lengthAt(entity, 2, units);
  if (entity.type === "PARABOLA") {
    const blossom = (y: number, otherY: number): Vec3 => toWorld(frame, (y * otherY) / (4 * a), (y + otherY) / 2, 0);
    const points = [blossom(low, low), blossom(low, high), blossom(high, high)];
    return bezier(a > 0 ? points : points.toReversed());
  }
  // With g = eᵗ, the hyperbola is (a (g² + 1), b (g² − 1)) / 2g.
  const b = lengthAt(entity, 3, units);
  const [first, last] = [low / b, high / b].map((sinh) => sinh + Math.sqrt(sinh * sinh + 1));
  const blossom = (g: number, h: number): Vec3 =>
    toWorld(frame, (a * (g * h + 1)) / (g + h), (b * (g * h - 1)) / (g + h), 0);
  const weight = (first + last) / (2 * Math.sqrt(first * last));
  return bezier([blossom(first, first), blossom(first, last), blossom(last, last)], [1, weight, 1]);
}

/** In the direction of its basis. Each end is given as a point, a parameter or both. */
function trimmedCurve(entity: Entity, units: Units): Segment {
  const basis = entity.get(1);
  const trims = (entity.flag(4) ? [2, 3] : [3, 2]).map((index) => {
    const given = entity.list(index);
    const at = [0, 1].find((i) => given.isReference(i));
    return at === undefined ? given.number(0) : pointAt(given, at, units);
  });
  if (basis.is("PARABOLA") || basis.is("HYPERBOLA")) {
    const ends = trims.map((trim) => (typeof trim === "number" ? pointOfOpenConic(basis, units, trim) : trim));
    return readCurve(basis, units, ends);
  }
  const whole = readCurve(basis, units);
  const { curve } = whole;
  const [from, to] = trims.map((trim) =>
    typeof trim === "number" ? trim * parameterUnit(basis, units) : nearestOnCurve(whole, trim).t,
  );
  const period = curvePeriod(curve);
  if (period === 0) {
    const [low, high] = [Math.min(from, to), Math.max(from, to)].map((t) => clamp(t, whole.from, whole.to));
    if (!(low < high)) throw entity.fault("is trimmed to nothing");
    return { curve, from: low, to: high };
  }
  const start = wrap(from, whole.from, period);
  const isWhole = distance(curvePoint(curve, from), curvePoint(curve, to)) <= LINEAR_RESOLUTION;
  return { curve, from: start, to: isWhole ? start + period : wrap(to, start, period) };
}

function pointOfOpenConic(entity: Entity, units: Units, t: number): Vec3 {
  const [frame, a] = [frameAt(entity, 1, units), lengthAt(entity, 2, units)];
  if (entity.is("PARABOLA")) return toWorld(frame, a * t * t, 2 * a * t, 0);
  return toWorld(frame, (a * (exp(t) + exp(-t))) / 2, (lengthAt(entity, 3, units) * (exp(t) - exp(-t))) / 2, 0);
}

/** Our parameter for each unit of the file's. */
function parameterUnit(curve: Entity, units: Units): number {
  if (curve.is("LINE")) return lengthAt(curve.get(2, "VECTOR"), 2, units);
  return curve.is("CIRCLE") || curve.is("ELLIPSE") ? units.angle : 1;
}

/** The pieces of a composite curve, in its order and direction. */
export function readPieces(composite: Entity, units: Units): Segment[] {
  // Each level multiplies the size, so a few lines could describe an endless job.
  if (composite.depthInOwnType() > 1) throw composite.tooLarge("is a composite curve three levels deep");
  const pieces = composite.all(1).map((piece) => {
    const segment = readBoundedCurve(piece.get(2), units);
    return piece.flag(1) ? segment : reverseSegment(segment);
  });
  if (pieces.length === 0) throw composite.fault("has no pieces");
  return pieces;
}

function offsetCurve(entity: Entity, units: Units): NurbsCurve {
  const basis = readBoundedCurve(entity.get(1), units);
  const [away, reference] = [lengthAt(entity, 2, units), directionAt(entity, 4)];
  const offsetAt = (t: number): Vec3 =>
    addScaled(curvePoint(basis.curve, t), normalize(cross(reference, curveTangent(basis.curve, t))), away);
  return approximateCurve(offsetAt, curveBreaks(basis), { tolerance: OFFSET_TOLERANCE });
}
