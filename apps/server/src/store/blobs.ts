// Files stored with a part, by their SHA-256. They move a chunk at a time, so that a large one neither fills
// memory nor holds up the edits that share the store.
import { createHash } from "node:crypto";
import { setImmediate } from "node:timers/promises";
import { KnotworkError } from "@knotwork/core";
import type { Limits } from "../limits.ts";
import { type Database, now } from "./schema.ts";
import { newId } from "./secrets.ts";

const CHUNK_BYTES = 512 * 1024;

export interface StoredBlob {
  readonly partId: string;
  readonly hash: string;
  readonly uploadId: string;
  readonly size: number;
}

const blobsOf = (db: Database, partId: string) =>
  db
    .selectFrom("blobs")
    .select(["part_id as partId", "hash", "upload_id as uploadId", "size"])
    .where("part_id", "=", partId);

export const listBlobs = (db: Database, partId: string): Promise<StoredBlob[]> =>
  blobsOf(db, partId).orderBy("hash").execute();

export const findBlob = (db: Database, partId: string, hash: string): Promise<StoredBlob | undefined> =>
  blobsOf(db, partId).where("hash", "=", hash).executeTakeFirst();

export async function* readBlob(db: Database, { partId, uploadId, size }: StoredBlob): AsyncGenerator<Buffer> {
  for (let start = 0; start < size; ) {
    const { data } = await db
      .selectFrom("chunks")
      .select("data")
      .where("part_id", "=", partId)
      .where("upload_id", "=", uploadId)
      .where("start", "=", start)
      .executeTakeFirstOrThrow();
    yield Buffer.from(data);
    start += data.byteLength;
    await setImmediate();
  }
}

/** Stores the bytes if they have that hash and fit the limits. Otherwise it throws, and nothing stays. */
export async function writeBlob(
  db: Database,
  { partId, hash }: Pick<StoredBlob, "partId" | "hash">,
  source: AsyncIterable<Uint8Array>,
  limits: Pick<Limits, "blobBytes" | "partBlobBytes">,
): Promise<void> {
  const blobs = await listBlobs(db, partId);
  const room = blobs.reduce((left, blob) => (blob.hash === hash ? left : left - blob.size), limits.partBlobBytes);
  const upload = { part_id: partId, upload_id: newId() };
  const digest = createHash("sha256");
  let size = 0;
  let isKept = false;
  try {
    for await (const data of inChunks(source)) {
      if (size + data.length > Math.min(room, limits.blobBytes)) {
        const message = `A file may hold ${limits.blobBytes} bytes, and a part's files ${limits.partBlobBytes} in all.`;
        throw new KnotworkError("too-large", message);
      }
      await db
        .insertInto("chunks")
        .values({ ...upload, start: size, created_at: now(), data })
        .execute();
      digest.update(data);
      size += data.length;
      await setImmediate();
    }
    const found = digest.digest("hex");
    if (found !== hash) throw new KnotworkError("wrong-hash", `The SHA-256 of these bytes is ${found}, not ${hash}.`);
    // If this fails, the row may have been written all the same. The sweep will tell.
    isKept = true;
    const { numInsertedOrUpdatedRows } = await db
      .insertInto("blobs")
      .values({ ...upload, hash, size })
      .onConflict((conflict) => conflict.doNothing())
      .executeTakeFirst();
    isKept = numInsertedOrUpdatedRows !== 0n;
  } finally {
    if (!isKept) {
      await db.deleteFrom("chunks").where("part_id", "=", partId).where("upload_id", "=", upload.upload_id).execute();
    }
  }
}

const UNLIMITED = { blobBytes: Infinity, partBlobBytes: Infinity };

/** Gives a part a blob that another has, in the same store or a different one. */
export async function copyBlob(source: Database, blob: StoredBlob, target: Database, partId: string): Promise<void> {
  if (await findBlob(target, partId, blob.hash)) return;
  await writeBlob(target, { partId, hash: blob.hash }, readBlob(source, blob), UNLIMITED);
}

async function* inChunks(source: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  const pieces: Uint8Array[] = [];
  let length = 0;
  for await (const piece of source) {
    pieces.push(piece);
    length += piece.length;
    if (length < CHUNK_BYTES) continue;
    length = 0;
    yield Buffer.concat(pieces.splice(0));
  }
  if (length > 0) yield Buffer.concat(pieces);
}
