import { dot } from "@knotwork/math";
import { expect, test } from "vitest";
import { intersectRayCurve, intersectRaySurface } from "./index.ts";
import { inPoses, TOLERANCE } from "./testing/poses.ts";

test("a ray hits what lies ahead of it and within its reach, nearest first", () => {
  inPoses((pose) => {
    const ray = { origin: pose.point([-3, 0, 0]), direction: pose.direction([5, 0, 0]) };
    const torus = pose.torus([0, 0, 0], 3, 1);
    const { points } = intersectRaySurface(ray, torus, TOLERANCE);
    expect(points.map(({ t }) => t / pose.unit)).toEqual([1, 5, 7].map((t) => expect.closeTo(t, 8)));
    expect(points.map(({ normal }) => Math.sign(dot(normal, ray.direction)))).toEqual([1, -1, 1]);
    expect(intersectRaySurface({ ...ray, reach: 6 * pose.unit }, torus, TOLERANCE).points).toHaveLength(2);
    const onRing = intersectRayCurve(ray, pose.ring([0, 0, 0], 4), TOLERANCE).points;
    expect(onRing.map(({ t }) => t / pose.unit)).toEqual([expect.closeTo(7, 8)]);
  });
});

test("a ray with no direction is refused", () => {
  inPoses((pose) => {
    const ray = { origin: pose.point([1, 2, 3]), direction: pose.direction([0, 0, 0]) };
    expect(() => intersectRaySurface(ray, pose.plane([0, 0, 0]), TOLERANCE)).toThrow(/goes nowhere/);
  }, 1);
});
