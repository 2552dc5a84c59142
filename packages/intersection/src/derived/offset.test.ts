import {
  arcThrough,
  bezier,
  circle,
  curvePoint,
  curveTangent,
  ellipse,
  interpolate,
  joinSegments,
  lineSegment,
  nearestOnCurve,
  segmentLength,
  transformSegment,
  wholeCurve,
} from "@knotwork/curves";
import { addScaled, cross, distance, frameOf, rotation } from "@knotwork/math";
import fc from "fast-check";
import { expect, test } from "vitest";
import { offsetCurves } from "./offset.ts";

const UP = [0, 0, 1];
const XY = frameOf([0, 0, 0], UP);
const flat = (points) => points.map(([x, y]) => [x, y, 0]);
const polygon = (points, closed = true) => [wholeCurve(interpolate(flat(points), { degree: 1, closed }))];
const box = (x, y, width, height) =>
  polygon([
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ]);
const lengthsOf = (chains) =>
  chains.map(({ segments }) => segments.reduce((sum, segment) => sum + segmentLength(segment), 0));
const near = (...lengths) => lengths.map((length) => expect.closeTo(length, 6));
const gapTo = (segments, point) => Math.min(...segments.map((segment) => nearestOnCurve(segment, point).distance));
const sharesOf = ({ from, to }, count) =>
  Array.from({ length: count }, (_, i) => from + ((to - from) * (i + 0.37)) / count);

/** Every point of the offset is at the distance, and every point at the distance, on the right side, is on the offset. */
function expectTrueOffset(curves, reach) {
  const chains = offsetCurves(curves, reach);
  const segments = chains.flatMap((chain) => chain.segments);
  for (const segment of segments) {
    for (const t of [segment.from, ...sharesOf(segment, 6)]) {
      expect(Math.abs(gapTo(curves, curvePoint(segment.curve, t)) - Math.abs(reach))).toBeLessThan(1e-7);
    }
  }
  for (const source of curves) {
    for (const t of sharesOf(source, 80)) {
      const point = addScaled(curvePoint(source.curve, t), cross(curveTangent(source.curve, t), UP), reach);
      if (gapTo(curves, point) > Math.abs(reach) - 1e-12) expect(gapTo(segments, point)).toBeLessThan(1e-6);
    }
  }
  return chains;
}

test("a square gains round corners outwards, keeps sharp ones inwards, and vanishes", () => {
  const square = box(0, 0, 10, 10);
  expect(lengthsOf(offsetCurves(square, 2))).toEqual(near(40 + 4 * Math.PI));
  expect(
    offsetCurves(square, 2)[0]
      .segments.map(({ curve }) => curve.kind)
      .sort()
      .join(),
  ).toBe("circle,circle,circle,circle,line,line,line,line");
  expect(lengthsOf(offsetCurves(square, -2))).toEqual(near(24));
  for (const reach of [-5, -6, -50]) expect(offsetCurves(square, reach)).toEqual([]);
  expect(offsetCurves(box(0, 0, 30, 10), -5)).toEqual([]);
});

test("outwards doesn't depend on the loop's direction or plane, and the direction is kept", () => {
  const clockwise = polygon([
    [0, 0],
    [0, 3],
    [4, 0],
  ]);
  const tilted = clockwise.map((segment) => transformSegment(segment, rotation([5, 6, 7], [1, 2, 3], 2)));
  for (const loop of [clockwise, tilted]) expect(lengthsOf(offsetCurves(loop, 1))).toEqual(near(12 + 2 * Math.PI));
  const lines = offsetCurves(clockwise, -0.5)[0].segments.map(({ curve }) => curve.direction);
  expect(cross(lines[0], lines[1])[2]).toBeLessThan(0);
});

test("a neck parts the offset, also when it is exactly twice the distance wide", () => {
  for (const half of [0.5, 1]) {
    const top = [
      [0, 5],
      [10, 5],
      [10, half],
      [20, half],
      [20, 5],
      [30, 5],
    ];
    const chains = offsetCurves(polygon([...top, ...top.map(([x, y]) => [x, -y]).reverse()]), -1);
    const each = 32 - 2 * half + 2 * Math.asin(half);
    expect(lengthsOf(chains)).toEqual(near(each, each));
  }
});

test("a hole shrinks as its plate grows, and the two merge as it shrinks", () => {
  const plate = [...box(-10, -10, 20, 20), wholeCurve(circle(XY, 8))];
  expect(lengthsOf(offsetCurves(plate, 1))).toEqual(near(80 + 2 * Math.PI, 14 * Math.PI));
  expect(offsetCurves(plate, -1.5).map(({ closed }) => closed)).toEqual([true, true, true, true]);
  expect(lengthsOf(offsetCurves(plate, -1)).reduce((a, b) => a + b)).toBeCloseTo(72 + 18 * Math.PI, 6);
});

