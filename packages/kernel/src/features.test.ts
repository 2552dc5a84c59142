import { Builder } from "@knotwork/part";
import { describe, expect, test } from "vitest";
import {
  about,
  box,
  built,
  change,
  cylinder,
  errorsOf,
  make,
  partOf,
  registry,
  sphere,
  subtract,
  union,
} from "./testing/parts.ts";

const { PI, tan, sqrt } = Math;
const tanOf = (degrees) => tan((degrees * PI) / 180);
const plate = box("plate", [0, 0, 0], [60, 40, 10]);
const PLATE = 24000;
const circle = (x, y, radius) => ({ type: "circle", center: [x, y], radius });
const polygon = (...corners) =>
  Object.fromEntries(
    corners.map((from, i) => [`e${i}`, { type: "line", from, to: corners[(i + 1) % corners.length] }]),
  );
const rectangle = (x, y, width, height) => polygon([x, y], [x + width, y], [x + width, y + height], [x, y + height]);
const sketchAt = (height, entities, id = "outline") =>
  make(id, "sketch", { plane: { origin: [0, 0, height], normal: [0, 0, 1] }, entities });
const extrude = (args, id = "made") => make(id, "solid.extrude", { sketch: "outline", ...args });
const hole = (args, id = "hole") => make(id, "solid.hole", { target: "plate", origin: [10, 10, 10], ...args });
const codes = (...features) => errorsOf(...features).map(({ code }) => code);

describe("extruding", () => {
  test.each([30, -30])("stops at the nearest piece of a face that a cut has split, from %s", (height) => {
    const roller = cylinder("roller", [0, -20, 0], 10, 40, [0, 1, 0]);
    const halve = [box("saw", [-20, -30, -1], [40, 60, 2]), subtract("roller", "saw")];
    const post = [
      sketchAt(height, { c: circle(0, 0, 2) }),
      extrude({ upTo: { body: "roller", face: { name: "roller/side" } } }),
    ];
    expect(built([roller, ...halve, ...post]).made.volume).toEqual(about(built([roller, ...post]).made.volume, 7));
  });

  test.each([
    ["forward", 6],
    ["backward", 4],
    ["both", 10],
  ])("cuts through all, %s", (through, depth) => {
    const cut = extrude({ through, target: "plate", mode: "cut" });
    expect(built([plate, sketchAt(4, { c: circle(9, 9, 3) }), cut]).plate.volume).toEqual(
      about(PLATE - 9 * PI * depth),
    );
  });

  test.each([10, 12])("a cut that leads away from the target, from a height of %d, is refused", (height) => {
    const cut = extrude({ distance: 5, target: "plate", mode: "cut" });
    expect(codes(plate, sketchAt(height, { c: circle(9, 9, 3) }), cut)).toEqual(["nothing-cut"]);
  });

  test("a cut that only skims a face off counts", () => {
    const cut = extrude({ distance: -0.001, target: "plate", mode: "cut" });
    expect(built([plate, sketchAt(10, rectangle(0, 0, 60, 40)), cut]).plate.volume).toEqual(about(PLATE - 2.4));
  });

  test("adds through all until it is level with the target", () => {
    const { volume, bounds } = built([
      plate,
      sketchAt(-5, rectangle(-4, 0, 4, 4)),
      extrude({ through: "forward", target: "plate" }),
    ]).plate;
    expect([volume, bounds[1][2]]).toEqual([about(PLATE + 16 * 15), about(10)]);
  });

  test("stops at a parallel face on either side", () => {
    for (const [height, face] of [
      [25, "plate/top"],
      [-15, "plate/bottom"],
    ]) {
      const post = extrude({ upTo: { body: "plate", face: { name: face } }, target: "plate" });
      expect(built([plate, sketchAt(height, rectangle(5, 5, 2, 3)), post]).plate.volume).toEqual(about(PLATE + 90));
    }
  });

  test("stops at the plane of a slanting face that is smaller than the profile", () => {
    const roof = [
      box("roof", [0, 0, 20], [1, 1, 1]),
      change("transform.rotate", "roof", { origin: [0, 0, 20], axis: [1, 0, 0], angle: 30 }),
    ];
    const { made } = built([
      ...roof,
      sketchAt(0, rectangle(0, 0, 8, 10)),
      extrude({ upTo: { body: "roof", face: { name: "roof/bottom" } } }),
    ]);
    expect(made.volume).toEqual(about(80 * (20 + 5 * tanOf(30))));
    expect(made.topology.faces.map(({ name }) => name)).toContain("made/top");
  });

  test("stops at a sphere, and refuses a profile that passes it by", () => {
    const upTo = extrude({ upTo: { body: "ball", face: { near: [0, 0, 10] } } });
    const ball = sphere("ball", [0, 0, 15], 5);
    expect(built([ball, sketchAt(0, { c: circle(0, 0, 3) }), upTo]).made.volume).toEqual(
      about(9 * PI * 11 - (PI * 14) / 3),
    );
    expect(codes(ball, sketchAt(0, { c: circle(4, 0, 3) }), upTo)).toEqual(["face-missed"]);
  });

  const frustum = (a, b, slope, h) => a * b * h - slope * (a + b) * h ** 2 + (4 * slope ** 2 * h ** 3) / 3;
  test.each([5, -5])("leans walls by %d°, and holes the other way", (draft) => {
    const slope = tanOf(draft);
    const wide = 3 + 10 * slope;
    for (const distance of [10, -10]) {
      const { made } = built([
        sketchAt(2, { ...rectangle(0, 0, 30, 20), c: circle(15, 10, 3) }),
        extrude({ distance, draft }),
      ]);
      expect(made.volume).toEqual(about(frustum(30, 20, slope, 10) - (10 * PI * (9 + 3 * wide + wide ** 2)) / 3));
    }
  });

  test("drafts both ways from the sketch, and ends in a ridge where the walls meet", () => {
    const outline = sketchAt(0, rectangle(0, 0, 30, 20));
    expect(built([outline, extrude({ distance: 8, symmetric: true, draft: 10 })]).made.volume).toEqual(
      about(2 * frustum(30, 20, tanOf(10), 4)),
    );
    expect(built([outline, extrude({ distance: 50, draft: 45 })]).made).toMatchObject({
      volume: about(frustum(30, 20, 1, 10)),
      faces: 5,
    });
  });

  test("drafts a slot until its round ends are half cones", () => {
    const { e0, e2 } = rectangle(0, -2, 10, 4);
    const ends = {
      a: { type: "arc", from: [10, -2], through: [12, 0], to: [10, 2] },
      b: { type: "arc", from: [0, 2], through: [-2, 0], to: [0, -2] },
    };
    const { made } = built([sketchAt(0, { e0, e2, ...ends }), extrude({ distance: 20, draft: 10 })]);
    expect(made.volume).toEqual(about(((20 + (4 * PI) / 3) * 2) / tanOf(10)));
  });

  test("needs some way to tell its length", () => {
    expect(codes(sketchAt(0, rectangle(0, 0, 1, 1)), extrude({}))).toEqual(["missing-argument"]);
    expect(codes(sketchAt(0, rectangle(0, 0, 1, 1)), extrude({ through: "both" }))).toEqual(["missing-target"]);
  });
});

