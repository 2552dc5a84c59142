// The routes with the real kernel behind them.
import { decode } from "fast-png";
import { expect, test } from "vitest";
import { withBuiltIns } from "./build/registry.ts";
import { lumpPart, sha256, start } from "./testing/harness.ts";

const cube = {
  ...lumpPart,
  features: [{ id: "cube", op: "solid.box", args: { size: [10, 10, 10] }, color: "#c00000" }],
};

test("a part is exported in every format, imported again, meshed and drawn", { timeout: 300_000 }, async () => {
  const server = await start({ plugins: withBuiltIns() });
  const part = `/api/parts/${(await server.json("POST /api/parts", cube)).id}`;
  const bytesOf = async (path) => Buffer.from(await (await server.call(`GET ${part}/${path}`)).arrayBuffer());
  for (const extension of ["step", "stl", "3mf", "glb", "obj"]) {
    const file = await bytesOf(`export.${extension}`);
    if (extension === "glb") {
      expect(file.toString("latin1", 0, 4)).toBe("glTF");
      continue;
    }
    await server.call(`PUT ${part}/blobs/${sha256(file)}`, file);
    const args = { blob: sha256(file), fileName: `cube.${extension}` };
    const { bodies } = await server.json(`POST ${part}/ops/exchange.import`, { args });
    expect(bodies[1].volume, extension).toBeCloseTo(1000, 6);
  }

  const [mesh] = (await server.json(`GET ${part}/mesh`)).items;
  const positions = new Float32Array(new Uint8Array(Buffer.from(mesh.positions, "base64")).buffer);
  expect([new Set(positions), mesh.faces.length, mesh.edges.length]).toEqual([new Set([0, 10]), 6, 12]);

  // From a corner a cube is a regular hexagon, here as high as 88 % of the picture.
  const { data, height } = decode(await bytesOf("thumbnail.png"));
  const covered = data.reduce((sum, value, i) => sum + (i % 4 === 3 ? value / 255 : 0), 0);
  expect(covered / (1.5 * Math.sqrt(3) * (0.44 * height) ** 2)).toBeCloseTo(1, 1);
  expect(data.filter((red, i) => i % 4 === 0 && red > 100 && data[i + 1] === 0).length).toBeGreaterThan(0.9 * covered);
  await server.call(`POST ${part}/ops/solid.box`, { args: { size: [50, 5, 5] }, save: true });
  expect(Buffer.from(decode(await bytesOf("thumbnail.png")).data).equals(Buffer.from(data))).toBe(false);
  await server.call(`POST ${part}/ops/mesh.fromSolid`, { args: { target: "cube" }, save: true });
  const omittedFrom = async (file) => (await server.call(`GET ${part}/${file}`)).headers.get("knotwork-omitted-bodies");
  expect([await omittedFrom("export.step"), await omittedFrom("export.stl")]).toEqual(["1", "0"]);
  const empty = await server.json("POST /api/parts", { ...cube, features: [] });
  expect(await server.status(`GET /api/parts/${empty.id}/thumbnail.png`)).toBe(204);
});

test("the OpenAPI document has a route for every operation, and every reference leads somewhere", async () => {
  const server = await start({ plugins: withBuiltIns() });
  const text = await (await server.call("GET /api/openapi.json", undefined, null)).text();
  const document = JSON.parse(text);
  for (const { id, title } of await server.json("GET /api/ops")) {
    expect(document.paths[`/api/parts/{id}/ops/${id}`].post.summary).toBe(title);
  }
  for (const [, path] of text.matchAll(/"\$ref":"#\/([^"]+)"/g)) {
    expect(
      path.split("/").reduce((node, key) => node?.[key], document),
      path,
    ).toBeDefined();
  }
  expect(await server.status("GET /api-docs", undefined, null)).toBe(200);
});
