// Changes of a spline's knots and degree that keep its shape. All take time linear in its size.
import { findSpan, raiseBasis } from "./functions.ts";
import { controlCount, distinctKnots, domainEnd, domainStart, mix, SAME_KNOT, type Spline } from "./spline.ts";

/** The same clamped spline with more knots. `added` lie strictly inside the domain, in any order. */
export function insertSplineKnots(spline: Spline, added: ArrayLike<number>): Spline {
  if (added.length === 0) return spline;
  const knots = new Float64Array(spline.knots.length + added.length);
  knots.set(spline.knots);
  knots.set(added, spline.knots.length);
  return respan(spline, spline.degree, knots.sort());
}

/** The same clamped spline at a higher `degree`, as smooth at each knot as before. */
export function elevateSpline(spline: Spline, degree: number): Spline {
  let raised = spline;
  while (raised.degree < degree) {
    const knots = Float64Array.from([...raised.knots, ...distinctKnots(raised.knots).values]);
    raised = respan(raised, raised.degree + 1, knots.sort());
  }
  return raised;
}

/** The same clamped spline with every inner knot repeated `degree` times, so that each span is a Bézier piece. */
export function toBezierSpline(spline: Spline): Spline {
  const { values, multiplicities } = distinctKnots(spline.knots);
  const added: number[] = [];
  values.forEach((knot, i) => {
    for (let count = multiplicities[i]; count < spline.degree; count++) added.push(knot);
  });
  return insertSplineKnots(spline, added);
}

/**
 * The Oslo algorithm: each new control point is the blossom at its knots.
 * One degree higher, it is the mean of the blossoms that leave out one of those knots.
 */
function respan(spline: Spline, newDegree: number, newKnots: Float64Array): Spline {
  const { degree, knots, controls, dimension } = spline;
  const count = newKnots.length - newDegree - 1;
  const result = new Float64Array(count * dimension);
  const blossom = new Float64Array(degree + 1);
  const shares = new Float64Array(degree + 1);
  const blossoms = newDegree > degree ? newDegree : 1;
  for (let i = 0; i < count; i++) {
    const span = findSpan(degree, knots, newKnots[i]);
    shares.fill(0);
    for (let omitted = newDegree - blossoms + 1; omitted <= newDegree; omitted++) {
      blossom[0] = 1;
      for (let level = 1; level <= degree; level++) {
        const skip = newDegree > degree && level >= omitted ? 1 : 0;
        raiseBasis(level, knots, span, newKnots[i + level + skip], blossom);
      }
      for (let j = 0; j <= degree; j++) shares[j] += blossom[j] / blossoms;
    }
    // Summing differences from the weightiest point keeps ends, and equal coordinates, exact.
    let chief = 0;
    for (let j = 1; j <= degree; j++) if (shares[j] > shares[chief]) chief = j;
    for (let axis = 0; axis < dimension; axis++) {
      const first = (span - degree) * dimension + axis;
      const base = controls[first + chief * dimension];
      let sum = 0;
      for (let j = 0; j <= degree; j++) sum += shares[j] * (controls[first + j * dimension] - base);
      result[i * dimension + axis] = base + sum;
    }
  }
  return { degree: newDegree, knots: newKnots, controls: result, dimension };
}

/**
 * The clamped spline that equals this one from `from` to `to`, on the same parameter.
 * The spline need not be clamped, and beyond its domain its end spans go on.
 */
export function trimSpline(spline: Spline, from: number, to: number): Spline {
  const { degree, dimension } = spline;
  const first = findSpan(degree, spline.knots, from);
  let last = findSpan(degree, spline.knots, to);
  while (last > first && spline.knots[last] >= to) last--;
  const knots = spline.knots.slice(first - degree, last + degree + 2);
  const controls = spline.controls.slice((first - degree) * dimension, (last + 1) * dimension);
  const trimmed = { degree, knots, controls, dimension };
  // The end that keeps more of a single span goes first, so that the other never divides by a sliver.
  if (knots[degree + 1] - from >= to - knots[degree]) {
    clampStart(trimmed, from);
    clampEnd(trimmed, to);
  } else {
    clampEnd(trimmed, to);
    clampStart(trimmed, from);
  }
  return trimmed;
}

