import type { Plugin } from "@knotwork/core";
import { sketchOperations } from "./operations/from-sketches.ts";
import { primitiveOperations } from "./operations/primitives.ts";
import { transformOperations } from "./operations/transforms.ts";

const makePlugin = (): Plugin => ({
  name: "solids",
  operations: [...primitiveOperations(), ...sketchOperations(), ...transformOperations()],
});

export const solidsPlugin: Plugin = /* @__PURE__ */ makePlugin();
