import { PartEditor } from "@knotwork/document";
import { expect, test } from "vitest";
import { lumpPart, start, startWithPart, until } from "../testing/harness.ts";
import { storeTest } from "../testing/stores.ts";

storeTest("a part is renamed, copied, binned, restored and erased", async () => {
  const { server, id, share } = await startWithPart();
  const names = async (list) =>
    (await server.json(`GET /api/${list}`)).map((it) => it.name).filter((it) => /Lump/.test(it));
  const { token } = await share("view");
  const guest = await server.connect(id, token);
  await server.call(`PATCH /api/parts/${id}`, { name: "Big Lump" });
  await until(() => expect(new PartEditor(guest.doc).part().name).toBe("Big Lump"));
  const copy = await server.json(`POST /api/parts/${id}/copies`);
  expect(await server.json(`GET /api/parts/${copy.id}`)).toEqual({ ...lumpPart, name: "Big Lump copy" });

  expect(await server.status(`DELETE /api/bin/${id}`)).toBe(404);
  await server.call(`DELETE /api/parts/${id}`);
  await until(() => expect(guest.closeCodes).toEqual([4404]));
  expect([await names("parts"), await names("bin")]).toEqual([["Big Lump copy"], ["Big Lump"]]);
  expect(await server.status(`GET /api/parts/${id}`, undefined, token)).toBe(404);
  await server.call(`POST /api/bin/${id}/restore`);
  expect(await server.status(`GET /api/parts/${id}`, undefined, token)).toBe(200);

  await server.call(`DELETE /api/parts/${id}`);
  await server.call(`DELETE /api/bin/${id}`);
  expect([await names("parts"), await names("bin")]).toEqual([["Big Lump copy"], []]);
  await server.close();
  expect(server.logged).toEqual([]);
});

storeTest("restoring a version is a live edit, and keeps what it replaced", async () => {
  const { server, id } = await startWithPart({ limits: { partVersionBytes: 500 } });
  const versions = `/api/parts/${id}/versions`;
  const first = await server.json(`POST ${versions}`, { name: "First" });
  const client = await server.connect(id);
  const editor = new PartEditor(client.doc);
  editor.step(() => {
    editor.setParameter("width", 5);
    editor.addFeature({ op: "test.lump", args: { volume: 1 } });
  });
  await until(() => expect(client.saved).toBe(2));
  const later = editor.part();
  expect((await server.json(`GET /api/parts/${id}/report?version=${first.id}`)).bodies).toMatchObject([
    { volume: 160 },
  ]);

  await server.call(`POST ${versions}/${first.id}/restore`);
  await until(() => expect(editor.part()).toEqual(lumpPart));
  const kept = (await server.json(`GET ${versions}`)).find(({ id }) => id !== first.id);
  expect(kept).toMatchObject({ name: "Before restoring First", author: "owner" });
  expect(await server.json(`GET ${versions}/${kept.id}`)).toEqual(later);
  expect(await server.status(`POST ${versions}`, { name: "Too many" })).toBe(413);
});

storeTest("people gain, change and lose roles, and their sockets follow", async () => {
  const { server, id, parameters } = await startWithPart();
  const ada = await server.addUser("ada");
  const give = (role) => server.call(`POST /api/parts/${id}/people`, { name: "ada", role });
  await give("view");
  expect(await server.json("GET /api/parts", undefined, ada.token)).toMatchObject([
    { id, role: "view", owner: "owner" },
  ]);
  const client = await server.connect(id, ada.token);
  await give("edit");
  client.parameters.set("width", 1);
  await until(async () => expect(await parameters()).toEqual({ width: 1 }));
  await give("view");
  await until(() => expect(client.closeCodes).toEqual([4503, 4403]));
  const viewer = await server.connect(id, ada.token);
  await server.call(`DELETE /api/parts/${id}/people/${ada.id}`);
  await until(() => expect(viewer.closeCodes).toEqual([4404]));

  await give("owner");
  expect(await server.json(`GET /api/parts/${id}/people`, undefined, ada.token)).toMatchObject([
    { name: "ada", role: "owner" },
    { name: "owner", role: "edit" },
  ]);
});

storeTest("an edit that is made while a version is restored is in the part, or in a version", async () => {
  const { server, id, parameters } = await startWithPart();
  const versions = `/api/parts/${id}/versions`;
  const first = await server.json(`POST ${versions}`, { name: "First" });
  const client = await server.connect(id);
  let edits = 0;
  const writer = setInterval(() => client.parameters.set(`p${edits++}`, 1), 0);
  for (let i = 0; i < 20; i++) await server.call(`POST ${versions}/${first.id}/restore`);
  clearInterval(writer);
  await until(() => expect(client.saved).toBe(edits + 1));
  const kept = await parameters();
  for (const { id } of await server.json(`GET ${versions}`)) {
    Object.assign(kept, (await server.json(`GET ${versions}/${id}`)).parameters);
  }
  expect(Object.keys(kept)).toHaveLength(edits + 1);
});

storeTest("the links of a user who is shut out stop working, until they are let in again", async () => {
  const server = await start();
  const ada = await server.addUser("ada");
  const { id } = await server.json("POST /api/parts", lumpPart, ada.token);
  const { token } = await server.json(`POST /api/parts/${id}/links`, { role: "edit" }, ada.token);
  const guest = await server.socket(id, token);
  await server.call(`PATCH /api/users/${ada.id}`, { disabled: true });
  expect(await server.status(`GET /api/parts/${id}`, undefined, token)).toBe(401);
  expect(await guest.closed).toBe(4401);
  await server.call(`PATCH /api/users/${ada.id}`, { disabled: false });
  expect(await server.status(`GET /api/parts/${id}`, undefined, token)).toBe(200);
});

test("a version opens even if its document held what no upload may", async () => {
  const { server, id } = await startWithPart();
  const client = await server.connect(id);
  new PartEditor(client.doc).addFeature({ op: "test.lump", args: {}, colour: "red" });
  await until(() => expect(client.saved).toBe(2));
  const version = await server.json(`POST /api/parts/${id}/versions`, { name: "Odd" });
  expect(await server.json(`GET /api/parts/${id}/versions/${version.id}`)).toEqual(
    await server.json(`GET /api/parts/${id}`),
  );
});
