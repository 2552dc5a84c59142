import { describe, expect, test } from "vitest";
import { about, box, built, change, cylinder, errorsOf, make, polyline, posed, sphere } from "./testing/parts.ts";

const { PI, sqrt } = Math;

const square = (id: string, z: number, half: number) =>
  make(id, "surface.bezier", { points: [-half, half].map((x) => [-half, half].map((y) => [x, y, z])) });

/** z = 4·u(1−u) over a 20 mm square. */
const arch = make("arch", "surface.bezier", {
  points: [-10, 0, 10].map((x) => [-10, 10].map((y) => [x, y, x === 0 ? 2 : 0])),
});
const ring = (id: string, radius: number, z = 30) => make(id, "curve.circle", { origin: [0, 0, z], radius });
const keep = (x: number, y: number, z: number) => ({ keep: { near: [x, y, z] } });

describe("sections", () => {
  test("two spheres meet in one circle, wherever they stand", () => {
    const cut = make("cut", "intersect.section", { a: "a", b: "b" });
    const result = built([sphere("a", [0, 0, 0], 5), sphere("b", [6, 0, 0], 5), ...posed("a", "b"), cut]);
    expect(result.cut).toMatchObject({ kind: "wire", edges: 1, length: about(8 * PI) });
  });

  test("a plane that only touches a cylinder gives the line of contact", () => {
    const features = [cylinder("a", [0, -4, 3], 3, 8, [0, 1, 0]), square("b", 0, 10)];
    expect(built([...features, make("cut", "intersect.section", { a: "a", b: "b" })]).cut.length).toEqual(about(8));
  });

  test("slices of a ball are its circles of latitude", () => {
    const slices = make("slices", "intersect.slices", { body: "ball", normal: [1, 1, 0], spacing: 3 });
    const radii = [-9, -6, -3, 0, 3, 6, 9].map((height) => sqrt(100 - height * height));
    const length = about(2 * PI * radii.reduce((sum, radius) => sum + radius));
    expect(built([sphere("ball", [0, 0, 0], 10), slices]).slices).toMatchObject({ pieces: 7, length });
  });

  test("a count starts at the origin, and a slice in a flat face is its outline", () => {
    const slices = make("slices", "intersect.slices", { body: "block", origin: [0, 0, 2], spacing: 2, count: 9 });
    expect(built([box("block", [0, 0, 0], [3, 4, 6]), slices]).slices).toMatchObject({ pieces: 3, length: about(42) });
  });

  test("too many slices are refused at once", () => {
    const slices = make("slices", "intersect.slices", { body: "ball", spacing: 1e-6 });
    expect(errorsOf(sphere("ball", [0, 0, 0], 10), slices)).toMatchObject([{ code: "too-complex" }]);
  });
});

describe("cuts", () => {
  test("a sheet splits a solid into pieces that add up", () => {
    const split = make("half", "trim.split", { target: "block", tool: "arch" });
    const volumes = Object.values(built([box("block", [-10, -5, -3], [20, 10, 8]), arch, split])).map(
      (it) => it.volume,
    );
    const below = 600 + (2 / 3) * 20 * 10;
    expect(volumes.sort((a, b) => a - b)).toEqual([about(below), about(1600 - below)]);
  });

  test("a tool that stops short divides nothing, and says so", () => {
    const cut = change("trim.cut", "block", { tool: "knife", ...keep(0, 0, 1) });
    expect(errorsOf(box("block", [0, 0, -3], [20, 20, 8]), square("knife", 0, 5), cut)).toMatchObject([
      { code: "nothing-cut" },
    ]);
  });

  test("projected circles leave a ring with a hole, and untrimming undoes both", () => {
    const outer = change("trim.cut", "arch", { tool: "outer", ...keep(0, 0, 1) });
    const inner = change("trim.cut", "arch", { tool: "inner", ...keep(6, 0, 1) });
    const trims = [arch, ring("outer", 8), ring("inner", 3), outer, inner];
    // The arch's slope is x/50, so the area over a disc follows from the series of √(1 + x²/2500).
    const over = (r: number) => PI * (r ** 2 + r ** 4 / 8 / 2500 - r ** 6 / 64 / 2500 ** 2);
    expect(built(trims).arch).toMatchObject({ faces: 1, edges: 2, area: about(over(8) - over(3), 6) });
    const restored = built([...trims, change("trim.untrim", "arch")]).arch;
    expect(restored).toMatchObject({ faces: 1, edges: 4, area: about(built([arch]).arch.area) });
  });

  test("an open polyline, off any plane, is projected right through a solid", () => {
    const path = polyline("path", [-5, 2, 40], [4, 2, 50], [4, 2, 60], [4, 20, 45]);
    const cut = change("trim.cut", "block", { tool: "path", ...keep(1, 9, 1) });
    expect(built([box("block", [0, 0, 0], [10, 10, 3]), path, cut]).block.volume).toEqual(about(4 * 8 * 3));
  });

  test("a face copied from a drilled block untrims to a whole cylinder", () => {
    const features = [
      box("block", [0, 0, 0], [10, 10, 3]),
      cylinder("drill", [0, 0, -1], 4, 9),
      change("boolean.subtract", "block", { tools: ["drill"] }),
      make("wall", "trim.copyFaces", { body: "block", faces: [{ name: "drill/side" }] }),
    ];
    expect(built(features).wall.area).toEqual(about(6 * PI));
    expect(built([...features, change("trim.untrim", "wall")]).wall.area).toEqual(about(24 * PI));
  });

  test("a wire is cut where it passes through a solid", () => {
    const features = [polyline("wire", [-9, 3, 0], [0, 3, 0], [9, 3, 0]), sphere("ball", [0, 0, 0], 5)];
    const cut = change("trim.cut", "wire", { tool: "ball", ...keep(1, 3, 0) });
    expect(built([...features, cut]).wire).toMatchObject({ pieces: 1, length: about(8) });
  });

  test("a chord splits a circle into two arcs", () => {
    const split = make("arc", "trim.split", { target: "ring", tool: "chord" });
    const pieces = built([ring("ring", 2, 0), polyline("chord", [1, -5, 0], [1, 5, 0]), split]);
    const lengths = Object.values(pieces).map(({ length }) => length);
    expect(lengths.sort()).toEqual([about((4 * PI) / 3), about((8 * PI) / 3)]);
  });
});

