// Opens a part without the server, with the rights that this browser last had. The server judges the edits later.
import { type Access, findAccess } from "../api/access.ts";
import { Api, ApiError } from "../api/client.ts";
import type { Keyring } from "../api/keyring.ts";

/** Enough of a token to tell it from the others here, and no use once it is gone from the keyring. */
const MARK_LENGTH = 6;

export async function findOrRecallAccess(keyring: Keyring, partId: string): Promise<Access | undefined> {
  const key = `knotwork.access.${partId}`;
  try {
    const access = await findAccess(keyring, partId);
    if (!access || access.role === "view") localStorage.removeItem(key);
    else localStorage.setItem(key, JSON.stringify({ ...access, api: access.api.token.slice(-MARK_LENGTH) }));
    return access;
  } catch (error) {
    const remembered = JSON.parse(localStorage.getItem(key) ?? "null");
    const token =
      remembered && [...keyring.tokens(), ...keyring.tokens(partId)].find((it) => it.endsWith(remembered.api));
    const isUnreachable = error instanceof ApiError && (error.status === 0 || error.status > 501);
    if (!token || !isUnreachable) throw error;
    return { ...remembered, api: new Api(token) };
  }
}
