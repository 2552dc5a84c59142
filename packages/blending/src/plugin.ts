import { definePlugin, type Plugin } from "@knotwork/core";

export const blendingPlugin: Plugin = definePlugin({
  name: "blending",
  operations: [],
});
