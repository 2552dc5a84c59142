import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { libraries } from "@knotwork/kernel/libraries";
import { expect, onTestFinished, test, vi } from "vitest";
import { withBuiltIns } from "../build/registry.ts";
import { lumpPart, start } from "../testing/harness.ts";

const SOURCE = `
  import { z } from "@knotwork/core";
  import { makeBox } from "@knotwork/solids";
  const plain = { title: "", doc: "", args: z.strictObject({}) };
  const cube = { ...plain, id: "mine.cube", run: () => makeBox({ size: [2, 2, 2] }) };
  export default { name: "mine", operations: [cube, { ...plain, id: "mine.loop", run() { for (;;); } }] };`;

test("an outsider's plugin gets its routes and its script, and a loop fails its own feature only", async () => {
  const folder = mkdtempSync(join(tmpdir(), "knotwork-plugin-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "mine.js"), SOURCE);
  vi.stubEnv("KNOTWORK_PLUGIN_SECONDS", "2");
  onTestFinished(() => vi.unstubAllEnvs());
  const server = await start({ plugins: withBuiltIns([pathToFileURL(join(folder, "mine.js")).href]) });

  const { id } = await server.json("POST /api/parts", { ...lumpPart, features: [{ id: "a", op: "mine.loop" }] });
  const report = await server.json(`POST /api/parts/${id}/ops/mine.cube`, {});
  expect(report).toMatchObject({
    errors: [{ feature: "a", code: "stopped" }],
    bodies: [{ volume: expect.closeTo(8) }],
  });

  const script = await (await server.call("GET /plugins.js")).text();
  const served = await import(`data:text/javascript,${encodeURIComponent(script)}`);
  expect(served.default.map((load) => load(libraries).name)).toEqual(["mine"]);
});
