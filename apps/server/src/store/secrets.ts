import { createHash, randomBytes } from "node:crypto";

/** The prefix lets secret scanners know it, and keeps it from ever starting with a dash. */
export const newToken = (): string => `kw_${randomBytes(32).toString("base64url")}`;

/** A token is 256 random bits, so unlike a password it needs neither salt nor a slow hash. */
export const hashToken = (token: string): string => createHash("sha256").update(token).digest("hex");

export const newId = (): string => randomBytes(10).toString("hex");
