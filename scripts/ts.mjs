// Lets Node run TypeScript from source: node --import ./scripts/ts.mjs --conditions=@knotwork/source FILE.ts
import { readFileSync } from "node:fs";
import { register } from "node:module";
import { transformSync } from "esbuild";

if (!import.meta.url.endsWith("?hook")) register(`${import.meta.url}?hook`);

export function load(url, context, next) {
  const file = new URL(url);
  if (!file.pathname.endsWith(".ts")) return next(url, context);
  const options = { loader: "ts", target: "node20", sourcemap: "inline", sourcefile: url };
  return { format: "module", shortCircuit: true, source: transformSync(readFileSync(file, "utf8"), options).code };
}
