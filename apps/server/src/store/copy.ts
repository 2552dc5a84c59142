// Copies one store into another, on any two engines. Backing up, restoring and moving are all this.
// The target may be in use, so nothing in it is deleted, and no right that it has revoked comes back.
import { isDeepStrictEqual } from "node:util";
import { PartEditor, readDocument, readPartName } from "@knotwork/document";
import type { InsertObject, Selectable } from "kysely";
import * as Y from "yjs";
import { copyBlob, listBlobs } from "./blobs.ts";
import type { Database, Tables } from "./schema.ts";
import { applyAll, UpdateLog } from "./update-log.ts";
import { findUser, type User, updateUser } from "./users.ts";
import { createVersion, listVersions } from "./versions.ts";

export interface Copied {
  readonly users: number;
  /** Parts that the target lacked. */
  readonly added: number;
  /** Parts that the target had in another state, which is kept as a version. */
  readonly reverted: number;
  readonly unchanged: number;
}

type PartRow = Selectable<Tables["parts"]>;

/** Reads the source as it stood at one moment. If it is cut short, running it again finishes the job. */
export function copyStore(live: Database, target: Database): Promise<Copied> {
  const snapshot = live.transaction().setIsolationLevel("repeatable read").setAccessMode("read only");
  return snapshot.execute(async (source) => {
    await insertMissing(target, "milestones", await source.selectFrom("milestones").selectAll().execute());
    const userIds = new Map<string, string>();
    for (const user of await source.selectFrom("users").selectAll().execute()) {
      userIds.set(user.id, await target.transaction().execute((it) => copyUser(source, user, it)));
    }
    const counts = { users: userIds.size, added: 0, reverted: 0, unchanged: 0 };
    for (const part of await source.selectFrom("parts").selectAll().execute()) {
      counts[await copyPart(source, part, target, userIds)]++;
    }
    return counts;
  });
}

async function insertMissing<Table extends keyof Tables>(
  target: Database,
  table: Table,
  rows: readonly InsertObject<Tables, Table>[],
): Promise<void> {
  for (const row of rows) {
    await target
      .insertInto(table)
      .values(row)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}

/** Returns the user's id in the target, where one name is one user: every new store has its own `owner`. */
async function copyUser(source: Database, user: User, target: Database): Promise<string> {
  if (await findUser(target, "id", user.id)) return user.id;
  const namesake = await findUser(target, "name", user.name);
  const id = namesake?.id ?? user.id;
  // A namesake is joined once, so that a second restore doesn't bring back the tokens revoked since the first.
  const joined = { name: `user ${user.id}` };
  if (!namesake) await insertMissing(target, "users", [user]);
  else if (await target.selectFrom("milestones").select("name").where("name", "=", joined.name).executeTakeFirst())
    return id;
  else {
    await insertMissing(target, "milestones", [joined]);
    await updateUser(target, id, { password: namesake.password ?? user.password });
  }
  const tokens = await source.selectFrom("tokens").selectAll().where("user_id", "=", user.id).execute();
  await insertMissing(
    target,
    "tokens",
    tokens.map((token) => ({ ...token, user_id: id })),
  );
  return id;
}

async function copyPart(
  source: Database,
  part: PartRow,
  target: Database,
  userIds: ReadonlyMap<string, string>,
): Promise<"added" | "reverted" | "unchanged"> {
  const { updates } = await new UpdateLog(source).read(part.id);
  const isKnown = await target.selectFrom("parts").select("id").where("id", "=", part.id).executeTakeFirst();
  if (!isKnown) {
    const people = await source.selectFrom("people").selectAll().where("part_id", "=", part.id).execute();
    const links = await source.selectFrom("links").selectAll().where("part_id", "=", part.id).execute();
    const idOf = (userId: string): string => userIds.get(userId) ?? userId;
    await target.transaction().execute(async (it) => {
      await insertMissing(it, "parts", [{ ...part, owner_id: idOf(part.owner_id), last_seq: updates.length }]);
      await insertMissing(
        it,
        "updates",
        updates.map((data, i) => ({ part_id: part.id, seq: i + 1, data })),
      );
      await insertMissing(
        it,
        "people",
        people.map((row) => ({ ...row, user_id: idOf(row.user_id) })),
      );
      await insertMissing(it, "links", links);
    });
  }
  for (const blob of await listBlobs(source, part.id)) await copyBlob(source, blob, target, part.id);
  for (const { id } of await listVersions(source, part.id)) {
    await insertMissing(
      target,
      "versions",
      await source.selectFrom("versions").selectAll().where("id", "=", id).execute(),
    );
  }
  if (!isKnown) return "added";
  if (part.deleted_at === null)
    await target.updateTable("parts").set({ deleted_at: null }).where("id", "=", part.id).execute();
  return (await revert(target, part.id, updates)) ? "reverted" : "unchanged";
}

/** By an ordinary edit, because open browsers hold the newer state and would merge it back into a replaced log. */
async function revert(target: Database, partId: string, updates: readonly Uint8Array[]): Promise<boolean> {
  const log = new UpdateLog(target);
  const doc = await log.load(partId);
  const present = readDocument(doc);
  const wanted = readDocument(applyAll(new Y.Doc(), updates));
  if (isDeepStrictEqual(present, wanted)) return false;
  await createVersion(
    target,
    partId,
    { name: "Before restoring a backup", author: "knotwork restore", part: present },
    Infinity,
  );
  const before = Y.encodeStateVector(doc);
  new PartEditor(applyAll(doc, updates)).replace(wanted);
  await log.append({ partId, name: readPartName(doc), updates: [Y.encodeStateAsUpdate(doc, before)] });
  return true;
}
