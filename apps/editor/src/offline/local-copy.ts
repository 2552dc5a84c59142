// A copy of the document in this browser, so that edits made offline outlive the page.
import { IndexeddbPersistence } from "y-indexeddb";
import type { Doc } from "yjs";

export class LocalCopy {
  /** The origin of the update that loads the copy. */
  readonly persistence: IndexeddbPersistence;
  readonly #partId: string;
  readonly #unsavedKey: string;

  /** Only for those who may edit: tabs share the copy, and a viewer's must add nothing to it. */
  constructor(doc: Doc, partId: string) {
    this.persistence = new IndexeddbPersistence(`knotwork.part.${partId}`, doc);
    this.#partId = partId;
    this.#unsavedKey = `knotwork.unsaved.${partId}`;
  }

  /** Whether the copy holds edits that the server hasn't confirmed. */
  get unsaved(): boolean {
    return localStorage.getItem(this.#unsavedKey) !== null;
  }

  set unsaved(unsaved: boolean) {
    if (unsaved) localStorage.setItem(this.#unsavedKey, "");
    else localStorage.removeItem(this.#unsavedKey);
  }

  async discard(): Promise<void> {
    this.unsaved = false;
    await Promise.all([this.persistence.clearData(), globalThis.caches?.delete(`knotwork.files.${this.#partId}`)]);
  }
}
