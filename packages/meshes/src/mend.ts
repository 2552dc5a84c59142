// Repairs that change no shape: they close cracks, drop repeats and turn triangles the right way.
import {
  BoxTree,
  boxOfPoints,
  clusterPoints,
  distance,
  dot,
  growBox,
  lerp,
  norm,
  sub,
  type Vec3,
  vectorAt,
} from "@knotwork/math";
import { forEachEdge, isClosed, openEdges } from "./adjacency.ts";
import { areaVector, cornerPoint, type MeshBody, nextCorner, noiseOf, triangleOf } from "./body.ts";
import { rewind, tidy, weld } from "./rebuild.ts";
import { invertedShells } from "./shells.ts";

/** More open edges than this are no cracks but loose triangles, and searching them would take long. */
const MAX_CRACK_EDGES = 200_000;

/** Closes what is closed but for its numbering, and turns it outwards. Real holes stay. A sound mesh is kept as it is. */
export function mendMesh(body: MeshBody): MeshBody {
  let mended = body;
  for (const step of [weld, dropRepeats, alignNeighbours, closeCracks, splitAtJunctions, alignNeighbours]) {
    if (isClosed(mended)) break;
    mended = step(mended);
  }
  // Until every shell is closed, a cavity can't be told from a lump that is inside out.
  if (!isClosed(mended)) return mended;
  const inverted = [...invertedShells(mended)];
  if (inverted.length === 0) return mended;
  const turned = new Set(inverted.flatMap((shell) => shell.triangles));
  return rewind({ ...mended, normals: undefined }, (triangle) => turned.has(triangle));
}

function dropRepeats(body: MeshBody): MeshBody {
  const { triangles } = body;
  const repeats = new Set<number>();
  forEachEdge(body, (halfEdges) => {
    if (halfEdges.length < 2) return;
    const key = (halfEdge: number): number =>
      triangles[nextCorner(nextCorner(halfEdge))] * 2 + Number(triangles[halfEdge] === triangles[halfEdges[0]]);
    if (halfEdges.length === 2 && key(halfEdges[0]) !== key(halfEdges[1])) return;
    const seen = new Set<number>();
    for (const halfEdge of halfEdges) {
      if (seen.has(key(halfEdge))) repeats.add(triangleOf(halfEdge));
      seen.add(key(halfEdge));
    }
  });
  return repeats.size === 0 ? body : tidy(body, (triangle) => !repeats.has(triangle));
}

/** Winds the triangles of each connected stretch as most of its area is wound. */
function alignNeighbours(body: MeshBody): MeshBody {
  const { triangles } = body;
  const across = new Int32Array(triangles.length).fill(-1);
  forEachEdge(body, ([a, b, third]) => {
    if (b !== undefined && third === undefined) [across[a], across[b]] = [b, a];
  });
  const signs = new Int8Array(body.faceOf.length);
  for (let seed = 0; seed < signs.length; seed++) {
    if (signs[seed]) continue;
    signs[seed] = 1;
    const stretch = [seed];
    let vote = 0;
    for (const triangle of stretch) {
      vote += signs[triangle] * norm(areaVector(body, triangle));
      for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
        const neighbour = triangleOf(across[corner]);
        if (neighbour < 0 || signs[neighbour]) continue;
        signs[neighbour] = triangles[corner] === triangles[across[corner]] ? -signs[triangle] : signs[triangle];
        stretch.push(neighbour);
      }
    }
    if (vote < 0) for (const triangle of stretch) signs[triangle] *= -1;
  }
  return signs.includes(-1) ? rewind({ ...body, normals: undefined }, (triangle) => signs[triangle] < 0) : body;
}

function rimOf(body: MeshBody): { edges: number[]; vertices: number[]; points: Vec3[] } {
  const open = openEdges(body);
  const edges = open.length > MAX_CRACK_EDGES ? [] : open;
  const vertices = [...new Set(edges.flatMap((edge) => [body.triangles[edge], body.triangles[nextCorner(edge)]]))];
  return { edges, vertices, points: vertices.map((vertex) => vectorAt(body.positions, 3 * vertex)) };
}

/** Joins the vertices of open edges that only rounding keeps apart. */
function closeCracks(body: MeshBody): MeshBody {
  const { vertices, points } = rimOf(body);
  const moves = clusterPoints(points, noiseOf(body)).map((first, own) => [vertices[own], vertices[first]] as const);
  const targets = new Map(moves.filter(([from, to]) => from !== to));
  if (targets.size === 0) return body;
  return tidy({ ...body, triangles: body.triangles.map((vertex) => targets.get(vertex) ?? vertex) });
}

/** Splits each open edge at the vertices of other open edges that lie on it. */
function splitAtJunctions(body: MeshBody): MeshBody {
  const { edges, vertices, points } = rimOf(body);
  const noise = noiseOf(body);
  const tree = new BoxTree(points.map((point) => ({ min: point, max: point })));
  const stops = new Map<number, number[]>();
  for (const edge of edges) {
    const [from, to] = [cornerPoint(body, edge), cornerPoint(body, nextCorner(edge))];
    const along = sub(to, from);
    const apex = body.triangles[nextCorner(nextCorner(edge))];
    const found = tree
      .search(growBox(boxOfPoints([from, to]), noise))
      .map((index) => ({ index, t: dot(sub(points[index], from), along) / dot(along, along) }))
      .filter(({ index, t }) => t > 0 && t < 1 && distance(points[index], lerp(from, to, t)) <= noise)
      .sort((a, b) => a.t - b.t)
      .map(({ index }) => vertices[index]);
    if (found.length > 0 && !found.includes(apex)) stops.set(edge, found);
  }
  if (stops.size === 0) return body;

  const triangles: number[] = [];
  const faceOf: number[] = [];
  body.faceOf.forEach((face, triangle) => {
    const sides = [0, 1, 2].map((side) => stops.get(3 * triangle + side) ?? []);
    for (const corners of splitTriangle([...body.triangles.subarray(3 * triangle, 3 * triangle + 3)], sides)) {
      triangles.push(...corners);
      faceOf.push(face);
    }
  });
  return tidy({
    ...body,
    triangles: Uint32Array.from(triangles),
    faceOf: Uint32Array.from(faceOf),
    normals: undefined,
  });
}

/** Fans from the corner opposite a side with stops; the fan's outer triangles inherit the other sides' stops. */
function splitTriangle(corners: readonly number[], sides: readonly (readonly number[])[]): (readonly number[])[] {
  const side = sides.findIndex((stops) => stops.length > 0);
  if (side < 0) return [corners];
  const [next, last] = [(side + 1) % 3, (side + 2) % 3];
  const base = [corners[side], ...sides[side], corners[next]];
  return base.slice(1).flatMap((to, index) => {
    const inherited = [[], index === base.length - 2 ? sides[next] : [], index === 0 ? sides[last] : []];
    return splitTriangle([base[index], to, corners[last]], inherited);
  });
}
