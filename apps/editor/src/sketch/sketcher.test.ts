import { curvePoint } from "@knotwork/curves";
import { expect, test } from "vitest";
import { remediesFor } from "../forms/repair.ts";
import { openSketch } from "../testing/sketching.ts";

// biome-ignore format: a list of points
const L = [[0, 0], [60, 0], [60, 10], [10, 10], [10, 40], [0, 40], [0, 0]];
const close = (value) => expect.closeTo(value, 7);

test("snapping infers an outline's constraints, and dimensions fix the rest", async () => {
  const it = await openSketch({ width: 80 });
  it.use("line", ...L);
  expect(it.sketch().freedom.degrees).toBe(4);
  it.dimension("width", [20, 0], [20, -9]);
  it.dimension(50, [0, 30], [-9, 30]);
  it.dimension(8, [80, 3], [90, 3]);
  it.dimension(6, [3, 50], [3, 60]);
  expect(it.sketch().freedom).toEqual({ degrees: 0, free: new Set() });
  expect(await it.area()).toEqual(close(80 * 8 + 42 * 6));
  expect(await it.area({ width: 7 })).toEqual(close(7 * 8 + 42 * 6));
});

// biome-ignore format: a table
test.each([
  ["rectangle", [[5, 5], [25, 15]], [30, 7], 210, 2],
  ["circle", [[5, 5], [15, 5]], [8], 16 * Math.PI, 2],
  ["slot", [[5, 5], [35, 45], [5, 15]], [20, 4], 80 + 4 * Math.PI, 3],
  ["polygon", [[5, 5], [25, 10]], [10], 37.5 * Math.sqrt(3), 3],
  ["ellipse", [[5, 5], [25, 5], [5, 10]], [9, 2], 18 * Math.PI, 2],
])("the %s takes typed sizes", async (tool, clicks, sizes, area, degrees) => {
  const it = await openSketch();
  it.use(tool, ...clicks);
  it.type(...sizes);
  expect([await it.area(), it.sketch().freedom.degrees]).toEqual([close(area), degrees]);
});

test("an arc that leaves a line smoothly is held tangent, and a spline closes on its start", async () => {
  const it = await openSketch();
  it.use("line", [10, 10], [40, 10]);
  it.use("arc", [40, 10], [40, 30], [50, 20]);
  expect(it.types()).toContain("tangent");
  it.use("spline", [70, 10], [90, 10], [80, 30], [70, 10]);
  expect(Object.values(it.written().entities).at(-1)).toMatchObject({ type: "spline", closed: true });
});

test("a conflict is kept and named, and removing one of its constraints ends it", async () => {
  const it = await openSketch();
  it.use("rectangle", [0, 0], [40, 20]);
  it.type(40);
  it.dimension(55, [10, 20], [10, 30]);
  const { conflict, sheet } = it.sketch();
  expect(
    conflict
      .map((id) => sheet.rules[id].value)
      .filter(Boolean)
      .sort(),
  ).toEqual([40, 55]);
  expect((await it.build()).errors[0].code).toBe("sketch-conflict");
  it.sketcher.toggle(conflict.find((id) => sheet.rules[id].value === 40));
  it.sketcher.removeSelected();
  expect(await it.area()).toEqual(close(55 * 20));
});

test("a drag solves as it goes, and writes once", async () => {
  const it = await openSketch();
  it.use("rectangle", [0, 0], [40, 20]);
  it.type(40);
  it.sketcher.choose(undefined);
  const { steps } = it.workspace.editor;
  const drag = it.sketcher.grab([40, 20], it.snapping);
  drag.move([70, 33]);
  expect(
    it.sketcher.store
      .getState()
      .preview.sheet.points()
      .map(([, point]) => point),
  ).toContainEqual([0, 33]);
  drag.end([70, 35]);
  expect([await it.area(), it.workspace.editor.steps]).toEqual([close(40 * 35), steps + 1]);
});

test("trimming two shapes that cross leaves one outline, which stays closed as it is resized", async () => {
  const it = await openSketch();
  it.use("rectangle", [0, 0], [60, 30]);
  it.type(60, 30);
  it.use("circle", [20, 30], [30, 30]);
  it.use("trim", [15, 30], [20, 40]);
  expect(await it.area()).toEqual(close(1800 - 50 * Math.PI));
  it.dimension(7, [20, 20], [20, 10]);
  expect(await it.area()).toEqual(close(1800 - 24.5 * Math.PI));
});

