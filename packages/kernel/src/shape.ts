// Modelling in a script: the libraries' functions as a chain of calls.
import { chamferEdges, filletEdges, sharpEdges, shell } from "@knotwork/blending";
import { intersect, subtract, unite } from "@knotwork/booleans";
import { KnotworkError, type Mesh, type MeshOptions } from "@knotwork/core";
import { writeStep, writeStl } from "@knotwork/exchange";
import {
  type Box,
  type Frame,
  radians,
  reflection,
  rotation,
  type Transform,
  translation,
  type Vec2,
  type Vec3,
} from "@knotwork/math";
import { type Entity, makeSketch, WORLD_PLANES } from "@knotwork/sketch";
import { circularPattern, extrude, linearPattern, makeBox, makeCylinder, makeSphere, revolve } from "@knotwork/solids";
import { meshBody } from "@knotwork/tessellation";
import {
  type Edge,
  massProperties,
  resolveFaces,
  type SolidBody,
  tightBounds,
  transformBody,
} from "@knotwork/topology";
import { type EdgeFilter, requireDirection } from "./edge-filters.ts";

const ORIGIN: Vec3 = [0, 0, 0];
const Z_AXIS: Vec3 = [0, 0, 1];

/** An immutable solid. Lengths are millimetres, and angles are degrees, as in part files. */
export class Shape {
  /** For the libraries, whose results `new Shape` takes back. */
  readonly body: SolidBody;

  constructor(body: SolidBody) {
    this.body = body;
  }

  /** With its least corner at the origin. */
  static box(x: number, y: number, z: number): Shape {
    return new Shape(makeBox({ size: [x, y, z] }));
  }

  /** Standing on the origin. */
  static cylinder(radius: number, height: number): Shape {
    return new Shape(makeCylinder({ radius, height }));
  }

  static sphere(radius: number): Shape {
    return new Shape(makeSphere({ radius }));
  }

  /** A polygon in the xy plane, raised along z. */
  static extrude(corners: readonly Vec2[], height: number): Shape {
    return new Shape(extrude(polygon(WORLD_PLANES.XY, corners), { distance: height }));
  }

  /** A polygon whose corners are each a radius and a height, turned about z. */
  static revolve(corners: readonly Vec2[], angle = 360): Shape {
    return new Shape(revolve(polygon(WORLD_PLANES.XZ, corners), { axis: Z_AXIS, angle: radians(angle) }));
  }

  unite(...others: Shape[]): Shape {
    return new Shape(unite(this.body, bodiesOf(others)));
  }

  subtract(...others: Shape[]): Shape {
    return new Shape(subtract(this.body, bodiesOf(others)));
  }

  intersect(...others: Shape[]): Shape {
    return new Shape(intersect(this.body, bodiesOf(others)));
  }

  move(x: number, y: number, z: number): Shape {
    return this.#mapped(translation([x, y, z]));
  }

  /** Right-handed. */
  rotate(angle: number, axis = Z_AXIS, origin = ORIGIN): Shape {
    return this.#mapped(rotation(origin, requireDirection(axis), radians(angle)));
  }

  mirror(normal: Vec3, origin = ORIGIN): Shape {
    return this.#mapped(reflection(origin, requireDirection(normal)));
  }

  /** This and its copies, `count` in all, each a step beyond the last. */
  repeat(count: number, step: Vec3): Shape {
    return new Shape(linearPattern(this.body, { count, step }));
  }

  /** This and its copies, `count` in all, evenly round an axis. */
  repeatAround(count: number, axis = Z_AXIS, origin = ORIGIN): Shape {
    return new Shape(circularPattern(this.body, { count, axis, origin }));
  }

  /** Rounds every sharp edge, or those that the filter takes. */
  fillet(radius: number, filter?: EdgeFilter): Shape {
    return new Shape(filletEdges(this.body, this.#edges(filter), radius));
  }

  chamfer(distance: number, filter?: EdgeFilter): Shape {
    return new Shape(chamferEdges(this.body, this.#edges(filter), distance));
  }

  /** Hollows it, and opens the face nearest to each point given. */
  shell(thickness: number, ...openings: Vec3[]): Shape {
    const picks = openings.map((near) => ({ near }));
    return new Shape(shell(this.body, resolveFaces(this.body, picks), thickness));
  }

  get volume(): number {
    return massProperties(this.body).volume;
  }

  get area(): number {
    return massProperties(this.body).area;
  }

  get bounds(): Box {
    return tightBounds(this.body);
  }

  toMesh(options?: MeshOptions): Mesh {
    return meshBody(this.body, options);
  }

  toStl(options?: MeshOptions): Uint8Array {
    return writeStl([this.toMesh(options)]);
  }

  toStep(name = "part"): Uint8Array {
    return writeStep([{ name, body: this.body }], { name });
  }

  #mapped(map: Transform): Shape {
    if (![map.origin, map.x, map.y, map.z].flat().every(Number.isFinite)) {
      throw new KnotworkError("invalid-argument", "A shape can only be moved by finite numbers. Check each one.");
    }
    return new Shape(transformBody(this.body, map));
  }

  #edges(filter: EdgeFilter = () => true): Edge[] {
    const edges = sharpEdges(this.body).filter(filter);
    if (edges.length > 0) return edges;
    throw new KnotworkError("lost-pick", "No sharp edge of the shape passes the filter. Check it against `bounds`.");
  }
}

const bodiesOf = (shapes: readonly Shape[]): SolidBody[] => shapes.map(({ body }) => body);

function polygon(plane: Frame, corners: readonly Vec2[]): ReturnType<typeof makeSketch> {
  const sides = corners.map((from, i): Entity => ({ type: "line", from, to: corners[(i + 1) % corners.length] }));
  return makeSketch(plane, Object.fromEntries(sides.entries()));
}
