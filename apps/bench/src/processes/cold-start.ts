// From the start of a process to its first solid, a box, and that box's volume.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { type Race, type Trial, trial } from "../race.ts";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const PEER = `
  import init from "replicad-opencascadejs";
  const oc = await init();
  const properties = new oc.GProp_GProps();
  oc.BRepGProp.VolumeProperties(new oc.BRepPrimAPI_MakeBox(2, 3, 4).Shape(), properties, false, false, false);
  console.log(JSON.stringify({ bodies: [{ volume: properties.Mass() }] }));`;

const starting = (...args: string[]): Trial =>
  trial({
    prepare: () => args,
    run: (input) => execFileSync(process.execPath, input, { cwd: here("."), encoding: "utf8" }),
    check(printed) {
      if (!(Math.abs(JSON.parse(printed).bodies[0].volume - 24) < 1e-9)) throw new Error("the box is wrong");
    },
  });

export const coldStart = (): Race => ({
  name: "cold-start",
  trials: [
    starting(here("../../../cli/bin/knotwork.js"), "build", here("../../box.json"), "--json"),
    starting("--input-type=module", "--eval", PEER),
  ],
});