test("a corner fillet keeps the outline's dimensions, and an offset follows round it", async () => {
  const it = await openSketch({ width: 60 });
  it.use("rectangle", [0, 0], [60, 30]);
  it.type("width", 30);
  it.use("corner", [60, 30]);
  it.type(10);
  const corner = (radius) => radius ** 2 * (1 - Math.PI / 4);
  expect([await it.area({ width: 90 }), it.sketch().freedom.degrees]).toEqual([close(2700 - corner(10)), 0]);
  it.use("offset", [20, 0], [20, 4]);
  it.type(2);
  const wall = 90 * 30 - corner(10) - (86 * 26 - corner(8));
  expect([await it.area({ width: 90 }), it.sketch().freedom.degrees]).toEqual([close(wall), 0]);
  it.use("offset", [20, 30], [20, 14]);
  expect(it.workspace.store.getState().notice).toContain("would vanish");
});

test("a mirrored copy follows its original", async () => {
  const it = await openSketch();
  it.use("circle", [20, 10], [25, 10]);
  it.use(undefined, [20, 15]);
  it.use("mirror", [0, 50]);
  it.dimension(4, [20, 15], [30, 30]);
  expect(Object.values(it.written().entities)[1]).toMatchObject({ center: [close(-20), close(10)], radius: 2 });
});

test("a relation applies to the selection, and an angle is the one that its label lies in", async () => {
  const it = await openSketch();
  it.use("line", [0, 0], [40, 0], [10, 30], [0, 0]);
  it.dimension(60, [25, 0], [32, 8], [25, 5]);
  it.use(undefined, [10, 0]);
  it.sketcher.toggle(Object.keys(it.sketch().sheet.entities)[1]);
  it.sketcher.relate("equal");
  it.dimension(40, [10, 0], [10, -9]);
  expect(await it.area()).toEqual(close(400 * Math.sqrt(3)));
});

test("a hole that is dimensioned to a body's edge follows that edge, even past where the hole was", async () => {
  const it = await openSketch({ width: 80 }, { id: "plate", op: "solid.box", args: { size: ["width", 50, 8] } });
  it.use("circle", [70, 20], [73, 20]);
  it.dimension(12, [70, 20], [80, 35], [75, 60]);
  const { datums } = await it.build({ width: 30 });
  expect(datums[0].item.curves[0].segment.curve.frame.origin).toEqual([18, 20, 0]);
});

test("a line that lies on a body's edge is picked before that edge", async () => {
  const it = await openSketch({}, { id: "plate", op: "solid.box", args: { size: [80, 50, 8] } });
  it.use("line", [0, 0], [20, 0], [0, 10], [0, 0]);
  it.dimension(15, [0, 3], [-9, 3]);
  expect(await it.area()).toEqual(close(150));
});

test("a first dimension far from the drawing scales all of it", async () => {
  const it = await openSketch();
  it.use("line", ...L);
  it.dimension(6, [20, 0], [20, -9]);
  expect(await it.area()).toEqual(close(9));
});

test("strokes reach a colleague at once, Cancel takes back only one's own, and OK makes them one step", async () => {
  const it = await openSketch();
  const { workspace, colleague } = it;
  it.use("circle", [20, 20], [25, 20]);
  workspace.commitDraft();
  const [{ id, args }] = colleague.part().features;
  workspace.editFeature(id);
  await it.ready();
  it.use("line", [50, 50], [70, 50]);
  const theirs = { type: "circle", center: [90, 9], radius: 1 };
  colleague.setArguments(id, { ...args, entities: { ...args.entities, theirs, junk: { type: "line" } } }, args);
  expect(Object.keys(it.sketch().sheet.entities)).toHaveLength(3);
  workspace.cancelDraft();
  expect(it.written().entities).toEqual({ ...args.entities, theirs, junk: { type: "line" } });
  workspace.editor.undo();
  expect(colleague.part().features).toEqual([]);
});

test("Cancel spares one's edits elsewhere, and a new sketch that a colleague has drawn in", async () => {
  const it = await openSketch();
  const { workspace, colleague } = it;
  it.use("circle", [20, 20], [25, 20]);
  workspace.editor.setParameter("width", 7);
  const [{ id, args }] = colleague.part().features;
  const theirs = { type: "circle", center: [90, 9], radius: 1 };
  colleague.setArguments(id, { ...args, entities: { ...args.entities, theirs } }, args);
  workspace.cancelDraft();
  expect([it.written().entities, colleague.part().parameters]).toEqual([{ theirs }, { width: 7 }]);
});

