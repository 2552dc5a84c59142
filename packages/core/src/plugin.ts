import { KnotworkError } from "./errors.ts";
import type { FileFormat } from "./format.ts";
import type { Kind } from "./kind.ts";
import type { Operation } from "./operation.ts";

/** A plain value that a host hands to `createRegistry`. Importing one registers nothing. */
export interface Plugin {
  readonly name: string;
  /** For a host that keeps results between runs, to tell those of an older release. A `Builder` keeps none. */
  readonly version?: string;
  /** The version of this contract that it was written for. 1 if absent. */
  readonly apiVersion?: number;
  /** The names of the plugins that must be loaded with it. */
  readonly requires?: readonly string[];
  readonly operations?: readonly Operation[];
  readonly kinds?: readonly Kind[];
  readonly formats?: readonly FileFormat[];
}

export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}

const API_VERSION = 1;

/** Refuses, by name, a plugin that can't work beside the others. */
export function checkPlugin({ name, apiVersion = 1, requires, operations }: Plugin, all: readonly Plugin[]): void {
  const refusal = (code: string, cause: string): KnotworkError =>
    new KnotworkError(code, `The plugin "${name}" ${cause}`);
  if (apiVersion !== API_VERSION) {
    const advice = `Update ${apiVersion > API_VERSION ? "Knotwork" : "the plugin"}.`;
    throw refusal("plugin-version", `is written for API version ${apiVersion}, but this is ${API_VERSION}. ${advice}`);
  }
  const missing = requires?.find((wanted) => !all.some((plugin) => plugin.name === wanted));
  if (missing !== undefined) throw refusal("missing-plugin", `needs the plugin "${missing}". Load that too.`);
  for (const [index, operation] of (operations ?? []).entries()) {
    const lacking = (["id", "title", "doc", "args", "run"] as const).find((key) => operation?.[key] === undefined);
    if (lacking) throw refusal("invalid-plugin", `has no "${lacking}" in operations[${index}]. Add it.`);
  }
}
