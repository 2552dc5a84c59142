// Numbers, names and errors as people read them.

/** Numbers are written as fields take them, whatever the browser's language. */
const NUMBER_FORMAT = new Intl.NumberFormat("en-US", {
  maximumFractionDigits: 2,
  maximumSignificantDigits: 4,
  roundingPriority: "morePrecision",
});

/** Below the kernel's resolution a figure is rounding noise. */
const NOISE = 1e-9;

export function formatNumber(value: number): string {
  return NUMBER_FORMAT.format(Math.abs(value) < NOISE ? 0 : value);
}

/** `keepTools` becomes "Keep tools", and `knotsU` "Knots U". */
export function humanize(name: string): string {
  const words = name.replace(/([a-z])([A-Z])/g, "$1 $2").split(/[\s_-]+/);
  const text = words.map((word) => (/^[A-Z][a-z]/.test(word) ? word.toLowerCase() : word)).join(" ");
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function formatDate(date: string | number): string {
  return new Date(date).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
