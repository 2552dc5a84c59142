// Named versions. Each is a whole part file outside the document, so no edit can change it.
import { KnotworkError } from "@knotwork/core";
import type { Part } from "@knotwork/part";
import { type Database, now } from "./schema.ts";
import { newId } from "./secrets.ts";
import { listedName } from "./text.ts";

export interface VersionSummary {
  readonly id: string;
  readonly name: string;
  readonly author: string;
  readonly createdAt: string;
}

/** `maxBytes` is for all of the part's versions together. */
export async function createVersion(
  db: Database,
  partId: string,
  { name, author, part }: { name: string; author: string; part: Part },
  maxBytes: number,
): Promise<string> {
  const text = JSON.stringify(part);
  const size = Buffer.byteLength(text);
  const { used } = await db
    .selectFrom("versions")
    .select((it) => it.fn.sum("size").as("used"))
    .where("part_id", "=", partId)
    .executeTakeFirstOrThrow();
  if (Number(used) + size > maxBytes) {
    throw new KnotworkError("too-large", `A part's versions may hold ${maxBytes} bytes in all. Delete some.`);
  }
  const id = newId();
  await db
    .insertInto("versions")
    .values({ id, part_id: partId, name: listedName(name), author, created_at: now(), size, part: text })
    .execute();
  return id;
}

export function listVersions(db: Database, partId: string): Promise<VersionSummary[]> {
  return db
    .selectFrom("versions")
    .select(["id", "name", "author", "created_at as createdAt"])
    .where("part_id", "=", partId)
    .orderBy("created_at", "desc")
    .execute();
}

const noSuchVersion = (): KnotworkError => new KnotworkError("not-found", "This part has no such version.");

export async function readVersion(db: Database, partId: string, id: string): Promise<{ name: string; part: Part }> {
  const { name, part } = await db
    .selectFrom("versions")
    .select(["name", "part"])
    .where("part_id", "=", partId)
    .where("id", "=", id)
    .executeTakeFirstOrThrow(noSuchVersion);
  // Not checked as an upload is: a version must open whatever nonsense its document held.
  return { name, part: JSON.parse(part) as Part };
}

export async function deleteVersion(db: Database, partId: string, id: string): Promise<void> {
  const result = await db.deleteFrom("versions").where("part_id", "=", partId).where("id", "=", id).executeTakeFirst();
  if (result.numDeletedRows === 0n) throw noSuchVersion();
}
