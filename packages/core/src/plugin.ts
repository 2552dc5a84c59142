import type { FileFormat } from "./format.ts";
import type { Kind } from "./kind.ts";
import type { Operation } from "./operation.ts";

/** A plain value that a host hands to `createRegistry`. Importing one registers nothing. */
export interface Plugin {
  readonly name: string;
  /** For a host that keeps results between runs, to tell those of an older release. A `Builder` keeps none. */
  readonly version?: string;
  readonly operations?: readonly Operation[];
  readonly kinds?: readonly Kind[];
  readonly formats?: readonly FileFormat[];
}

export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}
