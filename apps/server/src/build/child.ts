// A process of the pool. It keeps nothing from one build to the next. Arguments: its bytes of memory, then plugins.
import { constants, getPriority, setPriority } from "node:os";
import { Worker } from "node:worker_threads";
import { isKnotworkError } from "@knotwork/core";
import { Builder, type Part } from "@knotwork/part";
import type { Product, Reply, Request } from "./order.ts";
import { produce } from "./produce.ts";
import { loadRegistry, sibling } from "./registry.ts";

const [maxBytes, ...modules] = process.argv.slice(2);
new Worker(sibling("watchdog"), { workerData: { maxBytes: Number(maxBytes), parentId: process.ppid } }).unref();
// Ctrl-C reaches the whole process group, but the pool decides when builds stop.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => {});
const { registry } = await loadRegistry(modules);
// Syncing comes first when the cores are short. Only by a little, or other programs would starve builds.
setPriority(Math.min(getPriority() + 2, constants.priority.PRIORITY_LOW));

const reply = (message: Reply): void => void process.send?.(message);
const chunks: Uint8Array[] = [];
let onBlob: (bytes: Uint8Array | undefined) => void = () => {};

function blob(hash: string): Promise<Uint8Array | undefined> {
  reply({ type: "blob", hash });
  return new Promise((resolve) => {
    onBlob = resolve;
  });
}

async function build(part: Part, product: Product): Promise<void> {
  try {
    // With no `file` loader, so that no part can read this machine's files.
    const built = await new Builder(registry, { loader: { blob } }).buildAsync(part);
    const output = produce(product, built, part.name, registry);
    reply({ type: "done", output, residentBytes: process.memoryUsage.rss() });
  } catch (error) {
    if (!isKnotworkError(error)) throw error;
    reply({ type: "refused", refusal: { code: error.code, message: error.message } });
  }
}

process.on("message", (request: Request) => {
  if (request.type === "build") void build(request.part, request.product);
  else if (request.type === "chunk") chunks.push(request.bytes);
  else onBlob(request.exists ? joined(chunks.splice(0)) : undefined);
});
reply({ type: "ready" });

/** Not a `Buffer`, whose `slice` differs from the one that readers get in a browser. */
const joined = (pieces: Uint8Array[]): Uint8Array => new Uint8Array(Buffer.concat(pieces));
