import { type Box, boxesOverlap } from "@knotwork/math";

/** Items with a box each. Handed on from one cut to the next, the boxes need no looking up. */
export interface Boxed<Item> {
  readonly items: readonly Item[];
  readonly boxes: readonly Box[];
}

/** Those whose boxes meet the region, and the others. It is quickest when the first are few. */
export function sift<Item>(
  items: readonly Item[],
  boxes: readonly Box[],
  region: Box,
): { near: Boxed<Item>; far: Boxed<Item> } {
  const near = { items: [] as Item[], boxes: [] as Box[] };
  const far = { items: items.slice(), boxes: boxes.slice() };
  for (let index = 0; index < boxes.length; index++) {
    if (boxesOverlap(boxes[index], region)) {
      near.items.push(items[index]);
      near.boxes.push(boxes[index]);
    } else if (near.items.length > 0) {
      far.items[index - near.items.length] = items[index];
      far.boxes[index - near.items.length] = boxes[index];
    }
  }
  far.items.length = far.boxes.length = items.length - near.items.length;
  return { near, far };
}
