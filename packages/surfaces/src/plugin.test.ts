import { createRegistry } from "@knotwork/core";
import { arcThrough, circle, lineSegment, wholeCurve } from "@knotwork/curves";
import { frameOf } from "@knotwork/math";
import { expect, test } from "vitest";
import { nearestOnSurface, plane, sphere, surfaceArea, surfaceDefinition, wholePatch } from "./index.ts";
import { surfacesPlugin } from "./plugin.ts";
import { DOME, grid, refusal, WORLD } from "./testing/samples.ts";

const registry = createRegistry(surfacesPlugin);

const bodies = {
  south: [lineSegment([0, 0, 0], [4, 0, 0])],
  north: [lineSegment([0, 3, 0], [4, 3, 0])],
  west: [lineSegment([0, 0, 0], [0, 3, 0])],
  east: [lineSegment([4, 0, 0], [4, 3, 0])],
  ell: [lineSegment([0, 0, 0], [4, 0, 0]), lineSegment([4, 3, 0], [4, 0, 0])],
  hook: [lineSegment([0, 9, 0], [0, 2, 0]), { curve: circle(frameOf([2, 2, 0], [0, 0, 1]), 2), from: Math.PI, to: 5 }],
  bend: [arcThrough([0, 0, 0], [1, 1, 0], [0, 2, 0])],
  hoop: [wholeCurve(circle(frameOf([0, 0, 0], [1, 0, 0]), 2))],
  floor: [{ surface: plane(WORLD), box: { uFrom: 0, uTo: 4, vFrom: 0, vTo: 3 } }],
  band: [{ surface: sphere(WORLD, 2), box: { uFrom: 0, uTo: 1, vFrom: 0, vTo: Math.PI / 6 } }],
  dome: [wholePatch(DOME)],
};

function run(name, args, more = {}) {
  const operation = registry.operations.get(`surface.${name}`);
  const context = { wrap: (_, ...values) => values, unwrap: (id) => more[id] ?? bodies[id], progress() {} };
  return operation.run(operation.args.parse(args), context);
}

const areaOf = (patches) => patches.reduce((sum, { surface, box }) => sum + surfaceArea(surface, box), 0);

const points = grid(2, 2, (i, j) => [4 * i, 3 * j, 0]);
const corners = points.map((row) => row.map((point) => ({ point, alongU: [4, 0, 0], alongV: [0, 3, 0] })));

const cases = [
  ["nurbs", surfaceDefinition(bodies.floor[0].surface, bodies.floor[0].box), 12],
  ["bezier", { points }, 12],
  ["hermite", { corners }, 12],
  ["interpolate", { points }, 12],
  ["fit", { points }, 12],
  ["extrude", { curve: "ell", by: [0, 0, 2] }, 14],
  ["revolve", { curve: "north", axis: [1, 0, 0], angle: -90 }, 6 * Math.PI],
  ["ruled", { curves: ["south", "north"] }, 12],
  ["skin", { curves: ["south", "north"] }, 12],
  ["sweep", { curve: "hoop", path: "south" }, 16 * Math.PI],
  ["coons", { curves: ["south", "north", "west", "east"] }, 12],
  ["network", { alongU: ["south", "north"], alongV: ["west", "east"] }, 12],
  ["fill", { curves: ["south", "north", "west", "east"], neighbours: ["dome", "floor"] }, 12],
  ["offset", { target: "band", distance: 1 }, 4.5],
  ["radialOffset", { target: "band", distance: 1 }, 4.5],
  ["cutterOffset", { target: "floor", axis: [1, 0, 1], radius: 2 }, 12],
  ["edit", { target: "floor", points: points.flat().map((near) => ({ near, to: near.map((it) => 2 * it) })) }, 48],
  ["smooth", { target: "floor" }, 12],
  ["extend", { target: "floor", side: "vFrom", share: 0.5 }, 18],
  ["split", { target: "floor", near: [1, 1, 0] }, 12],
  ["refine", { target: "band" }, 2],
  ["simplify", { target: "band" }, 2],
  ["degree", { target: "band", degreeU: 4 }, 2],
];

test.each(cases)("surface.%s gives a sheet of the right area", (name, args, area) => {
  expect(areaOf(run(name, args))).toBeCloseTo(area, 5);
});

test("every operation is described and tested", () => {
  expect(
    registry
      .describeAll()
      .map(({ id }) => id)
      .sort(),
  ).toEqual(cases.map(([name]) => `surface.${name}`).sort());
});

test("a flipped sheet is offset the other way", () => {
  const [{ surface }] = run(
    "offset",
    { target: "back", distance: 2 },
    { back: [{ ...bodies.floor[0], flipped: true }] },
  );
  expect(nearestOnSurface(surface, [0, 0, -2]).distance).toBe(0);
});

test("tangent faces are offset together, and faces at an angle are refused", () => {
  const offset = (curve) =>
    run("offset", { target: "wall", distance: 1 }, { wall: run("extrude", { curve, by: [0, 0, 1] }) });
  expect(areaOf(offset("hook"))).toBeCloseTo(7 + 3 * (5 - Math.PI), 9);
  expect(() => offset("ell")).toThrow(refusal("creased-surface"));
});

test("a sweep round too tight a bend is refused", () => {
  expect(() => run("sweep", { curve: "hoop", path: "bend" })).toThrow(refusal("self-intersection"));
});

test("a skin through a reversed wire, and an arc extruded in its own plane, are refused", () => {
  const back = [lineSegment([4, 3, 0], [0, 3, 0])];
  expect(() => run("skin", { curves: ["south", "back"] }, { back })).toThrow(refusal("self-intersection"));
  expect(() => run("extrude", { curve: "bend", by: [0, 3, 0] })).toThrow(refusal("self-intersection"));
});