test("Cancel takes a new sketch away as one step, which redo brings back", async () => {
  const it = await openSketch();
  it.use("circle", [20, 20], [25, 20]);
  const drawn = it.written();
  it.workspace.cancelDraft();
  expect(it.written()).toBeUndefined();
  it.workspace.editor.redo();
  expect(it.written()).toEqual(drawn);
});

test("a drag keeps what a colleague changed while it lasted", async () => {
  const it = await openSketch();
  it.use("circle", [20, 20], [25, 20]);
  it.use("circle", [60, 20], [65, 20]);
  it.use(undefined);
  const grab = it.sketcher.grab([20, 20], it.snapping);
  const [{ id, args }] = it.colleague.part().features;
  const [key, other] = Object.entries(args.entities).find(([, { center }]) => center[0] === 60);
  it.colleague.setArguments(id, { ...args, entities: { ...args.entities, [key]: { ...other, radius: 9 } } }, args);
  grab.end([30, 40]);
  expect(await it.area()).toEqual(close(Math.PI * (25 + 81)));
  expect(Object.values(it.written().entities).map(({ center }) => center)).toContainEqual([30, 40]);
});

test("trimming a spline keeps its shape: the pieces on either side of a line make up the whole", async () => {
  const areaAfter = async (...trims) => {
    const it = await openSketch();
    it.use("spline", [10, 10], [40, 6], [50, 34], [14, 40], [10, 10]);
    if (trims.length > 0) it.use("line", [-10, 22], [70, 22]);
    it.use("trim", ...trims);
    return it.area();
  };
  const overhangs = [
    [-5, 22],
    [65, 22],
  ];
  const [lower, upper] = [await areaAfter(...overhangs, [14, 40]), await areaAfter(...overhangs, [40, 6])];
  expect(Math.min(lower, upper)).toBeGreaterThan(300);
  expect(lower + upper).toEqual(close(await areaAfter()));
});

test("a trimmed ellipse stays exact, and can be trimmed again", async () => {
  const it = await openSketch();
  it.use("ellipse", [30, 20], [50, 20], [30, 30]);
  it.use("line", [40, -10], [40, 50]);
  it.use("trim", [47, 25]);
  // The circle's segment beyond half its radius, stretched.
  const cap = 200 * (Math.PI / 3 - Math.sqrt(3) / 4);
  expect(await it.area()).toEqual(close(200 * Math.PI - cap));
  it.use("line", [20, -10], [20, 50]);
  for (let pass = 0; pass < 2; pass++) it.use("trim", [12, 24.4], [12, 15.6]);
  expect(await it.area()).toEqual(close(200 * Math.PI - 2 * cap));
});

/** By the arithmetic-geometric mean. */
function perimeterOf(major, minor) {
  let [a, b, sum] = [major, minor, (major ** 2 + minor ** 2) / 2];
  for (let weight = 1; weight < 100; weight *= 2) {
    sum -= (weight * (a - b) ** 2) / 4;
    [a, b] = [(a + b) / 2, Math.sqrt(a * b)];
  }
  return (2 * Math.PI * sum) / a;
}

test.each([
  ["outwards", [30, 33], 1],
  ["inwards", [30, 27], -1],
])("an ellipse's offset %s follows a parameter and the ellipse, by Steiner's formula", async (_name, side, sign) => {
  const band = (major, wall) => expect.closeTo(perimeterOf(major, 10) * wall + sign * Math.PI * wall ** 2, 4);
  const it = await openSketch({ wall: 2 });
  it.use("ellipse", [30, 20], [50, 20], [30, 30]);
  it.use("offset", [44, 27.1], side);
  it.type("wall");
  expect(await it.area()).toEqual(band(20, 2));
  expect(await it.area({ wall: 1 })).toEqual(band(20, 1));
  it.use(undefined);
  it.sketcher.grab([50, 20], it.snapping).end([55, 20]);
  const [{ radii }, ...others] = Object.values(it.written().entities);
  expect([radii[0] > 20, others]).toEqual([true, []]);
  expect(await it.area()).toEqual(expect.closeTo(perimeterOf(...radii) * 2 + sign * Math.PI * 4, 4));
});

