// The faces of one body as the file states them, sharing edges and vertices by reference.
import { lineSegment } from "@knotwork/curves";
import { add, cross, DisjointSets, distance, frameOf, LINEAR_RESOLUTION, norm, sub, type Vec3 } from "@knotwork/math";
import { type OrientedSurface, plane } from "@knotwork/surfaces";
import {
  type Coedge,
  coedgeStart,
  type Face,
  makeFace,
  makeVertex,
  pointAt as pointAlong,
  reverseCoedges,
  turnOver,
  type Vertex,
} from "@knotwork/topology";
import type { Entity } from "../syntax/entity.ts";
import { readCurve } from "./curves.ts";
import { coedgeAlong } from "./edges.ts";
import { lengthAt, pointAt } from "./placements.ts";
import { isSpline } from "./splines.ts";
import { readSurface } from "./surfaces.ts";
import type { Units } from "./units.ts";

/** What the readers of a file's bodies share. */
export interface Reading {
  colorOf(id: number): string | undefined;
  /** Called for each face. */
  tick(): void;
}

const BOUNDARY_SHARES = [0, 0.3, 0.7];

export class FaceReader {
  /** By the face's name. */
  readonly sources = new Map<string, Entity>();
  /** The ends of edges that had no length. */
  readonly sameVertices = new DisjointSets<Vertex>();
  readonly #units: Units;
  readonly #reading: Reading;
  readonly #vertices = new Map<number, Vertex>();
  readonly #edges = new Map<number | string, Coedge | undefined>();
  readonly #splines = new Map<number, OrientedSurface>();

  constructor(units: Units, reading: Reading) {
    this.#units = units;
    this.#reading = reading;
  }

  shell(shell: Entity): Face[] {
    if (shell.is("ORIENTED_CLOSED_SHELL") || shell.is("ORIENTED_OPEN_SHELL")) {
      const faces = this.shell(shell.get(2));
      return shell.flag(3) ? faces : faces.map(turnOver);
    }
    if (!["CLOSED_SHELL", "OPEN_SHELL", "CONNECTED_FACE_SET"].includes(shell.type))
      throw shell.unsupported("a kind of shell");
    const color = this.#reading.colorOf(shell.id);
    const faces = shell.list(1).map((list, i) => this.face(list.get(i), color));
    if (faces.length === 0) throw shell.fault("has no faces");
    return faces;
  }

  face(entity: Entity, shellColor?: string): Face {
    const color = this.#reading.colorOf(entity.id) ?? shellColor;
    if (entity.is("ORIENTED_FACE")) {
      const face = this.face(entity.get(2), color);
      return entity.flag(3) ? face : turnOver(face);
    }
    if (!["ADVANCED_FACE", "FACE_SURFACE", "FACE"].includes(entity.type)) throw entity.unsupported("a kind of face");
    this.#reading.tick();
    const loops = entity
      .all(1)
      .map((bound) => {
        if (!bound.is("FACE_BOUND") && !bound.is("FACE_OUTER_BOUND")) throw bound.fault("is no bound of a face");
        const coedges = this.#loop(bound.get(1));
        return bound.flag(2) ? coedges : reverseCoedges(coedges);
      })
      .filter((coedges) => coedges.length > 0);
    const { surface, flipped } = entity.is("FACE") ? planeThrough(loops, entity) : this.#surface(entity, loops);
    const name = this.nameFor(entity);
    return { ...makeFace(surface, loops, !entity.is("FACE") && flipped === entity.flag(3), name), color };
  }

  /** The name of the next face, which this entity states. */
  nameFor(entity: Entity): string {
    const name = `face${this.sources.size + 1}`;
    this.sources.set(name, entity);
    return name;
  }

  #surface(face: Entity, loops: readonly Coedge[][]): OrientedSurface {
    const known = this.#splines.get(face.idAt(2));
    if (known) return known;
    const entity = face.get(2);
    const boundary = (): Vec3[] =>
      loops.flat().flatMap(({ edge }) => BOUNDARY_SHARES.map((share) => pointAlong(edge, share)));
    const surface = readSurface(entity, this.#units, boundary);
    if (entity.type !== "PLANE" && isSpline(entity, "SURFACE")) this.#splines.set(entity.id, surface);
    return surface;
  }

