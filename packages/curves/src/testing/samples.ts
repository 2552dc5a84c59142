// Seeded random curves, and slow, plain ways to check them.
import assert from "node:assert";
import { add, distance, frameOf, norm, type Vec3 } from "@knotwork/math";
import {
  type Curve,
  type CurveDefinition,
  circle,
  curveDerivatives,
  curvePeriod,
  curvePoint,
  ellipse,
  lineSegment,
  nearestOnCurve,
  nurbsCurve,
  type Segment,
  wholeCurve,
} from "../index.ts";

export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = seed;
  }

  between(low: number, high: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return low + ((high - low) * ((bits ^ (bits >>> 16)) >>> 0)) / 2 ** 32;
  }

  pick<Value>(...values: Value[]): Value {
    return values[Math.floor(this.between(0, values.length))];
  }

  point(size = 10): Vec3 {
    return [this.between(-size, size), this.between(-size, size), this.between(-size, size)];
  }
}

/** Runs a law on `count` seeds, and names the seed that breaks it. */
export function forSeeds(count: number, law: (random: Random) => void): void {
  for (let seed = 1; seed <= count; seed++) {
    try {
      law(new Random(seed));
    } catch (cause) {
      throw new Error(`Seed ${seed}: ${(cause as Error).message}`, { cause });
    }
  }
}

/** With repeated and crowded knots, repeated points and uneven weights, clamped or not, closed or not. */
export function randomDefinition(random: Random): CurveDefinition {
  const degree = random.pick(1, 2, 2, 3, 3, 4, 5, 7, 9);
  const clamped = random.pick(true, true, false);
  const knots = [random.pick(0, -3.7, 12)];
  const append = (step: number, times: number) => knots.push(...Array(times).fill(knots[knots.length - 1] + step));
  for (let i = 0; i < degree; i++) append(clamped ? 0 : random.between(0.1, 1), 1);
  for (let spans = random.pick(0, 1, 3, 8); spans > 0; spans--) {
    append(random.pick(1, 1, 1, 0.01) * random.between(0.3, 2), random.pick(1, 1, Math.min(2, degree), degree));
  }
  append(random.between(0.3, 2), 1);
  for (let i = 0; i < degree; i++) append(clamped ? 0 : random.between(0.1, 1), 1);
  const points = Array.from({ length: knots.length - degree - 1 }, () => random.point());
  if (points.length > 3 && degree > 1 && random.pick(true, false, false)) points[1] = points[0];
  if (points.length > 3 && clamped && random.pick(true, false)) points[points.length - 1] = points[0];
  const weights = random.pick(true, false) ? points.map(() => random.between(0.2, 4)) : undefined;
  return { degree, knots, points, weights };
}

export const randomNurbs = (random: Random) => nurbsCurve(randomDefinition(random));

/** Of any kind. On a closed curve it starts anywhere, in any period, and may cross the start. */
export function randomSegment(random: Random): Segment {
  const frame = frameOf(random.point(), random.point());
  const kind = random.pick("line", "circle", "ellipse", "ellipse", "nurbs", "nurbs", "nurbs", "nurbs");
  if (kind === "line") return lineSegment(frame.origin, add(frame.origin, random.point()));
  const radius = random.between(1, 10);
  const whole = wholeCurve(
    kind === "nurbs"
      ? randomNurbs(random)
      : kind === "circle"
        ? circle(frame, radius)
        : ellipse(frame, radius, radius * random.pick(0.01, 0.5, 1 + 1e-9, 3)),
  );
  const width = whole.to - whole.from;
  if (curvePeriod(whole.curve) > 0) {
    const from = whole.from + width * random.pick(0, 1, -2, random.between(-2, 2), random.between(0, 1));
    return { ...whole, from, to: from + width * random.pick(1, random.between(0.01, 1)) };
  }
  const from = whole.from + width * random.pick(0, random.between(0, 0.49));
  return { ...whole, from, to: whole.to - width * random.pick(0, random.between(0, 0.49)) };
}

/** Straight from the recursive definition of the basis. `t` lies before the domain's end. */
export function pointByDefinition({ degree, knots, points, weights }: CurveDefinition, t: number): Vec3 {
  function basis(i: number, p: number): number {
    if (t < knots[i] || t >= knots[i + p + 1]) return 0;
    if (p === 0) return 1;
    const left = knots[i + p] > knots[i] ? (t - knots[i]) / (knots[i + p] - knots[i]) : 0;
    const right = knots[i + p + 1] > knots[i + 1] ? (knots[i + p + 1] - t) / (knots[i + p + 1] - knots[i + 1]) : 0;
    return left * basis(i, p - 1) + right * basis(i + 1, p - 1);
  }
  const shares = points.map((_, i) => basis(i, degree) * (weights?.[i] ?? 1));
  const total = shares.reduce((a, b) => a + b);
  const coordinate = (axis: number) => shares.reduce((sum, share, i) => sum + share * points[i][axis], 0) / total;
  return [coordinate(0), coordinate(1), coordinate(2)];
}

export function parametersOf({ from, to }: Segment, steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, i) => (i === steps ? to : from + ((to - from) * i) / steps));
}

export const pointsOf = (segment: Segment, steps: number) =>
  parametersOf(segment, steps).map((t) => curvePoint(segment.curve, t));

/** The furthest that samples of `a` lie from `b`. */
export const strayOf = (a: Segment, b: Segment, steps = 40) =>
  Math.max(...pointsOf(a, steps).map((point) => nearestOnCurve(b, point).distance));

export function assertAtMost(value: number, limit: number): void {
  assert(value <= limit, `${value} exceeds ${limit}`);
}

export function assertNear(actual: Vec3, expected: Vec3, tolerance: number): void {
  assert(distance(actual, expected) <= tolerance, `[${actual}] is ${distance(actual, expected)} from [${expected}]`);
}

/** The code and argument of the error that `run` throws. */
export function refusalOf(run: () => unknown): string {
  try {
    run();
  } catch (error) {
    const { code, place } = error as { code?: string; place?: { argument?: string } };
    return `${code} ${place?.argument ?? ""}`.trim();
  }
  return "accepted";
}

/** The furthest apart that two curves are at the same parameter. */
export const gapOf = (a: Segment, b: Curve, steps = 200) =>
  Math.max(...parametersOf(a, steps).map((t) => distance(curvePoint(a.curve, t), curvePoint(b, t))));

/** Asserts that a closed curve's derivatives up to `order` agree at its two ends. */
export function assertSmoothSeam(curve: Curve, order: number): void {
  const { from, to } = wholeCurve(curve);
  assert(curvePeriod(curve) > 0, "the curve is open");
  const [first, last] = [from, to].map((t) => curveDerivatives(curve, t, order));
  for (let k = 0; k <= order; k++) assertNear(last[k], first[k], 1e-7 * (1 + norm(first[k])));
}
