import { distance, dot, normalize, radians, reflection, TAU } from "@knotwork/math";
import { massProperties } from "@knotwork/topology";
import { expect, test } from "vitest";
import {
  interpolateTriangular,
  measureTriangular,
  meshTriangular,
  nearestOnTriangular,
  patchAt,
  patchCount,
  patchPoint,
  transformTriangular,
  triangularBounds,
  triangularToSheet,
} from "../index.ts";
import { pairEdges } from "../surface/half-edges.ts";
import { ball, heights, lattice, onBall, seeded, times, torus, worstJoin } from "../testing/samples.ts";

const { PI, sin, cos } = Math;
const random = seeded(8);
const BALL = 400 * PI;
const refusal = (code, message) => expect.objectContaining({ code, message: expect.stringMatching(message) });

test.each([
  ["a coarse ball", ball(20, 10), BALL, 1e-3, 0],
  ["a ball of random points", times(300, () => onBall(10, 2 * random() - 1, TAU * random())), BALL, 1e-4, 0],
  [
    "a noisy one, with close pairs",
    times(1500, () => onBall(10 + 0.02 * (random() - 0.5), 2 * random() - 1, TAU * random())),
    BALL,
    2e-3,
    0,
  ],
  [
    "a globe that repeats its poles",
    lattice(9, 32, (s, t) => onBall(10, cos((PI * s * 9) / 8), TAU * t)),
    BALL,
    1e-4,
    0,
  ],
  ["a torus", torus(32, 12, 20, 6), 480 * PI * PI, 1e-3, 0],
  ["a hemisphere", lattice(7, 24, (s, t) => onBall(10, cos((PI * s * 7) / 12), TAU * t)), BALL / 2, 1e-4, 1],
  ["a coarse tube", lattice(6, 12, (s, t) => [10 * cos(TAU * t), 10 * sin(TAU * t), 24 * s]), BALL, 1e-3, 2],
  [
    "a tube scanned in rings",
    lattice(4, 100, (s, t) => [10 * cos(TAU * t), 10 * sin(TAU * t), 16 * s]),
    240 * PI,
    1e-6,
    2,
  ],
  ["a trough", heights(15, (x) => Math.sqrt(900 - x * x)), 2400 * Math.asin(2 / 3), 1e-4, 1],
])(
  "bare points on %s give its area and borders, smoothly and through each point",
  (_, points, area, error, borders) => {
    const surface = interpolateTriangular({ points });
    const measures = measureTriangular(surface);
    expect(Math.abs(measures.area / area - 1)).toBeLessThan(error);
    expect([measures.pieces, measures.borders.length]).toEqual([1, borders]);
    const { gap, angle } = worstJoin(surface);
    expect(gap).toBeLessThan(1e-12);
    expect(angle).toBeLessThan(radians(1e-4));
    expect(Math.max(...points.map((point) => nearestOnTriangular(surface, point).distance))).toBeLessThan(1e-9);
  },
);

test("given normals are kept, even where some point inwards", () => {
  const points = ball(60, 10);
  const normals = points.map(([x, y, z], i) => [x + 1, y, z].map((part) => (i % 7 === 0 ? -part : part)));
  const surface = interpolateTriangular({ points, normals });
  for (const [x, y, z] of points)
    expect(distance(nearestOnTriangular(surface, [x, y, z]).normal, normalize([x + 1, y, z]))).toBeLessThan(1e-9);
});

test("with true normals, heights reproduce a quadratic exactly", () => {
  const height = (x, y) => (x * x - 2 * y * y + x * y) / 100;
  const points = [
    [-9, -9],
    [9, -9],
    [9, 9],
    [-9, 9],
  ].map(([x, y]) => [x, y, height(x, y)]);
  const normals = points.map(([x, y]) => [-(2 * x + y) / 100, -(x - 4 * y) / 100, 1]);
  const surface = interpolateTriangular({
    points,
    normals,
    triangles: [
      [0, 1, 2],
      [0, 3, 2],
    ],
  });
  for (const patch of times(patchCount(surface), (index) => patchAt(surface, index))) {
    const [x, y, z] = patchPoint(patch, 0.2, 0.5);
    expect(z).toBeCloseTo(height(x, y), 12);
  }
});

