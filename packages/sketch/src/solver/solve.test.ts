import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { entityPoints, freedomOf, loadSolver, measureConstraint, solveDrawing, startDrag } from "../index.ts";

beforeAll(loadSolver);

const line = (from, to) => ({ type: "line", from, to });
const circle = (center, radius) => ({ type: "circle", center, radius });
const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const near = (point) => point.map((it) => expect.closeTo(it, 8));
/** Each is written "type thing thing = value", which is also its id. */
const rules = (...texts) =>
  Object.fromEntries(
    texts.map((text) => {
      const [words, value] = text.split(" = ");
      const [type, ...of] = words.split(" ");
      return [text, { type, of, ...(value && { value: Number(value) }) }];
    }),
  );
function polygon(corners, ...texts) {
  const next = (index) => (index + 1) % corners.length;
  return {
    entities: Object.fromEntries(corners.map((corner, index) => [`s${index}`, line(corner, corners[next(index)])])),
    constraints: rules(...corners.map((_, index) => `coincident s${index}.to s${next(index)}.from`), ...texts),
  };
}
const SQUARE = ["horizontal s0", "vertical s1", "horizontal s2", "vertical s3"];
const AT_ORIGIN = "coincident s0.from @origin";
// biome-ignore format: a list of points
const [box, triangle] = [[[1, 1], [30, 2], [31, 20], [0, 19]], [[0, 0], [30, 1], [12, 20]]];

test("a dimensioned rectangle gets exact corners, and no freedom is left", () => {
  const drawing = polygon(box, ...SQUARE, AT_ORIGIN, "distance s0 = 80.1", "distance s0 s2 = 0.3");
  const { entities } = solveDrawing(drawing);
  expect(entities.s1).toEqual(line([80.1, 0], [80.1, 0.3]));
  expect(freedomOf({ ...drawing, entities })).toEqual({ degrees: 0, free: new Set() });
});

