// Cutting a NURBS surface along its iso-lines. The pieces keep their parameters.
import { findSpan } from "@knotwork/curves/basis";
import { clamp, wrap } from "@knotwork/math";
import type { NurbsSurface, Parameter, ParameterBox } from "../types.ts";
import { along, countOf, degreeOf, knotsOf, otherParameter, strideOf } from "./net.ts";

/** A cut this close to a knot, as a share of the parameters' size, is that knot but for rounding. */
const SAME_KNOT = 1e-14;

/** The part from `t` on. Before the start of the domain, the first span is extended. */
export function netAfter(net: NurbsSurface, parameter: Parameter, t: number): NurbsSurface {
  const [knots, degree] = [knotsOf(net, parameter), degreeOf(net, parameter)];
  const first = findSpan(degree, knots, t) - degree;
  const piece = slice(net, parameter, first, countOf(net, parameter));
  for (let round = 1; round <= degree; round++) {
    for (let i = 0; i + round <= degree; i++) {
      const [low, high] = [knots[first + i + round], knots[first + i + degree + 1]];
      blendRows(piece, parameter, i, i + 1, (t - low) / (high - low));
    }
  }
  knotsOf(piece, parameter).fill(t, 0, degree + 1);
  return piece;
}

/** The part up to `t`. Beyond the end of the domain, the last span is extended. */
export function netBefore(net: NurbsSurface, parameter: Parameter, t: number): NurbsSurface {
  const [knots, degree] = [knotsOf(net, parameter), degreeOf(net, parameter)];
  let last = findSpan(degree, knots, t);
  while (last > degree && knots[last] >= t) last--;
  const piece = slice(net, parameter, 0, last + 1);
  for (let round = 1; round <= degree; round++) {
    for (let i = last; i - round >= last - degree; i--) {
      const [low, high] = [knots[i], knots[i + degree + 1 - round]];
      blendRows(piece, parameter, i, i - 1, (high - t) / (high - low));
    }
  }
  knotsOf(piece, parameter).fill(t, last + 1);
  return piece;
}

/** A copy of the rows from `first` up to but not including `end`, with their knots. */
function slice(net: NurbsSurface, parameter: Parameter, first: number, end: number): NurbsSurface {
  const knots = knotsOf(net, parameter).slice(first, end + degreeOf(net, parameter) + 1);
  const [countU, countV] = [countOf(net, "u"), countOf(net, "v")];
  if (parameter === "u") {
    return {
      ...net,
      knotsU: knots,
      controls: net.controls.slice(4 * first * countV, 4 * end * countV),
      closedU: false,
    };
  }
  const width = 4 * (end - first);
  const controls = new Float64Array(countU * width);
  for (let i = 0; i < countU; i++) {
    for (let k = 0, at = 4 * (i * countV + first); k < width; k++) controls[i * width + k] = net.controls[at + k];
  }
  return { ...net, knotsV: knots, controls, closedV: false };
}

/** Moves one row of control points a share of the way to another. */
function blendRows(net: NurbsSurface, parameter: Parameter, row: number, towards: number, share: number): void {
  if (share === 0) return;
  const { controls } = net;
  const across = otherParameter(parameter);
  const [stride, step, count] = [4 * strideOf(net, parameter), 4 * strideOf(net, across), countOf(net, across)];
  const offset = (towards - row) * stride;
  for (let j = 0, at = row * stride; j < count; j++, at += step) {
    for (let k = at; k < at + 4; k++) controls[k] += share * (controls[k + offset] - controls[k]);
  }
}

/** 1 for a single polynomial piece; otherwise more, though repeated knots count as spans. */
export const spanCount = (net: NurbsSurface, parameter: Parameter): number =>
  countOf(net, parameter) - degreeOf(net, parameter);

/** Cuts at the middle knot, or in the middle of a single span. */
export function halveNurbs(net: NurbsSurface, parameter: Parameter): [NurbsSurface, NurbsSurface] {
  const knots = knotsOf(net, parameter);
  const t = spanCount(net, parameter) > 1 ? knots[knots.length >> 1] : (knots[0] + knots[knots.length - 1]) / 2;
  return [netBefore(net, parameter, t), netAfter(net, parameter, t)];
}

/** The part inside `box`, which may reach across a seam. What lies beyond an open border is left out. */
export function trimNurbs(net: NurbsSurface, box: ParameterBox): NurbsSurface {
  return trimAlong(trimAlong(net, "u", box.uFrom, box.uTo), "v", box.vFrom, box.vTo);
}

function trimAlong(net: NurbsSurface, parameter: Parameter, from: number, to: number): NurbsSurface {
  const knots = knotsOf(net, parameter);
  const [start, end] = [knots[0], knots[knots.length - 1]];
  const slack = SAME_KNOT * Math.max(Math.abs(start), Math.abs(end), end - start);
  if (!(parameter === "u" ? net.closedU : net.closedV) || (from >= start - slack && to <= end + slack)) {
    return between(net, parameter, from, to, slack);
  }
  const period = end - start;
  const low = wrap(from + slack, start, period) - slack;
  const high = low + Math.min(to - from, period);
  return along(net, parameter, (turned) => {
    const piece = between(high > end + slack ? twoLaps(turned) : turned, "u", low, high, slack);
    const knotsU = piece.knotsU.map((knot) => knot + (from - low));
    return { ...piece, knotsU, closedU: to - from >= period - slack };
  });
}

function between(net: NurbsSurface, parameter: Parameter, from: number, to: number, slack: number): NurbsSurface {
  const [knots, degree] = [knotsOf(net, parameter), degreeOf(net, parameter)];
  const [start, end] = [knots[0], knots[knots.length - 1]];
  function snapped(t: number): number {
    const span = findSpan(degree, knots, t);
    return t - knots[span] <= slack ? knots[span] : knots[span + 1] - t <= slack ? knots[span + 1] : t;
  }
  // A range of no width becomes the narrowest that is still a span.
  const low = Math.min(snapped(from), end - slack);
  const high = clamp(snapped(to), low + slack, end);
  const rest = low > start ? netAfter(net, parameter, low) : net;
  return high < end ? netBefore(rest, parameter, high) : rest;
}

/** A surface that is closed in u, run through twice. */
function twoLaps(net: NurbsSurface): NurbsSurface {
  const { knotsU, degreeU, controls } = net;
  const rowLength = 4 * countOf(net, "v");
  const period = knotsU[knotsU.length - 1] - knotsU[0];
  const ratio = controls[controls.length - rowLength + 3] / controls[3];
  const doubled = new Float64Array(2 * controls.length - rowLength);
  doubled.set(controls);
  for (let k = rowLength; k < controls.length; k++) doubled[controls.length - rowLength + k] = ratio * controls[k];
  const knots = [...knotsU.subarray(0, -1), ...knotsU.subarray(degreeU + 1).map((knot) => knot + period)];
  return { ...net, knotsU: Float64Array.from(knots), controls: doubled };
}
