import { definePlugin, type Plugin } from "@knotwork/core";
import { faceOperations } from "./faces/operations.ts";
import { chamferOperation, filletOperation, sheetBlendOperation } from "./operations.ts";

export const blendingPlugin: Plugin = definePlugin({
  name: "blending",
  operations: [filletOperation, chamferOperation, sheetBlendOperation, ...faceOperations()],
});
