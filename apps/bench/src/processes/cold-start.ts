// From the start of a process to its first solid, a box, and that box's volume.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { once } from "@knotwork/math";
import { buildSync } from "esbuild";
import { WHOLE_KERNEL } from "../bundles.ts";
import { type Race, type Trial, trial } from "../race.ts";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const PEER = `
  import init from "replicad-opencascadejs";
  const oc = await init();
  const properties = new oc.GProp_GProps();
  oc.BRepGProp.VolumeProperties(new oc.BRepPrimAPI_MakeBox(2, 3, 4).Shape(), properties, false, false, false);
  console.log(JSON.stringify({ bodies: [{ volume: properties.Mass() }] }));`;

const LIBRARY = `
  ${WHOLE_KERNEL}
  import { makeBox } from "@knotwork/solids";
  import { massProperties } from "@knotwork/topology";
  console.log(JSON.stringify({ bodies: [massProperties(makeBox({ size: [2, 3, 4] }))] }));`;

/** With no environment, since settings such as extra certificates slow Node's own start. */
const starting = (argumentsOf: () => string[]): Trial =>
  trial({
    prepare: argumentsOf,
    run: (input) => execFileSync(process.execPath, input, { cwd: here("."), env: {}, encoding: "utf8" }),
    check(printed) {
      if (!(Math.abs(JSON.parse(printed).bodies[0].volume - 24) < 1e-9)) throw new Error("the box is wrong");
    },
  });

/** All of the modelling libraries in one file, as a page's bundler would leave them. */
const libraryScript = once((contents: string): string => {
  const outfile = here("cold-library.mjs");
  const external = ["@salusoft89/planegcs*"];
  buildSync({
    stdin: { contents, resolveDir: here(".") },
    external,
    bundle: true,
    minify: true,
    format: "esm",
    outfile,
  });
  return outfile;
});

const peer = starting(() => ["--input-type=module", "--eval", PEER]);

export const coldStarts = (): Race[] => [
  { name: "cold-start-library", trials: [starting(() => [libraryScript(LIBRARY)]), peer] },
  {
    name: "cold-start-command",
    trials: [starting(() => [here("../../../cli/bin/knotwork.js"), "build", here("../../box.json"), "--json"]), peer],
  },
];