describe("holes", () => {
  test("go right through with a countersink that is deeper than the body", () => {
    const taper = hole({ diameter: 1, style: "countersink", headDiameter: 16, headAngle: 4 });
    const foot = 8 - 10 * tanOf(2);
    expect(built([plate, taper]).plate.volume).toEqual(about(PLATE - (10 * PI * (64 + 8 * foot + foot ** 2)) / 3));
  });

  const disc = (diameter) => (PI * diameter ** 2) / 4;
  test.each([
    [{ diameter: 5 }, disc(5) * 10],
    [{ size: "M6" }, disc(6.6) * 10],
    [{ size: "M5", fit: "tap", depth: 6 }, disc(4.2) * (6 + 2.1 / tanOf(59) / 3)],
    [{ size: "M4", fit: "close", depth: 6, tipAngle: 180 }, disc(4.3) * 6],
    [{ size: "M6", style: "counterbore" }, disc(11) * 6.4 + disc(6.6) * 3.6],
    [{ size: "M3", style: "countersink" }, (1.66 * PI * (3.36 ** 2 + 3.36 * 1.7 + 1.7 ** 2)) / 3 + disc(3.4) * 8.34],
  ])("%j takes away its volume", (args, volume) => {
    expect(PLATE - built([plate, hole(args)]).plate.volume).toEqual(about(volume, 8));
  });

  test("go where a sketch has circles", () => {
    const drilled = built([
      plate,
      sketchAt(10, { a: circle(9, 9, 1), b: circle(30, 9, 2) }),
      hole({ sketch: "outline" }),
    ]).plate;
    expect(drilled.volume).toEqual(about(PLATE - 50 * PI));
    expect(drilled.topology.faces.map(({ name }) => name)).toContain("hole/b/side/bore");
  });

  test.each([
    ["plain", 0],
    ["counterbore", PI * (16 - 4) * 4],
    ["countersink", (PI * 2 * (16 + 8 + 4)) / 3 - PI * 4 * 2],
  ])("a %s hole on a slope has no roof over its mouth", (style, recess) => {
    const slope = 0.25;
    const sizes = { diameter: 4, depth: 6, tipAngle: 180, headDiameter: 8, headDepth: 4 };
    const { volume } = built([plate, hole({ ...sizes, style, axis: [slope, 0, -1] })]).plate;
    // What a cylinder gains uphill it loses downhill. A cone loses less, being narrower there.
    const level = PLATE - PI * 4 * 6 - recess;
    const wedge = (2 / 3) * 4 ** 3 * slope;
    if (style === "countersink") expect(level - volume).toSatisfy((more) => more > 0 && more < wedge / 2);
    else expect(volume).toEqual(about(level));
  });

  test("a hole beside a ball's crown leaves no cap floating over it", () => {
    const drilled = hole({ origin: [1, 0, sqrt(399)], diameter: 8 });
    expect(built([sphere("plate", [0, 0, 0], 20), drilled]).plate).toMatchObject({ faces: 2, pieces: 1 });
  });

  test.each([
    [{}, "missing-argument"],
    [{ size: "M6", axis: [0, 0, 1] }, "nothing-cut"],
    [{ size: "M6", style: "counterbore", depth: 5 }, "bad-size"],
    [{ diameter: 6, style: "countersink", headDiameter: 5 }, "bad-size"],
    [{ diameter: 6, fit: "threaded" }, "missing-argument"],
  ])("%j is refused", (args, code) => expect(codes(plate, hole(args))).toEqual([code]));
});

