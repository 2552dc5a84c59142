// Notices a socket that is open in name only, long before the browser closes it.

export interface Line {
  /** Sends something that the server answers at once. */
  ask(): void;
  /** Gives up the socket for a new one. */
  redial(): void;
  /** Told whenever the server falls silent, or is heard again. */
  onSilence(isSilent: boolean): void;
}

/** A slow store delays only the answer to an edit, so the server is asked before it is called silent. */
const ASK_MS = 1500;
const SILENT_MS = 3500;
/** Late enough for a busy server to answer, and for a slow line to connect. */
const REDIAL_MS = 8000;

export class Watchdog {
  readonly #line: Line;
  #timers: ReturnType<typeof setTimeout>[] = [];
  #isSilent = false;

  constructor(line: Line) {
    this.#line = line;
  }

  /** An answer is due. If one was due already, the wait for that goes on. */
  expect(): void {
    if (this.#timers.length > 0) return;
    this.#timers = [
      setTimeout(() => this.#line.ask(), ASK_MS),
      setTimeout(() => this.#setSilent(true), SILENT_MS),
      setTimeout(() => {
        this.rest();
        this.#line.redial();
      }, REDIAL_MS),
    ];
  }

  /** The browser has lost its network. A server on this machine clears itself by answering. */
  suspect(): void {
    this.#setSilent(true);
    this.#line.ask();
    this.expect();
  }

  heard(): void {
    this.rest();
    this.#setSilent(false);
  }

  /** No answer is due any more. */
  rest(): void {
    for (const timer of this.#timers.splice(0)) clearTimeout(timer);
  }

  #setSilent(isSilent: boolean): void {
    if (isSilent === this.#isSilent) return;
    this.#isSilent = isSilent;
    this.#line.onSilence(isSilent);
  }
}
