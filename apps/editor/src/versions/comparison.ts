// A named version, held up against the part as it changes.
import type { Part } from "@knotwork/part";
import { createStore } from "zustand/vanilla";
import type { Difference } from "../kernel/protocol.ts";
import { messageOf } from "../ui/text.ts";
import type { Workspace } from "../workspace/workspace.ts";

export interface Version {
  readonly name: string;
  readonly part: Part;
}

export interface ComparisonState {
  readonly version?: Version;
  /** Absent while they are being worked out. */
  readonly differences?: readonly Difference[];
}

export class Comparison {
  readonly store = createStore<ComparisonState>(() => ({}));
  readonly #workspace: Workspace;
  #working = false;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    workspace.store.subscribe(({ part }, before) => part !== before.part && this.show(this.store.getState().version));
  }

  show(version: Version | undefined): void {
    this.store.setState({ version, differences: undefined });
    if (!this.#working) void this.#work();
  }

  /** One at a time: edits that come meanwhile are caught up with at once. */
  async #work(): Promise<void> {
    this.#working = true;
    for (let state = this.store.getState(); state.version && !state.differences; state = this.store.getState()) {
      try {
        const differences = await this.#workspace.kernel.ask(
          "compare",
          state.version.part,
          this.#workspace.editor.part(),
        );
        if (state === this.store.getState()) this.store.setState({ differences });
      } catch (error) {
        this.#workspace.notify(`The shapes couldn't be compared. ${messageOf(error)}`);
        this.store.setState({ version: undefined });
      }
    }
    this.#working = false;
  }
}
