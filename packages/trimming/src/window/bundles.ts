// Items in order, with a box each, packed in bundles that one cut hands on to the next.
// A cut opens only the bundles near it, and shares the others.
import { type Box, boxesOverlap, uniteBoxes } from "@knotwork/math";

export interface Boxed<Item> {
  readonly item: Item;
  readonly box: Box;
}

interface Bundle<Item> {
  readonly entries: readonly Boxed<Item>[];
  readonly items: readonly Item[];
  readonly box: Box;
}

export type Bundles<Item> = readonly Bundle<Item>[];

const BUNDLE_SIZE = 32;

export function bundled<Item>(entries: readonly Boxed<Item>[]): Bundles<Item> {
  const bundles: Bundle<Item>[] = [];
  for (let from = 0; from < entries.length; from += BUNDLE_SIZE) {
    const some = entries.slice(from, from + BUNDLE_SIZE);
    bundles.push({ entries: some, items: some.map(({ item }) => item), box: uniteBoxes(some.map(({ box }) => box)) });
  }
  return bundles;
}

export function joinBundles<Item>(first: Bundles<Item>, second: Bundles<Item>): Bundles<Item> {
  const [last, next] = [first.at(-1), second.at(0)];
  if (!last || !next || last.items.length + next.items.length > BUNDLE_SIZE) return first.concat(second);
  return first.slice(0, -1).concat(bundled(last.entries.concat(next.entries)), second.slice(1));
}

export const itemsOf = <Item>(bundles: Bundles<Item>): Item[] =>
  ([] as Item[]).concat(...bundles.map(({ items }) => items));

/** Those whose boxes meet the region, and the others. */
export function sift<Item>(bundles: Bundles<Item>, region: Box): { near: Boxed<Item>[]; far: Bundles<Item> } {
  const near: Boxed<Item>[] = [];
  const far: Bundle<Item>[] = [];
  for (const bundle of bundles) {
    const met = boxesOverlap(bundle.box, region) ? bundle.entries.filter(({ box }) => boxesOverlap(box, region)) : [];
    if (met.length === 0) far.push(bundle);
    else far.push(...bundled(bundle.entries.filter((entry) => !met.includes(entry))));
    near.push(...met);
  }
  return { near, far };
}

/** The longest runs of items whose united box misses the region. An item that meets it is a run by itself. */
export function runsBeside<Item>(bundles: Bundles<Item>, region: Box): Bundles<Item>[] {
  const runs: Bundle<Item>[][] = [[]];
  let reach = uniteBoxes([]);
  const admits = (box: Box): boolean => {
    const united = uniteBoxes([reach, box]);
    if (boxesOverlap(united, region)) return false;
    reach = united;
    return true;
  };
  for (const bundle of bundles) {
    if (admits(bundle.box)) {
      runs[runs.length - 1].push(bundle);
      continue;
    }
    let from = 0;
    for (const [index, { box }] of bundle.entries.entries()) {
      if (admits(box)) continue;
      runs[runs.length - 1].push(...bundled(bundle.entries.slice(from, index)));
      runs.push([]);
      reach = box;
      from = index;
    }
    runs[runs.length - 1].push(...bundled(bundle.entries.slice(from)));
  }
  return runs.filter((run) => run.length > 0);
}
