import {
  arcThrough,
  bezier,
  circle,
  curvePoint,
  ellipse,
  lineSegment,
  segmentToNurbs,
  wholeCurve,
} from "@knotwork/curves";
import {
  addScaled,
  dot,
  frameOf,
  reflection,
  rotation,
  scaling,
  transformPoint,
  transformVector,
  type Vec3,
} from "@knotwork/math";
import { describe, expect, test } from "vitest";
import {
  domainBox,
  extrudedSurface,
  nearestOnSurface,
  nurbsSurface,
  recognizeSurface,
  revolvedSurface,
  sphere,
  surfaceDefinition,
  surfaceDomain,
  surfaceNormal,
  surfacePoint,
  surfaceToNurbs,
  torus,
  transformSurface,
} from "./index.ts";
import { transposeSurface } from "./nurbs/net.ts";
import { ellipsoid, everyKind, expectNear, finiteBox, seeded, WORLD } from "./testing/samples.ts";

const ANALYTIC = ["plane", "cylinder", "cone", "sphere", "torus"];

describe.each(Object.entries(everyKind(seeded(21))))("%s", (_, surface) => {
  const whole = finiteBox(surface);
  const { u, v } = surfaceDomain(surface);
  const [width, height] = [whole.uTo - whole.uFrom, whole.vTo - whole.vFrom];
  const part = {
    uFrom: whole.uFrom + 0.2 * width + 1.5 * u.period,
    uTo: whole.uFrom + 0.7 * width + 1.5 * u.period,
    vFrom: whole.vFrom + 0.3 * height - 0.5 * v.period,
    vTo: whole.vFrom + 0.9 * height - 0.5 * v.period,
  };
  const lap = { ...whole, uFrom: whole.uFrom + 0.3 * u.period, uTo: whole.uTo + 0.3 * u.period };

  test.each([whole, part, lap])("its NURBS form has the same points, normals and corners", (box) => {
    const random = seeded(22);
    const net = nurbsSurface(surfaceDefinition(surface, box));
    const range = domainBox(net);
    for (let i = 0; i < 20; i++) {
      const at = random.inside(box);
      const foot = nearestOnSurface(net, surfacePoint(surface, ...at));
      expect(foot.distance).toBeLessThan(1e-12);
      expectNear(foot.normal, surfaceNormal(surface, ...at), 1e-9);
    }
    expectNear(surfacePoint(net, range.uTo, range.vFrom), surfacePoint(surface, box.uTo, box.vFrom), 1e-12);
    expect(net.closedU).toBe(box !== part && u.period > 0);
    expect(net.closedV).toBe(box !== part && v.period > 0);
  });

  const frame = "frame" in surface ? surface.frame : WORLD;
  const stretch = (vector: Vec3) => addScaled(vector, frame.z, -3 * dot(vector, frame.z));
  test.each([
    ["a rotation", rotation([1, 2, 3], [3, -1, 2], 1), true],
    ["a mirror", reflection([1, 2, 3], [3, -1, 2]), true],
    ["an inversion", scaling([1, 2, 3], [-2, -2, -2]), true],
    ["a distortion", scaling([1, 2, 3], [2, 0.5, 3]), false],
    ["a mirrored distortion", scaling([1, 2, 3], [2, -0.5, 3]), false],
    [
      "a stretch along its axis",
      { x: stretch(WORLD.x), y: stretch(WORLD.y), z: stretch(WORLD.z), origin: [1, 2, 3] },
      false,
    ],
  ])("%s carries its points and its side", (_, map, similar) => {
    const random = seeded(23);
    const image = transformSurface(surface, map, whole);
    if (similar) expect(image.surface.kind).toBe(surface.kind);
    expect(surfaceDomain(image.surface).u.period > 0).toBe(u.period > 0);
    for (let i = 0; i < 20; i++) {
      const at = random.inside(whole);
      const foot = nearestOnSurface(image.surface, transformPoint(map, surfacePoint(surface, ...at)));
      expect(foot.distance).toBeLessThan(1e-11);
      expect(dot(foot.normal, transformVector(map, surfaceNormal(surface, ...at))) < 0).toBe(image.flipped);
    }
  });

  test.runIf(ANALYTIC.includes(surface.kind)).each([whole, part])("is recognised in its NURBS form", (box) => {
    const net = surfaceToNurbs(surface, box);
    for (const [given, turned] of [
      [net, false],
      [transposeSurface(net), true],
    ]) {
      const found = recognizeSurface(given);
      expect(found.surface.kind).toBe(surface.kind);
      const at = seeded(24).inside(box);
      const foot = nearestOnSurface(found.surface, surfacePoint(surface, ...at));
      expect(foot.distance).toBeLessThan(1e-11);
      expect(dot(foot.normal, surfaceNormal(surface, ...at)) < 0).toBe(found.flipped !== turned);
    }
  });
});

