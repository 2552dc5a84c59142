// Lets Node run TypeScript from source: node --import ./scripts/ts.mjs --conditions=@knotwork/source FILE.ts
import { createHash, randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire, register } from "node:module";

if (!import.meta.url.endsWith("?hook")) register(`${import.meta.url}?hook`);

const require = createRequire(import.meta.url);
const cache = new URL(`../node_modules/.cache/ts-${require("esbuild/package.json").version}/`, import.meta.url);

export function load(url, context, next) {
  const file = new URL(url);
  if (!file.pathname.endsWith(".ts")) return next(url, context);
  return { format: "module", shortCircuit: true, source: compiled(readFileSync(file, "utf8"), url) };
}

// Every test process and worker loads the whole kernel, so each file is compiled once for all of them.
function compiled(source, url) {
  const entry = new URL(createHash("sha1").update(url).update(source).digest("hex"), cache);
  if (existsSync(entry)) return readFileSync(entry, "utf8");
  const options = { loader: "ts", target: "node20", sourcemap: "inline", sourcesContent: false, sourcefile: url };
  const { code } = require("esbuild").transformSync(source, options);
  const draft = new URL(randomUUID(), cache);
  mkdirSync(cache, { recursive: true });
  writeFileSync(draft, code);
  renameSync(draft, entry);
  return code;
}
