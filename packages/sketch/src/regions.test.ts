import { curvePoint } from "@knotwork/curves";
import { distance } from "@knotwork/math";
import { coedgeEnd, coedgeStart } from "@knotwork/topology";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { makeSketch, pathOf, regionsOf, WORLD_PLANES } from "./index.ts";

const { PI } = Math;
const line = (from, to) => ({ type: "line", from, to });
const arc = (from, through, to) => ({ type: "arc", from, through, to });
const circle = (x, y, radius) => ({ type: "circle", center: [x, y], radius });
const polygon = (...corners) => corners.map((from, i) => line(from, corners[(i + 1) % corners.length]));
const rectangle = (left, low, right, high) => polygon([left, low], [right, low], [right, high], [left, high]);
const draw = (...entities) =>
  makeSketch(WORLD_PLANES.XY, Object.fromEntries(entities.flat().map((it, i) => [`e${i + 1}`, it])));
const refusal = (code, message) => expect.objectContaining({ code, message: expect.stringMatching(message) });

/** By the shoelace formula on a fine polygon, after checking that the loop really closes. */
function loopArea(loop) {
  let area = 0;
  loop.forEach((border, index) => {
    expect(coedgeEnd(border)).toBe(coedgeStart(loop[(index + 1) % loop.length]));
    const { curve, from, to, start, end } = border.edge;
    if (start)
      expect(distance(start.point, curvePoint(curve, from)) + distance(end.point, curvePoint(curve, to))).toBeLessThan(
        2e-7,
      );
    const steps = curve.kind === "line" ? 1 : 2000;
    for (let i = 0; i < steps; i++) {
      const [a, b] = [i, i + 1].map((step) => curvePoint(curve, from + ((to - from) * step) / steps));
      area += ((border.forward ? 1 : -1) * (a[0] * b[1] - a[1] * b[0])) / 2;
    }
  });
  return area;
}
const areaOf = (sketch) =>
  regionsOf(sketch)
    .flat()
    .reduce((sum, loop) => sum + loopArea(loop), 0);
const lens = (2 * PI) / 3 - Math.sqrt(3) / 2;
const belt = [circle(0, 0, 1), circle(4, 0, 1), line([0, 1], [4, 1]), line([0, -1], [4, -1])];
const hash = [line([-1, 0], [5, 0]), line([-1, 4], [5, 4]), line([0, -1], [0, 5]), line([4, -1], [4, 5])];

// The last column gives the number of borders in each loop of each region.
test.each([
  ["lines in any order and direction", [line([0, 0], [2, 0]), line([0, 1], [2, 0]), line([0, 0], [0, 1])], 1, [[3]]],
  ["nested loops", [circle(0, 0, 1), circle(0, 0, 3), circle(0, 0, 2)], 6 * PI, [[1, 1], [1]]],
  [
    "a loop in the bay of another",
    [...polygon([0, 0], [5, 0], [5, 1], [1, 1], [1, 5], [0, 5]), circle(3, 3, 1)],
    9 + PI,
    [[6], [1]],
  ],
  ["loops that cross", [circle(0, 0, 1), circle(1, 0, 1)], 2 * PI - lens, [[2]]],
  ["holes that cross", [...rectangle(-3, -3, 3, 3), circle(0, 0, 1), circle(1, 0, 1)], 36 - 2 * PI + lens, [[4, 2]]],
  ["a hole that touches the rim", [circle(0, 0, 2), circle(0, 1, 1)], 3 * PI, [[2]]],
  ["a hole that touches the rim where both start", [circle(0, 0, 2), circle(1, 0, 1)], 3 * PI, [[2]]],
  ["discs that touch", [circle(0, 0, 1), circle(0, 2, 1)], 2 * PI, [[1], [1]]],
  ["a hole that touches every side", [...rectangle(0, 0, 2, 2), circle(1, 1, 1)], 4 - PI, [[3], [3], [3], [3]]],
  ["a hole that shares a corner", [...rectangle(0, 0, 4, 4), ...polygon([0, 0], [2, 1], [1, 2])], 14.5, [[7]]],
  ["a notch along a side", [...rectangle(0, 0, 4, 4), ...rectangle(1, 0, 2, 1)], 15, [[8]]],
  ["rectangles side by side", [...rectangle(0, 0, 1, 1), ...rectangle(1, 0, 2, 1)], 2, [[6]]],
  ["a dividing line", [...rectangle(0, 0, 2, 2), line([1, 0], [1, 2])], 4, [[4]]],
  ["a diagonal through a hole", [...rectangle(0, 0, 4, 4), line([0, 0], [4, 4]), circle(2, 2, 1)], 16 - PI, [[4, 1]]],
  [
    "centre lines across a washer",
    [circle(0, 0, 2), circle(0, 0, 1), line([-3, 0], [3, 0]), line([0, -3], [0, 3])],
    3 * PI,
    [[1, 1]],
  ],
  ["a bump on T-junctions", [...rectangle(0, 0, 4, 1), arc([1, 1], [2, 2], [3, 1])], 4 + PI / 2, [[6]]],
  ["a belt round two discs", belt, 8 + PI, [[4]]],
  ["a belt as a slot", [...belt, ...rectangle(-2, -2, 6, 2)], 24 - PI, [[4, 4]]],
  ["lines that overshoot, round a hole", [...hash, circle(2, 2, 1)], 16 - PI, [[4, 1]]],
  [
    "whiskers and stray lines",
    [...rectangle(0, 0, 2, 2), line([2, 2], [3, 3]), line([1, 1], [1, 1.5]), line([5, 5], [6, 6])],
    4,
    [[4]],
  ],
  [
    "entities drawn twice",
    [...rectangle(0, 0, 4, 4), line([4, 0], [0, 0]), circle(2, 2, 1), circle(2, 2, 1)],
    16 - PI,
    [[4, 1]],
  ],
  ["a bow tie", polygon([0, 0], [2, 2], [2, 0], [0, 2]), 2, [[3], [3]]],
  ["a line of no length", [...rectangle(0, 0, 1, 1), line([1, 1], [1, 1])], 1, [[4]]],
  ["a guide", [circle(0, 0, 2), { ...circle(0, 0, 1), construction: true }], 4 * PI, [[1]]],
  [
    "a curve that closes in a corner",
    [
      {
        type: "bezier",
        points: [
          [0, 0],
          [4, 4],
          [-4, 4],
          [0, 0],
        ],
      },
    ],
    4.8,
    [[1]],
  ],
  // x = t² − 1, y = t³ − t for t from −2 to 2, whose loop has an area of 8/15.
  [
    "a curve that crosses itself",
    [
      {
        type: "bezier",
        points: [
          [3, -6],
          [-7 / 3, 26 / 3],
          [-7 / 3, -26 / 3],
          [3, 6],
        ],
      },
    ],
    8 / 15,
    [[1]],
  ],
])("%s", (_, entities, area, borders) => {
  const sketch = draw(entities);
  expect(areaOf(sketch)).toBeCloseTo(area, 3);
  expect(regionsOf(sketch).map((region) => region.map((loop) => loop.length))).toEqual(borders);
});

