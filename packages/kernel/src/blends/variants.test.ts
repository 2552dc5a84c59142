import type { Feature } from "@knotwork/part";
import { nearestOnSurface, normalCurvature } from "@knotwork/surfaces";
import { facesOf } from "@knotwork/topology";
import { describe, expect, test } from "vitest";
import { BLOCK, block, bodyOf, chamfer, fillet, SPANDREL, sharpestAngle, TOP, UPRIGHT } from "../testing/blends.ts";
import { about, box, built, change, cylinder, errorsOf, make, posed, subtract, union } from "../testing/parts.ts";

const { PI, tan } = Math;
const rod = cylinder("a", [0, 0, 0], 10, 20);
const onTop = { faces: [{ near: [20, 15, 20] }] };
const isRail = (names: string[]) =>
  names.filter((name) => name.includes("|")).length === 1 && names.every((name) => /front|top|side/.test(name));

describe("chamfers", () => {
  test.each<[string, Feature[], number]>([
    ["one distance", [block, chamfer([TOP[0]], 4)], BLOCK - 40 * 8],
    ["two distances", [block, chamfer([TOP[0]], 3, { otherDistance: 6 })], BLOCK - 40 * 9],
    ["a distance and an angle", [block, chamfer([TOP[0]], 6, { angle: 30, ...onTop })], BLOCK - 40 * 18 * tan(PI / 6)],
    ["a mitre", [block, chamfer([TOP[0], TOP[1]], 3)], BLOCK - 70 * 4.5 + 9],
    ["flat corners", [block, ...posed("a"), chamfer("all", 3)], BLOCK - 360 * 4.5 + 8 * (2 / 3) * 27],
    ["a cone that uses the end up", [rod, chamfer([[10, 0, 20]], 10)], 1000 * PI + (1000 * PI) / 3],
    [
      "a chain",
      [block, fillet(UPRIGHT, 5), chamfer([TOP[0]], 3)],
      BLOCK - 80 * 25 * SPANDREL - 100 * 4.5 - 2 * PI * 4 * 4.5,
    ],
  ])("%s", (_, features, volume) => {
    expect(bodyOf(...features).volume).toEqual(about(volume));
  });

  test("the first distance lies on the picked face, unless reversed", () => {
    const topOf = (more: object) =>
      bodyOf(block, chamfer([TOP[0]], 3, { otherDistance: 6, ...onTop, ...more })).topology?.faces.find(
        ({ name }) => name === "a/top",
      )?.area;
    expect([topOf({}), topOf({ reverse: true })]).toEqual([about(40 * 27), about(40 * 24)]);
  });

  test("on a curved face the distance is measured along the face", () => {
    const half = [rod, box("b", [-20, -20, 0], [40, 20, 20]), subtract("a", "b")];
    const side = bodyOf(...half, chamfer([[10, 0, 10]], 4)).topology?.faces.find(({ name }) => name === "a/side");
    expect(side?.area).toEqual(about(20 * (10 * PI - 4)));
  });

  test("an angle and a second distance exclude each other", () => {
    expect(errorsOf(block, chamfer([TOP[0]], 3, { otherDistance: 6, angle: 30 }))).toMatchObject([
      { code: "invalid-argument" },
    ]);
  });
});

describe("a varying radius", () => {
  test("runs linearly from end to end", () => {
    const { volume, centroid, item } = bodyOf(block, fillet([TOP[0]], 2, { endRadius: 8 }));
    expect(volume).toEqual(about(BLOCK - (40 * SPANDREL * (4 + 16 + 64)) / 3, 8));
    expect(sharpestAngle(item, isRail)).toBeLessThan(0.01);
    expect(bodyOf(block, fillet([TOP[0]], 2, { endRadius: 8, reverse: true })).centroid?.[0]).toEqual(
      about(40 - (centroid?.[0] ?? 0), 8),
    );
  });

  test("passes through its stations", () => {
    const { item } = bodyOf(block, fillet([TOP[0]], 2, { stations: [{ at: 0.5, radius: 8 }], endRadius: 3 }));
    const [{ surface }] = facesOf(item).filter((face) => face.surface.kind === "nurbs");
    const middle = 8 * (1 - Math.SQRT1_2);
    expect(nearestOnSurface(surface, [20, middle, 20 - middle]).distance).toBeLessThan(1e-7);
  });

  test("closes round a ring, and must end there as it starts", () => {
    const { item } = bodyOf(rod, fillet([[10, 0, 20]], 2, { stations: [{ at: 0.5, radius: 5 }] }));
    expect(sharpestAngle(item, isRail)).toBeLessThan(0.01);
    expect(errorsOf(rod, fillet([[10, 0, 20]], 2, { endRadius: 5 }))).toMatchObject([{ code: "invalid-argument" }]);
  });
});

