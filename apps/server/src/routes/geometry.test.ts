import { readdirSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { expect, test } from "vitest";
import { withBuiltIns } from "../build/registry.ts";
import { lumpPart, sha256, start, startWithPart, until } from "../testing/harness.ts";
import { storeTest, temporaryFolder } from "../testing/stores.ts";

const partWith = (op, args = {}) => ({ ...lumpPart, features: [{ id: "a", op, args }] });

test("reports and exports follow live edits, and a part's name stays text in the header", async () => {
  const server = await start();
  const features = [...lumpPart.features, { id: "small", op: "test.lump", args: { volume: 1 } }];
  const { id } = await server.json("POST /api/parts", { ...lumpPart, features, name: '../Größe";\r\nSet-Cookie: a=b' });
  const cacheOf = async () => (await server.call(`GET /api/parts/${id}/report`)).headers.get("knotwork-cache");
  expect([await cacheOf(), await cacheOf()]).toEqual(["miss", "hit"]);
  const client = await server.connect(id);
  client.parameters.set("width", 90);
  await until(() => expect(client.saved).toBe(2));
  expect(await server.json(`GET /api/parts/${id}/report`)).toMatchObject({ ok: true, bodies: [{ volume: 180 }, {}] });
  const file = await server.call(`GET /api/parts/${id}/export.VOLUMES?with=between=;`);
  expect(await file.text()).toBe("180;1");
  expect(file.headers.get("content-disposition")).toBe(
    `attachment; filename="_Gr__e____Set-Cookie_ a_b.volumes"; ` +
      "filename*=UTF-8''_Gr%C3%B6%C3%9Fe_%3B__Set-Cookie_%20a%3Db.volumes",
  );
  expect(await (await server.call(`GET /api/parts/${id}/export.vol?only=small`)).text()).toBe("1");
  client.parameters.set("width", 80);
  await until(() => expect(client.saved).toBe(3));
  expect(await cacheOf()).toBe("hit");
});

test("an operation becomes a feature, live for everyone, only when it is saved and succeeds", async () => {
  const { server, id } = await startWithPart();
  const watcher = await server.connect(id);
  const run = (body) => server.json(`POST /api/parts/${id}/ops/test.lump`, body);
  expect(await run({ args: { volume: "width" } })).toMatchObject({ saved: false, bodies: [{}, { volume: 80 }] });
  expect(await run({ args: { volume: -1 }, save: true })).toMatchObject({
    saved: false,
    errors: [{ code: "negative" }],
  });
  const { feature } = await run({ args: { volume: 5 }, save: true });
  expect((await server.json(`GET /api/parts/${id}`)).features.map((it) => it.id)).toEqual(["lump", feature]);
  await until(() => expect(watcher.doc.getMap("features").size).toBe(2));
});

storeTest("a blob serves its own part and that part's copies, and no other", async () => {
  const server = await start({ limits: { blobBytes: 2_000_000, partBlobBytes: 2_500_000 } });
  const bytes = Buffer.alloc(1_500_000).map((_, i) => i % 3);
  const part = partWith("test.weigh", { blob: sha256(bytes).toUpperCase() });
  const [{ id }, other] = [await server.json("POST /api/parts", part), await server.json("POST /api/parts", part)];
  const put = (body, hash = sha256(body)) => server.status(`PUT /api/parts/${id}/blobs/${hash}`, body);
  const reportOf = (partId) => server.json(`GET /api/parts/${partId}/report`);
  const missing = { errors: [{ code: "missing-file" }] };

  expect(await put(bytes.subarray(1), sha256(bytes))).toBe(400);
  expect(await put(Buffer.alloc(2_000_001))).toBe(413);
  expect(await reportOf(id)).toMatchObject(missing);
  expect([await put(bytes), await put(bytes), await put(Buffer.alloc(0)), await put(bytes.subarray(1))]).toEqual([
    204, 204, 204, 413,
  ]);
  expect(await reportOf(id)).toMatchObject({ bodies: [{ volume: 1_500_000 }] });
  expect(await reportOf(other.id)).toMatchObject(missing);
  expect(await server.json("POST /api/build", part)).toMatchObject(missing);

  const copy = await server.json(`POST /api/parts/${id}/copies`);
  await server.call(`DELETE /api/parts/${id}`);
  await server.call(`DELETE /api/bin/${id}`);
  const download = await server.call(`GET /api/parts/${copy.id}/blobs/${sha256(bytes)}`);
  expect(bytes.equals(Buffer.from(await download.arrayBuffer()))).toBe(true);
  const local = await server.json("POST /api/build", partWith("test.weigh", { file: import.meta.filename }));
  expect(local).toMatchObject({ errors: [{ code: "file-not-allowed" }] });
});

test("one caller's endless builds hold up neither edits nor other callers", async () => {
  const { server, id, share } = await startWithPart({ limits: { buildsPerCaller: 1, waitingBuildsPerCaller: 1 } });
  const { token } = await share("view");
  const folder = temporaryFolder();
  const stall = (i) => server.status("POST /api/build", partWith("test.stall", { mark: join(folder, `${i}`) }), token);
  const stuck = [0, 1, 2].map((i) => stall(i).catch(() => "cut off"));
  expect(await Promise.race(stuck)).toBe(503);
  await until(() => expect(readdirSync(folder)).toHaveLength(1));
  expect((await server.json(`GET /api/parts/${id}/report`)).ok).toBe(true);
  const client = await server.connect(id);
  client.parameters.set("width", 1);
  await until(() => expect(client.saved).toBe(2));
  await server.close();
  expect((await Promise.all(stuck)).sort()).toEqual([503, "cut off", "cut off"]);
});

test("a build is stopped at its limit of time", async () => {
  const server = await start({ limits: { buildMs: 100 } });
  expect(await server.json("POST /api/build", partWith("test.stall"))).toMatchObject({ code: "build-timeout" });
});

test("a build is stopped at its limit of memory, and the next one runs", async () => {
  const server = await start({ limits: { buildMib: 400 } });
  expect(await server.json("POST /api/build", partWith("test.hoard"))).toMatchObject({ code: "build-memory" });
  expect((await server.json("POST /api/build", lumpPart)).ok).toBe(true);
});

test("an inserted part finds its own files among those of the part that inserts it", async () => {
  const server = await start({ plugins: withBuiltIns() });
  const stored = (part) => Buffer.from(JSON.stringify(part));
  const cube = stored(partWith("solid.box", { size: [2, 3, 4] }));
  const recipe = stored(partWith("part.insert", { blob: sha256(cube) }));
  const { id } = await server.json("POST /api/parts", partWith("part.insert", { blob: sha256(recipe) }));
  const put = (bytes) => server.call(`PUT /api/parts/${id}/blobs/${sha256(bytes)}`, bytes);
  await put(recipe);
  expect(await server.json(`GET /api/parts/${id}/report`)).toMatchObject({ errors: [{ code: "missing-file" }] });
  await put(cube);
  expect(await server.json(`GET /api/parts/${id}/report`)).toMatchObject({ errors: [], bodies: [{ faces: 6 }] });
});

test("a build that still waits is dropped when its caller hangs up", async () => {
  const server = await start({ limits: { buildsPerCaller: 1 } });
  const folder = temporaryFolder();
  const release = join(temporaryFolder(), "release");
  const stall = (name) => partWith("test.stall", { mark: join(folder, name), release });
  const pending = async () =>
    /^knotwork_builds_pending (\d+)/m.exec(await (await server.call("GET /metrics")).text())[1];
  const first = server.call("POST /api/build", stall("first"));
  await until(async () => expect(await pending()).toBe("1"));
  const leaver = request(`${server.url}/api/build`, {
    method: "POST",
    headers: { authorization: `Bearer ${server.owner}` },
  });
  leaver.on("error", () => {}).end(JSON.stringify(stall("abandoned")));
  await until(async () => expect(await pending()).toBe("2"));
  leaver.destroy();
  const last = server.call("POST /api/build", stall("last"));
  await until(async () => expect(await pending()).toBe("3"));
  writeFileSync(release, "");
  await Promise.all([first, last]);
  expect(readdirSync(folder).sort()).toEqual(["first", "last"]);
});
