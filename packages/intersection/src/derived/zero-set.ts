// The curves on which a polynomial is zero, by subdivision until it is monotone in one direction.
// Its coefficients bound it, so no loop is missed, however small.
import { KnotworkError } from "@knotwork/core/errors";
import { bernsteinRoots } from "@knotwork/curves/basis";
import type { Vec2 } from "@knotwork/math";
import { deflated, type Net, sectionAt, sizeOf, slopeU, slopeV, splitU, transposed } from "./facing.ts";

/** A smooth piece of the zero set, from share 0 to share 1. */
export type Trace = (share: number) => Vec2;

/** A polynomial, and where its unit square lies in the whole. */
interface Cell {
  readonly net: Net;
  readonly place: (u: number, v: number) => Vec2;
}

/** Off the middle, so that no cut runs along a line of symmetry, where zeros like to lie. */
const CUT = 0.4871;

/** Only a curve of double zeros, along which the polynomial keeps its sign, leaves this many cells undecided. */
const MAX_CELLS = 2000;

/** Values up to `noise` count as zero. Where branches cross, they stop as near as that lets them be told apart. */
export function traceZeros(net: Net, noise: number): Trace[] {
  const traces: Trace[] = [];
  if (sizeOf(net) <= noise) return traces;
  const whole: Cell = { net, place: (u, v) => [u, v] };
  let cells = [withoutZeroSides(flipped(withoutZeroSides(whole, noise, traces)), noise, traces)];
  while (cells.length > 0) {
    if (cells.length > MAX_CELLS) {
      if (!cells.some((cell) => cornersDiffer(cell.net, noise))) break;
      throw new KnotworkError(
        "silhouette-failed",
        "The surface is seen almost edge on over a whole strip. Turn the view a little.",
      );
    }
    cells = cells.flatMap((cell) => {
      const { values } = cell.net;
      if (values.every((value) => value >= 0) || values.every((value) => value <= 0) || sizeOf(cell.net) <= noise)
        return [];
      const steep = [cell, flipped(cell)].filter(({ net }) => isSteepInV(net));
      if (steep.length === 0) return halves(cell).flatMap((half) => halves(flipped(half)));
      traces.push(...graphsOf(steep[0]));
      return [];
    });
  }
  return traces;
}

const flipped = ({ net, place }: Cell): Cell => ({ net: transposed(net), place: (u, v) => place(v, u) });

function halves({ net, place }: Cell): Cell[] {
  const [below, above] = splitU(net, CUT);
  return [
    { net: below, place: (u, v) => place(u * CUT, v) },
    { net: above, place: (u, v) => place(CUT + u * (1 - CUT), v) },
  ];
}

/** Reports the sides u = 0 and u = 1 if they are zero throughout, and divides them out. */
function withoutZeroSides({ net, place }: Cell, noise: number, traces: Trace[]): Cell {
  let rest = net;
  for (const side of [0, 1] as const) {
    const before = rest;
    while (rest.degreeU > 0 && sectionAt(rest, side).every((value) => Math.abs(value) <= noise))
      rest = deflated(rest, side);
    if (rest !== before) traces.push((share) => place(side, share));
  }
  return { net: rest, place };
}

/** Monotone in v, and by so much that the zeros form a gentle graph over u. */
function isSteepInV(net: Net): boolean {
  if (net.degreeV === 0) return false;
  const { values } = slopeV(net);
  const least = values.reduce((low, value) => Math.min(low, value * Math.sign(values[0])), Infinity);
  return least > 0 && 8 * least * net.degreeV >= sizeOf(slopeU(net)) * net.degreeU;
}

function cornersDiffer({ degreeV, values }: Net, noise: number): boolean {
  const corners = [values[0], values[degreeV], values[values.length - 1 - degreeV], values[values.length - 1]];
  return Math.min(...corners) < -noise && Math.max(...corners) > noise;
}

function rootsOf(coefficients: Float64Array): number[] {
  const roots = new Float64Array(coefficients.length);
  return [...roots.subarray(0, bernsteinRoots(coefficients, coefficients.length - 1, roots))];
}

function graphsOf({ net, place }: Cell): Trace[] {
  const across = transposed(net);
  const cuts = [0, 1, ...rootsOf(sectionAt(across, 0)), ...rootsOf(sectionAt(across, 1))].sort((a, b) => a - b);
  function heightAt(u: number): number {
    const section = sectionAt(net, u);
    return rootsOf(section)[0] ?? (Math.abs(section[0]) < Math.abs(section[net.degreeV]) ? 0 : 1);
  }
  return cuts.slice(1).flatMap((to, i): Trace[] => {
    const from = cuts[i];
    if (from === to || rootsOf(sectionAt(net, (from + to) / 2)).length === 0) return [];
    return [(share) => place(from + (to - from) * share, heightAt(from + (to - from) * share))];
  });
}
