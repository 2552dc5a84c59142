// Lengths and other numbers as people type and read them. The part always holds millimetres, or says its unit.
import { formatNumber } from "./text.ts";

export type Unit = "mm" | "in";

/** A number, or an expression. */
export type Quantity = number | string;

export const MILLIMETRES: Readonly<Record<Unit, number>> = { mm: 1, in: 25.4 };

/** Drops the binary noise of sums such as 0.1 + 0.2, far below the kernel's resolution. */
export const tidy = (value: number): number => Number(value.toFixed(11)) + 0;

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const FRACTION = /^(-?)(?:(\d+)[ -])?(\d+)\s*\/\s*(\d+)$/;
const ARITHMETIC = /^[\d\s.+\-*/^()]+$/;
const WITH_UNIT = /^(.*?[\d.,])\s*(um|mm|cm|m|in|ft|")$/;

/** A comma is a decimal mark, except where it could as well separate thousands, as in 1,000. */
const withPoint = (text: string): string => (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text) ? text : text.replace(",", "."));

/** What a field stores for typed text. A bare number, fraction or sum of numbers is in the given unit. */
export function parseQuantity(text: string, bare: Unit = "mm"): Quantity {
  const [, amount = text.trim(), written] = WITH_UNIT.exec(text.trim()) ?? [];
  const unit = written === '"' ? "in" : (written ?? bare);
  const number = withPoint(amount);
  if (NUMBER.test(number) && Number.isFinite(Number(number)))
    return unit === "mm" ? Number(number) : `${number} ${unit}`;
  const [fraction, sign, whole, above, below] = FRACTION.exec(amount) ?? [];
  if (!fraction && !written && bare !== "mm" && ARITHMETIC.test(amount)) return `(${amount}) ${bare}`;
  // Without a unit, 3-1/2 is a subtraction like any other.
  if (!fraction || (unit === "mm" && !written)) return text.trim();
  return `${sign}(${whole ? `${whole} + ` : ""}${above}/${below}) ${unit}`;
}

/** What a field shows for a stored value, such that typing it again means the same. */
export function quantityText(value: unknown, bare: Unit = "mm"): string {
  if (typeof value === "number") return String(bare === "mm" ? value : Number((value / MILLIMETRES[bare]).toFixed(6)));
  return String(value ?? "").replace(/^(-?)\((?:(\d+) \+ )?(\d+\/\d+)\) (\w+)$/, (_, sign, whole, part, unit) => {
    return `${sign}${whole ? `${whole} ` : ""}${part} ${unit}`;
  });
}

/** A length, area or volume, given in millimetres. */
export function formatSize(value: number, unit: Unit, power: 1 | 2 | 3 = 1): string {
  return `${formatNumber(value / MILLIMETRES[unit] ** power)} ${unit}${["", "²", "³"][power - 1]}`;
}

/** The nearest multiple of `step`. */
export const roundTo = (value: number, step: number): number => tidy(Math.round(value / step) * step);
