import { curvePoint, curveTangent, nearestOnCurve, type Segment } from "@knotwork/curves";
import {
  type Box,
  boxCenter,
  boxDiagonal,
  cross,
  distance,
  distanceToBox,
  dot,
  norm,
  sub,
  type Vec3,
} from "@knotwork/math";
import {
  extrudedSurface,
  nearestOnSurface,
  revolvedSurface,
  type Surface,
  surfaceDomain,
  surfacePoint,
  surfaceToNurbs,
} from "@knotwork/surfaces";
import { describe, expect, test } from "vitest";
import { intersectSurfaces, surfacesCoincide } from "./index.ts";
import { CLEAR, inPoses, type Pose, SLIGHT, TOLERANCE } from "./testing/poses.ts";

const O: Vec3 = [0, 0, 0];
const X: Vec3 = [1, 0, 0];
const Y: Vec3 = [0, 1, 0];
const Z: Vec3 = [0, 0, 1];
const leaning = (angle: number): Vec3 => [Math.sin(angle), 0, Math.cos(angle)];
const WAVE: Vec3[] = [
  [-2, 0, 0],
  [-1, 2, 0],
  [0, -2, 0],
  [1, 2, 0],
  [2, 0, 0],
];
const VASE: Vec3[] = [
  [0, 0, -2],
  [3, 0, -2],
  [0.5, 0, 0],
  [2, 0, 2],
];

/** Clear crossings of `b` along a grid of parameter lines of `a`, by bisection. */
function crossings(a: Surface, b: Surface, region: Box): Vec3[] {
  const middle = nearestOnSurface(a, boxCenter(region));
  const reach = boxDiagonal(region) / 2;
  const [alongU, alongV] = (["u", "v"] as const).map((parameter) => {
    let { from, to } = surfaceDomain(a)[parameter];
    if (to === Infinity) [from, to] = [Math.max(from, middle[parameter] - reach), middle[parameter] + reach];
    return Array.from({ length: 14 }, (_, i) => from + ((to - from) * (i + 0.37)) / 14);
  });
  const side = (point: Vec3) => {
    const foot = nearestOnSurface(b, point);
    return dot(sub(point, foot.point), foot.normal);
  };
  const found: Vec3[] = [];
  const walk = (values: number[], at: (value: number) => Vec3) => {
    const sides = values.map((value) => side(at(value)));
    for (let i = 1; i < values.length; i++) {
      if (sides[i - 1] * sides[i] > 0 || Math.min(Math.abs(sides[i - 1]), Math.abs(sides[i])) < 1e-6) continue;
      let [low, high] = [values[i - 1], values[i]];
      for (let step = 0; step < 40; step++) {
        if (side(at((low + high) / 2)) * sides[i] > 0) high = (low + high) / 2;
        else low = (low + high) / 2;
      }
      if (distanceToBox(region, at(low)) === 0 && nearestOnSurface(b, at(low)).distance < 1e-8) found.push(at(low));
    }
  };
  for (const u of alongU) walk(alongV, (v) => surfacePoint(a, u, v));
  for (const v of alongV) walk(alongU, (u) => surfacePoint(a, u, v));
  return found;
}

/** Intersects both ways round, checks that the result is sound and complete, and describes it. */
function meet(pose: Pose, a: Surface, b: Surface, within = TOLERANCE, region = pose.region(6)): string {
  const expected = crossings(b, a, region);
  const descriptions = [
    [a, b],
    [b, a],
  ].map(([first, second]) => {
    const { coincident, curves, points } = intersectSurfaces(first, second, { region, tolerance: TOLERANCE });
    if (coincident) return "coincident";
    const gap = (point: Vec3) => Math.max(nearestOnSurface(a, point).distance, nearestOnSurface(b, point).distance);
    const shown = ({ segment }: { segment: Segment }) => nearestOnCurve(segment, boxCenter(region));
    for (const { segment, tangent } of curves) {
      const { curve, from, to } = segment;
      const samples = [
        shown({ segment }).t,
        ...Array.from({ length: 12 }, (_, i) => from + ((to - from) * (i + 0.5)) / 12),
      ];
      for (const t of samples) {
        const point = curvePoint(curve, t);
        if (distanceToBox(region, point) > 0) continue;
        expect(gap(point)).toBeLessThan(within);
        expect(norm(curveTangent(curve, t))).toBeCloseTo(1);
        if (!tangent || points.some((singular) => distance(singular, point) < 1e-3)) continue;
        expect(norm(cross(nearestOnSurface(a, point).normal, nearestOnSurface(b, point).normal))).toBeLessThan(1e-4);
      }
    }
    for (const point of points) expect(gap(point)).toBeLessThan(TOLERANCE);
    for (const point of expected) {
      const nearest = Math.min(...curves.map(({ segment }) => nearestOnCurve(segment, point).distance));
      expect(nearest).toBeLessThan(1e-3 * pose.unit);
    }
    const names = curves.map(({ segment, tangent }) => (tangent ? "tangent-" : "") + segment.curve.kind);
    return [...names.sort(), ...points.map(() => "point")].join(" ");
  });
  expect(descriptions[1]).toBe(descriptions[0]);
  return descriptions[0];
}

