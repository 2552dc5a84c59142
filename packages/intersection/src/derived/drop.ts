// A curve's image on a patch, along the patch's normals.
import {
  approximateCurve,
  curveBreaks,
  curvePoint,
  recognizeSegment,
  type Segment,
  segmentBox,
  splitAtCorners,
  wholeCurve,
} from "@knotwork/curves";
import { boxDiagonal, distance, LINEAR_RESOLUTION, norm, reject, sub, type Vec3 } from "@knotwork/math";
import { nearestOnSurface, type Patch, patchBox, surfaceBreaks } from "@knotwork/surfaces";
import { requireFinite, requireTolerance } from "../input.ts";
import { gapToPatch } from "./project.ts";

interface Sample {
  readonly t: number;
  /** Undefined where the nearest point of the surface isn't straight below, or isn't in the patch. */
  readonly foot: Vec3 | undefined;
}

const SAMPLES_PER_PIECE = 8;

/** Bounds the samples of a piece that is far longer than the patch. */
const MAX_SAMPLES_PER_PIECE = 4096;

/**
 * The nearest points of the patch's surface to the segment's points, within `tolerance`, where they lie in the patch.
 * The image parts where the nearest point jumps. Stretches are found by sampling, several times to each span of the
 * curve and of the patch, so one that only clips a corner of the patch may be missed.
 */
export function projectCurveNormally(segment: Segment, patch: Patch, tolerance = LINEAR_RESOLUTION): Segment[] {
  requireFinite(segment);
  requireTolerance(tolerance);
  const { surface, box } = patch;
  const footOf = (t: number): Vec3 => nearestOnSurface(surface, curvePoint(segment.curve, t)).point;
  function sampleAt(t: number): Sample {
    const point = curvePoint(segment.curve, t);
    const foot = nearestOnSurface(surface, point);
    const astray = Math.max(norm(reject(sub(point, foot.point), foot.normal)), gapToPatch(patch, foot.point));
    return { t, foot: astray <= LINEAR_RESOLUTION / 10 ? foot.point : undefined };
  }
  const spans = Math.max(
    surfaceBreaks(surface, "u", box.uFrom, box.uTo).length,
    surfaceBreaks(surface, "v", box.vFrom, box.vTo).length,
  );
  const stride = boxDiagonal(patchBox(surface, box)) / (spans * SAMPLES_PER_PIECE);
  return splitAtCorners(segment)
    .flatMap((piece) => unbrokenStretches(piece, sampleAt, stride))
    .map((stretch) => approximateCurve(footOf, curveBreaks(stretch), { tolerance, degree: 5, smoothness: 1 }))
    .map((curve) => recognizeSegment(wholeCurve(curve)))
    .filter((image) => boxDiagonal(segmentBox(image)) > tolerance);
}

function unbrokenStretches(segment: Segment, sampleAt: (t: number) => Sample, stride: number): Segment[] {
  const { curve } = segment;
  const stretches: Segment[] = [];
  let last = sampleAt(segment.from);
  let start = last.t;
  function closeAt({ t, foot }: Sample): void {
    if (foot && t > start) stretches.push({ curve, from: start, to: t });
  }
  for (const to of curveBreaks(segment).slice(1)) {
    const from = last.t;
    const strides = Math.ceil(distance(curvePoint(curve, from), curvePoint(curve, to)) / stride);
    const count = Math.min(MAX_SAMPLES_PER_PIECE, Math.max(SAMPLES_PER_PIECE, strides));
    for (let i = 1; i <= count; i++) {
      const next = sampleAt(i === count ? to : from + ((to - from) * i) / count);
      for (let gap = breakBetween(last, next, sampleAt); gap; gap = breakBetween(gap[1], next, sampleAt)) {
        closeAt(gap[0]);
        start = gap[1].t;
      }
      last = next;
    }
  }
  closeAt(last);
  return stretches;
}

/** One halving for each bit of a parameter. */
const MAX_HALVINGS = 52;

/** The samples on each side of a place where the foot jumps, appears or disappears. */
function breakBetween(first: Sample, last: Sample, sampleAt: (t: number) => Sample): [Sample, Sample] | undefined {
  const stepOf = (a: Sample, b: Sample): number =>
    a.foot && b.foot ? distance(a.foot, b.foot) : a.foot || b.foot ? Infinity : 0;
  let [low, high] = [first, last];
  for (let halving = 0; halving < MAX_HALVINGS; halving++) {
    const step = stepOf(low, high);
    if (step <= LINEAR_RESOLUTION) return undefined;
    const middle = sampleAt((low.t + high.t) / 2);
    if (middle.t === low.t || middle.t === high.t) break;
    const [before, after] = [stepOf(low, middle), stepOf(middle, high)];
    // A smooth foot shares its step between the halves; a jump stays whole in one.
    if (Math.max(before, after) < 0.6 * step) return undefined;
    [low, high] = before >= after ? [low, middle] : [middle, high];
  }
  return [low, high];
}
