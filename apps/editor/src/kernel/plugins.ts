import { createRegistry, type PluginList, type Registry } from "@knotwork/core";
import { builtInPlugins } from "@knotwork/kernel";
import type { Libraries } from "@knotwork/kernel/libraries";

const SERVED_PLUGINS = "/plugins.js";

/** The built-in plugins, and the server's. If those can't be had, their features say so and the others work. */
export async function loadRegistry(): Promise<Registry> {
  try {
    const served: { default: ((libraries: Libraries) => PluginList)[] } = await import(
      /* @vite-ignore */ SERVED_PLUGINS
    );
    if (served.default.length > 0) {
      const { libraries } = await import("@knotwork/kernel/libraries");
      return createRegistry([builtInPlugins, served.default.map((load) => load(libraries))]);
    }
  } catch (error) {
    console.error("The server's plugins didn't load.", error);
  }
  return createRegistry(builtInPlugins);
}