describe("sections", () => {
  test("a conic with rho ½ is a parabola, which leaves a third of its triangle", () => {
    expect(bodyOf(block, fillet([TOP[0]], 6, { section: "conic" })).volume).toEqual(about(BLOCK - (40 * 18) / 3));
  });

  test("a curvature-continuous section bends as the faces do where it meets them", () => {
    const half = [rod, box("b", [-20, -20, 0], [40, 20, 20]), subtract("a", "b")];
    const { item } = bodyOf(...half, fillet([[10, 0, 10]], 3, { section: "curvature-continuous" }));
    const [{ surface }] = facesOf(item).filter((face) => face.surface.kind === "extrusion");
    const x = Math.sqrt(40);
    const bendAt = (point: [number, number, number]) => {
      const { u, v, normal } = nearestOnSurface(surface, point);
      return Math.abs(normalCurvature(surface, u, v, [-normal[1], normal[0], 0]));
    };
    expect([bendAt([x, 0, 10]), bendAt([(10 * x) / 7, 30 / 7, 10])]).toEqual([expect.closeTo(0, 7), about(0.1, 6)]);
  });

  test("a setback spreads the corner along its edges, and stays smooth", () => {
    const edges = [TOP[0], TOP[1], UPRIGHT[1]];
    const { item, volume = 0 } = bodyOf(block, fillet(edges, 4, { setback: 6 }));
    expect(volume).toBeLessThan(bodyOf(block, fillet(edges, 4)).volume ?? 0);
    expect(sharpestAngle(item, (names) => names.some((name) => name.split("|").length === 3))).toBeLessThan(0.01);
  });
});

describe("a fillet keeps its edges", () => {
  const plate = box("a", [0, 0, 0], ["width", 30, 20]);
  const round = make("round", "blend.fillet", { target: "a", edges: [{ name: "a/front|a/top" }], radius: 3 });
  const taken = (width: number, ...between: Feature[]) => {
    const [before, after] = [[], [round]].map((last) => built([plate, ...between, ...last], { width }).a);
    const blends = after.topology?.faces.filter(({ name }) => name.startsWith("round/"));
    return { length: ((before.volume ?? 0) - (after.volume ?? 0)) / (9 * SPANDREL), faces: blends?.length };
  };

  test("when a dimension changes", () => {
    expect([taken(40), taken(75)]).toEqual([
      { length: about(40, 7), faces: 1 },
      { length: about(75, 7), faces: 1 },
    ]);
  });

  test("when a hole is inserted before it", () => {
    expect(taken(40, cylinder("b", [20, 15, -1], 4, 30), subtract("a", "b"))).toEqual({
      length: about(40, 7),
      faces: 1,
    });
  });

  test("when a cut splits one of them", () => {
    expect(taken(40, box("b", [15, -1, 10], [8, 40, 20]), subtract("a", "b"))).toEqual({
      length: about(32, 7),
      faces: 2,
    });
  });

  test("and a later feature keeps the fillet's own", () => {
    const boss = [cylinder("b", [20, 15, 20], 4, 5), union("a", "b")];
    const { topology } = built([plate, round], { width: 40 }).a;
    const end = topology?.edges.find(({ name }) => name.includes("round/") && name.includes("a/right"));
    const later = change("blend.chamfer", "a", { edges: [{ name: end?.name }], distance: 1 });
    expect(built([plate, ...boss, round, later], { width: 60 }).a.surfaces).toMatchObject({ cone: 1 });
  });
});

test("two sheets get a blend of their own, and may be trimmed to it", () => {
  const square = (id: string, points: number[][][]) =>
    make(id, "surface.nurbs", { degreeU: 1, degreeV: 1, knotsU: [0, 0, 1, 1], knotsV: [0, 0, 1, 1], points });
  const floor = square("floor", [
    [
      [-10, 0, 0],
      [-10, 20, 0],
    ],
    [
      [30, 0, 0],
      [30, 20, 0],
    ],
  ]);
  const wall = square("wall", [
    [
      [0, 0, 2],
      [0, 20, 2],
    ],
    [
      [0, 0, 25],
      [0, 20, 25],
    ],
  ]);
  const areas = (trim: boolean) => {
    const bodies = built([
      floor,
      wall,
      make("cove", "blend.sheets", { a: "floor", b: "wall", radius: 5, near: [4, 10, 4], trim }),
    ]);
    return [bodies.floor.area, bodies.wall.area, bodies.cove.area];
  };
  expect(areas(false)).toEqual([about(800), about(460), about(50 * PI)]);
  expect(areas(true)).toEqual([about(500), about(400), about(50 * PI)]);
});
