// The messages between the page and the kernel's worker.
import type {
  FileFormat,
  JsonSchema,
  Kind,
  Measures,
  Mesh,
  OperationInfo,
  Placement,
  Point,
  TopologyListing,
} from "@knotwork/core";
import type { Exported, ExportOptions, Feature, FeatureError, Part } from "@knotwork/part";
import type { Entity } from "@knotwork/sketch";
import type { Inquiry, Survey } from "../analysis/views.ts";
import type { Selected } from "../workspace/selection.ts";

/** A mesh in the single precision that WebGL takes. */
export interface DisplayMesh extends Omit<Mesh, "positions" | "edgePoints"> {
  readonly positions: Float32Array;
  readonly edgePoints: Float32Array;
}

export interface ItemSummary {
  readonly id: string;
  readonly name: string;
  readonly color?: string;
  readonly hidden: boolean;
  readonly category: Kind["category"];
  readonly kind: string;
  /** Stays the same for as long as the geometry does. */
  readonly revision: number;
  readonly placement?: Placement;
}

export interface Figures {
  readonly measures: Measures;
  readonly topology?: TopologyListing;
}

export interface FormatInfo extends Pick<FileFormat, "id" | "title" | "extensions" | "mediaType" | "holds"> {
  readonly reads: boolean;
  readonly writes: boolean;
  readonly settings?: JsonSchema;
}

/** What the sketcher needs of the part round the open sketch. */
export interface Backdrop {
  readonly sketch: string;
  readonly placement: Placement;
  /** What the sketch's projections come to, by id. One whose edge is gone is left out. */
  readonly projections: Readonly<Record<string, Entity>>;
  /** The bodies' edges to snap and dimension to, each with a point on it. */
  readonly edges: readonly {
    readonly body: string;
    readonly name: string;
    readonly hint: Point;
    readonly entity: Entity;
  }[];
}

/** One exact figure of a selection. */
export interface Reading {
  readonly label: string;
  readonly value: number;
  readonly unit: "mm" | "deg";
  /** Of a distance. */
  readonly ends?: readonly [Point, Point];
}

/** Material that one part has and the other lacks. */
export interface Difference {
  readonly change: "added" | "removed";
  readonly body: string;
  /** Absent where the kernel couldn't subtract the two, and `mesh` is the whole body. */
  readonly volume?: number;
  readonly mesh: DisplayMesh;
}

/** What can be asked beside building, with its answer. */
export interface Questions {
  export(part: Part, format: string, options?: ExportOptions): Exported;
  /** Of the latest build. */
  gauge(selection: readonly Selected[]): Reading[];
  compare(earlier: Part, later: Part): Difference[];
  migrate(feature: Feature): Feature;
  survey(part: Part, inquiry: Inquiry): Survey;
}

/** A piece of work that the worker can't be interrupted in. */
export interface Activity {
  readonly stage: "build" | "mesh" | "measure" | "answer";
  readonly id: string;
}

export interface BuildJob {
  readonly part: Part;
  /** The feature whose form is open. The bodies as they stand before it come back too, to pick from. */
  readonly editing?: string;
  /** Leaves the bodies unmeasured, as the frames of an animation can't wait for that. */
  readonly unmeasured?: boolean;
}

export type Request =
  | ({ readonly type: "build"; readonly run: number; readonly skip: readonly Activity[] } & BuildJob)
  | { readonly type: "ask"; readonly ticket: number; readonly question: keyof Questions; readonly args: unknown[] }
  | { readonly type: "blob"; readonly hash: string; readonly bytes?: Uint8Array; readonly failure?: string };

export interface Built {
  readonly type: "built";
  readonly run: number;
  readonly items: readonly ItemSummary[];
  readonly inputs?: readonly ItemSummary[];
  readonly backdrop?: Backdrop;
  /** By revision; only those that the previous `built` message didn't use. */
  readonly meshes: ReadonlyMap<number, DisplayMesh>;
  readonly errors: readonly FeatureError[];
}

export type Reply =
  | { readonly type: "ready"; readonly operations: readonly OperationInfo[]; readonly formats: readonly FormatInfo[] }
  | { readonly type: "working"; readonly activity: Activity }
  | Built
  | { readonly type: "measured"; readonly revision: number; readonly figures: Figures | undefined }
  | { readonly type: "answered"; readonly ticket: number; readonly answer?: unknown; readonly failure?: string }
  | { readonly type: "needs-blob"; readonly hash: string }
  | { readonly type: "idle" };
