import { bezier, interpolate, nurbsCurve, segmentLength, wholeCurve } from "@knotwork/curves";
import { pathOf, pathThrough, planeFrame } from "@knotwork/sketch";
import { bodyBox } from "@knotwork/topology";
import { describe, expect, test } from "vitest";
import {
  arc,
  circle,
  draw,
  expectSolid,
  faceNames,
  line,
  polygon,
  rectangle,
  refusal,
  surfaceKinds,
  XY,
  XZ,
} from "../testing/solids.ts";
import { sweep } from "./sweep.ts";

const { PI } = Math;
const flatPath = (...entities) => pathOf(draw(XY, ...entities));
const spacePath = (curve) => pathThrough([{ id: "path", segment: wholeCurve(curve) }]);
const square = draw(XZ, rectangle(-1, -1, 1, 1));
const disc = draw(XZ, circle(0, 0, 1));
const upwards = flatPath(line([0, 0], [0, 10]));

function coil(pitch, turns) {
  const angles = Array.from({ length: 24 * turns + 1 }, (_, i) => (i * PI) / 12);
  const points = angles.map((t) => [5 * Math.cos(t) - 5, 5 * Math.sin(t), (pitch * t) / (2 * PI)]);
  return {
    curve: interpolate(points, { degree: 7 }),
    wire: draw(planeFrame([0, 0, 0], [0, 10 * PI, pitch]), circle(0, 0, 1)),
  };
}

test("a tube along lines and an arc has analytic faces, whichever way the path was drawn", () => {
  const path = flatPath(line([10, 5], [10, 10]), arc([10, 10], [5, 15], [0, 10]), line([0, 0], [0, 10]));
  const tube = sweep(draw(XZ, circle(0, 0, 2), circle(0, 0, 1)), { path });
  const length = 15 + 5 * PI;
  expectSolid(tube, { volume: 3 * PI * length, area: 6 * PI * (length + 1) });
  expect(surfaceKinds(tube)).toEqual([...Array(4).fill("cylinder"), "plane", "plane", "torus", "torus"]);
  expect(faceNames(tube)).toContain("sweep/side/e2/e1");
});

test("a profile keeps its place beside the path and its tilt to it", () => {
  const bend = flatPath(arc([0, 0], [5, 5], [10, 0]));
  expectSolid(sweep(draw(XZ, rectangle(1, 3, 2, 4)), { path: bend }), { volume: 3.5 * PI });
  expectSolid(sweep(disc, { path: flatPath(line([0, 0], [3, 4])) }), { volume: 4 * PI });
  const leaning = draw(planeFrame([0, 0, 0], [0, 4, 3]), rectangle(-1, -1, 1, 1));
  expectSolid(sweep(leaning, { path: bend }), { volume: 0.8 * 4 * 5 * PI, tolerance: 1e-7 });
});

test.each([
  ["square", square, 4],
  ["disc", disc, PI],
])("a %s is mitred at the corners of a polyline in space", (_, profile, area) => {
  const path = spacePath(
    nurbsCurve({
      degree: 1,
      knots: [0, 0, 1, 2, 3, 3],
      points: [
        [0, 0, 0],
        [0, 10, 0],
        [6, 18, 0],
        [6, 18, 10],
      ],
    }),
  );
  expectSolid(sweep(profile, { path }), { volume: 30 * area });
});

test("along a flat spline the top and bottom stay planes", () => {
  const curve = bezier([
    [0, 0, 0],
    [0, 10, 0],
    [9, 10, 0],
    [9, 20, 0],
  ]);
  const length = segmentLength(wholeCurve(curve));
  const bar = sweep(square, { path: spacePath(curve) });
  expectSolid(bar, { volume: 4 * length, area: 8 * length + 8, tolerance: 1e-7 });
  expect(surfaceKinds(bar).filter((kind) => kind === "plane")).toHaveLength(4);
});

test("a square along a curve in space doesn't twist, which would add to its area", () => {
  const curve = bezier([
    [0, 0, 0],
    [0, 10, 0],
    [9, 10, 0],
    [9, 15, 10],
  ]);
  const length = segmentLength(wholeCurve(curve));
  expectSolid(sweep(square, { path: spacePath(curve) }), { volume: 4 * length, area: 8 * length + 8, tolerance: 1e-7 });
});

