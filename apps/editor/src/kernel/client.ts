// The page's side of the kernel: holds the newest results, and replaces a worker that hangs.
import type { OperationInfo } from "@knotwork/core";
import type { FeatureError, Part } from "@knotwork/part";
import equal from "fast-deep-equal";
import { createStore } from "zustand/vanilla";
import { messageOf } from "../ui/text.ts";
import { emptyMesh } from "./display-mesh.ts";
import type {
  Activity,
  Backdrop,
  BuildJob,
  Built,
  DisplayMesh,
  Figures,
  FormatInfo,
  ItemSummary,
  Questions,
  Reply,
} from "./protocol.ts";

export interface SceneItem extends ItemSummary {
  readonly mesh: DisplayMesh;
}

export interface KernelState {
  readonly operations: readonly OperationInfo[];
  readonly formats: readonly FormatInfo[];
  readonly items: readonly SceneItem[];
  /** While a form is open: the bodies and datums as they stand before its feature. */
  readonly inputs?: readonly SceneItem[];
  readonly backdrop?: Backdrop;
  readonly errors: readonly FeatureError[];
  /** By revision. Absent until measured, and undefined where measuring failed. */
  readonly figures: ReadonlyMap<number, Figures | undefined>;
  /** The results are older than the part. */
  readonly stale: boolean;
  /** Why there is no kernel. */
  readonly failure?: string;
}

export type KernelWorker = Pick<Worker, "postMessage" | "terminate" | "onmessage" | "onerror">;

/** Fetches a file that is stored with the part. */
export type BlobSource = (hash: string) => Promise<Uint8Array | undefined>;

/** Far longer than any one feature should take, even on a slow machine. */
export const HANG_LIMIT_MS = 60_000;

/** How long an edit waits for work that it has made pointless. Not less, since a new worker starts with no cache. */
export const OUTDATED_LIMIT_MS = 5000;

const STOPPED = "This was stopped because it took too long. Change its values to try again, or suppress it.";

/** What an activity's outcome depends on. Once that changes, it is worth another try. */
function causeOf({ stage, id }: Activity, { parameters, features }: Part): unknown {
  const end = stage === "build" ? features.findIndex((feature) => feature.id === id) + 1 : features.length;
  return [parameters, features.slice(0, end)];
}

export class KernelClient {
  readonly store = createStore<KernelState>(() => ({
    operations: [],
    formats: [],
    items: [],
    errors: [],
    figures: new Map(),
    stale: true,
  }));
  readonly #spawn: () => KernelWorker;
  readonly #blobs: BlobSource | undefined;
  readonly #asked = new Map<number, { resolve(answer: unknown): void; reject(error: Error): void }>();
  #worker: KernelWorker;
  #job: BuildJob | undefined;
  #run = 0;
  #ticket = 0;
  #meshes = new Map<number, DisplayMesh>();
  #current: { activity: Activity; job: BuildJob; outdated?: boolean } | undefined;
  #stopped: { activity: Activity; cause: unknown }[] = [];
  #watchdog: ReturnType<typeof setTimeout> | undefined;

  constructor(spawn: () => KernelWorker, blobs?: BlobSource) {
    this.#blobs = blobs;
    this.#spawn = spawn;
    this.#worker = this.#start();
  }

