import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { KnotworkError } from "@knotwork/core";
import { resolve } from "import-meta-resolve";

/** The URL of the module that `--plugin` names: a file, a package's folder, or a package installed here or beside us. */
export function locatePlugin(name: string): string {
  if (statSync(name, { throwIfNoEntry: false })?.isFile()) return pathToFileURL(name).href;
  const manifest = join(name, "package.json");
  if (existsSync(manifest)) {
    const { name: own, exports, main = "index.js" } = JSON.parse(readFileSync(manifest, "utf8"));
    return exports ? resolve(own, pathToFileURL(manifest).href) : pathToFileURL(join(name, main)).href;
  }
  for (const from of [pathToFileURL("package.json").href, import.meta.url]) {
    try {
      return resolve(name, from);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND") throw error;
    }
  }
  throw new KnotworkError(
    "invalid-plugin",
    `Can't find the plugin "${name}". Install it in this folder, or give its path.`,
  );
}
