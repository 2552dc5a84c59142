// Putting curves in order round a hole.
import { KnotworkError } from "@knotwork/core/errors";
import { curvePoint, reverseSegment, type Segment } from "@knotwork/curves";
import { distance, type Vec3 } from "@knotwork/math";
import { FIT_TOLERANCE } from "../fit/follow.ts";

/** Curves may themselves be fitted, so their ends meet if they are as close as two fits can be trusted to be. */
export const MEETING_GAP = 2 * FIT_TOLERANCE;

export const startOf = ({ curve, from }: Segment): Vec3 => curvePoint(curve, from);

export const endOf = ({ curve, to }: Segment): Vec3 => curvePoint(curve, to);

/** The curves head to tail, starting with the first as it runs, each with its position in the given list. */
export function ringOf(curves: readonly Segment[]): { segment: Segment; index: number }[] {
  const ring = [{ segment: curves[0], index: 0 }];
  let unused = curves.flatMap((segment, index) =>
    [segment, reverseSegment(segment)].map((it) => ({ segment: it, index })),
  );
  for (let count = 1; count <= curves.length; count++) {
    const last = ring[count - 1];
    const point = endOf(last.segment);
    unused = unused.filter(({ index }) => index !== last.index);
    const gapTo = ({ segment }: { segment: Segment }) => distance(startOf(segment), point);
    const next = (count < curves.length ? unused : [ring[0]]).reduce((best, it) =>
      gapTo(it) < gapTo(best) ? it : best,
    );
    if (!(gapTo(next) <= MEETING_GAP)) {
      const gap = `a gap of ${Number(gapTo(next).toPrecision(3))} mm after curve ${last.index}`;
      const message = `The curves must form one closed loop, but there is ${gap}. Make their ends meet.`;
      throw new KnotworkError("not-connected", message, { argument: `curves[${last.index}]`, point });
    }
    if (count < curves.length) ring.push(next);
  }
  return ring;
}
