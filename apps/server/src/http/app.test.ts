import { once } from "node:events";
import { request } from "node:http";
import { expect, test } from "vitest";
import { issueToken } from "../index.ts";
import { lumpPart, start, startWithPart, until } from "../testing/harness.ts";

test("every route gives each kind of caller exactly the documented rights", async () => {
  const { server, id, share } = await startWithPart();
  const revoked = await share("edit");
  await server.call(`DELETE /api/parts/${id}/links/${revoked.id}`);
  const other = await server.json("POST /api/parts", lumpPart);
  const otherLink = await server.json(`POST /api/parts/${other.id}/links`, { role: "edit" });
  const tokens = [null, revoked.token, await issueToken(server, "stranger"), otherLink.token];
  tokens.push((await share("view")).token, (await share("edit")).token, server.owner);
  const part = `/api/parts/${id}`;
  const args = { volume: 1 };
  // Columns: nobody, a revoked link, another user, another part's link, viewer, editor, owner.
  const rights = [
    ["GET /healthz", undefined, "200 200 200 200 200 200 200"],
    ["GET /api/me", undefined, "401 401 200 200 200 200 200"],
    ["GET /api/ops", undefined, "401 401 200 200 200 200 200"],
    ["GET /api/formats", undefined, "401 401 200 200 200 200 200"],
    ["GET /api/parts", undefined, "401 401 200 200 200 200 200"],
    ["GET /api/nothing", undefined, "401 401 404 404 404 404 404"],
    ["POST /api/build", lumpPart, "401 401 200 200 200 200 200"],
    ["POST /api/parts", lumpPart, "401 401 201 403 403 403 201"],
    [`GET ${part}`, undefined, "401 401 404 404 200 200 200"],
    [`GET ${part}/access`, undefined, "401 401 404 404 200 200 200"],
    [`GET ${part}/report`, undefined, "401 401 404 404 200 200 200"],
    [`GET ${part}/export.vol`, undefined, "401 401 404 404 200 200 200"],
    [`POST ${part}/ops/test.lump`, { args }, "401 401 404 404 200 200 200"],
    [`POST ${part}/ops/test.lump`, { args, save: true }, "401 401 404 404 403 200 200"],
    [`GET ${part}/links`, undefined, "401 401 404 404 403 403 200"],
    [`POST ${part}/links`, { role: "view" }, "401 401 404 404 403 403 201"],
    [`DELETE ${part}/links/${otherLink.id}`, undefined, "401 401 404 404 403 403 404"],
    [`DELETE ${part}/links/${(await share("view")).id}`, undefined, "401 401 404 404 403 403 204"],
  ];
  for (const [route, body, expected] of rights) {
    const statuses = [];
    for (const token of tokens) {
      const response = await server.call(route, body, token);
      statuses.push(response.status);
      if (!response.ok) expect(Object.keys(await response.json())).toEqual(["code", "message"]);
    }
    expect(statuses.join(" "), route).toBe(expected);
  }
});

test("a part comes back as it was posted, even from a file saved as UTF-16", async () => {
  const server = await start();
  const part = {
    ...lumpPart,
    name: "Träger\0\ud800",
    features: [{ id: "a/b", op: "no.such", args: { x: [1] }, note: 1 }],
  };
  const { id } = await server.json("POST /api/parts", Buffer.from(`\ufeff${JSON.stringify(part)}`, "utf16le"));
  expect(await server.json(`GET /api/parts/${id}`)).toEqual(part);
});

test("a link's URL opens the part, and lists never show its token", async () => {
  const { server, id, share } = await startWithPart();
  const link = await share("view");
  expect(link.url).toBe(`${server.url}/p/${id}#token=${link.token}`);
  expect(await server.json(`GET /api/parts/${id}/access`, undefined, link.token)).toEqual({ role: "view" });
  expect(await server.json(`GET /api/parts/${id}/links`)).toEqual([
    { id: link.id, role: "view", createdAt: expect.any(String) },
  ]);
});

