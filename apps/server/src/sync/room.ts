// One open part and its connections. Work on the document takes turns, and each turn ends with everything
// stored, so no reader ever sees an edit that a crash could lose.
import { KnotworkError } from "@knotwork/core";
import { PartEditor, readDocument } from "@knotwork/document";
import type { Part } from "@knotwork/part";
import * as Y from "yjs";
import type { Notice } from "../cluster/bus.ts";
import { unavailable } from "../status.ts";
import { applyAll, type UpdateLog } from "../store/update-log.ts";
import { Audience } from "./audience.ts";
import type { Connection } from "./connection.ts";
import type { SyncContext } from "./context.ts";
import { encodeStep1, encodeStep2, encodeUpdate, type Message, malformed } from "./messages.ts";
import { Turns } from "./turns.ts";
import { WorkingCopy } from "./working-copy.ts";

interface Edit {
  readonly sender: Connection;
  readonly type: "step2" | "update";
  readonly update: Uint8Array;
}

const tooLarge = (): KnotworkError => new KnotworkError("too-large", "This edit would make the part too large.");

export class Room {
  readonly #partId: string;
  readonly #copy: WorkingCopy;
  readonly #audience: Audience;
  readonly #turns = new Turns((error) => this.#fail(error));
  readonly #context: SyncContext;
  readonly #unsubscribe: () => void;
  readonly #poll: NodeJS.Timeout;
  readonly #edits: Edit[] = [];
  readonly #stateVectors = new Map<Connection, Uint8Array>();
  /** Those that have yet to speak. */
  readonly #newcomers = new Set<Connection>();
  #isCatchUpWaiting = false;
  /** Whether anything has asked for the document yet. */
  #isWanted = false;

  constructor(partId: string, updates: UpdateLog, context: SyncContext) {
    const { bus, limits } = context;
    this.#partId = partId;
    this.#copy = new WorkingCopy(partId, updates, limits, (update) => this.#audience.broadcast(encodeUpdate(update)));
    this.#audience = new Audience(limits, (notice) => this.#publish(notice));
    this.#context = context;
    this.#unsubscribe = bus.subscribe(`part:${partId}`, (notice) => this.#hear(notice));
    this.#poll = setInterval(() => this.connections.size > 0 && this.#catchUp(), limits.catchUpMs);
  }

  get connections(): ReadonlySet<Connection> {
    return this.#audience.connections;
  }

  /** The store has failed, so the copy may be ahead of it. The next visitor needs a new room. */
  get hasFailed(): boolean {
    return this.#turns.hasFailed;
  }

  get isIdle(): boolean {
    return this.connections.size === 0 && this.#turns.isIdle;
  }

  read(): Promise<Part> {
    this.#catchUp();
    return this.#turns.take(() => readDocument(this.#copy.doc));
  }

  /** Makes an edit of the server's own, and resolves once it is stored and relayed. Other edits wait meanwhile. */
  async edit(change: (editor: PartEditor) => unknown): Promise<void> {
    this.#catchUp();
    // A refusal is returned, because a turn that throws fails the room.
    const refusal = await this.#turns.take(async () => {
      const scratch = applyAll(new Y.Doc(), [Y.encodeStateAsUpdate(this.#copy.doc)]);
      const before = Y.encodeStateVector(scratch);
      try {
        await change(new PartEditor(scratch));
      } catch (error) {
        return error;
      }
      const verdict = await this.#copy.offer(Y.encodeStateAsUpdate(scratch, before));
      for (const update of await this.#commit()) this.#audience.broadcast(encodeUpdate(update));
      if (verdict !== "accepted") return verdict === "too-large" ? tooLarge() : unavailable();
    });
    if (refusal) throw refusal;
  }

  join(connection: Connection): void {
    this.#audience.join(connection);
    this.#newcomers.add(connection);
  }

  leave(connection: Connection): void {
    this.#audience.leave(connection);
    this.#newcomers.delete(connection);
  }

  receive(sender: Connection, message: Message): void {
    if (this.#newcomers.delete(sender) && this.#greet(sender, message)) return;
    switch (message.type) {
      case "step1":
        // However many arrive at once, the last stands for them all.
        if (!this.#stateVectors.has(sender)) this.#turns.inBackground(() => this.#answerStep1(sender));
        this.#stateVectors.set(sender, message.stateVector);
        break;
      case "step2":
      case "update":
        if (this.#edits.push({ sender, ...message }) === 1) this.#turns.inBackground(() => this.#takeEdits());
        break;
      case "presence":
        this.#audience.receive(sender, message.entries);
        break;
      case "presence-query":
        this.#audience.introduceTo(sender);
    }
  }

  /** Finishes what is waiting, and leaves the log as one row so that the part opens quickly next time. */
  close(): Promise<void> {
    this.#unsubscribe();
    clearInterval(this.#poll);
    return this.#turns.take(() => this.#copy.compact()).catch(() => {});
  }

  #hear(notice: Notice): void {
    if (this.#isWanted && (notice.type === "edited" || notice.type === "gap")) this.#catchUp();
    this.#audience.hear(notice);
  }

  #publish(notice: Notice): void {
    this.#context.bus.publish(`part:${this.#partId}`, notice);
  }

  /** Whatever takes its turn after this sees all that any server has stored by now. */
  #catchUp(): void {
    this.#isWanted = true;
    if (this.#isCatchUpWaiting) return;
    this.#isCatchUpWaiting = true;
    this.#turns.inBackground(async () => {
      this.#isCatchUpWaiting = false;
      await this.#copy.catchUp();
    });
  }

  async #commit(): Promise<Uint8Array[]> {
    const updates = await this.#copy.commit();
    if (updates.length > 0) this.#publish({ type: "edited" });
    return updates;
  }

  /** Answers a connection's first message with a step 1, and says whether that message has been dealt with. */
  #greet(sender: Connection, message: Message): boolean {
    // A client that has nothing can decode a long history while the server does, instead of afterwards.
    const takesAll = !this.#isWanted && message.type === "step1" && Y.decodeStateVector(message.stateVector).size === 0;
    if (takesAll) this.#turns.inBackground(async () => sender.send(encodeStep2(await this.#copy.peek())));
    this.#catchUp();
    // A client uploads its offline edits only when asked.
    this.#turns.inBackground(() => sender.send(encodeStep1(this.#copy.doc)));
    return takesAll;
  }

  #answerStep1(sender: Connection): void {
    const stateVector = this.#stateVectors.get(sender);
    this.#stateVectors.delete(sender);
    if (stateVector) sender.send(encodeStep2(Y.encodeStateAsUpdate(this.#copy.doc, stateVector)));
  }

  /** Check, store, then relay and acknowledge. */
  async #takeEdits(): Promise<void> {
    const edits = this.#edits.splice(0);
    for (const edit of edits) await this.#check(edit);
    const news = new Set(await this.#commit());
    const counts = new Map<Connection, number>();
    for (const { sender, update } of edits) {
      if (news.has(update)) this.#audience.broadcast(encodeUpdate(update), sender);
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

  /** Clients keep what wasn't acknowledged, and send it again when they reconnect. */
  #fail(error: unknown): void {
    this.#context.metrics.storeFailures.inc();
    this.#context.log.error({ part: this.#partId, error }, "A part could not be read or saved.");
    for (const connection of this.connections) connection.refuse(unavailable());
  }
}
