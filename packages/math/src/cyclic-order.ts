import { TAU } from "./trigonometry.ts";

/**
 * Sorts items anticlockwise by angle, into bundles whose neighbours lie within `spread` radians of each other.
 * Angles that close can't be trusted, so `compare` orders each bundle.
 */
export function bundleByAngle<Item>(
  items: readonly Item[],
  angleOf: (item: Item) => number,
  spread: number,
  compare: (a: Item, b: Item) => number,
): Item[][] {
  const sorted = items.map((item) => ({ item, angle: angleOf(item) })).sort((a, b) => a.angle - b.angle);
  const gaps = sorted.map(
    ({ angle }, i) => angle - (i === 0 ? sorted[sorted.length - 1].angle - TAU : sorted[i - 1].angle),
  );
  const first = gaps.indexOf(Math.max(...gaps));
  const bundles: Item[][] = [];
  for (let step = 0; step < sorted.length; step++) {
    const i = (first + step) % sorted.length;
    if (step === 0 || gaps[i] > spread) bundles.push([]);
    bundles[bundles.length - 1].push(sorted[i].item);
  }
  return bundles.map((bundle) => bundle.sort(compare));
}