const EXACT = 1e-9;

/** `depth` is how far the two reach into each other. */
type Contact = [
  name: string,
  scene: (pose: Pose, depth: number) => [Surface, Surface],
  apart: string,
  touching: string,
  crossing: string,
];

const CONTACTS: Contact[] = [
  ["parallel planes", (p, d) => [p.plane(O), p.plane([1, 2, d], [0, 0, -1])], "", "coincident", ""],
  ["a plane and a cylinder", (p, d) => [p.plane([1 - d, 3, 1], X), p.cylinder(O, 1)], "", "tangent-line", "line line"],
  ["a plane and a sphere", (p, d) => [p.plane([1 - d, 3, 1], X), p.sphere(O, 1)], "", "point", "circle"],
  ["a plane on a torus", (p, d) => [p.plane([0, 3, 1 - d]), p.torus(O, 3, 1)], "", "tangent-circle", "circle circle"],
  ["a plane at a cone's apex", (p, d) => [p.plane([1, 0, d]), p.cone(O, 1.2)], "", "point", "circle"],
  ["two spheres", (p, d) => [p.sphere(O, 1), p.sphere([3 - d, 0, 0], 2)], "", "point", "circle"],
  ["a sphere in a sphere", (p, d) => [p.sphere(O, 2), p.sphere([1 + d, 0, 0], 1)], "", "point", "circle"],
  ["a sphere in a cylinder", (p, d) => [p.sphere(Z, 1 + d), p.cylinder(O, 1)], "", "tangent-circle", "circle circle"],
  [
    "a sphere in a cone",
    (p, d) => [p.sphere([0, 0, 2], 1 + d), p.cone(O, Math.PI / 6)],
    "",
    "tangent-circle",
    "circle circle",
  ],
  [
    "a torus round a cylinder",
    (p, d) => [p.torus(O, 3, 1), p.cylinder(Z, 2 + d)],
    "",
    "tangent-circle",
    "circle circle",
  ],
  [
    "a sphere in a torus's hole",
    (p, d) => [p.torus(O, 3, 1), p.sphere(O, 2 + d)],
    "",
    "tangent-circle",
    "circle circle",
  ],
  [
    "stacked tori",
    (p, d) => [p.torus(O, 3, 1), p.torus([0, 0, 2 - d], 3, 1, [0, 0, -1])],
    "",
    "tangent-circle",
    "circle circle",
  ],
  [
    "cylinders side by side",
    (p, d) => [p.cylinder(O, 1), p.cylinder([3 - d, 0, 5], 2)],
    "",
    "tangent-line",
    "line line",
  ],
  [
    "a cylinder in a cylinder",
    (p, d) => [p.cylinder(O, 2), p.cylinder([1 + d, 0, 5], 1)],
    "",
    "tangent-line",
    "line line",
  ],
  ["coaxial cylinders", (p, d) => [p.cylinder(O, 1), p.cylinder(Z, 1 + d, [0, 0, -1])], "", "coincident", ""],
  ["concentric spheres", (p, d) => [p.sphere(O, 1), p.sphere(O, 1 + d)], "", "coincident", ""],
  ["nested tori", (p, d) => [p.torus(O, 3, 1), p.torus(O, 3, 1 + d, [0, 0, -1])], "", "coincident", ""],
  ["nested cones", (p, d) => [p.cone(O, 1.2), p.cone([0, 0, d], 1.2)], "", "coincident", ""],
  [
    "a plane and an extruded arch",
    (p, d) => [
      p.plane([0, 1 - d, 0], Y),
      extrudedSurface(p.bezier([-1, 0, 0], [0.3, 2, 0], [1, 0, 0]), p.direction(Z)),
    ],
    "",
    "tangent-line",
    "line line",
  ],
];

describe.each(CONTACTS)("%s", (_, scene, apart, touching, crossing) => {
  test("touch once within the tolerance, and not beyond it", () => {
    inPoses((pose) => {
      expect(meet(pose, ...scene(pose, pose.nudge(SLIGHT)))).toBe(touching);
      expect(meet(pose, ...scene(pose, -pose.nudge(CLEAR)), EXACT)).toBe(apart);
      expect(meet(pose, ...scene(pose, pose.nudge(CLEAR)), EXACT)).toBe(crossing);
    }, 10);
  });
});

