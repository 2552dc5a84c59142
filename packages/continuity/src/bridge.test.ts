import { frameOf, type Vec3 } from "@knotwork/math";
import { cylinder, nearestOnSurface } from "@knotwork/surfaces";
import {
  checkBody,
  type Edge,
  edgesOf,
  faceNormal,
  facesOf,
  nearestEdge,
  type SheetBody,
  sheetFromPatches,
} from "@knotwork/topology";
import { expect, test } from "vitest";
import { bridgeEdges } from "./index.ts";
import { dome, expectSmooth, quad, rectangle } from "./testing/sheets.ts";

const bank = (sheet: SheetBody, near: Vec3) => ({
  face: facesOf(sheet)[0],
  edge: nearestEdge(edgesOf(sheet), near)?.edge as Edge,
});

const west = quad(rectangle(-150, 0, 0, 200), 0);
const shore: Vec3 = [0, 100, dome(0, 100)];

test.each(["G0", "G1", "G2"] as const)("a bridge meets unlike edges that run opposite ways to %s", (level) => {
  const east = quad(rectangle(200, 180, 60, 30), 1, [6, 9], (x, y) => dome(x, y) - 15);
  const landing: Vec3 = [60, 100, dome(60, 100) - 15];
  const bridge = bridgeEdges(bank(west, shore), bank(east, landing), "bridge", { level });
  expect(checkBody(bridge)).toEqual([]);
  expectSmooth(bridge, shore, west, level);
  expectSmooth(bridge, landing, east, level);
  const [face] = facesOf(bridge);
  const { u, v } = nearestOnSurface(face.surface, shore);
  expect(faceNormal(face, u, v)[2]).toBeGreaterThan(0.5);
});

test("a bridge joins two pipes", () => {
  const pipe = (origin: Vec3, axis: Vec3, radius: number) =>
    sheetFromPatches(
      [{ surface: cylinder(frameOf(origin, axis), radius), box: { uFrom: 0, uTo: 2 * Math.PI, vFrom: 0, vTo: 40 } }],
      "pipe",
    );
  const [wide, thin] = [pipe([0, 0, 0], [0, 0, -1], 20), pipe([15, 0, 60], [0.28, 0, 0.96], 12)];
  const bridge = bridgeEdges(bank(wide, [0, 0, 0]), bank(thin, [15, 0, 60]), "bridge");
  expect([checkBody(bridge), edgesOf(bridge).length]).toEqual([[], 2]);
  expectSmooth(bridge, [0, 0, 0], wide);
  expectSmooth(bridge, [15, 0, 60], thin);
});

test("edges that touch are refused", () => {
  const east = quad(rectangle(0, 0, 150, 200), 0);
  expect(() => bridgeEdges(bank(west, shore), bank(east, shore), "bridge")).toThrow(/edges touch/);
});
