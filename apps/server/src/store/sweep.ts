import type { ExpressionBuilder } from "kysely";
import { type Database, fromNow, now, type Tables } from "./schema.ts";

/** Far longer than any upload may take. */
const ABANDONED_MS = 24 * 3600_000;

/** Deletes what has expired, and the chunks of uploads that a crash cut short. */
export async function sweep(db: Database): Promise<void> {
  for (const table of ["tokens", "links", "invitations"] as const) {
    await db.deleteFrom(table).where("expires_at", "<", now()).execute();
  }
  const blobOfChunk = (it: ExpressionBuilder<Tables, "chunks">) =>
    it
      .selectFrom("blobs")
      .select("hash")
      .whereRef("blobs.part_id", "=", "chunks.part_id")
      .whereRef("blobs.upload_id", "=", "chunks.upload_id");
  await db
    .deleteFrom("chunks")
    .where((it) => it.not(it.exists(blobOfChunk)))
    .where("created_at", "<", fromNow(-ABANDONED_MS))
    .execute();
}
