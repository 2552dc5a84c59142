import { evaluateExpression } from "@knotwork/part";
import { expect, test } from "vitest";
import { openWorkspace, settled } from "../testing/blocks.ts";
import { Sketcher } from "./sketcher.ts";

async function sketching(toolId, gridStep = 1) {
  const { workspace, start, args } = await openWorkspace([], { a: 30, b: 4 });
  const sketcher = new Sketcher(workspace);
  start("drawing");
  await settled(workspace.kernel);
  sketcher.choose(sketcher.store.getState().tools.find(({ id }) => id === toolId));
  const click = (x, y) => sketcher.click([x, y], { gridStep, reach: gridStep / 2 });
  return { workspace, sketcher, click, entities: () => Object.values(args().entities) };
}

test("a typed size moves the far corner away from the first, and the rectangle stays closed", async () => {
  const { workspace, sketcher, click, entities } = await sketching("rectangle");
  click(10.2, 0.3);
  click(4.8, 7.1);
  expect(sketcher.store.getState().shape.sizes).toEqual([5, 7]);
  sketcher.resize(0, "a + b");
  sketcher.resize(1, "");
  sketcher.resize(1, "b");
  const { values } = workspace.store.getState().parameters;
  const corners = entities().map(({ from }) => from.map((it) => evaluateExpression(String(it), values)));
  expect(corners).toEqual([
    [10, 0],
    [-24, 0],
    [-24, 4],
    [10, 4],
  ]);
  expect(entities().map(({ to }) => to)).toEqual([1, 2, 3, 0].map((side) => entities()[side].from));
});

test("lines chain until they meet a point, on clean multiples of the grid", async () => {
  const { sketcher, click, entities } = await sketching("line", 0.1);
  for (const [x, y] of [
    [0.01, -0.01],
    [0.31, 0],
    [0.29, 0.69],
    [0.02, 0.02],
  ])
    click(x, y);
  expect(entities().map(({ to }) => to)).toEqual([
    [0.3, 0],
    [0.3, 0.7],
    [0, 0],
  ]);
  expect(sketcher.store.getState().anchor).toBeUndefined();
  sketcher.undo();
  expect(entities()).toHaveLength(2);
});

test("a shape of no size isn't drawn, and Esc backs out a step at a time", async () => {
  const { sketcher, click, entities } = await sketching("circle");
  click(3, 3);
  click(3.1, 3);
  expect([sketcher.escape(), sketcher.escape(), sketcher.escape()]).toEqual([true, true, false]);
  expect(entities()).toEqual([]);
});
