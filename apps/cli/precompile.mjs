// Bundles the command `build` into one script, runs it on a part, and saves the bytecode that V8 made on the way.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { build } from "rolldown";
import { BYTECODE, loadPrecompiled, SCRIPT } from "./dist/precompiled/load.js";

const here = (path) => join(import.meta.dirname, path);
const { dependencies } = JSON.parse(readFileSync(here("package.json"), "utf8"));

/** The other commands stay modules, and so do the libraries that find their WebAssembly beside themselves. */
const leaveOutside = (id, importer) =>
  importer.startsWith(here("dist") + sep) || (id in dependencies && !id.startsWith("@knotwork/"))
    ? { id, external: true }
    : null;

const { output } = await build({
  input: here("dist/precompiled/entry.js"),
  platform: "node",
  // Libraries' plain ES modules, because their builds for Node load more of Node.
  resolve: { mainFields: ["module", "main"], conditionNames: ["import", "default"] },
  plugins: [{ name: "leave-outside", resolveDynamicImport: leaveOutside }],
  output: { format: "cjs", codeSplitting: false, comments: { legal: true, jsdoc: false, annotation: false } },
  write: false,
});

const escaped = (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
// A script can't import by itself, and V8 reads pure ASCII fastest.
const code = output[0].code.replace(/\bimport\((?=")/g, "importModule(").replace(/[\u0080-\uffff]/g, escaped);
rmSync(BYTECODE, { force: true });
writeFileSync(SCRIPT, `(function (exports, require, __filename, importModule) {"use strict";\n${code}\n})`);

const { runCommand, script } = loadPrecompiled();
const folder = mkdtempSync(join(tmpdir(), "knotwork-"));
await runCommand(["build", here("../../examples/bracket.json"), "--json", "--out", join(folder, "bracket.stl")]);
rmSync(folder, { recursive: true });
writeFileSync(BYTECODE, script.createCachedData());