test("lines that close a spline and its offset stay on the offset's ends, and deleting it leaves no stray rule", async () => {
  const it = await openSketch({ wall: 3 });
  it.use("spline", [10, 10], [30, 20], [50, 10], [50, 10]);
  it.use("offset", [20, 17.5], [30, 23]);
  it.type("wall");
  const [copy] = Object.keys(it.sketch().sheet.entities).filter((id) => id.includes("/"));
  const [start, end] = ["from", "to"].map((key) => it.sketch().sheet.point(`${copy}.${key}`));
  it.use("line", [10, 10], start);
  it.use("line", [50, 10], end);
  // A band's area is length × width + turn × width² / 2, so three widths must agree on the two unknowns.
  const [one, two, four] = [await it.area({ wall: 1 }), await it.area({ wall: 2 }), await it.area({ wall: 4 })];
  expect(one).toBeGreaterThan(Math.hypot(40, 20));
  expect(four).toBeCloseTo(6 * two - 8 * one, 4);
  it.use(undefined, [30, 23]);
  it.sketcher.removeSelected();
  expect([it.types().includes("offset"), it.sketch().faults.size]).toEqual([false, 0]);
  expect((await it.build()).errors).toEqual([]);
});

test("an outline of a spline and a line is offset as one, and too far an offset is shown and loses nothing", async () => {
  const it = await openSketch({ wall: 2 });
  it.use("line", [10, 10], [50, 10]);
  it.use("spline", [10, 10], [30, 30], [50, 10]);
  it.sketcher.escape();
  const whole = await it.area();
  it.use("offset", [22, 10], [30, 12]);
  it.type("wall");
  expect(await it.area()).toBeGreaterThan(0.25 * whole);
  expect(await it.area()).toBeLessThan(0.4 * whole);
  it.type(30);
  expect([...it.sketch().faults.values()]).toEqual([expect.stringMatching(/smaller/)]);
  expect((await it.build()).errors).toMatchObject([
    { code: "bad-constraint", message: expect.stringMatching(/smaller/) },
  ]);
});

test("a hole is dimensioned to the side of a body whose rim is rounded", async () => {
  const it = await openSketch(
    { round: 4 },
    { id: "block", op: "solid.box", args: { origin: [10, 10, -10], size: [60, 40, 10] } },
    { id: "rim", op: "blend.fillet", args: { target: "block", edges: [{ near: [70, 30, 0] }], radius: "round" } },
  );
  it.use("circle", [40, 30], [43, 30]);
  it.dimension(20, [40, 30], [70, 22], [55, 60]);
  for (const round of [4, 6]) {
    const [{ item }] = (await it.build({ round })).datums;
    expect(item.curves[0].segment.curve.frame.origin[0]).toEqual(close(50));
  }
});

test("a needless dimension only shows its size, until it is given another", async () => {
  const it = await openSketch({ width: 30 });
  it.use("rectangle", [10, 10], [40, 30]);
  it.type("width", 20);
  it.dimension(36.0555, [10, 10], [40, 30], [18, 27]);
  expect(Object.values(it.written().constraints).at(-1)).toMatchObject({ type: "distance", reference: true });
  expect(await it.area({ width: 50 })).toEqual(close(1000));
  it.sketcher.open.setValue(it.sketcher.store.getState().asking, 40);
  expect(it.sketch().conflict).not.toEqual([]);
});

test("a second corner fillet takes the radius of the first", async () => {
  const it = await openSketch({ round: 6 });
  it.use("rectangle", [10, 10], [50, 40]);
  it.type(40, 30);
  it.use("corner", [10, 10]);
  it.type("round");
  it.use(
    "corner",
    it
      .sketch()
      .sheet.points()
      .map(([, point]) => point)
      .reduce((a, b) => (b[0] + b[1] > a[0] + a[1] ? b : a)),
  );
  expect(await it.area({ round: 4 })).toEqual(close(1200 - 2 * (1 - Math.PI / 4) * 16));
});