test("what is only nearly analytic stays NURBS", () => {
  const { sheet, vase, ovalRing } = everyKind(seeded(25));
  for (const surface of [ellipsoid([5, 5, 5.00001]), sheet, vase, ovalRing]) {
    expect(recognizeSurface(surfaceToNurbs(surface, domainBox(surface))).surface.kind).toBe("nurbs");
  }
});

test("a stretched sphere or torus stays a surface of revolution where it can", () => {
  const kindOf = (surface, factors) =>
    transformSurface(surface, scaling([0, 0, 0], factors), domainBox(surface)).surface.kind;
  expect(kindOf(sphere(WORLD, 2), [3, 1, 1])).toBe("revolution");
  expect(kindOf(torus(WORLD, 5, 2), [2, 2, 1])).toBe("revolution");
  expect(kindOf(torus(WORLD, 5, 2), [2, 1, 1])).toBe("nurbs");
});

const asNurbs = (segment) => wholeCurve(segmentToNurbs(segment));
const upright = (centre: Vec3) => frameOf(centre, [0, 1, 0]);

test.each([
  ["plane", lineSegment([0, 0, 2], [5, 0, 2])],
  ["cylinder", lineSegment([0, 3, 9], [0, 3, 2])],
  ["cone", lineSegment([0, 0, 2], [5, 0, -7])],
  ["cone", asNurbs(lineSegment([-6, 0, 2], [-5, 0, -7]))],
  ["sphere", arcThrough([0, 0, -2], [3, 0, 1], [0, 0, 4])],
  ["torus", wholeCurve(circle(upright([7, 0, 1]), 2))],
  ["torus", asNurbs(arcThrough([0, 0, -3], [1, 0, 0], [0, 0, 3]))],
  ["torus", arcThrough([0, 0, -3], [9, 0, 0], [0, 0, 3])],
  ["revolution", wholeCurve(ellipse(upright([3, 0, 1]), 3, 2))],
  ["revolution", { curve: ellipse(upright([0, 0, 1]), 3, 2), from: -1, to: 1 }],
])("revolving gives a %s that holds the turned curve", (kind, segment) => {
  const surface = revolvedSurface(segment, [0, 0, -4], [0, 0, 2]);
  expect(surface.kind).toBe(kind);
  for (const share of [0, 0.3, 0.8, 1]) {
    const point = curvePoint(segment.curve, segment.from + share * (segment.to - segment.from));
    const turned = transformPoint(rotation([0, 0, 0], [0, 0, 1], 2), point);
    expect(nearestOnSurface(surface, turned).distance).toBeLessThan(1e-12);
  }
});

test.each([
  ["plane", lineSegment([0, 0, 2], [5, 1, 2]), [1, 1, 1]],
  ["cylinder", asNurbs(wholeCurve(circle(WORLD, 3))), [0, 0, -2]],
  ["extrusion", wholeCurve(circle(WORLD, 3)), [1, 0, 2]],
  ["cylinder", wholeCurve(ellipse(WORLD, 5, 3)), [4, 0, 3]],
  ["plane", wholeCurve(circle(WORLD, 3)), [1, 1, 0]],
  ["plane", wholeCurve(bezier([WORLD.x, WORLD.y, [4, 4, 0]])), [1, 0, 0]],
  ["extrusion", wholeCurve(bezier([WORLD.x, WORLD.y, WORLD.z, [4, 4, 0]])), [1, 2, 3]],
])("extruding gives a %s that holds the moved curve", (kind, segment, direction) => {
  const surface = extrudedSurface(segment, direction);
  expect(surface.kind).toBe(kind);
  const point = addScaled(curvePoint(segment.curve, 0.7 * segment.from + 0.3 * segment.to), direction, 3);
  expect(nearestOnSurface(surface, point).distance).toBeLessThan(1e-12);
});

test("a line can't be extruded along itself or revolved about itself", () => {
  const segment = lineSegment([0, 0, 0], [0, 0, 5]);
  const refusal = expect.objectContaining({ code: "degenerate-surface" });
  expect(() => extrudedSurface(segment, [0, 0, 1])).toThrow(refusal);
  expect(() => revolvedSurface(segment, [0, 0, 0], [0, 0, 1])).toThrow(refusal);
});
