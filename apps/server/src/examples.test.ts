import { readdirSync, readFileSync } from "node:fs";
import { createRegistry } from "@knotwork/core";
import { builtInPlugins } from "@knotwork/kernel";
import { Builder, parsePart, reportOf } from "@knotwork/part";
import { expect, test } from "vitest";

const folder = new URL("../../../examples/", import.meta.url);
const files = readdirSync(folder).filter((file) => file.endsWith(".json"));

test.each(files)("%s builds, and still does with any one of its numbers raised", async (file) => {
  const part = parsePart(readFileSync(new URL(file, folder)));
  const builder = new Builder(createRegistry(builtInPlugins));
  const numbers = Object.entries(part.parameters).filter(([, value]) => typeof value === "number");
  for (const change of [{}, ...numbers.map(([name, value]) => ({ [name]: Math.ceil(value * 1.1) }))]) {
    const { errors, bodies } = reportOf(
      await builder.buildAsync({ ...part, parameters: { ...part.parameters, ...change } }),
    );
    const found = { change, errors, valid: bodies.length > 0 && bodies.every((body) => body.valid) };
    expect(found).toEqual({ change, errors: [], valid: true });
  }
});
