import { curvePoint } from "@knotwork/curves";
import { faceProperties, facesOf, namesOf } from "@knotwork/topology";
import fc from "fast-check";
import { expect, test } from "vitest";
import { makeSketch, regionSheet, regionsOf, WORLD_PLANES } from "./index.ts";

const { PI } = Math;
const line = (from, to) => ({ type: "line", from, to });
const circle = (x, y, radius) => ({ type: "circle", center: [x, y], radius });
const frame = (width = 10, height = 6) => ({
  low: line([0, 0], [width, 0]),
  right: line([width, 0], [width, height]),
  high: line([width, height], [0, height]),
  left: line([0, height], [0, 0]),
});
const upright = (x) => line([x, 0], [x, 6]);
const sketchOf = (entities, picks) => ({ ...makeSketch(WORLD_PLANES.XY, entities), picks });
const near = (x, y) => ({ near: [x, y, 0] });
const lost = expect.objectContaining({ code: "lost-pick", place: expect.objectContaining({ argument: "regions" }) });

/** By the shoelace formula on a fine polygon. */
function areaOf(sketch) {
  let area = 0;
  for (const { edge, forward } of regionsOf(sketch).flat(2)) {
    const at = (step) => curvePoint(edge.curve, edge.from + ((edge.to - edge.from) * step) / 1000);
    for (let step = 0; step < 1000; step++) {
      const [a, b] = [at(step), at(step + 1)];
      area += ((forward ? 1 : -1) * (a[0] * b[1] - a[1] * b[0])) / 2;
    }
  }
  return area;
}

/** What a click gives: the name of the face of that area, nearest to the point. */
function click(entities, x, y) {
  const area = areaOf(sketchOf(entities, [near(x, y)]));
  const away = (face) => Math.hypot(faceProperties(face).centroid[0] - x, faceProperties(face).centroid[1] - y);
  const sheet = regionSheet(sketchOf(entities));
  const [face] = facesOf(sheet)
    .filter((it) => Math.abs(faceProperties(it).area - area) < 1e-3)
    .sort((a, b) => away(a) - away(b));
  return { name: namesOf(sheet).faces.get(face), hint: [x, y, 0] };
}

test.each([
  ["a hole", { ...frame(), hole: circle(5, 3, 1) }, [near(5, 3)], PI, [1]],
  ["what lies round a hole", { ...frame(), hole: circle(5, 3, 1) }, [near(1, 1)], 60 - PI, [2]],
  ["both, which merge", { ...frame(), hole: circle(5, 3, 1) }, [near(1, 1), near(5, 3)], 60, [1]],
  ["one of them twice", { ...frame(), hole: circle(5, 3, 1) }, [near(1, 1), near(9, 1)], 60 - PI, [2]],
  ["a lens", { a: circle(0, 0, 1), b: circle(1, 0, 1) }, [near(0.5, 0)], (2 * PI) / 3 - Math.sqrt(3) / 2, [1]],
  ["two strips apart", { ...frame(), a: upright(2), b: upright(7) }, [near(1, 1), near(8, 1)], 30, [1, 1]],
  [
    "a loop beside an outline with a gap",
    { ...frame(), left: line([0, 6], [0, 0.1]), a: circle(20, 0, 2) },
    [near(20, 0)],
    4 * PI,
    [1],
  ],
])("picking %s", (_name, entities, picks, area, loops) => {
  const sketch = sketchOf(entities, picks);
  expect(areaOf(sketch)).toBeCloseTo(area, 3);
  expect(regionsOf(sketch).map((region) => region.length)).toEqual(loops);
});

const strips = { ...frame(), a: upright(2), b: upright(7) };
const holed = { ...frame(), hole: circle(5, 3, 1) };
const crossed = { ring: circle(0, 0, 3), oval: { type: "ellipse", center: [0, 0], radii: [5, 1] } };
const halves = { ring: circle(0, 0, 2), cut: line([-9, 0], [9, 0]) };
const annex = (id) => ({
  [`${id}1`]: line([10, 0], [14, 0]),
  [`${id}2`]: line([14, 0], [10, 6]),
  [`${id}3`]: line([10, 6], [10, 0]),
});
const { b: _b, ...withoutB } = strips;

