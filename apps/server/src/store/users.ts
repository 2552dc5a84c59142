import { type Database, now } from "./schema.ts";
import { hashToken, newId, newToken } from "./secrets.ts";

/** The id of the user with this name, who is made if new. */
export async function ensureUser(db: Database, name: string): Promise<string> {
  const user = await db
    .insertInto("users")
    .values({ id: newId(), name, created_at: now() })
    .onConflict((conflict) => conflict.column("name").doUpdateSet({ name }))
    .returning("id")
    .executeTakeFirstOrThrow();
  return user.id;
}

/** A further token for a user. Only its hash is kept. */
export async function createToken(db: Database, userId: string, purpose: "api" | "sign-in"): Promise<string> {
  const token = newToken();
  await db
    .insertInto("tokens")
    .values({ hash: hashToken(token), user_id: userId, purpose, created_at: now() })
    .execute();
  return token;
}

export function findUserByToken(db: Database, token: string): Promise<{ id: string; name: string } | undefined> {
  return db
    .selectFrom("tokens")
    .innerJoin("users", "users.id", "tokens.user_id")
    .select(["users.id", "users.name"])
    .where("hash", "=", hashToken(token))
    .executeTakeFirst();
}
