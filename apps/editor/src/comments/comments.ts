// The part's comments, and which of them this person has open.
import { addComment, type Pin, readThreads, resolveThread, type Thread, watchComments } from "@knotwork/document";
import type { Doc } from "yjs";
import { createStore } from "zustand/vanilla";

export interface CommentsState {
  readonly threads: readonly Thread[];
  readonly showing: boolean;
  /** The id of the thread that is unfolded. */
  readonly current?: string;
}

export class Comments {
  readonly store = createStore<CommentsState>(() => ({ threads: [], showing: false }));
  readonly #doc: Doc;
  readonly #author: () => string;

  constructor(doc: Doc, author: () => string) {
    this.#doc = doc;
    this.#author = author;
    watchComments(doc, () => this.store.setState({ threads: readThreads(doc) }));
  }

  toggle(): void {
    this.store.setState(({ showing }) => ({ showing: !showing, current: undefined }));
  }

  open(current: string | undefined): void {
    this.store.setState({ showing: true, current });
  }

  say(to: Pin | string, text: string): void {
    const id = addComment(this.#doc, to, { author: this.#author(), text, at: Date.now() });
    this.open(typeof to === "string" ? to : id);
  }

  resolve(id: string, resolved: boolean): void {
    resolveThread(this.#doc, id, resolved);
  }
}
