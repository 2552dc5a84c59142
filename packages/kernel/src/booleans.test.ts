import { intersect as intersectBodies, subtract as subtractBodies } from "@knotwork/booleans";
import { cancelled } from "@knotwork/core";
import type { Feature } from "@knotwork/part";
import { makeBox, makeCylinder } from "@knotwork/solids";
import { facesOf, massProperties } from "@knotwork/topology";
import { findFaults } from "@knotwork/trimming";
import { describe, expect, test } from "vitest";
import {
  about,
  box,
  built,
  change,
  cylinder,
  errorsOf,
  intersect,
  make,
  posed,
  sphere,
  subtract,
  type Triple,
  union,
} from "./testing/parts.ts";

const { PI, sqrt } = Math;
const O: Triple = [0, 0, 0];
const cube = box("a", O, [10, 10, 10]);
const torus = (id: string, majorRadius: number, minorRadius: number) =>
  make(id, "solid.torus", { majorRadius, minorRadius });
const cone = make("a", "solid.cone", { radius: 6, height: 8 });

/** Two operands, the volume that they share, and the pieces and faces of their union. */
const PAIRS: [string, Feature, Feature, number, { pieces: number; faces?: number }][] = [
  ["identical boxes", cube, box("b", O, [10, 10, 10]), 1000, { pieces: 1, faces: 6 }],
  ["boxes face to face", cube, box("b", [10, 0, 0], [5, 10, 10]), 0, { pieces: 1, faces: 6 }],
  ["boxes flush on three sides", cube, box("b", [5, 0, 0], [10, 10, 4]), 200, { pieces: 1, faces: 8 }],
  ["boxes along an edge", cube, box("b", [10, 10, 0], [5, 5, 10]), 0, { pieces: 2, faces: 12 }],
  ["boxes at a corner", cube, box("b", [10, 10, 10], [5, 5, 5]), 0, { pieces: 2, faces: 12 }],
  ["a ball inside a box", cube, sphere("b", [5, 5, 5], 3), 36 * PI, { pieces: 1, faces: 6 }],
  ["a ball that touches all six sides", cube, sphere("b", [5, 5, 5], 5), (500 * PI) / 3, { pieces: 1, faces: 6 }],
  ["a pin that touches all four sides", cube, cylinder("b", [5, 5, 0], 5, 10), 250 * PI, { pieces: 1, faces: 6 }],
  ["a pin with its axis in a face", cube, cylinder("b", [0, 5, 0], 2, 10), 20 * PI, { pieces: 1, faces: 8 }],
  ["coaxial pins", cylinder("a", O, 3, 6), cylinder("b", [0, 0, 4], 3, 6), 18 * PI, { pieces: 1, faces: 3 }],
  ["pins side by side", cylinder("a", O, 3, 6), cylinder("b", [5, 0, 0], 2, 6), 0, { pieces: 2, faces: 6 }],
  [
    "Steinmetz's cylinders",
    cylinder("a", [0, 0, -9], 3, 18),
    cylinder("b", [-9, 0, 0], 3, 18, [1, 0, 0]),
    144,
    { pieces: 1 },
  ],
  ["Viviani's window", sphere("a", O, 6), cylinder("b", [3, 0, -9], 3, 18), 48 * (3 * PI - 4), { pieces: 1 }],
  ["a ball in a pipe", cylinder("a", O, 3, 9), sphere("b", O, 3), 18 * PI, { pieces: 1, faces: 3 }],
  ["a plane along a cone's axis", cone, box("b", [0, -9, -1], [9, 18, 12]), 48 * PI, { pieces: 1 }],
  ["a ring cut at its equator", torus("a", 5, 2), box("b", [-9, -9, 0], [18, 18, 5]), 20 * PI * PI, { pieces: 1 }],
  ["a pin that fills a ring", torus("a", 5, 2), cylinder("b", [0, 0, -4], 3, 8), 0, { pieces: 2 }],
  ["equal balls", sphere("a", O, 4), sphere("b", [2 * sqrt(2), 2 * sqrt(2), 0], 4), (80 * PI) / 3, { pieces: 1 }],
];

