import { circle, lineSegment, wholeCurve } from "@knotwork/curves";
import { frameOf } from "@knotwork/math";
import { extrudedPatch } from "@knotwork/surfaces";
import { massProperties, sheetFromPatches } from "@knotwork/topology";
import { expect, test } from "vitest";
import { expectSolid, refusal } from "../testing/solids.ts";
import { flatSheet } from "./flat.ts";
import { sew } from "./sew.ts";

const ring = (centre, radius) => wholeCurve(circle(frameOf(centre, [0, 0, 1]), radius));
const polygon = (...corners) => corners.map((corner, i) => lineSegment(corner, corners[(i + 1) % corners.length]));

test("flat caps close a tube with two walls", () => {
  const walls = [5, 3].map((radius) => sheetFromPatches([extrudedPatch(ring([0, 0, 0], radius), [0, 0, 4])], "wall"));
  const caps = [0, 4].map((z) => flatSheet([ring([0, 0, z], 3), ring([0, 0, z], 5)]));
  expectSolid(sew([...walls, ...caps]), { volume: 64 * Math.PI });
});

test("a slanted triangle has its area", () => {
  expect(massProperties(flatSheet(polygon([1, 0, 0], [0, 1, 0], [0, 0, 1]))).area).toBeCloseTo(Math.sqrt(3) / 2, 12);
});

test.each([
  [/open/, [lineSegment([0, 0, 0], [1, 0, 0])]],
  [/one plane/, polygon([0, 0, 0], [4, 0, 0], [4, 4, 1], [0, 4, 0])],
  [/cross/, polygon([0, 0, 0], [9, 0, 0], [0, 4, 0], [3, 4, 0])],
  [/outside/, [ring([0, 0, 0], 2), ring([9, 0, 0], 1)]],
])("a bad outline is refused: %s", (message, segments) => {
  expect(() => flatSheet(segments)).toThrow(refusal("bad-outline", message));
});
