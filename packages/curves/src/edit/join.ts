// Ordering segments into chains, and making one curve of a chain.
import { KnotworkError } from "@knotwork/core/errors";
import { BoxTree, distance, dot, growBox, LINEAR_RESOLUTION, negate, norm } from "@knotwork/math";
import { checkPositive, invalid } from "../checks.ts";
import { segmentToNurbs } from "../convert.ts";
import { curveDerivatives, curvePoint, curveTangent } from "../evaluate.ts";
import { segmentLength } from "../length.ts";
import { concatenate, controlPoint, nurbsFromControls } from "../nurbs.ts";
import { reverseSegment } from "../transform.ts";
import type { NurbsCurve, Segment } from "../types.ts";
import { elevateDegree, reparameterize } from "./refine.ts";

export interface Chain {
  /** Each starts where the one before ends. */
  readonly segments: readonly Segment[];
  readonly closed: boolean;
}

/**
 * Orders and turns segments into chains whose ends meet within `tolerance`. Each chain runs the way of its first
 * segment in the list. Where several ends meet, a chain goes on as straight as it can.
 */
export function chainSegments(segments: readonly Segment[], tolerance = LINEAR_RESOLUTION): Chain[] {
  checkPositive(tolerance, "tolerance");
  // End 2i is the start of segment i, and end 2i + 1 its finish.
  const ends = segments.flatMap(({ curve, from, to }) => [curvePoint(curve, from), curvePoint(curve, to)]);
  const outwards = segments.flatMap(({ curve, from, to }) => [
    negate(curveTangent(curve, from)),
    curveTangent(curve, to, "before"),
  ]);
  const tree = new BoxTree(ends.map((end) => ({ min: end, max: end })));
  const used = new Uint8Array(segments.length);

  /** The ends by which further segments are entered, going on from the end `exit` until it is best to close at `goal`. */
  function follow(exit: number, goal: number): { entries: number[]; closed: boolean } {
    const entries: number[] = [];
    for (let end = exit; ; end = entries[entries.length - 1] ^ 1) {
      const bend = (other: number): number => dot(outwards[end], outwards[other]);
      const near = tree
        .search(growBox({ min: ends[end], max: ends[end] }, tolerance))
        .filter((other) => (other === goal || !used[other >> 1]) && distance(ends[other], ends[end]) <= tolerance);
      if (near.length === 0) return { entries, closed: false };
      const next = near.reduce((best, other) => (bend(other) < bend(best) ? other : best));
      if (next === goal) return { entries, closed: true };
      used[next >> 1] = 1;
      entries.push(next);
    }
  }

  const chains: Chain[] = [];
  for (let i = 0; i < segments.length; i++) {
    if (used[i]) continue;
    used[i] = 1;
    const { entries, closed } = follow(2 * i + 1, 2 * i);
    const earlier = closed
      ? []
      : follow(2 * i, -1)
          .entries.map((end) => end ^ 1)
          .reverse();
    const entered = (end: number): Segment => (end & 1 ? reverseSegment(segments[end >> 1]) : segments[end >> 1]);
    chains.push({ segments: [...earlier, 2 * i, ...entries].map(entered), closed });
  }
  return chains;
}

/** A piece's speed may differ this much from 1 to match its neighbour's. Unbounded, the factors would pile up. */
const MAX_SPEED_CHANGE = 4;

/**
 * One curve of segments that form a chain, in any order and direction. Only gaps up to `tolerance` change its shape.
 * Its parameter runs from 0, at about the rate of its length.
 */
export function joinSegments(segments: readonly Segment[], tolerance = LINEAR_RESOLUTION): NurbsCurve {
  if (segments.length === 0) throw invalid("segments", "There are no curves to join.");
  const chains = chainSegments(segments, tolerance);
  if (chains.length > 1) {
    const { curve, to } = chains[0].segments[chains[0].segments.length - 1];
    const message = `The curves form ${chains.length} chains, not one. Make their ends meet, or allow a larger tolerance.`;
    throw new KnotworkError("not-connected", message, { point: curvePoint(curve, to) });
  }
  return joinChain(chains[0]);
}

/** One curve of a chain, in its order. */
export function joinChain({ segments, closed }: Chain): NurbsCurve {
  const curves = segments.map(segmentToNurbs);
  const degree = curves.reduce((highest, curve) => Math.max(highest, curve.degree), 1);
  const pieces: NurbsCurve[] = [];
  let arriving = 1;
  for (const [i, segment] of segments.entries()) {
    const length = segmentLength(segment);
    if (length === 0) continue;
    // Equal speeds at a joint keep the derivative continuous wherever the tangent is.
    const range = segment.to - segment.from;
    const speedAt = (t: number): number => norm(curveDerivatives(curves[i], t, 1)[1]) * range;
    const matched = speedAt(segment.from) / arriving;
    const width =
      i > 0 && matched > length / MAX_SPEED_CHANGE && matched < length * MAX_SPEED_CHANGE ? matched : length;
    pieces.push(reparameterize(elevateDegree(curves[i], degree), 0, width));
    arriving = speedAt(segment.to) / width;
  }
  if (pieces.length === 0) throw invalid("segments", "The curves have no length.");
  const { knots, controls } = concatenate(pieces);
  const weight = controls[controls.length - 1];
  if (closed)
    controls.set(
      controlPoint(controls, 0).map((value) => value * weight),
      controls.length - 4,
    );
  return nurbsFromControls(degree, knots, controls);
}
