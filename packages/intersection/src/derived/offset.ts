// Planar offsets: the points at a given distance from a curve, on one side of it.
import { KnotworkError } from "@knotwork/core/errors";
import {
  type Chain,
  chainSegments,
  circle,
  curvePoint,
  nearestOnCurve,
  reverseSegment,
  type Segment,
  segmentBox,
  segmentLength,
  wholeCurve,
} from "@knotwork/curves";
import {
  type Box,
  BoxTree,
  distanceToBox,
  frameOf,
  growBox,
  LINEAR_RESOLUTION,
  uniteBoxes,
  type Vec3,
} from "@knotwork/math";
import { requireFinite } from "../input.ts";
import { cutApart, linksOf, traceRuns, withoutSpurs } from "./offset-network.ts";
import { encloses, inOnePlane, runsAnticlockwise } from "./planar.ts";
import { rawOffset, smoothPieces, TOUCH } from "./raw-offset.ts";

/**
 * The offset of curves in one plane, with gaps at corners rounded, and loops and cusps removed. It may fall into
 * several chains, or vanish. Lines and arcs stay exact, and the rest is right to the linear resolution.
 *
 * A positive `distance` moves a closed curve outwards, and a hole inside it inwards. It moves an open curve to its
 * right, seen from the side that `normal` points to: by default from +z, or else −y or +x.
 */
export function offsetCurves(curves: readonly Segment[], distance: number, normal?: Vec3): Chain[] {
  for (const segment of curves) requireFinite(segment);
  if (!Number.isFinite(distance)) {
    throw new KnotworkError("invalid-argument", `The distance must be a finite number, not ${distance}.`, {
      argument: "distance",
    });
  }
  if (curves.length === 0) return [];
  const plane = inOnePlane(curves, normal);
  const reach = Math.abs(distance);
  if (reach <= LINEAR_RESOLUTION) return chainSegments(plane.segments);
  const chains = chainSegments(plane.segments).flatMap(({ segments, closed }) => {
    const pieces = segments
      .flatMap((segment) => smoothPieces(segment, reach))
      .filter((piece) => segmentLength(piece) > TOUCH);
    return pieces.length > 0 ? [{ segments: pieces, closed }] : [];
  });
  const goesLeft = outwardsIsRight(chains, plane.normal).map((isRight) => isRight !== distance > 0);
  const turned = chains.map((chain, i) => (goesLeft[i] ? reversed(chain) : chain));
  const raw = turned.flatMap((chain, i) =>
    rawOffset(chain, plane.normal, reach).map((segment) => ({ segment, isReversed: goesLeft[i] })),
  );
  const cutters = turned.flatMap((chain) => [
    ...rawOffset(reversed(chain), plane.normal, reach),
    ...endCaps(chain, plane.normal, reach),
  ]);
  const clear = cutApart(
    raw.map(({ segment }) => segment),
    cutters,
  ).filter(
    clearOf(
      chains.flatMap(({ segments }) => segments),
      reach,
    ),
  );
  // Past a crossing at a small angle, a piece comes nearer to the curve only by 2 · length² / reach.
  const links = withoutSpurs(linksOf(clear), Math.sqrt(4 * reach * LINEAR_RESOLUTION));
  const allClosed = chains.every(({ closed }) => closed);
  return traceRuns(links).map((run) => {
    const last = run[run.length - 1];
    const offset = {
      segments: run.map(({ curve, from, to }) => ({ curve, from, to })),
      closed: run[0].start === last.end,
    };
    if (!offset.closed && allClosed && !endsOnAny(cutters, curvePoint(last.curve, last.to))) {
      const message = "The offset doesn't close where its parts only just touch. Change the distance a little.";
      throw new KnotworkError("offset-failed", message, {
        argument: "distance",
        point: curvePoint(last.curve, last.to),
      });
    }
    return raw[last.piece].isReversed ? reversed(offset) : offset;
  });
}

const reversed = ({ segments, closed }: Chain): Chain => ({ segments: segments.map(reverseSegment).reverse(), closed });

const endsOnAny = (cutters: readonly Segment[], end: Vec3): boolean =>
  cutters.some((cutter) => nearestOnCurve(cutter, end).distance <= LINEAR_RESOLUTION);

/** Loops inside loops are holes and islands by turns. */
function outwardsIsRight(chains: readonly Chain[], normal: Vec3): boolean[] {
  const boxes = chains.map(({ segments }) => growBox(uniteBoxes(segments.map(segmentBox)), LINEAR_RESOLUTION));
  const tree = new BoxTree(boxes);
  const holds = (outer: Box, { min, max }: Box): boolean =>
    Math.max(distanceToBox(outer, min), distanceToBox(outer, max)) <= LINEAR_RESOLUTION;
  return chains.map((chain, i) => {
    if (!chain.closed) return true;
    const { curve, from, to } = chain.segments[0];
    const point = curvePoint(curve, (from + to) / 2);
    const around = tree
      .search(boxes[i])
      .filter((j) => j !== i && chains[j].closed && holds(boxes[j], boxes[i]) && encloses(chains[j], point, normal));
    return runsAnticlockwise(chain, normal) === (around.length % 2 === 0);
  });
}

function endCaps({ segments, closed }: Chain, normal: Vec3, reach: number): Segment[] {
  if (closed) return [];
  const [first, last] = [segments[0], segments[segments.length - 1]];
  const ends = [curvePoint(first.curve, first.from), curvePoint(last.curve, last.to)];
  return ends.map((end) => wholeCurve(circle(frameOf(end, normal), reach)));
}

/** Tests whether a stretch keeps its distance from all of `sources`. Its ends show even a shallow intrusion. */
function clearOf(sources: readonly Segment[], reach: number): (stretch: Segment) => boolean {
  const tree = new BoxTree(sources.map(segmentBox));
  const isClear = (point: Vec3): boolean =>
    tree
      .search(growBox({ min: point, max: point }, reach))
      .every((i) => nearestOnCurve(sources[i], point).distance >= reach - 2 * TOUCH);
  return ({ curve, from, to }) =>
    [0.5, 0, 1, 0.25, 0.75].every((share) => isClear(curvePoint(curve, from + (to - from) * share)));
}
