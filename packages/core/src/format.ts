// File formats that a plugin contributes.
import type { Item, Mesh } from "./kind.ts";

export interface ExportedBody {
  readonly id: string;
  readonly name: string;
  readonly color?: string;
  readonly body: Item;
  /** Meshes the body to the tolerance that the user asked for. */
  mesh(): Mesh;
}

export interface FileFormat {
  readonly id: string;
  readonly title: string;
  /** Lower case, without the dot; the first is the usual one. */
  readonly extensions: readonly string[];
  readonly mediaType: string;
  /** The kinds of body that the format can hold. */
  readonly holds: readonly string[];
  write(bodies: readonly ExportedBody[], partName: string): Uint8Array;
}
