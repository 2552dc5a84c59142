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
const EXPONENT = /(?<![\p{L}\p{N}_])\d+\.?\d*e$/iu;
const WITH_UNIT = /^(.*?[\d.,])\s*(um|mm|cm|m|in|ft|")$/;

/** A comma is a decimal mark, except where it could as well separate thousands, as in 1,000. */
const withPoint = (text: string): string => (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text) ? text : text.replace(",", "."));

/** The terms of a length are lengths, so those that are bare numbers get the unit: `t * 2 + 0.01 in`. */
function withUnits(expression: string, unit: Unit): string {
  const terms = [""];
  let depth = 0;
  for (const letter of expression) {
    depth += Number(letter === "(") - Number(letter === ")");
    const followsValue =
      /[\p{L}\p{N}_.)]\s*$/u.test(terms[terms.length - 1]) && !EXPONENT.test(terms[terms.length - 1]);
    if (depth === 0 && "+-".includes(letter) && followsValue) terms.push(letter, "");
    else terms[terms.length - 1] += letter;
  }
  const sized = (term: string): string => (NUMBER.test(term) ? `${term} ${unit}` : `(${term}) ${unit}`);
  const isBare = (term: string): boolean => NUMBER.test(term) || (/\d/.test(term) && ARITHMETIC.test(term));
  return terms.map((term) => (isBare(term.trim()) ? term.replace(term.trim(), sized) : term)).join("");
}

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
  if (!fraction || (unit === "mm" && !written)) return bare === "mm" ? text.trim() : withUnits(text.trim(), bare);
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
