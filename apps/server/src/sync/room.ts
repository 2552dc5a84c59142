// One open part and its connections. Work on the document takes turns, and each turn ends with everything
// stored, so no reader ever sees an edit that a crash could lose.
import { KnotworkError } from "@knotwork/core";
import { PartEditor, readDocument } from "@knotwork/document";
import type { Part } from "@knotwork/part";
import * as Y from "yjs";
import type { Notice } from "../cluster/bus.ts";
import { unavailable } from "../status.ts";
import type { UpdateLog } from "../store/update-log.ts";
import type { Connection } from "./connection.ts";
import type { SyncContext } from "./context.ts";
import {
  encodePresence,
  encodeStep1,
  encodeStep2,
  encodeUpdate,
  type Message,
  malformed,
  type PresenceEntry,
} from "./messages.ts";
import { Presence } from "./presence.ts";
import { WorkingCopy } from "./working-copy.ts";

interface Edit {
  readonly sender: Connection;
  readonly type: "step2" | "update";
  readonly update: Uint8Array;
}

const tooLarge = (): KnotworkError => new KnotworkError("too-large", "This edit would make the part too large.");

export class Room {
  readonly connections = new Set<Connection>();
  /** The store has failed, so the copy may be ahead of it. The next visitor needs a new room. */
  hasFailed = false;

  readonly #partId: string;
  readonly #copy: WorkingCopy;
  readonly #presence: Presence;
  readonly #context: SyncContext;
  readonly #unsubscribe: () => void;
  readonly #poll: NodeJS.Timeout;
  readonly #edits: Edit[] = [];
  readonly #stateVectors = new Map<Connection, Uint8Array>();
  #lastTurn: Promise<unknown> = Promise.resolve();
  #waitingTurns = 0;
  #isCatchUpWaiting = false;

  constructor(partId: string, updates: UpdateLog, context: SyncContext) {
    const { bus, limits } = context;
    this.#partId = partId;
    this.#copy = new WorkingCopy(partId, updates, limits, (update) => this.#broadcast(encodeUpdate(update)));
    this.#presence = new Presence(limits);
    this.#context = context;
    void this.#inBackground(() => this.#copy.load());
    this.#unsubscribe = bus.subscribe(`part:${partId}`, (notice) => this.#hear(notice));
    this.#poll = setInterval(() => this.connections.size > 0 && this.#catchUp(), limits.catchUpMs);
  }

  get isIdle(): boolean {
    return this.connections.size === 0 && this.#waitingTurns === 0;
  }

  read(): Promise<Part> {
    this.#catchUp();
    return this.#turn(() => readDocument(this.#copy.doc));
  }

  /** Makes an edit of the server's own, and resolves once it is stored and relayed. */
  async edit(change: (editor: PartEditor) => void): Promise<void> {
    const scratch = new Y.Doc();
    this.#catchUp();
    Y.applyUpdate(scratch, await this.#turn(() => Y.encodeStateAsUpdate(this.#copy.doc)));
    const before = Y.encodeStateVector(scratch);
    change(new PartEditor(scratch));
    const verdict = await this.#turn(async () => {
      const offered = await this.#copy.offer(Y.encodeStateAsUpdate(scratch, before));
      for (const update of await this.#commit()) this.#broadcast(encodeUpdate(update));
      return offered;
    });
    if (verdict !== "accepted") throw verdict === "too-large" ? tooLarge() : unavailable();
  }

