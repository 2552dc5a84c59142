import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { extname } from "node:path";
import { createRegistry, type PluginList, type Registry } from "@knotwork/core";
import { loadPlugins } from "../plugins/index.ts";

/** A module of this folder, whether it runs from source or compiled. */
export const sibling = (name: string): URL => new URL(`./${name}${extname(import.meta.url)}`, import.meta.url);

export const withBuiltIns = (modules: readonly string[] = []): string[] => [sibling("built-in").href, ...modules];

export const { version: RELEASE } = createRequire(import.meta.url)("../../package.json") as { version: string };

const OWN_FOLDER = new URL("..", import.meta.url).href;

/** The default export of each module named, and the script that gives browsers those from outside. */
export async function loadRegistry(modules: readonly string[]): Promise<{ registry: Registry; script: string }> {
  const isOwn = (url: string): boolean => url.startsWith(OWN_FOLDER);
  const own: PluginList = await Promise.all(modules.filter(isOwn).map(async (url) => (await import(url)).default));
  const { plugins, script } = await loadPlugins(modules.filter((url) => !isOwn(url)));
  return { registry: createRegistry([own, plugins]), script };
}

/** The same for two processes that would build every part alike. */
export function editionOf(registry: Registry, script: string): string {
  const operations = [...registry.operations.values()].map(
    ({ id, version }) => `${id} ${version} ${registry.pluginOf(id)?.version}`,
  );
  const traits = [RELEASE, script, ...operations.sort(), ...[...registry.formats.keys()].sort()];
  return createHash("sha256").update(traits.join("\n")).digest("hex").slice(0, 16);
}
