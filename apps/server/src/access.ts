// Who a token stands for, and what they may do with a part. Routes and sockets both ask here.
import { KnotworkError } from "@knotwork/core";
import { findLinkByToken } from "./store/links.ts";
import { ownerOf } from "./store/parts.ts";
import type { Database, LinkRole } from "./store/schema.ts";
import { findUserByToken } from "./store/users.ts";

export type Role = "owner" | LinkRole;

export type Caller =
  | { readonly kind: "user"; readonly id: string; readonly name: string }
  | { readonly kind: "link"; readonly id: string; readonly partId: string; readonly role: LinkRole };

/** What a link's holder is called until they choose a name. */
export const GUEST_NAME = "Guest";

const RANK: Record<Role, number> = { view: 0, edit: 1, owner: 2 };

export async function identify(db: Database, token: string | undefined): Promise<Caller> {
  if (!token) throw new KnotworkError("unauthorized", "This needs a token. `knotwork token NAME` prints one.");
  const user = await findUserByToken(db, token);
  if (user) return { kind: "user", ...user };
  const link = await findLinkByToken(db, token);
  if (link) return { kind: "link", ...link };
  throw new KnotworkError("unauthorized", "This token is unknown or has been revoked. Ask for a new link.");
}

/** The caller's role in a part, if it is at least `needed`. A stranger isn't told whether the part exists. */
export async function authorize(db: Database, caller: Caller, partId: string, needed: Role): Promise<Role> {
  const role = await roleOf(db, caller, partId);
  if (!role) throw new KnotworkError("not-found", "There is no such part, or it has not been shared with you.");
  if (RANK[role] >= RANK[needed]) return role;
  const message = needed === "owner" ? "Only the part's owner may do this." : "This link is for viewing only.";
  throw new KnotworkError("forbidden", message);
}

async function roleOf(db: Database, caller: Caller, partId: string): Promise<Role | undefined> {
  if (caller.kind === "link") return caller.partId === partId ? caller.role : undefined;
  return (await ownerOf(db, partId)) === caller.id ? "owner" : undefined;
}
