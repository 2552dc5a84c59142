import { subtract } from "@knotwork/booleans";
import { defineOperation, definePlugin, KnotworkError, length, z } from "@knotwork/core";
import { makeCylinder } from "@knotwork/solids";

const washer = defineOperation({
  id: "PLUGIN_NAME.washer",
  title: "Washer",
  doc: "Makes a flat ring at the origin.",
  args: z.strictObject({
    diameter: length().positive().default(20).describe("Across the outside"),
    bore: length().positive().default(10).describe("Across the hole"),
    thickness: length().positive().default(2).describe("Along the axis"),
  }),
  run({ diameter, bore, thickness }, { featureId }) {
    if (bore >= diameter) {
      throw new KnotworkError("bore-too-large", "The bore leaves no ring. Make it smaller.", { argument: "bore" });
    }
    const disc = makeCylinder({ radius: diameter / 2, height: thickness }, featureId);
    return subtract(disc, [makeCylinder({ radius: bore / 2, height: thickness }, `${featureId}/bore`)]);
  },
});

export default definePlugin({ name: "PLUGIN_NAME", version: "0.1.0", apiVersion: 1, operations: [washer] });