describe.each([
  ["as drawn", () => []],
  ["turned and far away", () => posed("a", "b")],
])("%s", (_, pose) => {
  test.each(PAIRS)("%s", (_, a, b, shared, united) => {
    const operands = [a, b, ...pose()];
    const apart = built(operands);
    const volumeAfter = (step: Feature) => built([...operands, step]).a.volume;
    const total = apart.a.volume + apart.b.volume;
    expect(built([...operands, union("a", "b")]).a).toMatchObject({ ...united, volume: about(total - shared, 8) });
    expect(volumeAfter(intersect("a", "b"))).toBeCloseTo(shared, 5);
    expect(volumeAfter(subtract("a", "b"))).toBeCloseTo(apart.a.volume - shared, 5);
  });
});

test("a void is part of its solid, and an island in the void is another", () => {
  const hollow = [cube, sphere("b", [5, 5, 5], 4), subtract("a", "b")];
  expect(built(hollow).a.pieces).toBe(1);
  const filled = built([...hollow, sphere("c", [5, 5, 5], 1), union("a", "c")]).a;
  expect(filled).toMatchObject({ pieces: 2, volume: about(1000 - 84 * PI) });
});

test("an empty result is an operand like any other", () => {
  const emptied = [cube, box("b", O, [10, 10, 10]), subtract("a", "b")];
  expect(built(emptied).a).toMatchObject({ pieces: 0, volume: 0 });
  expect(built([...emptied, sphere("c", O, 3), union("a", "c")]).a.volume).toEqual(about(36 * PI));
});

test("a solid that touches itself along an edge can be filled again", () => {
  const notches = [box("b", [0, 0, 2], [5, 5, 6]), box("c", [5, 5, 2], [5, 5, 6]), subtract("a", "b", "c")];
  expect(built([cube, ...notches]).a).toMatchObject({ pieces: 1, volume: about(700) });
  const refilled = built([cube, ...notches, box("d", [0, 0, 1], [10, 10, 8]), union("a", "d")]).a;
  expect(refilled).toMatchObject({ faces: 6, edges: 12, volume: about(1000) });
});

test("overlapping tools in one feature act like one after another", () => {
  const tools = [0, 1, 2].map((i) => box(`t${i}`, [1 + 2 * i, 2, -1], [3, 4, 12]));
  expect(built([cube, ...tools, subtract("a", "t0", "t1", "t2")]).a).toMatchObject({ faces: 10, volume: about(720) });
});

test("faces keep the colour of the body that they came from", () => {
  const pin = { ...cylinder("b", [5, 5, 10], 2, 5), color: "#ff0000" };
  const faces = facesOf(built([cube, pin, union("a", "b")]).a.item);
  expect(faces.filter(({ color }) => color === "#ff0000").flatMap(({ names }) => names)).toEqual(
    expect.arrayContaining(["b/side", "b/top"]),
  );
  expect(faces.filter(({ color }) => color === "#ff0000")).toHaveLength(2);
});

test("a body can't be its own tool", () => {
  expect(errorsOf(cube, union("a", "a"))).toMatchObject([{ code: "invalid-argument", place: { argument: "tools" } }]);
});

