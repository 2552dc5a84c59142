// The smallest areas of a sketch, which are what people pick, under names that outlast edits.
import { curvePeriod, curvePoint, curveTangent, nearestOnCurve } from "@knotwork/curves";
import { appendTo, boxCenter, boxOfPoints, dot, groupBy, memo } from "@knotwork/math";
import { arrange, type Cell, type Island, type Side } from "./arrangement.ts";
import { type CutCurves, cutCurves } from "./crossings.ts";
import type { NamedSegment } from "./entities.ts";

/**
 * A cell, less the islands in it. A mark is an entity that bounds it: `+id` where it lies on the entity's left, and
 * `-id` on its right.
 */
export interface Patch {
  /** `OUTER;HOLES;1/2`: its marks, joined by commas, and where several have the same marks, which of how many. */
  readonly name: string;
  readonly cell: Cell;
  /** The outside of each island in it. */
  readonly holes: readonly Cell[];
  readonly marks: ReadonlySet<string>;
  /** Those of its marks that are on its outline. */
  readonly outer: readonly string[];
  /** Those with its marks, if their numbers go by place alone, so that turning the shape may swap them. */
  readonly confusable?: readonly Cell[];
}

type Curves = readonly NamedSegment[];

/**
 * The pieces of an offset or a projection, `ID/…`, come and go as its shape changes, so they all count as `ID`.
 * The signs of a name's grammar are escaped, and so is whatever the names of faces would escape.
 */
export const markOf = (id: string, onLeft: boolean): string =>
  (onLeft ? "+" : "-") + id.split("/")[0].replace(/[,;$%|~#@]/g, (sign) => `$${sign.charCodeAt(0).toString(16)}`);

export function marksIn(name: string): { outer: string[]; holes: string[] } {
  const [outer, holes = []] = name.split(";").map((part) => part.split(",").filter((mark) => /^[+-]/.test(mark)));
  return { outer, holes };
}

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
  const marksRound = (cells: readonly Cell[]): string[] =>
    [...new Set(cells.flatMap(bordersOf).flatMap((side) => marksAlong(side, curves)))].sort();
  const patches = islands
    .flatMap(({ cells }) => cells)
    .map((cell) => {
      const holes = holesOf.get(cell) ?? [];
      const [outer, inner] = [marksRound([cell]), marksRound(holes)];
      const name = inner.length > 0 ? `${outer};${inner}` : String(outer);
      return { name, cell, holes, outer, marks: new Set([...outer, ...inner]) };
    });
  return [...groupBy(patches, ({ name }) => name).values()].flatMap((namesakes) =>
    namesakes.length === 1 ? namesakes : numbered(namesakes),
  );
});

/** A stray line has the cell on both its sides, and bounds nothing. */
const bordersOf = (cell: Cell): Side[] => cell.sides.filter(({ twin }) => twin.cell !== cell);

/** One for each of the entities that lie on top of each other there, whichever way each runs. */
function marksAlong({ piece, forward }: Side, curves: Curves): string[] {
  const middle = (piece.from + piece.to) / 2;
  return piece.owners.map((owner, at) => {
    const { id, segment } = curves[owner];
    if (at === 0) return markOf(id, forward);
    const { t } = nearestOnCurve(segment, curvePoint(piece.curve, middle));
    return markOf(id, forward === dot(curveTangent(segment.curve, t), curveTangent(piece.curve, middle)) > 0);
  });
}

/** In their order along an open curve that they share. A closed one has no first point, so then they go by place. */
function numbered(namesakes: readonly Patch[]): Patch[] {
  const starts = namesakes.map(
    ({ cell }) =>
      bordersOf(cell)
        .map(({ piece }) => piece)
        .filter(({ curve }) => curvePeriod(curve) === 0)
        .sort((a, b) => a.owners[0] - b.owners[0] || a.from - b.from)
        .at(0)?.from,
  );
  const confusable = starts.includes(undefined) ? namesakes.map(({ cell }) => cell) : undefined;
  const centres = namesakes.map(({ cell }) => boxCenter(cell.box));
  const { min, max } = boxOfPoints(centres);
  const axis = max[0] - min[0] >= max[1] - min[1] ? 0 : 1;
  const rankOf = (at: number): number => (confusable ? undefined : starts[at]) ?? centres[at][axis];
  return [...namesakes.keys()]
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map((at, rank) => ({
      ...namesakes[at],
      name: `${namesakes[at].name};${rank + 1}/${namesakes.length}`,
      confusable,
    }));
}
