// Knows whether every edit made here is in the server's store.

const MESSAGE_SYNC = 0;
const SYNC_STEP_2 = 1;
const SYNC_UPDATE = 2;

/**
 * The server acknowledges a count of this connection's step 2 and update messages. Only step 2 carries what was
 * edited offline, so an acknowledgement proves nothing until one has been sent.
 */
export class SaveTracker {
  #edits = 0;
  #savedEdits = 0;
  /** For each counted message on this connection, how many edits are safe once it is stored. */
  #covered: number[] = [];
  #acknowledged = 0;
  #sentBacklog = false;

  get hasUnsavedEdits(): boolean {
    return this.#savedEdits < this.#edits;
  }

  edited(): void {
    this.#edits++;
  }

  connected(): void {
    this.#covered = [];
    this.#acknowledged = 0;
    this.#sentBacklog = false;
  }

  sent([type, step]: Uint8Array): void {
    if (type !== MESSAGE_SYNC || (step !== SYNC_STEP_2 && step !== SYNC_UPDATE)) return;
    this.#sentBacklog ||= step === SYNC_STEP_2;
    this.#covered.push(this.#sentBacklog ? this.#edits : 0);
  }

  acknowledged(count: number): void {
    const stored = this.#covered.splice(0, count - this.#acknowledged);
    this.#acknowledged += stored.length;
    this.#savedEdits = Math.max(this.#savedEdits, stored.at(-1) ?? 0);
  }
}
