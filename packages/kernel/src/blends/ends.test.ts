import { chamferEdges, filletEdges } from "@knotwork/blending";
import { facesOf, resolveEdges } from "@knotwork/topology";
import { describe, expect, test } from "vitest";
import {
  block,
  bodyOf,
  chamfer,
  fillet,
  near,
  SPANDREL,
  SPANDREL_CENTROID,
  sharpestAngle,
  TOP,
  UPRIGHT,
} from "../testing/blends.ts";
import {
  about,
  box,
  built,
  change,
  cylinder,
  errorsOf,
  intersect,
  make,
  sphere,
  subtract,
  type Triple,
  union,
} from "../testing/parts.ts";

const { PI, asin } = Math;
const isRail = (names: string[]) =>
  names.some((name) => /^step\d+\/a\/left\|b\/side$/.test(name)) &&
  names.some((name) => /^(a\/left|b\/side)$/.test(name));

test("the feet of a gusset whose tip reaches the plate's edge end on its slope", () => {
  const line = (from: number[], to: number[]) => ({ type: "line", from, to });
  const entities = { foot: line([10, 10], [80, 10]), slope: line([80, 10], [10, 60]), back: line([10, 60], [10, 10]) };
  const bracket = [
    box("a", [0, -30, 0], [80, 60, 10]),
    box("b", [0, -30, 0], [10, 60, 60]),
    union("a", "b"),
    make("outline", "sketch", { plane: "XZ", entities }),
    make("rib", "solid.extrude", { sketch: "outline", distance: 8, symmetric: true, target: "a" }),
  ];
  const feet = [4, -4].map((y): Triple => [30, y, 10]);
  const length = 70 * (1 - (3 * SPANDREL_CENTROID) / 50);
  expect(bodyOf(...bracket, fillet(feet, 3)).volume).toEqual(about(92000 + 2 * 9 * SPANDREL * length));
});

test("a chamfer ends on a wall that its round face runs smoothly into", () => {
  const post = [box("a", [0, 0, 0], [40, 20, 20]), cylinder("b", [0, 0, 0], 20, 30), union("a", "b")];
  // Rings of radius 20 + s², each cut short by the wall; the square takes the root out of the integrand.
  const ring = (s: number) => 2 * s * (1 - s * s) * (20 + s * s) * asin(20 / (20 + s * s));
  const steps = 20000;
  const added = Array.from({ length: steps }, (_, i) => ring((i + 0.5) / steps) / steps).reduce((a, b) => a + b);
  expect(bodyOf(...post, chamfer([[14.14, 14.14, 20]], 1)).volume).toEqual(about(16000 + 10000 * PI + added));
});

test("two radii on one chain are refused, unless one overrides all edges", () => {
  const rounded = [block, fillet([UPRIGHT[1]], 8)];
  const others = [{ edges: near([TOP[1]]), radius: 2 }];
  expect(errorsOf(...rounded, fillet([TOP[0]], 3, { others }))).toMatchObject([
    { code: "invalid-argument", message: expect.stringMatching(/another radius/) },
  ]);
  expect(bodyOf(...rounded, fillet([TOP[0], TOP[1]], 3, { others })).volume).toEqual(
    about(bodyOf(...rounded, fillet([TOP[0]], 2)).volume),
  );
});

test("a fillet that meets a rim just before its vertex is capped short of the rim", () => {
  const joined = [
    box("a", [-15.699, -12.18, -20.66], [31.399, 24.361, 41.321]),
    change("transform.rotate", "a", { axis: [-0.702, 0.598, 0.384], angle: 140.823 }),
    change("transform.move", "a", { by: [1.853, -5.672, -9.495] }),
    cylinder("b", [0, 0, -17.247], 6.086, 34.495),
    change("transform.rotate", "b", { axis: [0.772, 0.628, 0.088], angle: 144.809 }),
    change("transform.move", "b", { by: [-6.257, -8.888, -9.349] }),
    union("a", "b"),
  ];
  const blended = bodyOf(
    ...joined,
    change("blend.fillet", "a", { edges: [{ name: "a/left|b/side~b/bottom" }], radius: 1.2 }),
  );
  expect(blended.volume).toBeGreaterThan(bodyOf(...joined).volume as number);
  expect(sharpestAngle(blended.item, isRail)).toBeCloseTo(0, 2);
});

test("fillets that share one vertex ignore each other's overruns at another", () => {
  const notched = [
    cylinder("a", [0, 0, -6.953], 2.709, 13.907),
    change("transform.rotate", "a", { axis: [-0.028, 0.379, -0.924], angle: 33.504 }),
    change("transform.move", "a", { by: [-0.033, 2.447, -3.476] }),
    box("b", [-7.831, -6.29, -5.636], [15.663, 12.581, 11.273]),
    change("transform.rotate", "b", { axis: [0.869, -0.488, 0.073], angle: 171.872 }),
    change("transform.move", "b", { by: [2.169, -1.34, -3.238] }),
    subtract("a", "b"),
  ];
  const edges = [{ name: "a/bottom|a/side~a/bottom" }, { name: "a/bottom|b/left" }];
  const blended = bodyOf(...notched, change("blend.fillet", "a", { edges, radius: 0.092 }));
  expect(blended.volume).toBeLessThan(bodyOf(...notched).volume as number);
});

