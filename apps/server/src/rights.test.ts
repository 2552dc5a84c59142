// The routes' table in docs/api.md is the specification here.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { ROUTES } from "./routes/index.ts";
import { encodePresence, encodeStep1, encodeUpdate } from "./sync/messages.ts";
import { lumpPart, sha256, startWithPart, until, updatesOn } from "./testing/harness.ts";
import { storeTest } from "./testing/stores.ts";

const manual = readFileSync(new URL("../../../docs/api.md", import.meta.url), "utf8");
const documented = new Map(
  [...manual.matchAll(/^\| `([A-Z]+ \/[^`]*)`[^|]*\| (\w+) +\|/gm)].map(([, at, needs]) => [at, needs]),
);

const CALLERS = "stranger revokedLink otherOwner otherLink viewLink viewer editLink editor owner admin".split(" ");
/** The refusal that each of those gets, or a dot for none. */
const REFUSALS = {
  nothing: " .   .   .   .   .   .   .   .   .   . ",
  token: "  401 401  .   .   .   .   .   .   .   . ",
  user: "   401 401  .  403 403  .  403  .   .   . ",
  admin: "  401 401 403 403 403 403 403 403 403  . ",
  view: "   401 401 404 404  .   .   .   .   .  404",
  copy: "   401 401 404 404 403  .  403  .   .  404",
  edit: "   401 401 404 404 403 403  .   .   .  404",
  owner: "  401 401 404 404 403 403 403 403  .  404",
  bin: "    401 401 404 403 403 404 403 404  .  404",
};
const refusalsFor = (needs) => REFUSALS[needs].trim().split(/ +/);

/** A part whose owner is no administrator, and a token for each kind of caller. */
async function gather() {
  const { server } = await startWithPart();
  const tokens = { stranger: "", admin: server.owner };
  for (const name of ["otherOwner", "viewer", "editor"]) tokens[name] = (await server.addUser(name)).token;
  tokens.owner = (await server.addUser("maker")).token;
  const asOwner = (route, body) => server.call(route, body, tokens.owner);
  const make = async (route, body) => (await asOwner(route, body)).json();
  const { id } = await make("POST /api/parts", lumpPart);
  const other = await server.json("POST /api/parts", lumpPart, tokens.otherOwner);
  tokens.otherLink = (
    await server.json(`POST /api/parts/${other.id}/links`, { role: "edit" }, tokens.otherOwner)
  ).token;
  for (const [name, role] of Object.entries({ viewer: "view", editor: "edit" })) {
    await asOwner(`POST /api/parts/${id}/people`, { name, role });
    tokens[`${role}Link`] = (await make(`POST /api/parts/${id}/links`, { role })).token;
  }
  const revoked = await make(`POST /api/parts/${id}/links`, { role: "edit" });
  await asOwner(`DELETE /api/parts/${id}/links/${revoked.id}`);
  return { server, id, other, asOwner, make, tokens: { ...tokens, revokedLink: revoked.token } };
}

test("the manual lists every route, and no other", () => {
  expect([...documented.keys()].sort()).toEqual(ROUTES.map(({ at }) => at).sort());
});

storeTest("every route gives each kind of caller exactly the documented rights", async () => {
  const { server, id, other, tokens, asOwner, make } = await gather();
  const part = `/api/parts/${id}`;
  const spare = await server.addUser("spare");
  await asOwner(`PUT ${part}/blobs/${sha256("")}`, "");
  const bodies = {
    "POST /api/parts": lumpPart,
    "POST /api/build": lumpPart,
    "POST /api/mesh": lumpPart,
    "PATCH /api/parts/:id": { name: "Lump" },
    "POST /api/parts/:id/versions": { name: "Kept" },
    "POST /api/parts/:id/links": { role: "view" },
    "POST /api/parts/:id/people": { name: "spare", role: "view" },
    "POST /api/parts/:id/ops/:op": { args: { volume: 1 } },
    "POST /api/tokens": { label: "Script" },
    "POST /api/invitations": { name: "new" },
  };
  /** Made afresh for each call, which may use them up. */
  const params = {
    id: () => id,
    op: () => "test.lump",
    extension: () => "vol",
    sha256: () => sha256(""),
    versionId: async () => (await make(`POST ${part}/versions`, { name: "Kept" })).id,
    linkId: async () => (await make(`POST ${part}/links`, { role: "view" })).id,
    userId: async () => (await asOwner(`POST ${part}/people`, { name: "spare", role: "view" })) && spare.id,
    tokenId: async (token) => (await server.json("POST /api/tokens", { label: "Spare" }, token)).id,
    invitationId: async () => (await server.json("POST /api/invitations", { name: "new" })).id,
  };
  // Hashing passwords is slow, so these get an empty body: a 400 shows that the caller was let in.
  const takesSecret = /POST \/api\/(sessions|invitations\/)|password/;
  // Last, because it ends the administrator's session.
  const routes = [...documented].sort(([a], [b]) => Number(a.endsWith("current")) - Number(b.endsWith("current")));
  routes.unshift(["POST /api/parts/:id/ops/:op", "edit", { args: { volume: 1 }, save: true }]);

  for (const [at, needs, body = bodies[at]] of routes) {
    const found = [];
    for (const token of CALLERS.map((name) => tokens[name])) {
      let route = at;
      if (needs === "bin") {
        const binned = await make(`POST ${part}/copies`);
        await asOwner(`DELETE /api/parts/${binned.id}`);
        route = at.replace(":id", binned.id);
      }
      for (const [, name] of route.matchAll(/:(\w+)/g)) route = route.replace(`:${name}`, await params[name](token));
      const response = await server.call(route, body, token);
      const text = await response.text();
      if (!response.ok) expect(Object.keys(JSON.parse(text))).toEqual(["code", "message"]);
      found.push(response.ok || (takesSecret.test(at) && response.status === 400) ? "." : String(response.status));
      if (at === "DELETE /api/parts/:id") await asOwner(`POST /api/bin/${id}/restore`);
    }
    expect(found, at).toEqual(refusalsFor(needs));
  }

  // Owning one part gives no hold on what belongs to another.
  const theirs = [
    `links/${await params.linkId()}`,
    `versions/${await params.versionId()}`,
    `people/${await params.userId()}`,
  ];
  const routesOfOther = [
    ...theirs.map((it) => `DELETE /api/parts/${other.id}/${it}`),
    `GET /api/parts/${other.id}/${theirs[1]}`,
  ];
  routesOfOther.push(
    `GET /api/parts/${other.id}/blobs/${sha256("")}`,
    `DELETE /api/tokens/${await params.tokenId(tokens.owner)}`,
  );
  for (const route of routesOfOther) expect(await server.status(route, undefined, tokens.otherOwner), route).toBe(404);
});

storeTest("every message gives each kind of caller exactly the documented rights", async () => {
  const { server, id, tokens, asOwner, make } = await gather();
  const { token } = await server.addUser("witness");
  await asOwner(`POST /api/parts/${id}/people`, { name: "witness", role: "view" });
  const witness = await server.connect(id, token);
  witness.provider.awareness.setLocalState({ mark: "witness" });

  for (const [i, name] of CALLERS.entries()) {
    const [view, edit] = [refusalsFor("view")[i], refusalsFor("edit")[i]];
    const { ws, received, closed } = await server.socket(id, tokens[name]);
    const edits = ["step2", "update"].map((type) => (parameters) => parameters.set(`${name}_${type}`, 1));
    const [step2, update] = updatesOn(witness.doc, ...edits).map(encodeUpdate);
    const forged = { clientId: witness.doc.clientID, clock: 1000, state: "{}" };
    const presence = encodePresence([forged, { clientId: i, clock: 1, state: '{"user":{"name":"maker"}}' }]);
    // Step 1 is last, so that its answer shows that all the rest have been dealt with.
    for (const message of [step2.with(1, 1), update, presence, Uint8Array.of(3), encodeStep1(new Y.Doc())])
      ws.send(message);

    const states = witness.provider.awareness.getStates();
    if (view === ".") {
      const heard = (type, text) => received.some((it) => it[0] === type && Buffer.from(it).includes(text));
      await until(() => expect([heard(0, "width"), heard(1, "witness")]).toEqual([true, true]));
      const guest = name.endsWith("Link");
      await until(() =>
        expect(states.get(i)?.user).toEqual({ name: guest || name === "owner" ? "maker" : name, guest }),
      );
    } else expect([await closed, received, states.has(i)], name).toEqual([4000 + Number(view), [], false]);
    const { parameters } = await make(`GET /api/parts/${id}`);
    expect([`${name}_step2` in parameters, `${name}_update` in parameters], name).toEqual([edit === ".", edit === "."]);
    await until(() => expect(witness.parameters.toJSON()).toEqual(parameters));
    expect(states.get(witness.doc.clientID)).toEqual({ mark: "witness" });
  }
});
