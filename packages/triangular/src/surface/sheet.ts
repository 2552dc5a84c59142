// The same shape as an ordinary sheet, for STEP and for every operation that knows no triangles.
import { KnotworkError } from "@knotwork/core/errors";
import { bezier, wholeCurve } from "@knotwork/curves";
import { lerp, type Vec3, vectorAt } from "@knotwork/math";
import { bezierSurface, type Surface } from "@knotwork/surfaces";
import {
  type Coedge,
  type Edge,
  makeEdge,
  makeFace,
  makeVertex,
  type SheetBody,
  sheetFromFaces,
  type Vertex,
} from "@knotwork/topology";
import { controlIndex } from "../patch/net.ts";
import { loopsOf, NO_TWIN, nextEdge, regionsOf, triangleOf } from "./half-edges.ts";
import { edgeControls, netStart, placeOn, startOf, type TriangularSurface } from "./surface.ts";

/** Each face costs some kilobytes, in memory and in a file. A data point makes six. */
const MAX_FACES = 150_000;

/**
 * One face for each patch as it was before trimming, called `name/1`, `name/2`… Its surface is the patch exactly, as a
 * tensor-product Bézier surface with one side shrunk to a point.
 */
export function triangularToSheet(surface: TriangularSurface, name = "surface"): SheetBody {
  const { sources, twins, triangles } = surface;
  const isWall = (edge: number): boolean => sources[triangleOf(edge)] !== sources[triangleOf(twins[edge])];
  const { count, labels } = regionsOf(twins, isWall);
  if (count > MAX_FACES) {
    const message = `As exact faces this surface would have ${count}, and the limit is ${MAX_FACES}. Trim it, use fewer points, or export it as a mesh.`;
    throw new KnotworkError("too-many-faces", message);
  }
  const onBorder = new Uint8Array(surface.positions.length / 3);
  for (const edge of loopsOf(twins).flat()) onBorder[triangles[edge]] = 1;
  const startsEdge = (edge: number): boolean =>
    onBorder[triangles[edge]] === 1 || placeOn(surface, edge, 0).every(Number.isInteger);

  const vertices: Vertex[] = [];
  const vertexAt = (edge: number): Vertex => (vertices[triangles[edge]] ??= makeVertex(startOf(surface, edge)));
  const edges = new Map<number, Edge>();
  function coedgeOf(first: number, last: number): Coedge {
    const shared = twins[last] === NO_TWIN ? undefined : edges.get(twins[last]);
    if (shared) return { edge: shared, forward: false };
    const edge = makeEdge(
      wholeCurve(bezier(edgeControls(surface, first, last))),
      vertexAt(first),
      vertexAt(nextEdge(last)),
    );
    edges.set(first, edge);
    return { edge, forward: true };
  }

  const regions = Array.from({ length: count }, () => ({ patch: 0, loops: [] as Coedge[][] }));
  for (const loop of loopsOf(twins, isWall)) {
    const starts = [...loop.keys()].filter((at) => startsEdge(loop[at]));
    const patch = triangleOf(loop[0]);
    regions[labels[patch]].patch = patch;
    regions[labels[patch]].loops.push(
      starts.map((at, i) => coedgeOf(loop[at], loop.at(starts[(i + 1) % starts.length] - 1) as number)),
    );
  }
  return sheetFromFaces(
    regions.map(({ patch, loops }, index) =>
      makeFace(tensorForm(surface, patch), loops, false, `${name}/${index + 1}`),
    ),
  );
}

/** u runs along the net's first edge, and v from there to the opposite corner. */
function tensorForm(surface: TriangularSurface, patch: number): Surface {
  const { degree, nets } = surface;
  const rows = Array.from({ length: degree + 1 }, (_, k) => {
    const first = netStart(surface, patch) + 3 * controlIndex(degree, 0, k);
    let row = Array.from({ length: degree + 1 - k }, (_, j) => vectorAt(nets, first + 3 * j));
    while (row.length <= degree) row = elevated(row);
    return row;
  });
  return bezierSurface(rows.map((_, j) => rows.map((row) => row[j])));
}

const elevated = (row: readonly Vec3[]): Vec3[] => [
  row[0],
  ...row.slice(1).map((point, i) => lerp(point, row[i], (i + 1) / row.length)),
  row[row.length - 1],
];
