// Who a token stands for, and what they may do with a part. Routes and sockets both ask here.
import { KnotworkError } from "@knotwork/core";
import { type FoundLink, findLink } from "./store/links.ts";
import { findRole } from "./store/people.ts";
import { type Database, now, type Role } from "./store/schema.ts";
import { hashToken } from "./store/secrets.ts";
import { findTokenHolder } from "./store/tokens.ts";

interface Bearer {
  /** Of the user or the link. */
  readonly id: string;
  readonly name: string;
  readonly tokenHash: string;
  readonly expiresAt: string | null;
}

export type Caller =
  (Bearer & { readonly kind: "user"; readonly isAdmin: boolean }) | (Bearer & FoundLink & { readonly kind: "link" });

/** What a link's holder is called until they choose a name. */
export const GUEST_NAME = "Guest";

const RANK: Record<Role, number> = { view: 0, edit: 1, owner: 2 };

export async function identify(db: Database, token: string | undefined): Promise<Caller> {
  if (!token) throw new KnotworkError("unauthorized", "This needs a token. `knotwork token NAME` prints one.");
  return identifyHash(db, hashToken(token));
}

export async function identifyHash(db: Database, tokenHash: string): Promise<Caller> {
  const caller = await findCaller(db, tokenHash);
  if (caller && (caller.expiresAt === null || caller.expiresAt > now())) return caller;
  throw new KnotworkError(
    "unauthorized",
    "This link or token is unknown, expired or revoked. Sign in, or ask for a new link.",
  );
}

async function findCaller(db: Database, tokenHash: string): Promise<Caller | undefined> {
  const user = await findTokenHolder(db, tokenHash);
  if (user) return { kind: "user", ...user, isAdmin: user.admin === 1, tokenHash };
  const link = await findLink(db, tokenHash);
  return link && { kind: "link", ...link, name: GUEST_NAME, tokenHash };
}

/** The caller's role in a part, if it is at least `needed`. A stranger isn't told whether the part exists. */
export async function authorize(db: Database, caller: Caller, partId: string, needed: Role): Promise<Role> {
  const role = await roleOf(db, caller, partId);
  if (!role) throw new KnotworkError("not-found", "There is no such part, or it has not been shared with you.");
  if (RANK[role] >= RANK[needed]) return role;
  const message = needed === "owner" ? "Only the part's owner may do this." : "You may only view this part.";
  throw new KnotworkError("forbidden", message);
}

async function roleOf(db: Database, caller: Caller, partId: string): Promise<Role | undefined> {
  const found = await findRole(db, partId, caller.id);
  if (caller.kind === "user") return found?.role;
  return found && caller.partId === partId ? caller.role : undefined;
}
