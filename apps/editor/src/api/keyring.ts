// The tokens that this browser has been given.

/** A new token never replaces a working one, so a few are kept, newest first. */
const TOKENS_KEPT = 4;
const GUEST_NAME_KEY = "knotwork.guest-name";

const keyOf = (partId?: string): string => (partId ? `knotwork.links.${partId}` : "knotwork.accounts");

export class Keyring {
  readonly #storage: Pick<Storage, "getItem" | "setItem">;

  constructor(storage: Pick<Storage, "getItem" | "setItem">) {
    this.#storage = storage;
  }

  /** The share links' tokens for a part, or with no part the sign-in tokens. */
  tokens(partId?: string): string[] {
    return (this.#storage.getItem(keyOf(partId)) ?? "").split(" ").filter(Boolean).map(decodeURIComponent);
  }

  add(token: string, partId?: string): void {
    const tokens = [...new Set([token, ...this.tokens(partId)])].slice(0, TOKENS_KEPT);
    this.#storage.setItem(keyOf(partId), tokens.map(encodeURIComponent).join(" "));
  }

  signOut(): void {
    this.#storage.setItem(keyOf(), "");
  }

  get guestName(): string | undefined {
    return this.#storage.getItem(GUEST_NAME_KEY) || undefined;
  }

  set guestName(name: string) {
    this.#storage.setItem(GUEST_NAME_KEY, name);
  }
}
