// Booleans on meshes. Each triangle of a result lies in one of an operand's, and takes its face and normals from it.
import type { SetOperation, Triangles } from "@knotwork/core";
import { isKnotworkError, KnotworkError, type Progress } from "@knotwork/core/errors";
import { addScaled, boxDiagonal, cross, dot, norm, normalize, sub, type Vec3, vectorAt } from "@knotwork/math";
import type { Manifold } from "manifold-3d";
import { areaVector, cornerPoint, cornersOf, type MeshBody, meshBox, noiseOf, requireTriangleCount } from "../body.ts";
import { requireNoCrossing } from "../crossings/find.ts";
import { gather, joinMeshes, tidy } from "../rebuild.ts";
import { repairMesh } from "../repair.ts";
import { cornerNormals, separateLumps } from "../shading.ts";
import { lumpsOf, shellsOf } from "../shells.ts";
import { fromManifold, type Owner, toManifold } from "./doubles.ts";
import { loadedEngine } from "./engine.ts";
import { levelFlushFaces } from "./flush.ts";
import { flushClearance, grown } from "./slanting.ts";

/**
 * Unites, subtracts or intersects, after `repairMesh`. Lumps of one operand may overlap, but one that crosses itself is refused.
 * Faces that are flush to single precision count as flush. Needs `loadMeshBooleans` first.
 */
export function combineMeshes(
  operation: SetOperation,
  target: MeshBody,
  tools: readonly MeshBody[],
  progress?: Progress,
): MeshBody {
  const { Manifold } = loadedEngine();
  const operands = [target, ...tools].map((operand, index, { length }) => {
    progress?.(index / length / 2);
    const closed = repairMesh(operand);
    requireNoCrossing(closed);
    return closed;
  });
  const source = joinMeshes(operands.map((operand) => ({ ...operand, normals: cornerNormals(operand) })));
  // The target's size sets the noise, as a tool may be a box that stands for half of space.
  const noise = noiseOf(operands[0]);
  const levelled = levelFlushFaces(source, noise);
  const operandOf = Uint32Array.from(operands.flatMap(({ faceOf }, index) => Array(faceOf.length).fill(index)));
  const clearance = flushClearance(source, operandOf, boxDiagonal(meshBox(target)), noise);

  const made: Manifold[] = [];
  const own: Owner = (manifold) => made[made.push(manifold) - 1];
  let [firstTriangle, firstCoordinate] = [0, 0];
  function manifoldOf(operand: MeshBody, index: number): Manifold {
    let whole = separateLumps(operand, levelled.subarray(firstCoordinate));
    if (index > 0 && clearance > 0) whole = grown(whole, operation === "intersect" ? -clearance : clearance);
    const lumps = lumpsOf(operand).map((lump) => {
      const faceID = Uint32Array.from(lump, (triangle) => firstTriangle + triangle);
      return toManifold(extract(whole, lump), faceID, own);
    });
    firstTriangle += operand.faceOf.length;
    firstCoordinate += operand.positions.length;
    return lumps.length === 1 ? lumps[0] : own(Manifold.union(lumps));
  }
  try {
    const combine = { union: Manifold.union, subtract: Manifold.difference, intersect: Manifold.intersection };
    const result = own(combine[operation](operands.map(manifoldOf)));
    progress?.(1 / 2);
    if (result.status() !== "NoError") throw new Error(result.status());
    requireTriangleCount(result.numTri(), "Use coarser meshes.");
    const { origins, ...mesh } = fromManifold(result, own);
    const firstReversed = operation === "subtract" ? operands[0].faceOf.length : Infinity;
    return { ...dropSlivers(inherit(mesh, origins, source, firstReversed)), uncrossed: true };
  } catch (error) {
    if (isKnotworkError(error)) throw error;
    const cause = error instanceof Error ? error.message : error;
    throw new KnotworkError("boolean-failed", `The meshes can't be combined (${cause}). Try coarser ones.`);
  } finally {
    for (const manifold of made) manifold.delete();
  }
}

function extract(mesh: Triangles, chosen: readonly number[]): Triangles {
  if (3 * chosen.length === mesh.triangles.length)
    return { ...mesh, triangles: gather(mesh.triangles, chosen, 3, Uint32Array) };
  const numbers = new Map<number, number>();
  const triangles = gather(mesh.triangles, chosen, 3, Uint32Array).map((vertex) => {
    if (!numbers.has(vertex)) numbers.set(vertex, numbers.size);
    return numbers.get(vertex) as number;
  });
  return { positions: gather(mesh.positions, [...numbers.keys()], 3, Float64Array), triangles };
}

/** What is left of the triangles from `firstReversed` on faces the other way. */
function inherit(mesh: Triangles, origins: Uint32Array, source: MeshBody, firstReversed: number): MeshBody {
  const given = cornerNormals(source);
  const normals = new Float32Array(9 * origins.length);
  origins.forEach((origin, triangle) => {
    const corners = cornersOf(source, origin);
    const area = areaVector(source, origin);
    const side = origin < firstReversed ? 1 : -1;
    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      const point = cornerPoint(mesh, corner);
      let normal: Vec3 = [0, 0, 0];
      for (let own = 0; own < 3; own++) {
        const weight = dot(area, cross(sub(corners[(own + 1) % 3], point), sub(corners[(own + 2) % 3], point)));
        normal = addScaled(normal, vectorAt(given, 9 * origin + 3 * own), side * Math.max(0, weight));
      }
      normals.set(norm(normal) > 0 ? normalize(normal) : vectorAt(given, 9 * origin), 3 * corner);
    }
  });
  return {
    kind: "mesh",
    ...mesh,
    faces: source.faces,
    faceOf: gather(source.faceOf, origins, 1, Uint32Array),
    normals,
  };
}

/** Rounding leaves shells with no thickness between faces that were meant to be flush. */
function dropSlivers(body: MeshBody): MeshBody {
  const noise = noiseOf(body);
  const slivers = shellsOf(body).filter(({ volume, area }) => 2 * Math.abs(volume) <= noise * area);
  const dropped = new Set(slivers.flatMap((shell) => shell.triangles));
  return tidy(body, (triangle) => !dropped.has(triangle));
}
