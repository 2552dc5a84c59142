// Decides which cells are material. A shape is the set of cells inside a drawn loop, or inside a fence that other
// curves close. Shapes that nest alternate between material and hole; shapes that only overlap add up.
import { appendTo, type Box, DisjointSets, growBox, uniteBoxes } from "@knotwork/math";
import type { Cell, Island, Side } from "./arrangement.ts";
import { TOUCH } from "./crossings.ts";

type Shape = ReadonlySet<Cell>;

/** `loops` lists the curves of each drawn loop. An island's outside is material where the cell that holds it is. */
export function materialCells(islands: readonly Island[], loops: readonly (readonly number[])[]): Set<Cell> {
  const loopOf = new Map(loops.flatMap((curves, loop) => curves.map((curve) => [curve, loop] as const)));
  const loopsAlong = (side: Side) => side.piece.owners.flatMap((owner) => loopOf.get(owner) ?? []);
  const material = new Set<Cell>();
  for (const island of islands) {
    const inMaterial = island.within !== undefined && material.has(island.within);
    if (inMaterial) material.add(island.outside);
    const depths =
      island.cells.length === 1 ? new Map([[island.cells[0], 1]]) : nestingDepths(shapesOf(island, loopsAlong));
    for (const cell of island.cells) {
      if (((depths.get(cell) ?? 0) % 2 === 1) !== inMaterial) material.add(cell);
    }
  }
  return material;
}

function shapesOf(island: Island, loopsAlong: (side: Side) => number[]): Shape[] {
  const fences = new Map<number, Side[]>();
  for (const { sides } of island.cells) {
    for (const side of sides) for (const loop of loopsAlong(side)) appendTo(fences, loop, side);
  }
  const drawn = new Map([...fences].map(([loop, fence]) => [loop, enclosed(fence, island.outside)]));

  // A cell that borders a loop from inside is only a part of that loop, which some stray line has cut off.
  const isLoose = (side: Side) => side.twin.cell !== side.cell && loopsAlong(side).length === 0;
  const isPart = (side: Side) => loopsAlong(side).some((loop) => drawn.get(loop)?.has(side.cell));
  const fenced = new Set(island.cells.filter(({ sides }) => sides.some(isLoose) && !sides.some(isPart)));
  const neighbours = new DisjointSets<Cell>();
  for (const cell of fenced) {
    for (const { twin } of cell.sides) if (fenced.has(twin.cell)) neighbours.join(cell, twin.cell);
  }
  const others = neighbours.groups(fenced).map((cells) =>
    enclosed(
      cells.flatMap((cell) => cell.sides),
      island.outside,
    ),
  );
  return [...drawn.values(), ...others];
}

/** The cells that can't reach the outside without crossing the fence. The search stays within the fence's box. */
function enclosed(fence: readonly Side[], outside: Cell): Shape {
  const walls = new Set(fence.map((side) => side.piece));
  const limit = growBox(uniteBoxes(fence.map((side) => side.box)), TOUCH);
  const reach = new DisjointSets<Cell>();
  const found = new Set(fence.flatMap((side) => [side.cell, side.twin.cell]));
  for (const cell of found) {
    if (cell === outside || !fits(cell.box, limit)) {
      reach.join(outside, cell);
      continue;
    }
    for (const { piece, twin } of cell.sides) {
      if (walls.has(piece)) continue;
      reach.join(cell, twin.cell);
      found.add(twin.cell);
    }
  }
  return new Set([...found].filter((cell) => reach.find(cell) !== reach.find(outside)));
}

const fits = (box: Box, limit: Box): boolean =>
  [0, 1].every((axis) => box.min[axis] >= limit.min[axis] && box.max[axis] <= limit.max[axis]);

/** For each cell, the length of the longest run of shapes round it, each wholly inside the one before. */
function nestingDepths(shapes: readonly Shape[]): Map<Cell, number> {
  const around = new Map<Cell, { shape: Shape; depth: number }[]>();
  const depths = new Map<Cell, number>();
  for (const shape of shapes.toSorted((a, b) => b.size - a.size)) {
    const cells = [...shape];
    const holder = around
      .get(cells[0])
      ?.toSorted((a, b) => b.depth - a.depth)
      .find((other) => other.shape.size > shape.size && cells.every((cell) => other.shape.has(cell)));
    const entry = { shape, depth: (holder?.depth ?? 0) + 1 };
    for (const cell of cells) {
      appendTo(around, cell, entry);
      depths.set(cell, Math.max(entry.depth, depths.get(cell) ?? 0));
    }
  }
  return depths;
}
