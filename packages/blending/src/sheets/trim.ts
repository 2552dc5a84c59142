import { KnotworkError } from "@knotwork/core/errors";
import {
  coverGaps,
  type Face,
  facesOf,
  nearestEdge,
  replaceCoedges,
  reverseCoedges,
  type SheetBody,
  sheetFromFaces,
} from "@knotwork/topology";
import { SNAP } from "../misfit.ts";
import { makeBorder, type Side } from "../panels.ts";
import { type Ribbon, railPoint } from "../ribbons/ribbon.ts";
import type { Range } from "../ribbons/track.ts";
import { facesOfPieces } from "../surgery/faces.ts";
import { cutIntoPieces } from "../surgery/pieces.ts";

/** The sheet without the part of its face that lies beyond the rail. With no `span`, the rail is a ring. */
export function trimToRail(sheet: SheetBody, ribbon: Ribbon, side: Side, span: Range | undefined): SheetBody {
  const [support, curve] = [ribbon.supports[side], ribbon.track.rails[side]];
  const old = support.borders.filter(({ edge }) => edge);
  const edges = old.flatMap(({ edge }) => edge ?? []);
  const [from, to] = span ?? ribbon.track.range;
  const ends = span?.map((t) => railPoint(ribbon, side, t)) ?? [];
  const refuse = (): never => {
    const message = `The blend doesn't pass right across "${support.name}", so it can't trim it. Turn trimming off, or make the other sheet larger.`;
    throw new KnotworkError("cannot-trim", message, { argument: "trim", face: support.name });
  };
  if (!curve || ends.some((point) => (nearestEdge(edges, point)?.distance ?? Infinity) > SNAP)) return refuse();
  const rail = makeBorder("rail", { curve, from, to }, [support, support], [ends[0], ends[1]]);
  const vertices = new Set(edges.flatMap(({ start, end }) => (start && end ? [start, end] : [])));
  const pieces = cutIntoPieces([...old, rail], [...vertices]);
  const isBeyond = ({ loops }: Face): boolean =>
    loops.some(({ coedges }) =>
      coedges.some(({ edge, forward }) => edge.curve === curve && (forward === support.flipped) === (side === 0)),
    );
  const kept = facesOfPieces([support], pieces).filter((face) => !isBeyond(face));
  if (kept.length === 0) return refuse();
  const withPieces = (face: Face): Face =>
    replaceCoedges(face, ({ edge, forward }) => {
      const parts = pieces
        .filter(({ border }) => border.edge === edge)
        .map((piece) => ({ edge: piece.edge, forward: true }));
      return parts.length === 0 ? undefined : forward ? parts : reverseCoedges(parts);
    });
  return coverGaps(
    sheetFromFaces(facesOf(sheet).flatMap((face) => (face === support.face ? kept : withPieces(face)))),
    SNAP,
  );
}
