// A mesh as an exact solid of flat faces.
import { unite } from "@knotwork/booleans";
import { KnotworkError } from "@knotwork/core/errors";
import { lineSegment } from "@knotwork/curves";
import {
  add,
  cross,
  DisjointSets,
  distance,
  dot,
  type Frame,
  frameOf,
  LINEAR_RESOLUTION,
  norm,
  sub,
  toLocal,
  vectorAt,
} from "@knotwork/math";
import { plane } from "@knotwork/surfaces";
import {
  alterFace,
  type Coedge,
  type Edge,
  makeEdge,
  makeFace,
  makeVertex,
  type SolidBody,
  type Vertex,
} from "@knotwork/topology";
import { findFaults, solidFromFaces } from "@knotwork/trimming";
import { twinsOf } from "./adjacency.ts";
import {
  areaVector,
  cornerPoint,
  cornersOf,
  describePoint,
  type MeshBody,
  nextCorner,
  noiseOf,
  triangleOf,
} from "./body.ts";
import { tidy } from "./rebuild.ts";
import { repairMesh } from "./repair.ts";

export const MAX_POLYHEDRON_FACES = 5000;

/** Neighbouring triangles in one plane. */
interface Region {
  readonly triangles: readonly number[];
  readonly frame: Frame;
}

/**
 * Triangles that lie in one plane, to the precision of the mesh, become one face. Faces keep their colours, and are
 * named `name/<number>` from the largest triangle down. Throws `too-complex` for a dense mesh.
 */
export function meshToSolid(mesh: MeshBody, name = "polyhedron"): SolidBody {
  const noise = noiseOf(mesh);
  const body = withoutSpecks(repairMesh(mesh), noise);
  const { regions, regionOf } = flatRegions(body, noise);
  const twins = twinsOf(body);
  const isBorder = (edge: number): boolean => regionOf[triangleOf(edge)] !== regionOf[triangleOf(twins[edge])];
  const loops = regions.map((region) => borderLoops(region, twins, isBorder));

  const gaps = new Float64Array(body.positions.length / 3);
  const degrees = new Uint32Array(gaps.length);
  const bends = new Set<number>();
  loops.forEach((ofRegion, region) => {
    for (const loop of ofRegion) {
      loop.forEach((edge, index) => {
        const vertex = body.triangles[edge];
        const [before, at, after] = [loop.at(index - 1) as number, edge, nextCorner(edge)].map((it) =>
          cornerPoint(body, it),
        );
        gaps[vertex] = Math.max(gaps[vertex], Math.abs(toLocal(regions[region].frame, at)[2]));
        const isStraight = norm(cross(sub(at, before), sub(after, at))) <= noise * distance(before, after);
        if (++degrees[vertex] > 2 || !isStraight) bends.add(vertex);
      });
    }
  });

  const vertices = new Map<number, Vertex>();
  for (const vertex of bends) {
    vertices.set(vertex, makeVertex(vectorAt(body.positions, 3 * vertex), 2 * gaps[vertex] + LINEAR_RESOLUTION));
  }
  /** By the half-edge that starts the same stretch on the other side. */
  const edges = new Map<number, Edge>();
  function coedgesOf(loop: readonly number[]): Coedge[] {
    const starts = [...loop.keys()].filter((index) => bends.has(body.triangles[loop[index]]));
    if (starts.length < 3) throw unsound("A face has no area.", cornerPoint(body, loop[0]));
    return starts.map((start, index) => {
      const made = edges.get(loop[start]);
      if (made) return { edge: made, forward: false };
      const end = starts[(index + 1) % starts.length];
      const [from, to] = [start, end].map((place) => vertices.get(body.triangles[loop[place]]) as Vertex);
      if (distance(from.point, to.point) <= LINEAR_RESOLUTION) throw unsound("An edge has no length.", from.point);
      const edge = makeEdge(lineSegment(from.point, to.point), from, to, Math.max(from.tolerance, to.tolerance));
      edges.set(twins[loop.at(end - 1) as number], edge);
      return { edge, forward: true };
    });
  }
  const faces = regions.map(({ frame, triangles }, region) => {
    const face = makeFace(plane(frame), loops[region].map(coedgesOf), false, `${name}/${region + 1}`);
    return alterFace(face, { color: body.faces[body.faceOf[triangles[0]]].color });
  });

  const solid = solidFromFaces(faces);
  const lumps = solid.solids.map((lump): SolidBody => ({ kind: "solid", solids: [lump] }));
  const [fault] = lumps.flatMap((lump) => findFaults(lump));
  if (fault) throw unsound(fault.message, fault.point);
  return lumps.length < 2 ? solid : unite(lumps[0], lumps.slice(1));
}

/** Shrinks the edges that are only noise to points. */
function withoutSpecks(body: MeshBody, noise: number): MeshBody {
  const points = new DisjointSets<number>();
  body.triangles.forEach((vertex, corner) => {
    const length = distance(cornerPoint(body, corner), cornerPoint(body, nextCorner(corner)));
    if (length <= noise) points.join(vertex, body.triangles[nextCorner(corner)]);
  });
  return tidy({ ...body, triangles: body.triangles.map((vertex) => points.find(vertex)) });
}

function unsound(cause: string, point: Vertex["point"] | undefined): KnotworkError {
  const place = point ? ` near ${describePoint(point)}` : "";
  return new KnotworkError("bad-mesh", `The mesh gives no valid solid${place}. ${cause} Keep it as a mesh.`, { point });
}

/** Grown from the largest triangles, whose planes rounding has tilted least. */
function flatRegions(body: MeshBody, noise: number): { regions: Region[]; regionOf: Int32Array } {
  const twins = twinsOf(body);
  const sizes = Float64Array.from(body.faceOf, (_, triangle) => norm(areaVector(body, triangle)));
  const regionOf = new Int32Array(sizes.length).fill(-1);
  const regions: Region[] = [];
  for (const seed of [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a])) {
    if (regionOf[seed] >= 0) continue;
    const origin = cornerPoint(body, 3 * seed);
    if (sizes[seed] === 0) throw unsound("A face has no area.", origin);
    if (regions.length === MAX_POLYHEDRON_FACES) {
      const message = `The solid would have more than ${MAX_POLYHEDRON_FACES} faces. Use a coarser mesh, or keep it as a mesh.`;
      throw new KnotworkError("too-complex", message);
    }
    let area = areaVector(body, seed);
    const triangles = [seed];
    regionOf[seed] = regions.length;
    for (const triangle of triangles) {
      for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
        const next = triangleOf(twins[corner]);
        const isOff = (point: Vertex["point"]): boolean => Math.abs(dot(sub(point, origin), area)) > noise * norm(area);
        if (regionOf[next] >= 0 || cornersOf(body, next).some(isOff)) continue;
        regionOf[next] = regions.length;
        triangles.push(next);
        area = add(area, areaVector(body, next));
      }
    }
    regions.push({ triangles, frame: frameOf(origin, area) });
  }
  return { regions, regionOf };
}

function borderLoops({ triangles }: Region, twins: Int32Array, isBorder: (edge: number) => boolean): number[][] {
  const pending = new Set(triangles.flatMap((it) => [3 * it, 3 * it + 1, 3 * it + 2]).filter(isBorder));
  const loops: number[][] = [];
  for (const first of pending) {
    const loop: number[] = [];
    for (let edge = first; pending.delete(edge); ) {
      loop.push(edge);
      edge = nextCorner(edge);
      while (!isBorder(edge)) edge = nextCorner(twins[edge]);
    }
    loops.push(loop);
  }
  return loops;
}
