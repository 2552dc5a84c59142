// Arc length, and the parameter at a length.
import { bracketedRoot, clamp, integrate, memo } from "@knotwork/math";
import { lastAtMost } from "./basis/functions.ts";
import { curveBreaks } from "./breaks.ts";
import { evaluateCurve } from "./evaluate.ts";
import type { Curve, Segment } from "./types.ts";

/** Halves that agree with the whole to this share are themselves right to rounding. */
const AGREEMENT = 1e-12;

const jet = /* @__PURE__ */ new Float64Array(6);

function smoothLength(curve: Curve, from: number, to: number): number {
  function speed(t: number): number {
    evaluateCurve(curve, t, 1, jet);
    return Math.sqrt(jet[3] * jet[3] + jet[4] * jet[4] + jet[5] * jet[5]);
  }
  return integrate(speed, from, to, AGREEMENT * speed((from + to) / 2) * (to - from));
}

const lengthTable = /* @__PURE__ */ memo((segment: Segment) => {
  const breaks = curveBreaks(segment);
  const lengths = new Float64Array(breaks.length);
  for (let i = 1; i < breaks.length; i++) {
    lengths[i] = lengths[i - 1] + smoothLength(segment.curve, breaks[i - 1], breaks[i]);
  }
  return { breaks, lengths };
});

export function segmentLength(segment: Segment): number {
  const { curve, from, to } = segment;
  if (curve.kind === "line") return to - from;
  if (curve.kind === "circle") return curve.radius * (to - from);
  const { lengths } = lengthTable(segment);
  return lengths[lengths.length - 1];
}

/** The parameter at `length` along the segment from its start; the nearer end for a length that it doesn't reach. */
export function parameterAtLength(segment: Segment, length: number): number {
  const { curve, from, to } = segment;
  if (curve.kind === "line") return clamp(from + length, from, to);
  if (curve.kind === "circle") return clamp(from + length / curve.radius, from, to);
  const { breaks, lengths } = lengthTable(segment);
  if (length <= 0) return from;
  if (length >= lengths[lengths.length - 1]) return to;
  const i = lastAtMost(lengths, length, 0, lengths.length - 2);
  const excess = (t: number): number => lengths[i] - length + smoothLength(curve, breaks[i], t);
  return bracketedRoot(excess, breaks[i], breaks[i + 1], lengths[i] - length, lengths[i + 1] - length);
}

/** The length from the segment's start to its parameter `t`. */
export function lengthAtParameter(segment: Segment, t: number): number {
  const { curve } = segment;
  if (curve.kind === "line" || curve.kind === "circle") return segmentLength({ ...segment, to: t });
  const { breaks, lengths } = lengthTable(segment);
  const i = lastAtMost(breaks, t, 0, breaks.length - 1);
  return lengths[i] + smoothLength(curve, breaks[i], t);
}