test.each([
  ["it moves away from the click", strips, [3, 3], { ...strips, a: upright(8), b: upright(9) }, 6],
  ["a hole is drawn in it", frame(), [5, 3], holed, 60 - PI],
  ["its hole is deleted", holed, [1, 1], frame(), 60],
  ["its hole moves onto its edge", holed, [1, 1], { ...holed, hole: circle(5, 0, 1) }, 60 - PI / 2],
  ["its hole moves out of it", holed, [1, 1], { ...holed, hole: circle(50, 0, 1) }, 60],
  ["lines cut it in nine", frame(), [1, 1], { ...strips, c: line([0, 2], [10, 2]), d: line([0, 4], [10, 4]) }, 60],
  ["it alone of three is split", strips, [3, 3], { ...strips, c: upright(5) }, 30],
  ["a notch moves off it", { ...frame(), notch: circle(5, 0, 1) }, [1, 1], { ...frame(), notch: circle(5, -9, 1) }, 60],
  [
    "a corner is cut off",
    frame(),
    [9.9, 0.1],
    { ...frame(), low: line([0, 0], [8, 0]), right: line([10, 2], [10, 6]), bevel: line([8, 0], [10, 2]) },
    58,
  ],
  ["a neighbour is drawn along it, under an earlier id", frame(), [1, 1], { ...frame(), ...annex("a") }, 60],
  ["a neighbour is drawn along it, under a later id", frame(), [1, 1], { ...frame(), ...annex("z") }, 60],
  ["it is split, and its hole is deleted", holed, [1, 1], { ...frame(), cut: upright(3) }, 60],
  ["a wider circle round its hole covers the click", holed, [6.5, 3], { ...holed, wide: circle(5, 3, 2) }, 60 - 4 * PI],
  [
    "a piece of an offset becomes two",
    { "o/a": circle(0, 0, 2) },
    [0, 0],
    { "o/a/1of2": { type: "arc", from: [11, 0], through: [10, 1], to: [9, 0] }, "o/a/2of2": line([9, 0], [11, 0]) },
    PI / 2,
  ],
  ["its neighbour is split", halves, [0, 1], { ...halves, spoke: line([0, 0], [0, -2]) }, 2 * PI],
  [
    "an id holds the separator",
    { "a,+b|": circle(0, 0, 1) },
    [0, 0],
    { "a,+b|": circle(9, 0, 2), c: circle(9, 0, 1) },
    3 * PI,
  ],
])("a pick holds when %s", (_name, before, [x, y], after, area) => {
  expect(areaOf(sketchOf(after, [click(before, x, y)]))).toBeCloseTo(area, 3);
});

test("regions with the same borders are told apart", () => {
  const grown = { ...crossed, ring: circle(0, 0, 4.5) };
  for (const side of [-1, 1]) {
    const [[border]] = regionsOf(sketchOf(grown, [click(crossed, 4 * side, 0)]))[0];
    expect(Math.sign(border.edge.start.point[0])).toBe(side);
  }
});

test("regions with the same borders keep their picks as a crossing passes the start of a circle", () => {
  const raised = { ...crossed, oval: { ...crossed.oval, center: [0, 1.3] } };
  const { name } = click(crossed, 0, 2.8);
  for (const pick of [{ name }, { name, hint: [0, 2.8, 0] }]) expect(areaOf(sketchOf(raised, [pick]))).toBeLessThan(3);
});

test.each([
  ["deleted", withoutB],
  ["shortened", { ...strips, b: line([7, 0], [7, 4]) }],
  ["drawn anew", { ...withoutB, c: upright(6) }],
])("a region whose border is %s doesn't run into its neighbour, unless that was picked too", (name, after) => {
  expect(() => regionsOf(sketchOf(after, [click(strips, 3, 3)]))).toThrow(lost);
  if (name === "drawn anew") return;
  expect(areaOf(sketchOf(after, [click(strips, 3, 3), click(strips, 9, 3)]))).toBeCloseTo(48, 9);
});

test("a rib across a disc doesn't become the disc when its lines are deleted or cut short", () => {
  const disc = { rim: circle(4, 3, 2.9) };
  const rib = click({ ...disc, a: upright(3), b: upright(5) }, 4, 3);
  for (const after of [disc, { ...disc, a: upright(3) }, { ...disc, a: upright(3), b: line([5, 2], [5, 4]) }])
    expect(() => regionsOf(sketchOf(after, [rib]))).toThrow(lost);
});

test("a region that was split and has lost a border is refused, rather than taken in part", () => {
  const { left, ...rest } = frame();
  const redrawn = { ...rest, side: left, cut: line([0, 3], [10, 3]) };
  expect(() => regionsOf(sketchOf(redrawn, [click(frame(), 1, 1)]))).toThrow(lost);
});

test("a region that is gone is refused, and its neighbour is not taken instead", () => {
  const opened = { ...strips, left: line([0, 6], [0, 3]) };
  expect(() => regionsOf(sketchOf(opened, [click(strips, 1, 1)]))).toThrow(lost);
  expect(() => regionsOf(sketchOf(frame(), [click(holed, 5, 3)]))).toThrow(lost);
  expect(() => regionsOf(sketchOf(frame(), [near(20, 20)]))).toThrow(lost);
  expect(() => regionsOf(sketchOf({}, [{ name: "nonsense" }]))).toThrow(lost);
});

test("the regions tile the outline, and each is found by its name", () => {
  const inside = fc.tuple(
    fc.integer({ min: 3, max: 7 }),
    fc.integer({ min: 3, max: 7 }),
    fc.integer({ min: 1, max: 3 }),
  );
  const law = fc.property(fc.array(inside, { maxLength: 5 }), (discs) => {
    const entities = { ...frame(10, 10), ...discs.map((disc) => circle(...disc)) };
    const faces = facesOf(regionSheet(sketchOf(entities)));
    const areas = faces.map(({ names: [name] }) => areaOf(sketchOf(entities, [{ name }])));
    expect(areas).toEqual(faces.map((face) => expect.closeTo(faceProperties(face).area, 2)));
    expect(areas.reduce((sum, area) => sum + area)).toBeCloseTo(100, 2);
  });
  fc.assert(law, { seed: 9, numRuns: 40 });
});
