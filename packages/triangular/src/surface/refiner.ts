// A working copy of a surface whose patches can be split. It stays edge to edge, and its shape never changes.
import { distance, type Vec2, vectorAt } from "@knotwork/math";
import { makeJet } from "../patch/net.ts";
import { NO_TWIN, nextEdge, previousEdge, triangleOf } from "./half-edges.ts";
import { evaluate, patchCount, placeOn, startOf, type TriangularSurface } from "./surface.ts";

const GROWTH = 1.5;

export class Refiner implements TriangularSurface {
  readonly degree: number;
  readonly nets: Float64Array;
  // These have room to spare, so go by the counts.
  sources: Uint32Array;
  corners: Float64Array;
  triangles: Uint32Array;
  twins: Int32Array;
  positions: Float64Array;
  /** A number of the caller's for each patch, which both halves inherit. */
  marks: Uint8Array;
  count: number;
  vertexCount: number;
  private readonly jet = makeJet();

  /** The surface's arrays have no room, so the first split copies them. */
  constructor(surface: TriangularSurface) {
    this.degree = surface.degree;
    this.nets = surface.nets;
    this.sources = surface.sources;
    this.corners = surface.corners;
    this.triangles = surface.triangles;
    this.twins = surface.twins;
    this.positions = surface.positions;
    this.count = patchCount(surface);
    this.vertexCount = surface.positions.length / 3;
    this.marks = new Uint8Array(this.count);
  }

  /** The twins of the half-edges that there are. */
  get adjacency(): Int32Array {
    return this.twins.subarray(0, 3 * this.count);
  }

  /** Halves a patch's longest edge, after any longer ones beyond it, which keeps the shapes sound (Rivara). */
  bisect(patch: number): void {
    for (let done = false; !done; ) {
      let edge = this.longestEdge(patch);
      const [own, opposite] = [edge, this.twins[edge]];
      while (this.twins[edge] !== NO_TWIN) {
        const beyond = this.longestEdge(triangleOf(this.twins[edge]));
        if (this.chord(beyond) <= this.chord(edge)) break;
        edge = beyond;
      }
      this.split(edge, 0.5);
      done = edge === own || edge === opposite;
    }
  }

  /** Splits the patches on both sides a `share` of the way along a half-edge, and returns the new vertex. */
  split(edge: number, share: number): number {
    this.makeRoom();
    const vertex = this.vertexCount++;
    const place = placeOn(this, edge, share);
    evaluate(this, triangleOf(edge), place, this.jet);
    this.positions.set(vectorAt(this.jet, 0), 3 * vertex);
    const twin = this.twins[edge];
    const rest = this.halve(edge, place, vertex);
    this.link(rest, twin);
    if (twin !== NO_TWIN) this.link(edge, this.halve(twin, placeOn(this, twin, 1 - share), vertex));
    return vertex;
  }

  chord(edge: number): number {
    return distance(startOf(this, edge), startOf(this, nextEdge(edge)));
  }

  longestEdge(patch: number): number {
    const longer = this.chord(3 * patch + 1) > this.chord(3 * patch) ? 3 * patch + 1 : 3 * patch;
    return this.chord(3 * patch + 2) > this.chord(longer) ? 3 * patch + 2 : longer;
  }

  /** The patch keeps the first part of the half-edge, and a new one takes the rest, which is returned. */
  private halve(edge: number, place: Vec2, vertex: number): number {
    const [patch, added] = [triangleOf(edge), this.count++];
    const rest = 3 * added + (edge % 3);
    this.sources[added] = this.sources[patch];
    this.marks[added] = this.marks[patch];
    this.corners.copyWithin(6 * added, 6 * patch, 6 * patch + 6);
    this.triangles.copyWithin(3 * added, 3 * patch, 3 * patch + 3);
    for (const moved of [nextEdge(edge), rest]) {
      this.triangles[moved] = vertex;
      this.corners.set(place, 2 * moved);
    }
    this.link(nextEdge(rest), this.twins[nextEdge(edge)]);
    this.link(previousEdge(rest), nextEdge(edge));
    return rest;
  }

  private link(edge: number, twin: number): void {
    this.twins[edge] = twin;
    if (twin !== NO_TWIN) this.twins[twin] = edge;
  }

  private makeRoom(): void {
    if (3 * this.vertexCount === this.positions.length) {
      this.positions = filled(new Float64Array(3 * Math.ceil(GROWTH * this.vertexCount)), this.positions);
    }
    if (this.count + 2 <= this.sources.length) return;
    const room = Math.ceil(GROWTH * this.count) + 2;
    this.sources = filled(new Uint32Array(room), this.sources);
    this.marks = filled(new Uint8Array(room), this.marks);
    this.corners = filled(new Float64Array(6 * room), this.corners);
    this.triangles = filled(new Uint32Array(3 * room), this.triangles);
    this.twins = filled(new Int32Array(3 * room), this.twins);
  }
}

function filled<Values extends { set(values: ArrayLike<number>): void }>(
  larger: Values,
  values: ArrayLike<number>,
): Values {
  larger.set(values);
  return larger;
}
