// The plane of a set of curves, and which way their loops run in it.
import { KnotworkError } from "@knotwork/core/errors";
import {
  type Chain,
  controlPoints,
  curveBreaks,
  curvePoint,
  type Segment,
  segmentToNurbs,
  transformSegment,
  wholeCurve,
} from "@knotwork/curves";
import {
  ANGULAR_RESOLUTION,
  addScaled,
  atan2,
  cross,
  distance,
  dot,
  LINEAR_RESOLUTION,
  negate,
  norm,
  normalize,
  reject,
  scale,
  sub,
  type Transform,
  type Vec3,
} from "@knotwork/math";

/** Points typed or exported to four decimals still count as lying in one plane. */
const FLATNESS = 1e-4;

/** The normals of the three sketch planes, in the order in which they decide which side of a plane is up. */
const UPWARDS: readonly Vec3[] = [
  [0, 0, 1],
  [0, -1, 0],
  [1, 0, 0],
];

/** The segments, pressed exactly into their plane, and its unit normal. Throws `not-planar`. */
export function inOnePlane(segments: readonly Segment[], given?: Vec3): { segments: readonly Segment[]; normal: Vec3 } {
  const points = segments.flatMap((segment) => controlPoints(segmentToNurbs(segment)));
  const arms = points.map((point) => sub(point, points[0]));
  const normal = given ? normalize(given) : normalOf(arms);
  const highest = greatest(arms, (arm) => Math.abs(dot(arm, normal)));
  const height = Math.abs(dot(highest, normal));
  if (!(height <= FLATNESS && norm(normal) > 0)) {
    const plane = given ? "a plane square to the normal" : "one plane";
    const message = `The curve doesn't lie in ${plane}. Project it onto a plane first.`;
    throw new KnotworkError("not-planar", message, { point: points[arms.indexOf(highest)] });
  }
  if (height <= LINEAR_RESOLUTION / 100) return { segments, normal };
  return { segments: segments.map((segment) => shadowOf(segment, points[0], normal)), normal };
}

/** The segment moved along the unit `normal` into the plane through `origin`. */
export function shadowOf(segment: Segment, origin: Vec3, normal: Vec3): Segment {
  const [x, y, z] = [reject([1, 0, 0], normal), reject([0, 1, 0], normal), reject([0, 0, 1], normal)];
  const flattening: Transform = { x, y, z, origin: scale(normal, dot(origin, normal)) };
  return transformSegment(wholeCurve(segmentToNurbs(segment)), flattening);
}

const greatest = (vectors: readonly Vec3[], size: (vector: Vec3) => number): Vec3 =>
  vectors.reduce((best, vector) => (size(vector) > size(best) ? vector : best));

function normalOf(arms: readonly Vec3[]): Vec3 {
  const along = normalize(greatest(arms, norm));
  const across = reject(
    greatest(arms, (arm) => norm(reject(arm, along))),
    along,
  );
  const isClear = (size: number): boolean => size > Math.sqrt(ANGULAR_RESOLUTION);
  if (norm(across) <= LINEAR_RESOLUTION) {
    return normalize(UPWARDS.map((up) => reject(up, along)).find((up) => isClear(norm(up))) ?? UPWARDS[0]);
  }
  const normal = normalize(cross(along, across));
  const lean = UPWARDS.map((up) => dot(up, normal)).find((share) => isClear(Math.abs(share))) ?? 1;
  return lean < 0 ? negate(normal) : normal;
}

function forEachPiece({ segments }: Chain, visit: (at: (t: number) => Vec3, from: number, to: number) => void): void {
  for (const segment of segments) {
    const breaks = curveBreaks(segment);
    for (let i = 1; i < breaks.length; i++) visit((t) => curvePoint(segment.curve, t), breaks[i - 1], breaks[i]);
  }
}

export function runsAnticlockwise(loop: Chain, normal: Vec3): boolean {
  const origin = curvePoint(loop.segments[0].curve, loop.segments[0].from);
  let area: Vec3 = [0, 0, 0];
  forEachPiece(loop, (at, from, to) => {
    const [start, middle, end] = [from, (from + to) / 2, to].map((t) => sub(at(t), origin));
    // The triangle from the origin, and Archimedes' parabolic segment on its far side.
    area = addScaled(addScaled(area, cross(start, end), 1), cross(sub(middle, start), sub(end, start)), 4 / 3);
  });
  return dot(area, normal) >= 0;
}

export function encloses(loop: Chain, point: Vec3, normal: Vec3): boolean {
  let angle = 0;
  function sweep(at: (t: number) => Vec3, from: number, to: number): void {
    const [start, end] = [sub(at(from), point), sub(at(to), point)];
    const chord = distance(start, end);
    // A gently bent piece that is shorter than its distance can't pass on the point's other side.
    if (chord <= Math.max(norm(start), LINEAR_RESOLUTION))
      angle += atan2(dot(cross(start, end), normal), dot(start, end));
    else {
      sweep(at, from, (from + to) / 2);
      sweep(at, (from + to) / 2, to);
    }
  }
  forEachPiece(loop, sweep);
  return Math.abs(angle) > Math.PI;
}
