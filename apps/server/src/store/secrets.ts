import { createHash, randomBytes, scrypt, timingSafeEqual } from "node:crypto";

/** The prefix lets secret scanners know it, and keeps it from ever starting with a dash. */
export const newToken = (): string => `kw_${randomBytes(32).toString("base64url")}`;

/** A token is 256 random bits, so unlike a password it needs neither salt nor a slow hash. */
export const hashToken = (token: string): string => createHash("sha256").update(token).digest("hex");

export const newId = (): string => randomBytes(10).toString("hex");

/** scrypt's N, r and p: 32 MiB, three times over. Each hash records its own, so that they can be raised. */
const COST = [2 ** 15, 8, 3];
const KEY_BYTES = 32;

function derive(password: string, salt: string, [N, r, p]: readonly number[]): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // Keyboards spell one accented letter in more than one way.
    scrypt(password.normalize("NFKC"), salt, KEY_BYTES, { N, r, p, maxmem: 256 * N * r }, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString("hex");
  return ["scrypt", COST.join(), salt, (await derive(password, salt, COST)).toString("hex")].join("$");
}

/** Takes as long without a stored hash as with one, so that the time doesn't tell who has an account. */
export async function isPassword(password: string, stored: string | null | undefined): Promise<boolean> {
  if (!stored) return derive(password, "", COST).then(() => false);
  const [, cost, salt, key] = stored.split("$");
  return timingSafeEqual(await derive(password, salt, cost.split(",").map(Number)), Buffer.from(key, "hex"));
}
