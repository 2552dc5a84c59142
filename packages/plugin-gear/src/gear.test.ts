import { checkBody, massProperties } from "@knotwork/topology";
import { expect, test } from "vitest";
import { makeGear } from "./index.ts";

/** Sums thin rings, each by the textbook's thickness of a tooth at its radius. */
function sectionArea({ teeth, module, pressureAngle = Math.PI / 9, helixAngle = 0, bore = 0 }) {
  const pitch = (teeth * module) / 2 / Math.cos(helixAngle);
  const transverse = Math.atan(Math.tan(pressureAngle) / Math.cos(helixAngle));
  const [base, root, rings] = [pitch * Math.cos(transverse), pitch - 1.25 * module, 10_000];
  const involute = (angle) => Math.tan(angle) - angle;
  const step = (2.25 * module) / rings;
  let area = Math.PI * (root ** 2 - bore ** 2 / 4);
  for (let ring = 0; ring < rings; ring++) {
    const radius = root + (ring + 0.5) * step;
    const lag = involute(transverse) - involute(Math.acos(Math.min(1, base / radius)));
    area += teeth * radius * (Math.PI / teeth + 2 * lag) * step;
  }
  return area;
}

test.each([
  { teeth: 20, module: 2, width: 10, bore: 8 },
  { teeth: 50, module: 0.5, width: 3, pressureAngle: 0.43 },
  { teeth: 8, module: 3, width: 8, helixAngle: -0.35, bore: 5 },
])("a gear has the volume of its involute teeth: %o", (shape) => {
  const gear = makeGear(shape);
  expect(checkBody(gear)).toEqual([]);
  expect(massProperties(gear).volume / (shape.width * sectionArea(shape))).toBeCloseTo(1, 4);
});

test("pointed teeth and a bore through the roots are refused", () => {
  expect(() => makeGear({ teeth: 5, module: 1, width: 1, pressureAngle: 0.6 })).toThrow(/come to a point/);
  expect(() => makeGear({ teeth: 20, module: 1, width: 1, bore: 18 })).toThrow(/17.500 mm/);
});
