import { distance, radians, TAU, translation } from "@knotwork/math";
import { massProperties, pointAt } from "@knotwork/topology";
import { expect, test } from "vitest";
import {
  cutTolerance,
  cutTriangular,
  interpolateTriangular,
  measureTriangular,
  meshTriangular,
  nearestOnTriangular,
  sectionTriangular,
  splitTriangular,
  transformTriangular,
  triangularToSheet,
} from "../index.ts";
import { ball, blade, heights, lattice, onBall, times, torus, tube, worstJoin } from "../testing/samples.ts";

const { PI, sqrt, hypot } = Math;
const GLOBE_POINTS = lattice(13, 24, (s, t) => onBall(10, Math.cos((PI * s * 13) / 12), TAU * t));
const globe = interpolateTriangular({ points: GLOBE_POINTS });
const floor = interpolateTriangular({ points: heights(9, () => 0) });
const areaOf = (surface) => measureTriangular(surface).area;
const cap = (depth) => TAU * 10 * depth;

test.each([
  ["a plane", globe, blade([0, 0, 6], [0, 0, 1]), [TAU * 8], [cap(4), cap(16)]],
  ["a plane along patch edges", globe, blade([0, 0, 0], [0, 0, 1]), [TAU * 10], [cap(10), cap(10)]],
  ["a plane through the poles", globe, blade([0, 0, 0], [1, 2, 0]), [TAU * 10], [cap(10), cap(10)]],
  ["a tube, twice", globe, tube([0, 0, 0], 6, [1, 2, 3]), [TAU * 6, TAU * 6], [cap(2), cap(2), cap(16)]],
  [
    "another scan",
    globe,
    transformTriangular(interpolateTriangular({ points: ball(300, 10) }), translation([4, 8, 8])),
    [TAU * 8],
    [cap(4), cap(16)],
  ],
  ["a pin within one patch", floor, tube([1.3, 0.4, 0], 0.1), [TAU * 0.1], [PI * 0.01, 1600 - PI * 0.01]],
  ["a sheet exactly as wide", floor, blade([1, 0, 0], [1, 0, 0], 20), [40], [760, 840]],
])("%s gives the right curves, and smooth pieces that add up", (_, surface, tool, lengths, areas) => {
  const { edges } = sectionTriangular(surface, tool);
  expect(
    edges.map((edge, i) => massProperties({ kind: "wire", edges: [edge], names: [""] }).length / lengths[i]),
  ).toEqual(lengths.map(() => expect.closeTo(1, 3.5)));
  const pieces = splitTriangular(surface, tool);
  const found = pieces.map(areaOf).sort((a, b) => a - b);
  expect(found.map((area, i) => area / areas[i])).toEqual(areas.map((area) => expect.closeTo(1, area < 1 ? 2 : 3.5)));
  expect(found.reduce((sum, area) => sum + area) / areaOf(surface)).toBeCloseTo(1, 9);
  for (const piece of pieces) expect(worstJoin(piece).angle).toBeLessThan(radians(1e-4));
});

test("a section lies on both surfaces, far closer than the tolerance of a cut", () => {
  const waves = interpolateTriangular({ points: heights(12, (x, y) => 3 * Math.sin(x / 6) * Math.cos(y / 7)) });
  const [edge] = sectionTriangular(waves, tube([1, 2, 0], 13)).edges;
  for (const point of times(200, (i) => pointAt(edge, i / 200))) {
    expect(
      Math.max(nearestOnTriangular(waves, point).distance, Math.abs(hypot(point[0] - 1, point[1] - 2) - 13)),
    ).toBeLessThan(1e-5);
  }
});

const band = cutTriangular(globe, tube([0, 0, 0], 6), [10, 0, 0]);

test("a piece keeps the points and normals, and its border follows the tool", () => {
  for (const point of GLOBE_POINTS.filter(([x, y]) => hypot(x, y) > 6)) {
    const [before, after] = [globe, band].map((surface) => nearestOnTriangular(surface, point));
    expect(after.distance + distance(before.normal, after.normal)).toBeLessThan(1e-9);
  }
  const { edgePoints } = meshTriangular(band, { tolerance: 0.1 });
  const gaps = times(edgePoints.length / 3, (i) => Math.abs(hypot(edgePoints[3 * i], edgePoints[3 * i + 1]) - 6));
  expect(Math.max(...gaps)).toBeLessThan(cutTolerance(globe));
});

test("a piece can be trimmed again, and made an ordinary sheet", () => {
  const half = cutTriangular(band, blade([0, 0, 0], [1, 0.3, 0]), [10, 0, 0]);
  expect(areaOf(half) / cap(8)).toBeCloseTo(1, 3.5);
  const chip = cutTriangular(half, tube([0, 0, 0], sqrt(2), [1, 0, 0]), [10, 0, 0]);
  expect(massProperties(triangularToSheet(chip)).area / areaOf(chip)).toBeCloseTo(1, 7);
});

test.each([
  [/misses it/, globe, blade([0, 0, 11], [0, 0, 1])],
  [/only touches/, globe, blade([0, 0, 10], [0, 0, 1])],
  [/only touches/, band, tube([0, 0, 0], 6)],
  [/stops at \(1, -?7/, floor, blade([1, 0, 0], [1, 0, 0], 7)],
  [/two different borders/, band, blade([50, 0, 0], [0, 1, 0], 50)],
  [/round a handle/, interpolateTriangular({ points: torus(24, 10, 20, 6) }), blade([20, 0, 0], [0, 1, 0], 10)],
  [/lies along/, floor, blade([0, 0, 0], [0, 0, 1], 8)],
])("a curve that divides nothing is refused with the reason: %s", (reason, surface, tool) => {
  expect(() => splitTriangular(surface, tool)).toThrow(reason);
});
