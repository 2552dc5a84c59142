// Makes mesh bodies from loose triangles and from each other.
import type { Mesh, Triangles } from "@knotwork/core";
import { KnotworkError } from "@knotwork/core/errors";
import { type MeshBody, type MeshFace, requireTriangleCount } from "./body.ts";

/** One face of the given triangles, as they are. Throws `bad-mesh` for a missing or infinite vertex. */
export function meshFromTriangles({ positions, triangles }: Triangles, name = "mesh"): MeshBody {
  requireTriangleCount(triangles.length / 3, "Simplify it first.");
  const isWhole = positions.length % 3 === 0 && triangles.length % 3 === 0;
  if (!isWhole || !positions.every(Number.isFinite) || triangles.some((vertex) => 3 * vertex >= positions.length)) {
    throw new KnotworkError("bad-mesh", "Each triangle needs three vertices, each of three finite coordinates.");
  }
  return { kind: "mesh", positions, triangles, faces: [{ name }], faceOf: new Uint32Array(triangles.length / 3) };
}

/** The mesh body of another body's facets, with their normals, names and colours. */
export function meshFromFacets(mesh: Mesh): MeshBody {
  const { positions, triangles } = mesh;
  const faceOf = new Uint32Array(triangles.length / 3);
  for (const [face, { start, count }] of mesh.faces.entries()) faceOf.fill(face, start, start + count);
  const normals = new Float32Array(3 * triangles.length);
  for (let index = 0; index < normals.length; index++) {
    normals[index] = mesh.normals[3 * triangles[Math.floor(index / 3)] + (index % 3)];
  }
  const faces = mesh.faces.map(({ name, color }) => ({ name, color }));
  return weld({ kind: "mesh", positions, triangles, faces, faceOf, normals });
}

/** Joins the vertices that have the very same coordinates. */
export function weld(body: MeshBody): MeshBody {
  // Adding zero turns −0 into 0, so that equal numbers have equal bits.
  const positions = body.positions.map((coordinate) => coordinate + 0);
  const words = new Int32Array(positions.buffer);
  const count = positions.length / 3;
  const slots = new Int32Array(1 << (33 - Math.clz32(count))).fill(-1);
  const firsts = new Uint32Array(count);
  const differ = (a: number, b: number): boolean =>
    positions[a] !== positions[b] || positions[a + 1] !== positions[b + 1] || positions[a + 2] !== positions[b + 2];
  for (let vertex = 0; vertex < count; vertex++) {
    let hash = 0;
    for (let word = 6 * vertex; word < 6 * vertex + 6; word++) {
      hash = Math.imul(hash ^ words[word], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    let slot = hash & (slots.length - 1);
    while (slots[slot] >= 0 && differ(3 * slots[slot], 3 * vertex)) slot = (slot + 1) & (slots.length - 1);
    if (slots[slot] < 0) slots[slot] = vertex;
    firsts[vertex] = slots[slot];
  }
  return tidy({ ...body, positions, triangles: body.triangles.map((vertex) => firsts[vertex]) });
}

/** Drops the triangles that use a vertex twice or that `keeps` rejects, and the vertices and faces left unused. */
export function tidy(body: MeshBody, keeps: (triangle: number) => boolean = () => true): MeshBody {
  const { triangles } = body;
  const kept: number[] = [];
  for (let triangle = 0; 3 * triangle < triangles.length; triangle++) {
    const [a, b, c] = [triangles[3 * triangle], triangles[3 * triangle + 1], triangles[3 * triangle + 2]];
    if (a !== b && b !== c && c !== a && keeps(triangle)) kept.push(triangle);
  }
  const vertices = renumber(gather(triangles, kept, 3, Uint32Array), body.positions.length / 3);
  const faces = renumber(gather(body.faceOf, kept, 1, Uint32Array), body.faces.length);
  return {
    kind: "mesh",
    positions: gather(body.positions, vertices.used, 3, Float64Array),
    triangles: vertices.numbers,
    faces: faces.used.map((face) => body.faces[face]),
    faceOf: faces.numbers,
    normals: body.normals && gather(body.normals, kept, 9, Float32Array),
  };
}

/** The given rows of a table that is `width` numbers wide. */
export function gather<Table extends Uint32Array | Float32Array | Float64Array>(
  table: ArrayLike<number>,
  rows: ArrayLike<number>,
  width: number,
  Type: new (length: number) => Table,
): Table {
  const result = new Type(width * rows.length);
  for (let row = 0; row < rows.length; row++) {
    for (let column = 0; column < width; column++) result[width * row + column] = table[width * rows[row] + column];
  }
  return result;
}

/** Numbers values below `limit` from 0, in the order of their first use. */
export function renumber(values: Uint32Array, limit: number): { numbers: Uint32Array; used: number[] } {
  const numberOf = new Int32Array(limit).fill(-1);
  const used: number[] = [];
  const numbers = values.map((value) => {
    if (numberOf[value] < 0) numberOf[value] = used.push(value) - 1;
    return numberOf[value];
  });
  return { numbers, used };
}

/** Several meshes as one, side by side. It has normals only if they all have. */
export function joinMeshes(bodies: readonly MeshBody[]): MeshBody {
  const count = bodies.reduce((sum, body) => sum + body.faceOf.length, 0);
  requireTriangleCount(count, "Use fewer or coarser meshes.");
  const positions = new Float64Array(bodies.reduce((sum, body) => sum + body.positions.length, 0));
  const triangles = new Uint32Array(3 * count);
  const faceOf = new Uint32Array(count);
  const normals = bodies.every((body) => body.normals) ? new Float32Array(9 * count) : undefined;
  const faces: MeshFace[] = [];
  let [vertex, triangle] = [0, 0];
  for (const body of bodies) {
    positions.set(body.positions, 3 * vertex);
    triangles.set(
      body.triangles.map((own) => own + vertex),
      3 * triangle,
    );
    faceOf.set(
      body.faceOf.map((own) => own + faces.length),
      triangle,
    );
    normals?.set(body.normals ?? [], 9 * triangle);
    for (const face of body.faces) faces.push(face);
    vertex += body.positions.length / 3;
    triangle += body.faceOf.length;
  }
  return { kind: "mesh", positions, triangles, faces, faceOf, normals };
}

/** Reverses the winding of the chosen triangles. Each corner keeps its normal. */
export function rewind(body: MeshBody, chosen: (triangle: number) => boolean): MeshBody {
  const order = body.triangles.map((_, corner) => {
    const place = corner % 3;
    return place > 0 && chosen((corner - place) / 3) ? corner + 3 - 2 * place : corner;
  });
  const normals = body.normals && gather(body.normals, order, 3, Float32Array);
  return { ...body, triangles: gather(body.triangles, order, 1, Uint32Array), normals };
}
