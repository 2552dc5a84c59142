import { expect, test } from "vitest";
import { about, built, errorsOf, make } from "./testing/parts.ts";

const { PI } = Math;
const line = (from, to, construction = false) => ({ type: "line", from, to, construction });
const circle = (x, y, radius) => ({ type: "circle", center: [x, y], radius });
const sketch = make("outline", "sketch", {
  plane: "XZ",
  entities: { rim: circle(10, 0, 3), bore: circle(10, 0, 1), slant: line([0, 0], [3, 4], true) },
});
const [ring, core] = [{ near: [12, 0, 0] }, { near: [10, 0, 0] }];
const revolve = (args) => make("made", "solid.revolve", { sketch: "outline", ...args });

test("two extrusions take different regions of one sketch", () => {
  const { made } = built([
    sketch,
    make("made", "solid.extrude", { sketch: "outline", regions: [ring], distance: 2 }),
    make("pin", "solid.extrude", { sketch: "outline", regions: [core], distance: 5, target: "made" }),
  ]);
  expect(made).toMatchObject({ volume: about(8 * PI * 2 + PI * 5), faces: 5 });
});

test("a sweep takes the picked regions", () => {
  const path = make("path", "curve.polyline", {
    points: [
      [10, 0, 0],
      [10, 7, 0],
    ],
  });
  const { made } = built([
    sketch,
    path,
    make("made", "solid.sweep", { sketch: "outline", regions: [core], path: "path" }),
  ]);
  expect(made.volume).toEqual(about(7 * PI));
});

test("a region turns about a line of its sketch, by Pappus's theorem", () => {
  const { made } = built([sketch, revolve({ regions: [ring, core], line: { name: "slant" } })]);
  expect(made.volume).toEqual(about(9 * PI * 2 * PI * 8));
});

test.each([
  ["lost-pick", { line: { name: "gone" } }],
  ["bad-axis", { line: { name: "rim" } }],
  ["invalid-argument", { line: { name: "slant" }, about: "axis" }],
])("a line that gives no axis is %s", (code, args) => {
  const axis = make("axis", "datum.axis", { from: { axis: [0, 0, 1] } });
  expect(errorsOf(sketch, axis, revolve(args))).toMatchObject([{ code, place: { argument: "line" } }]);
});
