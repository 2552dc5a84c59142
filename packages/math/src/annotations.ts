// Values kept with objects, for as long as those live. Weak maps would do, but their tables never shrink, so memory
// would stay at its peak. These lie in a private field of the object itself, which no copy or comparison sees.

class Adopter {
  constructor(host: object) {
    // biome-ignore lint/correctness/noConstructorReturn: a subclass then adds its fields to the host.
    return host;
  }
}

interface Note {
  readonly owner: object;
  value: unknown;
  readonly next: Note | undefined;
}

const notesOfFrozen = /* @__PURE__ */ new WeakMap<object, Note>();

class Notebook extends Adopter {
  #first: Note | undefined;

  static find(host: object, owner: object): Note | undefined {
    let note = #first in host ? host.#first : notesOfFrozen.get(host);
    while (note && note.owner !== owner) note = note.next;
    return note;
  }

  static add(host: object, owner: object, value: unknown): void {
    if (#first in host) host.#first = { owner, value, next: host.#first };
    else if (Object.isExtensible(host)) new Notebook(host).#first = { owner, value, next: undefined };
    else notesOfFrozen.set(host, { owner, value, next: notesOfFrozen.get(host) });
  }
}

/** Like a `WeakMap`, but a key holds its value even after this is gone. So make one for a module, not for a job. */
export class Annotations<Key extends object, Value> {
  get(key: Key): Value | undefined {
    return Notebook.find(key, this)?.value as Value | undefined;
  }

  set(key: Key, value: Value): void {
    const note = Notebook.find(key, this);
    if (note) note.value = value;
    else Notebook.add(key, this, value);
  }
}