const SCENES: [name: string, scene: (pose: Pose) => [Surface, Surface], expected: string | RegExp][] = [
  ["two planes", (p) => [p.plane(p.vector(0.1), X), p.plane(p.vector(0.1), p.vector())], "line"],
  ["planes that part by 1e-6 mm", (p) => [p.plane(O), p.plane(O, leaning(1e-6 / p.unit))], "line"],
  ["a plane across a cylinder", (p) => [p.plane(X), p.cylinder(O, 1)], "circle"],
  ["a plane aslant a cylinder", (p) => [p.plane(X, leaning(p.between(0.1, 1.4))), p.cylinder(O, 1)], "ellipse"],
  [
    "a plane all but along a cylinder",
    (p) => [p.plane([p.pick([0, 0.5, 1]), 0, 0], [1, 0, p.nudge([1e-6, 1e-5, 1e-3])]), p.cylinder(O, 1)],
    /^(ellipse|nurbs|nurbs nurbs)$/,
  ],
  [
    "any plane and cone",
    (p) => [p.plane(p.vector(2), p.vector()), p.cone(O, p.between(0.1, 1.4))],
    /^(ellipse|nurbs|nurbs nurbs|)$/,
  ],
  ["a parabola", (p) => [p.plane(Z, leaning(Math.PI / 2 - 0.5 + p.pick([0, 1e-9, -1e-9]))), p.cone(O, 0.5)], "nurbs"],
  ["a hyperbola just off the apex", (p) => [p.plane([p.nudge(CLEAR), 0, 0], X), p.cone(O, 0.5)], "nurbs"],
  ["a plane through a cone's apex", (p) => [p.plane(O, [1, 0, p.pick([0, 0.3])]), p.cone(O, 0.5)], "line line point"],
  ["a plane along a cone", (p) => [p.plane(O, leaning(Math.PI / 2 + 0.5)), p.cone(O, 0.5)], "tangent-line point"],
  ["a plane that only meets the apex", (p) => [p.plane(O, leaning(0.4)), p.cone(O, 0.5)], "point"],
  ["a plane across an apple's pole", (p) => [p.plane(Z), p.torus(O, 1, Math.SQRT2)], "circle point"],
  ["a plane through a torus's axis", (p) => [p.plane(O, X), p.torus(O, 3, 1)], "circle circle"],
  ["a plane through an apple's axis", (p) => [p.plane(O, X), p.torus(O, 1, 2)], "circle circle point point"],
  ["a plane through a lemon's axis", (p) => [p.plane(O, X), p.torus(O, -1, 2)], "circle circle point point"],
  ["a plane through a horn torus's axis", (p) => [p.plane(O, X), p.torus(O, 1, 1)], "circle circle point"],
  [
    "Villarceau's circles",
    (p) => [p.plane(O, leaning(Math.asin(1 / 3))), p.torus(O, 3, 1)],
    "circle circle point point",
  ],
  ["a plane against a torus's rim", (p) => [p.plane([3.6, 0, 0.8], [0.6, 0, 0.8]), p.torus(O, 3, 1)], "point"],
  ["a sphere in a torus's tube", (p) => [p.sphere([0, 3, 0], 1), p.torus(O, 3, 1)], "tangent-circle"],
  ["a sphere against a cylinder", (p) => [p.sphere([p.pick([1, 3]), 0, 1], 1), p.cylinder(O, 2)], "point"],
  ["crossed cylinders that touch", (p) => [p.cylinder(O, 1), p.cylinder([0, 3, 0], 2, leaning(1))], "point"],
  [
    "equal cylinders that cross",
    (p) => [p.cylinder(Z, 1), p.cylinder(O, 1, leaning(p.between(0.2, 2.9)))],
    "ellipse ellipse point point",
  ],
  [
    "a cylinder and a cone round one sphere",
    (p) => [p.cylinder(O, 1, leaning(p.between(1, 2))), p.cone([0, 0, -2], Math.PI / 6)],
    "ellipse ellipse point point",
  ],
  [
    "two cones round one sphere",
    (p) => [p.cone([-3, 0, 0], Math.asin(1 / 3), X), p.cone([0, 0, -2], Math.PI / 6)],
    "ellipse ellipse point point",
  ],
  [
    "a cylinder along a cone's ruling",
    (p) => [p.cylinder(O, 1, leaning(Math.PI / 6)), p.cone([0, 0, -2], Math.PI / 6)],
    "ellipse tangent-line point point",
  ],
  ["cones with one apex", (p) => [p.cone(O, 0.5), p.cone(O, 0.4, leaning(0.6))], "line line point"],
  [
    "cones that roll on each other",
    (p) => [p.cone(O, 0.5), p.cone(O, 0.4, leaning(p.pick([0.9, 0.1])))],
    "tangent-line point",
  ],
  ["cones that point apart", (p) => [p.cone(O, 0.5), p.cone(O, 0.4, leaning(Math.PI - 0.6))], "point"],
  ["like cones side by side", (p) => [p.cone(O, 0.7), p.cone([1, 0, p.pick([0, 0.3])], 0.7)], "nurbs"],
  ["like cones that face each other", (p) => [p.cone(O, 0.7), p.cone([1, 0, 3], 0.7, [0, 0, -1])], "ellipse"],
  ["a cone in its like, along a ruling", (p) => [p.cone(O, 0.7), p.cone(leaning(0.7), 0.7)], "tangent-line point"],
  ["a cone through a cylinder", (p) => [p.cone(O, 0.7), p.cylinder(Z, 1)], "circle"],
  [
    "a plane aslant an extrusion",
    (p) => [p.plane(O, [0.2, 0.3, 1]), extrudedSurface(p.spline(3, WAVE), p.direction(Z))],
    "nurbs",
  ],
  [
    "a plane all but along an extrusion",
    (p) => [p.plane([0.2, 0, 0], [1, 0, p.nudge([1e-6, 5e-6])]), extrudedSurface(p.spline(3, WAVE), p.direction(Z))],
    "nurbs",
  ],
  [
    "a cylinder along an extrusion",
    (p) => [p.cylinder(O, 1.5), extrudedSurface(p.spline(3, WAVE), p.direction(Z))],
    "line line",
  ],
  [
    "a plane through a vase's axis",
    (p) => [p.plane(O, [1, 2, 0]), revolvedSurface(p.bezier(...VASE), p.point(O), p.direction(Z))],
    "nurbs nurbs point",
  ],
  [
    "a cylinder through a vase",
    (p) => [p.cylinder(O, 1), revolvedSurface(p.bezier(...VASE), p.point(O), p.direction(Z))],
    "circle",
  ],
];