describe("points", () => {
  const near = (...points: number[][]) => points.map((point) => point.map((part) => expect.closeTo(part, 7)));

  test("a ray through a box's corner and edge hits each once, nearest first", () => {
    const ray = make("hits", "intersect.ray", { body: "block", origin: [-1, -1, -1], direction: [1, 1, 1] });
    expect(built([box("block", [0, 0, 0], [2, 2, 5]), ray]).hits.geometry).toEqual(near([0, 0, 0], [2, 2, 2]));
  });

  test("a tangent is one point, and a stretch in a face is its two ends", () => {
    const points = make("hits", "intersect.points", { curve: "wire", other: "body" });
    const wire = polyline("wire", [-9, 1, 5], [9, 1, 5]);
    expect(built([wire, sphere("body", [0, 1, 0], 5), points]).hits.geometry).toEqual(near([0, 1, 5]));
    const block = box("body", [0, 0, 0], [2, 2, 5]);
    expect(built([wire, block, points]).hits.geometry).toEqual(near([0, 1, 5], [2, 1, 5]));
  });

  test("a wire crosses itself, but not at its corners", () => {
    const bowTie = polyline("wire", [0, 0, 0], [2, 2, 0], [2, 0, 0], [0, 2, 0], [0, 0, 0]);
    expect(built([bowTie, make("hits", "intersect.points", { curve: "wire" })]).hits.geometry).toEqual(near([1, 1, 0]));
  });
});

test("a piece never takes the place of another body with its id", () => {
  const features = [box("block", [0, 0, 0], [4, 4, 4]), square("knife", 2, 9)];
  const [rival, split] = [
    sphere("half/2", [9, 9, 9], 1),
    make("half", "trim.split", { target: "block", tool: "knife" }),
  ];
  expect(errorsOf(...features, rival, split)).toMatchObject([{ feature: "half", code: "duplicate-id" }]);
  expect(errorsOf(...features, split, rival)).toMatchObject([{ feature: "half/2", code: "duplicate-id" }]);
});

describe("the pieces of a split keep their ids as the tool moves", () => {
  const split = make("rest", "trim.split", { target: "body", tool: "knife" });
  const wall = make("body", "surface.bezier", { points: [0, 4].map((x) => [0, 10].map((z) => [x, 0, z])) });

  test.each([1, 3, 5, 7, 9])("the target is what lies in front of a sheet at height %d", (height) => {
    for (const body of [box("body", [0, 0, 0], [4, 4, 10]), sphere("body", [0, 0, 5], 5), wall]) {
      const result = built([body, square("knife", height, 20), split]);
      expect(result.body.centroid[2]).toBeGreaterThan(height);
      expect(result["rest/2"].centroid[2]).toBeLessThan(height);
    }
  });

  test.each([1, 4, 7])("a slab at height %d comes after the two ends", (height) => {
    const result = built([box("body", [0, 0, 0], [1, 1, 10]), box("knife", [-1, -1, height], [3, 3, 2]), split]);
    const volumes = ["body", "rest/2", "rest/3"].map((id) => result[id].volume);
    expect(volumes).toEqual([height, 8 - height, 2].map((volume) => about(volume)));
  });
});
