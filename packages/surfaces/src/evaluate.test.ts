import { curvePoint } from "@knotwork/curves";
import { cross, distance, dot, norm, normalize, scale, sub, type Vec3, vectorAt } from "@knotwork/math";
import { describe, expect, test } from "vitest";
import {
  evaluateSurface,
  isoCurve,
  normalCurvature,
  nurbsSurface,
  patchBox,
  surfaceBreaks,
  surfaceCurvature,
  surfaceDomain,
  surfaceNormal,
  surfacePoint,
  torus,
} from "./index.ts";
import { ellipsoid, everyKind, expectNear, finiteBox, grid, seeded, WORLD } from "./testing/samples.ts";

test("a bicubic's quick point is its general one, at knots and beyond its ends, however the knots are spaced", () => {
  const random = seeded(3);
  const even = [0, 0, 0, 0, 0.25, 0.5, 0.75, 1, 1, 1, 1];
  const uneven = [0, 0, 0, 0, 0.1, 0.1, 0.8, 1, 1, 1, 1];
  const points = grid(7, 7, (i, j): Vec3 => [i, j, Math.sin(i * j)]);
  const weights = grid(7, 7, (i, j) => 2 + Math.cos(i + 2 * j));
  for (const [knotsU, knotsV] of [
    [even, uneven],
    [uneven, even],
  ]) {
    const surface = nurbsSurface({ degreeU: 3, degreeV: 3, knotsU, knotsV, points, weights });
    const places = [-0.05, 1.05, ...even, ...uneven, ...random.inside(finiteBox(surface))];
    const out = new Float64Array(3);
    for (const [u, v] of places.flatMap((u) => places.map((v) => [u, v]))) {
      evaluateSurface(surface, u, v, 0, out);
      expect(surfacePoint(surface, u, v)).toEqual([...out]);
    }
  }
});

describe.each(Object.entries(everyKind(seeded(1))))("%s", (_, surface) => {
  const box = finiteBox(surface);
  const domain = surfaceDomain(surface);
  function jet(u: number, v: number): Vec3[] {
    const out = new Float64Array(18);
    evaluateSurface(surface, u, v, 2, out);
    return [0, 3, 6, 9, 12, 15].map((at) => vectorAt(out, at));
  }

  test("derivatives agree with differences, and the normal with their product", () => {
    const random = seeded(2);
    const h = 1e-6;
    for (let i = 0; i < 40; i++) {
      const [u, v] = random.inside(box);
      const [here, left, right, below, above] = [jet(u, v), jet(u - h, v), jet(u + h, v), jet(u, v - h), jet(u, v + h)];
      const byU = (k: number) => scale(sub(right[k], left[k]), 0.5 / h);
      const byV = (k: number) => scale(sub(above[k], below[k]), 0.5 / h);
      [surfacePoint(surface, u, v), byU(0), byV(0), byU(1), byV(1), byV(2)].forEach((expected, k) => {
        expectNear(here[k], expected, 1e-6 * (1 + norm(expected)));
      });
      expectNear(surfaceNormal(surface, u, v), normalize(cross(here[1], here[2])), 1e-10);
    }
  });

  test("normal curvature is the rate at which the normal tips", () => {
    const random = seeded(3);
    for (let i = 0; i < 20; i++) {
      const [u, v] = random.inside(box);
      const [du, dv] = random.vector(1e-6);
      const step = sub(surfacePoint(surface, u + du, v + dv), surfacePoint(surface, u - du, v - dv));
      const tip = sub(surfaceNormal(surface, u + du, v + dv), surfaceNormal(surface, u - du, v - dv));
      expect(normalCurvature(surface, u, v, step)).toBeCloseTo(-dot(tip, step) / dot(step, step), 5);
    }
  });

  test("periods repeat, and poles are single points with the limit of the normals", () => {
    const [u, v] = seeded(4).inside(box);
    expectNear(surfacePoint(surface, u + 3 * domain.u.period, v - 2 * domain.v.period), jet(u, v)[0], 1e-12);
    for (const [pole, end, inwards] of [
      [domain.v.poleFrom, domain.v.from, 1e-9],
      [domain.v.poleTo, domain.v.to, -1e-9],
    ] as const) {
      if (!pole) continue;
      expectNear(surfacePoint(surface, u, end), pole, 1e-12);
      expectNear(surfaceNormal(surface, u, end), surfaceNormal(surface, u, end + inwards / 100), 1e-7);
      expectNear(surfaceNormal(surface, u, end), surfaceNormal(surface, u, end + 1e5 * inwards), 1e-2);
    }
  });

  test("iso-curves share the surface's parameters", () => {
    const [u, v] = seeded(5).inside(box);
    expectNear(curvePoint(isoCurve(surface, "u", u), v), jet(u, v)[0], 1e-12);
    expectNear(curvePoint(isoCurve(surface, "v", v), u), jet(u, v)[0], 1e-12);
  });

  test("a patch's box holds it closely, also across a seam", () => {
    const random = seeded(6);
    for (let i = 0; i < 6; i++) {
      const [[u1, v1], [u2, v2]] = [random.inside(box), random.inside(box)];
      const [uFrom, vFrom] = [Math.min(u1, u2) + 1.4 * domain.u.period, Math.min(v1, v2) - 0.6 * domain.v.period];
      const [width, height] = [Math.abs(u1 - u2), i === 0 ? 0 : Math.abs(v1 - v2)];
      const { min, max } = patchBox(surface, { uFrom, uTo: uFrom + width, vFrom, vTo: vFrom + height });
      const points = grid(41, 41, (a, b) => surfacePoint(surface, uFrom + (width * a) / 40, vFrom + (height * b) / 40));
      for (const k of [0, 1, 2]) {
        const values = points.flat().map((point) => point[k]);
        for (const spare of [Math.min(...values) - min[k], max[k] - Math.max(...values)]) {
          expect(spare).toBeGreaterThan(-1e-12);
          expect(spare).toBeLessThan(0.015 * distance(min, max));
        }
      }
    }
  });

  test.each(["u", "v"] as const)("between breaks in %s the surface turns gently", (parameter) => {
    const { period } = domain[parameter];
    const [from, to] = parameter === "u" ? [box.uFrom, box.uTo] : [box.vFrom, box.vTo];
    const breaks = surfaceBreaks(surface, parameter, from - 1.3 * period, to + period);
    expect([breaks[0], breaks.at(-1)]).toEqual([from - 1.3 * period, to + period]);
    const [u, v] = seeded(7).inside(box);
    const tangent = (t: number) => normalize(parameter === "u" ? jet(t, v)[1] : jet(u, t)[2]);
    for (let i = 1; i < breaks.length; i++) {
      expect(breaks[i] - breaks[i - 1]).toBeGreaterThan(1e-6);
      expect(dot(tangent(breaks[i - 1] + 1e-9), tangent(breaks[i] - 1e-9))).toBeGreaterThan(Math.cos(0.65));
    }
  });
});

