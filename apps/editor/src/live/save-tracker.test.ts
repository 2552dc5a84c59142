import { expect, test } from "vitest";
import { SaveTracker } from "./save-tracker.ts";

const [STEP_1, STEP_2, UPDATE, AWARENESS] = [
  [0, 0],
  [0, 1],
  [0, 2],
  [1, 2],
].map((bytes) => Uint8Array.from(bytes));

function edit(tracker) {
  tracker.edited();
  tracker.sent(UPDATE);
}

test("an edit is unsaved until the message that carried it is acknowledged", () => {
  const tracker = new SaveTracker();
  for (const message of [STEP_1, AWARENESS, STEP_2]) tracker.sent(message);
  expect(tracker.hasUnsavedEdits).toBe(false);
  edit(tracker);
  edit(tracker);
  const after = [1, 2, 3].map((count) => {
    tracker.acknowledged(count);
    return tracker.hasUnsavedEdits;
  });
  expect(after).toEqual([true, true, false]);
});

test("after a reconnection, only step 2 saves what the old connection lost", () => {
  const tracker = new SaveTracker();
  tracker.sent(STEP_2);
  edit(tracker);
  tracker.connected();
  edit(tracker);
  tracker.acknowledged(1);
  expect(tracker.hasUnsavedEdits).toBe(true);
  tracker.sent(STEP_2);
  expect(tracker.hasUnsavedEdits).toBe(true);
  tracker.acknowledged(2);
  expect(tracker.hasUnsavedEdits).toBe(false);
});
