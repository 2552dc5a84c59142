// Chooses which of this browser's tokens to use.
import { Api, ApiError, type Identity, type Role } from "./client.ts";
import type { Keyring } from "./keyring.ts";

export interface Account {
  readonly api: Api;
  readonly identity: Identity;
}

export interface Access extends Account {
  readonly partId: string;
  readonly role: Role;
}

const REFUSALS = [401, 403, 404];
const ROLES_BY_STRENGTH: readonly Role[] = ["owner", "edit", "view"];

/** A refusal only rules one token out. Any other failure says nothing about the token, and is passed on. */
function ignoreRefusal(error: unknown): undefined {
  if (error instanceof ApiError && REFUSALS.includes(error.status)) return undefined;
  throw error;
}

export async function findAccount(keyring: Keyring): Promise<Account | undefined> {
  for (const token of keyring.tokens()) {
    const api = new Api(token);
    const identity = await api.me().catch(ignoreRefusal);
    if (identity?.kind === "user") return { api, identity };
  }
  return undefined;
}

/** The strongest right to the part: an owner who tries out a view link stays its owner. */
export async function findAccess(keyring: Keyring, partId: string): Promise<Access | undefined> {
  const apis = [...keyring.tokens(), ...keyring.tokens(partId)].map((token) => new Api(token));
  const answers = await Promise.all(apis.map((api) => api.access(partId).catch(ignoreRefusal)));
  for (const role of ROLES_BY_STRENGTH) {
    const api = apis[answers.findIndex((answer) => answer?.role === role)];
    if (api) return { api, identity: await api.me(), partId, role };
  }
  return undefined;
}
