// The messages between the page and the kernel's worker.
import type { FileFormat, Kind, Measures, Mesh, OperationInfo, Placement, TopologyListing } from "@knotwork/core";
import type { FeatureError, Part } from "@knotwork/part";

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

export type FormatInfo = Pick<FileFormat, "id" | "title" | "extensions" | "mediaType">;

/** A piece of work that the worker can't be interrupted in. */
export interface Activity {
  readonly stage: "build" | "mesh" | "measure" | "export";
  readonly id: string;
}

export interface BuildJob {
  readonly part: Part;
  /** The feature whose form is open. The bodies as they stand before it come back too, to pick from. */
  readonly editing?: string;
}

export type Request =
  | ({ readonly type: "build"; readonly run: number; readonly skip: readonly Activity[] } & BuildJob)
  | { readonly type: "export"; readonly ticket: number; readonly part: Part; readonly format: string };

export interface Built {
  readonly type: "built";
  readonly run: number;
  readonly items: readonly ItemSummary[];
  readonly inputs?: readonly ItemSummary[];
  /** By revision; only those that the previous `built` message didn't use. */
  readonly meshes: ReadonlyMap<number, DisplayMesh>;
  readonly errors: readonly FeatureError[];
}

export type Reply =
  | { readonly type: "ready"; readonly operations: readonly OperationInfo[]; readonly formats: readonly FormatInfo[] }
  | { readonly type: "working"; readonly activity: Activity }
  | Built
  | { readonly type: "measured"; readonly revision: number; readonly figures: Figures | undefined }
  | { readonly type: "exported"; readonly ticket: number; readonly bytes: Uint8Array; readonly bodies: number }
  | { readonly type: "export-failed"; readonly ticket: number; readonly message: string }
  | { readonly type: "idle" };
