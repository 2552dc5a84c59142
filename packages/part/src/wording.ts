// Pieces of error messages.
import leven from "leven";

const MAX_QUOTED_LENGTH = 60;
/** Keeps the cost of one suggestion constant, however many names a part has. */
const MAX_CANDIDATES = 500;

/** A user's value as JSON, cut short if it is long. */
export function quote(value: unknown): string {
  const text = typeof value === "number" ? String(value) : (JSON.stringify(value) ?? "nothing");
  return text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
}

/** The known name that `name` is most likely a slip for. */
export function closestName(name: string, known: Iterable<string>): string | undefined {
  if (name.length > MAX_QUOTED_LENGTH) return undefined;
  const typed = name.toLowerCase();
  let closest: string | undefined;
  let limit = Math.min(name.length, Math.floor((name.length + 2) / 3) + 1);
  let count = 0;
  for (const candidate of known) {
    if (count++ === MAX_CANDIDATES) break;
    const lower = candidate.toLowerCase();
    if (lower === typed || lower.endsWith(`.${typed}`)) return candidate;
    const slips = Math.abs(lower.length - typed.length) < limit ? leven(typed, lower) : limit;
    if (slips < limit) [closest, limit] = [candidate, slips];
  }
  return closest;
}

/** A sentence to append, or nothing when no known name is close. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const closest = closestName(name, known);
  return closest === undefined ? "" : ` Did you mean ${quote(closest)}?`;
}

/** Such as `entities.rim.center[1]`. */
export function pathText(path: readonly PropertyKey[]): string {
  const steps = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`));
  return steps.join("").replace(/^\./, "");
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