describe("long work", () => {
  const plate = makeBox({ origin: [0, 0, 0], size: [100, 10, 2] }, "plate");
  const drills = Array.from({ length: 30 }, (_, i) =>
    makeCylinder({ origin: [3 + 3 * i, 5, -1], axis: [0, 0, 1], radius: 1, height: 4 }, `drill${i}`),
  );

  test("reports progress that only rises", () => {
    const fractions: number[] = [];
    subtractBodies(plate, drills, { progress: (fraction) => fractions.push(fraction) });
    expect(new Set(fractions).size).toBeGreaterThan(30);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.filter((fraction) => fraction > 0.65).length).toBeGreaterThan(30);
  });

  test("stops when progress throws", () => {
    const progress = () => {
      throw cancelled();
    };
    expect(() => intersectBodies(plate, drills, { progress })).toThrow(expect.objectContaining({ code: "cancelled" }));
  });

  test("reuses the faces that it doesn't touch", () => {
    const body = subtractBodies(plate, drills.slice(1));
    const after = new Set(facesOf(subtractBodies(body, [drills[0]])));
    expect(facesOf(body).filter((face) => after.has(face))).toHaveLength(4 + 29);
  });
});

describe("splines that share only a part", () => {
  /** Less than `z = f(x, y)` in a block, for a bicubic spline of 4 by 4 spans with one control point lifted. */
  function underSheet(id: string, lifted: [number, number], lift: number) {
    const knots = [0, 0, 0, 0, 1, 2, 3, 4, 4, 4, 4];
    const sites = [0, 1 / 3, 1, 2, 3, 11 / 3, 4];
    const heightAt = (i: number, j: number) =>
      5 + Math.sin(i + 2 * j) + (i === lifted[0] && j === lifted[1] ? lift : 0);
    const points = sites.map((x, i) => sites.map((y, j) => [10 * x, 10 * y, heightAt(i, j)]));
    return [
      make(`${id}Top`, "surface.nurbs", { degreeU: 3, degreeV: 3, knotsU: knots, knotsV: knots, points }),
      box(id, O, [40, 40, 12]),
      change("trim.cut", id, { tool: `${id}Top`, keep: { near: [20, 20, 1] } }),
    ];
  }

  // A basis function's integral is its support over its order.
  test.each([
    ["at a corner", [0, 0], 100 / 16],
    ["along a side", [1, 3], 200 / 4],
    ["near a corner", [5, 5], 400 / 16],
  ] as [string, [number, number], number][])("a bump %s adds just its own volume", (_, lifted, area) => {
    const operands = [...underSheet("a", lifted, 2), ...underSheet("b", lifted, 0)];
    expect(built([...operands, subtract("a", "b")]).a).toMatchObject({ pieces: 1, volume: about(2 * area, 6) });
    expect(built([...operands, union("b", "a")]).b.volume).toEqual(about(built(operands).a.volume, 7));
  });

  test("three stretches of one profile merge only as far as one surface reaches", () => {
    // Both are parts of the parabola r = 10 + z²/10.
    const vase = (id: string, low: number, high: number, bore: number) => {
      const [from, to] = [low, high].map((z) => [10 + (z * z) / 10, z]);
      const entities = {
        wall: { type: "bezier", points: [from, [10 + (low * high) / 10, (low + high) / 2], to] },
        top: { type: "line", from: to, to: [bore, high] },
        bore: { type: "line", from: [bore, high], to: [bore, low] },
        foot: { type: "line", from: [bore, low], to: from },
      };
      return [
        make(`${id}Profile`, "sketch", { plane: "XZ", entities }),
        make(id, "solid.revolve", { sketch: `${id}Profile` }),
      ];
    };
    const { volume } = built([...vase("a", 0, 7, 0), ...vase("b", 3, 10, 2), union("a", "b")]).a;
    expect(volume).toEqual(about(PI * (1000 + 2000 / 3 + 200 - 4 * 3)));
  });
});

test("lumps that touch with no vertex in common, as imported ones may, are left alone away from the tool", () => {
  const lumps = [0, 10].flatMap((at) => makeBox({ origin: [at, at, 0], size: [10, 10, 10] }, `lump${at}`).solids);
  const notch = makeBox({ origin: [8, 8, 4], size: [4, 4, 2] }, "notch");
  const result = subtractBodies({ kind: "solid", solids: lumps }, [notch]);
  expect(findFaults(result)).toEqual([]);
  expect(massProperties(result).volume).toEqual(about(2000 - 16));
});