  join(connection: Connection): void {
    this.connections.add(connection);
    connection.send(encodePresence(this.#presence.everyone()));
    this.#catchUp();
    // A client uploads its offline edits only when asked.
    void this.#inBackground(() => connection.send(encodeStep1(this.#copy.doc)));
  }

  leave(connection: Connection): void {
    this.connections.delete(connection);
    const farewell = this.#presence.leave(connection);
    if (farewell) this.#announce(farewell, connection);
  }

  receive(sender: Connection, message: Message): void {
    switch (message.type) {
      case "step1":
        // However many arrive at once, the last stands for them all.
        if (!this.#stateVectors.has(sender)) void this.#inBackground(() => this.#answerStep1(sender));
        this.#stateVectors.set(sender, message.stateVector);
        break;
      case "step2":
      case "update":
        if (this.#edits.push({ sender, ...message }) === 1) void this.#inBackground(() => this.#takeEdits());
        break;
      case "presence": {
        const news = this.#presence.receive(sender, message.entries);
        if (news) this.#announce(news, sender);
        break;
      }
      case "presence-query":
        sender.send(encodePresence(this.#presence.everyone()));
    }
  }

  /** Finishes what is waiting, and leaves the log as one row so that the part opens quickly next time. */
  close(): Promise<void> {
    this.#unsubscribe();
    clearInterval(this.#poll);
    return this.#inBackground(() => this.#copy.compact());
  }

  #hear(notice: Notice): void {
    if (notice.type === "edited" || notice.type === "gap") this.#catchUp();
    if (notice.type === "gap") this.#publish({ type: "roll-call" });
    if (notice.type === "roll-call" || notice.type === "gap") {
      for (const seat of this.#presence.local()) this.#publish({ type: "presence", ...seat });
    }
    if (notice.type === "presence" && this.#presence.receiveRemote(notice.callerId, notice.entry)) {
      this.#broadcast(encodePresence([notice.entry]));
    }
  }

  #publish(notice: Notice): void {
    this.#context.bus.publish(`part:${this.#partId}`, notice);
  }

  #announce(entry: PresenceEntry, sender: Connection): void {
    this.#broadcast(encodePresence([entry]), sender);
    this.#publish({ type: "presence", callerId: sender.grant.caller.id, entry });
  }

  /** Whatever takes its turn after this sees all that any server has stored by now. */
  #catchUp(): void {
    if (this.#isCatchUpWaiting) return;
    this.#isCatchUpWaiting = true;
    void this.#inBackground(async () => {
      this.#isCatchUpWaiting = false;
      await this.#copy.catchUp();
    });
  }

  async #commit(): Promise<Uint8Array[]> {
    const updates = await this.#copy.commit();
    if (updates.length > 0) this.#publish({ type: "edited" });
    return updates;
  }

  #answerStep1(sender: Connection): void {
    const stateVector = this.#stateVectors.get(sender);
    this.#stateVectors.delete(sender);
    if (stateVector) sender.send(encodeStep2(this.#copy.doc, stateVector));
  }

  /** Check, store, then relay and acknowledge. */
  async #takeEdits(): Promise<void> {
    const edits = this.#edits.splice(0);
    for (const edit of edits) await this.#check(edit);
    const news = new Set(await this.#commit());
    const counts = new Map<Connection, number>();
    for (const { sender, update } of edits) {
      if (news.has(update)) this.#broadcast(encodeUpdate(update), sender);
      counts.set(sender, (counts.get(sender) ?? 0) + 1);
    }
    for (const [sender, count] of counts) sender.acknowledge(count);
    if (this.#copy.isDueForCompaction) await this.#copy.compact();
  }

  async #check({ sender, type, update }: Edit): Promise<void> {
    if (sender.isRefused) return;
    if (!sender.grant.canEdit) {
      // An honest viewer answers step 1 too, with deletions that are stored already.
      sender.isBehind ||= type === "update" || !this.#copy.holds(update);
      return;
    }
    // The step 2 that it has been asked for will hold this update as well.
    if (sender.isBehind && type === "update") return;
    const verdict = await this.#copy.offer(update);
    sender.isBehind = verdict !== "accepted";
    if (verdict === "accepted") return;
    // An edit made just after reconnecting can overtake the offline edits that it builds on.
    if (verdict === "incomplete" && type === "update") sender.send(encodeStep1(this.#copy.doc));
    else sender.refuse(verdict === "too-large" ? tooLarge() : malformed());
  }

  #broadcast(message: Uint8Array, except?: Connection): void {
    for (const connection of this.connections) if (connection !== except) connection.send(message);
  }

  #turn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    this.#waitingTurns++;
    const turn = this.#lastTurn.then(async () => {
      try {
        if (!this.hasFailed) return await work();
      } catch (error) {
        this.#fail(error);
      } finally {
        this.#waitingTurns--;
      }
      throw unavailable();
    });
    this.#lastTurn = turn.catch(() => {});
    return turn;
  }

  /** A turn that nobody waits for. If it fails, `#fail` has told everyone. */
  #inBackground(work: () => void | Promise<void>): Promise<void> {
    return this.#turn(work).catch(() => {});
  }

  /** Clients keep what wasn't acknowledged, and send it again when they reconnect. */
  #fail(error: unknown): void {
    this.hasFailed = true;
    this.#context.metrics.storeFailures.inc();
    this.#context.log.error({ part: this.#partId, error }, "A part could not be read or saved.");
    for (const connection of this.connections) connection.refuse(unavailable());
  }
}