test("a triangle meets the law of cosines and keeps its side, however far its dimensions go", () => {
  const size = fc.integer({ min: -10, max: 30 }).map((tenths) => 10 ** (tenths / 10));
  fc.assert(
    fc.property(size, size, fc.integer({ min: 5, max: 175 }), fc.constantFrom(1, -1), (a, b, degrees, side) => {
      const angle = (degrees * Math.PI) / 180;
      const corners = triangle.map(([x, y]) => [x, side * y]);
      const sizes = [`distance s0 = ${a}`, `distance s1 = ${b}`, `angle s0 s1 = ${Math.PI - angle}`];
      const { entities } = solveDrawing(polygon(corners, AT_ORIGIN, "horizontal s0", ...sizes));
      expect(gap(entities.s2.from, entities.s2.to)).toBeCloseTo(
        Math.sqrt(a * a + b * b - 2 * a * b * Math.cos(angle)),
        7,
      );
      expect([Math.sign(entities.s0.to[0]), Math.sign(entities.s1.to[1])]).toEqual([1, side]);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("a slanted slot stays tangent, on the same side, as it grows", () => {
  const entities = {
    top: line([-3, 4], [37, 34]),
    bottom: line([3, -4], [43, 26]),
    left: { type: "arc", from: [-3, 4], through: [-4, -3], to: [3, -4] },
    right: { type: "arc", from: [43, 26], through: [44, 33], to: [37, 34] },
  };
  const constraints = rules(
    ...["top.from left.from", "bottom.from left.to", "bottom.to right.from", "top.to right.to"].map(
      (it) => `coincident ${it}`,
    ),
    ...["top left", "top right", "bottom left", "bottom right"].map((it) => `tangent ${it}`),
    ...["equal left right", "coincident left.center @origin", "radius left = 40", "distance left right = 7"],
  );
  const solved = solveDrawing({ entities, constraints }).entities;
  const center = entityPoints(solved.right).center;
  expect(gap(center, [0, 0])).toBeCloseTo(7, 8);
  expect(gap(solved.top.from, solved.top.to)).toBeCloseTo(7, 8);
  expect(gap(solved.left.through, solved.right.through)).toBeCloseTo(87, 7);
  const { degrees, free } = freedomOf({ entities: solved, constraints });
  expect([degrees, free.has("top"), free.has("left.center")]).toEqual([1, true, false]);
});

test.each([
  ["tangent a b", ({ a, b }) => gap(a.center, b.center) - a.radius - b.radius],
  ["tangent a inner", ({ a, inner }) => gap(a.center, inner.center) - a.radius + inner.radius],
  ["tangent a @x", ({ a }) => a.center[1] - a.radius],
  ["concentric a e", ({ a, e }) => gap(a.center, e.center)],
  ["coincident p.to a", ({ a, p }) => gap(a.center, p.to) - a.radius],
  ["equal p q", ({ p, q }) => gap(p.from, p.to) - gap(q.from, q.to)],
  ["midpoint b.center p", ({ b, p }) => gap(p.from, b.center) + gap(p.to, b.center) * 3 - 2 * gap(p.from, p.to)],
  ["symmetric p.to q.to @y", ({ p, q }) => gap(p.to, [-q.to[0], q.to[1]])],
  ["parallel p q", ({ p, q }) => slope(p) - slope(q)],
  ["perpendicular p q", ({ p, q }) => slope(p) * slope(q) + 1],
  ["coincident p q", ({ p, q }) => slope(line(p.from, q.to)) - slope(q)],
  ["diameter a = 3", ({ a }) => a.radius - 1.5],
  ["verticalDistance a b = 9", ({ a, b }) => b.center[1] - a.center[1] - 9],
  ["distance e.center e.x = 9", ({ e }) => e.radii[0] - 9],
  ["distance s.1 @x = 2", ({ s }) => s.through[1][1] - 2],
])("%s holds, and takes freedom away", (text, miss) => {
  const entities = {
    ...{ a: circle([3, 12], 10), b: circle([30, 15], 5), inner: circle([5, 13], 4) },
    ...{ p: line([-20, 1], [-9, 7]), q: line([4, 3], [9, 14]) },
    e: { type: "ellipse", center: [4, 4], radii: [6, 2], angle: 0.4 },
    s: { type: "spline", through: triangle },
  };
  const drawing = { entities, constraints: rules(text) };
  const solved = solveDrawing(drawing).entities;
  expect(miss(solved)).toBeCloseTo(0, 8);
  expect(freedomOf({ entities, constraints: {} }).degrees).toBe(28);
  expect(freedomOf({ ...drawing, entities: solved }).degrees).toBeLessThan(28);
});
const slope = ({ from, to }) => (to[1] - from[1]) / (to[0] - from[0]);

test("a conflict names just the constraints at fault, and saying one thing twice is none", () => {
  const sides = ["distance s0 = 30", "distance s1 = 10"];
  expect(solveDrawing(polygon(box, ...SQUARE, ...sides, "distance s2 = 30", "parallel s0 s2"))).toHaveProperty(
    "entities",
  );
  const named = (drawing) => solveDrawing(drawing).conflict.filter((id) => !id.startsWith("coincident"));
  expect(named(polygon(box, "horizontal s0", "vertical s0", "distance s2 = 4"))).toEqual([
    "horizontal s0",
    "vertical s0",
  ]);
  expect(named(polygon(triangle, ...sides, "distance s2 = 50", "horizontal s0"))).toEqual([
    ...sides,
    "distance s2 = 50",
  ]);
});

test("a drag goes as far as the constraints let it", () => {
  const drawing = polygon(box, ...SQUARE, AT_ORIGIN, "distance s1 = 20");
  const { entities } = solveDrawing(drawing);
  expect(startDrag({ ...drawing, entities })({ "s1.to": [55, -90] }).s2).toEqual(line([55, 20], [0, 20]));
  const arm = startDrag({ entities: { s0: line([0, 0], [6, 8]) }, constraints: rules(AT_ORIGIN, "distance s0 = 10") });
  const frames = Array.from({ length: 30 }, () => arm({ "s0.to": [-12, 5] }));
  expect(gap(frames[29].s0.to, [-120 / 13, 50 / 13])).toBeLessThan(1e-3);
  expect(startDrag({ entities: { a: circle([1, 1], 2) }, constraints: {} })({ a: [4, 5] }).a).toEqual(
    circle([1, 1], 5),
  );
});

test("a hole keeps its side of a projected edge that has passed over it", () => {
  const entities = { edge: line([20, 0], [23, 40]), hole: circle([70, 20], 3) };
  const locked = { edge: Object.values(entityPoints(line([80, 0], [83, 40]))) };
  const solved = solveDrawing({ entities, locked, constraints: rules("distance hole edge = 10") }).entities;
  expect(solved.edge).toEqual(entities.edge);
  expect(solved.hole.center[0]).toBeLessThan(20);
});

test("a solution is the same to the last bit, whatever was solved before and however the keys are ordered", () => {
  const drawing = polygon(box, "distance s0 = 41", "equal s1 s3", "angle s1 s2 = 1", "parallel s0 s2");
  const first = solveDrawing(drawing);
  solveDrawing(polygon(triangle, "distance s0 = 1", "distance s1 = 1", "distance s2 = 9"));
  const reversed = (record) => Object.fromEntries(Object.entries(record).reverse());
  expect(solveDrawing({ entities: reversed(drawing.entities), constraints: reversed(drawing.constraints) })).toEqual(
    first,
  );
  expect(first.entities.s0.to).toEqual(near(first.entities.s1.from));
});

test("a constraint on something missing or unsuitable is refused by name", () => {
  expect(() => solveDrawing(polygon(box, "horizontal gone"))).toThrow('"gone"');
  expect(() => solveDrawing(polygon(box, "radius s0 = 1"))).toThrow("circle or arc");
  expect(measureConstraint({ a: circle([0, 0], 2) }, { type: "diameter", of: ["a"] })).toBe(4);
  expect(measureConstraint({ a: circle([0, 0], 2) }, { type: "parallel", of: ["a", "@x"] })).toBeUndefined();
});

test("a notch goes along with the rim that it is cut in, however far that moves", () => {
  const notched = fc.record({ depth: fc.integer({ min: 1, max: 30 }), rim: fc.integer({ min: 35, max: 5000 }) });
  const shapes = [
    ["equal s2 s3", "distance s2 = SLANT"],
    ["equal s2 s3", "angle s2 s3 = TURN"],
  ];
  const law = fc.property(notched, fc.constantFrom(...shapes), ({ depth, rim }, shape) => {
    const corners = [
      [0, 0],
      [60, 0],
      [60, 5],
      [60 - depth, 10],
      [60, 15],
      [60, 20],
      [0, 20],
    ];
    const [slant, turn] = [Math.hypot(depth, 5), 2 * Math.atan2(depth, 5)];
    const { entities } = solveDrawing(
      polygon(
        corners,
        ...[AT_ORIGIN, "horizontal s0", "vertical s1", "coincident s1 s4", "horizontal s5", "vertical s6"],
        ...["distance s1 = 5", "distance s4 = 5", "distance s6 = 20", `distance s0 = ${rim}`],
        ...shape.map((text) => text.replace("SLANT", String(slant)).replace("TURN", String(turn))),
      ),
    );
    expect(entities.s2.to).toEqual([rim - depth, 10].map((it) => expect.closeTo(it, 6)));
  });
  fc.assert(law, { seed: 4, numRuns: 60 });
});
