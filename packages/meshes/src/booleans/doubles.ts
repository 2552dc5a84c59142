// Manifold computes in double precision, but its meshes come and go in single. That would bend slanting faces, and its
// constructor would then collapse thin walls into wrong shapes. Only `warpBatch` reaches the doubles, so they go that way.
import type { Triangles } from "@knotwork/core";
import { dot } from "@knotwork/math";
import type { Manifold } from "manifold-3d";
import { areaVector, cornerPoint } from "../body.ts";
import { loadedEngine } from "./engine.ts";

/** 2⁻⁸⁰. A mesh keeps the tolerance that its first size gave it, so that size must be negligible. */
const UNIT = 8.271806125530277e-25;

/** Multiplying by these, modulo 2²⁴, shuffles the vertices' numbers and restores them. */
const SHUFFLE = 0x9e3779;
const UNSHUFFLE = 0xb382c9;
const LOW_BITS = 0xffffff;
const MAX_ATTEMPTS = 4;
/** Two sums of one volume differ by less than this share of area times reach. */
const VOLUME_NOISE = 1e-11;

/** Hands a manifold over to be freed later, as WebAssembly's memory isn't collected. */
export type Owner = (manifold: Manifold) => Manifold;

/** 24 well-mixed bits, which single precision holds exactly. */
function scatter(value: number): number {
  let bits = Math.imul(value + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  return Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35) >>> 8;
}

/**
 * Each vertex starts at a scattered point whose x holds its number, so that the constructor finds nothing to simplify.
 * About one edge in ten million is flat by chance. If that changes the volume, the points are scattered again.
 */
export function toManifold(mesh: Triangles, faceID: Uint32Array, own: Owner): Manifold {
  const { Manifold, Mesh } = loadedEngine();
  const { positions, triangles } = mesh;
  const reach = positions.reduce((most, coordinate) => Math.max(most, Math.abs(coordinate)), 0);
  let volume = 0;
  for (let corner = 0; corner < triangles.length; corner += 3) {
    volume += dot(areaVector(mesh, corner / 3), cornerPoint(mesh, corner)) / 6;
  }
  function restore(points: Float64Array): void {
    for (let at = 0; at < points.length; at += 3) {
      const vertex = Math.imul(points[at] / UNIT, UNSHUFFLE) & LOW_BITS;
      for (let axis = 0; axis < 3; axis++) points[at + axis] = positions[3 * vertex + axis];
    }
  }
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const standIn = (at: number): number =>
      at % 3 ? scatter(at + attempt * positions.length) : Math.imul(at / 3, SHUFFLE) & LOW_BITS;
    const vertProperties = new Float32Array(positions.length).map((_, at) => UNIT * standIn(at));
    const scattered = own(new Manifold(new Mesh({ numProp: 3, vertProperties, triVerts: triangles, faceID })));
    const manifold = own(scattered.warpBatch(restore));
    if (Math.abs(manifold.volume() - volume) <= VOLUME_NOISE * manifold.surfaceArea() * reach) return manifold;
  }
  throw new Error("an operand lost its shape");
}

/** With the `faceID` that each triangle came from. */
export function fromManifold(manifold: Manifold, own: Owner): Triangles & { origins: Uint32Array } {
  const { vertProperties, triVerts, faceID } = manifold.getMesh();
  let positions = new Float64Array(0);
  own(
    manifold.warpBatch((points) => {
      positions = points.slice();
    }),
  );
  // That both list the vertices in one order is how Manifold works, but nothing that it promises.
  if (vertProperties.some((rounded, at) => rounded !== Math.fround(positions[at])))
    throw new Error("vertices out of order");
  return { positions, triangles: triVerts, origins: faceID };
}
