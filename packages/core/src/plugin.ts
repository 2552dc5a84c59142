import type { FileFormat } from "./format.ts";
import type { Kind } from "./kind.ts";
import type { Operation } from "./operation.ts";

/** A plain value that a host hands to `createRegistry`. Importing one registers nothing. */
export interface Plugin {
  readonly name: string;
  /** Part of every cache key, so that results of an older release are never reused. */
  readonly version?: string;
  readonly operations?: readonly Operation[];
  readonly kinds?: readonly Kind[];
  readonly formats?: readonly FileFormat[];
}

export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}
