// Loading `build` as one script, with V8's bytecode for it, is ten times as quick as loading its 600 modules.
import type { Script } from "node:vm";
import type * as entry from "./entry.ts";

// An `import` of these would load all that they export lazily, such as streams.
const { existsSync, readFileSync } = process.getBuiltinModule("node:fs");
const { createRequire } = process.getBuiltinModule("node:module");
const { fileURLToPath } = process.getBuiltinModule("node:url");
const vm = process.getBuiltinModule("node:vm");

export const SCRIPT = fileURLToPath(new URL("../precompiled.cjs", import.meta.url));
/** Another Node finds no bytecode, and compiles the script itself. */
export const BYTECODE = `${SCRIPT}.${process.version}-${process.platform}-${process.arch}.bin`;

/** Nothing when the command runs from source. */
export function loadPrecompiled(): (typeof entry & { readonly script: Script }) | undefined {
  if (!existsSync(SCRIPT)) return undefined;
  const cachedData = existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined;
  const script = new vm.Script(readFileSync(SCRIPT, "latin1"), { filename: SCRIPT, cachedData });
  const importModule = (name: string): Promise<unknown> => import(name.startsWith("./") ? `.${name}` : name);
  const exports = {} as typeof entry;
  script.runInThisContext()(exports, createRequire(SCRIPT), SCRIPT, importModule);
  return { ...exports, script };
}
