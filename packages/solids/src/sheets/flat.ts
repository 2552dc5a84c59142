import { KnotworkError } from "@knotwork/core/errors";
import { chainSegments, curveBreaks, curvePoint, type Segment } from "@knotwork/curves";
import { add, cross, dot, frameOf, LINEAR_RESOLUTION, norm, sub, type Vec3 } from "@knotwork/math";
import { plane } from "@knotwork/surfaces";
import { makeFace, reverseCoedges, type SheetBody, sheetFromFaces, wireFromSegments } from "@knotwork/topology";
import { findFaults } from "@knotwork/trimming";
import { describePoint } from "../sound.ts";

const SAMPLES_PER_SPAN = 4;

/**
 * The flat sheet inside closed curves of one plane, such as the cap that a tube needs before it is sewn.
 * The largest loop runs anticlockwise round its front, and the others are holes.
 */
export function flatSheet(segments: readonly Segment[], name = "flat"): SheetBody {
  const loops = chainSegments(segments).map(({ segments: chain, closed }) => {
    const points = chain.flatMap(samplesOf);
    if (!closed) throw refusal(`The curves stay open at ${describePoint(points[0])}. Close them.`, points[0]);
    return { chain, points, area: areaOf(points) };
  });
  const [outer] = loops.sort((a, b) => norm(b.area) - norm(a.area));
  if (!outer || norm(outer.area) <= LINEAR_RESOLUTION) throw refusal("The curves enclose no area.");
  const frame = frameOf(outer.points[0], outer.area);
  const stray = loops
    .flatMap(({ points }) => points)
    .find((point) => Math.abs(dot(sub(point, frame.origin), frame.z)) > LINEAR_RESOLUTION);
  if (stray) throw refusal("The curves don't lie in one plane. Span them with surface.coons or surface.fill.", stray);
  const borders = loops.map((loop) => {
    const coedges = wireFromSegments(loop.chain, name).edges.map((edge) => ({ edge, forward: true }));
    return loop !== outer && dot(loop.area, frame.z) > 0 ? reverseCoedges(coedges) : coedges;
  });
  const sheet = sheetFromFaces([makeFace(plane(frame), borders, false, name)]);
  const [fault] = findFaults(sheet);
  if (fault) throw refusal("The curves cross, or a hole lies outside the largest loop. Give one outline.", fault.point);
  return sheet;
}

const refusal = (message: string, point?: Vec3): KnotworkError =>
  new KnotworkError("bad-outline", message, { argument: "curves", point });

function samplesOf(segment: Segment): Vec3[] {
  const breaks = curveBreaks(segment);
  return breaks
    .slice(1)
    .flatMap((high, span) =>
      Array.from({ length: SAMPLES_PER_SPAN }, (_, step) =>
        curvePoint(segment.curve, breaks[span] + ((high - breaks[span]) * step) / SAMPLES_PER_SPAN),
      ),
    );
}

/** Twice the polygon's vector area. */
const areaOf = (points: readonly Vec3[]): Vec3 =>
  points.reduce<Vec3>(
    (sum, point, i) => add(sum, cross(sub(point, points[0]), sub(points[(i + 1) % points.length], points[0]))),
    [0, 0, 0],
  );
