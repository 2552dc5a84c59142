// Picks by name must mean the same thing after an edit, or else fail aloud.
import type { Feature } from "@knotwork/part";
import { faceProperties, pointAt, resolveEdges, resolveFaces } from "@knotwork/topology";
import { expect, test } from "vitest";
import { about, box, built, cylinder, errorsOf, make, posed, subtract, union } from "./testing/parts.ts";

const plate = box("plate", [0, 0, 0], ["width", 40, 10]);
const slot = [box("slot", ["width / 2", -1, 5], [4, 42, 9]), subtract("plate", "slot")];
const hole = [cylinder("drill", [8, 20, -1], 3, 12), subtract("plate", "drill")];

const plateOf = (features: Feature[], width = 60) => built([plate, ...features], { width }).plate;

function nameAt(entity: "faces" | "edges", features: Feature[], point: [number, number, number]) {
  const { topology } = plateOf(features);
  const places =
    entity === "faces"
      ? topology?.faces.map(({ name, centroid }) => ({ name, at: centroid }))
      : topology?.edges.map(({ name, midpoint }) => ({ name, at: midpoint }));
  const found = places?.filter(({ at }) => at.every((part, axis) => Math.abs(part - point[axis]) < 1e-6));
  expect(found).toHaveLength(1);
  return [{ name: found?.[0].name ?? "" }];
}

const near = (...points: number[][]) => points.map((point) => point.map((part) => expect.closeTo(part, 7)));
const middlesOf = (features: Feature[], picks: { name: string }[], width?: number) =>
  resolveEdges(plateOf(features, width).item, picks)
    .map((edge) => pointAt(edge, 0.5))
    .sort((a, b) => a[0] - b[0]);

test("every face and edge has a name of its own, which resolves to it alone", () => {
  const cross = [cylinder("bore", [-1, 20, 3], 2, 99, [1, 0, 0]), subtract("plate", "bore")];
  const { item, topology, faces, edges } = plateOf([...slot, ...hole, ...cross]);
  const pickedFaces = topology?.faces.flatMap(({ name }) => resolveFaces(item, [{ name }]));
  const pickedEdges = topology?.edges.flatMap(({ name }) => resolveEdges(item, [{ name }]));
  expect([pickedFaces?.length, new Set(pickedFaces).size]).toEqual([faces, faces]);
  expect([pickedEdges?.length, new Set(pickedEdges).size]).toEqual([edges, edges]);
});

test("a piece of a split face follows a change of parameter, and a feature inserted before it", () => {
  const pick = nameAt("faces", slot, [47, 20, 10]);
  const [face, ...others] = resolveFaces(plateOf([...hole, ...slot], 100).item, pick);
  expect(others).toEqual([]);
  expect([faceProperties(face).centroid]).toEqual(near([77, 20, 10]));
});

test("a piece of a split edge does too", () => {
  const pick = nameAt("edges", slot, [47, 0, 10]);
  expect(middlesOf([...hole, ...slot], pick, 100)).toEqual(near([77, 0, 10]));
});

test("an edge that is split later resolves to all its pieces", () => {
  expect(middlesOf(slot, nameAt("edges", [], [30, 0, 10]))).toEqual(near([15, 0, 10], [47, 0, 10]));
});

test("a merged face answers to all its old names", () => {
  const { item } = plateOf([box("wing", ["width", 0, 0], [5, 40, 10]), union("plate", "wing")]);
  const faces = resolveFaces(item, [{ name: "plate/top" }, { name: "wing/top" }]);
  expect(faces.map((face) => faceProperties(face).area)).toEqual([about(65 * 40)]);
});

test("names don't change when the body moves", () => {
  const namesOf = (features: Feature[]) => plateOf(features).topology?.edges.map(({ name }) => name);
  const groove = [cylinder("groove", [-1, 20, 12], 4, 99, [1, 0, 0]), subtract("plate", "groove")];
  expect(namesOf([...groove, ...slot, ...posed("plate")])).toEqual(namesOf([...groove, ...slot]));
});

test("a pick that is gone is an error, with the nearest face as a suggestion", () => {
  const copy = make("copy", "trim.copyFaces", { body: "plate", faces: [{ name: "drill/side", hint: [8, 20, 9] }] });
  expect(errorsOf(box("plate", [0, 0, 0], [60, 40, 10]), copy)).toMatchObject([
    { code: "lost-pick", message: expect.stringContaining('"plate/top"'), place: { face: "drill/side" } },
  ]);
});
