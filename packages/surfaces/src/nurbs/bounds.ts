// What a control net tells about its surface: where it lies, and how far it turns.
import { acos, type Box, boxDiagonal, clamp, LINEAR_RESOLUTION, TAU } from "@knotwork/math";
import type { NurbsSurface, Parameter } from "../types.ts";
import { countOf, otherParameter, strideOf } from "./net.ts";
import { halveNurbs, spanCount } from "./split.ts";

/** 30°: a piece that turns no more than this is nearly flat. */
export const GENTLE_TURN = TAU / 12;

/** The share of its diagonal by which a box may be too large. */
const BOX_SLACK = 0.005;

/** x, y, z of each control point. */
function positionsOf({ controls }: NurbsSurface): number[] {
  const positions: number[] = [];
  for (let at = 0; at < controls.length; at += 4) {
    const weight = controls[at + 3];
    positions.push(controls[at] / weight, controls[at + 1] / weight, controls[at + 2] / weight);
  }
  return positions;
}

/** About the angle by which the surface bends or twists as one parameter runs through its range. */
export function turnAlong(net: NurbsSurface, parameter: Parameter): number {
  const p = positionsOf(net);
  const across = otherParameter(parameter);
  const [step, sideStep] = [3 * strideOf(net, parameter), 3 * strideOf(net, across)];
  const length = step * (countOf(net, parameter) - 1);
  /** Of the angle between two legs. A leg of no length has no direction, and a chord of no length hides a loop. */
  function cosine(a: number, b: number, c: number, d: number, ifSecondVanishes: number): number {
    let product = 0;
    let first = 0;
    let second = 0;
    for (let k = 0; k < 3; k++) {
      const one = p[b + k] - p[a + k];
      const other = p[d + k] - p[c + k];
      product += one * other;
      first += one * one;
      second += other * other;
    }
    const vanishing = LINEAR_RESOLUTION * LINEAR_RESOLUTION;
    return first <= vanishing ? 1 : second <= vanishing ? ifSecondVanishes : product / Math.sqrt(first * second);
  }
  let bend = 1;
  let twist = 1;
  for (let j = 0, start = 0; j < countOf(net, across); j++, start += sideStep) {
    for (let at = start; at < start + length; at += step) {
      bend = Math.min(bend, cosine(at, at + step, start, start + length, -1));
      if (j > 0) twist = Math.min(twist, cosine(at + step - sideStep, at + step, start - sideStep, start, 1));
    }
  }
  // An arc's end legs leave its chord by half of its turn.
  return Math.max(2 * acos(clamp(bend, -1, 1)), acos(clamp(twist, -1, 1)));
}

/** Never too small. Pieces are halved until their nets reach little beyond the corners, which lie on the surface. */
export function nurbsBox(net: NurbsSurface): Box {
  const reached = emptyBounds();
  const covered = emptyBounds();
  let slack: number | undefined;
  // Breadth first, so that the corners of large pieces settle most small ones.
  const pieces = [net];
  for (const piece of pieces) {
    const positions = positionsOf(piece);
    const hull = boundsOf(positions);
    const row = 3 * countOf(piece, "v");
    for (const at of [0, row - 3, positions.length - row, positions.length - 3]) include(reached, positions, at);
    slack ??= Math.max(BOX_SLACK * boxDiagonal(hull), LINEAR_RESOLUTION) / 2;
    const excess = [0, 1, 2].map((k) => Math.max(reached.min[k] - hull.min[k], hull.max[k] - reached.max[k]));
    if (Math.max(...excess) > slack) {
      pieces.push(...halveNurbs(piece, coarserParameter(piece, positions)));
    } else {
      include(covered, hull.min, 0);
      include(covered, hull.max, 0);
    }
  }
  return covered;
}

type Bounds = Record<"min" | "max", [number, number, number]>;

const emptyBounds = (): Bounds => ({ min: [Infinity, Infinity, Infinity], max: [-Infinity, -Infinity, -Infinity] });

/** The box of the control points. */
export const hullBox = (net: NurbsSurface): Box => boundsOf(positionsOf(net));

function boundsOf(positions: readonly number[]): Bounds {
  const bounds = emptyBounds();
  for (let at = 0; at < positions.length; at += 3) include(bounds, positions, at);
  return bounds;
}

function include({ min, max }: Bounds, positions: readonly number[], at: number): void {
  for (let k = 0; k < 3; k++) {
    min[k] = Math.min(min[k], positions[at + k]);
    max[k] = Math.max(max[k], positions[at + k]);
  }
}

/** The parameter with more spans; for a single piece, the one along which the net strays further from its chords. */
function coarserParameter(net: NurbsSurface, positions: readonly number[]): Parameter {
  const [spansU, spansV] = [spanCount(net, "u"), spanCount(net, "v")];
  if (spansU > 1 || spansV > 1) return spansU >= spansV ? "u" : "v";
  const [countU, countV] = [countOf(net, "u"), countOf(net, "v")];
  const row = 3 * countV;
  let bulgeU = 0;
  let bulgeV = 0;
  for (let at = 0; at < positions.length; at++) {
    const [i, j] = [Math.floor(at / row), Math.floor((at % row) / 3)];
    const twice = 2 * positions[at];
    if (i > 0 && i < countU - 1) bulgeU = Math.max(bulgeU, Math.abs(positions[at - row] + positions[at + row] - twice));
    if (j > 0 && j < countV - 1) bulgeV = Math.max(bulgeV, Math.abs(positions[at - 3] + positions[at + 3] - twice));
  }
  return bulgeU >= bulgeV ? "u" : "v";
}
