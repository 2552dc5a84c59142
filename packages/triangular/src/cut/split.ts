// Dividing a surface along the crossing, keeping every piece or one.
import { KnotworkError, type Progress } from "@knotwork/core/errors";
import { type Vec2, type Vec3, vectorAt } from "@knotwork/math";
import { netSize } from "../patch/net.ts";
import { bucketsOf, loopsOf, NO_TWIN, nextEdge, type Regions, regionsOf, triangleOf } from "../surface/half-edges.ts";
import { nearestOnTriangular } from "../surface/nearest.ts";
import type { Refiner } from "../surface/refiner.ts";
import { cornersOf, describePoint, startOf, type TriangularSurface } from "../surface/surface.ts";
import { type Crossing, crossingOf } from "./crossing.ts";
import type { Cutter } from "./tool.ts";

/**
 * The connected pieces into which a tool divides a surface. Together they are exactly the surface, and their new borders
 * lie within `cutTolerance` of the tool. Throws `nothing-cut`, with the reason, if it divides nothing.
 */
export function splitTriangular(surface: TriangularSurface, cutter: Cutter, progress?: Progress): TriangularSurface[] {
  const { work, regions } = divide(surface, cutter, progress);
  const extract = extractor(work, regions);
  return Array.from({ length: regions.count }, (_, region) => extract(region));
}

/** The piece that lies closest to `near`. */
export function cutTriangular(
  surface: TriangularSurface,
  cutter: Cutter,
  near: Vec3,
  progress?: Progress,
): TriangularSurface {
  const { patch, place } = nearestOnTriangular(surface, near);
  const { work, regions } = divide(surface, cutter, progress);
  let holder = patch;
  for (let other = 0; other < work.count; other++) {
    if (work.sources[other] === surface.sources[patch] && depthIn(work, other, place) > depthIn(work, holder, place))
      holder = other;
  }
  return extractor(work, regions)(regions.labels[holder]);
}

/** How far parameters lie inside a patch's nearest side; negative outside. */
function depthIn(work: Refiner, patch: number, [u, v]: Vec2): number {
  const corners = cornersOf(work, patch);
  const depths = [0, 2, 4].map((at) => {
    const [alongU, alongV] = [corners[(at + 2) % 6] - corners[at], corners[(at + 3) % 6] - corners[at + 1]];
    return (alongU * (v - corners[at + 1]) - alongV * (u - corners[at])) / Math.sqrt(alongU * alongU + alongV * alongV);
  });
  return Math.min(...depths);
}

function divide(surface: TriangularSurface, cutter: Cutter, progress?: Progress): { work: Refiner; regions: Regions } {
  const crossing = crossingOf(surface, cutter, progress);
  const { work } = crossing.survey;
  const isWall = new Uint8Array(3 * work.count);
  for (const edge of crossing.edges) isWall[edge] = isWall[work.twins[edge]] = 1;
  const regions = regionsOf(work.adjacency, (edge) => isWall[edge] === 1);
  if (crossing.edges.some((edge) => regions.labels[triangleOf(edge)] !== regions.labels[triangleOf(work.twins[edge])]))
    return { work, regions };
  throw nothingCut(crossing);
}

/** Says which of the conditions of Li, Ke and Cheng (2.1) the curves miss. */
function nothingCut({ survey: { work }, edges, isFork }: Crossing): KnotworkError {
  const refusal = (reason: string, point?: Vec3) =>
    new KnotworkError("nothing-cut", `The tool doesn't divide the surface: ${reason}`, { point });
  if (edges.length === 0)
    return refusal("it misses it, or only touches it. Move or enlarge it, so that it passes right through.");
  const onBorder = new Set(loopsOf(work.adjacency).flatMap((loop) => loop.map((edge) => work.triangles[edge])));
  const ends = edges.flatMap((edge) => [edge, nextEdge(edge)]).filter((edge) => isFork(work.triangles[edge]));
  const loose = ends.find((edge) => !onBorder.has(work.triangles[edge]));
  const point = startOf(work, loose ?? ends[0] ?? edges[0]);
  const where = describePoint(point);
  if (loose !== undefined)
    return refusal(
      `their curve stops at ${where}, in the midst of the surface. Extend the tool beyond the border.`,
      point,
    );
  const course = ends.length > 0 ? `from ${where} joins two different borders` : `through ${where} goes round a handle`;
  return refusal(
    `their curve ${course}, so both its sides still hang together. Use a tool that crosses a second time.`,
    point,
  );
}

/** Makes surfaces of regions, each at a cost that follows its own size. */
function extractor(work: Refiner, { count, labels }: Regions): (region: number) => TriangularSurface {
  const { degree, nets } = work;
  const bySource = bucketsOf(work.count, nets.length / netSize(degree), (patch) => work.sources[patch]).members;
  const { starts, members } = bucketsOf(work.count, count, (at) => labels[bySource[at]]);
  const patchNumbers = new Uint32Array(work.count);
  const vertexNumbers = new Uint32Array(work.vertexCount);
  return (region) => {
    const patches = members.subarray(starts[region], starts[region + 1]).map((at) => bySource[at]);
    const corners = new Float64Array(6 * patches.length);
    patches.forEach((patch, index) => {
      patchNumbers[patch] = index;
      corners.set(cornersOf(work, patch), 6 * index);
    });
    const oldEdge = (edge: number): number => 3 * patches[triangleOf(edge)] + (edge % 3);
    const vertices: number[] = [];
    const triangles = new Uint32Array(3 * patches.length).map((_, edge) => {
      const vertex = work.triangles[oldEdge(edge)];
      if (vertices[vertexNumbers[vertex]] !== vertex) vertexNumbers[vertex] = vertices.push(vertex) - 1;
      return vertexNumbers[vertex];
    });
    const twins = new Int32Array(triangles.length).map((_, edge) => {
      const twin = work.twins[oldEdge(edge)];
      return twin === NO_TWIN || labels[triangleOf(twin)] !== region
        ? NO_TWIN
        : 3 * patchNumbers[triangleOf(twin)] + (twin % 3);
    });
    const positions = new Float64Array(3 * vertices.length);
    for (const [index, vertex] of vertices.entries()) positions.set(vectorAt(work.positions, 3 * vertex), 3 * index);
    return { degree, nets, sources: patches.map((patch) => work.sources[patch]), corners, triangles, twins, positions };
  };
}
