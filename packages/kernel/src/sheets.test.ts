import { describe, expect, test } from "vitest";
import { about, box, built, change, cylinder, errorsOf, make, polyline, posed } from "./testing/parts.ts";

const { PI, SQRT1_2 } = Math;

const arch = make("arch", "surface.bezier", {
  points: [-10, 0, 10].map((x) => [-10, 10].map((y) => [x, y, x === 0 ? 2 : 0])),
});

describe("a sheet of several faces hangs together", () => {
  const zigzag = [
    polyline("path", [0, 0, 0], [10, 0, 0], [10, 10, 0], [20, 10, 0]),
    make("wall", "surface.extrude", { curve: "path", by: [0, 0, 10] }),
  ];

  test("extruded, revolved or split", () => {
    expect(built(zigzag).wall).toMatchObject({ pieces: 1, faces: 3, edges: 10, length: about(100) });
    const profile = polyline("profile", [0, 0, 0], [4, 0, 0], [4, 0, 5], [7, 0, 9]);
    const cup = make("cup", "surface.revolve", { curve: "profile" });
    expect(built([profile, cup]).cup).toMatchObject({ pieces: 1, faces: 3, edges: 3, area: about(111 * PI) });
    const split = change("surface.split", "arch", { near: [3, 0, 1] });
    expect(built([arch, split, change("surface.offset", "arch", { distance: 1 })]).arch).toMatchObject({
      pieces: 1,
      edges: 7,
    });
  });

  test("so it can be trimmed", () => {
    const cut = change("trim.cut", "wall", { tool: "lid", keep: { near: [5, 0, 1] } });
    expect(built([...zigzag, box("lid", [-5, -5, 5], [40, 40, 10]), cut]).wall.area).toEqual(about(150));
  });

  test("and can split a solid", () => {
    const split = make("rest", "trim.split", { target: "block", tool: "wall" });
    const pieces = built([...zigzag, box("block", [2, -5, 2], [15, 25, 5]), ...posed("wall", "block"), split]);
    const volumes = [pieces.block.volume, pieces["rest/2"].volume].sort((a, b) => a - b);
    expect(volumes).toEqual([about(725), about(1150)]);
  });

  test("a projected polygon punches a solid", () => {
    const triangle = polyline("triangle", [0, 0, 9], [4, 0, 9], [0, 3, 9], [0, 0, 9]);
    const cut = change("trim.cut", "block", { tool: "triangle", keep: { near: [1, 1, 1] } });
    expect(built([box("block", [-5, -5, 0], [20, 20, 2]), triangle, cut]).block.volume).toEqual(about(12));
  });
});

test("a trimmed sheet can be flipped, and keeps its names", () => {
  const drilled = [
    arch,
    cylinder("drill", [0, 0, -5], 2, 20),
    change("trim.cut", "arch", { tool: "drill", keep: { near: [9, 9, 0] } }),
  ];
  const flipped = built([...drilled, change("surface.flip", "arch")]).arch;
  expect(flipped.topology).toEqual(built(drilled).arch.topology);
  expect(flipped.item).toMatchObject({ shells: [{ faces: [{ flipped: true }] }] });
});

describe("a sheet that would cover itself is refused", () => {
  const coons = make("sheet", "surface.coons", { curves: ["0", "1", "2", "3"] });

  test.each([
    polyline("wire", [5, -5, 0], [5, 5, 0]),
    make("wire", "curve.circle", { origin: [10, 0, 0], radius: 2 }),
    make("wire", "curve.bezier", {
      points: [
        [10, 0],
        [30, 20],
        [30, -10],
        [10, 10],
      ].map(([x, z]) => [x, 0, z]),
    }),
  ])("revolving a $op", (wire) => {
    expect(errorsOf(wire, make("sheet", "surface.revolve", { curve: "wire" }))).toMatchObject([
      { code: "self-intersection" },
    ]);
  });

  test("spanning a dart, but not a disc, whose corners are flat", () => {
    const corners = [
      [0, 0, 0],
      [10, 0, 0],
      [2, 2, 0],
      [0, 10, 0],
    ] as const;
    const dart = corners.map((corner, i) => polyline(`${i}`, corner, corners[(i + 1) % 4]));
    expect(errorsOf(...dart, coons)).toMatchObject([{ code: "self-intersection" }]);
    const arcs = [
      [1, 0],
      [0, 1],
      [-1, 0],
      [0, -1],
    ].map(([x, y], i) =>
      make(`${i}`, "curve.arc", {
        from: [x, y, 0],
        through: [(x - y) * SQRT1_2, (x + y) * SQRT1_2, 0],
        to: [-y, x, 0],
      }),
    );
    expect(built([...arcs, coons]).sheet.area).toEqual(about(PI, 6));
  });
});

describe("a tool that meets itself", () => {
  const loop = make("wire", "curve.bezier", {
    points: [
      [-10, 0],
      [40, 20],
      [-30, 20],
      [20, 0],
    ].map(([x, y]) => [x, y, 9]),
  });
  const bowTie = polyline("wire", [0, 0, 9], [10, 10, 9], [10, 0, 9], [0, 10, 9], [0, 0, 9]);
  const hook = polyline("wire", [5, -9, 5], [5, 30, 5], [10, 30, 5], [10, 5, 5], [5, 5, 5]);
  const split = make("rest", "trim.split", { target: "block", tool: "wire" });

  test.each([loop, bowTie, hook])("in the target is refused: $op", (wire) => {
    const block = box("block", [-5, -5, 0], [20, 25, 2]);
    const place = { point: [about(5, 6), expect.any(Number), expect.any(Number)] };
    expect(errorsOf(block, wire, split)).toMatchObject([{ code: "self-intersection", place }]);
  });

  test("by running back the same way leaves no piece between its layers", () => {
    const upright = polyline("wire", [5, -9, 5], [5, 30, 5], [5, 30, 9], [5, -9, 9], [5, -9, 5]);
    const pieces = Object.values(built([box("block", [-5, -5, 0], [20, 25, 2]), upright, split]));
    expect(pieces.map(({ volume }) => volume)).toEqual([about(500), about(500)]);
  });

  test("elsewhere does no harm", () => {
    const cut = change("trim.cut", "block", { tool: "wire", keep: { near: [1, 5, 1] } });
    expect(built([box("block", [-5, -5, 0], [8, 25, 2]), bowTie, cut]).block.volume).toEqual(about(42));
  });
});
