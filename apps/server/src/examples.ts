import { existsSync, readdirSync, readFileSync } from "node:fs";
import { type Part, parsePart } from "@knotwork/part";
import { insertPart } from "./store/parts.ts";
import type { Database } from "./store/schema.ts";

// The build copies them beside the compiled module.
const FOLDER = new URL(import.meta.url.endsWith(".ts") ? "../../../examples/" : "./examples/", import.meta.url);

export function readExamples(): Part[] {
  const files = existsSync(FOLDER) ? readdirSync(FOLDER).filter((file) => file.endsWith(".json")) : [];
  return files
    .map((file) => parsePart(readFileSync(new URL(file, FOLDER))))
    .sort((a, b) => a.name.localeCompare(b.name, "en"));
}

/** Gives the owner the repository's example parts, once in the life of a store. */
export async function seedExamples(db: Database, ownerId: string): Promise<void> {
  await db.transaction().execute(async (transaction) => {
    const isFirst = await transaction
      .insertInto("milestones")
      .values({ name: "examples" })
      .onConflict((conflict) => conflict.doNothing())
      .returning("name")
      .executeTakeFirst();
    if (!isFirst) return;
    // Last to first, because lists show the newest part first.
    for (const part of readExamples().reverse()) await insertPart(transaction, ownerId, part);
  });
}
