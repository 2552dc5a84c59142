// The command `new-plugin`.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { KnotworkError } from "@knotwork/core";
import { write } from "./files.ts";
import { say } from "./terminal.ts";

const TEMPLATE = new URL("../template/", import.meta.url);

/** Writes the template into a new folder, whose name the plugin takes. */
export async function newPlugin(folder: string): Promise<void> {
  const name = basename(resolve(folder));
  if (!/^[a-z][a-z0-9-]*$/.test(name)) {
    const advice = "Use small letters, digits and hyphens, and start with a letter.";
    throw new KnotworkError("invalid-argument", `A plugin can't be called "${name}". ${advice}`);
  }
  if (existsSync(folder) && readdirSync(folder).length > 0) {
    throw new KnotworkError("output-clash", `${folder} already holds files. Choose another name.`);
  }
  for (const file of readdirSync(TEMPLATE)) {
    const text = readFileSync(new URL(file, TEMPLATE), "utf8").replaceAll("PLUGIN_NAME", name);
    // Under its own name, the manifest would make the template a package of this one.
    await write(join(folder, file === "manifest.json" ? "package.json" : file), new TextEncoder().encode(text));
  }
  say(`Wrote the plugin "${name}". Try it:`);
  for (const step of [`cd ${folder}`, "npm test", "knotwork serve --plugin ."]) say(`  ${step}`);
}