test("a closed spline is a ring", () => {
  const [[[ring]]] = regionsOf(
    draw({
      type: "spline",
      closed: true,
      through: [
        [0, 0],
        [4, 0],
        [5, 3],
        [1, 4],
      ],
    }),
  );
  expect(ring.edge.start).toBeUndefined();
});

test("rectangles of one size cover the squares that any of them covers, however they touch", () => {
  const corners = fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { minLength: 1, maxLength: 6 });
  const law = fc.property(corners, fc.double({ min: 0, max: 6, noNaN: true }), (places, angle) => {
    const turn = ([x, y]) => [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];
    const lines = places
      .flatMap(([x, y]) => rectangle(x, y, x + 2, y + 1))
      .map(({ from, to }) => line(turn(from), turn(to)));
    const covered = new Set(places.flatMap(([x, y]) => [`${x} ${y}`, `${x + 1} ${y}`]));
    expect(areaOf(draw(lines))).toBeCloseTo(covered.size, 6);
  });
  fc.assert(law, { seed: 1, numRuns: 150 });
});

test("the order of the keys makes no difference", () => {
  const entities = Object.entries({ a: circle(0, 0, 1), b: circle(1, 0, 1), c: circle(1, 0, 1) });
  const [forwards, backwards] = [entities, entities.toReversed()].map((list) =>
    makeSketch(WORLD_PLANES.XY, Object.fromEntries(list)),
  );
  expect(regionsOf(forwards)).toEqual(regionsOf(backwards));
});

describe("ends that miss", () => {
  test("by rounding are made to meet, and lines keep their directions", () => {
    const sketch = draw(
      line([0, 0], [2.00001, 0]),
      line([2, 0.00002], [2, 2]),
      arc([2.00001, 2], [1, 3], [0, 2.00003]),
      line([0, 2], [0, 0]),
    );
    expect(areaOf(sketch)).toBeCloseTo(4 + PI / 2, 5);
    expect(sketch.curves[1].segment.curve.direction).toEqual([0, 1, 0]);
  });

  test("the middle of a curve by rounding land on it", () => {
    expect(areaOf(draw(arc([-1, -2], [2, 1], [1, -2]), line([-2.2361, 0], [2.236, 0])))).toBeCloseTo(2.5 * PI, 4);
  });

  test("leave alone a sliver that is drawn exactly", () => {
    expect(areaOf(draw(rectangle(0, 0, 1, 1e-5)))).toBeCloseTo(1e-5, 12);
  });

  test("by more are refused, even where other loops close", () => {
    const open = [line([0, 0], [4, 0]), line([4, 0], [4, 4]), line([4, 4], [0, 0.01])];
    const gap = refusal("open-profile", /gap of 0.01 mm.*"e[13]".*"e[13]"/);
    expect(() => regionsOf(draw(open))).toThrow(gap);
    expect(() => regionsOf(draw(open, circle(3, 1, 0.5)))).toThrow(gap);
    expect(() => regionsOf(draw(open, circle(0, 0, 50)))).toThrow(gap);
    expect(() => regionsOf(draw())).toThrow(refusal("open-profile", /no area/));
  });
});

test("an entity that can't be drawn is named", () => {
  expect(() => draw(circle(0, 0, 1), arc([0, 0], [1, 0], [2, 0]))).toThrow(refusal("bad-entity", /arc "e2"/));
});

test("a chain runs one way, and has no branch or break", () => {
  const parts = [line([1, 0], [1, 1]), line([1, 0], [0, 0]), line([2, 1], [1, 1])];
  const { links, closed } = pathOf(draw(parts));
  expect(closed).toBe(false);
  expect(links.map(({ id, segment }) => [id, curvePoint(segment.curve, segment.to).map(Math.abs)])).toEqual([
    ["e2", [1, 0, 0]],
    ["e1", [1, 1, 0]],
    ["e3", [2, 1, 0]],
  ]);
  expect(pathOf(draw(rectangle(0, 0, 1, 1))).closed).toBe(true);
  expect(() => pathOf(draw(parts, line([1, 1], [1, 2])))).toThrow(refusal("bad-path", /branches/));
  expect(() => pathOf(draw(parts, line([5, 5], [6, 6])))).toThrow(refusal("bad-path", /"e4"/));
});
