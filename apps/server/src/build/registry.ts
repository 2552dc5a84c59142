import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { extname } from "node:path";
import { createRegistry, KnotworkError, type PluginList, type Registry } from "@knotwork/core";

/** A module of this folder, whether it runs from source or compiled. */
export const sibling = (name: string): URL => new URL(`./${name}${extname(import.meta.url)}`, import.meta.url);

export const withBuiltIns = (modules: readonly string[] = []): string[] => [sibling("built-in").href, ...modules];

export const { version: RELEASE } = createRequire(import.meta.url)("../../package.json") as { version: string };

/** The default export of each module named. Every process loads its own. */
export async function loadRegistry(modules: readonly string[]): Promise<Registry> {
  return createRegistry(await Promise.all(modules.map(loadPlugins)));
}

async function loadPlugins(specifier: string): Promise<PluginList> {
  const loaded: { default?: PluginList } = await import(specifier);
  if (loaded.default) return loaded.default;
  throw new KnotworkError("invalid-plugin", `"${specifier}" must have a plugin as its default export.`);
}

/** The same for two processes that would build every part alike. */
export function editionOf(registry: Registry): string {
  const operations = [...registry.operations.values()].map(
    ({ id, version }) => `${id} ${version} ${registry.pluginOf(id)?.version}`,
  );
  const traits = [RELEASE, ...operations.sort(), ...[...registry.formats.keys()].sort()];
  return createHash("sha256").update(traits.join("\n")).digest("hex").slice(0, 16);
}
