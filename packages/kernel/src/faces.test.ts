import { describe, expect, test } from "vitest";
import {
  about,
  box,
  built,
  change,
  cylinder,
  errorsOf,
  make,
  posed,
  sphere,
  subtract,
  union,
} from "./testing/parts.ts";

const { PI, sqrt, tan } = Math;
const named = (...names) => names.map((name) => ({ name }));
const near = (...points) => points.map((point) => ({ near: point }));
const block = box("a", [0, 0, 0], [40, 30, 20]);
const BLOCK = 24000;
const shell = (thickness, ...open) => change("solid.shell", "a", { faces: named(...open), thickness });
const fillet = (radius, edges) => make("round", "blend.fillet", { target: "a", radius, edges });
const add = (tool) => [tool, union("a", tool.id)];
const cut = (tool) => [tool, subtract("a", tool.id)];
const polygon = (...corners) =>
  Object.fromEntries(
    corners.map((from, i) => [`e${i}`, { type: "line", from, to: corners[(i + 1) % corners.length] }]),
  );
const prism = (entities, distance) => [
  make("outline", "sketch", { plane: "XY", entities }),
  make("a", "solid.extrude", { sketch: "outline", distance }),
];
const UPRIGHTS = near([0, 0, 10], [40, 0, 10], [40, 30, 10], [0, 30, 10]);
const roundedBox = (a, b, c, r) =>
  (a - 2 * r) * (b - 2 * r) * (c - 2 * r) +
  2 * r * ((a - 2 * r) * (b - 2 * r) + (b - 2 * r) * (c - 2 * r) + (c - 2 * r) * (a - 2 * r)) +
  PI * r * r * (a + b + c - 6 * r) +
  (4 * PI * r ** 3) / 3;

/** The last feature gives these measures, both as drawn and after a rigid motion. */
function expectResult(features, { volume, ...counts }, digits = 9) {
  const last = features.at(-1);
  const isPortable = !JSON.stringify(last.args).match(/near|"by"|angle/);
  for (const pose of isPortable ? [[], posed("a")] : [[]])
    expect(built([...features.slice(0, -1), ...pose, last]).a).toMatchObject({
      volume: about(volume, digits),
      ...counts,
    });
}