  build(job: BuildJob): void {
    if (equal(job, this.#job)) return;
    this.#job = job;
    this.#send(job);
    const current = this.#current;
    if (!current || current.outdated || current.activity.stage === "answer") return;
    current.outdated = !equal(causeOf(current.activity, current.job.part), causeOf(current.activity, job.part));
    if (current.outdated) this.#stopAfter(OUTDATED_LIMIT_MS);
  }

  /** Resolves when the results are of the latest part. */
  settled(): Promise<void> {
    return new Promise((resolve) => {
      const check = (): void => {
        if (this.store.getState().stale) return;
        stop();
        resolve();
      };
      const stop = this.store.subscribe(check);
      check();
    });
  }

  ask<Name extends keyof Questions>(
    question: Name,
    ...args: Parameters<Questions[Name]>
  ): Promise<ReturnType<Questions[Name]>> {
    const ticket = ++this.#ticket;
    this.#worker.postMessage({ type: "ask", ticket, question, args });
    return new Promise((resolve, reject) => this.#asked.set(ticket, { resolve, reject }));
  }

  /** What was last sent to be built, with the open form's preview. */
  get part(): Part | undefined {
    return this.#job?.part;
  }

  /** What the worker is at now. It changes too often to be state. */
  get activity(): Activity | undefined {
    return this.#current?.activity;
  }

  /** Gives up on the work in hand, and builds the rest of the part in a new worker. */
  stop(): void {
    if (!this.#current) return;
    const { activity, job } = this.#current;
    if (activity.stage !== "answer") this.#stopped.push({ activity, cause: causeOf(activity, job.part) });
    this.#watch(undefined);
    this.#worker.onmessage = null;
    this.#worker.terminate();
    for (const { reject } of this.#asked.values()) reject(new Error("It was stopped."));
    this.#asked.clear();
    // A new worker numbers its revisions afresh.
    this.store.setState({ figures: new Map() });
    this.#worker = this.#start();
    if (this.#job) this.#send(this.#job);
  }

  #start(): KernelWorker {
    const worker = this.#spawn();
    worker.onmessage = (event: MessageEvent<Reply>) => this.#receive(event.data);
    worker.onerror = ({ message }) => {
      if (this.#current) this.stop();
      else this.store.setState({ failure: message || "Its script didn't load." });
    };
    return worker;
  }

  #send(job: BuildJob): void {
    this.#stopped = this.#stopped.filter(({ activity, cause }) => equal(cause, causeOf(activity, job.part)));
    const skip = this.#stopped.map(({ activity }) => activity);
    this.#worker.postMessage({ type: "build", run: ++this.#run, skip, ...job });
    this.store.setState({ stale: true });
  }

  async #supply(hash: string): Promise<void> {
    const worker = this.#worker;
    try {
      worker.postMessage({ type: "blob", hash, bytes: await this.#blobs?.(hash) });
    } catch (error) {
      worker.postMessage({ type: "blob", hash, failure: messageOf(error) });
    }
  }

  #watch(activity: Activity | undefined): void {
    clearTimeout(this.#watchdog);
    this.#current = activity && this.#job && { activity, job: this.#job };
    if (activity) this.#stopAfter(HANG_LIMIT_MS);
  }

  #stopAfter(milliseconds: number): void {
    clearTimeout(this.#watchdog);
    this.#watchdog = setTimeout(() => this.stop(), milliseconds);
  }

  #receive(reply: Reply): void {
    if (reply.type === "needs-blob") {
      void this.#supply(reply.hash);
      return;
    }
    this.#watch(reply.type === "working" ? reply.activity : undefined);
    if (reply.type === "ready") {
      this.store.setState({ operations: reply.operations, formats: reply.formats });
    } else if (reply.type === "built") {
      this.#accept(reply);
    } else if (reply.type === "measured") {
      this.store.setState(({ figures }) => ({ figures: new Map(figures).set(reply.revision, reply.figures) }));
    } else if (reply.type === "answered") {
      const waiting = this.#asked.get(reply.ticket);
      this.#asked.delete(reply.ticket);
      if (reply.failure === undefined) waiting?.resolve(reply.answer);
      else waiting?.reject(new Error(reply.failure));
    }
  }

  #accept(built: Built): void {
    const meshes = new Map<number, DisplayMesh>();
    const withMesh = (item: ItemSummary): SceneItem => {
      const mesh = built.meshes.get(item.revision) ?? this.#meshes.get(item.revision) ?? emptyMesh();
      meshes.set(item.revision, mesh);
      return { ...item, mesh };
    };
    const items = built.items.map(withMesh);
    const inputs = built.inputs?.map(withMesh);
    this.#meshes = meshes;
    const stopped = this.#stopped
      .filter(({ activity }) => activity.stage !== "measure")
      .map(({ activity }) => ({ feature: activity.id, code: "stopped", message: STOPPED }));
    this.store.setState(({ figures, backdrop }) => ({
      items,
      inputs,
      backdrop: equal(built.backdrop, backdrop) ? backdrop : built.backdrop,
      errors: [...stopped, ...built.errors],
      figures: new Map([...figures].filter(([revision]) => meshes.has(revision))),
      stale: built.run !== this.#run,
    }));
  }
}