test("an ellipsoid's normal is its gradient, however near the pole and far from the origin", () => {
  const surface = ellipsoid([3, 5, 7], [100, -200, 300]);
  const centred = ellipsoid([3, 5, 7]);
  const { u, v } = surfaceDomain(surface);
  for (const gap of [0, 1e-15, 1e-12, 1e-9, 1e-6, 1e-3, 0.1]) {
    for (const at of [v.from + gap, v.to - gap]) {
      const [x, y, z] = surfacePoint(centred, u.from + 0.3, at);
      expectNear(surfaceNormal(surface, u.from + 0.3, at), normalize([x / 9, y / 25, z / 49]), 1e-12);
    }
  }
});

test("the curvature at an ellipsoid's pole is that of its two sections", () => {
  const surface = ellipsoid([3, 5, 7], [100, -200, 300]);
  const { u, v } = surfaceDomain(surface);
  const { min, max, minDirection } = surfaceCurvature(surface, u.from + 0.4, v.to);
  expect(min).toBeCloseTo(-7 / 9, 6);
  expect(max).toBeCloseTo(-7 / 25, 6);
  expect(Math.abs(minDirection[0])).toBeCloseTo(1, 6);
});

test("a torus has the mean and Gaussian curvature of the textbook", () => {
  const { mean, gaussian } = surfaceCurvature(torus(WORLD, 9, 4), 1, 2);
  expect(gaussian).toBeCloseTo(Math.cos(2) / (4 * (9 + 4 * Math.cos(2))), 14);
  expect(mean).toBeCloseTo(-(9 + 8 * Math.cos(2)) / (8 * (9 + 4 * Math.cos(2))), 14);
});

describe("nurbsSurface", () => {
  const points = grid(4, 3, (i, j): Vec3 => [i, j, i * i]);
  const uniform = { degreeU: 3, degreeV: 1, knotsU: [0, 1, 2, 3, 4, 5, 6, 7], knotsV: [0, 1, 2, 3, 4], points };

  test("clamps uniform knots and keeps the shape", () => {
    const surface = nurbsSurface(uniform);
    expect([...surface.knotsU]).toEqual([3, 3, 3, 3, 4, 4, 4, 4]);
    // The uniform cubic B-spline of the squares is x² + 1/3.
    expectNear(surfacePoint(surface, 3.5, 2.25), [1.5, 1.25, 1.5 ** 2 + 1 / 3], 1e-14);
  });

  test("extends its end spans", () => {
    expectNear(surfacePoint(nurbsSurface(uniform), 5, 0), [3, -1, 9 + 1 / 3], 1e-13);
  });

  test.each([
    ["knotsU[2]", { knotsU: [0, 3, 2, 3, 4, 5, 6, 7] }],
    ["knotsU", { knotsU: [1, 1, 1, 1, 1, 1, 1, 1] }],
    ["knotsV", { knotsV: [0, 1, 2] }],
    ["points[1]", { points: points.with(1, points[1].slice(1)) }],
    ["degreeU", { degreeU: 1.5 }],
    ["points", { degreeV: 3 }],
    ["points[0][0]", { points: grid(4, 3, (): Vec3 => [0, Number.NaN, 0]) }],
    ["weights[2][0]", { weights: grid(4, 3, (i) => (i === 2 ? 0 : 1)) }],
  ])("refuses a bad %s", (argument, change) => {
    expect(() => nurbsSurface({ ...uniform, ...change })).toThrow(
      expect.objectContaining({ code: "invalid-argument", place: { argument } }),
    );
  });
});
