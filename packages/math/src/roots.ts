/**
 * A root of `f` between `low` and `high`, where its values `atLow` and `atHigh` differ in sign, to the last few bits.
 * False position with Anderson and Björck's damping, and bisection whenever that stalls.
 */
export function bracketedRoot(
  f: (t: number) => number,
  low: number,
  high: number,
  atLow: number,
  atHigh: number,
): number {
  if (atLow === 0) return low;
  const precision = 2 * Number.EPSILON * Math.max(Math.abs(low), Math.abs(high), Math.abs(high - low));
  let [older, atOlder, newer, atNewer] = [low, atLow, high, atHigh];
  let checkpoint = Math.abs(high - low);
  for (let step = 1; step <= 256 && atNewer !== 0; step++) {
    const width = Math.abs(newer - older);
    if (width <= 2 * precision) break;
    let share = atNewer / (atNewer - atOlder);
    if (step % 4 === 0) {
      if (width > checkpoint / 2) share = 0.5;
      checkpoint = width;
    }
    // Always step by at least the precision, so that the far end of the bracket closes in too.
    share = Math.min(1 - precision / width, Math.max(precision / width, share));
    const next = newer + (older - newer) * share;
    const atNext = f(next);
    if (atNext < 0 === atNewer < 0) {
      const damping = 1 - atNext / atNewer;
      atOlder *= damping > 0 ? damping : 0.5;
    } else {
      older = newer;
      atOlder = atNewer;
    }
    newer = next;
    atNewer = atNext;
  }
  return newer;
}
