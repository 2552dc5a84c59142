import { definePlugin } from "@knotwork/core";
import { changeOperations } from "./operations/change.ts";
import { createOperations } from "./operations/create.ts";

export const curvesPlugin = definePlugin({
  name: "curves",
  operations: [...createOperations(), ...changeOperations()],
});