describe("shells", () => {
  const cavity = 36 * 26 * 18;
  test.each([
    ["a rib thinner than two walls", box("b", [10, 10, 20], [3, 12, 8]), 288],
    ["a rib of exactly two walls", box("b", [10, 10, 20], [4, 12, 8]), 384],
    ["a square post", box("b", [10, 10, 20], [3, 3, 8]), 72],
    ["a rib from side to side", box("b", [10, 0, 20], [3, 30, 8]), 720],
    ["a round boss", cylinder("b", [10, 10, 20], 1.5, 8), 18 * PI],
    ["a boss of exactly two walls", cylinder("b", [10, 10, 20], 2, 8), 32 * PI],
  ])("leave %s solid", (_, boss, volume) => {
    expectResult([block, ...add(boss), shell(2, "a/bottom")], { volume: BLOCK + volume - cavity, pieces: 1 });
  });

  test("part the cavity at a neck", () => {
    const dumbbell = [
      box("a", [0, 0, 0], [10, 10, 10]),
      ...add(box("neck", [10, 4, 4], [5, 2, 2])),
      ...add(box("b", [15, 0, 0], [10, 10, 10])),
    ];
    expectResult([...dumbbell, shell(1.5)], { volume: 2020 - 2 * 343, faces: 28 });
  });

  test("join the wall round a hole to the outer one", () => {
    // The circle of radius 5 about the hole reaches 2 past the inner wall.
    const segment = 25 * Math.acos(3 / 5) - 12;
    expectResult([block, ...cut(cylinder("b", [5, 15, 0], 3, 20)), shell(2, "a/top")], {
      volume: BLOCK - 180 * PI - (36 * 26 - 25 * PI + segment) * 18,
    });
  });

  test("lose a small chamfer", () => {
    expectResult([...prism(polygon([1, 0], [20, 0], [20, 20], [0, 20], [0, 1]), 10), shell(3, "a/top")], {
      volume: 3995 - 196 * 7,
      faces: 12,
    });
  });

  test("turn the apex of an oblong pyramid into a ridge", () => {
    const points = [
      [-12, -9, 0],
      [12, -9, 0],
      [12, 9, 0],
      [-12, 9, 0],
      [0, 0, 12],
    ];
    const faces = [
      [3, 2, 1, 0],
      [0, 1, 4],
      [1, 2, 4],
      [2, 3, 4],
      [3, 0, 4],
    ];
    // Inside, half-widths at height z are 12 − √2 − z and 7.75 − 0.75 z, from z = 1 until the second is nothing.
    const [a, b] = [11 - sqrt(2), 7];
    const h = b / 0.75;
    const inner = 4 * (a * b * h - ((b + 0.75 * a) * h ** 2) / 2 + (0.75 * h ** 3) / 3);
    expectResult([make("a", "solid.polyhedron", { points, faces }), shell(1)], { volume: 1728 - inner, edges: 17 });
  });

  test("leave a thin ring solid beside a hub that has room", () => {
    const wheel = [
      cylinder("a", [0, 0, 0], 20, 2),
      ...cut(cylinder("b", [0, 0, 0], 18, 2)),
      ...add(box("hub", [-5, -5, 0], [10, 10, 10])),
    ];
    expectResult([...wheel, shell(1.5)], { volume: 152 * PI + 1000 - 343, pieces: 2 });
  });

  test.each([2, 4, 5])("of %d mm follow fillets of 4 mm, or leave a sharp edge", (t) => {
    const inner = roundedBox(40 - 2 * t, 30 - 2 * t, 20 - 2 * t, Math.max(0, 4 - t));
    expectResult([block, fillet(4, "all"), shell(t)], {
      volume: roundedBox(40, 30, 20, 4) - inner,
      faces: t < 4 ? 52 : 32,
    });
  });

  test.each([2, 5])("of %d mm end square at an open face that meets its neighbours smoothly", (t) => {
    const r = Math.max(0, 4 - t);
    const inner = roundedBox(40 - 2 * t, 30 - 2 * t, 20 - 2 * t, r);
    const opening = 32 * 22 * Math.min(t, 4) + 30 * 20 * Math.max(0, t - 4);
    expectResult([block, fillet(4, "all"), shell(t, "a/top")], { volume: roundedBox(40, 30, 20, 4) - inner - opening });
  });

  test("open a side between two fillets", () => {
    const volume = (1200 - 16 * (4 - PI)) * 20 - (36 * 26 - 4 * (4 - PI)) * 16 - 32 * 2 * 16;
    expectResult([block, fillet(4, UPRIGHTS), shell(2, "a/front")], { volume });
  });

  test("are refused where the walls would close over an open face", () => {
    const [error] = errorsOf(block, ...add(cylinder("b", [10, 10, 20], 1.5, 8)), shell(2, "b/top"));
    expect(error.message).toMatch(/close over "b\/top".* is 1\.49 mm/);
  });

  test("name the inner faces for the outer ones", () => {
    const { topology } = built([block, { ...shell(2, "a/top"), id: "hollow" }]).a;
    expect(topology.faces.map(({ name }) => name)).toEqual(
      expect.arrayContaining(["a/top", "a/left", "hollow/inner/a/left"]),
    );
  });

  test("that leave no cavity name a face and the largest thickness", () => {
    const [error] = errorsOf(block, shell(16, "a/top"));
    expect(error).toMatchObject({
      code: "thickness-too-large",
      message: expect.stringMatching(/"a\/top".* is 14\.9 mm/),
    });
    expect(errorsOf(block, change("solid.shell", "a", { faces: "all", thickness: 1 }))[0].code).toBe("no-walls");
  });
});

