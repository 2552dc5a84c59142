// Text on its way into a table. PostgreSQL refuses a NUL, and neither engine keeps half a surrogate pair.
import { KnotworkError } from "@knotwork/core";
import { LIMITS } from "../limits.ts";

/** A name cut to length, for lists. */
export const listedName = (name: string): string =>
  name
    .slice(0, LIMITS.nameLength)
    .replaceAll("\0", "")
    .replace(/\p{Cs}/gu, "\ufffd");

/** A user's name in its one spelling. Invisible characters are refused, since they would let two names look alike. */
export function userName(text: string): string {
  const name = text.trim().normalize();
  if (name !== "" && name.length <= LIMITS.nameLength && !/[\p{Cc}\p{Cs}\p{Bidi_Control}\u200b]/u.test(name))
    return name;
  throw new KnotworkError("invalid-name", `A user's name must be 1 to ${LIMITS.nameLength} printable characters.`);
}
