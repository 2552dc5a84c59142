import { Box3, Vector2, Vector3 } from "three";
import { expect, test } from "vitest";
import { toDisplayMesh } from "../kernel/display-mesh.ts";
import { tile } from "../testing/blocks.ts";
import { pick } from "./picking.ts";
import { FACE_VIEWS, fitted, gridStep, orbited, panned, screenMatrix, startingView, zoomed } from "./view.ts";

const view = { ...startingView(), size: new Vector2(800, 600) };
const point = new Vector3(12, -7, 30);
const pixelOf = (seen, world) => new Vector2().copy(world.clone().applyMatrix4(screenMatrix(seen)));

test("zooming keeps the point under the pointer", () => {
  const pixel = pixelOf(view, point);
  expect(pixelOf(zoomed(view, pixel, 0.3), point).distanceTo(pixel)).toBeLessThan(1e-9);
});

test("panning carries the part with the pointer", () => {
  const drag = new Vector2(40, -25);
  expect(pixelOf(panned(view, drag), point).sub(pixelOf(view, point)).distanceTo(drag)).toBeLessThan(1e-9);
});

test("orbiting keeps the pivot in its place, and z upright", () => {
  const turned = orbited(view, new Vector2(130, -45), point);
  expect(pixelOf(turned, point).distanceTo(pixelOf(view, point))).toBeLessThan(1e-9);
  expect(pixelOf(turned, point.clone().setZ(99)).x).toBeCloseTo(pixelOf(turned, point).x, 9);
});

test("a part of any size is fitted, and the grid stays readable", () => {
  for (const size of [0.1, 7, 80, 30_000]) {
    const seen = fitted(view, new Box3(point, point.clone().addScalar(size)));
    const [left, top] = [point, point.clone().add(new Vector3(0, size, size))].map((it) => pixelOf(seen, it));
    expect(left.x).toSatisfy((x) => x > 0 && x < 200);
    expect(top.y).toSatisfy((y) => y > 0 && y < 150);
    expect(gridStep(seen, "mm") / seen.scale).toSatisfy((pixels) => pixels >= 9 && pixels <= 45);
  }
});

test("the pointer takes a near edge before a face, but never a covered one", () => {
  const top = { ...view, orientation: FACE_VIEWS.find(({ title }) => title === "Top").orientation };
  const low = { id: "low", mesh: toDisplayMesh(tile(40)) };
  const high = { id: "high", mesh: toDisplayMesh(tile(20, 5)) };
  const at = (x, y, only) => pick([low, high], top, pixelOf(top, new Vector3(x, y, 0)), only);
  expect(at(10, 10)).toEqual({ type: "face", id: "high", name: "top", point: [10, 10, 5] });
  expect(at(30, 0.5)).toEqual({ type: "edge", id: "low", name: "front", point: [30, 0, 0] });
  expect(at(10, 0.5)).toMatchObject({ type: "edge", id: "high" });
  expect(at(30, 0.5, "face")).toMatchObject({ type: "face", id: "low" });
  expect(at(50, 50)).toBeUndefined();
});