test("bad requests are told what is wrong", async () => {
  const { server, id } = await startWithPart({ limits: { requestBytes: 1000 } });
  const cases = [
    ["POST /api/parts", '{ "format": ', 400, "line 1"],
    ["POST /api/parts", undefined, 400, "empty"],
    ["POST /api/parts", " ".repeat(1001), 413, "1000 bytes"],
    [`POST /api/parts/${id}/links`, { role: "owner" }, 400, "body.role"],
    [`POST /api/parts/${id}/links`, "role=edit", 400, "not JSON"],
    [`POST /api/parts/${id}/ops/no.such`, {}, 404, "no.such"],
    [`POST /api/parts/${id}/ops/test.lump`, { args: [] }, 400, "args"],
    [`GET /api/parts/${id}/export.docx`, undefined, 404, ".vol"],
    [`GET /api/parts/${id}/export.vol?tolerance=-1`, undefined, 400, "query.tolerance"],
    ["GET /api/parts/%00", undefined, 404, "no such part"],
    ["GET /api/parts/%zz", undefined, 400, "url"],
  ];
  for (const [route, body, status, words] of cases) {
    const response = await server.call(route, body);
    expect([response.status, (await response.json()).message], route).toEqual([status, expect.stringContaining(words)]);
  }
  expect(server.logged).toEqual([]);
});

test("reports and exports follow live edits, and a part's name stays text in the header", async () => {
  const server = await start();
  const { id } = await server.json("POST /api/parts", { ...lumpPart, name: '../Größe";\r\nSet-Cookie: a=b' });
  const client = await server.connect(id);
  client.parameters.set("width", 90);
  await until(() => expect(client.saved).toBe(2));
  expect(await server.json(`GET /api/parts/${id}/report`)).toMatchObject({ ok: true, bodies: [{ volume: 180 }] });
  const file = await server.call(`GET /api/parts/${id}/export.VOLUMES`);
  expect(await file.text()).toBe("180");
  expect(file.headers.get("content-disposition")).toBe(
    `attachment; filename="_Gr__e____Set-Cookie_ a_b.volumes"; ` +
      "filename*=UTF-8''_Gr%C3%B6%C3%9Fe_%3B__Set-Cookie_%20a%3Db.volumes",
  );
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

test("a request that offers HTTP/2 is answered like any other", async () => {
  const server = await start();
  const headers = { authorization: `Bearer ${server.owner}`, connection: "Upgrade", upgrade: "h2c" };
  const sent = request(`${server.url}/api/parts`, { method: "POST", headers }).end(JSON.stringify(lumpPart));
  const [response] = await once(sent, "response");
  expect(response.resume().statusCode).toBe(201);
});

const endless = (args) => ({ ...lumpPart, features: [{ id: "a", op: "test.endless", args }] });

test("edits sync while a build never ends", async () => {
  const { server, id } = await startWithPart();
  const client = await server.connect(id);
  const stuck = server.call("POST /api/build", endless({})).catch(() => "cut off");
  expect((await server.json(`GET /api/parts/${id}/report`)).ok).toBe(true);
  client.parameters.set("width", 1);
  await until(() => expect(client.saved).toBe(2));
  await server.close();
  expect(await stuck).toBe("cut off");
});

test.each([
  ["build-timeout", { buildMs: 1000 }, {}],
  ["build-memory", { buildHeapMib: 96 }, { hoard: true }],
])("a build is stopped with %s, and the next one runs", async (code, limits, args) => {
  const server = await start({ limits });
  expect(await server.json("POST /api/build", endless(args))).toMatchObject({ code });
  expect((await server.json("POST /api/build", lumpPart)).ok).toBe(true);
});

test("pages carry the security headers, and nothing outside the editor's files is served", async () => {
  const server = await start();
  const { headers } = await server.call("GET /p/anything", undefined, null);
  expect(headers.get("content-security-policy")).toContain("default-src 'self'");
  expect(headers.get("x-content-type-options")).toBe("nosniff");
  for (const path of ["/package.json", "/..%2fpackage.json", "/%2e%2e/package.json", "//api/ops", "/%61pi/ops"]) {
    expect((await server.call(`GET ${path}`, undefined, null)).ok, path).toBe(false);
  }
});
