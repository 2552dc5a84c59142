// Hsu 2000, chapter 6. The values are the thesis's, corrected where it slips.
import {
  addScaled,
  cos,
  cross,
  distance,
  frameOf,
  normalize,
  radians,
  scale,
  sin,
  sub,
  TAU,
  type Vec3,
} from "@knotwork/math";
import {
  cylinder,
  domainBox,
  interpolateSurface,
  nearestOnSurface,
  type Patch,
  plane,
  surfaceNormal,
  surfacePoint,
  torus,
} from "@knotwork/surfaces";
import { edgesOf, facesOf, massProperties, pointAt, sheetFromPatches } from "@knotwork/topology";
import { findFaults } from "@knotwork/trimming";
import { describe, expect, test } from "vitest";
import { blendSheets } from "./index.ts";
import { both, newPanel, touchOn } from "./panels.ts";
import { solveThree } from "./paths/march.ts";
import { middleOf, polygonOf, sectionOfBall } from "./ribbons/shape.ts";

const near = (values: readonly number[], digits = 12) => values.map((value) => expect.closeTo(value, digits));

/** The section of a ball of radius 5 between a floor and a wall whose normal is `angle` from the floor's. */
function polygonAt(center: Vec3, angle: number) {
  const normals: Vec3[] = [
    [0, 0, 1],
    [sin(angle), 0, cos(angle)],
  ];
  const supports = both((side) =>
    newPanel(plane(frameOf(addScaled(center, normals[side], -5), normals[side])), center, normals[side], ""),
  );
  const touches = both((side) => touchOn(supports[side], center));
  return polygonOf({ kind: "circular" }, sectionOfBall({ point: center, tangent: [0, 1, 0], touches }), supports);
}

test.each([
  [30, -0.339745962155613, [-1.5, 2, -1.33012701892219], 0.965925826289068],
  [90, -4, [-4, 2, 3], Math.SQRT1_2],
  [135, -11.0710678118655, [-2.53553390593274, 2, 6.53553390593274], 0.38268343236509],
])("blend-section-%d (Eq. 6.5, 6.6)", (angle, apex, end, weight) => {
  expect(polygonAt([1, 2, 3], radians(angle))).toEqual({
    points: [near([1, 2, -2]), near([apex, 2, -2]), near(end)],
    weights: near([1, weight, 1]),
  });
});

test("blend-cross-tangent (Eq. 6.9, with the change of the middle weight)", () => {
  const middleAt = (b: number) => middleOf(polygonAt([0, b, 0], Math.PI / 2 + 0.05 * b));
  expect(scale(sub(middleAt(1e-4), middleAt(-1e-4)), 1 / 2e-4)).toEqual(near([-0.08838835, 1, 0.08838835], 7));
});

test("corner-ball-center (Eq. 6.7)", () => {
  const centre = solveThree(
    [0.98058067569092, 0, 0.196116135138184],
    [0.0995037190209989, 0.995037190209989, 0],
    [0, 0.287347885566345, 0.957826285221151],
    2,
    3,
    4,
  );
  expect(centre).toEqual(near([1.37701893231058, 2.87726079310521, 3.31294436563266]));
});

const tube = (origin: Vec3, axis: Vec3, radius: number, vFrom: number, vTo: number): Patch => ({
  surface: cylinder(frameOf(origin, axis), radius),
  box: { uFrom: 0, uTo: TAU, vFrom, vTo },
});
const floor: Patch = {
  surface: plane(frameOf([0, 0, 0], [0, 0, 1])),
  box: { uFrom: -40, uTo: 40, vFrom: -40, vTo: 40 },
};
const STEPS = [-40, -20, 0, 20, 40];
const waves = interpolateSurface(STEPS.map((x) => STEPS.map((y): Vec3 => [x, y, sin(x / 15) * cos(y / 20)])));
const ring: Patch = {
  surface: torus(frameOf([0, 0, 0], [0, 0, 1]), 18, 6),
  box: { uFrom: 0, uTo: TAU, vFrom: 0, vTo: TAU },
};

describe.each<[string, Patch, Patch, number, Vec3]>([
  ["a plane and a tilted cylinder (Fig. 6-9)", floor, tube([0, 0, 0], [0.5, 0, 1], 10, -20, 40), 4, [0, 14, 4]],
  [
    "two cylinders (Fig. 6-10)",
    tube([0, 0, 0], [1, 0, 0], 15, -40, 40),
    tube([0, 2, 0], [0, 0, 1], 8, 0, 40),
    3,
    [11, 2, 18],
  ],
  ["a torus and a free-form surface (Fig. 6-11)", ring, { surface: waves, box: domainBox(waves) }, 3, [26, 0, 4]],
])("the blend of %s", (_, first, second, radius, point) => {
  const [a, b] = [first, second].map((patch) => sheetFromPatches([patch], "sheet"));
  const supports = [first.surface, second.surface];

  test("is swept by a ball that touches both, and is tangent to both within 0.01°", () => {
    const { blend } = blendSheets(a, b, radius, point);
    const [{ surface, flipped }] = facesOf(blend);
    const { uFrom, uTo } = domainBox(surface);
    for (let i = 0; i < 60; i++) {
      const [u, v] = [uFrom + ((uTo - uFrom) * (i + 0.3)) / 60, (i % 7) / 6];
      const centre = addScaled(surfacePoint(surface, u, v), surfaceNormal(surface, u, v), flipped ? -radius : radius);
      expect(supports.map((support) => nearestOnSurface(support, centre).distance)).toEqual(near([radius, radius], 5));
    }
    expect(edgesOf(blend)).toHaveLength(2);
    for (const edge of edgesOf(blend)) {
      for (let i = 0; i < 40; i++) {
        const [own, ...feet] = [surface, ...supports].map((it) => nearestOnSurface(it, pointAt(edge, i / 40)));
        const [foot] = feet.sort((p, q) => p.distance - q.distance);
        expect(foot.distance).toBeLessThan(1e-7);
        expect(distance(cross(normalize(own.normal), foot.normal), [0, 0, 0])).toBeLessThan(radians(0.01));
      }
    }
  });

  test("trims both to its rails, where those part them", () => {
    const trim = () => blendSheets(a, b, radius, point, { trim: true });
    // One ring doesn't part a whole torus.
    if (first === ring) return expect(trim).toThrow(expect.objectContaining({ code: "cannot-trim" }));
    const { sheets } = trim();
    [a, b].forEach((whole, side) => {
      expect(findFaults(sheets[side])).toEqual([]);
      expect(massProperties(sheets[side]).area).toBeLessThan(massProperties(whole).area);
      expect(massProperties(sheets[side]).area).toBeGreaterThan(massProperties(whole).area / 3);
    });
  });
});

test("sheets too far apart for the ball are refused", () => {
  const [a, b] = [floor, tube([0, 0, 30], [1, 0, 0], 5, -20, 20)].map((patch) => sheetFromPatches([patch], "sheet"));
  expect(() => blendSheets(a, b, 3, [0, 0, 10])).toThrow(expect.objectContaining({ code: "no-ball-fits" }));
});
