// Hsu 2000, chapter 5. On flat patches with the given derivatives, one step of each iteration is the exact answer.
import { curveDerivatives, curvePoint, line, nearestOnCurve, wholeCurve } from "@knotwork/curves";
import { addScaled, cross, dot, frameOf, negate, scale, type Vec3 } from "@knotwork/math";
import { nearestOnSurface, nurbsSurface, plane } from "@knotwork/surfaces";
import { expect, test } from "vitest";
import { intersectCurveSurface, intersectRaySurface, intersectSurfacesSmoothly } from "./index.ts";

const O: Vec3 = [0, 0, 0];
const SU: Vec3 = [2, 0, 1];
const SV: Vec3 = [0, 3, 1];
const GAP: Vec3 = [0.3, -0.2, 0.1];

function flat(origin: Vec3, alongU: Vec3, alongV: Vec3) {
  const points = [-1, 1].map((u) => [-1, 1].map((v) => addScaled(addScaled(origin, alongU, u), alongV, v)));
  return nurbsSurface({ degreeU: 1, degreeV: 1, knotsU: [-1, -1, 1, 1], knotsV: [-1, -1, 1, 1], points });
}

const near = (values: readonly number[]) => values.map((value) => expect.closeTo(value, 9));

test("equation 5.14: a point drops onto a surface", () => {
  const ray = { origin: negate(GAP), direction: cross(SU, SV) };
  const [{ u, v }] = intersectRaySurface(ray, flat(O, SU, SV), 1e-7).points;
  expect([u, v]).toEqual(near([-0.153061224489796, 0.0653061224489796]));
});

// The thesis prints the last of each three with the wrong sign, and with u fixed the middle one too.
test.each([
  ["u", SV, [-0.00666666666666667, -0.0466666666666667, 0.173333333333333]],
  ["v", SU, [-0.0142857142857143, -0.0428571428571429, 0.157142857142857]],
])("section 5-4-2 B: two surfaces meet with %s fixed", (_, free, step) => {
  const other = flat(O, [1, 1, -2], [2, -1, 0]);
  const [{ point, t }] = intersectCurveSurface({ curve: line(GAP, free), from: -1, to: 1 }, other, 1e-7).points;
  const { u, v } = nearestOnSurface(other, point);
  expect([t / Math.hypot(...free), u, v]).toEqual(near(step));
});

test("equations 5.11 and 5.12: a step along a plane's section", () => {
  const options = { region: { min: [-1, -1, -1], max: [1, 1, 1] }, tolerance: 1e-7, accuracy: 1e-7 } as const;
  const [{ curve, onA }] = intersectSurfacesSmoothly(flat(O, SU, SV), plane(frameOf(O, [1, 1, 0])), options).curves;
  const direction: Vec3 = [-0.702246883176783, 0.702246883176783, -0.117041147196131];
  const { t } = nearestOnCurve(wholeCurve(curve), O);
  const heading = curveDerivatives(curve, t, 1)[1];
  const sense = Math.sign(dot(heading, direction));
  expect(scale(heading, sense)).toEqual(near(direction));
  expect(curvePoint(onA, t + 0.1 * sense)).toEqual(near([-0.0351123441588392, 0.0234082294392261, 0]));
});