describe("threads", () => {
  /** By Pappus: a groove takes as much from each pitch as its section would, turned once. */
  const perPitch = (root, mouth, flat) => {
    const depth = Math.abs(mouth - root);
    const [bar, wings] = [flat * depth, depth ** 2 / sqrt(3)];
    return 2 * PI * ((bar * (root + mouth)) / 2 + (wings * (root + 2 * mouth)) / 3);
  };

  test.each([false, true])("cut the basic profile into a shaft, left-handed: %s", (leftHanded) => {
    const thread = change("solid.thread", "rod", { face: { name: "rod/side" }, leftHanded });
    const { rod } = built([cylinder("rod", [1, 2, 3], 4, 3.3, [1, 1, 0]), thread]);
    expect(16 * PI * 3.3 - rod.volume).toEqual(
      about((perPitch(4 - (1.25 * 5 * sqrt(3)) / 16, 4, 1.25 / 4) * 3.3) / 1.25, 5),
    );
  });

  test("line a tapped hole", () => {
    const { volume } = built([box("plate", [0, 0, 7], [20, 20, 3]), hole({ size: "M6", fit: "threaded" })]).plate;
    expect(1200 - 6.25 * PI * 3 - volume).toEqual(about(3 * perPitch(3, 2.5, 1 / 8), 5));
  });

  test("are the same whether or not the coarse pitch is given", () => {
    const nut = [box("plate", [0, 0, 8], [20, 20, 2]), hole({ size: "M8", fit: "tap" })];
    const thread = change("solid.thread", "plate", { face: { name: "hole/side/bore" }, pitch: 1.25 });
    const { volume } = built([...nut, thread]).plate;
    expect(800 - 3.4 ** 2 * PI * 2 - volume).toEqual(about((2 * perPitch(4, 3.4, 1.25 / 8)) / 1.25, 5));
  });

  test("stop short of a shoulder", () => {
    const screw = [cylinder("rod", [0, 0, 0], 3, 3), cylinder("head", [0, 0, -2], 5, 2), union("rod", "head")];
    const { rod } = built([...screw, change("solid.thread", "rod", { face: { name: "rod/side" } })]);
    expect(rod.topology.faces.find(({ name }) => name === "head/top").area).toEqual(about(16 * PI));
  });

  test.each([0.4, 4.3])("keep in step across a slot %s wide, so that a screw passes", (width) => {
    const lugs = [
      box("plate", [0, 0, 7.7 - width], [20, 20, 2.3 + width]),
      box("slot", [5, -1, 8.8 - width], [20, 22, width]),
    ];
    const [slot, tap] = [subtract("plate", "slot"), hole({ size: "M6", fit: "threaded" })];
    const { volume, centroid } = built([...lugs, tap, slot]).plate;
    expect(built([...lugs, slot, tap]).plate).toMatchObject({
      volume: about(volume, 7),
      centroid: centroid.map((x) => about(x, 7)),
    });
  });

  test.each([
    [20, 6],
    [6, 20],
  ])("stop short of a hammer head %s by %s", (x, y) => {
    const head = box("head", [-x / 2, -y / 2, -3], [x, y, 3]);
    const screw = [cylinder("rod", [0, 0, 0], 3, 2), head, union("rod", "head")];
    const { rod } = built([...screw, change("solid.thread", "rod", { face: { name: "rod/side" } })]);
    const shoulders = rod.topology.faces.filter(({ name }) => name.startsWith("head/top"));
    expect(shoulders.reduce((sum, { area }) => sum + area, 0)).toEqual(about(120 - 9 * PI));
  });

  test("are refused on a face of the wrong size or shape", () => {
    const rod = cylinder("rod", [0, 0, 0], 3.5, 3);
    const thread = (args) => change("solid.thread", "rod", { face: { name: "rod/side" }, ...args });
    expect(codes(rod, thread({ size: "M6" }))).toEqual(["thread-misfit"]);
    expect(codes(rod, thread({}))).toEqual(["missing-argument"]);
    expect(codes(rod, thread({ face: { name: "rod/top" } }))).toEqual(["not-round"]);
  });
});

