// What may be asked of a build, and what comes back. All of it but the bytes is plain JSON.
import type { MeshOptions } from "@knotwork/core";
import type { ExportOptions, Feature, Part } from "@knotwork/part";

export type Product =
  | { readonly type: "report"; readonly options: { topology?: boolean; geometry?: boolean } }
  | { readonly type: "export"; readonly extension: string; readonly options: ExportOptions }
  | { readonly type: "mesh"; readonly options: MeshOptions }
  | { readonly type: "thumbnail" };

export type Source =
  | { readonly part: Part }
  /** A stored part, or a version of it, with perhaps one more feature at its end. */
  | { readonly partId: string; readonly version?: string; readonly feature?: Feature };

export interface Order {
  readonly source: Source;
  readonly product: Product;
}

export interface Output {
  readonly bytes: Uint8Array;
  readonly partName: string;
  readonly failedFeatures: number;
  /** Those that an export's format can't hold. */
  readonly omittedBodies: number;
}

/** An error loses its code on the way between processes, so a refusal travels as data. */
export interface Refusal {
  readonly code: string;
  readonly message: string;
}

/** From the pool to one of its processes. */
export type Request =
  | { readonly type: "build"; readonly part: Part; readonly product: Product }
  /** Answers the last `blob` reply, a chunk at a time. */
  | { readonly type: "chunk"; readonly bytes: Uint8Array }
  | { readonly type: "blob-end"; readonly exists: boolean };

export type Reply =
  | { readonly type: "ready" }
  | { readonly type: "blob"; readonly hash: string }
  | { readonly type: "done"; readonly output: Output; readonly residentBytes: number }
  | { readonly type: "refused"; readonly refusal: Refusal };