describe("offsets and moves", () => {
  const grow = (distance) => change("solid.offset", "a", { distance });
  const push = (distance, ...faces) => change("face.offset", "a", { faces: named(...faces), distance });
  const move = (by, ...faces) => change("face.move", "a", { faces: named(...faces), by });
  const stepped = [block, ...cut(box("b", [0, 0, 15], [10, 30, 5]))];

  test("a grown solid closes its small holes and narrow slots", () => {
    const cuts = [...cut(cylinder("b", [10, 10, 0], 1, 20)), ...cut(box("c", [25, 0, 10], [3, 30, 10]))];
    expectResult([block, ...cuts, grow(2)], { volume: 44 * 34 * 24, faces: 6 });
  });

  test("lumps that grow into each other become one", () => {
    expectResult([sphere("a", [0, 0, 0], 3), ...add(sphere("b", [8, 0, 0], 3)), grow(2)], {
      volume: (2 * PI * (500 - 14)) / 3,
      pieces: 1,
    });
  });

  test.each([
    [3, 8],
    [5, 6],
    [9, 8],
  ])("a step pulled by %d mm reaches and passes the level above", (distance, faces) => {
    expectResult([...stepped, push(distance, "b/bottom")], { volume: BLOCK + 300 * (distance - 5), faces });
  });

  test("a pocket's floor pushed through opens it, and a bore changes its radius", () => {
    const pocket = [block, ...cut(cylinder("b", [10, 10, 10], 3, 10))];
    expectResult([...pocket, push(-15, "b/bottom")], { volume: BLOCK - 180 * PI, faces: 7 });
    expectResult([...pocket, push(1, "b/side")], { volume: BLOCK - 40 * PI });
  });

  test("a hole moves, even half out of the side", () => {
    const drilled = [block, ...cut(cylinder("b", [10, 10, 0], 3, 20))];
    expect(built([...drilled, move([20, 10, 0], "b/side")]).a.centroid[0]).toEqual(
      about((BLOCK * 20 - 180 * PI * 30) / (BLOCK - 180 * PI)),
    );
    expectResult([...drilled, move([-10, 0, 0], "b/side")], { volume: BLOCK - 90 * PI, faces: 8 });
  });

  test("a face takes its fillets along", () => {
    expectResult([block, fillet(4, "all"), move([0, 0, 7], "a/top")], { volume: roundedBox(40, 30, 27, 4), faces: 26 });
    expectResult([block, fillet(4, "all"), push(-3, "a/top")], { volume: roundedBox(40, 30, 17, 4), faces: 26 });
  });

  test("a face can't pass through the solid", () => {
    expect(errorsOf(block, push(-25, "a/top"))[0]).toMatchObject({
      code: "distance-too-large",
      message: expect.stringMatching(/"a\/top".* -19\.9 mm/),
    });
  });
});

describe("draft", () => {
  const slope = tan(PI / 36);
  const draft = (faces, args = {}) => change("face.draft", "a", { faces: named(...faces), angle: 5, ...args });

  test("leans a wall about the neutral plane, whatever its slope was", () => {
    expectResult([block, draft(["a/left"])], { volume: BLOCK - 30 * 200 * slope });
    expectResult([block, draft(["a/left"], { angle: -20 }), draft(["a/left"])], { volume: BLOCK - 30 * 200 * slope });
    expectResult([block, draft(["a/left"], { origin: [0, 0, 20] })], { volume: BLOCK + 30 * 200 * slope });
  });

  test("goes on round fillets, which become cones", () => {
    // By Steiner's formula for an inward offset of the outline.
    const [area, girth] = [1200 - 16 * (4 - PI), 108 + 8 * PI];
    const volume = area * 20 - girth * slope * 200 + (PI * slope ** 2 * 8000) / 3;
    expectResult([block, fillet(4, UPRIGHTS), draft(["a/left"])], { volume, surfaces: { plane: 6, cone: 4 } });
  });

  test("leans a free-form wall", () => {
    const [a, b] = [12, 8];
    const oval = prism({ rim: { type: "ellipse", center: [0, 0], radii: [a, b] } }, 10);
    const girth = built(oval).a.length / 2;
    expectResult(
      [...oval, draft(["a/side/rim"])],
      { volume: PI * a * b * 10 - girth * slope * 50 + (PI * slope ** 2 * 1000) / 3 },
      6,
    );
  });

  test("refuses a face that lies across the pull", () => {
    expect(errorsOf(block, draft(["a/top"]))[0]).toMatchObject({
      code: "cannot-draft",
      message: expect.stringContaining("a/top"),
    });
  });
});

