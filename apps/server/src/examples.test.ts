import { readdirSync, readFileSync } from "node:fs";
import { createRegistry } from "@knotwork/core";
import { builtInPlugins } from "@knotwork/kernel";
import { Builder, parsePart, reportOf } from "@knotwork/part";
import { expect, test } from "vitest";
import { withBuiltIns } from "./build/registry.ts";
import { start } from "./testing/harness.ts";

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

test("the STL of a stored example encloses the volume in its report", async () => {
  const server = await start({ plugins: withBuiltIns() });
  const { id } = (await server.json("GET /api/parts")).find(({ name }) => name === "Die");
  const { bodies } = await server.json(`GET /api/parts/${id}/report`);
  const stl = Buffer.from(await (await server.call(`GET /api/parts/${id}/export.stl`)).arrayBuffer());
  let volume = 0;
  for (let facet = 0; facet < stl.readUInt32LE(80); facet++) {
    const at = (corner, axis) => stl.readFloatLE(96 + 50 * facet + 12 * corner + 4 * (axis % 3));
    for (const i of [0, 1, 2]) volume += (at(0, i) * (at(1, i + 1) * at(2, i + 2) - at(1, i + 2) * at(2, i + 1))) / 6;
  }
  expect(volume / bodies[0].volume).toBeCloseTo(1, 2);
});
