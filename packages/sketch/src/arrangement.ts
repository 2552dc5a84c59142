// The cells into which pieces of curves divide the plane, and how separate drawings lie inside one another.
import { curveBreaks, curvePoint, evaluateCurve, type Segment, segmentBox } from "@knotwork/curves";
import {
  appendTo,
  atan2,
  type Box,
  BoxTree,
  bracketedRoot,
  DisjointSets,
  distance,
  dot,
  gaussRule,
  groupBy,
  sub,
  uniteBoxes,
  type Vec3,
} from "@knotwork/math";
import type { Node, Piece } from "./crossings.ts";

/** One side of a piece, walked with that side on the left. */
export interface Side {
  readonly piece: Piece;
  readonly forward: boolean;
  readonly start: Node;
  readonly box: Box;
  /** Its share of the area of any cycle that it is in. */
  readonly area: number;
  twin: Side;
  next: Side;
  cell: Cell;
}

/** A cycle of sides. Islands inside it are no part of it. */
export interface Cell {
  readonly sides: readonly Side[];
  readonly area: number;
  readonly box: Box;
}

/** A connected drawing. */
export interface Island {
  readonly outside: Cell;
  readonly cells: readonly Cell[];
  /** The smallest cell of another island that holds this one. */
  readonly within: Cell | undefined;
}

/** The islands, each after the one that holds it. */
export function arrange(pieces: readonly Piece[]): Island[] {
  const sides = pieces.flatMap(sidesOf);
  const leaving = new Map<Node, Side[]>();
  for (const side of sides) appendTo(leaving, side.start, side);
  for (const star of leaving.values()) {
    const sorted = star.length > 2 ? anticlockwise(star) : star;
    sorted.forEach((side, index) => {
      sorted[(index + 1) % sorted.length].twin.next = side;
    });
  }
  const cells: Cell[] = [];
  for (const side of sides) if (!side.cell) cells.push(traceCell(side));

  const linked = new DisjointSets<Node>();
  for (const { start, end } of pieces) linked.join(start, end);
  const islands = [...groupBy(cells, (cell) => linked.find(cell.sides[0].start)).values()].map((group) => {
    const [outside, ...inner] = group.sort((a, b) => a.area - b.area);
    return { outside, cells: inner };
  });
  const holders = islands.flatMap((island) => island.cells).sort((a, b) => a.area - b.area);
  const tree = new BoxTree(holders.map((cell) => cell.box));
  return islands
    .sort((a, b) => a.outside.area - b.outside.area)
    .map(({ outside, cells }) => {
      const { start } = outside.sides[0];
      const holds = (cell: Cell) =>
        cell.area > -outside.area &&
        linked.find(cell.sides[0].start) !== linked.find(start) &&
        contains(cell, start.point);
      const found = tree.search({ min: start.point, max: start.point }).find((position) => holds(holders[position]));
      return { outside, cells, within: found === undefined ? undefined : holders[found] };
    });
}

function sidesOf(piece: Piece): Side[] {
  const box = segmentBox(piece);
  const area = bulge(piece);
  // `twin`, `next` and `cell` can be set only once their targets exist.
  const along = { piece, forward: true, start: piece.start, box, area } as Side;
  const against = { piece, forward: false, start: piece.end, box, area: -area, twin: along } as Side;
  along.twin = against;
  return [along, against];
}

/** The signed area between a piece and its chord. */
function bulge(piece: Piece): number {
  if (piece.curve.kind === "line") return 0;
  const { nodes, weights } = gaussRule(8);
  const [x, y] = piece.start.point;
  const breaks = curveBreaks(piece);
  const out = new Float64Array(6);
  let area = 0;
  for (let span = 1; span < breaks.length; span++) {
    const width = breaks[span] - breaks[span - 1];
    for (let i = 0; i < nodes.length; i++) {
      evaluateCurve(piece.curve, breaks[span - 1] + width * nodes[i], 1, out);
      area += (weights[i] * width * ((out[0] - x) * out[4] - (out[1] - y) * out[3])) / 2;
    }
  }
  return area;
}

/** Positive for an anticlockwise cycle. */
export function cycleArea(sides: readonly Side[]): number {
  const origin = sides[0].start.point;
  let area = 0;
  for (const side of sides) {
    const [from, to] = [sub(side.start.point, origin), sub(side.twin.start.point, origin)];
    area += side.area + (from[0] * to[1] - from[1] * to[0]) / 2;
  }
  return area;
}

function traceCell(first: Side): Cell {
  const sides = [first];
  for (let side = first.next; side !== first; side = side.next) sides.push(side);
  const cell = { sides, area: cycleArea(sides), box: uniteBoxes(sides.map((side) => side.box)) };
  for (const side of sides) side.cell = cell;
  return cell;
}

/** Orders sides by where they leave a circle round their node. As they don't cross, that settles tangencies too. */
function anticlockwise(star: readonly Side[]): Side[] {
  const { point } = star[0].start;
  const leads = star.map(({ piece, forward }) => {
    const breaks = curveBreaks(piece);
    const reachAt = (t: number) => distance(curvePoint(piece.curve, t), point);
    const [near, far] = forward ? [breaks[0], breaks[1]] : [breaks[breaks.length - 1], breaks[breaks.length - 2]];
    return { near, far, reachAt };
  });
  const radius = leads.reduce((least, { far, reachAt }) => Math.min(least, reachAt(far) / 2), Infinity);
  const bearings = leads.map(({ near, far, reachAt }, index) => {
    const t = bracketedRoot((t) => reachAt(t) - radius, near, far, -radius, reachAt(far) - radius);
    const [x, y] = sub(curvePoint(star[index].piece.curve, t), point);
    return { side: star[index], angle: atan2(y, x) };
  });
  return bearings.sort((a, b) => a.angle - b.angle).map(({ side }) => side);
}

/** Counts crossings of a ray along +x. The point must be clear of the cell's sides. */
export function contains(cell: Cell, point: Vec3): boolean {
  let crossings = 0;
  for (const { piece, box } of cell.sides) {
    const [start, end] = [piece.start.point, piece.end.point];
    if (piece.curve.kind === "line" || point[1] < box.min[1] || point[1] > box.max[1]) {
      crossings += chordCrossings(start, end, point);
      continue;
    }
    const breaks = curveBreaks(piece);
    const points = [start, ...breaks.slice(1, -1).map((t) => curvePoint(piece.curve, t)), end];
    for (let i = 1; i < breaks.length; i++) {
      const stretch = { curve: piece.curve, from: breaks[i - 1], to: breaks[i] };
      crossings += stretchCrossings(stretch, points[i - 1], points[i], point);
    }
  }
  return crossings % 2 === 1;
}

/** A stretch that turns little stays inside the disc on its chord, so from outside that disc the chord will do. */
function stretchCrossings({ curve, from, to }: Segment, start: Vec3, end: Vec3, point: Vec3): number {
  const half = (from + to) / 2;
  if (dot(sub(start, point), sub(end, point)) >= 0 || half === from || half === to)
    return chordCrossings(start, end, point);
  const middle = curvePoint(curve, half);
  return (
    stretchCrossings({ curve, from, to: half }, start, middle, point) +
    stretchCrossings({ curve, from: half, to }, middle, end, point)
  );
}

function chordCrossings(start: Vec3, end: Vec3, [x, y]: Vec3): number {
  if (start[1] > y === end[1] > y) return 0;
  return start[0] + ((y - start[1]) / (end[1] - start[1])) * (end[0] - start[0]) > x ? 1 : 0;
}
