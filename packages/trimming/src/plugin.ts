import { definePlugin, type Plugin } from "@knotwork/core";
import { cutOperations } from "./operations/cuts.ts";
import { intersectionOperations } from "./operations/intersections.ts";
import { pointSetKind } from "./operations/point-set.ts";

export const trimmingPlugin: Plugin = definePlugin({
  name: "trimming",
  operations: [...intersectionOperations(), ...cutOperations()],
  kinds: [pointSetKind],
});
