// Schemas that several routes share.
import { z } from "@knotwork/core";
import { LIMITS } from "../limits.ts";
import { listedName } from "../store/text.ts";

export const label = z.string().trim().min(1).max(LIMITS.nameLength).transform(listedName);

/** A later year would have more digits, and sort before this one. */
const LAST_TIME = Date.UTC(9999, 11, 31);

export const expiry = z.iso
  .datetime({ offset: true })
  .refine((time) => Date.parse(time) > Date.now(), "This time has passed")
  .transform((time) => new Date(Math.min(Date.parse(time), LAST_TIME)).toISOString())
  .nullish()
  .transform((time) => time ?? undefined)
  .describe("When it stops working, such as 2030-01-31T12:00:00Z; by default never");

export const versionId = label.optional().describe("The id of a named version; by default the part as it stands");
