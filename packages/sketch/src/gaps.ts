// Tells a stray line, which is ignored, from an outline that was meant to close, which is refused.
import { KnotworkError } from "@knotwork/core/errors";
import { segmentLength } from "@knotwork/curves";
import { BoxTree, boxOfPoints, DisjointSets, distance, groupBy, growBox, toWorld } from "@knotwork/math";
import type { Island, Side } from "./arrangement.ts";
import type { CutCurves, Node } from "./crossings.ts";
import type { Sketch } from "./sketch.ts";

/** A chain that ends nearer to its start than this share of its length has turned back to close, as a U has. */
const TURNED_BACK = 1 / 2;

/** Ends of two chains that are nearer than this share of the shorter one look joined on a screen. */
const LOOKS_JOINED = 1 / 100;

interface LooseEnd {
  readonly node: Node;
  readonly id: string;
  readonly chain: Node;
  readonly chainLength: number;
}

/** Throws `open-profile` when the sketch encloses nothing, or holds an outline with a gap. */
export function refuseGaps(sketch: Sketch, { ends }: CutCurves, islands: readonly Island[]): void {
  const sides = islands.flatMap(({ outside, cells }) => [outside, ...cells].flatMap((cell) => cell.sides));
  const loose = looseEnds(sketch, ends, sides);
  const isEmpty = islands.every((island) => island.cells.length === 0);
  const tree = new BoxTree(loose.map(({ node }) => boxOfPoints([node.point])));
  let least: { from: LooseEnd; to: LooseEnd; gap: number } | undefined;
  function consider(from: LooseEnd, to: LooseEnd, limit: number): void {
    const gap = distance(from.node.point, to.node.point);
    if (from !== to && gap < Math.min(limit, least?.gap ?? Infinity)) least = { from, to, gap };
  }
  for (const [from, to] of groupBy(loose, (end) => end.chain).values()) {
    if (to) consider(from, to, isEmpty ? Infinity : TURNED_BACK * from.chainLength);
  }
  for (const from of loose) {
    for (const position of tree.search(growBox(boxOfPoints([from.node.point]), LOOKS_JOINED * from.chainLength))) {
      consider(from, loose[position], LOOKS_JOINED * Math.min(from.chainLength, loose[position].chainLength));
    }
  }
  if (least) {
    const { from, to, gap } = least;
    const message =
      `The profile is open: a gap of ${brief(gap)} mm lies between ${describe(from)} and ${describe(to)}. ` +
      "Join those ends, or mark the entities as construction.";
    const [x, y] = from.node.point;
    throw new KnotworkError("open-profile", message, { edge: from.id, point: toWorld(sketch.frame, x, y, 0) });
  }
  if (isEmpty) {
    const cause = loose.length > 0 ? `: ${describe(loose[0])} meets nothing` : "";
    throw new KnotworkError("open-profile", `The sketch encloses no area${cause}. Draw a closed outline.`);
  }
}

const brief = (value: number): number => Number(value.toPrecision(6));

const describe = ({ id, node }: LooseEnd): string =>
  `the end of "${id}" at (${brief(node.point[0])}, ${brief(node.point[1])})`;

/** The free ends of chains of curves that bound no cell. */
function looseEnds({ curves }: Sketch, ends: CutCurves["ends"], sides: readonly Side[]): LooseEnd[] {
  const tips = sides.filter((side) => side.twin.next === side);
  if (tips.length === 0) return [];
  const bounding = new Set(sides.flatMap((side) => (side.cell === side.twin.cell ? [] : side.piece.owners)));
  const idle = [...curves.keys()].filter((curve) => !bounding.has(curve));
  const chains = new DisjointSets<Node>();
  for (const curve of idle) chains.join(...ends[curve]);
  const lengths = new Map<Node, number>();
  for (const curve of idle) {
    const chain = chains.find(ends[curve][0]);
    lengths.set(chain, (lengths.get(chain) ?? 0) + segmentLength(curves[curve].segment));
  }
  return tips.flatMap(({ start: node, piece }) => {
    const chain = chains.find(node);
    const chainLength = lengths.get(chain);
    return chainLength === undefined ? [] : [{ node, id: curves[piece.owners[0]].id, chain, chainLength }];
  });
}
