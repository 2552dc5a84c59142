// Kinds of body and datum: how a host measures, meshes and picks on values that it knows nothing about.
import type { Progress } from "./errors.ts";

export type Point = readonly [number, number, number];

/** What a feature makes: a body, or a datum such as a sketch. Immutable; `kind` names a registered kind. */
export interface Item {
  readonly kind: string;
  /**
   * Names the registered kind instead, where a body is held in a special way: a sheet may have the form "triangular".
   * Hosts and users see only `kind`. Operations and formats that ask for that kind get the body's `plain` version.
   */
  readonly form?: string;
}

/** A face or edge, by persistent name or as the one closest to a point. `hint` only suggests a repair. */
export type EntityPick = { readonly name: string; readonly hint?: Point } | { readonly near: Point };

/** The figures of one body in a build report, integrated on the exact geometry. */
export interface Measures {
  readonly valid: boolean;
  readonly pieces: number;
  readonly volume: number;
  readonly area: number;
  readonly length: number;
  readonly centroid: Point;
  readonly bounds: readonly [Point, Point];
  readonly faces: number;
  readonly edges: number;
  readonly surfaces: Readonly<Record<string, number>>;
}

export interface TopologyListing {
  readonly faces: readonly { name: string; surface: string; area: number; centroid: Point }[];
  readonly edges: readonly { name: string; length: number; midpoint: Point }[];
}

export interface MeshOptions {
  /** The greatest chord error in mm. By default a 5,000th of the body's diagonal. */
  readonly tolerance?: number;
  /** The most that a facet may turn, in degrees. By default 15. */
  readonly angle?: number;
}

/** A named run of triangles, or of edge points. */
export interface MeshRange {
  readonly name: string;
  readonly start: number;
  readonly count: number;
}

/** Triangles and edge lines. Faces have their own vertices, which are bit-equal along the edges that they share. */
export interface Mesh {
  /** x, y, z per vertex. */
  readonly positions: Float64Array;
  readonly normals: Float32Array;
  /** Three vertex numbers per triangle, anticlockwise seen from outside. */
  readonly triangles: Uint32Array;
  /** Runs of triangles. A face has a `color` only where it differs from its body's. */
  readonly faces: readonly (MeshRange & { readonly color?: string })[];
  /** x, y, z per point of the edges' polylines. */
  readonly edgePoints: Float64Array;
  /** Runs of `edgePoints`; a closed edge repeats its first point. */
  readonly edges: readonly MeshRange[];
}

/** The bare geometry of type `"triangles"`: neighbours share their vertices. */
export type Triangles = Pick<Mesh, "positions" | "triangles">;

/** Where a flat datum lies. */
export interface Placement {
  readonly origin: Point;
  readonly normal: Point;
  readonly xAxis: Point;
}

/** The images of the three unit vectors, and of the origin. */
export interface AffineMap {
  readonly x: Point;
  readonly y: Point;
  readonly z: Point;
  readonly origin: Point;
}

export type SetOperation = "union" | "subtract" | "intersect";

/** One instance of a pattern. Its faces are named `prefix/<the original's name>`. */
export interface Copy {
  readonly map: AffineMap;
  readonly prefix: string;
}

/** The booleans of a kind other than the exact solid. One operand of such a kind makes the result that kind. */
export interface KindBooleans<Body extends Item = Item> {
  /** Loads what `combine` and `repeat` need. */
  prepare?(): Promise<unknown>;
  /** Takes in an operand of another kind. */
  adopt(mesh: Mesh): Body;
  combine(operation: SetOperation, target: Body, tools: readonly Body[], progress: Progress): Body;
  /** Unites a body with moved copies of itself. */
  repeat(body: Body, copies: readonly Copy[], progress: Progress): Body;
}

/** Sections and cuts that a kind does itself. The other body is a plain solid or sheet, or one of its own. */
export interface KindTrimming<Body extends Item = Item> {
  section(body: Body, other: Item, name: string, progress: Progress): Item;
  /** The piece closest to `near`. */
  cut(body: Body, tool: Item, near: Point, progress: Progress): Body;
  split(body: Body, tool: Item, progress: Progress): readonly Body[];
}

export interface BodyKind<Body extends Item = Item> {
  readonly category: "body";
  readonly kind: string;
  measure(body: Body): Measures;
  mesh(body: Body, options: MeshOptions): Mesh;
  /** The least and the greatest corner, without the cost of `measure`. An empty body has none. */
  bounds?(body: Body): readonly [Point, Point] | undefined;
  /** The body's image, with its faces renamed if `rename` is given. */
  transform?(body: Body, map: AffineMap, rename?: (name: string) => string): Body;
  readonly booleans?: KindBooleans<Body>;
  readonly trimming?: KindTrimming<Body>;
  /** For a body with a `form`: the same shape as an ordinary body of its kind. */
  plain?(body: Body): Item;
  topology?(body: Body): TopologyListing;
  /** The body's curves or surfaces, as the arguments of `curve.nurbs` or `surface.nurbs`. */
  geometry?(body: Body): readonly unknown[];
  /** The present names of what a pick means on this body. Throws `lost-pick` when that is nothing. */
  resolve?(body: Body, entity: "face" | "edge", pick: EntityPick): readonly string[];
  /** Colours the faces that have no colour yet, so that they keep it when another body absorbs them. */
  paint?(body: Body, color: string): Body;
  /** The bare geometry that this kind stands for, such as `"curve"`, for plugins that know no bodies. */
  readonly wraps?: {
    readonly type: string;
    wrap(values: readonly unknown[], name: string): Body;
    unwrap(body: Body): readonly unknown[];
  };
}

/** Construction geometry: later features read it, but it is never measured, exported or used up. */
export interface DatumKind<Datum extends Item = Item> {
  readonly category: "datum";
  readonly kind: string;
  mesh(datum: Datum, options: MeshOptions): Mesh;
  placement?(datum: Datum): Placement;
}

export type Kind = BodyKind | DatumKind;
