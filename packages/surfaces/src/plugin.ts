import { definePlugin } from "@knotwork/core";
import { changeOperations } from "./operations/change.ts";
import { createOperations } from "./operations/create.ts";
import { fromCurvesOperations } from "./operations/from-curves.ts";
import { offsetOperations } from "./operations/offsets.ts";

export const surfacesPlugin = definePlugin({
  name: "surfaces",
  operations: [...fromCurvesOperations(), ...createOperations(), ...offsetOperations(), ...changeOperations()],
});
