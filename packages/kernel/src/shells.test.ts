// Shells for which no formula gives the volume, judged by distances to the solid that they were made from.
import { addScaled } from "@knotwork/math";
import { edgesOf, faceNormal, facesOf, interiorPoints, nearestEdge, nearestFace } from "@knotwork/topology";
import { locatePoint } from "@knotwork/trimming";
import fc from "fast-check";
import { expect, test } from "vitest";
import { box, built, change, cylinder, make, subtract, union } from "./testing/parts.ts";

const some = ([first, second]) => [first, second].filter(Boolean);

/** Every inner face lies one thickness under its outer face, and away from edges the cavity is all that lies deeper. */
function expectWalls(features, open, thickness) {
  const faces = open.map((name) => ({ name }));
  const before = built(features).a.item;
  const after = built([...features, make("hollow", "solid.shell", { target: "a", faces, thickness })]).a.item;
  const walls = facesOf(before).filter(({ names }) => !names.some((name) => open.includes(name)));
  const inner = facesOf(after).filter(({ names }) => names[0].startsWith("hollow/inner/"));
  expect(inner.length).toBeGreaterThan(0);
  for (const face of inner)
    for (const { point } of some(interiorPoints(face)))
      expect(nearestFace(walls, point).distance).toBeGreaterThan(thickness - 1e-4);
  for (const face of walls) {
    for (const { point, u, v } of some(interiorPoints(face))) {
      const deep = addScaled(point, faceNormal(face, u, v), -1.01 * thickness);
      const isClear = (nearestEdge(edgesOf(before), deep)?.distance ?? Infinity) > 2 * thickness;
      if (isClear && nearestFace(walls, deep).distance > thickness)
        expect(locatePoint(after, deep).side).toBe("outside");
    }
  }
}

const block = box("a", [0, 0, 0], [40, 20, 12]);
const add = (tool) => [tool, union("a", tool.id)];
const cut = (tool) => [tool, subtract("a", tool.id)];
const fillet = (radius, ...names) => change("blend.fillet", "a", { radius, edges: names.map((name) => ({ name })) });
const SIDES = ["front", "left", "back", "right"];
const circle = (radius) => ({ c: { type: "circle", center: [0, 0], radius } });
const square = (half, turn = 0) => {
  const corner = (i) =>
    [Math.cos, Math.sin].map((part) => half * Math.SQRT2 * part(turn + ((2 * i + 1) * Math.PI) / 4));
  return Object.fromEntries([0, 1, 2, 3].map((i) => [`e${i}`, { type: "line", from: corner(i), to: corner(i + 1) }]));
};
const loft = (...sections) => [
  ...sections.map((entities, i) =>
    make(`s${i}`, "sketch", { plane: { origin: [0, 0, 20 * i], normal: [0, 0, 1] }, entities }),
  ),
  make("a", "solid.loft", { sketches: sections.map((_, i) => `s${i}`) }),
];
const pipe = cylinder("a", [0, 0, 0], 10, 40);
const filletedTee = [pipe, ...add(cylinder("b", [0, 0, 20], 6, 20, [1, 0, 0])), fillet(2, "a/side|b/side")];
const slantedRod = [
  pipe,
  box("b", [-30, -30, 30], [60, 60, 30]),
  change("transform.rotate", "b", { origin: [0, 0, 30], axis: [1, 0, 0], angle: 20 }),
  subtract("a", "b"),
  fillet(2, "a/side|b/bottom"),
];
const rib = [block, ...add(box("b", [10, 8, 12], [20, 3, 8]))];
const ribEdges = [...SIDES.map((side, i) => `b/${side}|b/${SIDES[(i + 1) % 4]}`)];

test.each([
  ["a twisted loft", loft(square(12), square(9, 0.5)), ["a/top"], 1],
  ["a loft from a square to a circle", loft(square(12), circle(8)), ["a/top", "a/bottom"], 1],
  ["a tee with a free-form fillet", filletedTee, ["a/top", "b/top"], 1],
  ["a free-form fillet smaller than the wall", slantedRod, ["a/bottom"], 3],
  ["a cross of equal pipes", [pipe, ...add(cylinder("b", [-25, 0, 20], 10, 50, [1, 0, 0]))], ["b/top"], 2],
  ["a hole that touches the side", [block, ...cut(cylinder("b", [20, 4, 0], 4, 12))], ["a/top"], 1],
  ["a boss as wide as its arm", [block, ...add(cylinder("b", [0, 10, 0], 10, 20))], ["a/bottom"], 2],
  ["an open face among mitred fillets", [block, fillet(2, ...SIDES.map((side) => `a/top|a/${side}`))], ["a/top"], 1],
  [
    "a rib with rounded corners and a fillet round its foot",
    [...rib, fillet(1, ...ribEdges), fillet(1, "a/top|b/front")],
    ["a/bottom"],
    2.5,
  ],
  [
    "half a cone",
    [make("a", "solid.cone", { radius: 15, height: 25 }), ...cut(box("b", [-20, -20, -1], [40, 20, 40]))],
    ["a/bottom"],
    1,
  ],
])("%s", (_, features, open, thickness) => expectWalls(features, open, thickness), 60_000);

test("unions of boxes on a grid, with walls that just meet or overlap", () => {
  const triple = (min, max) => fc.tuple(...[0, 1, 2].map(() => fc.integer({ min, max })));
  const tools = fc.array(fc.tuple(triple(-2, 9), triple(1, 6)), { minLength: 1, maxLength: 3 });
  const law = fc.property(tools, fc.constantFrom(0.5, 1, 1.5), (boxes, thickness) => {
    const steps = boxes.flatMap(([origin, size], i) => add(box(`b${i}`, origin, size)));
    expectWalls([box("a", [0, 0, 0], [8, 8, 8]), ...steps], [], thickness);
  });
  fc.assert(law, { seed: 5, numRuns: 12 });
}, 60_000);
