// Slanting faces can't be exactly flush in floating point. Manifold then leaves walls with no thickness, and garbles
// them in the next boolean. So where a tool has such faces, it is grown by a hair to make the overlap definite.
import type { Triangles } from "@knotwork/core";
import { addScaled, cross, dot, norm, normalize, scale, sub, type Vec3, vectorAt } from "@knotwork/math";
import { sortByKey } from "../adjacency.ts";
import { areaVector, cornerPoint, cornersOf, triangleOf } from "../body.ts";

/** The least growth, as a share of the noise: a thousand times Manifold's own tolerance. */
const HAIR = 3e-3;
/** The keys of flush triangles differ by less than this many times the noise. */
const KEY_REACH = 30;
/** A direction that no design favours. */
const ASKEW: Vec3 = [0.5377, 0.3188, 0.7806];
/** Flush faces differ by less than this many radians. */
const PARALLEL = 1e-4;
/** A part of a unit normal that counts as zero. */
const SQUARE = 1e-12;
const RELAXATIONS = 4;
/** The most that a sharp corner moves, in units of the growth. */
const MAX_STRIDE = 8;

/**
 * How far tools must grow to clear the slanting faces that are flush with another operand's, or 0 if there are none.
 * `size` is the target's, and `operandOf` tells whose a triangle is.
 */
export function flushClearance(mesh: Triangles, operandOf: Uint32Array, size: number, noise: number): number {
  const base = addScaled(cornerPoint(mesh, 0), ASKEW, size);
  const keys = new Float64Array(operandOf.length);
  const slanting: number[] = [];
  for (let triangle = 0; triangle < keys.length; triangle++) {
    const area = areaVector(mesh, triangle);
    const normal = normalize(area);
    if (norm(area) <= noise * size || normal.filter((part) => Math.abs(part) > SQUARE).length < 2) continue;
    // Equal planes get equal keys, whichever way they face.
    keys[triangle] =
      Math.abs(dot(normal, sub(cornerPoint(mesh, 3 * triangle), base))) +
      size * Math.abs(normal[0] * ASKEW[1] + normal[1] * ASKEW[2]);
    slanting.push(triangle);
  }
  slanting.sort((a, b) => keys[a] - keys[b]);

  let clearance = 0;
  for (let start = 0, end = 0; start < slanting.length; start = end) {
    const isNear = (): boolean => keys[slanting[end]] - keys[slanting[end - 1]] <= KEY_REACH * noise;
    for (end++; end < slanting.length && isNear(); ) end++;
    const group = slanting.slice(start, end);
    if (group.every((triangle) => operandOf[triangle] === operandOf[group[0]])) continue;
    // Dense meshes chain unrelated planes into a group, so each triangle meets only the latest of another operand.
    for (const order of [group, group.toReversed()]) {
      let other = -1;
      order.forEach((triangle, index) => {
        if (index > 0 && operandOf[order[index - 1]] !== operandOf[triangle]) other = order[index - 1];
        const gap = other < 0 ? Infinity : gapBetween(mesh, triangle, other);
        if (gap <= noise) clearance = Math.max(clearance, gap + HAIR * noise);
      });
    }
  }
  return clearance;
}

/** From the smaller triangle to the larger one's plane. */
function gapBetween(mesh: Triangles, a: number, b: number): number {
  const [small, large] = norm(areaVector(mesh, a)) < norm(areaVector(mesh, b)) ? [a, b] : [b, a];
  const normal = normalize(areaVector(mesh, large));
  if (norm(cross(normal, normalize(areaVector(mesh, small)))) > PARALLEL) return Infinity;
  return Math.max(...cornersOf(mesh, small).map((it) => Math.abs(dot(normal, sub(it, cornerPoint(mesh, 3 * large))))));
}

/** Moves each vertex so that the triangles round it move out by about `distance`, or in if that is negative. */
export function grown(mesh: Triangles, distance: number): Triangles {
  const { triangles } = mesh;
  const positions = mesh.positions.slice();
  const corners = sortByKey(triangles, positions.length / 3);
  for (let start = 0, end = 0; start < corners.length; start = end) {
    const vertex = triangles[corners[start]];
    while (end < corners.length && triangles[corners[end]] === vertex) end++;
    const normals = Array.from(corners.subarray(start, end), (corner) =>
      normalize(areaVector(mesh, triangleOf(corner))),
    );
    let stride: Vec3 = [0, 0, 0];
    for (let round = 0; round < RELAXATIONS; round++) {
      for (const normal of normals) stride = addScaled(stride, normal, Math.max(0, 1 - dot(stride, normal)));
    }
    stride = scale(stride, Math.min(1, MAX_STRIDE / norm(stride)));
    positions.set(addScaled(vectorAt(positions, 3 * vertex), stride, distance), 3 * vertex);
  }
  return { positions, triangles };
}
