// A chain moved to its right, before its loops are cut away. Whatever would run backwards is left out.
import {
  approximateCurve,
  bezierPieces,
  type Chain,
  type Curve,
  circle,
  curveBreaks,
  curveDerivatives,
  curvePoint,
  curveTangent,
  lineSegment,
  recognizeSegment,
  type Segment,
  segmentToNurbs,
  splitAtCorners,
  splitSegment,
  wholeCurve,
} from "@knotwork/curves";
import { distinctKnots } from "@knotwork/curves/basis";
import {
  addScaled,
  atan2,
  bracketedRoot,
  cross,
  dot,
  frameOf,
  LINEAR_RESOLUTION,
  norm,
  TAU,
  type Vec3,
} from "@knotwork/math";

/** Pieces closer than this touch. Two such gaps in a row still lie well within the resolution. */
export const TOUCH = LINEAR_RESOLUTION / 4;

const FIT = LINEAR_RESOLUTION / 10;

/** Smooth pieces, as lines and arcs where they are. Inside one, the offset jumps by less than a fit can follow. */
export function smoothPieces(segment: Segment, distance: number): Segment[] {
  return splitAtCorners(segment, FIT / (4 * distance)).flatMap((stretch) => {
    const whole = recognizeSegment(stretch);
    if (whole.curve.kind !== "nurbs" || whole.curve.degree > 3) return [whole];
    const spans = bezierPieces(segmentToNurbs(whole));
    const pieces: Segment[] = [];
    for (const span of spans) {
      const piece = recognizeSegment(wholeCurve(span));
      if (piece.curve.kind === "nurbs") return [whole];
      pieces.push(piece);
    }
    return pieces;
  });
}

/** The chain's segments must be smooth. Seen from the side of `normal`, they move right by the positive `distance`. */
export function rawOffset({ segments, closed }: Chain, normal: Vec3, distance: number): Segment[] {
  return segments.flatMap((segment, i) => {
    const next = closed ? segments[(i + 1) % segments.length] : segments[i + 1];
    return [...moved(segment, normal, distance), ...(next ? roundCorner(segment, next, normal, distance) : [])];
  });
}

function roundCorner(before: Segment, after: Segment, normal: Vec3, distance: number): Segment[] {
  const arriving = curveTangent(before.curve, before.to, "before");
  const leaving = curveTangent(after.curve, after.from);
  const turn = atan2(dot(cross(arriving, leaving), normal), dot(arriving, leaving));
  const doublesBack = (Math.PI - Math.abs(turn)) * distance <= TOUCH;
  if (doublesBack && isNotch(before, after, normal)) return [];
  const sweep = doublesBack && turn < 0 ? turn + TAU : turn;
  if (sweep * distance <= TOUCH) return [];
  const frame = frameOf(curvePoint(before.curve, before.to), normal, cross(arriving, normal));
  return [{ curve: circle(frame, distance), from: 0, to: sweep }];
}

/** Where a chain doubles back, only curvature tells a notch, which it leaves on its right, from a tip. */
function isNotch(before: Segment, after: Segment, normal: Vec3): boolean {
  const arriving = leftCurvature(before.curve, before.to - (before.to - before.from) * END_CLEARANCE, normal);
  return arriving + leftCurvature(after.curve, after.from + (after.to - after.from) * END_CLEARANCE, normal) > 0;
}

function leftCurvature(curve: Curve, t: number, normal: Vec3): number {
  const [, velocity, acceleration] = curveDerivatives(curve, t, 2);
  const speed = norm(velocity);
  return speed === 0 ? 0 : dot(cross(velocity, acceleration), normal) / (speed * speed * speed);
}

function moved(segment: Segment, normal: Vec3, distance: number): Segment[] {
  const { curve, from, to } = segment;
  const pointAt = (t: number): Vec3 =>
    addScaled(curvePoint(curve, t), cross(curveTangent(curve, t, t === to ? "before" : "after"), normal), distance);
  if (curve.kind === "line") return [lineSegment(pointAt(from), pointAt(to))];
  if (curve.kind === "circle") {
    const radius = curve.radius + Math.sign(dot(curve.frame.z, normal)) * distance;
    return radius > TOUCH ? [{ curve: circle(curve.frame, radius), from, to }] : [];
  }
  /** The offset's speed over the curve's. */
  const stretchAt = (t: number): number => 1 + distance * leftCurvature(curve, t, normal);
  // One sample could fall on a place where the offset only stops for a moment.
  const runsForwards = (piece: Segment): boolean =>
    [0.3, 0.5, 0.8].reduce((sum, share) => sum + stretchAt(piece.from + (piece.to - piece.from) * share), 0) > 0;
  const smoothness = offsetSmoothness(segment);
  return splitSegment(segment, signChanges(stretchAt, curveBreaks(segment)))
    .filter(runsForwards)
    .map((piece) => wholeCurve(approximateCurve(pointAt, curveBreaks(piece), { tolerance: FIT, smoothness })));
}

/** An offset has one continuous derivative less than its curve. */
function offsetSmoothness({ curve }: Segment): number {
  if (curve.kind !== "nurbs") return Infinity;
  const repeats = distinctKnots(curve.knots).multiplicities.slice(1, -1);
  const most = repeats.reduce((highest, count) => Math.max(highest, count), curve.closed ? 1 : 0);
  return most === 0 ? Infinity : Math.max(0, curve.degree - most - 1);
}

const SAMPLES_PER_PIECE = 8;

/** Samples keep this share of a piece clear of its ends, where the curvature may jump or have no value. */
const END_CLEARANCE = 1e-6;

/** Each step narrows a dip by a third. After these, a swallowtail that it hid would be far below the resolution. */
const DIP_STEPS = 24;

function signChanges(f: (t: number) => number, breaks: readonly number[]): number[] {
  const sampleAt = (t: number): { t: number; value: number } => ({ t, value: f(t) });
  const samples = breaks.slice(1).flatMap((to, piece) =>
    Array.from({ length: SAMPLES_PER_PIECE + 1 }, (_, i) => {
      const share = END_CLEARANCE + (1 - 2 * END_CLEARANCE) * (i / SAMPLES_PER_PIECE);
      return sampleAt(breaks[piece] + (to - breaks[piece]) * share);
    }),
  );
  // The function may cross zero and come back between two samples.
  const dips = samples.flatMap(({ value }, i) => {
    const [before, after] = [samples[Math.max(0, i - 1)], samples[Math.min(samples.length - 1, i + 1)]];
    const sign = Math.sign(value);
    if (sign * value > Math.min(sign * before.value, sign * after.value, 0.5)) return [];
    let [low, high] = [before.t, after.t];
    for (let step = 0; step < DIP_STEPS; step++) {
      const third = (high - low) / 3;
      if (sign * f(low + third) < sign * f(high - third)) high -= third;
      else low += third;
    }
    return [sampleAt((low + high) / 2)];
  });
  return [...samples, ...dips]
    .sort((a, b) => a.t - b.t)
    .flatMap((sample, i, all) =>
      i > 0 && sample.value > 0 !== all[i - 1].value > 0
        ? [bracketedRoot(f, all[i - 1].t, sample.t, all[i - 1].value, sample.value)]
        : [],
    );
}
