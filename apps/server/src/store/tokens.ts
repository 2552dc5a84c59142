// Users' API tokens and sessions. Only hashes are kept, and a token's id is the start of its hash.
import type { Limits } from "../limits.ts";
import { type Database, fromNow, now, type Tables } from "./schema.ts";
import { hashToken, newToken } from "./secrets.ts";

type Purpose = Tables["tokens"]["purpose"];

export interface TokenSummary {
  readonly id: string;
  readonly purpose: Purpose;
  readonly label: string;
  readonly createdAt: string;
  readonly expiresAt: string | null;
  /** Whether it is the one that asks. */
  readonly current: boolean;
}

const tokenIdOf = (hash: string): string => hash.slice(0, 20);

export async function createToken(
  db: Database,
  userId: string,
  purpose: Purpose,
  { label = "", expiresAt }: { label?: string; expiresAt?: string },
): Promise<{ id: string; token: string }> {
  const token = newToken();
  const hash = hashToken(token);
  await db
    .insertInto("tokens")
    .values({ hash, user_id: userId, purpose, label, created_at: now(), expires_at: expiresAt })
    .execute();
  return { id: tokenIdOf(hash), token };
}

export function createSession(db: Database, userId: string, limits: Limits): Promise<{ id: string; token: string }> {
  return createToken(db, userId, "sign-in", { expiresAt: fromNow(limits.sessionMs) });
}

export async function endSession(db: Database, hash: string): Promise<void> {
  await db.deleteFrom("tokens").where("hash", "=", hash).where("purpose", "=", "sign-in").execute();
}

export async function listTokens(db: Database, userId: string, currentHash: string): Promise<TokenSummary[]> {
  const rows = await db
    .selectFrom("tokens")
    .select(["hash", "purpose", "label", "created_at as createdAt", "expires_at as expiresAt"])
    .where("user_id", "=", userId)
    .where((it) => it.or([it("expires_at", "is", null), it("expires_at", ">", now())]))
    .orderBy("created_at")
    .execute();
  return rows.map(({ hash, ...row }) => ({ id: tokenIdOf(hash), ...row, current: hash === currentHash }));
}

/** Whether the user had such a token. */
export async function deleteToken(db: Database, userId: string, id: string): Promise<boolean> {
  const rows = await db.selectFrom("tokens").select("hash").where("user_id", "=", userId).execute();
  const row = rows.find(({ hash }) => tokenIdOf(hash) === id);
  if (row) await db.deleteFrom("tokens").where("hash", "=", row.hash).execute();
  return row !== undefined;
}

export function findTokenHolder(
  db: Database,
  hash: string,
): Promise<{ id: string; name: string; admin: number; expiresAt: string | null } | undefined> {
  return db
    .selectFrom("tokens")
    .innerJoin("users", "users.id", "tokens.user_id")
    .select(["users.id", "users.name", "users.admin", "tokens.expires_at as expiresAt"])
    .where("hash", "=", hash)
    .where("users.disabled", "=", 0)
    .executeTakeFirst();
}
