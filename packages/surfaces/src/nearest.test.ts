import { add, addScaled, cross, distance, norm, normalize, sub, type Vec3 } from "@knotwork/math";
import { describe, expect, test } from "vitest";
import {
  domainBox,
  nearestOnSurface,
  nearestOnSurfaceFrom,
  nurbsSurface,
  surfaceDomain,
  surfaceNormal,
  surfacePoint,
  surfaceToNurbs,
} from "./index.ts";
import { ellipsoid, everyKind, expectNear, finiteBox, grid, randomSheet, seeded } from "./testing/samples.ts";

const GAPS = [0, 1e-14, 1e-12, 1e-10, 1e-8, 1e-7, 1e-6, 1e-4, 1e-2];

function cloud(surface, count) {
  const { uFrom, uTo, vFrom, vTo } = finiteBox(surface);
  return grid(count + 1, count + 1, (i, j) =>
    surfacePoint(surface, uFrom + ((uTo - uFrom) * i) / count, vFrom + ((vTo - vFrom) * j) / count),
  ).flat();
}

const leastDistance = (points, target) => points.reduce((least, it) => Math.min(least, distance(it, target)), Infinity);

describe.each(Object.entries(everyKind(seeded(11))))("%s", (_, surface) => {
  const box = finiteBox(surface);

  test("a point of the surface is its own foot, also at borders, seams and poles", () => {
    const random = seeded(12);
    for (const gap of GAPS) {
      const [u, v] = random.inside(box);
      for (const atU of [u, box.uFrom + gap, box.uTo - gap]) {
        for (const atV of [v, box.vFrom + gap, box.vTo - gap]) {
          const point = surfacePoint(surface, atU, atV);
          expect(nearestOnSurface(surface, point).distance).toBeLessThan(1e-12);
          expect(nearestOnSurfaceFrom(surface, point, atU + 0.01, atV - 0.01).distance).toBeLessThan(1e-12);
        }
      }
    }
  });

  test("no sample is nearer than the foot, which lies in the domain", () => {
    const random = seeded(13);
    const points = cloud(surface, 60);
    const { uFrom, uTo, vFrom, vTo } = domainBox(surface);
    for (let i = 0; i < 120; i++) {
      const target = add(surfacePoint(surface, ...random.inside(box)), random.vector([0.5, 8, 300][i % 3]));
      const { u, v, distance: found } = nearestOnSurface(surface, target);
      expect(found).toBeLessThan(leastDistance(points, target) + 1e-11);
      expect(u >= uFrom && u <= uTo && v >= vFrom && v <= vTo).toBe(true);
    }
  });

  test.runIf("frame" in surface)("a point on the axis has a foot", () => {
    for (const height of [0, 2, -40]) {
      const target = addScaled(surface.frame.origin, surface.frame.z, height);
      const foot = nearestOnSurface(surface, target);
      expect(foot.distance).toBeLessThan(leastDistance(cloud(surface, 20), target) + 1e-11);
      expect(norm(foot.normal)).toBeCloseTo(1, 14);
    }
  });
});

test.each(["sphere", "ring", "apple", "horn", "lemon", "drop"])(
  "the NURBS form of the %s has its distances",
  (name) => {
    const random = seeded(14);
    const exact = everyKind(random)[name];
    const net = surfaceToNurbs(exact, domainBox(exact));
    for (let i = 0; i < 600; i++) {
      const onAxis = addScaled(exact.frame.origin, exact.frame.z, i % 5 === 0 ? 0 : random.between(-20, 20));
      const target = add(onAxis, random.vector(i % 2 ? 15 : GAPS[i % GAPS.length]));
      expect(nearestOnSurface(net, target).distance).toBeCloseTo(nearestOnSurface(exact, target).distance, 11);
    }
  },
);

test("a point above an ellipsoid falls back to where it rose from, however near a pole or a seam", () => {
  const random = seeded(15);
  for (let round = 0; round < 12; round++) {
    const surface = ellipsoid([random.between(4, 30), random.between(4, 30), random.between(4, 30)], random.vector(99));
    const { u, v } = surfaceDomain(surface);
    for (const gap of GAPS) {
      for (const height of [-0.2, -1e-7, 1e-9, 1e-3, 1, 50]) {
        const [anyU, anyV] = random.inside(domainBox(surface));
        for (const [atU, atV] of [
          [anyU, v.from + gap],
          [anyU, v.to - gap],
          [u.from + gap, anyV],
          [u.to - gap, (v.from + v.to) / 2 + gap],
        ]) {
          const start = surfacePoint(surface, atU, atV);
          const target = addScaled(start, surfaceNormal(surface, atU, atV), height);
          expectNear(nearestOnSurface(surface, target).point, start, 1e-11);
          expectNear(nearestOnSurfaceFrom(surface, target, atU + 0.02, atV).point, start, 1e-11);
        }
      }
    }
  }
});

test("deep inside an ellipsoid the foot is the one that Lagrange's multiplier gives", () => {
  const random = seeded(16);
  for (let round = 0; round < 20; round++) {
    const radii: Vec3 = [random.between(1, 20), random.between(1, 20), random.between(1, 20)];
    const surface = ellipsoid(radii);
    for (let i = 0; i < 50; i++) {
      const target = random.vector(0.5).map((share, k) => share * radii[k] * (i % 4 === k ? 1e-3 : 1));
      const footFor = (t) => target.map((x, k) => (x * radii[k] ** 2) / (radii[k] ** 2 + t));
      let [low, high] = [-(Math.min(...radii) ** 2), 0];
      for (let step = 0; step < 100; step++) {
        const middle = (low + high) / 2;
        if (Math.hypot(...footFor(middle).map((x, k) => x / radii[k])) > 1) low = middle;
        else high = middle;
      }
      expectNear(nearestOnSurface(surface, target).point, footFor(high), 1e-7);
    }
  }
});

test("on wild sheets the foot is global, and square to the surface unless on a border or crease", () => {
  const random = seeded(17);
  for (let round = 0; round < 25; round++) {
    const surface = randomSheet(random, 30);
    const box = domainBox(surface);
    const points = cloud(surface, 80);
    for (let i = 0; i < 40; i++) {
      const target = add(surfacePoint(surface, ...random.inside(box)), random.vector(i % 2 ? 3 : 40));
      const foot = nearestOnSurface(surface, target);
      expect(foot.distance).toBeLessThan(leastDistance(points, target) + 1e-11);
      const onKnot = surface.knotsU.some((it) => Math.abs(it - foot.u) < 1e-9) || surface.knotsV.includes(foot.v);
      if (!onKnot) expect(norm(cross(normalize(sub(target, foot.point)), foot.normal))).toBeLessThan(1e-10);
    }
  }
});

test("beyond a border and above a ridge, the foot is on that line", () => {
  const roof = nurbsSurface({
    degreeU: 1,
    degreeV: 1,
    knotsU: [0, 0, 1, 2, 2],
    knotsV: [0, 0, 1, 1],
    points: grid(3, 2, (i, j): Vec3 => [10 * i, 10 * j + 3 * i, i === 1 ? 10 : 0]),
  });
  expectNear(nearestOnSurface(roof, [11, 7, 30]).point, [10, 7, 10], 1e-13);
  expectNear(nearestOnSurfaceFrom(roof, [11, 7, 30], 0.5, 0.1).point, [10, 7, 10], 1e-13);
  expectNear(nearestOnSurface(roof, [-9, 4, -1]).point, [0, 4, 0], 1e-13);
  expectNear(nearestOnSurface(roof, [-9, -4, -1]).point, [0, 0, 0], 1e-13);
});
