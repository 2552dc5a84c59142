// Loads the plugins that the operator names. This entry point leaves the rest of the server unloaded.
import { fileURLToPath } from "node:url";
import { runInThisContext } from "node:vm";
import { KnotworkError, type Plugin } from "@knotwork/core";
import { bundlePlugin } from "./bundle.ts";
import { withTimeLimit } from "./time-limit.ts";

export interface LoadedPlugins {
  readonly plugins: readonly Plugin[];
  /** A module for browsers. Its default export lists functions from the host's libraries to plugins. */
  readonly script: string;
}

/** From the `file:` URLs of modules whose default export is a plugin, or a list of them. */
export async function loadPlugins(urls: readonly string[]): Promise<LoadedPlugins> {
  const plugins: Plugin[] = [];
  const bundles: string[] = [];
  for (const url of new Set(urls)) {
    const { libraries } = await import("@knotwork/kernel/libraries");
    const bundle = await bundlePlugin(url, libraries);
    const path = fileURLToPath(url);
    const exported = pluginsFrom(path, () => runInThisContext(bundle, { filename: path })(libraries));
    plugins.push(...exported.map(withTimeLimit));
    bundles.push(bundle);
  }
  return { plugins, script: `export default [${bundles.join(",\n")}];\n` };
}

function pluginsFrom(path: string, evaluate: () => unknown): Plugin[] {
  let exported: unknown[];
  try {
    exported = [evaluate()].flat(Infinity);
  } catch (error) {
    throw new KnotworkError("invalid-plugin", `The plugin ${path} failed as it loaded: ${error}`);
  }
  if (exported.every(isPlugin)) return exported;
  throw new KnotworkError("invalid-plugin", `${path} must have a plugin, from definePlugin, as its default export.`);
}

const isPlugin = (value: unknown): value is Plugin =>
  typeof value === "object" && value !== null && "name" in value && typeof value.name === "string";
