import { LRUCache } from "lru-cache";
import type { Output } from "./order.ts";

/** Outputs by the hash of all that they depend on. It may forget any of them. */
export interface OutputCache {
  get(key: string): Promise<Output | undefined>;
  set(key: string, output: Output): Promise<void>;
}

/** For the key and the entry's own objects. */
const ENTRY_BYTES = 512;

export function memoryCache(maxSize: number): OutputCache {
  const outputs = new LRUCache<string, Output>({
    maxSize,
    sizeCalculation: ({ bytes, partName }) => ENTRY_BYTES + bytes.length + 2 * partName.length,
  });
  return { get: async (key) => outputs.get(key), set: async (key, output) => void outputs.set(key, output) };
}