  #loop(loop: Entity): Coedge[] {
    switch (loop.type) {
      case "EDGE_LOOP":
        return loop.all(1).flatMap((use) => this.#coedge(use) ?? []);
      case "POLY_LOOP":
        return this.#polygon(loop.list(1));
      case "VERTEX_LOOP":
        this.#vertex(loop, 1);
        return [];
      default:
        throw loop.unsupported("a kind of loop");
    }
  }

  #coedge(use: Entity): Coedge | undefined {
    if (!use.is("ORIENTED_EDGE")) return this.#edge(use);
    const id = use.idAt(3);
    if (!this.#edges.has(id)) this.#edges.set(id, this.#coedge(use.get(3)));
    return directed(this.#edges.get(id), use.flag(4));
  }

  #edge(edge: Entity): Coedge | undefined {
    if (!edge.is("EDGE_CURVE")) throw edge.unsupported("a kind of edge");
    const isAlong = edge.flag(4);
    const [start, end] = [this.#vertex(edge, isAlong ? 1 : 2), this.#vertex(edge, isAlong ? 2 : 1)];
    const curve = edge.get(3);
    const isSpeck = curve.is("CIRCLE") && Math.abs(lengthAt(curve, 2, this.#units)) <= LINEAR_RESOLUTION;
    const coedge = isSpeck
      ? undefined
      : edge.blame(() => coedgeAlong(readCurve(curve, this.#units, [start.point, end.point]), start, end));
    if (!coedge) this.sameVertices.join(start, end);
    return directed(coedge, isAlong);
  }

  /** A faceted body shares its corners, and leaves the edges between them unsaid. */
  #polygon(corners: Entity): Coedge[] {
    const count = corners.values.length;
    return corners.values.flatMap((_, i) => {
      const isRising = corners.idAt(i) < corners.idAt((i + 1) % count);
      const ends = isRising ? [i, (i + 1) % count] : [(i + 1) % count, i];
      const key = ends.map((end) => corners.idAt(end)).join();
      if (!this.#edges.has(key)) {
        const [start, end] = ends.map((index) => this.#vertex(corners, index, true));
        const isSpeck = distance(start.point, end.point) <= LINEAR_RESOLUTION;
        const coedge = isSpeck ? undefined : coedgeAlong(lineSegment(start.point, end.point), start, end);
        if (!coedge) this.sameVertices.join(start, end);
        this.#edges.set(key, coedge);
      }
      return directed(this.#edges.get(key), isRising) ?? [];
    });
  }

  #vertex(owner: Entity, index: number, isBarePoint = false): Vertex {
    const id = owner.idAt(index);
    let vertex = this.#vertices.get(id);
    if (!vertex) {
      const units = this.#units;
      vertex = makeVertex(
        isBarePoint ? pointAt(owner, index, units) : pointAt(owner.get(index, "VERTEX_POINT"), 1, units),
      );
      this.#vertices.set(id, vertex);
    }
    return vertex;
  }
}

const directed = (coedge: Coedge | undefined, isAlong: boolean): Coedge | undefined =>
  coedge && { edge: coedge.edge, forward: coedge.forward === isAlong };

/** The plane round whose normal the loops turn. */
function planeThrough(loops: readonly Coedge[][], face: Entity): OrientedSurface {
  const polygons = loops.map((coedges) => coedges.map((coedge) => (coedgeStart(coedge) as Vertex).point));
  const origin = polygons[0]?.[0];
  const normal = polygons
    .flatMap((corners) =>
      corners.map((corner, i) => cross(sub(corners.at(i - 1) as Vec3, origin), sub(corner, origin))),
    )
    .reduce(add, [0, 0, 0]);
  if (!(norm(normal) > 0)) throw face.fault("has no area");
  return { surface: plane(frameOf(origin, normal)), flipped: false };
}