test("maxEdge leaves a hole open, and minSpacing drops a double scan", () => {
  const frame = heights(21, () => 0).filter(([x, y]) => Math.max(Math.abs(x), Math.abs(y)) > 9);
  const points = [...frame, ...frame.map(([x, y]) => [x, y, 0.01])];
  expect(measureTriangular(interpolateTriangular({ points }, { maxEdge: 3, minSpacing: 0.1 })).borders).toHaveLength(2);
});

const pebble = interpolateTriangular({ points: ball(80, 10).map(([x, y, z]) => [1.5 * x, y, z + (x * x) / 30]) });

test("no sample of any patch is nearer than the nearest point", () => {
  const samples = times(patchCount(pebble), (index) =>
    times(8, () => patchPoint(patchAt(pebble, index), random() / 2, random() / 2)),
  ).flat();
  for (const target of times(40, () => times(3, () => 36 * random() - 18))) {
    expect(nearestOnTriangular(pebble, target).distance).toBeLessThanOrEqual(
      Math.min(...samples.map((sample) => distance(sample, target))),
    );
  }
});

test("a closed surface's mesh is watertight, within tolerance and inside the bounds", () => {
  const { positions, triangles, edges } = meshTriangular(pebble, { tolerance: 0.05 });
  expect([edges.length, pairEdges(triangles, positions.length / 3).includes(-1)]).toEqual([0, false]);
  const { min, max } = triangularBounds(pebble);
  expect(positions.every((value, at) => value > min[at % 3] - 1e-5 && value < max[at % 3] + 1e-5)).toBe(true);
  for (let at = 0; at < triangles.length; at += 21) {
    const middle = times(
      3,
      (axis) => (positions[3 * triangles[at] + axis] + positions[3 * triangles[at + 1] + axis]) / 2,
    );
    expect(nearestOnTriangular(pebble, middle).distance).toBeLessThan(0.05);
  }
});

test("a mirror image still faces outwards, and is as smooth", () => {
  const image = transformTriangular(pebble, reflection([0, 0, 0], [1, 2, 0]));
  for (const surface of [pebble, image])
    expect(dot(nearestOnTriangular(surface, [0, 0, -50]).normal, [0, 0, -1])).toBeGreaterThan(0.9);
  expect(worstJoin(image).angle).toBeLessThan(1e-9);
});

test("as an ordinary sheet it has the same area", () => {
  const surface = interpolateTriangular({ points: heights(3, (x, y) => (x * y) / 80) });
  expect(massProperties(triangularToSheet(surface)).area).toBeCloseTo(measureTriangular(surface).area, 6);
});

const CORNERS = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
  [0, -1, 0],
  [0, 0, 1],
];

test.each([
  [
    {
      points: [
        [0, 0, 0],
        [1, 1, 1],
        [1, 1, 1],
      ],
    },
    "invalid-argument",
    /at least 3 different/,
  ],
  [{ points: times(9, (i) => [i, 2 * i, 3 * i]) }, "invalid-argument", /one line/],
  [{ points: [...CORNERS, [0, NaN, 0]] }, "invalid-argument", /points\[5\]/],
  [{ points: CORNERS, triangles: [[0, 1, 5]] }, "invalid-argument", /from 0 to 4/],
  [{ points: CORNERS, normals: [[0, 0, 1]] }, "invalid-argument", /1 normals for 5 points/],
  [
    {
      points: CORNERS,
      triangles: [
        [0, 1, 2],
        [0, 1, 3],
        [0, 1, 4],
      ],
    },
    "bad-triangles",
    /more than two/,
  ],
  [{ points: CORNERS, triangles: [[0, 2, 3]] }, "folded-surface", /too thin/],
  [{ points: [...ball(200, 10), [40, 0, 0]] }, "too-sparse", /\(40, 0, 0\)/],
])("bad data is refused: %#", (scan, code, message) => {
  expect(() => interpolateTriangular(scan)).toThrow(refusal(code, message));
});
