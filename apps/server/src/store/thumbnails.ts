import { listBlobs } from "./blobs.ts";
import type { Database } from "./schema.ts";

/** A part's picture from the store, or from `draw` if the part has changed since the last one. */
export async function thumbnailOf(db: Database, partId: string, draw: () => Promise<Uint8Array>): Promise<Uint8Array> {
  const stored = await db
    .selectFrom("parts")
    .leftJoin("thumbnails", "thumbnails.part_id", "parts.id")
    .select(["last_seq", "stamp", "data"])
    .where("id", "=", partId)
    .executeTakeFirstOrThrow();
  const stamp = `${stored.last_seq} ${(await listBlobs(db, partId)).length}`;
  if (stored.data && stored.stamp === stamp) return new Uint8Array(stored.data);
  const data = await draw();
  await db
    .insertInto("thumbnails")
    .values({ part_id: partId, stamp, data })
    .onConflict((conflict) => conflict.column("part_id").doUpdateSet({ stamp, data }))
    .execute();
  return data;
}
