// The boundary representation. Entities are immutable and point only downwards.
// There are no seam edges and no edges at poles: a hole's wall is one face with two loops, a sphere one with none.
import type { Segment } from "@knotwork/curves";
import type { Vec3 } from "@knotwork/math";
import type { Surface } from "@knotwork/surfaces";

export interface Vertex {
  readonly point: Vec3;
  /** The greatest gap between the point and the edges that end here; at least the linear resolution. */
  readonly tolerance: number;
}

/** A ring, which spans one period of a closed curve, has neither `start` nor `end`. */
export interface Edge extends Segment {
  readonly start: Vertex | undefined;
  readonly end: Vertex | undefined;
  /** The greatest gap between the curve and the faces that it bounds; at least the linear resolution. */
  readonly tolerance: number;
}

/** One face's use of an edge. */
export interface Coedge {
  readonly edge: Edge;
  readonly forward: boolean;
}

/**
 * A closed chain with its face on the left, seen against the *surface's* normal.
 * So turning a face over leaves its loops, and all that is cached on them, as they are.
 */
export interface Loop {
  readonly coedges: readonly Coedge[];
}

export interface Face {
  readonly surface: Surface;
  /** True when the outside of the body lies against the surface's normal. */
  readonly flipped: boolean;
  /** In no order; on a closed surface there may be no outer one. */
  readonly loops: readonly Loop[];
  /** What made it, such as `plate/top`. A merged face keeps the names of all its parts. */
  readonly names: readonly string[];
  readonly color: string | undefined;
}

export interface Shell {
  readonly faces: readonly Face[];
}

/** One connected lump: its outer shell first, then its cavities. */
export interface Solid {
  readonly shells: readonly Shell[];
}

export interface SolidBody {
  readonly kind: "solid";
  readonly solids: readonly Solid[];
}

/** One shell for each connected sheet. */
export interface SheetBody {
  readonly kind: "sheet";
  readonly shells: readonly Shell[];
}

export interface WireBody {
  readonly kind: "wire";
  readonly edges: readonly Edge[];
  /** One for each edge. */
  readonly names: readonly string[];
}

export type Body = SolidBody | SheetBody | WireBody;
