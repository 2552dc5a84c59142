import { once } from "node:events";
import { request } from "node:http";
import { expect, test } from "vitest";
import { lumpPart, start, startWithPart } from "../testing/harness.ts";
import { storeTest } from "../testing/stores.ts";

storeTest("a part comes back as it was posted, even from a file saved as UTF-16", async () => {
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
    { id: link.id, role: "view", createdAt: expect.any(String), expiresAt: null },
  ]);
});

storeTest("bad requests are told what is wrong", async () => {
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
    [`GET /api/parts/${id}/report?version=%00`, undefined, 404, "no such version"],
    [`POST /api/parts/${id}/links`, { role: "view", expiresAt: "2001-01-01T00:00:00Z" }, 400, "has passed"],
    [`POST /api/parts/${id}/people`, { name: "nobody", role: "view" }, 400, "invite"],
    [`PUT /api/parts/${id}/blobs/abc`, "bytes", 400, "SHA-256"],
    ["POST /api/sessions", { name: "\0", password: "" }, 401, "wrong"],
    ["POST /api/sessions", " ".repeat(20_000), 413, "16384 bytes"],
    ["GET /api/nothing", undefined, 404, "nothing at this address"],
    ["GET /api/parts/%00", undefined, 404, "no such part"],
    ["GET /api/parts/%zz", undefined, 400, "url"],
  ];
  for (const [route, body, status, words] of cases) {
    const response = await server.call(route, body);
    expect([response.status, (await response.json()).message], route).toEqual([status, expect.stringContaining(words)]);
  }
  expect(server.logged).toEqual([]);
});

test("a request that offers HTTP/2 is answered like any other", async () => {
  const server = await start();
  const headers = { authorization: `Bearer ${server.owner}`, connection: "Upgrade", upgrade: "h2c" };
  const sent = request(`${server.url}/api/parts`, { method: "POST", headers }).end(JSON.stringify(lumpPart));
  const [response] = await once(sent, "response");
  expect(response.resume().statusCode).toBe(201);
});

test("pages of other sites are refused, and a proxy's address is accepted", async () => {
  const { server, id } = await startWithPart({ publicUrl: "https://cad.example.com" });
  const from = (origin, more) => server.status("GET /api/me", undefined, server.owner, { origin, ...more });
  const foreign = ["https://example.com", "null", "http://cad.example.com", "http://127.0.0.1", "http://"];
  for (const origin of foreign) expect(await from(origin), origin).toBe(403);
  for (const origin of [server.url, "https://cad.example.com"]) expect(await from(origin), origin).toBe(200);
  expect(await from("https://inner.example.com", { "x-forwarded-host": "inner.example.com:443" })).toBe(200);
  expect(await (await server.socket(id, server.owner, { origin: "https://example.com" })).closed).toBe(4403);
  const { url } = await server.json(`POST /api/parts/${id}/links`, { role: "view" });
  expect(url).toMatch(/^https:\/\/cad.example.com\/p\//);
});

test("a caller who asks too often is told when to come back, and others aren't", async () => {
  const { server, share } = await startWithPart({ limits: { requestsPerTenSeconds: 3 } });
  const { token } = await share("view");
  const responses = await Promise.all(Array.from({ length: 12 }, () => server.call("GET /api/me", undefined, token)));
  expect(Number(responses.find(({ status }) => status === 429).headers.get("retry-after"))).toBeGreaterThan(0);
  expect(await server.status("GET /api/me")).toBe(200);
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