test("a spring", () => {
  const { curve, wire } = coil(3, 2);
  expectSolid(sweep(wire, { path: spacePath(curve) }), { volume: PI * 2 * Math.hypot(10 * PI, 3), tolerance: 1e-6 });
});

test("twist is right-handed, and keeps the volume", () => {
  const bar = sweep(draw(XZ, rectangle(1, -0.5, 2, 0.5)), { path: upwards, twist: PI / 2 });
  expectSolid(bar, { volume: 10, tolerance: 1e-7 });
  expect(bodyBox(bar).min[2]).toBeLessThan(-1.9);
  expectSolid(sweep(square, { path: upwards, twist: 2 * PI }), { volume: 40, tolerance: 1e-7 });
});

test("scaling gives a frustum, along a line or a bend", () => {
  const funnel = sweep(disc, { path: upwards, scale: 2 });
  expectSolid(funnel, { volume: (70 * PI) / 3 });
  expect(surfaceKinds(funnel)).toEqual(["cone", "plane", "plane"]);
  const horn = sweep(disc, { path: flatPath(arc([0, 0], [5, 5], [10, 0])), scale: 2 });
  expectSolid(horn, { volume: (35 * PI * PI) / 3, tolerance: 1e-7 });
});

describe("a closed path", () => {
  test("that is a circle gives a torus", () => {
    const ring = sweep(disc, { path: flatPath(circle(5, 0, 5)) });
    expectSolid(ring, { volume: 10 * PI * PI });
    expect(surfaceKinds(ring)).toEqual(["torus"]);
  });

  test("gives a frame, from a side or from a corner", () => {
    expectSolid(sweep(square, { path: flatPath(rectangle(0, -5, 10, 5)) }), { volume: 160 });
    expectSolid(sweep(square, { path: flatPath(polygon([0, 0], [0, 12], [16, 0])) }), { volume: 192 });
  });

  test("closes in space, and where its numbers were rounded", () => {
    const curve = interpolate(
      [
        [0, 0, 0],
        [10, 12, 4],
        [22, 3, -3],
        [12, -12, 6],
      ],
      { closed: true },
    );
    const across = draw(
      planeFrame(
        [0, 0, 0],
        [0, 1, 2].map((axis) => curve.controls[4 + axis]),
      ),
      rectangle(-1, -1, 1, 1),
    );
    expectSolid(sweep(across, { path: spacePath(curve) }), {
      volume: 4 * segmentLength(wholeCurve(curve)),
      tolerance: 1e-7,
    });
    const slot = [
      line([0, 0], [0, 10]),
      arc([0, 10], [1.464, 13.536], [10, 10]),
      line([10, 10], [10, 0]),
      arc([10, 0], [8.536, -3.536], [0, 0]),
    ];
    expectSolid(sweep(disc, { path: flatPath(slot) }), { volume: PI * (20 + 10 * PI), tolerance: 1e-3 });
  });
});

test.each([
  ["an arc tighter than the profile", [arc([0, 0], [0.5, 0.5], [1, 0])], "self-intersection"],
  [
    "a spline tighter than the profile",
    [
      {
        type: "bezier",
        points: [
          [0, 0],
          [0, 9],
          [2, 9],
          [2, 0],
        ],
      },
    ],
    "self-intersection",
  ],
  ["a leg too short for its mitres", polygon([0, 0], [0, 5], [1, 5], [1, 0]).slice(0, 3), "self-intersection"],
  ["lines that cross", polygon([0, 0], [0, 10], [5, 10], [5, 5], [-5, 5]).slice(0, 4), "self-intersection"],
  [
    "a spline that crosses itself",
    [
      {
        type: "bezier",
        points: [
          [0, 0],
          [0, 60],
          [50, 10],
          [-10, 10],
        ],
      },
    ],
    "self-intersection",
  ],
  ["a corner beside an arc", [line([0, 0], [0, 5]), arc([0, 5], [5, 7], [10, 5])], "path-corner"],
  ["a line in the profile's plane", [line([0, 0], [5, 0])], "bad-path"],
])("a path of %s is refused", (_, entities, code) => {
  expect(() => sweep(disc, { path: flatPath(entities) })).toThrow(refusal(code));
});

test("a spring whose coils overlap is refused", () => {
  const { curve, wire } = coil(1.9, 2);
  expect(() => sweep(wire, { path: spacePath(curve) })).toThrow(refusal("self-intersection"));
});
