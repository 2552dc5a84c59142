// Trigonometry from + − × ÷ and square roots alone. IEEE 754 fixes those, so every engine gives the same bits.

export const TAU = 2 * Math.PI;
export const HALF_PI = Math.PI / 2;

/** Exact at multiples of 90°, where `sin` and `cos` then give exactly 0 or ±1. */
export const radians = (angle: number): number => (angle / 90) * HALF_PI;

export const degrees = (angle: number): number => (angle / HALF_PI) * 90;

/** Taylor's series, whose next term is below the last bit for |x| ≤ π/4. */
function smallSin(x: number): number {
  const s = x * x;
  const tail = -1 / 39916800 + s * (1 / 6227020800 + s * (-1 / 1307674368000 + s / 355687428096000));
  return x + x * s * (-1 / 6 + s * (1 / 120 + s * (-1 / 5040 + s * (1 / 362880 + s * tail))));
}

function smallCos(x: number): number {
  const s = x * x;
  const tail = -1 / 3628800 + s * (1 / 479001600 + s * (-1 / 87178291200 + s / 20922789888000));
  return 1 + s * (-1 / 2 + s * (1 / 24 + s * (-1 / 720 + s * (1 / 40320 + s * tail))));
}

function shiftedSin(angle: number, extraQuarters: number): number {
  const quarters = Math.round(angle / HALF_PI);
  const rest = angle - quarters * HALF_PI;
  const quadrant = (quarters + extraQuarters) & 3;
  const size = quadrant & 1 ? smallCos(rest) : smallSin(rest);
  return quadrant & 2 ? 0 - size : size;
}

export const sin = (angle: number): number => shiftedSin(angle, 0);

export const cos = (angle: number): number => shiftedSin(angle, 1);

export const tan = (angle: number): number => sin(angle) / cos(angle);

const ATAN_OF_EIGHTHS = [
  0,
  0.12435499454676144,
  0.24497866312686414,
  0.35877067027057225,
  0.4636476090008061,
  0.5585993153435624,
  0.6435011087932844,
  0.7188299996216245,
  Math.PI / 4,
];

/** For 0 ≤ x ≤ 1: the nearest tabled angle, and a series for the small rest. */
function unitAtan(x: number): number {
  const eighths = Math.round(x * 8);
  const rest = (x - eighths / 8) / (1 + (x * eighths) / 8);
  const s = rest * rest;
  const series = -1 / 3 + s * (1 / 5 + s * (-1 / 7 + s * (1 / 9 + s * (-1 / 11 + s / 13))));
  return ATAN_OF_EIGHTHS[eighths] + (rest + rest * s * series);
}

/** In (−π, π]; 0 at the origin. */
export function atan2(y: number, x: number): number {
  const across = Math.abs(x);
  const up = Math.abs(y);
  if (up === 0 && across === 0) return 0;
  const acute = up <= across ? unitAtan(up / across) : HALF_PI - unitAtan(across / up);
  const angle = x < 0 ? Math.PI - acute : acute;
  return y < 0 ? -angle : angle;
}

export const atan = (x: number): number => atan2(x, 1);

export const asin = (x: number): number => atan2(x, Math.sqrt((1 - x) * (1 + x)));

export const acos = (x: number): number => atan2(Math.sqrt((1 - x) * (1 + x)), x);

export const hypot = (x: number, y: number): number => Math.sqrt(x * x + y * y);
