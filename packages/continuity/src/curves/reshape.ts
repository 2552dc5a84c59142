// One curve, given new shapes at its ends with the least bending.
import {
  controlPoints,
  curveDerivatives,
  curvePoint,
  elevateDegree,
  insertKnots,
  type NurbsCurve,
  nurbsFromControls,
} from "@knotwork/curves";
import { BandedMatrix, distinctKnots } from "@knotwork/curves/basis";
import { add, addScaled, distance, dot, norm, scale, sub, type Vec3, vectorAt } from "@knotwork/math";
import { subdivide } from "../joins/piece.ts";
import type { Deviation } from "../match/deviation.ts";
import { bandIndex, gramBands } from "../match/gram.ts";
import type { Strand, TipShape } from "./joins.ts";

/** The shape that an end must take, up to the derivative `order`. */
export interface Demand extends TipShape {
  readonly atEnd: boolean;
  readonly order: number;
}

/** Shares of the curve's length over which the change may die away, the fairest first. Less would be a wrinkle. */
const DECAYS = [0.2, 0.14, 0.1, 0.07, 0.05, 0.035, 0.02];

/** The fairest curve that meets the demands within `maxDeviation`, or else the one that moves least. */
export function reshape(
  { curve, length }: Strand,
  demands: readonly Demand[],
  maxDeviation: number,
): { curve: NurbsCurve; deviation: Deviation } {
  const cubic = { ...elevateDegree(curve, Math.max(3, curve.degree)), closed: false };
  for (let i = 0; ; i++) {
    const base = withSpansBelow(cubic, Math.min(DECAYS[i], 0.15));
    const result = bent(base, demands, length, DECAYS[i] * length);
    const deviation = deviationOf(base, result);
    if (deviation.distance <= maxDeviation || i + 1 === DECAYS.length) return { curve: result, deviation };
  }
}

/** Every span is also cut in four at least, where a repeated knot must be kept clear of the change. */
function withSpansBelow(curve: NurbsCurve, share: number): NurbsCurve {
  const { values, multiplicities } = distinctKnots(curve.knots);
  const longest = share * (values[values.length - 1] - values[0]);
  const isWeak = (i: number): boolean => i > 0 && i + 1 < values.length && multiplicities[i] > curve.degree - 2;
  const knots = values.slice(1).flatMap((high, i) => {
    const parts = Math.max(Math.ceil((high - values[i]) / longest), isWeak(i) || isWeak(i + 1) ? 4 : 1);
    return subdivide([values[i], high], parts).slice(1, -1);
  });
  return { ...insertKnots(curve, knots), closed: false };
}

function bent(base: NurbsCurve, demands: readonly Demand[], length: number, decay: number): NurbsCurve {
  const { degree, knots } = base;
  const count = base.controls.length / 4;
  const given = heldControls(base);
  for (const demand of demands) {
    for (const [rank, move] of endMoves(base, demand).entries())
      given.set(demand.atEnd ? count - 1 - rank : rank, move);
  }
  const [values, , bends] = gramBands(degree, knots, length);
  const stiffness = decay * decay * decay * decay;
  const matrix = new BandedMatrix(count, degree);
  const sides = new Float64Array(3 * count);
  for (let i = 0; i < count; i++) {
    const move = given.get(i);
    if (move) {
      matrix.add(i, i, 1);
      sides.set(move, 3 * i);
      continue;
    }
    for (let j = Math.max(0, i - degree); j <= Math.min(count - 1, i + degree); j++) {
      matrix.add(i, j, values[bandIndex(degree, i, j)] + stiffness * bends[bandIndex(degree, i, j)]);
    }
  }
  const moves = matrix.solve(sides, 3) ?? sides;
  return displaced(base, (control) => given.get(control) ?? vectorAt(moves, 3 * control));
}

/** At a repeated knot the curve is smooth only because its control points lie just so. Those stay. */
function heldControls({ degree, knots }: NurbsCurve): Map<number, Vec3> {
  const held = new Map<number, Vec3>();
  const { multiplicities } = distinctKnots(knots);
  let first = multiplicities[0];
  for (const repeats of multiplicities.slice(1, -1)) {
    const last = first + repeats - degree + 1;
    if (repeats > degree - 2) for (let control = first - 3; control <= last; control++) held.set(control, [0, 0, 0]);
    first += repeats;
  }
  return held;
}

/** The moves of the control points from an end inwards. Each derivative there brings in one more of them. */
function endMoves(base: NurbsCurve, { atEnd, order, point, inward, bend }: Demand): Vec3[] {
  const t = base.knots[atEnd ? base.knots.length - 1 : 0];
  const rankOf = (control: number): number => (atEnd ? base.controls.length / 4 - 1 - control : control);
  const derivativeWith = (moves: readonly Vec3[], rank: number): Vec3 => {
    const curve = displaced(base, (control) => moves[rankOf(control)] ?? [0, 0, 0]);
    return curveDerivatives({ ...curve, closed: false }, t, rank)[rank];
  };
  const [, velocity, acceleration] = curveDerivatives(base, t, 2);
  const speed = norm(velocity);
  const tangent = scale(inward, atEnd ? -1 : 1);
  const wanted = [
    point,
    scale(tangent, speed),
    addScaled(scale(bend, speed * speed), tangent, dot(acceleration, velocity) / speed),
  ];
  const moves: Vec3[] = [];
  for (let rank = 0; rank <= order; rank++) {
    const present = derivativeWith(moves, rank);
    const gain = derivativeWith([...moves, [1, 0, 0]], rank)[0] - present[0];
    moves.push(scale(sub(wanted[rank], present), 1 / gain));
  }
  return moves;
}

function displaced(curve: NurbsCurve, moveOf: (control: number) => Vec3): NurbsCurve {
  const controls = curve.controls.slice();
  controlPoints(curve).forEach((point, i) => {
    controls.set(scale(add(point, moveOf(i)), controls[4 * i + 3]), 4 * i);
  });
  return nurbsFromControls(curve.degree, curve.knots, controls);
}

function deviationOf(before: NurbsCurve, after: NurbsCurve): Deviation {
  let worst: Deviation = { distance: 0, point: curvePoint(after, after.knots[0]) };
  for (const t of subdivide(distinctKnots(after.knots).values, 64)) {
    const point = curvePoint(after, t);
    const moved = distance(point, curvePoint(before, t));
    if (moved > worst.distance) worst = { distance: moved, point };
  }
  return worst;
}
