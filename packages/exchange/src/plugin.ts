import type { FileFormat, Plugin } from "@knotwork/core";
import { importOperation } from "./import.ts";
import { stepFormat } from "./step/format.ts";
import { writeStl } from "./stl.ts";

const stl: FileFormat = {
  id: "stl",
  title: "STL",
  extensions: ["stl"],
  mediaType: "model/stl",
  // An open sheet would spoil a file that slicers expect to be watertight.
  holds: ["solid", "mesh"],
  write(bodies, partName) {
    const meshes = bodies.map((body) => body.mesh());
    return writeStl(meshes, partName);
  },
};

export const exchangePlugin: Plugin = { name: "exchange", operations: [importOperation], formats: [stepFormat, stl] };