test("a slot in one NURBS curve gives exact lines and arcs", () => {
  const sides = [lineSegment([0, 0, 0], [9, 0, 0]), lineSegment([0, 4, 0], [9, 4, 0])];
  const ends = [arcThrough([0, 0, 0], [-2, 2, 0], [0, 4, 0]), arcThrough([9, 0, 0], [11, 2, 0], [9, 4, 0])];
  const slot = [wholeCurve(joinSegments([...sides, ...ends]))];
  expect(lengthsOf(offsetCurves(slot, -1))).toEqual(near(18 + 2 * Math.PI));
  expect(offsetCurves(slot, -1)[0].segments.some(({ curve }) => curve.kind === "nurbs")).toBe(false);
  expect(offsetCurves(slot, -2)).toEqual([]);
});

test("an ellipse obeys Steiner's formula, and loses its swallowtails however small", () => {
  const oval = [wholeCurve(ellipse(XY, 20, 10))];
  for (const reach of [3, -4.9])
    expect(lengthsOf(offsetCurves(oval, reach))).toEqual(near(96.884482205 + 2 * Math.PI * reach));
  for (const excess of [0, 1e-7, 1e-5, 1e-4, 1e-3, 1e-2, 0.1, 3, 4.999]) {
    expect(expectTrueOffset(oval, -5 - excess).map(({ closed }) => closed)).toEqual([true]);
  }
});

test("corners of any slightness are closed, either way", () => {
  for (const rise of [1e-9, 1e-7, 3e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2]) {
    for (const reach of [1, -1]) {
      const chains = expectTrueOffset(
        polygon([
          [0, 0],
          [10, 0],
          [10, 10],
          [5, 10 + rise],
          [0, 10],
        ]),
        reach,
      );
      expect(chains.map(({ closed }) => closed)).toEqual([true]);
    }
  }
});

test("an open curve moves to its right, and stops short of its own other parts", () => {
  const [{ segments }] = offsetCurves([lineSegment([0, 0, 0], [5, 0, 0])], 2);
  expect(distance(curvePoint(segments[0].curve, segments[0].from), [0, -2, 0])).toBe(0);
  expectTrueOffset(
    polygon(
      [
        [0, 0],
        [10, 0],
        [10, 10],
        [-1, 10],
        [-1, -1.5],
        [4, -1.5],
      ],
      false,
    ),
    1,
  );
  expectTrueOffset(
    polygon(
      [
        [0, 0],
        [10, 0],
        [4, 0],
      ],
      false,
    ).map((segment) => ({ ...segment, to: 0.6 })),
    1,
  );
  for (const reach of [1, -1])
    expectTrueOffset(
      [
        wholeCurve(
          bezier(
            flat([
              [0, 0],
              [0, 0],
              [9, 9],
              [12, 0],
              [12, 0],
            ]),
          ),
        ),
      ],
      reach,
    );
});

test("offsets of random outlines are true, and closed", () => {
  const radii = fc.array(fc.integer({ min: 4, max: 12 }), { minLength: 4, maxLength: 10 });
  const reaches = fc.constantFrom(0.1, 1, 4, -0.1, -1, -2.5, -4);
  const law = (lengths, degree, closed, reach) => {
    const points = lengths.map((radius, i) => [
      radius * Math.cos((2 * Math.PI * i) / lengths.length),
      radius * Math.sin((2 * Math.PI * i) / lengths.length),
      0,
    ]);
    const chains = expectTrueOffset(
      [wholeCurve(interpolate(points, { degree, closed, spacing: "centripetal" }))],
      reach,
    );
    if (closed) expect(chains.filter((chain) => !chain.closed)).toEqual([]);
  };
  fc.assert(fc.property(radii, fc.constantFrom(1, 1, 2, 3), fc.boolean(), reaches, law), {
    seed: 1,
    numRuns: Number(process.env.RUNS ?? 40),
    endOnFailure: true,
  });
});

test("a curve that leaves its plane is refused, but rounded coordinates aren't", () => {
  const corners = (lift) => [
    wholeCurve(
      interpolate(
        [
          [0, 0, 0],
          [9, 0, 0],
          [9, 9, lift],
          [0, 9, 0],
        ],
        { degree: 1, closed: true },
      ),
    ),
  ];
  expect(() => offsetCurves(corners(1), 1)).toThrow(/plane/);
  expect(lengthsOf(offsetCurves(corners(1e-5), -1))).toEqual(near(28));
});

test("where an outline doubles back, a tip is rounded and a notch isn't", () => {
  const heart = [
    arcThrough([4, 0, 0], [2, 2, 0], [0, 0, 0]),
    arcThrough([0, 0, 0], [-2, 2, 0], [-4, 0, 0]),
    arcThrough([-4, 0, 0], [0, -4, 0], [4, 0, 0]),
  ];
  expect(lengthsOf(offsetCurves(heart, 1))).toEqual(near(5 * Math.PI + 6 * (Math.PI - Math.acos(2 / 3))));
  expect(lengthsOf(offsetCurves(heart, -1))).toEqual(near(6 * Math.PI));
});
