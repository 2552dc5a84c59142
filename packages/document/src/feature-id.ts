/** 32 symbols, so that a random byte picks one without bias. */
const SYMBOLS = "0123456789abcdefghjkmnpqrstvwxyz";

/** 50 bits: among 10,000 features, two share an id in one part of 20 million. */
const RANDOM_SYMBOLS = 10;

/** A random, permanent id that hints at its operation, such as `box-7gq2m0xk4d`. */
export function newFeatureId(op: string): string {
  const hint = /[A-Za-z0-9]+$/.exec(op)?.[0] ?? "feature";
  const bytes = crypto.getRandomValues(new Uint8Array(RANDOM_SYMBOLS));
  return `${hint}-${Array.from(bytes, (byte) => SYMBOLS[byte % SYMBOLS.length]).join("")}`;
}
