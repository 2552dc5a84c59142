import { angle, defineOperation, definePlugin, length, type Plugin, z } from "@knotwork/core";
import { radians } from "@knotwork/math";
import { makeGear } from "./gear.ts";

export { type GearShape, makeGear } from "./gear.ts";

const involute = defineOperation({
  id: "gear.involute",
  title: "Gear",
  doc: "Makes an involute spur or helical gear about the z axis.",
  args: z.strictObject({
    teeth: z.int().min(4).max(1000).default(20).describe("How many teeth"),
    module: length().positive().default(2).describe("The size of a tooth, measured square to it"),
    width: length().positive().default(10).describe("Along the axis"),
    pressureAngle: angle().min(10).max(35).default(20).describe("Measured square to the tooth"),
    helixAngle: angle().min(-60).max(60).default(0).describe("Right-handed if positive; 0 for a spur gear"),
    bore: length().min(0).default(0).describe("Diameter of the hole; 0 for none"),
  }),
  run: ({ pressureAngle, helixAngle, ...sizes }, { featureId }) =>
    makeGear({ ...sizes, pressureAngle: radians(pressureAngle), helixAngle: radians(helixAngle) }, featureId),
});

const gearPlugin: Plugin = definePlugin({ name: "gear", version: "0.1.0", apiVersion: 1, operations: [involute] });

export default gearPlugin;
