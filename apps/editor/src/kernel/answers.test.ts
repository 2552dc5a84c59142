import { expect, test } from "vitest";
import { localWorker, partOf } from "../testing/blocks.ts";
import { builtIns } from "../testing/sketching.ts";
import { KernelClient } from "./client.ts";

const block = (size) => ({ id: "block", op: "solid.box", args: { size } });
const rod = { id: "rod", op: "solid.cylinder", args: { origin: [20, 5, -5], radius: 2, height: 30 } };
const ball = { id: "ball", op: "solid.sphere", args: { origin: [23, 9, 12], radius: 1 } };

test("distances and angles are exact, also between curved faces", async () => {
  const kernel = new KernelClient(() => localWorker(undefined, builtIns));
  kernel.build({ part: partOf([block([10, 10, 10]), rod, ball]) });
  await expect.poll(() => kernel.store.getState().figures.size, { timeout: 50_000 }).toBe(3);
  const { items, figures } = kernel.store.getState();
  const face = (id, test) => {
    const { faces } = figures.get(items.find((item) => item.id === id).revision).topology;
    return { type: "face", id, name: faces.find(test).name };
  };
  const side = (axis, at) => face("block", ({ centroid }) => Math.abs(centroid[axis] - at) < 1e-6);
  const round = (id) => face(id, ({ surface }) => surface !== "plane");
  const read = async (...selection) =>
    Object.fromEntries((await kernel.ask("gauge", selection)).map(({ label, value }) => [label, +value.toFixed(8)]));
  expect(await read(round("rod"))).toEqual({ Diameter: 4, Radius: 2 });
  expect(await read(side(0, 0), side(0, 10))).toEqual({ Distance: 10, Angle: 0, "Between planes": 10 });
  expect(await read(side(0, 0), side(2, 10))).toEqual({ Distance: 0, Angle: 90 });
  expect(await read(side(0, 10), round("rod"))).toEqual({ Distance: 8 });
  expect(await read(round("ball"), round("rod"))).toEqual({ Distance: 2, "Between axes": 5 });
});

test("a comparison gives the material that came and went, and nothing for a body that stayed", async () => {
  const kernel = new KernelClient(() => localWorker(undefined, builtIns));
  const differences = await kernel.ask(
    "compare",
    partOf([block([10, 10, 10]), rod, ball]),
    partOf([block([12, 10, 9]), rod]),
  );
  expect(differences.map(({ change, body, volume }) => [change, body, volume])).toEqual([
    ["added", "block", expect.closeTo(180, 8)],
    ["removed", "block", expect.closeTo(100, 8)],
    ["removed", "ball", expect.closeTo((4 * Math.PI) / 3, 8)],
  ]);
});
