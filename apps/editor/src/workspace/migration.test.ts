import { createRegistry, defineOperation, length, z } from "@knotwork/core";
import { expect, test } from "vitest";
import { openWorkspace, registry } from "../testing/blocks.ts";

const cube = defineOperation({
  id: "make.cube",
  version: 2,
  migrations: { 1: ({ half }) => ({ size: `2 * (${half})` }) },
  title: "Cube",
  doc: "",
  args: z.strictObject({ size: length() }),
  run: ({ size }) => ({ kind: "block", size }),
});
const plugins = createRegistry({ name: "cubes", operations: [cube], kinds: [...registry.kinds.values()] });

test("a feature of an earlier version builds untouched, and is rewritten once its form opens", async () => {
  const old = { id: "a", op: "make.cube", args: { half: 3 } };
  const { workspace, colleague, args } = await openWorkspace([old], {}, false, plugins);
  expect(workspace.kernel.store.getState().errors).toEqual([]);
  expect(colleague.part().features).toEqual([old]);
  workspace.editFeature("a");
  await expect.poll(args, { timeout: 60_000 }).toEqual({ size: "2 * (3)" });
  expect(colleague.part().features).toEqual([{ ...old, version: 2, args: { size: "2 * (3)" } }]);
});
