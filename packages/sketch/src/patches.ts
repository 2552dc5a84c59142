// The smallest areas of a sketch, which are what people pick, under names that outlast edits.
import { curvePeriod } from "@knotwork/curves";
import { appendTo, groupBy, memo } from "@knotwork/math";
import { arrange, type Cell, type Island, type Side } from "./arrangement.ts";
import { type CutCurves, cutCurves } from "./crossings.ts";
import type { NamedSegment } from "./entities.ts";

/** A cell, less the islands in it. */
export interface Patch {
  /** Its marks, joined by commas. Where several have the same marks, the last part says which of how many. */
  readonly name: string;
  readonly cell: Cell;
  /** The outside of each island in it. */
  readonly holes: readonly Cell[];
  /** The entities that bound it: `+id` where it lies on their left, and `-id` on their right. */
  readonly marks: ReadonlySet<string>;
}

type Curves = readonly NamedSegment[];

export const SEPARATOR = ",";

/** The separator is escaped, and so is whatever the names of faces would escape. */
export const markOf = (id: string, onLeft: boolean): string =>
  (onLeft ? "+" : "-") + id.replace(/[,$%|~#@]/g, (sign) => `$${sign.charCodeAt(0).toString(16)}`);

export const layoutOf: (curves: Curves) => { cut: CutCurves; islands: readonly Island[] } = /* @__PURE__ */ memo(
  (curves: Curves) => {
    const cut = cutCurves(curves.map(({ segment }) => segment));
    return { cut, islands: arrange(cut.pieces) };
  },
);

export const patchesOf: (curves: Curves) => readonly Patch[] = /* @__PURE__ */ memo((curves: Curves) => {
  const { islands } = layoutOf(curves);
  const holesOf = new Map<Cell, Cell[]>();
  for (const { outside, within } of islands) if (within) appendTo(holesOf, within, outside);
  const patches = islands
    .flatMap(({ cells }) => cells)
    .map((cell) => {
      const holes = holesOf.get(cell) ?? [];
      const sides = [cell, ...holes].flatMap(bordersOf);
      const marks = new Set(sides.map(({ piece, forward }) => markOf(curves[piece.owners[0]].id, forward)).sort());
      return { name: [...marks].join(SEPARATOR), cell, holes, marks };
    });
  return [...groupBy(patches, ({ name }) => name).values()].flatMap((namesakes) =>
    namesakes.length === 1 ? namesakes : numbered(namesakes),
  );
});

/** A stray line has the cell on both its sides, and bounds nothing. */
const bordersOf = (cell: Cell): Side[] => cell.sides.filter(({ twin }) => twin.cell !== cell);

/** In their order along a curve that they share: an open one if there is any, as a closed one has no first point. */
function numbered(namesakes: readonly Patch[]): Patch[] {
  const firstPiece = ({ cell }: Patch) =>
    bordersOf(cell)
      .map(({ piece }) => ({ closed: Math.sign(curvePeriod(piece.curve)), owner: piece.owners[0], from: piece.from }))
      .sort((a, b) => a.closed - b.closed || a.owner - b.owner || a.from - b.from)[0];
  return namesakes
    .map((patch) => ({ patch, from: firstPiece(patch).from }))
    .sort((a, b) => a.from - b.from)
    .map(({ patch }, at) => ({ ...patch, name: `${patch.name}${SEPARATOR}${at + 1}/${namesakes.length}` }));
}