test("chamfers whose corners don't close together are made one after the other", () => {
  const lens = [
    cylinder("a", [2.5, -2.5, 0], 5, 10, [-1, 0, 0]),
    cylinder("b", [2.5, -2.5, -5], 5, 5),
    intersect("a", "b"),
  ];
  const edges = [{ name: "a/bottom|a/side" }, { name: "a/side|b/side" }];
  const volumeWith = (picks: object[]) =>
    bodyOf(...lens, change("blend.chamfer", "a", { edges: picks, distance: 1 })).volume as number;
  expect(volumeWith(edges)).toBeLessThan(volumeWith([edges[0]]));
});

test("fillets that overlap all along are not made one after the other", () => {
  const rib = box("a", [0, 0, 0], [40, 10, 20]);
  const edges = [0, 10].map((y): Triple => [20, y, 20]);
  expect(errorsOf(rib, fillet(edges, 6))).toMatchObject([{ code: "radius-too-large" }]);
});

/** By the midpoint rule. */
function integral(f: (x: number) => number, from: number, to: number, steps = 20_000) {
  const width = (to - from) / steps;
  return Array.from({ length: steps }, (_, i) => f(from + (i + 0.5) * width) * width).reduce((a, b) => a + b);
}

test.each([
  ["fillet", { radius: 1 }, (r: number) => 1 - Math.sqrt(1 - (6 - r) * (6 - r))],
  ["chamfer", { distance: 1 }, (r: number) => 6 - r],
])("the %s round a boss that is tangent to a wall is trimmed by that wall", (kind, size, heightAt) => {
  const boss = [box("a", [-20, -5, -4], [40, 30, 4]), cylinder("b", [0, 0, 0], 5, 10), union("a", "b")];
  const { volume } = built([...boss, change(`blend.${kind}`, "a", { edges: [{ near: [0, 5, 0] }], ...size })]).a;
  const added = integral((r) => heightAt(r) * r * 2 * (PI - Math.acos(5 / r)), 5, 6);
  expect(volume - 4800 - 250 * PI).toEqual(about(added, 5));
});

test("a fillet runs out through a knife's edge, at which two lumps touch", () => {
  const arch = [
    box("a", [0, -10, 0], [20, 20, 10]),
    cylinder("b", [-1, 0, -10], 20, 30, [1, 0, 0]),
    subtract("a", "b"),
  ];
  const rounded = change("blend.fillet", "a", { edges: [{ near: [0, 8, 8.2] }], radius: 0.2 });
  const [before, after] = [arch, [...arch, rounded]].map((features) => built(features).a);
  // At a radius r from the arch's axis the fillet is this deep, between the top and the back.
  const depthAt = (r: number) => 0.2 - Math.sqrt(0.04 - (20.2 - r) * (20.2 - r));
  const removed = integral((r) => depthAt(r) * r * (asin(10 / r) - Math.acos(20 / r)), 20, 20.2);
  expect([after.pieces, before.volume - after.volume]).toEqual([2, about(removed, 4)]);
});

test("a chamfer joins the two caps of a ball that comes out on both sides of its edge", () => {
  const studded = [box("a", [0, 0, 0], [20, 20, 20]), sphere("b", [4, 10, 4], 5.5), union("a", "b")];
  const cut = change("blend.chamfer", "a", { edges: [{ near: [0, 1, 0] }], distance: 2 });
  const [before, after] = [studded, [...studded, cut]].map((features) => built(features).a);
  // What is removed is the corner x + z < 2, less the ball.
  const chordAt = (x: number, z: number) => 2 * Math.sqrt(Math.max(0, 30.25 - (4 - x) * (4 - x) - (4 - z) * (4 - z)));
  const removed = integral((x) => integral((z) => 20 - chordAt(x, z), 0, 2 - x, 400), 0, 2, 400);
  expect(before.volume - after.volume).toEqual(about(removed, 4));
});

