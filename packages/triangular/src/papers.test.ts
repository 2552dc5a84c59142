// The worked examples for Li, Ke and Cheng (1999). A key "ijk" of a net multiplies uⁱ vʲ wᵏ.
import { readFileSync } from "node:fs";
import { distance } from "@knotwork/math";
import { expect, test } from "vitest";
import {
  nearestOnTriangular,
  patchDerivative,
  patchNormal,
  patchPoint,
  sectionTriangular,
  subdividePatch,
  surfaceOfPatch,
  triangularPatch,
} from "./index.ts";
import { seeded, times } from "./testing/samples.ts";

const examples = JSON.parse(readFileSync(new URL("./testing/paper-examples.json", import.meta.url), "utf8"));

const patchOf = (net) => triangularPatch(times(4, (k) => times(4 - k, (j) => net[`${3 - j - k}${j}${k}`])));
const near = (values, digits) => [...values].map((value) => expect.closeTo(value, digits));

test("1.1: subdivision", () => {
  const { input, expected } = examples["triangle-subdivision"];
  const part = subdividePatch(
    patchOf(input.net),
    input.corners.map(([u, v]) => [u, v]),
  );
  expect([...part.controls]).toEqual(near(patchOf(expected.net).controls, 12));
});

test("1.2: the nearest point", () => {
  const { input, expected } = examples["triangle-near-point"];
  const foot = nearestOnTriangular(surfaceOfPatch(patchOf(input.net)), input.point);
  expect([...foot.place, ...foot.point, foot.distance]).toEqual(
    near([...expected.uv, ...expected.point, expected.distance], 10),
  );
});

test.each(["u", "v", "w"])("1.4: a section ends at the boundary point where %s = 0", (edge) => {
  const { input, expected } = examples[`triangle-boundary-point-${edge}`];
  const [own, other] = [input.netR, input.netS].map((net) => surfaceOfPatch(patchOf(net)));
  const ends = sectionTriangular(own, other).edges.flatMap(({ start, end }) => [start.point, end.point]);
  const [end] = ends.sort((a, b) => distance(a, expected.point) - distance(b, expected.point));
  expect(end).toEqual(near(expected.point, 7));
  expect([own, other].flatMap((surface) => nearestOnTriangular(surface, end).place)).toEqual(near(expected.uvst, 7));
});

test.each([1, 2, 5, 9])(
  "at degree %i, derivatives agree with differences, and subdivision keeps the shape",
  (degree) => {
    const random = seeded(degree);
    const patch = triangularPatch(
      times(degree + 1, (k) => times(degree + 1 - k, (j) => [j + random(), k + random(), random()])),
    );
    const [u, v, step] = [0.3, 0.45, 1e-5];
    expect(patchDerivative(patch, u, v, 0, 0)).toEqual(near(patchPoint(patch, u, v), 12));
    for (const [byU, byV] of [
      [0, 0],
      [1, 0],
      [0, 1],
      [1, 1],
    ]) {
      const [before, after] = [-step, step].map((shift) => patchDerivative(patch, u + shift, v, byU, byV));
      expect(patchDerivative(patch, u, v, byU + 1, byV)).toEqual(
        near(
          after.map((value, axis) => (value - before[axis]) / (2 * step)),
          4,
        ),
      );
    }
    const part = subdividePatch(patch, [
      [0.5, 0.4],
      [0.1, 0.7],
      [0.3, 0.25],
    ]);
    expect(patchPoint(part, 1 / 3, 1 / 3)).toEqual(near(patchPoint(patch, u, v), 12));
    expect(patchNormal(part, 1 / 3, 1 / 3)).toEqual(near(patchNormal(patch, u, v), 10));
  },
);

test("a net of the wrong shape is refused", () => {
  expect(() => triangularPatch([[[0, 0, 0]], [[1, 0, 0]]])).toThrow(/Row 0 has 1 points, but needs 2/);
});
