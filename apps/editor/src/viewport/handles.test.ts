import { Box2, Plane, Vector2, Vector3 } from "three";
import { expect, test } from "vitest";
import { readFields } from "../forms/fields.ts";
import { handlesOf, netOf, tipOf } from "../forms/handles.ts";
import { toDisplayMesh } from "../kernel/display-mesh.ts";
import { tile } from "../testing/blocks.ts";
import { builtIns } from "../testing/sketching.ts";
import { boxed } from "./box-selection.ts";
import { draggedValue } from "./handle-drag.ts";
import { pick } from "./picking.ts";
import { screenMatrix, startingView } from "./view.ts";

const handles = (op, args) =>
  handlesOf({ fields: readFields(builtIns.describe(op).schema), feature: { args } }, new Map([["h", 7]]), []);
const views = [false, true].map((perspective) => ({ ...startingView(), size: new Vector2(800, 600), perspective }));
const pixelOf = (view, ...point) => new Vector2().copy(new Vector3(...point).applyMatrix4(screenMatrix(view)));

test.each(views)("an arrow and a control point stay under the pointer (perspective: $perspective)", (view) => {
  const height = handles("solid.cylinder", { axis: [0, 3, 4], radius: 2, height: "h" }).find(
    ({ label }) => label === "Height",
  );
  expect(tipOf(height).distanceTo(new Vector3(0, 4.2, 5.6))).toBeLessThan(1e-12);
  expect(draggedValue(height, view, pixelOf(view, 0, 6, 8).sub(pixelOf(view, 0, 4.2, 5.6)), 0.5)).toBe(10);

  const points = handles("surface.bezier", { points: [0, 9].map((x) => [0, 5, 9].map((y) => [x, y, 1])) });
  expect([points.length, netOf(points).length]).toEqual([6, 7]);
  expect(draggedValue(points[4], view, pixelOf(view, 30, 5, -12).sub(pixelOf(view, 9, 5, 1)), 1)).toEqual([30, 5, -12]);
});

test.each(views)(
  "a box takes what is wholly inside, and a section lets clicks through (perspective: $perspective)",
  (view) => {
    const items = [0, 2].map((height) => ({ id: `at ${height}`, mesh: toDisplayMesh(tile(20, height)) }));
    const front = new Box2().setFromPoints([pixelOf(view, 0, 0, 0), pixelOf(view, 20, 0, 0)]).expandByScalar(2);
    expect(boxed(items, view, front)).toEqual([{ type: "edge", id: "at 0", name: "front" }]);
    expect(boxed(items, view, front.expandByScalar(500)).map(({ type }) => type)).toEqual(["item", "item"]);
    const middle = pixelOf(view, 10, 10, 0);
    expect(pick(items, view, middle).id).toBe("at 2");
    expect(pick(items, { ...view, section: new Plane(new Vector3(0, 0, -1), 1) }, middle)).toMatchObject({
      id: "at 0",
      point: [10, 10, 0],
    });
  },
);
