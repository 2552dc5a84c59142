// From the objects of a mesh file to bodies, and back.
import { type ExportedBody, type ImportedBody, KnotworkError, type ReadOptions } from "@knotwork/core";
import { type Vec3, vectorAt } from "@knotwork/math";
import {
  isClosed,
  joinMeshes,
  type MeshBody,
  type MeshFace,
  mendMesh,
  meshFromFacets,
  openEdges,
  requireTriangleCount,
  triangulatePolygon,
  weld,
} from "@knotwork/meshes";

/** The most bodies that one file may give. */
export const MAX_BODIES = 10_000;
/** Filling a polygon can cost the square of its corners. */
export const MAX_POLYGON_CORNERS = 20_000;

export type MeshReadOptions = Partial<ReadOptions>;

export interface ImportedMesh extends ImportedBody {
  readonly body: MeshBody;
}

/** Gathers one object's polygons. */
export class MeshDraft {
  readonly #coordinates: number[] = [];
  readonly #triangles: number[] = [];
  readonly #faceOf: number[] = [];
  readonly #faces = new Map<string, MeshFace & { index: number }>();
  /** From the file's numbers of the vertices, which its objects may share, to ours. */
  readonly #vertices = new Map<number, number>();

  get size(): number {
    return this.#faceOf.length;
  }

  /** `corners` are rows of `points`. Polygons of one face's name make one face. */
  add(points: readonly number[], corners: readonly number[], face: MeshFace): void {
    const own = corners.map((corner) => {
      if (!this.#vertices.has(corner)) {
        this.#vertices.set(corner, this.#vertices.size);
        this.#coordinates.push(...vectorAt(points, 3 * corner));
      }
      return this.#vertices.get(corner) as number;
    });
    const index = this.#faces.get(face.name)?.index ?? this.#faces.size;
    if (index === this.#faces.size) this.#faces.set(face.name, { ...face, index });
    const outline = (): Vec3[] => corners.map((corner) => vectorAt(points, 3 * corner));
    const order = corners.length === 3 ? [0, 1, 2] : triangulatePolygon(outline());
    for (const place of order) if (this.#triangles.push(own[place]) % 3 === 0) this.#faceOf.push(index);
    requireTriangleCount(this.size, "Export it more coarsely.");
  }

  finish(): MeshBody {
    return {
      kind: "mesh",
      positions: Float64Array.from(this.#coordinates),
      triangles: Uint32Array.from(this.#triangles),
      faces: [...this.#faces.values()].map(({ name, color }) => ({ name, color })),
      faceOf: Uint32Array.from(this.#faceOf),
    };
  }
}

/**
 * Mends each object. Many programs write one object per face of a solid, so open objects that close each other's
 * edges become one body.
 */
export function bodiesOf(objects: readonly ImportedMesh[]): ImportedMesh[] {
  const mended = objects.map((it) => ({ ...it, body: mendMesh(it.body) })).filter(({ body }) => body.faceOf.length > 0);
  const open = mended.filter(({ body }) => !isClosed(body));
  let bodies = mended;
  if (open.length > 1) {
    const body = mendMesh(weld(joinMeshes(open.map((it) => it.body))));
    if (openEdges(body).length < open.reduce((sum, it) => sum + openEdges(it.body).length, 0)) {
      bodies = mended.flatMap((it) => (it === open[0] ? [{ body }] : isClosed(it.body) ? [it] : []));
    }
  }
  requireBodyCount(bodies.length);
  return bodies;
}

export function requireBodyCount(count: number): void {
  if (count > MAX_BODIES) {
    throw new KnotworkError("too-complex", `The file places more than ${MAX_BODIES} bodies. Export it in parts.`);
  }
}

/** A body to write, with its vertices shared. */
export const weldedMeshOf = (body: ExportedBody): MeshBody =>
  body.body.kind === "mesh" ? (body.body as MeshBody) : meshFromFacets(body.mesh());

/** Red, green and blue from 0 to 255, of `#rgb` or `#rrggbb`, with or without an alpha. */
export function channelsOf(color: string | undefined): number[] | undefined {
  const [, short, long] = /^#(?:([0-9a-f]{3})[0-9a-f]?|([0-9a-f]{6})(?:[0-9a-f]{2})?)$/i.exec(color ?? "") ?? [];
  const pairs = long?.match(/../g) ?? (short ? [...short].map((digit) => digit + digit) : undefined);
  return pairs?.map((pair) => Number.parseInt(pair, 16));
}

export const colorOf = (channels: Iterable<number>): string =>
  `#${Array.from(channels, (channel) => channel.toString(16).padStart(2, "0")).join("")}`;

/** For bodies that have no colour, in formats that need one. */
export const PLAIN_GREY: readonly number[] = [184, 189, 196];
