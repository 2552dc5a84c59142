// A server under test, and stock clients of it.
import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { seedDocument } from "@knotwork/document";
import type { Part } from "@knotwork/part";
import { WebSocket } from "ws";
import { WebsocketProvider } from "y-websocket";
import * as Y from "yjs";

export type Kind = "Knotwork" | "stock";

// Each stock client listens for the process's exit.
process.setMaxListeners(0);

export class Subject {
  readonly #kind: Kind;
  readonly #child: ChildProcess;
  readonly #origin: string;
  readonly #token: string;
  readonly #providers = new Set<WebsocketProvider>();
  #rooms = 0;

  /** Runs `work` on a new server, which is gone afterwards. */
  static async with<Result>(kind: Kind, work: (subject: Subject) => Promise<Result>): Promise<Result> {
    const data = mkdtempSync(join(tmpdir(), "knotwork-bench-"));
    const script = new URL(`./host${extname(import.meta.url)}`, import.meta.url);
    const child = fork(script, [kind, kind === "stock" ? String(await freePort()) : data], {
      stdio: ["ignore", "ignore", "inherit", "ipc"],
    });
    const exited = once(child, "exit");
    let subject: Subject | undefined;
    try {
      const [url] = await Promise.race([once(child, "message"), exited]);
      subject = new Subject(kind, child, new URL(url));
      return await work(subject);
    } finally {
      for (const provider of subject ? subject.#providers : []) subject?.leave(provider);
      child.kill("SIGKILL");
      await exited;
      rmSync(data, { recursive: true, force: true });
    }
  }

  private constructor(kind: Kind, child: ChildProcess, url: URL) {
    this.#kind = kind;
    this.#child = child;
    this.#origin = url.origin;
    this.#token = url.hash.replace("#token=", "");
  }

  async addPart(part: Part): Promise<string> {
    if (this.#kind === "Knotwork") {
      const headers = { authorization: `Bearer ${this.#token}` };
      const response = await fetch(`${this.#origin}/api/parts`, {
        method: "POST",
        headers,
        body: JSON.stringify(part),
      });
      return ((await response.json()) as { id: string }).id;
    }
    const id = `room${this.#rooms++}`;
    const seeder = await this.join(id);
    seedDocument(seeder.doc, part);
    this.leave(seeder);
    return id;
  }

  /** Resolves once the client has the part. */
  async join(partId: string): Promise<WebsocketProvider> {
    const provider = new WebsocketProvider(`${this.#origin.replace("http", "ws")}/sync`, partId, new Y.Doc(), {
      params: { token: this.#token },
      WebSocketPolyfill: WebSocket as unknown as typeof globalThis.WebSocket,
      disableBc: true,
    });
    this.#providers.add(provider);
    await new Promise((resolve) => provider.once("sync", resolve));
    return provider;
  }

  leave(provider: WebsocketProvider): void {
    this.#providers.delete(provider);
    provider.destroy();
    provider.doc.destroy();
  }

  async usage(): Promise<{ cpuMs: number; peakMb: number }> {
    this.#child.send("usage");
    const [{ userCPUTime, systemCPUTime, maxRSS }]: NodeJS.ResourceUsage[] = await once(this.#child, "message");
    return { cpuMs: (userCPUTime + systemCPUTime) / 1000, peakMb: (maxRSS * 1024) / 1e6 };
  }
}

async function freePort(): Promise<number> {
  const listener = createServer().listen(0, "127.0.0.1");
  await once(listener, "listening");
  const { port } = listener.address() as AddressInfo;
  await once(listener.close(), "close");
  return port;
}