test.each(["by hand", "Use the nearest edge instead", "Remove the edge and what refers to it"])(
  "a dimension to an edge that is gone is mended: %s",
  async (remedy) => {
    const it = await openSketch(
      {},
      { id: "block", op: "solid.box", args: { origin: [10, 10, -10], size: [60, 40, 10] } },
      { id: "rim", op: "blend.fillet", args: { target: "block", edges: [{ near: [70, 30, 0] }], radius: 4 } },
    );
    it.use("circle", [40, 30], [43, 30]);
    it.dimension(20, [40, 30], [66, 22], [55, 60]);
    it.colleague.removeFeature("rim");
    await it.workspace.kernel.settled();
    const { errors, inputs } = it.workspace.kernel.store.getState();
    expect(errors).toMatchObject([{ code: "lost-pick" }]);
    const { fields, feature } = it.workspace.store.getState().draft;
    const offer = remediesFor(errors[0], fields, feature.args, inputs).find(({ label }) => label === remedy);
    if (remedy === "by hand")
      it.sketcher.open.change((sheet) => sheet.remove([...it.sketch().faults.keys()][0]) ?? true);
    else it.workspace.setArgs(offer.args);
    const built = await it.build();
    expect(built.errors).toEqual([]);
    expect(built.datums[0].item.curves[0].segment.curve.frame.origin[0]).toEqual(
      close(/nearest/.test(remedy) ? 50 : 46),
    );
  },
);

/** Two lines and a spline, anticlockwise or not, offset by 2 towards a click. */
async function offsetOutline(clockwise, side) {
  const it = await openSketch();
  const corners = [
    [10, 10],
    [50, 10],
    [50, 40],
  ];
  it.use("line", ...(clockwise ? corners.reverse() : corners));
  it.use("spline", [10, 10], [22, 34], [50, 40]);
  it.sketcher.escape();
  it.use("offset", [22, 10], side);
  it.type(2);
  const lowest = (isCopy) =>
    Math.min(
      ...Object.values(it.sketch().sheet.entities)
        .filter(({ follows, type }) => type === "line" && Boolean(follows) === isCopy)
        .map(({ from, to }) => Math.max(from[1], to[1])),
    );
  return { it, base: () => lowest(false), above: () => lowest(true) - lowest(false) };
}

test.each([
  [false, -2],
  [true, -2],
  [false, 2],
  [true, 2],
])("an offset keeps its side when a corner is rounded and its outline is opened: %s, %d", async (clockwise, level) => {
  const { it, base, above } = await offsetOutline(clockwise, [35, 10 + level]);
  expect(above()).toEqual(close(level));
  it.use("corner", [50, 10]);
  it.type(5);
  expect([above(), it.sketch().faults.size]).toEqual([close(level), 0]);
  it.sketcher.open.change(({ entities }) =>
    Object.assign(entities, { gap: { type: "circle", center: [36, base()], radius: 5 } }),
  );
  it.use("trim", [38.5, base()]);
  expect(Object.values(it.sketch().sheet.rules).find(({ type }) => type === "offset").of).toHaveLength(5);
  expect([above(), it.sketch().faults.size]).toEqual([close(level), 0]);
});

test("what is dimensioned to an offset stays on its side of it", async () => {
  const it = await openSketch({ wall: 3 });
  it.use("spline", [10, 10], [30, 12], [50, 10], [50, 10]);
  it.use("offset", [20, 11.5], [30, 15]);
  it.type("wall");
  const [copy] = it.sketch().sheet.followersOf(Object.keys(it.sketch().sheet.rules).at(-1));
  it.sketcher.open.change((sheet) => {
    sheet.entities.hole = { type: "circle", center: [5, 15], radius: 1 };
    return sheet.impose({ type: "verticalDistance", of: ["hole.center", `${copy}.from`], value: 2 });
  });
  const { curves } = (await it.build({ wall: 9 })).datums[0].item;
  const [hole, offset] = ["hole", copy].map((id) => curves.find((curve) => curve.id === id).segment);
  expect(hole.curve.frame.origin[1] - curvePoint(offset.curve, offset.from)[1]).toEqual(close(2));
});

test("a sketch stays open when a parameter leaves nothing of its offset", async () => {
  const it = await openSketch({ major: 20 });
  it.use("ellipse", [30, 20], [50, 20], [30, 30]);
  it.dimension("major", [44, 27.1], [30, 50]);
  it.use("offset", [44, 27.1], [30, 26]);
  it.colleague.setParameter("major", 3);
  expect([...it.sketch().faults.values()]).toEqual([
    "The offset leaves nothing of the outline. Try a smaller distance.",
  ]);
});