describe("a boss that stands against a wall", () => {
  const parts = [
    box("a", [0, 0, 0], [60, 40, 5]),
    box("wall", [0, 0, 0], [60, 5, 30]),
    cylinder("b", [30, 10, 5], 5, 15),
    union("a", "wall", "b"),
  ];
  const PLAIN = 12000 + 7500 + 375 * PI;
  const heightAt = (gap: number) => 1 - Math.sqrt(1 - (1 - gap) * (1 - gap));

  test("takes a fillet at its foot", () => {
    const added = integral((r) => heightAt(r - 5) * r * 2 * (PI - Math.acos(5 / r)), 5, 6);
    expect(bodyOf(...parts, fillet([[30, 15, 5]], 1)).volume - PLAIN).toEqual(about(added, 5));
  });

  test("takes one together with the wall's", () => {
    const deeper = (x: number, y: number) => heightAt(Math.min(1, y - 5, Math.max(0, Math.hypot(x, y - 10) - 5)));
    const isFloor = (x: number, y: number) => Math.hypot(x, y - 10) > 5;
    const added = integral((x) => integral((y) => (isFloor(x, y) ? deeper(x, y) : 0), 5, 16, 1100), -6, 6, 1200);
    const { volume } = bodyOf(
      ...parts,
      fillet(
        [
          [30, 15, 5],
          [5, 5, 5],
        ],
        1,
      ),
    );
    expect(volume - PLAIN - 48 * SPANDREL).toEqual(about(added, 2));
  });

  test("takes a chamfer at its top", () => {
    expect(bodyOf(...parts, chamfer([[30, 15, 20]], 1)).volume).toEqual(about(PLAIN - PI * (5 - 1 / 3)));
  });
});

test("the fillet round a tangential outlet dwindles to the one point where the two walls are tangent", () => {
  const addedAt = (offset: number) => {
    const casing = [
      cylinder("a", [0, 0, 0], 50, 40),
      cylinder("b", [offset, 0, 20], 14, 80, [0, 1, 0]),
      union("a", "b"),
    ];
    return bodyOf(...casing, fillet([[22, 45, 20]], 3)).volume - bodyOf(...casing).volume;
  };
  // Beside the tangency, the volume is smooth in the offset.
  expect(addedAt(36)).toEqual(about(2 * addedAt(35.9) - addedAt(35.8), 3));
});

test("a fillet whose spine is a small closed curve doesn't lap itself, whichever way the part lies", () => {
  const turns = [[], [change("transform.rotate", "a", { axis: [0, 1, 0], angle: 90 })]];
  const [first, second] = turns.map((turn) => {
    const disc = [
      cylinder("a", [0, 0, 0], 31, 10, [1, 0, 0]),
      fillet([[10, 0, 31]], 1),
      box("b", [-1, 27, -50], [30, 20, 100]),
      subtract("a", "b"),
    ];
    return bodyOf(...disc, ...turn, change("blend.fillet", "a", { edges: [{ name: "a/side|b/front" }], radius: 0.5 }))
      .volume;
  });
  expect(first).toEqual(about(second));
});

test("edges of an equal body are found on lumps that touch", () => {
  const cubes = () =>
    bodyOf(box("a", [0, 0, 0], [10, 10, 10]), box("b", [10, 10, 0], [10, 10, 10]), union("a", "b")).item;
  const edges = resolveEdges(cubes(), [{ near: [0, 0, 5] }]);
  expect(() => filletEdges(cubes(), edges, 50)).toThrow(/largest radius/);
});

describe("a link whose bosses are as wide as its bar", () => {
  const link = [
    box("a", [0, -10, 0], [60, 20, 8]),
    cylinder("b", [0, 0, -5], 10, 21),
    cylinder("c", [60, 0, -5], 10, 21),
    union("a", "b", "c"),
  ];
  const edges = [0, 8].flatMap((z) => [-10, 10].map((y): Triple => [30, y, z]));

  test.each([
    ["fillets", fillet, (inset: number) => 2 - Math.sqrt(inset * (4 - inset))],
    ["chamfers", chamfer, (inset: number) => 2 - inset],
  ])("takes %s that end against the bosses", (_, blend, depthAt) => {
    // At an inset s² from the side, the bar is free between the two bosses.
    const strip = (s: number) => 2 * s * depthAt(s * s) * (60 - 2 * s * Math.sqrt(20 - s * s));
    const removed = integral(strip, 0, Math.SQRT2);
    for (const picks of [edges.slice(0, 1), edges.slice(1, 2), edges])
      expect(bodyOf(...link).volume - bodyOf(...link, blend(picks, 2)).volume).toEqual(
        about(picks.length * removed, 7),
      );
  });
});

test.each([0, 1, 2, 3])("top edge %i, shortened by chamfers, is not taken for its new neighbours", (side) => {
  const edges = resolveEdges(bodyOf(block).item, [{ near: TOP[side].map(Number) as [number, number, number] }]);
  // A tenth of the edge goes at each end, which puts the new vertices at round shares of it.
  const neighbours = [TOP[(side + 1) % 4], TOP[(side + 3) % 4]];
  const shortened = bodyOf(block, chamfer(neighbours, side % 2 === 0 ? 4 : 3)).item;
  expect(facesOf(chamferEdges(shortened, edges, 1))).toHaveLength(9);
});