/** The same spline with its end knots repeated `degree + 1` times. */
export const clampSpline = (spline: Spline): Spline => trimSpline(spline, domainStart(spline), domainEnd(spline));

/** In place: de Boor's triangle at `t` in the first span. */
export function clampStart({ degree, knots, controls, dimension }: Spline, t: number): void {
  for (let level = 1; level <= degree; level++) {
    for (let i = 0; i <= degree - level; i++) {
      const share = (t - knots[i + level]) / (knots[i + degree + 1] - knots[i + level]);
      for (let at = i * dimension; at < (i + 1) * dimension; at++) {
        controls[at] = mix(controls[at], controls[at + dimension], share);
      }
    }
  }
  for (let i = 0; i <= degree; i++) knots[i] = t;
}

/** In place: de Boor's triangle at `t` in the last span. */
export function clampEnd({ degree, knots, controls, dimension }: Spline, t: number): void {
  const last = knots.length - degree - 2;
  for (let level = 1; level <= degree; level++) {
    for (let i = last; i >= last - degree + level; i--) {
      const share = (t - knots[i]) / (knots[i + degree + 1 - level] - knots[i]);
      for (let at = i * dimension; at < (i + 1) * dimension; at++) {
        controls[at] = mix(controls[at - dimension], controls[at], share);
      }
    }
  }
  for (let i = last + 1; i < knots.length; i++) knots[i] = t;
}

/** Runs the other way: its value at `−t` is the given spline's at `t`. */
export function reverseSpline(spline: Spline): Spline {
  const { degree, dimension } = spline;
  const count = controlCount(spline);
  const controls = new Float64Array(spline.controls.length);
  for (let i = 0; i < count; i++) {
    for (let axis = 0; axis < dimension; axis++) {
      controls[i * dimension + axis] = spline.controls[(count - 1 - i) * dimension + axis];
    }
  }
  return { degree, knots: spline.knots.map((knot) => 0 - knot).reverse(), controls, dimension };
}

/** The same shape, with its domain stretched onto `from` to `to`. */
export function rescaleSpline(spline: Spline, from: number, to: number): Spline {
  const start = domainStart(spline);
  const width = domainEnd(spline) - start;
  return { ...spline, knots: spline.knots.map((knot) => mix(from, to, (knot - start) / width)) };
}

/** The same clamped splines on [0, 1], with one degree and one knot vector. */
export function unifySplines(splines: readonly Spline[]): Spline[] {
  const degree = splines.reduce((highest, spline) => Math.max(highest, spline.degree), 1);
  const raised = splines.map((spline) => elevateSpline(rescaleSpline(spline, 0, 1), degree));
  const snapped = new Map<number, number>();
  let kept = 0;
  for (const knot of Float64Array.from(raised.flatMap((spline) => distinctKnots(spline.knots).values)).sort()) {
    if (knot - kept > SAME_KNOT) kept = knot;
    snapped.set(knot, 1 - kept > SAME_KNOT ? kept : 1);
  }
  const needed = new Map<number, number>();
  const aligned = raised.map((spline) => {
    const knots = spline.knots.map((knot) => snapped.get(knot) ?? knot);
    const { values, multiplicities } = distinctKnots(knots);
    const held = new Map(values.map((knot, i) => [knot, multiplicities[i]]));
    for (const [knot, count] of held) needed.set(knot, Math.max(count, needed.get(knot) ?? 0));
    return { spline: { ...spline, knots }, held };
  });
  return aligned.map(({ spline, held }) => {
    const added = [...needed].flatMap(([knot, count]) => new Array(count - (held.get(knot) ?? 0)).fill(knot));
    return insertSplineKnots(spline, added);
  });
}
