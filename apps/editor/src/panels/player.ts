// Plays a parameter to and fro through a range, in this view only. Each frame waits for the one before to build.
import { createStore } from "zustand/vanilla";
import type { Workspace } from "../workspace/workspace.ts";

export interface Sweep {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  /** From 0 to `STEPS`. */
  readonly step: number;
  readonly playing: boolean;
}

export const STEPS = 40;
const FRAME_MS = 50;

export const sweptValue = ({ from, to, step }: Sweep): number =>
  Number((from + ((to - from) * step) / STEPS).toPrecision(6));

export class Player {
  readonly store = createStore<{ readonly sweep?: Sweep }>(() => ({}));
  readonly #workspace: Workspace;
  #running = false;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  /** From half its value to half as much again, starting where it is. */
  open(name: string): void {
    const value = this.#workspace.store.getState().parameters.values.get(name) ?? 0;
    const reach = Math.abs(value) / 2 || 1;
    this.#set({ name, from: value - reach, to: value + reach, step: STEPS / 2, playing: false });
  }

  change(change: Partial<Sweep>): void {
    const { sweep } = this.store.getState();
    if (sweep) this.#set({ ...sweep, ...change });
  }

  /** Writes the value that is showing. */
  keep(): void {
    const { sweep } = this.store.getState();
    if (sweep) this.#workspace.editor.setParameter(sweep.name, sweptValue(sweep));
    this.close();
  }

  close(): void {
    this.#set(undefined);
  }

  #set(sweep: Sweep | undefined): void {
    this.store.setState({ sweep });
    this.#workspace.store.setState({
      playing: sweep?.playing,
      overrides: sweep && { [sweep.name]: sweptValue(sweep) },
    });
    if (sweep?.playing && !this.#running) void this.#play();
  }

  async #play(): Promise<void> {
    this.#running = true;
    for (let direction = 1; ; ) {
      await Promise.all([this.#workspace.kernel.settled(), new Promise((resolve) => setTimeout(resolve, FRAME_MS))]);
      const { sweep } = this.store.getState();
      if (!sweep?.playing) break;
      if (sweep.step <= 0 || sweep.step >= STEPS) direction = sweep.step <= 0 ? 1 : -1;
      this.change({ step: sweep.step + direction });
    }
    this.#running = false;
  }
}
