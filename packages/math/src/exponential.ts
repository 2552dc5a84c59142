// Powers and logarithms from + − × ÷ alone, so that every engine gives the same bits.

/** ln 2 in two parts. The first has 32 bits, so its product with any exponent is exact. */
const LN2_HIGH = 0xb17217f7 / 0x100000000;
const LN2_LOW = 1.9082149292705877e-10;
/** Beyond this, e^x overflows and e^−x underflows. */
const MAX_EXPONENT = 746;
/** Enough for both series below to fall under the last bit. */
const SERIES_TERMS = 14;
/** Repeated squaring loses about one last bit per unit of the exponent, so larger ones go through `log`. */
const MAX_SQUARED_EXPONENT = 1024;

function wholePower(base: number, exponent: number): number {
  let result = 1;
  for (let rest = Math.abs(exponent), square = base; rest > 0; rest >>= 1, square *= square) {
    if (rest & 1) result *= square;
  }
  return exponent < 0 ? 1 / result : result;
}

export function exp(x: number): number {
  if (Math.abs(x) > MAX_EXPONENT) return x > 0 ? Infinity : 0;
  const doublings = Math.round(x / Math.LN2);
  const rest = x - doublings * LN2_HIGH - doublings * LN2_LOW;
  let series = 1;
  for (let term = SERIES_TERMS; term > 0; term--) series = 1 + (series * rest) / term;
  // In two steps, because the whole power of two may overflow where the result doesn't.
  const half = doublings >> 1;
  return series * wholePower(2, half) * wholePower(2, doublings - half);
}

/** The natural logarithm. */
export function log(x: number): number {
  if (x === 0) return -Infinity;
  if (!(x > 0)) return Number.NaN;
  if (x === Infinity) return x;
  let doublings = 0;
  let near1 = x;
  for (; near1 > Math.SQRT2; near1 /= 2) doublings++;
  for (; near1 < Math.SQRT1_2; near1 *= 2) doublings--;
  const ratio = (near1 - 1) / (near1 + 1);
  let series = 0;
  for (let term = SERIES_TERMS; term >= 0; term--) series = 1 / (2 * term + 1) + series * ratio * ratio;
  return doublings * LN2_HIGH + (doublings * LN2_LOW + 2 * ratio * series);
}

/** Exact where a small whole power, or a square root, is. */
export function pow(base: number, exponent: number): number {
  if (exponent === 0.5) return Math.sqrt(base);
  if (!Number.isInteger(exponent)) return exp(exponent * log(base));
  if (Math.abs(exponent) <= MAX_SQUARED_EXPONENT) return wholePower(base, exponent);
  return (base < 0 && exponent % 2 !== 0 ? -1 : 1) * exp(exponent * log(Math.abs(base)));
}
