import { readdirSync } from "node:fs";
import { join } from "node:path";
import { preview } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../apps/editor/e2e/chromium.ts";
import { examplesIn, expectOutput } from "./examples.ts";
import { PACKS, type Pack, Project, ROOT } from "./project.ts";

const withSiblings = (name: string): Pack[] =>
  PACKS.filter((pack) => pack.name === name).flatMap((pack) => [pack, ...pack.dependencies.flatMap(withSiblings)]);

test("surfaces installs with three siblings, and its example runs in Node and in a Vite page", async () => {
  const project = new Project();
  onTestFinished(() => project.remove());
  const needed = [...new Set(withSiblings("@knotwork/surfaces"))];
  await project.install(...needed.map(({ tarball }) => tarball));
  expect(readdirSync(project.path("node_modules/@knotwork"))).toEqual(["core", "curves", "math", "surfaces"]);

  const [source] = examplesIn(needed[0].folder);
  project.write("main.ts", source);
  await project.compile(["main.ts"]);
  expectOutput(source, (await project.run("node", "out/main.js")).trimEnd().split("\n"));

  project.write("index.html", '<link rel="icon" href="data:,"><script type="module" src="/main.ts"></script>');
  await project.run(join(ROOT, "node_modules/.bin/vite"), "build");
  const server = await preview({ root: project.folder, configFile: false, preview: { host: "127.0.0.1", port: 0 } });
  onTestFinished(() => server.close());
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const printed: string[] = [];
  page.on("console", (message) => printed.push(message.text()));
  page.on("pageerror", (error) => printed.push(error.message));
  // Modules have run by the time that the page has loaded.
  await page.goto(server.resolvedUrls?.local[0] ?? "");
  expectOutput(source, printed);
});
