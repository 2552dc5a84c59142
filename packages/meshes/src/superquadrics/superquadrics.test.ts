import { addScaled, dot, lerp, radians, vectorAt } from "@knotwork/math";
import fc from "fast-check";
import { expect, test } from "vitest";
import { areaVector, cornersOf } from "../body.ts";
import { insideOutside, measureMesh, meshSuperquadric, superquadricNormal, superquadricPoint } from "../index.ts";
import { SURFACES, VOLUMES } from "../testing/chu.ts";

const near = (values) => values.map((value) => expect.closeTo(value, 11));

test.each(SURFACES)("Chu's $shape.type has its points, normals and inside-outside values", (example) => {
  const { shape, angles, points, normals, probes, values } = example;
  const at = (evaluate) => angles.map(([eta, omega]) => evaluate(shape, radians(eta), radians(omega)));
  expect(at(superquadricPoint)).toEqual(points.map(near));
  expect(at(superquadricNormal)).toEqual(normals.map(near));
  expect([...points, ...probes].map((point) => insideOutside(shape, point))).toEqual(
    near([...points.map(() => 1), ...values]),
  );
});

test.each(VOLUMES)("the mesh of Chu's $shape.type encloses the closed-form volume", ({ shape, exponents, volumes }) => {
  const tolerance = 0.05;
  exponents.forEach((pair, index) => {
    const { valid, pieces, volume, area } = measureMesh(meshSuperquadric({ ...shape, exponents: pair }, { tolerance }));
    expect([valid, pieces]).toEqual([true, 1]);
    expect(Math.abs(volume - volumes[index])).toBeLessThan(tolerance * area);
  });
});

test("the normal of two sheets leads out of their cups", () => {
  const shape = { type: "two-sheets", radii: [3, 2, 1.5], exponents: [0.8, 1.4] };
  for (const [eta, omega] of [
    [0.4, 0.6],
    [-0.7, 2.9],
  ]) {
    const [point, normal] = [superquadricPoint(shape, eta, omega), superquadricNormal(shape, eta, omega)];
    const step = (axis) => insideOutside(shape, point.with(axis, point[axis] + 1e-7)) - 1;
    const gradient = [0, 1, 2].map(step);
    expect(dot(gradient, normal) / Math.hypot(...gradient)).toBeCloseTo(1, 8);
  }
});

test("round hyperboloids enclose their closed-form volumes", () => {
  const measure = (type, length) =>
    measureMesh(meshSuperquadric({ type, radii: [2, 3, 4], exponents: [1, 1] }, { tolerance: 0.005, length }));
  expect(measure("one-sheet", 8).volume / (Math.PI * 24 * (8 / 3))).toBeCloseTo(1, 2);
  expect(measure("two-sheets", 8).volume / (Math.PI * 24 * (8 / 3))).toBeCloseTo(1, 2);
});

test("every shape is closed, and the true surface passes within the tolerance of every facet", () => {
  const exponent = fc.constantFrom(0.01, 0.1, 0.5, 1, 1.7, 2, 2.000001, 3, 8);
  const radius = fc.integer({ min: 5, max: 12 });
  const shapes = fc.record({
    type: fc.constantFrom("ellipsoid", "toroid", "one-sheet", "two-sheets"),
    radii: fc.tuple(radius, radius, radius),
    exponents: fc.tuple(exponent, exponent),
    ring: fc.constantFrom(1, 2.5),
  });
  const tolerance = 0.05;
  const law = (shape) => {
    const body = meshSuperquadric(shape, { tolerance, length: 30 });
    const { valid, pieces } = measureMesh(body);
    expect(valid).toBe(true);
    if (shape.type !== "two-sheets") expect(pieces).toBe(1);
    // Pinched shapes have fins thinner than the tolerance, which a probe would pass through.
    if (Math.max(...shape.exponents) > 1.7 || (shape.type === "toroid" && shape.ring === 1)) return;
    for (let triangle = 0; triangle < body.faceOf.length; triangle += 37) {
      if (body.faces[body.faceOf[triangle]].name.endsWith("caps")) continue;
      const [a, b, c] = cornersOf(body, triangle);
      const area = areaVector(body, triangle);
      const side = (sign) =>
        insideOutside(
          shape,
          addScaled(lerp(lerp(a, b, 1 / 2), c, 1 / 3), area, (sign * tolerance) / Math.hypot(...area)),
        );
      const isCrossed = side(1) > 1 && [0, -0.1, -0.3, -1].some((sign) => side(sign) <= 1);
      expect([isCrossed, dot(vectorAt(body.normals, 9 * triangle), area) > 0]).toEqual([true, true]);
    }
  };
  fc.assert(fc.property(shapes, law), { seed: 1, numRuns: 50 });
});

test("a tolerance that needs too many triangles is refused", () => {
  const shape = { type: "ellipsoid", radii: [1000, 1000, 1000], exponents: [1, 1] };
  expect(() => meshSuperquadric(shape, { tolerance: 1e-9 })).toThrow("Raise the tolerance");
});
