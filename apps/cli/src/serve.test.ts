import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test, vi } from "vitest";
import { runCommand } from "./command.ts";
import { locatePlugin } from "./locate-plugin.ts";

const folder = realpathSync(mkdtempSync(join(tmpdir(), "knotwork-cli-")));
const home = process.cwd();
process.chdir(folder);
afterAll(() => {
  process.chdir(home);
  rmSync(folder, { recursive: true });
});

async function run(command) {
  const lines = [];
  for (const method of ["log", "error"]) vi.spyOn(console, method).mockImplementation((line) => lines.push(line));
  const status = await runCommand(command.split(" ")).finally(() => vi.restoreAllMocks());
  return `${status} ${lines.join("\n")}`;
}

test("backup and restore say what they did, and commands name what they lack", async () => {
  expect(await run("backup saved --data first")).toContain('2 error: There is no store in the folder "first"');
  await run("token ada --data first");
  expect(await run("backup saved --data first")).toBe("0 Backed up 0 parts and 1 user to saved.");
  expect(await run("restore saved --data second")).toBe(
    "0 Restored 0 parts and 1 user: 0 added, 0 reverted, 0 unchanged.",
  );
  expect(await run("worker")).toContain("--redis-url");
  expect(await run("move")).toContain("--database-url");
  expect(await run("serve --plugin absent")).toContain('Can\'t find the plugin "absent"');
});

test("a plugin is found by its name, its folder or its file", () => {
  const root = "node_modules/gears";
  mkdirSync(root, { recursive: true });
  writeFileSync(`${root}/package.json`, JSON.stringify({ name: "gears", exports: { import: "./gears.mjs" } }));
  writeFileSync(`${root}/gears.mjs`, "");
  for (const name of ["gears", root, `./${root}/gears.mjs`]) {
    expect(locatePlugin(name)).toBe(pathToFileURL(`${root}/gears.mjs`).href);
  }
});
