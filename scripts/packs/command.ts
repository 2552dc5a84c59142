// What an installed `knotwork` must do, however it came.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { expectVolumes, visit } from "../../apps/editor/e2e/fixtures.ts";
import { Server } from "../../apps/editor/e2e/server.ts";
import { type Project, ROOT } from "./project.ts";

export async function tryCommand(project: Project): Promise<void> {
  project.write("bracket.json", readFileSync(join(ROOT, "examples/bracket.json"), "utf8"));
  const volumeOf = async (...args: string[]): Promise<number> =>
    JSON.parse(await project.run("knotwork", "build", "--json", ...args)).bodies[0].volume;
  const volume = await volumeOf("bracket.json", "--out", "bracket.step");
  expect(await volumeOf("bracket.step")).toBeCloseTo(volume, 4);

  await project.run("knotwork", "new-plugin", "rings");
  expect(await project.run("npm", "test", "--prefix", "rings")).toContain("pass 2");
  expect(await project.run("knotwork", "ops", "--plugin", "@knotwork/plugin-gear")).toContain("gear.involute");

  const server = new Server(["--plugin", project.path("rings")], project.path("node_modules/.bin/knotwork"));
  onTestFinished(() => server.dispose());
  const owner = await visit(await server.start());
  await owner.page.getByText("Wang's vase").first().waitFor();
  await owner.button("New part").click();
  await owner.add("Washer", { Thickness: 4 });
  await expectVolumes(owner, Math.PI * (10 ** 2 - 5 ** 2) * 4);
}
