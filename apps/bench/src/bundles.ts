// How much a page must download for a given use of the libraries.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import type { Listing } from "./table.ts";

export const WHOLE_KERNEL = ["solids", "booleans", "blending", "tessellation"]
  .map((name) => `export * as ${name} from "@knotwork/${name}";`)
  .join("\n");

const USES = [
  { name: "a NURBS curve", budget: 10, contents: 'export { curvePoint, nurbsCurve } from "@knotwork/curves";' },
  {
    name: "solids to meshes",
    budget: 250,
    contents: WHOLE_KERNEL,
  },
];

export const bundleSizes: Listing = {
  name: "bundle-size",
  title: "Bundles for a browser, in kB",
  columns: ["use", "minified", "gzipped", "budget"],
  *rows() {
    const resolveDir = fileURLToPath(new URL("..", import.meta.url));
    for (const { name, budget, contents } of USES) {
      const stdin = { contents, resolveDir };
      // Nothing here reaches the sketch solver, but the bundler would read it before finding that out.
      const external = ["@salusoft89/planegcs*"];
      const [bundle] = buildSync({
        stdin,
        external,
        bundle: true,
        minify: true,
        format: "esm",
        write: false,
      }).outputFiles;
      if (bundle.text.includes("planegcs")) throw new Error(`The bundle for ${name} needs the sketch solver.`);
      const [minified, gzipped] = [bundle.contents, gzipSync(bundle.contents)].map(({ length }) => length / 1000);
      if (gzipped >= budget) process.exitCode = 1;
      yield [name, minified.toFixed(1), gzipped.toFixed(1), String(budget)];
    }
  },
};
