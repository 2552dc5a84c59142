// Which pieces bound the result. Some are known to, and some known not to; the rest follow from one law:
// at every vertex, as many of a panel's borders arrive as leave.
import { appendTo, groupBy } from "@knotwork/math";
import { GENERIC_SHARE, pointAt, type Vertex } from "@knotwork/topology";
import { misfit } from "../misfit.ts";
import type { Border, Panel } from "../panels.ts";
import type { Obstacles } from "./obstacles.ts";
import type { Piece } from "./pieces.ts";

/** `verdict` tells whether a border stays, if that is known. */
export function selectPieces(pieces: readonly Piece[], verdict: (border: Border) => boolean | undefined): Piece[] {
  const stays = new Map<Piece, boolean>();
  const piecesAt = new Map<Vertex, Piece[]>();
  const pending = new Set<Vertex>();
  const decide = (piece: Piece, value: boolean): void => {
    stays.set(piece, value);
    for (const vertex of [piece.edge.start, piece.edge.end]) if (vertex) pending.add(vertex);
  };
  for (const piece of pieces) {
    const { start, end } = piece.edge;
    if (start && end && start !== end) for (const vertex of [start, end]) appendTo(piecesAt, vertex, piece);
    const known = verdict(piece.border);
    if (known !== undefined) decide(piece, known);
    else if (!piece.border.edge && start && end) pending.add(start).add(end);
  }

  function balance(vertex: Vertex, panel: Panel, around: readonly Piece[]): void {
    const flowOf = ({ border, edge }: Piece): number =>
      (Number(border.left === panel) - Number(border.right === panel)) * (edge.start === vertex ? 1 : -1);
    const open = around.filter((piece) => !stays.has(piece) && flowOf(piece) !== 0);
    const lack = -around.reduce((sum, piece) => sum + (stays.get(piece) ? flowOf(piece) : 0), 0);
    const most = open.filter((piece) => flowOf(piece) > 0).length;
    const least = most - open.length;
    if (lack > most || lack < least) throw misfit("the faces round it don't close", vertex.point);
    if (lack === most || lack === least) for (const piece of open) decide(piece, flowOf(piece) > 0 === (lack === most));
  }

  function spread(): void {
    for (const vertex of pending) {
      pending.delete(vertex);
      const around = piecesAt.get(vertex) ?? [];
      for (const panel of new Set(around.flatMap(({ border }) => [border.left, border.right])))
        balance(vertex, panel, around);
    }
  }

  spread();
  // Where the law leaves a choice, no edge grows, and nothing else goes.
  for (const piece of pieces) {
    if (stays.has(piece) || piece.border.role !== "extension") continue;
    decide(piece, false);
    spread();
  }
  return pieces.filter((piece) => stays.get(piece) ?? true);
}

/** The law says nothing of a line along which a face only touches another. That ends where a blend takes either's place. */
export function withoutSpentSlits(pieces: readonly Piece[], obstacles: Obstacles): readonly Piece[] {
  const onEdge = groupBy(pieces, ({ edge }) => edge);
  const isSlit = ({ border: { left, right }, edge }: Piece): boolean =>
    left === right || (onEdge.get(edge) ?? []).some(({ border }) => border.left === right && border.right === left);
  const isSpent = (piece: Piece): boolean =>
    isSlit(piece) &&
    [piece.border.left, piece.border.right].some((panel) =>
      obstacles.isCovered(pointAt(piece.edge, GENERIC_SHARE), panel),
    );
  const spent = new Set(pieces.filter(isSpent).map(({ edge }) => edge));
  return pieces.filter((piece) => !spent.has(piece.edge) || !isSlit(piece));
}
