import { add, TAU, type Vec3 } from "@knotwork/math";
import { expect, test } from "vitest";
import {
  approximateSurface,
  degenerateSides,
  domainBox,
  interpolateSurface,
  nearestOnSurface,
  surfaceArea,
  surfaceNormal,
} from "../index.ts";
import { expectNear, grid, refusal, seeded } from "../testing/samples.ts";

const worstMiss = (surface, points) =>
  Math.max(...points.flat().map((point) => nearestOnSurface(surface, point).distance));

const hills = (rows, columns, noise, random) =>
  grid(rows, columns, (i, j) => add([i, j, 2 * Math.sin(i / 5) * Math.cos(j / 9)], random.vector(noise)));

test.each(["chord", "uniform", "centripetal"] as const)(
  "interpolation with %s spacing meets every point",
  (spacing) => {
    const random = seeded(61);
    for (let round = 0; round < 12; round++) {
      const points = hills(random.whole(2, 9), random.whole(2, 9), 0.3, random);
      const surface = interpolateSurface(points, { spacing, degreeU: random.whole(1, 5), degreeV: random.whole(1, 5) });
      expect(worstMiss(surface, points)).toBeLessThan(1e-12);
    }
  },
);

test("a globe's grid gives a closed surface with two poles and a smooth seam", () => {
  const points = grid(25, 13, (i, j): Vec3 => {
    const [around, down] = [(TAU * i) / 24, (Math.PI * j) / 12];
    return [Math.cos(around) * Math.sin(down), Math.sin(around) * Math.sin(down), Math.cos(down)];
  });
  const surface = interpolateSurface(points);
  expect(surface.closedU).toBe(true);
  expect(degenerateSides(surface, domainBox(surface))).toHaveLength(2);
  expectNear(surfaceNormal(surface, 0, 0.3), surfaceNormal(surface, 1, 0.3), 1e-12);
  expect(surfaceArea(surface, domainBox(surface)) / (2 * TAU)).toBeCloseTo(1, 3);
  expect(approximateSurface(points, 1e-2).closedU).toBe(true);
});

test.each([
  [0, 1e-1, 60],
  [0, 1e-3, 300],
  [0.01, 0.05, 200],
  [0.01, 1e-6, 1200],
])("with noise of %d, a fit is within %d with at most %d control points", (noise, tolerance, most) => {
  const points = hills(40, 30, noise, seeded(62));
  const surface = approximateSurface(points, tolerance);
  expect(worstMiss(surface, points)).toBeLessThan(tolerance);
  expect(surface.controls.length / 4).toBeLessThanOrEqual(most);
});

test("repeated rows and points along one line are refused", () => {
  const points = hills(4, 4, 0, seeded(63));
  expect(() => interpolateSurface(points.with(2, points[1]))).toThrow(/Rows 1 and 2/);
  expect(() => interpolateSurface(grid(3, 3, (i, j) => [i + j, 0, 0]))).toThrow(refusal("degenerate-surface"));
});
