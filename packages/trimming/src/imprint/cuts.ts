import type { Progress } from "@knotwork/core/errors";
import { LINEAR_RESOLUTION } from "@knotwork/math";
import { type Edge, edgesOfFaces, type Face, gapToSurface } from "@knotwork/topology";
import { finsAmong, hasSlit } from "../slivers.ts";
import type { EdgePool } from "./edge-pool.ts";
import { holdsEdge } from "./face-contacts.ts";
import { splitFace, withPieces } from "./split-face.ts";

interface FaceCuts {
  /** Undefined for a face that collapsed. */
  readonly face: Face | undefined;
  readonly cuts: Set<Edge>;
  boundary?: ReadonlySet<Edge>;
}

/** The edges that each face of one operand gains. */
export class Cuts {
  private readonly faces = new Map<Face, FaceCuts>();
  private readonly pool: EdgePool;

  constructor(faces: readonly Face[], pool: EdgePool) {
    this.pool = pool;
    for (const face of faces)
      if (!this.faces.has(face)) this.faces.set(face, { face: withPieces(face, pool), cuts: new Set() });
  }

  private has(original: Face, edge: Edge): boolean {
    const entry = this.faces.get(original) as FaceCuts;
    if (entry.cuts.has(edge)) return true;
    if (!this.pool.isPiece(edge)) return false;
    entry.boundary ??= new Set(edgesOfFaces(entry.face ? [entry.face] : []));
    return entry.boundary.has(edge);
  }

  /** Whether an edge that lies on the face's surface is inside the face or on its boundary. */
  reaches(face: Face, edge: Edge): boolean {
    // The face as it is now: a spike that it has lost no longer counts.
    return this.has(face, edge) || holdsEdge(this.faces.get(face)?.face ?? face, edge);
  }

  add(face: Face, edge: Edge): void {
    if (!this.has(face, edge)) this.faces.get(face)?.cuts.add(edge);
  }

  addLyingPieces(face: Face, source: Edge): void {
    const reach = source.tolerance + LINEAR_RESOLUTION;
    for (const { edge } of this.pool.piecesOf(source) ?? []) {
      if (!this.has(face, edge) && gapToSurface(edge, face.surface, reach) <= reach && this.reaches(face, edge))
        this.add(face, edge);
    }
  }

  split(originals: readonly Face[], progress?: Progress): Face[] {
    const faces: Face[] = [];
    const pieces: Face[] = [];
    for (const [done, original] of originals.entries()) {
      const entry = this.faces.get(original);
      if (!entry) faces.push(original);
      // Where a body touches itself, one face lies on both sides of an edge. The other operand may part them there.
      else if (entry.face === original && entry.cuts.size === 0 && !hasSlit(original)) faces.push(original);
      else if (entry.face) {
        progress?.(done / originals.length);
        for (const piece of splitFace(entry.face, [...entry.cuts], entry.face !== original)) {
          faces.push(piece);
          pieces.push(piece);
        }
      }
    }
    const fins = finsAmong(pieces);
    return fins.size === 0 ? faces : faces.filter((face) => !fins.has(face));
  }
}
