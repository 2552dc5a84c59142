import { readFileSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { tryCommand } from "./command.ts";
import { examplesIn, expectOutput } from "./examples.ts";
import { PACKS, Project, ROOT } from "./project.ts";

const libraries = PACKS.filter(({ isLibrary }) => isLibrary);
const examples = libraries.flatMap(({ name, folder }) =>
  examplesIn(folder).map((source, index) => ({ file: `${name.split("/")[1]}-${index + 1}`, source })),
);

test.each(PACKS)("publint finds nothing wrong with $name", async ({ tarball }) => {
  const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
  const { messages, pkg } = await publint({ pack, level: "warning" });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
});

test("every library's README has an example", () => {
  expect(libraries.filter(({ folder }) => examplesIn(folder).length === 0).map(({ name }) => name)).toEqual([]);
});

describe("with every tarball installed", () => {
  const project = new Project();
  afterAll(() => project.remove());
  beforeAll(async () => {
    const { devDependencies } = JSON.parse(readFileSync(join(ROOT, "packages/kernel/package.json"), "utf8"));
    const peers = ["three", "@types/three"].map((name) => `${name}@${devDependencies[name]}`);
    await project.install(...PACKS.map(({ tarball }) => tarball), ...peers, "@types/node@20");
  });

  test("the command builds STEP and serves the editor", () => tryCommand(project));

  test("every entry point and example type-checks, and the entry points load", async () => {
    const entries = libraries.flatMap(({ entryPoints }) => entryPoints);
    project.write("entries.ts", entries.map((name, i) => `export * as entry${i} from "${name}";\n`).join(""));
    for (const { file, source } of examples) project.write(`${file}.ts`, source);
    await project.compile(["entries.ts", ...examples.map(({ file }) => `${file}.ts`)], ["node"]);
    expect(await project.run("node", "out/entries.js")).toBe("");
  });

  // These run what the test above compiled.
  test.each(examples)("the example $file prints what it says", async ({ file, source }) => {
    expectOutput(source, (await project.run("node", `out/${file}.js`)).trimEnd().split("\n"));
  });
});