describe("deleting", () => {
  /** Deleting the faces whose names start so gives back the solid before. */
  function expectUndone(before, steps, prefix) {
    const { volume, faces, edges } = built(before).a;
    const names = built([...before, ...steps]).a.topology.faces.map(({ name }) => name);
    const remove = change("face.delete", "a", { faces: named(...names.filter((name) => name.startsWith(prefix))) });
    expectResult([...before, ...steps, remove], { volume, faces, edges });
  }
  const rod = cylinder("a", [0, 0, 0], 10, 20);

  test.each([
    ["a hole", block, cut(cylinder("b", [10, 10, 0], 3, 20))],
    ["a slanting hole from top to side", block, cut(cylinder("b", [-5, 15, 5], 2, 40, [1, 0, 1]))],
    ["a cross hole", rod, cut(cylinder("b", [-20, 0, 10], 3, 40, [1, 0, 0]))],
    ["a boss", block, add(box("b", [5, 5, 20], [5, 5, 5]))],
    ["a cavity", block, cut(sphere("b", [10, 10, 10], 3))],
    ["a notch in an edge", block, cut(box("b", [10, 0, 15], [5, 5, 5]))],
    ["a notch in a rim", rod, cut(box("b", [7, -2, 15], [5, 4, 5]))],
    ["a notch in a corner", block, cut(box("b", [0, 0, 15], [5, 5, 5]))],
    ["a step", block, cut(box("b", [0, 0, 15], [5, 30, 5]))],
    ["a slot", block, cut(box("b", [10, 0, 15], [5, 30, 5]))],
    ["a flat on a ball", sphere("a", [0, 0, 0], 5), cut(box("b", [-5, -5, 3], [10, 10, 5]))],
  ])("%s", (_, body, steps) => expectUndone([body], steps, "b/"));

  test.each([
    ["blend.fillet", { radius: 3 }],
    ["blend.chamfer", { distance: 3 }],
  ])("the faces of %s", (op, size) => {
    const top = near([20, 0, 20], [40, 15, 20], [20, 30, 20], [0, 15, 20]);
    for (const [body, edges] of [
      [block, "all"],
      [block, top],
      [block, top.slice(0, 1)],
      [rod, "all"],
    ])
      expectUndone([body], [make("b", op, { target: "a", edges, ...size })], "b/");
    expectUndone([block, fillet(5, UPRIGHTS)], [make("b", op, { target: "a", edges: top, ...size })], "b/");
  });

  test("a counterbore leaves its hole", () => {
    expectUndone([block, ...cut(cylinder("c", [10, 10, 0], 2, 20))], cut(cylinder("b", [10, 10, 15], 4, 5)), "b/");
  });

  test("is refused where the neighbours never meet", () => {
    for (const body of [block, rod])
      expect(errorsOf(body, change("face.delete", "a", { faces: named("a/top") }))[0].code).toBe("cannot-heal");
  });
});

describe("faces beside blends", () => {
  const edges = named("a/front|a/top");

  test.each([
    ["fillet", fillet(3, edges), 9 * (1 - PI / 4)],
    ["chamfer", change("blend.chamfer", "a", { edges, distance: 3 }), 4.5],
  ])("a slot across a %s can be deleted", (_, blend, section) => {
    const slot = cut(box("slot", [10, -1, 15], [5, 50, 9]));
    const remove = change("face.delete", "a", { faces: named("slot/left", "slot/right", "slot/bottom") });
    expectResult([block, ...slot, blend, remove], { volume: BLOCK - 40 * section, faces: 7, edges: 15 });
  });

  test("a large fillet round smaller ones says to put it first", () => {
    const large = make("large", "blend.fillet", { target: "a", edges, radius: 5 });
    expect(errorsOf(block, fillet(2, UPRIGHTS), large)[0].message).toContain("put this one before it");
  });

  test("a draft after rounding the top says to draft first", () => {
    const draft = change("face.draft", "a", { faces: named("a/front"), angle: 2 });
    expect(errorsOf(block, fillet(3, edges), draft)[0].message).toContain("Draft walls before");
  });
});
