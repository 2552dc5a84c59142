// The curves that `offset` constraints add to a drawing. They follow their originals, and nothing else moves them.
import { isKnotworkError, KnotworkError } from "@knotwork/core/errors";
import { chainSegments, curvePoint, nearestOnCurve, type Segment } from "@knotwork/curves";
import { offsetCurves } from "@knotwork/intersection";
import { cross, groupBy, LINEAR_RESOLUTION } from "@knotwork/math";
import type { Constraint, Drawing } from "./constraints.ts";
import type { Entity, NamedSegment } from "./entities.ts";
import { joinEntities } from "./join.ts";
import { entityOfSegment } from "./projection.ts";

/**
 * What the offset constraint `id` adds: `ID/NAME` beside the entity NAME, and `ID/A+B` round the corner between two.
 * Throws `bad-constraint` where there is no such offset.
 */
export function offsetEntities(
  entities: Drawing["entities"],
  id: string,
  { of, value = 0, reversed }: Constraint,
): Record<string, Entity> {
  const refusal = (reason: string): KnotworkError =>
    new KnotworkError("bad-constraint", `The offset "${id}" ${reason}`, { argument: `constraints.${id}` });
  const missing = of.find((name) => !Object.hasOwn(entities, name) || entities[name].follows !== undefined);
  if (missing !== undefined) throw refusal(`names "${missing}", which isn't drawn in the sketch. Remove the offset.`);
  if (of.length === 0 || value <= LINEAR_RESOLUTION) throw refusal("needs curves, and a distance above zero.");
  const originals = joinEntities([...new Set(of)].map((name) => [name, entities[name]]));
  const curves = originals.map(({ segment }) => segment);
  const [outline, apart] = chainSegments(curves);
  if (apart) throw refusal("runs beside curves that no longer join. Join them, or remove it.");
  // For `offsetCurves` a closed outline has an outside, and no right.
  const rightwards = outline.closed && !isAnticlockwise(outline.segments) ? -value : value;
  let segments: Segment[];
  try {
    segments = offsetCurves(curves, reversed ? -rightwards : rightwards, [0, 0, 1]).flatMap((chain) => chain.segments);
  } catch (error) {
    throw isKnotworkError(error) ? refusal(`can't be made. ${error.message}`) : error;
  }
  if (segments.length === 0) throw refusal("leaves nothing of the outline. Try a smaller distance.");
  const named = [...groupBy(segments, (segment) => besideWhat(segment, originals))].flatMap(([name, pieces]) =>
    pieces.map((piece, at) => [
      pieces.length === 1 ? `${id}/${name}` : `${id}/${name}/${at + 1}of${pieces.length}`,
      { ...entityOfSegment(piece), follows: id },
    ]),
  );
  return Object.fromEntries(named);
}

const CHORDS = 32;

function isAnticlockwise(segments: readonly Segment[]): boolean {
  const points = segments.flatMap(({ curve, from, to }) =>
    Array.from({ length: CHORDS }, (_, step) => curvePoint(curve, from + ((to - from) * step) / CHORDS)),
  );
  return points.reduce((area, point, at) => area + cross(point, points[(at + 1) % points.length])[2], 0) > 0;
}

/** Not the middle of a piece, which in a symmetric shape may be as near to a second original. */
const PROBE = 0.43;

function besideWhat({ curve, from, to }: Segment, originals: readonly NamedSegment[]): string {
  const point = curvePoint(curve, from + PROBE * (to - from));
  const distances = originals.map(({ segment }) => nearestOnCurve(segment, point).distance);
  const least = distances.reduce((a, b) => Math.min(a, b));
  const nearest = originals.filter((_, at) => distances[at] <= least + LINEAR_RESOLUTION);
  return nearest
    .map(({ id }) => id)
    .sort()
    .join("+");
}
