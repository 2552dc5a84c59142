import { readStep } from "@knotwork/exchange";
import { Mesh, MeshBasicMaterial, Raycaster, Vector3 } from "three";
import { expect, test } from "vitest";
import { along, inPlane, Shape } from "./index.ts";
import { toThree } from "./three.ts";

const { PI } = Math;
const block = Shape.box(30, 20, 10);
const triangle = [
  [0, 0],
  [3, 0],
  [0, 4],
];

test.each([
  ["upright fillets", () => block.fillet(2, along([0, 0, -1])), 6000 - (16 - 4 * PI) * 10],
  ["a chamfered rim", () => Shape.cylinder(5, 8).chamfer(1, inPlane([0, 0, 8])), 200 * PI - PI * (5 - 1 / 3)],
  ["an open shell", () => block.shell(1, [15, 10, 10]), 6000 - 28 * 18 * 9],
  ["a row of holes", () => block.subtract(Shape.cylinder(1, 10).move(5, 5, 0).repeat(3, [5, 0, 0])), 6000 - 30 * PI],
  ["a ring of balls", () => Shape.sphere(1).move(5, 0, 0).repeatAround(3), 4 * PI],
  ["a prism and its image", () => Shape.extrude(triangle, 2).unite(Shape.extrude(triangle, 2).mirror([1, 0, 0])), 24],
  ["part of a cone", () => Shape.revolve(triangle, 90), 3 * PI],
  ["an overlap", () => block.intersect(block.rotate(90).move(5, 0, 0)), 5 * 20 * 10],
])("a script makes %s", (_, make, volume) => {
  const shape = make();
  expect(shape.volume).toBeCloseTo(volume, 6);
  const pieces = readStep(shape.toStep()).map(({ body }) => new Shape(body));
  expect(pieces.reduce((sum, piece) => sum + piece.volume, 0)).toBeCloseTo(volume, 6);
});

test("a script's slips are refused", () => {
  expect(() => block.fillet(1, inPlane([0, 0, 3]))).toThrow("No sharp edge");
  expect(() => block.rotate(10, [0, 0, 0])).toThrow("points nowhere");
  expect(() => block.move(1, Number.NaN, 0)).toThrow("finite");
});

test("three.js finds the front of a named face where the body has it", () => {
  const { faces, edges } = toThree(block.body);
  const ray = new Raycaster(new Vector3(7, 3, 50), new Vector3(0, 0, -1));
  const [{ point, faceIndex }] = ray.intersectObject(new Mesh(faces, new MeshBasicMaterial()));
  expect(point.z).toBeCloseTo(10);
  const group = faces.groups.findLastIndex(({ start }) => start <= 3 * faceIndex);
  expect(faces.userData.names[group]).toBe("box/top");
  expect(edges.index.count).toBe(24);
});
