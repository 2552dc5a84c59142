import { isKnotworkError } from "@knotwork/core/errors";
import { checkBody } from "@knotwork/topology";
import { expect, test } from "vitest";
import { readStep } from "./read/read.ts";
import { damagedFiles } from "./testing/damage.ts";
import { bytesOf } from "./testing/drafts.ts";

/** Set MUTATIONS=10000 for the long run. */
const COUNT = Number(process.env.MUTATIONS ?? 400);

function outcomeOf(text, index) {
  let bodies: ReturnType<typeof readStep>;
  try {
    bodies = readStep(bytesOf(text));
  } catch (error) {
    const isLocated = isKnotworkError(error) && /line \d|#\d|holds no/i.test(error.message);
    return isLocated ? "refused" : `case ${index}: ${error.stack}`;
  }
  const [fault] = bodies.flatMap(({ body }) => checkBody(body));
  return fault ? `case ${index}: ${fault.message}` : "read";
}

test("a damaged file gives sound bodies, or a typed error that says where", { timeout: 150 * COUNT }, () => {
  expect([...new Set(Array.from(damagedFiles(COUNT, 6), outcomeOf))].sort()).toEqual(["read", "refused"]);
});
