import { createRegistry, type Plugin, type Registry } from "@knotwork/core";
import { builtInPlugins } from "@knotwork/kernel";

export interface PluginFlag {
  readonly plugin?: readonly string[];
}

/** The built-in plugins, and those that `--plugin` names. */
export async function registryWith({ plugin = [] }: PluginFlag, ...others: Plugin[]): Promise<Registry> {
  return createRegistry([builtInPlugins, others, plugin.length > 0 ? await loadNamed(plugin) : []]);
}

async function loadNamed(names: readonly string[]): Promise<readonly Plugin[]> {
  const { locatePlugin } = await import("./locate-plugin.ts");
  const { loadPlugins } = await import("@knotwork/server/plugins");
  return (await loadPlugins(names.map(locatePlugin))).plugins;
}
