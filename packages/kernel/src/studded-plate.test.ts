// Booleans on a body with many holes and bosses leave those far from the tool aside. Each result is judged against the
// same boolean with its operands the other way round, or by inclusion and exclusion, which take the whole body.
import { intersect, subtract, unite } from "@knotwork/booleans";
import { makeBox, makeCylinder } from "@knotwork/solids";
import { facesOf, massProperties } from "@knotwork/topology";
import { findFaults } from "@knotwork/trimming";
import fc from "fast-check";
import { expect, test } from "vitest";
import { about } from "./testing/parts.ts";

const volumeOf = (body) => massProperties(body).volume;
const spots = Array.from({ length: 25 }, (_, i) => [5 + 10 * (i % 5), 5 + 10 * Math.floor(i / 5)]);
const pins = (kind: number, radius: number, z: number, height: number) =>
  spots.flatMap(([x, y], i) =>
    i % 3 === kind ? makeCylinder({ origin: [x, y, z], radius, height }, `pin${i}at${z}`) : [],
  );
const holes = [...pins(0, 2, -1, 8), ...pins(0, 3, 4, 3), ...pins(1, 2, 2, 6)];
const studded = unite(subtract(makeBox({ size: [50, 50, 6] }, "plate"), holes), pins(2, 2, 6, 3));

const whole = (min: number, max: number) => fc.integer({ min, max });
const step = fc.record({
  isCut: fc.boolean(),
  isRound: fc.boolean(),
  origin: fc.tuple(whole(-4, 50), whole(-4, 50), whole(-2, 6)),
  size: fc.tuple(fc.oneof(whole(1, 12), fc.constant(60)), whole(1, 12), whole(1, 8)),
});

test("a chain of small tools gives what the whole body would", () => {
  const law = fc.property(fc.array(step, { minLength: 5, maxLength: 5 }), (steps) => {
    let body = studded;
    for (const [index, { isCut, isRound, origin, size }] of steps.entries()) {
      const name = `tool${index}`;
      const tool = isRound
        ? makeCylinder({ origin, radius: size[1] / 2, height: size[2] }, name)
        : makeBox({ origin, size }, name);
      const shared = volumeOf(intersect(body, [tool]));
      const result = (isCut ? subtract : unite)(body, [tool]);
      expect(volumeOf(result)).toEqual(about(volumeOf(body) - shared + (isCut ? 0 : volumeOf(tool))));
      if (!isCut) expect(facesOf(result)).toHaveLength(facesOf(unite(tool, [body])).length);
      body = result;
    }
    expect(findFaults(body)).toEqual([]);
  });
  fc.assert(law, { seed: 7, numRuns: 15 });
});

test("a pocket keeps the very faces that it doesn't touch, the drilled underside among them", () => {
  const after = new Set(facesOf(subtract(studded, [makeBox({ origin: [9, 9, 5], size: [2, 2, 2] }, "pocket")])));
  expect(
    facesOf(studded)
      .filter((face) => !after.has(face))
      .map(({ names }) => names),
  ).toEqual([["plate/top"]]);
});
