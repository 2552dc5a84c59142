import { expect, test } from "vitest";
import { errorText } from "./error-text.ts";

test("an error speaks of features by their names, and of an edge by its mark", () => {
  const message = 'no ball fits the edge "box-1/top|box-1/left" of "box-1", nor "other".';
  const error = { feature: "f", code: "radius-too-large", message, place: { edge: "box-1/top|box-1/left" } };
  expect(errorText(error, [{ id: "box-1", name: "Plate" }])).toBe(
    'No ball fits the edge marked in red of "Plate", nor "other".',
  );
});

test.each([
  ["The largest radius that works is about 5 mm.", "The largest radius that works is about 0.1968 in."],
  ["no ball of 1.524 mm fits in 3 mm². Try 0.254 mm.", "No ball of 0.06 in fits in 3 mm². Try 0.01 in."],
  ['There is no "extrude-7fy" in this part. Did you mean "extrude-7fz"?', "A feature that it needs has been deleted."],
  ['constraints.distance-e1y.value: There is no parameter "bore".', 'A dimension: There is no parameter "bore".'],
])("%s is told in inches and without ids", (message, text) => {
  expect(errorText({ feature: "f", code: "any", message }, [], "in")).toBe(text);
});
