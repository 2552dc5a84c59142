// Facets for display and export, with the surface's own normals.
import type { Mesh, MeshOptions } from "@knotwork/core";
import { KnotworkError } from "@knotwork/core/errors";
import { boxDiagonal, cos, dot, norm, normalize, radians, reject, sub, vectorAt } from "@knotwork/math";
import { makeJet, normalOfJet } from "../patch/net.ts";
import { loopsOf, nextEdge, triangleOf } from "./half-edges.ts";
import { Refiner } from "./refiner.ts";
import { evaluate, placeIn, placeOn, startOf, type TriangularSurface } from "./surface.ts";
import { treeOf } from "./tree.ts";

const DEFAULT_DIAGONAL_SHARE = 1 / 5000;
const DEFAULT_DEGREES = 15;
const MAX_FACETS = 8_000_000;

/** An edge is probed off its middle, where one that bends both ways would show no gap. */
const EDGE_SHARES = [0.3, 0.7];

/** The share of the tolerance that a probe may use, since the worst place lies between probes. */
const PROBE_MARGIN = 0.75;

/** Facets shorter than this many tolerances aren't split for their angle: that would chase a scan's noise. */
const SHORTEST_TURN = 8;

export const borderName = (name: string, index: number): string => `${name}/border/${index + 1}`;

/** One face called `name`, and one edge for each loop of its border. A closed surface gives a watertight mesh. */
export function meshTriangular(surface: TriangularSurface, options: MeshOptions = {}, name = "surface"): Mesh {
  const { tolerance = DEFAULT_DIAGONAL_SHARE * boxDiagonal(treeOf(surface).box), angle = DEFAULT_DEGREES } = options;
  if (!(tolerance > 0 && angle > 0))
    throw new KnotworkError("invalid-argument", "The tolerance and the angle must be above 0.");
  const work = new Refiner(surface);
  const leastCosine = cos(radians(Math.min(angle, 90)));
  for (let patch = 0; patch < work.count; patch++) {
    while (!isFlat(work, patch, tolerance, leastCosine)) work.bisect(patch);
    if (work.count <= MAX_FACETS) continue;
    throw new KnotworkError(
      "mesh-too-fine",
      `The mesh would need over ${MAX_FACETS} facets. Raise the tolerance or the angle.`,
    );
  }
  const normals = new Float32Array(3 * work.vertexCount);
  const isDone = new Uint8Array(work.vertexCount);
  for (let edge = 0; edge < 3 * work.count; edge++) {
    if (isDone[work.triangles[edge]]) continue;
    isDone[work.triangles[edge]] = 1;
    evaluate(work, triangleOf(edge), placeOn(work, edge, 0), jet);
    normals.set(normalOfJet(jet), 3 * work.triangles[edge]);
  }
  const loops = loopsOf(work.adjacency).map((loop) => [...loop, loop[0]]);
  let end = 0;
  return {
    positions: work.positions.slice(0, 3 * work.vertexCount),
    normals,
    triangles: work.triangles.slice(0, 3 * work.count),
    faces: [{ name, start: 0, count: work.count }],
    edgePoints: Float64Array.from(loops.flat().flatMap((edge) => startOf(work, edge))),
    edges: loops.map(({ length }, index) => {
      end += length;
      return { name: borderName(name, index), start: end - length, count: length };
    }),
  };
}

const jet = /* @__PURE__ */ makeJet();

function isFlat(work: Refiner, patch: number, tolerance: number, leastCosine: number): boolean {
  const allowed = PROBE_MARGIN * tolerance;
  const size = work.chord(work.longestEdge(patch));
  if (size <= allowed) return true;
  evaluate(work, patch, placeIn(work, patch, 1 / 3, 1 / 3), jet);
  const [middle, normal] = [vectorAt(jet, 0), normalOfJet(jet)];
  const edges = [3 * patch, 3 * patch + 1, 3 * patch + 2];
  if (Math.abs(edges.reduce((sum, edge) => sum + dot(sub(startOf(work, edge), middle), normal), 0)) > 3 * allowed)
    return false;
  for (const edge of edges) {
    const from = startOf(work, edge);
    const along = normalize(sub(startOf(work, nextEdge(edge)), from));
    for (const share of EDGE_SHARES) {
      evaluate(work, patch, placeOn(work, edge, share), jet);
      if (norm(reject(sub(vectorAt(jet, 0), from), along)) > allowed) return false;
    }
  }
  if (size < SHORTEST_TURN * tolerance) return true;
  const normals = edges.map((edge) => {
    evaluate(work, patch, placeOn(work, edge, 0), jet);
    return normalOfJet(jet);
  });
  return normals.every((own, i) => dot(own, normals[(i + 1) % 3]) >= leastCosine);
}
