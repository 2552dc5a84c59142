// The built `knotwork serve`, as a process of its own on a data folder of its own.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";

export const COMMAND = join(import.meta.dirname, "../../cli/bin/knotwork.js");

export class Server {
  readonly #data = mkdtempSync(join(tmpdir(), "knotwork-browser-"));
  #process: ChildProcess | undefined;
  #port = "0";
  readonly #command: string;
  readonly #flags: readonly string[];

  constructor(flags: readonly string[] = [], command = COMMAND) {
    this.#command = command;
    this.#flags = flags;
  }

  /** Resolves with the sign-in link. A second start takes the same port and data. */
  async start(): Promise<string> {
    const args = [this.#command, "serve", "--port", this.#port, "--data", this.#data, ...this.#flags];
    const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
    this.#process = child;
    for await (const line of createInterface(child.stdout)) {
      const link = /http:\S+#token=\S+/.exec(line)?.[0];
      if (!link) continue;
      this.#port = new URL(link).port;
      setImmediate(() => child.stdout.resume());
      return link;
    }
    throw new Error("The server ended without printing a sign-in link. Run `npm run build` first.");
  }

  /** SIGKILL, so that the server has no chance to save anything. */
  async kill(): Promise<void> {
    if (this.#process?.kill("SIGKILL")) await once(this.#process, "exit");
  }

  async dispose(): Promise<void> {
    await this.kill();
    rmSync(this.#data, { recursive: true, force: true });
  }
}
