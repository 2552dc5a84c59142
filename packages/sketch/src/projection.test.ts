import { circle, curvePoint, lineSegment, nearestOnCurve } from "@knotwork/curves";
import { TAU } from "@knotwork/math";
import { expect, test } from "vitest";
import { entitySegment, planeFrame, projectSegment, WORLD_PLANES } from "./index.ts";

const rim = (normal, to = TAU) => ({ curve: circle(planeFrame([1, 2, 3], normal), 5), from: 0, to });
const flat = (segment) => projectSegment(segment, WORLD_PLANES.XY);
const near = (point) => point.map((it) => expect.closeTo(it, 12));

test("a circle projects to a circle, an arc or a line", () => {
  expect(flat(rim([0, 0, -1]))).toEqual({ type: "circle", center: [1, 2], radius: 5 });
  expect(flat(rim([0, 0, 1], Math.PI))).toMatchObject({ type: "arc", through: near([1, 7]) });
  const { from, to } = flat(rim([0, 1, 0], 4));
  expect([from, to].sort()).toEqual([near([-4, 2]), near([6, 2])]);
});

test("a tilted arc projects onto its own shadow", () => {
  const arc = rim([1, 2, 2], 4);
  const shadow = entitySegment("shadow", flat(arc));
  for (const t of [0, 1, 2.5, 4]) {
    const [x, y] = curvePoint(arc.curve, t);
    expect(nearestOnCurve(shadow, [x, y, 0]).distance).toBeLessThan(1e-9);
  }
});

test("an edge seen end on is refused", () => {
  expect(() => flat(lineSegment([1, 1, 0], [1, 1, 9]))).toThrow("projects to a point");
});
