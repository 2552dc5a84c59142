// Gregory's patches with three or more sides.
// Each side carries a ribbon, its points plus their cross tangents. Over a regular polygon the ribbons are blended
// with weights that are flat at every side, so the patch leaves each side along that side's own cross tangent.
import { KnotworkError } from "@knotwork/core/errors";
import { curveDerivatives, curvePoint, recognizeSegment, type Segment } from "@knotwork/curves";
import { addScaled, cos, dot, lerp, negate, normalize, reject, scale, TAU, type Vec3 } from "@knotwork/math";
import { FIT_TOLERANCE, followSurface, startingSpace } from "../fit/follow.ts";
import { nearestOnSurface } from "../nearest.ts";
import type { NurbsSurface, Surface } from "../types.ts";
import { MEETING_GAP, ringOf } from "./ring.ts";

/** One side, as functions of the share of the way along it. Each side starts where the one before it ends. */
export interface Ribbon {
  pointAt(share: number): Vec3;
  /** Points into the patch. */
  crossTangentAt(share: number): Vec3;
}

/** A side of a hole, and the surface beyond it. */
export interface HoleSide {
  readonly boundary: Segment;
  readonly neighbour: Surface;
}

/** At a corner, the next boundary may leave a neighbour's tangent plane by this sine: about 0.006°. */
const CORNER_TILT = 1e-4;

/** A corner has no single twist, so there the fit's normal errs by about the width of its first span, in radians. */
const CORNER_HALVINGS = 12;

/** At how many places a boundary is checked to lie on its neighbour. */
const CHECKS = 8;

/**
 * The point at the given `distances` from the sides of the patch's polygon, where a side is 1 from the nearest corners
 * that it doesn't touch. On a triangle they are the barycentric coordinates.
 */
export function gregoryPoint(ribbons: readonly Ribbon[], distances: readonly number[]): Vec3 {
  const count = ribbons.length;
  const nearest = Math.min(...distances);
  let sum: Vec3 = [0, 0, 0];
  let total = 0;
  for (const [i, ribbon] of ribbons.entries()) {
    // The inverse square of the distance, in units that stay finite on a side and at a corner.
    const closeness = distances[i] === nearest ? 1 : nearest / distances[i];
    const [before, after] = [distances[(i + count - 1) % count], distances[(i + 1) % count]];
    if (closeness === 0 || before + after === 0) continue;
    const share = before / (before + after);
    sum = addScaled(
      sum,
      addScaled(ribbon.pointAt(share), ribbon.crossTangentAt(share), distances[i]),
      closeness * closeness,
    );
    total += closeness * closeness;
  }
  return scale(sum, 1 / total);
}

/**
 * The patch as NURBS surfaces within `tolerance`, one for each corner. Surface i has the start of side i at (0, 0),
 * runs along that side with u and back along the one before with v, and has the patch's centre at (1, 1).
 */
export function gregorySurfaces(ribbons: readonly Ribbon[], tolerance: number = FIT_TOLERANCE): NurbsSurface[] {
  const count = ribbons.length;
  checkSideCount(count);
  // A polygon with an inradius of 1, whose side k faces the angle k · step.
  const step = TAU / count;
  const unit = 1 - cos(step * 1.5) / cos(step / 2);
  const fromCorner = (k: number) => (k === 0 || k === count - 1 ? 0 : 1 - cos(step * (k + 0.5)) / cos(step / 2));
  const fromMiddle = (k: number) => 1 - cos(step * (k % count));
  const graded = startingSpace(
    0,
    1,
    [],
    Array.from({ length: CORNER_HALVINGS }, (_, k) => 1 / (2 << k)),
  );
  return ribbons.map((_, corner) => {
    const distances = ribbons.map((_, side) => {
      const k = (side - corner + count) % count;
      return [fromCorner(k), fromMiddle(k), fromMiddle(k + 1), 1].map((distance) => distance / unit);
    });
    const pointAt = (u: number, v: number) =>
      gregoryPoint(
        ribbons,
        distances.map(([a, b, c, d]) => (1 - v) * (a + u * (b - a)) + v * (c + u * (d - c))),
      );
    return followSurface(pointAt, { u: graded, v: graded }, tolerance);
  });
}

/**
 * Fills a hole with a Gregory patch that is tangent to every neighbour: see `gregorySurfaces`.
 * The sides may come in any order and direction. Neighbours must be tangent to each other at the hole's corners.
 */
export function fillHole(sides: readonly HoleSide[], tolerance: number = FIT_TOLERANCE): NurbsSurface[] {
  checkSideCount(sides.length);
  const ring = ringOf(sides.map(({ boundary }) => recognizeSegment(boundary)));
  const pace = ({ curve, from, to }: Segment, t: number) => scale(curveDerivatives(curve, t, 1)[1], to - from);
  const ribbons = ring.map(({ segment, index }, i): Ribbon => {
    const [before, after] = [i + ring.length - 1, i + 1].map((k) => ring[k % ring.length].segment);
    // Starting and ending with the adjoining sides' own derivatives makes the ribbons agree at the corners.
    const ends = [negate(pace(before, before.to)), pace(after, after.from)];
    const pointAt = (share: number) => curvePoint(segment.curve, segment.from + share * (segment.to - segment.from));
    const footAt = (share: number) => nearestOnSurface(sides[index].neighbour, pointAt(share));
    const place = (share: number) => ({ argument: `curves[${index}]`, point: pointAt(share) });
    for (let k = 0; k <= CHECKS; k++) {
      if (footAt(k / CHECKS).distance <= MEETING_GAP) continue;
      throw new KnotworkError("not-connected", `Curve ${index} must lie on its neighbour.`, place(k / CHECKS));
    }
    for (const [share, leaving] of ends.entries()) {
      if (Math.abs(dot(normalize(leaving), footAt(share).normal)) <= CORNER_TILT) continue;
      const message = `The neighbours meet at an angle at an end of curve ${index}, so no smooth patch touches both.`;
      throw new KnotworkError("creased-surface", `${message} Round that edge first.`, place(share));
    }
    return { pointAt, crossTangentAt: (share) => reject(lerp(ends[0], ends[1], share), footAt(share).normal) };
  });
  return gregorySurfaces(ribbons, tolerance);
}

function checkSideCount(count: number): void {
  if (count >= 3) return;
  const message = `A Gregory patch needs at least three sides, not ${count}.`;
  throw new KnotworkError("invalid-argument", message, { argument: "curves" });
}
