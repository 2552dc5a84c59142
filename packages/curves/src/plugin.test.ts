import { createRegistry } from "@knotwork/core";
import { expect, test } from "vitest";
import { curvePoint, nearestOnCurve, segmentLength } from "./index.ts";
import { curvesPlugin } from "./plugin.ts";
import { assertNear } from "./testing/samples.ts";

const registry = createRegistry(curvesPlugin);

/** Runs an operation on wires that are plain lists of segments. */
function run(name, args, wires = {}) {
  const operation = registry.operations.get(`curve.${name}`);
  const context = { wrap: (_, ...segments) => segments, unwrap: (id) => wires[id], consume: (id) => delete wires[id] };
  return operation.run(operation.args.parse(args), context);
}

const lengthOf = (wire) => wire.reduce((sum, segment) => sum + segmentLength(segment), 0);
const ROW = [
  [0, 0, 0],
  [1, 0, 0],
  [3, 0, 0],
  [7, 0, 0],
];
const ELL = [
  [0, 0, 0],
  [3, 0, 0],
  [3, 4, 0],
];

test.each([
  ["interpolate", { points: ROW, tangents: [[1, 0, 0], null, null, null] }, 7],
  ["fit", { points: ROW, degree: 2 }, 7],
  ["helix", { radius: 3, pitch: 8 * Math.PI, turns: 2, axis: [1, 1, 0] }, 20 * Math.PI],
  ["polyline", { points: ELL, closed: true }, 12],
  ["arc", { from: ELL[0], through: ELL[1], to: ELL[2] }, 2.5 * Math.PI],
  ["circle", { radius: 2 }, 4 * Math.PI],
  ["ellipse", { radii: [2, 1] }, 9.688448220547675],
  ["conic", { from: [1, 0, 0], apex: [1, 1, 0], to: [0, 1, 0], rho: Math.SQRT2 - 1 }, Math.PI / 2],
  ["bezier", { points: ROW }, 7],
  ["hermite", { points: [ROW[0], ROW[3]], derivatives: [ROW[1], ROW[2]] }, 7],
  ["periodic", { points: ELL, degree: 1 }, 12],
  ["nurbs", { points: ELL, degree: 1, knots: [0, 1, 2, 3, 4] }, 7],
])("curve.%s makes a wire of the right length", (name, args, length) => {
  expect(lengthOf(run(name, args))).toBeCloseTo(length, 6);
});

test.each([
  [
    "split",
    {
      at: [
        [1, -1, 0],
        [5, 2, 0],
      ],
    },
    4,
    7,
  ],
  ["join", {}, 1, 7],
  ["reverse", {}, 2, 7],
  ["extend", { length: 2, at: "both" }, 2, 11],
  ["fair", { tolerance: 1e-4 }, 1, 7],
  ["refine", {}, 1, 7],
  ["simplify", {}, 1, 7],
  ["degree", { degree: 3 }, 1, 7],
  ["reparameterize", {}, 1, 7],
])("curve.%s changes a wire of two edges", (name, args, edges, length) => {
  const wire = run(name, { target: "ell", ...args }, { ell: run("polyline", { points: ELL }) });
  expect(wire).toHaveLength(edges);
  expect(lengthOf(wire)).toBeCloseTo(length, 2);
});

test("curve.join uses its tools up", () => {
  const wires = { a: run("polyline", { points: ELL }), b: run("polyline", { points: [ELL[0], ELL[2]] }) };
  expect(run("join", { target: "a", tools: ["b"] }, wires)[0].curve.closed).toBe(true);
  expect(Object.keys(wires)).toEqual(["a"]);
});

test("curve.edit moves the picked point, and holds the others", () => {
  const constraints = [{ near: [3, 1, 0], to: [3, 2, 0] }, { near: [-1, 0, 0] }];
  const [edited] = run("edit", { target: "row", constraints }, { row: run("bezier", { points: ROW }) });
  expect(nearestOnCurve(edited, [3, 2, 0]).distance).toBeCloseTo(0, 9);
  assertNear(curvePoint(edited.curve, edited.from), ROW[0], 1e-12);
});

test("every operation can be described for a form", () => {
  expect(registry.describeAll().map(({ schema }) => schema.type)).toEqual(curvesPlugin.operations.map(() => "object"));
});
