// The users who have a role in a part.
import type { Database, Role, SharedRole } from "./schema.ts";

export interface Person {
  readonly id: string;
  readonly name: string;
  readonly role: Role;
}

/** `undefined` if the part is missing or in the bin. */
export async function findRole(db: Database, partId: string, userId: string): Promise<{ role?: Role } | undefined> {
  const row = await db
    .selectFrom("parts")
    .leftJoin("people", (join) => join.onRef("people.part_id", "=", "parts.id").on("people.user_id", "=", userId))
    .select(["owner_id", "role"])
    .where("id", "=", partId)
    .where("deleted_at", "is", null)
    .executeTakeFirst();
  return row && { role: row.owner_id === userId ? "owner" : (row.role ?? undefined) };
}

/** The owner comes first. */
export async function listPeople(db: Database, partId: string): Promise<Person[]> {
  const owner = await db
    .selectFrom("parts")
    .innerJoin("users", "users.id", "parts.owner_id")
    .select(["users.id", "users.name"])
    .where("parts.id", "=", partId)
    .executeTakeFirstOrThrow();
  const others = await db
    .selectFrom("people")
    .innerJoin("users", "users.id", "people.user_id")
    .select(["id", "name", "role"])
    .where("part_id", "=", partId)
    .orderBy("name")
    .execute();
  return [{ ...owner, role: "owner" }, ...others];
}

export async function setRole(db: Database, partId: string, userId: string, role: SharedRole): Promise<void> {
  await db
    .insertInto("people")
    .values({ part_id: partId, user_id: userId, role })
    .onConflict((conflict) => conflict.columns(["part_id", "user_id"]).doUpdateSet({ role }))
    .execute();
}

/** Whether the user had a role. */
export async function removePerson(db: Database, partId: string, userId: string): Promise<boolean> {
  const result = await db
    .deleteFrom("people")
    .where("part_id", "=", partId)
    .where("user_id", "=", userId)
    .executeTakeFirst();
  return result.numDeletedRows > 0;
}

/** The former owner stays on as an editor. */
export async function handOver(db: Database, partId: string, fromId: string, toId: string): Promise<void> {
  await db.transaction().execute(async (transaction) => {
    const { numUpdatedRows } = await transaction
      .updateTable("parts")
      .set({ owner_id: toId })
      .where("id", "=", partId)
      .where("owner_id", "=", fromId)
      .executeTakeFirst();
    if (numUpdatedRows === 0n) return;
    await removePerson(transaction, partId, toId);
    await setRole(transaction, partId, fromId, "edit");
  });
}
