import { type Box, BoxTree, boxesOverlap } from "@knotwork/math";

/** Building a tree costs about as much as this many plain scans. */
const SCANS_PER_TREE = 12;

/** Finds the items whose boxes meet a given one. It builds its tree only once it is asked often enough to repay that. */
export class BoxIndex<Item> {
  private readonly items: readonly Item[];
  private readonly boxes: readonly Box[];
  private tree: BoxTree | undefined;
  private scans = 0;

  constructor(items: readonly Item[], boxOf: (item: Item) => Box) {
    this.items = items;
    this.boxes = items.map((item) => boxOf(item));
  }

  /** In the items' own order. */
  search(box: Box): Item[] {
    const { items, boxes } = this;
    if (items.length > SCANS_PER_TREE && ++this.scans > SCANS_PER_TREE) {
      this.tree ??= new BoxTree(boxes);
      return this.tree.search(box).map((index) => items[index]);
    }
    const found: Item[] = [];
    for (let i = 0; i < items.length; i++) if (boxesOverlap(boxes[i], box)) found.push(items[i]);
    return found;
  }
}