test("a hole goes square into a picked face, and follows it", () => {
  const drill = hole({
    face: { name: "plate/right", hint: [60, 3, 3] },
    origin: [60, 20, 5],
    diameter: 4,
    depth: 10,
    tipAngle: 180,
  });
  const { volume, centroid } = built([box("plate", [0, 0, 0], [80, 40, 10]), drill]).plate;
  expect([volume, centroid[0]]).toEqual([about(32000 - 40 * PI), about((32000 * 40 - 40 * PI * 75) / volume)]);
});

test("a counterbore clears a fillet that it overlaps", () => {
  const step = [
    plate,
    box("wall", [40, 0, 10], [20, 40, 30]),
    union("plate", "wall"),
    change("blend.fillet", "plate", { edges: [{ near: [40, 20, 10] }], radius: 6 }),
  ];
  const drilled = built([...step, hole({ origin: [33, 20, 10], size: "M6", style: "counterbore" })]).plate;
  const tools = [cylinder("bore", [33, 20, -1], 3.3, 12), cylinder("recess", [33, 20, 10 - 6.4], 5.5, 30)];
  expect(drilled.volume).toEqual(about(built([...step, ...tools, subtract("plate", "bore", "recess")]).plate.volume));
});

describe("repeating features", () => {
  const drill = hole({ diameter: 4 });
  const row = make("row", "pattern.linear", { target: "plate", features: ["hole"], step: [10, 0, 0], count: 3 });

  test("a pattern of a pattern makes a grid, with a name for each instance", () => {
    const grid = make("grid", "pattern.linear", { target: "plate", features: ["row"], step: [0, 20, 0], count: 2 });
    const { volume, topology } = built([plate, drill, row, grid]).plate;
    expect(volume).toEqual(about(PLATE - 6 * 40 * PI));
    expect(topology.faces.map(({ name }) => name)).toContain("grid/2/row/3/hole/side/bore");
  });

  test.each([
    ["a hole", [hole({ diameter: 4 }, "made")]],
    ["a cut", [sketchAt(10, { c: circle(10, 10, 2) }), extrude({ target: "plate", mode: "cut", through: "backward" })]],
  ])("copies of %s through all go through what was added since", (_, cut) => {
    const post = [box("post", [20, 0, -490], [20, 40, 490]), union("plate", "post")];
    const across = make("across", "pattern.linear", {
      target: "plate",
      features: ["made"],
      step: [0, 20, 0],
      count: 2,
    });
    const along = make("along", "pattern.linear", {
      target: "plate",
      features: ["across"],
      step: [20, 0, 0],
      count: 2,
    });
    const { volume } = built([plate, ...cut, across, ...post, along]).plate;
    expect(volume).toEqual(about(PLATE + 800 * 490 - 2 * 4 * PI * (10 + 500)));
  });

  test("a mirror repeats a boss and the cut in it, in order", () => {
    const boss = [sketchAt(10, { c: circle(10, 10, 5) }), extrude({ distance: 4, target: "plate" })];
    const cut = { ...subtract("plate", "pin"), id: "cut" };
    const mirror = change("transform.mirror", "plate", {
      origin: [30, 0, 0],
      normal: [1, 0, 0],
      features: ["made", "cut"],
    });
    const { volume, centroid } = built([plate, ...boss, cylinder("pin", [10, 10, 0], 1, 20), cut, mirror]).plate;
    expect([volume, centroid[0]]).toEqual([about(PLATE + 2 * PI * (100 - 14)), about(30)]);
  });

  test("a pattern follows its feature through an edit, and is reused otherwise", () => {
    const builder = new Builder(registry);
    const bodyWith = (diameter) => builder.build(partOf([plate, hole({ diameter }), row])).bodies[0].item;
    const [first, again, wider] = [4, 4, 5].map(bodyWith);
    expect(again).toBe(first);
    expect(wider.solids[0].shells[0].faces.flatMap(({ surface }) => surface.radius ?? [])).toEqual([2.5, 2.5, 2.5]);
  });

  test("a feature that is suppressed or applied no tool is named", () => {
    expect(errorsOf(plate, { ...drill, suppressed: true }, row)[0].message).toMatch(/"hole", which is suppressed/);
    expect(errorsOf(plate, { ...row, args: { ...row.args, features: ["plate"] } })[0].message).toMatch(
      /"plate" records no tool/,
    );
  });
});

