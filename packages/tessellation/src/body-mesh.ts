// Meshes a body: settles the samples of its edges, then gathers its faces' triangles.
import type { Mesh, MeshOptions, MeshRange } from "@knotwork/core";
import { appendTo, boxDiagonal, radians } from "@knotwork/math";
import { type Body, bodyBox, type Edge, edgesOf, type Face, facesOf, namesOf } from "@knotwork/topology";
import { type FaceMesh, mesherOf } from "./face-mesh.ts";
import { type Polyline, polylineOf, type Requests } from "./polyline.ts";
import { curvesBothWays } from "./spacing.ts";
import { DEFAULT_ANGLE, defaultChord, forCellSides, tolerancesOf } from "./tolerances.ts";

/** Untangling one face can crowd its neighbour. Whatever is still tangled after this is stitched shut. */
const MAX_UNTANGLING_ROUNDS = 6;

/**
 * Triangles and edge lines within the tolerances. Faces take the same samples of the edges that they share,
 * so a solid's mesh is watertight. Faces and edges that an earlier body had are not meshed again.
 */
export function meshBody(body: Body, options: MeshOptions = {}): Mesh {
  const tolerances = tolerancesOf(
    options.tolerance ?? defaultChord(boxDiagonal(bodyBox(body))),
    options.angle === undefined ? DEFAULT_ANGLE : radians(options.angle),
  );
  const faces = facesOf(body);
  const meshers = faces.map((face) => mesherOf(face, tolerances));
  const besideCells = new Set(meshers.flatMap(({ face, edges }) => (curvesBothWays(face.surface) ? edges : [])));
  const finer = forCellSides(tolerances);
  const polylines = new Map(
    edgesOf(body).map((edge) => [edge, polylineOf(edge, besideCells.has(edge) ? finer : tolerances)]),
  );
  const current = (edge: Edge): Polyline => polylines.get(edge) as Polyline;

  grant(
    meshers.map((mesher) => mesher.fit(current)),
    polylines,
  );
  let meshes = meshers.map((mesher) => mesher.mesh(current));
  for (let round = 0; round < MAX_UNTANGLING_ROUNDS; round++) {
    if (
      !grant(
        meshes.map((mesh) => mesh.requests),
        polylines,
      )
    )
      break;
    meshes = meshers.map((mesher) => mesher.mesh(current));
  }

  const names = namesOf(body);
  return { ...joinFaces(faces, meshes, names.faces), ...joinEdges([...polylines.values()], names.edges) };
}

/** Whether any polyline changed. */
function grant(requests: readonly Requests[], polylines: Map<Edge, Polyline>): boolean {
  const wanted = new Map<Edge, number[]>();
  for (const [edge, parameters] of requests.flatMap((ofFace) => [...ofFace])) {
    for (const t of parameters) appendTo(wanted, edge, t);
  }
  let changed = false;
  for (const [edge, parameters] of wanted) {
    const before = polylines.get(edge) as Polyline;
    const after = before.refinedAt(parameters);
    polylines.set(edge, after);
    changed ||= after !== before;
  }
  return changed;
}

function joinFaces(
  faces: readonly Face[],
  meshes: readonly FaceMesh[],
  names: ReadonlyMap<Face, string>,
): Omit<Mesh, "edgePoints" | "edges"> {
  const positions = new Float64Array(meshes.reduce((sum, mesh) => sum + mesh.positions.length, 0));
  const normals = new Float32Array(positions.length);
  const triangles = new Uint32Array(meshes.reduce((sum, mesh) => sum + mesh.triangles.length, 0));
  let coordinate = 0;
  let corner = 0;
  const ranges = faces.map((face, index) => {
    const mesh = meshes[index];
    const range = { name: names.get(face) ?? "", start: corner / 3, count: mesh.triangles.length / 3 };
    positions.set(mesh.positions, coordinate);
    const [sign, first, last] = [face.flipped ? -1 : 1, coordinate / 3, mesh.triangles.length - 1];
    for (let i = 0; i < mesh.normals.length; i++) normals[coordinate + i] = sign * mesh.normals[i];
    for (let i = 0; i <= last; i++) triangles[corner++] = first + mesh.triangles[face.flipped ? last - i : i];
    coordinate += mesh.positions.length;
    return face.color === undefined ? range : { ...range, color: face.color };
  });
  return { positions, normals, triangles, faces: ranges };
}

function joinEdges(
  polylines: readonly Polyline[],
  names: ReadonlyMap<Edge, string>,
): Pick<Mesh, "edgePoints" | "edges"> {
  const edgePoints = new Float64Array(3 * polylines.reduce((sum, { points }) => sum + points.length, 0));
  let count = 0;
  const edges = polylines.map(({ edge, points }): MeshRange => {
    const start = count;
    for (const point of points) {
      for (let axis = 0; axis < 3; axis++) edgePoints[3 * count + axis] = point[axis];
      count++;
    }
    return { name: names.get(edge) ?? "", start, count: points.length };
  });
  return { edgePoints, edges };
}
