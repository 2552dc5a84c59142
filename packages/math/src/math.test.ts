import fc from "fast-check";
import { expect, test } from "vitest";
import {
  atan2,
  BoxTree,
  boxesOverlap,
  bracketedRoot,
  bundleByAngle,
  clusterPoints,
  cos,
  distance,
  gaussRule,
  growBox,
  integrate,
  radians,
  reflection,
  rotation,
  sin,
  transformPoint,
  uniformScale,
  type Vec3,
} from "./index.ts";

const SEEDED = { seed: 1 };
const real = fc.integer({ min: -1e9, max: 1e9 }).map((count) => count / 1e7);
const point = fc.tuple(real, real, real);

test("trigonometry agrees with the engine's to the last digits", () => {
  fc.assert(
    fc.property(real, real, (x, y) => {
      expect(Math.abs(sin(x) - Math.sin(x))).toBeLessThan(1e-14);
      expect(Math.abs(cos(x) - Math.cos(x))).toBeLessThan(1e-14);
      expect(Math.abs(atan2(y, x) - Math.atan2(y, x))).toBeLessThan(1e-15);
    }),
    SEEDED,
  );
});

test("right angles are exact", () => {
  const angles = [-450, -180, 0, 90, 180, 270, 720].map(radians);
  expect(angles.map((angle) => sin(angle) + 0)).toEqual([-1, 0, 0, 1, 0, -1, 0]);
  expect(angles.map((angle) => cos(angle) + 0)).toEqual([0, -1, 1, 0, -1, 0, 1]);
});

test.each([1, 2, 7, 16])("Gauss's rule of order %i is exact for the highest power that it promises", (order) => {
  const { nodes, weights } = gaussRule(order);
  expect(nodes.reduce((sum, node, i) => sum + weights[i] * node ** (2 * order - 1), 0)).toBeCloseTo(
    1 / (2 * order),
    14,
  );
});

test("a narrow peak is integrated to the tolerance asked for", () => {
  expect(integrate((t) => 1 / (1 + 1e4 * t * t), -1, 2, 1e-12)).toBeCloseTo(
    (Math.atan(100) + Math.atan(200)) / 100,
    11,
  );
});

test("a root is found even where the function is flat", () => {
  const f = (t: number) => (t - 0.3) ** 9;
  expect(bracketedRoot(f, -1, 2, f(-1), f(2))).toBeCloseTo(0.3, 12);
});

test("a box tree finds what a scan does", () => {
  const box = fc.tuple(point, fc.nat(40)).map(([at, size]) => growBox({ min: at, max: at }, size));
  fc.assert(
    fc.property(fc.array(box, { size: "large", maxLength: 200 }), box, (boxes, query) => {
      const scanned = [...boxes.keys()].filter((index) => boxesOverlap(boxes[index], query));
      expect(new BoxTree(boxes).search(query)).toEqual(scanned);
    }),
    SEEDED,
  );
});

test("points cluster through chains of neighbours", () => {
  const points = [0, 9, 1.8, 0.9, 9.5].map((x): Vec3 => [x, 0, 0]);
  expect(clusterPoints(points, 1)).toEqual([0, 1, 0, 0, 1]);
});

test("turns and reflections keep distances", () => {
  fc.assert(
    fc.property(point, point, point, real, (origin, a, b, angle) => {
      for (const map of [rotation(origin, [1, 2, 3], angle), reflection(origin, [3, -1, 2])]) {
        expect(uniformScale(map)).toBeCloseTo(1, 14);
        expect(distance(transformPoint(map, a), transformPoint(map, b))).toBeCloseTo(distance(a, b), 10);
      }
    }),
    SEEDED,
  );
});

test("angles either side of the half turn are one bundle", () => {
  const bundles = bundleByAngle(
    [3.14, 0, -3.14, 1],
    (angle) => angle,
    0.05,
    (a, b) => b - a,
  );
  expect(bundles).toHaveLength(3);
  expect(bundles).toContainEqual([3.14, -3.14]);
});
