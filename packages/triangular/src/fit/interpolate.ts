// The G1 surface through scattered points.
import { KnotworkError, type Progress } from "@knotwork/core/errors";
import { add, addScaled, dot, negate, normalize, type Vec3, vectorAt } from "@knotwork/math";
import { netSize } from "../patch/net.ts";
import { nextEdge, pairEdges } from "../surface/half-edges.ts";
import { describePoint, type TriangularSurface, wholeCorners } from "../surface/surface.ts";
import { triangulate } from "../triangulate/triangulate.ts";
import { DEGREE, writeNets } from "./nets.ts";
import { Fans } from "./normals.ts";
import { orient } from "./orient.ts";
import { PointTree } from "./point-tree.ts";
import { knotsOf, type Network, PROGRESS_STEP, writeRound } from "./round.ts";
import { areaVector, type Cloud, cleanScan, pointOf, type Scan } from "./scan.ts";

export interface InterpolationOptions {
  /** Where the triangles are found from the points: gaps wider than this (mm) stay open. */
  readonly maxEdge?: number;
  /** Of points closer together than this (mm), one is kept. Set it above a scan's noise. */
  readonly minSpacing?: number;
  readonly progress?: Progress;
}

/** Heights over a plane are preferred while every normal keeps this cosine to its axis, and a last resort down to the second. */
const [GENTLE, STEEP] = [0.5, 0.1];

const NO_AXIS = -2;

/**
 * A surface of three quartic patches for each triangle, which passes through every point with its normal, and is G1
 * across every edge. Throws `folded-surface`, with the place, where the triangles allow no such surface.
 */
export function interpolateTriangular(
  scan: Scan,
  { maxEdge, minSpacing, progress }: InterpolationOptions = {},
): TriangularSurface {
  const cloud = cleanScan(scan, minSpacing);
  const { points } = cloud;
  const found = cloud.triangles
    ? { triangles: cloud.triangles, vote: () => 1, up: undefined }
    : triangulate(cloud, maxEdge, progress);
  const triangles = inSpatialOrder(
    points,
    orient(points, found.triangles, voteOfNormals(cloud, found.triangles) ?? found.vote),
  );
  const fans = new Fans(points, triangles);
  const normals = new Float64Array(points.length);
  for (let vertex = 0; 3 * vertex < points.length; vertex++) {
    if (vertex % PROGRESS_STEP === 0) progress?.(0.3 + (0.9 * vertex) / points.length);
    const estimate = fans.estimate(vertex);
    const given = cloud.normals ? pointOf(cloud.normals, vertex) : estimate;
    // Scanners' normals often point to either side.
    normals.set(dot(given, estimate) < 0 ? negate(given) : given, 3 * vertex);
  }
  const network = { points, triangles, normals };
  const nets = new Float64Array(triangles.length * netSize(DEGREE));
  const { up, cosine } = bestAxis(network, found.up);
  const fold = cosine >= GENTLE ? undefined : writeRound(network, fans, !cloud.normals, nets, progress);
  if (fold && (cloud.normals ? cosine < STEEP : cosine === NO_AXIS)) {
    const advice = cloud.normals
      ? "Check the normals there, or leave them out."
      : "Set minSpacing above the noise, add points there, or remove a stray one.";
    const message = `The surface would fold over near ${describePoint(fold)}, where the triangles are too thin, too noisy or turn too sharply. ${advice}`;
    throw new KnotworkError("folded-surface", message, { point: fold });
  }
  if (fold || cosine >= GENTLE) {
    for (let at = 0; fold && !cloud.normals && at < normals.length; at += 3) {
      const normal = vectorAt(normals, at);
      normals.set(normalize(addScaled(normal, up, Math.max(0, STEEP - dot(normal, up)))), at);
    }
    for (let triangle = 0; 3 * triangle < triangles.length; triangle++) {
      if (triangle % PROGRESS_STEP === 0) progress?.(0.6 + (1.2 * triangle) / triangles.length);
      writeNets(knotsOf(network, triangle), up, nets, 3 * triangle * netSize(DEGREE));
    }
  }
  return assemble(network, nets);
}

function voteOfNormals({ points, normals }: Cloud, triangles: Uint32Array): ((triangle: number) => number) | undefined {
  return (
    normals && ((triangle) => dot(areaVector(points, triangles, triangle), pointOf(normals, triangles[3 * triangle])))
  );
}

function inSpatialOrder(points: Float64Array, triangles: Uint32Array): Uint32Array {
  const sums = new Float64Array(triangles.length);
  for (let at = 0; at < triangles.length; at++) {
    for (let axis = 0; axis < 3; axis++) sums[at - (at % 3) + axis] += points[3 * triangles[at] + axis];
  }
  const { order } = new PointTree(sums);
  return triangles.map((_, at) => triangles[3 * order[Math.floor(at / 3)] + (at % 3)]);
}

/** Of the likely directions from which every triangle is seen from the front, the one that the normals lean least from. */
function bestAxis({ points, triangles, normals }: Network, known: Vec3 | undefined): { up: Vec3; cosine: number } {
  let sum: Vec3 = [0, 0, 0];
  for (let triangle = 0; 3 * triangle < triangles.length; triangle++)
    sum = add(sum, areaVector(points, triangles, triangle));
  function cosineOf(up: Vec3): number {
    let least = 1;
    for (let triangle = 0; 3 * triangle < triangles.length; triangle++)
      if (dot(areaVector(points, triangles, triangle), up) <= 0) return NO_AXIS;
    for (let at = 0; at < normals.length; at += 3) least = Math.min(least, dot(vectorAt(normals, at), up));
    return least;
  }
  const axes: Vec3[] = known ? [known] : [normalize(sum), [0, 0, 1], [0, 1, 0], [1, 0, 0]];
  return axes
    .map((axis) => (dot(axis, sum) < 0 ? negate(axis) : axis))
    .map((up) => ({ up, cosine: cosineOf(up) }))
    .reduce((best, other) => (best.cosine < GENTLE && other.cosine > best.cosine ? other : best));
}

function assemble({ points, triangles: data }: Network, nets: Float64Array): TriangularSurface {
  const positions = new Float64Array(points.length + data.length);
  positions.set(points);
  const triangles = new Uint32Array(3 * data.length);
  for (let edge = 0; edge < data.length; edge++) {
    const middle = points.length / 3 + Math.floor(edge / 3);
    triangles.set([data[edge], data[nextEdge(edge)], middle], 3 * edge);
    positions.set(vectorAt(nets, (edge + 1) * netSize(DEGREE) - 3), 3 * middle);
  }
  const twins = pairEdges(triangles, positions.length / 3);
  return {
    degree: DEGREE,
    nets,
    sources: data.map((_, patch) => patch),
    corners: wholeCorners(data.length),
    triangles,
    twins,
    positions,
  };
}
