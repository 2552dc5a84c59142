import { createRegistry, KnotworkError, type PluginList, type Registry } from "@knotwork/core";
import { builtInPlugins } from "@knotwork/kernel";

/** The built-in plugins, and the default export of each module named. Every thread loads its own. */
export async function loadRegistry(modules: readonly string[]): Promise<Registry> {
  return createRegistry([builtInPlugins, await Promise.all(modules.map(loadPlugins))]);
}

async function loadPlugins(specifier: string): Promise<PluginList> {
  const loaded: { default?: PluginList } = await import(specifier);
  if (loaded.default) return loaded.default;
  throw new KnotworkError("invalid-plugin", `"${specifier}" must have a plugin as its default export.`);
}
