import { expect, test } from "vitest";
import { fromNow } from "../store/schema.ts";
import { sweep } from "../store/sweep.ts";
import { start, startWithPart, until } from "../testing/harness.ts";
import { databaseOf, storeTest } from "../testing/stores.ts";

const password = "crème brûlée at noon";

storeTest("an invitation makes one account, whose password signs in until it is reset", async () => {
  const server = await start();
  const accept = (token, chosen) => server.call("POST /api/invitations/accept", { token, password: chosen }, null);
  const signIn = (chosen) => server.call("POST /api/sessions", { name: " ada ", password: chosen }, null);
  const { token, url } = await server.json("POST /api/invitations", { name: "ada" });
  expect(url).toBe(`${server.url}/join#invitation=${token}`);
  expect(await server.status("GET /api/me", undefined, token)).toBe(401);
  expect(await server.json("POST /api/invitations/lookup", { token }, null)).toEqual({ name: "ada", reset: false });
  expect((await accept(token, "short")).status).toBe(400);
  const both = await Promise.all([accept(token, password), accept(token, password)]);
  expect(both.map(({ status }) => status).sort()).toEqual([201, 401]);

  const session = await (await signIn(password.normalize("NFD"))).json();
  expect(await server.json("GET /api/me", undefined, session.token)).toMatchObject({ name: "ada", hasPassword: true });
  expect(await server.status("PUT /api/me/password", { current: "wrong", password }, session.token)).toBe(403);
  expect(await server.status("POST /api/invitations", { name: "ada" })).toBe(409);
  await accept((await server.json("POST /api/invitations", { name: "ada", reset: true })).token, "another password");
  expect([await server.status("GET /api/me", undefined, session.token), (await signIn(password)).status]).toEqual([
    401, 401,
  ]);
});

test("guessing is stopped for one name from one address, even by many guesses at once", async () => {
  const server = await start({ limits: { signInsPerPair: 2 } });
  await server.call("PUT /api/me/password", { password });
  const signIn = (chosen, address) =>
    server.status("POST /api/sessions", { name: "owner", password: chosen }, null, { "x-forwarded-for": address });
  const guesses = await Promise.all([1, 2, 3, 4].map((i) => signIn(`guess ${i}`, "192.0.2.1")));
  expect(guesses.sort()).toEqual([401, 401, 429, 429]);
  expect([await signIn(password, "192.0.2.1"), await signIn(password, "192.0.2.2")]).toEqual([429, 201]);
});

storeTest("signing out, revoking a token and shutting a user out each close their sockets", async () => {
  const { server, id } = await startWithPart();
  const ada = await server.addUser("ada");
  await server.call(`POST /api/parts/${id}/people`, { name: "ada", role: "edit" });
  const script = await server.json("POST /api/tokens", { label: "Script" });
  expect(await server.json("GET /api/tokens")).toMatchObject([
    { purpose: "sign-in", current: true },
    { id: script.id, label: "Script", expiresAt: null, current: false },
  ]);
  const clients = await Promise.all([script.token, ada.token, server.owner].map((token) => server.connect(id, token)));
  const codes = () => clients.map(({ closeCodes }) => closeCodes.join());
  await server.call(`DELETE /api/tokens/${script.id}`);
  await until(() => expect(codes()).toEqual(["4401", "", ""]));
  await server.call(`PATCH /api/users/${ada.id}`, { disabled: true });
  await until(() => expect(codes()).toEqual(["4401", "4401", ""]));
  await server.call("DELETE /api/sessions/current");
  await until(() => expect(codes()).toEqual(["4401", "4401", "4401"]));
});

storeTest("what expires stops working, on open sockets too, and is swept away", async () => {
  const { server, id, share } = await startWithPart({ limits: { heartbeatMs: 3000, invitationMs: -1 } });
  const [link, lasting] = [await share("edit", fromNow(3600_000)), await share("edit", "9999-12-31T23:00:00-05:00")];
  const guest = await server.connect(id, link.token);
  const db = await databaseOf(server.store);
  await db
    .updateTable("links")
    .set({ expires_at: fromNow(-1) })
    .where("id", "=", link.id)
    .execute();
  const { token } = await server.json("POST /api/invitations", { name: "late" });
  expect(await server.status("POST /api/invitations/accept", { token, password })).toBe(401);
  expect(await server.status("GET /api/me", undefined, link.token)).toBe(401);
  await until(() => expect(guest.closeCodes).toEqual([4401]));

  const chunk = { part_id: id, start: 0, data: Uint8Array.of(1), created_at: "2001" };
  const chunks = [
    { ...chunk, upload_id: "abandoned" },
    { ...chunk, upload_id: "kept" },
    { ...chunk, upload_id: "under way", created_at: fromNow(0) },
  ];
  await db.insertInto("chunks").values(chunks).execute();
  await db.insertInto("blobs").values({ part_id: id, hash: "", upload_id: "kept", size: 1 }).execute();
  await sweep(db);
  expect(await db.selectFrom("links").select("id").execute()).toEqual([{ id: lasting.id }]);
  expect((await db.selectFrom("chunks").select("upload_id").execute()).map((it) => it.upload_id).sort()).toEqual([
    "kept",
    "under way",
  ]);
});