test.each(SCENES)("%s", (_, scene, expected) => {
  inPoses((pose) => {
    const found = meet(pose, ...scene(pose), 10 * EXACT);
    if (typeof expected === "string") expect(found).toBe(expected);
    else expect(found).toMatch(expected);
  }, 10);
});

describe("coincidence", () => {
  const sheet = (pose: Pose, from: number, to: number, height = 0) =>
    pose.patch([from, to].map((x) => [-1, 1].map((y): Vec3 => [x, y, height])));

  test("a NURBS patch coincides with the surface that it was made from, but not with one 1e-6 mm off", () => {
    inPoses((pose) => {
      const patch = surfaceToNurbs(pose.torus(O, 3, 1), { uFrom: 0, uTo: 2, vFrom: -1, vTo: 2 });
      expect(surfacesCoincide(patch, pose.torus(O, 3, 1), pose.region(5), TOLERANCE)).toBe(true);
      expect(surfacesCoincide(pose.torus(O, 3, 1 + 1e-6 / pose.unit), patch, pose.region(5), TOLERANCE)).toBe(false);
    }, 10);
  });

  test("sheets coincide where they overlap, and not where they only abut", () => {
    inPoses((pose) => {
      expect(surfacesCoincide(sheet(pose, 0, 2), sheet(pose, 1, 3), pose.region(5), TOLERANCE)).toBe(true);
      expect(surfacesCoincide(sheet(pose, 0, 2), sheet(pose, 2, 3), pose.region(5), TOLERANCE)).toBe(false);
    }, 10);
  });

  test("extrusions of one profile at two heights coincide", () => {
    inPoses((pose) => {
      const [low, high] = [0, 2].map((z) =>
        extrudedSurface(
          pose.spline(
            3,
            WAVE.map(([x, y]) => [x, y, z]),
          ),
          pose.direction([0, 0, 1 - z]),
        ),
      );
      expect(surfacesCoincide(low, high, pose.region(3), TOLERANCE)).toBe(true);
    }, 10);
  });

  test("a region no bigger than the contact does not make a coincidence", () => {
    inPoses((pose) => {
      expect(surfacesCoincide(pose.plane(O), pose.plane(O, X), pose.region(0), TOLERANCE)).toBe(false);
      expect(surfacesCoincide(pose.plane(O), pose.sphere(Z, 1), pose.region(0), TOLERANCE)).toBe(false);
    });
  });
});
