// Polynomials on [0, 1] in Bernstein form.

const rows: Float64Array[] = [];

/** Row `n` of Pascal's triangle. */
export function binomials(n: number): Float64Array {
  if (rows[n] === undefined) {
    const row = new Float64Array(n + 1).fill(1);
    for (let k = 1; k < n; k++) row[k] = Math.round((row[k - 1] * (n - k + 1)) / k);
    rows[n] = row;
  }
  return rows[n];
}

/** Halving a unit interval this often leaves nothing that a double can tell apart from a double root. */
const MAX_DEPTH = 48;

/** Newton's method converges in a few steps; bisection, its fallback, in one for each bit. */
const MAX_STEPS = 64;

/** One polynomial for each level of subdivision. */
let stack = /* @__PURE__ */ new Float64Array(0);

/**
 * Writes the places in [0, 1] where the polynomial changes sign, or is exactly zero at an end, in rising order,
 * and returns their number. `out` needs room for `degree + 1`.
 */
export function bernsteinRoots(coefficients: ArrayLike<number>, degree: number, out: Float64Array): number {
  if (stack.length < (MAX_DEPTH + 1) * (degree + 1)) stack = new Float64Array((MAX_DEPTH + 1) * (degree + 1));
  for (let i = 0; i <= degree; i++) stack[i] = coefficients[i];
  let count = 0;
  if (coefficients[0] === 0) out[count++] = 0;
  count = isolate(degree, 0, 0, 1, out, count);
  if (coefficients[degree] === 0 && count <= degree) out[count++] = 1;
  return count;
}

/** Descartes' rule of signs: a polynomial has no more roots than its coefficients have changes of sign. */
function isolate(degree: number, depth: number, low: number, high: number, out: Float64Array, count: number): number {
  const values = stack;
  const at = depth * (degree + 1);
  let changes = 0;
  let previous = -1;
  let guess = 0;
  for (let i = 0; i <= degree; i++) {
    const value = values[at + i];
    if (value === 0) continue;
    if (previous >= 0 && value < 0 !== values[at + previous] < 0) {
      changes++;
      guess = (previous + ((i - previous) * values[at + previous]) / (values[at + previous] - value)) / degree;
    }
    previous = i;
  }
  if (changes === 0 || count > degree) return count;
  if (changes === 1 || depth === MAX_DEPTH) {
    out[count] = low + (high - low) * soleRoot(at, degree, guess, values[at + previous] > 0);
    return count + 1;
  }
  // De Casteljau's algorithm leaves the right half in place, and the left half one level up.
  const left = at + degree + 1;
  for (let level = 0; level <= degree; level++) {
    values[left + level] = values[at];
    for (let i = at; i < at + degree - level; i++) values[i] = (values[i] + values[i + 1]) / 2;
  }
  const middle = (low + high) / 2;
  let found = isolate(degree, depth + 1, low, middle, out, count);
  if (values[at] === 0 && found <= degree) out[found++] = middle;
  for (let i = 0; i <= degree; i++) values[left + i] = values[at + i];
  return isolate(degree, depth + 1, middle, high, out, found);
}

/** Newton's method, kept inside a shrinking bracket. */
function soleRoot(at: number, degree: number, guess: number, rising: boolean): number {
  const values = stack;
  const row = binomials(degree - 1);
  let low = 0;
  let high = 1;
  let s = guess;
  for (let step = 0; step < MAX_STEPS; step++) {
    const rest = 1 - s;
    let before = values[at];
    let after = values[at + 1];
    let power = 1;
    for (let i = 1; i < degree; i++) {
      power *= s;
      const share = power * row[i];
      before = before * rest + share * values[at + i];
      after = after * rest + share * values[at + i + 1];
    }
    const value = before * rest + after * s;
    if (value === 0) return s;
    if (value > 0 === rising) high = s;
    else low = s;
    const next = s - value / (degree * (after - before));
    if (Math.abs(next - s) <= 2 * Number.EPSILON * s) return Math.min(high, Math.max(low, next));
    if (high - low <= 2 * Number.EPSILON * high) return s;
    s = next > low && next < high ? next : (low + high) / 2;
  }
  return s;
}