describe("datums", () => {
  const face = (name) => ({ body: "plate", face: { name } });
  const centreOn = (args, ...before) => {
    const outline = make("outline", "sketch", { plane: { datum: "datum" }, entities: { c: circle(0, 0, 1) } });
    return built([plate, ...before, make("datum", "datum.plane", args), outline, extrude({ distance: 2 })]).made
      .centroid;
  };
  const near = (point) => point.map((value) => expect.closeTo(value, 9));

  test("a plane lies offset, turned or midway", () => {
    expect(centreOn({ from: face("plate/top"), offset: 5 })).toEqual(near([0, 0, 16]));
    expect(centreOn({ from: "XY", angle: 90, offset: 5 })).toEqual(near([0, -6, 0]));
    expect(centreOn({ from: face("plate/right"), midwayTo: face("plate/left") })).toEqual(near([31, 0, 0]));
    const hinge = make("hinge", "datum.axis", { from: { origin: [10, 0, 0], axis: [0, 1, 0] } });
    expect(centreOn({ from: "XY", angle: 90, about: "hinge" }, hinge)).toEqual(near([11, 0, 10]));
  });

  test("a mirror takes a plane, and patterns and revolutions an axis", () => {
    const middle = make("middle", "datum.plane", { from: face("plate/front"), midwayTo: face("plate/back") });
    const bore = hole({ diameter: 6, origin: [30, 20, 10] }, "bore");
    const axis = make("axis", "datum.axis", { from: face("bore/side/bore") });
    const edge = make("edge", "datum.axis", { from: { planes: ["XZ", face("plate/top")] } });
    const { plate: drilled, ring } = built([
      ...[
        plate,
        middle,
        bore,
        axis,
        edge,
        hole({ diameter: 2, origin: [40, 20, 10] }),
        hole({ diameter: 2, origin: [30, 3, 10] }, "far"),
      ],
      change("pattern.circular", "plate", { about: "axis", count: 5, features: ["hole"] }),
      change("pattern.linear", "plate", { along: "edge", spacing: 9, count: 3, features: ["far"] }),
      change("transform.mirror", "plate", { plane: { datum: "middle" }, features: ["far"] }),
      make("section", "sketch", { plane: { datum: "middle" }, entities: { c: circle(38, 0, 1) } }),
      make("ring", "solid.revolve", { sketch: "section", about: "axis" }),
    ]);
    expect([drilled.volume, ring.volume]).toEqual([about(PLATE - 90 * PI - 9 * 10 * PI), about(16 * PI * PI)]);
  });

  test("an axis needs something round, straight or crossing", () => {
    for (const from of [face("plate/top"), { planes: ["XY", face("plate/top")] }])
      expect(codes(plate, make("axis", "datum.axis", { from }))).toEqual(["bad-axis"]);
  });
});
