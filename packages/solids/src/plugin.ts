import type { Plugin } from "@knotwork/core";
import { sheetOperations } from "./operations/from-sheets.ts";
import { sketchOperations } from "./operations/from-sketches.ts";
import { primitiveOperations } from "./operations/primitives.ts";
import { transformOperations } from "./operations/transforms.ts";

const makePlugin = (): Plugin => ({
  name: "solids",
  operations: [...primitiveOperations(), ...sketchOperations(), ...sheetOperations(), ...transformOperations()],
});

export const solidsPlugin: Plugin = /* @__PURE__ */ makePlugin();
