// Finds the triangles of bare points: over a plane where they are heights above one, and otherwise in space.
import { isKnotworkError, KnotworkError, type Progress } from "@knotwork/core/errors";
import { dot, type Frame, frameOf, negate, normalize, sub, toLocal, type Vec3 } from "@knotwork/math";
import Delaunator from "delaunator";
import { orient } from "../fit/orient.ts";
import { areaVector, type Cloud, invalid, pointOf } from "../fit/scan.ts";
import { loopsOf, pairEdges, regionsOf } from "../surface/half-edges.ts";
import { describePoint } from "../surface/surface.ts";
import { peel } from "./peel.ts";
import { spreadOf } from "./spread.ts";
import { weave } from "./weave.ts";

export interface Triangulation {
  readonly triangles: Uint32Array;
  /** Positive for a triangle that faces up, or outwards. */
  vote(triangle: number): number;
  /** The axis of the heights, if they are heights. */
  readonly up: Vec3 | undefined;
}

/** The cosine of 60°. Seen from above, steeper triangles would be poorly shaped, or come from two layers. */
const GENTLE = 0.5;

/** With no more than this share of steep triangles, heights are still better than a weave with holes in it. */
const STEEP_SHARE = 0.25;

/** Points lie on a line when their squared width is this share of their length, which is rounding. */
const NO_WIDTH = 1e-14;

/** So few points may surround their centre too coarsely for their neighbours to tell a tangent plane. */
const FEW_POINTS = 100;

/** Uses every point, or throws `too-sparse` at one that it can't place. */
export function triangulate({ points, normals }: Cloud, maxEdge?: number, progress?: Progress): Triangulation {
  if (maxEdge !== undefined && !(maxEdge > 0))
    throw invalid("maxEdge", `maxEdge must be above 0, but it is ${maxEdge}.`);
  const count = points.length / 3;
  const { centre, normal, sizes } = spreadOf(
    points,
    Array.from({ length: count }, (_, index) => index),
  );
  if (sizes[1] <= NO_WIDTH * sizes[2])
    throw invalid("points", "The points lie on one line. A surface needs some beside it.");
  const up = Math.max(...normal) < -Math.min(...normal) ? negate(normal) : normal;
  const flat = peel(points, overPlane(points, frameOf(centre, up)), maxEdge);
  const heights = { triangles: flat, vote: (triangle: number) => dot(areaVector(points, flat, triangle), up), up };
  let steep = firstUnused(flat, count) < 0 ? 0 : Infinity;
  for (let triangle = 0; 3 * triangle < flat.length; triangle++) {
    if (Math.abs(dot(normalize(areaVector(points, flat, triangle)), up)) < GENTLE) steep++;
  }
  if (steep === 0) return heights;

  const outwards = (index: number): Vec3 => sub(pointOf(points, index), centre);
  const woven = (normalAt: (index: number) => Vec3 | undefined) =>
    judge(points, peel(points, weave(points, normalAt, progress), maxEdge));
  let best = woven((index) => normals && pointOf(normals, index));
  if (best.flaws > 1 && 3 * steep <= STEEP_SHARE * flat.length) return heights;
  if (best.flaws > 2 && count <= FEW_POINTS) {
    const round = woven((index) => (outwards(index).some((part) => part !== 0) ? outwards(index) : up));
    if (round.flaws === 0) best = round;
  }
  const { triangles, stray } = best;
  if (stray) {
    const advice =
      maxEdge === undefined
        ? "Remove it if it is stray, set minSpacing above the noise, scan more densely there, or give the triangles."
        : "Raise maxEdge, or remove it.";
    throw new KnotworkError(
      "too-sparse",
      `The point near ${describePoint(stray)} fits into no surface with its neighbours. ${advice}`,
      { argument: "points", point: stray },
    );
  }
  return {
    triangles,
    vote: (triangle) => dot(areaVector(points, triangles, triangle), outwards(triangles[3 * triangle])),
    up: undefined,
  };
}

function overPlane(points: Float64Array, frame: Frame): Uint32Array {
  const places = new Float64Array((2 * points.length) / 3);
  for (let index = 0; 2 * index < places.length; index++) {
    const [x, y] = toLocal(frame, pointOf(points, index));
    places[2 * index] = x;
    places[2 * index + 1] = y;
  }
  return new Delaunator(places).triangles;
}

function firstUnused(triangles: Uint32Array, count: number): number {
  const isUsed = new Uint8Array(count);
  for (const index of triangles) isUsed[index] = 1;
  return isUsed.indexOf(0);
}

/** Counts a weave's borders and extra pieces, and finds a place at which it is unusable. */
function judge(points: Float64Array, woven: Uint32Array): { triangles: Uint32Array; flaws: number; stray?: Vec3 } {
  const unused = firstUnused(woven, points.length / 3);
  if (unused >= 0) return { triangles: woven, flaws: Infinity, stray: pointOf(points, unused) };
  try {
    const triangles = orient(points, woven, () => 1);
    const twins = pairEdges(triangles, points.length / 3);
    return { triangles, flaws: loopsOf(twins).length + regionsOf(twins).count - 1 };
  } catch (error) {
    if (!isKnotworkError(error)) throw error;
    return { triangles: woven, flaws: Infinity, stray: error.place?.point };
  }
}
