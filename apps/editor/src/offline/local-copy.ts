// A copy of the document in this browser, so that edits made offline outlive the page.
import { IndexeddbPersistence } from "y-indexeddb";
import type { Doc } from "yjs";
import { asList } from "../forms/values.ts";
import { type Clocks, parsed } from "../live/collisions.ts";

const unsavedKey = (partId: string): string => `knotwork.unsaved.${partId}`;
const clocksKey = (partId: string): string => `knotwork.unsaved-clocks.${partId}`;

/** Whether this browser holds edits of the part that the server hasn't confirmed. */
export const hasUnsavedEdits = (partId: string): boolean => localStorage.getItem(unsavedKey(partId)) !== null;

export class LocalCopy {
  /** The origin of the update that loads the copy. */
  readonly persistence: IndexeddbPersistence;
  readonly #partId: string;

  /** Only for those who may edit: tabs share the copy, and a viewer's must add nothing to it. */
  constructor(doc: Doc, partId: string) {
    this.persistence = new IndexeddbPersistence(`knotwork.part.${partId}`, doc);
    this.#partId = partId;
  }

  get unsaved(): boolean {
    return hasUnsavedEdits(this.#partId);
  }

  set unsaved(unsaved: boolean) {
    if (unsaved) localStorage.setItem(unsavedKey(this.#partId), "");
    else for (const key of [unsavedKey, clocksKey]) localStorage.removeItem(key(this.#partId));
  }

  /** Which writes in the copy are the unsaved ones. Each visit writes under a client id of its own. */
  get unsavedClocks(): Clocks {
    const pairs = asList(parsed(localStorage.getItem(clocksKey(this.#partId)))).map(asList);
    return new Map(pairs.map(([client, clock]) => [Number(client), Number(clock)]));
  }

  /** Adds to those of other tabs. */
  noteUnsaved(clocks: Clocks): void {
    localStorage.setItem(clocksKey(this.#partId), JSON.stringify([...new Map([...this.unsavedClocks, ...clocks])]));
  }

  async discard(): Promise<void> {
    this.unsaved = false;
    await Promise.all([this.persistence.clearData(), globalThis.caches?.delete(`knotwork.files.${this.#partId}`)]);
  }
}
