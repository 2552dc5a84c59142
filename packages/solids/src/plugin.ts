import type { Plugin } from "@knotwork/core";
import { datumKinds, datumOperations } from "./operations/datums.ts";
import { sheetOperations } from "./operations/from-sheets.ts";
import { sketchOperations } from "./operations/from-sketches.ts";
import { holeOperations } from "./operations/holes.ts";
import { primitiveOperations } from "./operations/primitives.ts";
import { transformOperations } from "./operations/transforms.ts";

const makePlugin = (): Plugin => ({
  name: "solids",
  operations: [
    ...primitiveOperations(),
    ...sketchOperations(),
    ...sheetOperations(),
    ...holeOperations(),
    ...transformOperations(),
    ...datumOperations(),
  ],
  kinds: datumKinds(),
});

export const solidsPlugin: Plugin = /* @__PURE__ */ makePlugin();
