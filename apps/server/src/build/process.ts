// One process of the pool, as its parent sees it. `child.ts` is the other end.
import { type ChildProcess, fork } from "node:child_process";
import { on, once } from "node:events";
import { KnotworkError } from "@knotwork/core";
import type { Part } from "@knotwork/part";
import type { Limits } from "../limits.ts";
import type { Output, Product, Reply, Request } from "./order.ts";
import { sibling } from "./registry.ts";

export type BlobReader = (hash: string) => AsyncIterable<Uint8Array> | undefined;

const MIB = 1024 * 1024;
const COMPLAINT_LENGTH = 2000;
const ADVICE = "Simplify the part, or build it with `knotwork build`, which has no such limit.";

export class BuildProcess {
  readonly ended: Promise<unknown>;
  readonly #child: ChildProcess;
  readonly #limits: Limits;
  readonly #replies: AsyncIterator<Reply[]>;
  #isReady = false;
  #isSpent = false;
  #reason: KnotworkError | undefined;
  #complaint = "";

  constructor(modules: readonly string[], limits: Limits) {
    this.#limits = limits;
    this.#child = fork(sibling("child"), [String(limits.buildMib * MIB), ...modules], {
      execArgv: [...inheritedFlags(), `--max-old-space-size=${limits.buildMib}`],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    this.#child.stderr?.on("data", (text) => {
      this.#complaint = `${this.#complaint}${text}`.slice(-COMPLAINT_LENGTH);
    });
    this.#replies = on(this.#child, "message", { close: ["close"] });
    this.ended = once(this.#child, "close").catch(() => {});
  }

  /** Whether it can take another build. */
  get isFit(): boolean {
    return this.#child.connected && !this.#child.killed && !this.#isSpent;
  }

  async build(part: Part, product: Product, readBlob: BlobReader): Promise<Output> {
    const { buildMs, buildMib } = this.#limits;
    this.#isSpent = true;
    // The limit counts neither the queue nor the process's start.
    this.#isReady ||= (await this.#nextReply()).type === "ready";
    const overdue = new KnotworkError("build-timeout", `The build took over ${buildMs / 1000} s. ${ADVICE}`);
    const timer = setTimeout(() => void this.stop(overdue), buildMs);
    try {
      await this.#send({ type: "build", part, product });
      for (;;) {
        const reply = await this.#nextReply();
        if (reply.type === "blob") await this.#sendBlob(readBlob(reply.hash));
        if (reply.type === "refused") {
          this.#isSpent = false;
          throw new KnotworkError(reply.refusal.code, reply.refusal.message);
        }
        if (reply.type === "done") {
          // This build's garbage must not count against the next.
          this.#isSpent = reply.residentBytes > (buildMib * MIB) / 2;
          return reply.output;
        }
      }
    } finally {
      clearTimeout(timer);
    }
  }

  stop(reason: KnotworkError): Promise<unknown> {
    this.#reason ??= reason;
    this.#child.kill("SIGKILL");
    return this.ended;
  }

  async #sendBlob(chunks: AsyncIterable<Uint8Array> | undefined): Promise<void> {
    for await (const bytes of chunks ?? []) await this.#send({ type: "chunk", bytes });
    await this.#send({ type: "blob-end", exists: chunks !== undefined });
  }

  /** A failure to send shows as the end of the replies. */
  #send(request: Request): Promise<unknown> {
    return new Promise((resolve) => this.#child.send(request, resolve));
  }

  async #nextReply(): Promise<Reply> {
    const next = await this.#replies.next();
    if (!next.done) return next.value[0];
    if (this.#reason) throw this.#reason;
    // The watchdog and the system kill a process that is too large, and V8 aborts one.
    if (!this.#child.signalCode) throw new Error(`A build process failed: ${this.#complaint}`);
    throw new KnotworkError("build-memory", `The build needed over ${this.#limits.buildMib} MiB. ${ADVICE}`);
  }
}

/** Loaders and conditions are inherited, but not a debugger, nor a script given on the command line. */
function inheritedFlags(): string[] {
  const takesScript = (flag = ""): boolean => /^(-e|-p|--eval|--print|--input-type)$/.test(flag);
  return process.execArgv.filter(
    (flag, i, flags) =>
      !/^--(inspect|input-type=|eval=)/.test(flag) && !takesScript(flag) && !takesScript(flags[i - 1]),
  );
}
