// Files that are stored with a part, under their SHA-256.
import { digest } from "lib0/hash/sha256";
import type { Api } from "./client.ts";

export async function hashOf(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  // Browsers keep their own, faster hashing from pages that are served without TLS.
  const hash = crypto.subtle ? new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)) : digest(bytes);
  return Array.from(hash, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** The arguments that name the file, once the server has it. */
export async function storeFile(api: Api, partId: string, file: File): Promise<{ blob: string; fileName: string }> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (bytes.length === 0) throw new Error("The file is empty.");
  const blob = await hashOf(bytes);
  await api.send("PUT", `parts/${partId}/blobs/${blob}`, bytes);
  return { blob, fileName: file.name };
}

/** The operation that brings a file into a part. */
export const importerOf = ({ name }: File): string => (/\.json$/i.test(name) ? "part.insert" : "exchange.import");

export const stemOf = ({ name }: File): string => name.replace(/(.)\.\w+$/, "$1");

/** Kept in the browser where it allows that, so that a part with imports also opens offline. */
export async function fetchBlob(api: Api, partId: string, hash: string): Promise<Uint8Array | undefined> {
  const path = `parts/${partId}/blobs/${hash}`;
  const cache = await globalThis.caches?.open(`knotwork.files.${partId}`).catch(() => undefined);
  const kept = await cache?.match(`/${path}`);
  if (kept) return new Uint8Array(await kept.arrayBuffer());
  const bytes = await api.bytes(path);
  // With no room for it, it is only fetched again next time.
  if (bytes) cache?.put(`/${path}`, new Response(bytes)).catch(() => {});
  return bytes;
}
