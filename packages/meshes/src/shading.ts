// How a mesh looks: its normals, its sharp edges, and its facets as hosts take them.
import type { Mesh, MeshRange, Triangles } from "@knotwork/core";
import { dot, memo, norm, normalize, vectorAt } from "@knotwork/math";
import { fansOf, sortByKey, twinsOf } from "./adjacency.ts";
import { areaVector, type MeshBody, nextCorner, triangleOf } from "./body.ts";
import { gather } from "./rebuild.ts";

/** Without true normals, facets that turn by more than 32° are taken to meet at an edge: a 12-sided rod is round. */
const CREASE_COSINE = 0.848;
/** True normals differ only at an edge. This allows 2.5° for those that booleans interpolated. */
const SMOOTH_COSINE = 0.999;

/** 1 for each half-edge that is open, or sharp. */
const creasesOf = /* @__PURE__ */ memo((body: MeshBody): Uint8Array => {
  const twins = twinsOf(body);
  const { normals } = body;
  const creases = new Uint8Array(twins.length);
  function isSharp(edge: number, twin: number): boolean {
    if (normals) {
      const agree = (a: number, b: number) => dot(vectorAt(normals, 3 * a), vectorAt(normals, 3 * b)) > SMOOTH_COSINE;
      return !agree(edge, nextCorner(twin)) || !agree(nextCorner(edge), twin);
    }
    const [a, b] = [areaVector(body, triangleOf(edge)), areaVector(body, triangleOf(twin))];
    return dot(a, b) < CREASE_COSINE * norm(a) * norm(b);
  }
  twins.forEach((twin, edge) => {
    if (twin < 0) creases[edge] = 1;
    else if (edge < twin && isSharp(edge, twin)) [creases[edge], creases[twin]] = [1, 1];
  });
  return creases;
});

/** x, y, z for each corner: the true normal, or else the mean of the facets that meet smoothly there. */
export function cornerNormals(body: MeshBody): Float32Array {
  if (body.normals) return body.normals;
  const creases = creasesOf(body);
  const { fanOf, corners } = fansOf(body, (edge) => creases[edge] === 1);
  const sums = new Float64Array(3 * corners.length);
  for (let triangle = 0; triangle < body.faceOf.length; triangle++) {
    const area = areaVector(body, triangle);
    for (let index = 0; index < 9; index++)
      sums[3 * fanOf[3 * triangle + triangleOf(index)] + (index % 3)] += area[index % 3];
  }
  for (let index = 0; index < sums.length; index += 3) {
    const sum = vectorAt(sums, index);
    sums.set(norm(sum) > 0 ? normalize(sum) : [0, 0, 1], index);
  }
  return gather(sums, fanOf, 3, Float32Array);
}

/** Whether a half-edge is open, sharp or between two faces. */
function borderTest(body: MeshBody): (edge: number) => boolean {
  const [twins, creases] = [twinsOf(body), creasesOf(body)];
  return (edge) => creases[edge] === 1 || body.faceOf[triangleOf(edge)] !== body.faceOf[triangleOf(twins[edge])];
}

/** The borders as polylines, each from one junction to the next. */
export function edgeLines(body: MeshBody): Pick<Mesh, "edgePoints" | "edges"> {
  const { triangles, faces, faceOf } = body;
  const [twins, isBorder] = [twinsOf(body), borderTest(body)];
  const degrees = new Uint32Array(body.positions.length / 3);
  /** The first two borders at each vertex. */
  const meeting = new Uint32Array(2 * degrees.length);
  const pending = new Set<number>();
  const endsOf = (edge: number): number[] => [triangles[edge], triangles[nextCorner(edge)]];
  twins.forEach((twin, edge) => {
    if (twin > edge || !isBorder(edge)) return;
    pending.add(edge);
    for (const vertex of endsOf(edge)) meeting[2 * vertex + Math.min(degrees[vertex]++, 1)] = edge;
  });

  const vertices: number[] = [];
  const edges: MeshRange[] = [];
  function follow(first: number, from: number): void {
    const start = vertices.push(from) - 1;
    for (let [edge, at] = [first, from]; pending.delete(edge); ) {
      at = triangles[edge] + triangles[nextCorner(edge)] - at;
      vertices.push(at);
      if (degrees[at] === 2) edge = meeting[2 * at] + meeting[2 * at + 1] - edge;
    }
    const name = `${faces[faceOf[triangleOf(first)]].name}@${edges.length + 1}`;
    edges.push({ name, start, count: vertices.length - start });
  }
  for (const edge of pending) {
    const junction = endsOf(edge).find((vertex) => degrees[vertex] !== 2);
    if (junction !== undefined) follow(edge, junction);
  }
  for (const edge of pending) follow(edge, triangles[edge]);
  return { edgePoints: gather(body.positions, vertices, 3, Float64Array), edges };
}

/** The mesh for display and export: face by face, with a vertex for each normal. */
export function facetsOf(body: MeshBody): Mesh {
  const { fanOf, corners } = fansOf(body, borderTest(body));
  const counts = new Uint32Array(body.faces.length);
  for (const face of body.faceOf) counts[face]++;
  let end = 0;
  const faces = body.faces.map(({ name, color }, face) => {
    end += counts[face];
    return { name, start: end - counts[face], count: counts[face], ...(color && { color }) };
  });
  return {
    positions: pointsAt(body, corners),
    normals: gather(cornerNormals(body), corners, 3, Float32Array),
    triangles: gather(fanOf, sortByKey(body.faceOf, faces.length), 3, Uint32Array),
    faces,
    ...edgeLines(body),
  };
}

/** The same triangles, with a vertex of its own for each lump that touches there, at `positions` if given. */
export function separateLumps(mesh: Triangles, positions = mesh.positions): Triangles {
  const { fanOf, corners } = fansOf(mesh);
  return { positions: pointsAt({ ...mesh, positions }, corners), triangles: fanOf };
}

function pointsAt({ positions, triangles }: Triangles, corners: readonly number[]): Float64Array {
  return gather(positions, gather(triangles, corners, 1, Uint32Array), 3, Float64Array);
}
