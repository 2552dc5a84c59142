import { expect, test } from "vitest";
import { errorText } from "./error-text.ts";

test("an error speaks of features by their names, and of an edge by its mark", () => {
  const message = 'no ball fits the edge "box-1/top|box-1/left" of "box-1", nor "other".';
  const error = { feature: "f", code: "radius-too-large", message, place: { edge: "box-1/top|box-1/left" } };
  expect(errorText(error, [{ id: "box-1", name: "Plate" }])).toBe(
    'No ball fits the edge marked in red of "Plate", nor "other".',
  );
});
