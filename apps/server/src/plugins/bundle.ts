// Turns a plugin into one script, which the command, the server and every browser run alike.
import { fileURLToPath } from "node:url";
import { KnotworkError } from "@knotwork/core";
import type { Libraries } from "@knotwork/kernel/libraries";
import type { BuildFailure, Plugin as BundlerPlugin } from "esbuild";

/** The text of a function that takes the host's `Libraries` and returns the module's default export. */
export async function bundlePlugin(url: string, libraries: Libraries): Promise<string> {
  const { build } = await import("esbuild");
  const path = fileURLToPath(url);
  try {
    const { outputFiles } = await build({
      entryPoints: [path],
      bundle: true,
      write: false,
      format: "iife",
      globalName: "plugin",
      platform: "browser",
      target: "es2023",
      // This also drops the paths of files, so that the script is the same on every machine.
      minify: true,
      loader: { ".wasm": "binary" },
      logLevel: "silent",
      plugins: [lending(libraries)],
    });
    return `(hostLibraries) => {\n"use strict";\n${outputFiles[0].text}\nreturn plugin?.default;\n}`;
  } catch (error) {
    const [first] = (error as Partial<BuildFailure>).errors ?? [];
    if (!first) throw error;
    const place = first.location ? ` (${first.location.file}:${first.location.line})` : "";
    const advice = first.text.startsWith("Could not resolve")
      ? " Install what it imports. It runs in browsers too, so it can't use Node's own modules."
      : "";
    throw new KnotworkError("invalid-plugin", `The plugin ${path} can't be loaded: ${first.text}${place}.${advice}`);
  }
}

/** Names each export, so that importing one that this release lacks is refused at once. */
function lending(libraries: Libraries): BundlerPlugin {
  return {
    name: "host",
    setup(bundler) {
      bundler.onResolve({ filter: /^@knotwork\// }, ({ path }) =>
        path in libraries ? { path, namespace: "host" } : undefined,
      );
      bundler.onLoad({ filter: /./, namespace: "host" }, ({ path }) => ({
        contents: `export const { ${Object.keys(libraries[path]).join(", ")} } = hostLibraries["${path}"];`,
      }));
    },
  };
}
