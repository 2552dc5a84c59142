import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { expectVolumes, signIn, visit } from "./fixtures.ts";

test("the guide's plugin, outside the checkout, gets a dialog, and a second browser sees its pocket", async () => {
  const guide = readFileSync(join(import.meta.dirname, "../../../docs/plugins.md"), "utf8");
  const [, source] = /```ts\n(.*?)\n```/s.exec(guide);
  expect(source.split("\n").length).toBeLessThanOrEqual(30);
  const folder = mkdtempSync(join(tmpdir(), "knotwork-plugin-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "hex.ts"), source);

  const { owner } = await signIn("--plugin", join(folder, "hex.ts"));
  await owner.button("New part").click();
  await owner.add("Box", { Size: [60, 40, 10] });
  await expectVolumes(owner, 24_000);
  const colleague = await visit(await owner.share("edit"));

  await owner.look("Top");
  await owner.pick([30, 20, 10]);
  await owner.add("Hexagonal pocket", { Width: 12, Depth: 4 });
  const pocketed = 24_000 - (Math.sqrt(3) / 2) * 12 ** 2 * 4;
  await expectVolumes(owner, pocketed);
  await expectVolumes(colleague, pocketed);
});
