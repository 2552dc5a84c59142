import { afterEach, expect, test, vi } from "vitest";
import { blockFeature, openWorkspace } from "../testing/blocks.ts";
import { Player, STEPS } from "./player.ts";

afterEach(() => vi.useRealTimers());

test("playing builds every step of the range and turns at its ends, and only Keep writes", async () => {
  const { workspace, colleague } = await openWorkspace([blockFeature("a", "2 * size")], { size: 10 });
  const player = new Player(workspace);
  const sizes = new Set();
  workspace.kernel.store.subscribe(({ items }) => sizes.add(Math.max(...items[0].mesh.positions)));
  vi.useFakeTimers();
  player.open("size");
  player.change({ from: 0.5, to: 20.5, playing: true });
  await vi.advanceTimersByTimeAsync(10_000);
  expect([...sizes].sort((a, b) => a - b)).toEqual(Array.from({ length: STEPS + 1 }, (_, step) => step + 1));
  expect(colleague.part().parameters).toEqual({ size: 10 });
  player.change({ playing: false, step: 2 });
  player.keep();
  expect(colleague.part().parameters).toEqual({ size: 1.5 });
});
