// Fills an order: loads the part by its id, looks in the cache, and otherwise builds it.
import { createHash } from "node:crypto";
import type { Part } from "@knotwork/part";
import { listBlobs, readBlob } from "../store/blobs.ts";
import type { Database } from "../store/schema.ts";
import { readVersion } from "../store/versions.ts";
import type { OutputCache } from "./cache.ts";
import type { Order, Output, Source } from "./order.ts";
import type { BuildPool } from "./pool.ts";
import type { BlobReader } from "./process.ts";

export interface Delivery {
  readonly key: string;
  readonly output: Output;
  readonly wasCached: boolean;
}

interface Equipment {
  readonly db: Database;
  readonly pool: BuildPool;
  readonly cache: OutputCache;
  readonly edition: string;
  readPart(partId: string): Promise<Part>;
}

const BLOB_NAME = /"[0-9a-f]{64}"/i;

export class Workshop {
  readonly edition: string;
  readonly capacity: number;
  readonly #equipment: Equipment;
  readonly #underWay = new Map<string, Promise<Delivery>>();

  constructor(equipment: Equipment) {
    this.#equipment = equipment;
    this.edition = equipment.edition;
    this.capacity = equipment.pool.capacity;
  }

  async make({ source, product }: Order): Promise<Delivery> {
    const { db, pool, cache } = this.#equipment;
    const part = await this.#load(source);
    const text = JSON.stringify([this.edition, product, part]);
    // One blob may name others, as an inserted part does.
    const blobs = "partId" in source && BLOB_NAME.test(text) ? await listBlobs(db, source.partId) : [];
    // With the blobs that this part has, or knowing a file's hash would be enough to get what was built from it.
    const key = blobs.reduce((hash, blob) => hash.update(blob.hash), createHash("sha256").update(text)).digest("hex");
    const read: BlobReader = (hash) => {
      const blob = blobs.find((it) => it.hash === hash);
      return blob && readBlob(db, blob);
    };

    const deliver = async (): Promise<Delivery> => {
      const cached = await cache.get(key);
      const output = cached ?? (await pool.run(part, product, read));
      if (!cached) await cache.set(key, output);
      return { key, output, wasCached: cached !== undefined };
    };
    const delivery = this.#underWay.get(key) ?? deliver().finally(() => this.#underWay.delete(key));
    this.#underWay.set(key, delivery);
    return delivery;
  }

  async #load(source: Source): Promise<Part> {
    if ("part" in source) return source.part;
    const { partId, version, feature } = source;
    const { db, readPart } = this.#equipment;
    const part = version === undefined ? await readPart(partId) : (await readVersion(db, partId, version)).part;
    return feature ? { ...part, features: [...part.features, feature] } : part;
  }
}
