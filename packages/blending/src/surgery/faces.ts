// The faces that the chosen pieces bound. Pieces that coincide are one edge, and a face between them is used up.
import { curveTangent, nearestOnCurve } from "@knotwork/curves";
import { appendTo, boxesOverlap, dot } from "@knotwork/math";
import {
  alterFace,
  type Coedge,
  coedgeStart,
  type Edge,
  edgeBox,
  type Face,
  GENERIC_SHARE,
  gapToSurface,
  groupLoops,
  type Loop,
  parameterAt,
  pointAt,
  traceLoops,
  type Vertex,
} from "@knotwork/topology";
import { misfit, SNAP } from "../misfit.ts";
import { borderBox, type Panel } from "../panels.ts";
import type { Piece } from "./pieces.ts";

/** Old pieces come first. A face that nothing changed is the very same object. */
export function facesOfPieces(panels: readonly Panel[], pieces: readonly Piece[]): Face[] {
  const standIns = mergeCoincident(pieces);
  const merged = new Set([...standIns.values()].map(({ edge }) => edge));
  const coedgesOf = new Map<Panel, Coedge[]>();
  for (const piece of pieces) {
    const { edge, forward } = standIns.get(piece) ?? { edge: piece.edge, forward: true };
    const { left, right } = piece.border;
    appendTo(coedgesOf, left, { edge, forward: forward !== left.flipped });
    appendTo(coedgesOf, right, { edge, forward: forward === right.flipped });
  }
  return panels.flatMap((panel) => {
    const all = coedgesOf.get(panel) ?? [];
    const cancels = (own: Coedge): boolean =>
      merged.has(own.edge) && all.some(({ edge, forward }) => edge === own.edge && forward !== own.forward);
    return facesOn(
      panel,
      all.filter((coedge) => !cancels(coedge)),
    );
  });
}

/** For each new piece that lies along an earlier one, that one. */
function mergeCoincident(pieces: readonly Piece[]): Map<Piece, Coedge> {
  const standIns = new Map<Piece, Coedge>();
  const edgesAt = new Map<Vertex | undefined, Edge[]>();
  for (const piece of pieces) {
    const { edge, border } = piece;
    const { start, end } = edge;
    const hasSameEnds = (rival: Edge): boolean =>
      start
        ? (rival.start === start ? rival.end : rival.start) === end
        : boxesOverlap(edgeBox(rival), borderBox(border));
    for (const rival of border.edge ? [] : (edgesAt.get(start) ?? []).filter(hasSameEnds)) {
      const reach = 2 * SNAP + rival.tolerance;
      const foot = nearestOnCurve(rival, pointAt(edge, GENERIC_SHARE));
      if (foot.distance > reach || nearestOnCurve(rival, pointAt(edge, 0.8)).distance > reach) continue;
      const forward =
        dot(curveTangent(rival.curve, foot.t), curveTangent(edge.curve, parameterAt(edge, GENERIC_SHARE))) > 0;
      standIns.set(piece, { edge: rival, forward });
      break;
    }
    if (!standIns.has(piece)) for (const vertex of new Set([start, end])) appendTo(edgesAt, vertex, edge);
  }
  return standIns;
}

function facesOn(panel: Panel, coedges: readonly Coedge[]): Face[] {
  const { face, flipped, name } = panel;
  const edges = new Set(coedges.map(({ edge }) => edge));
  const intact = face?.loops.filter((loop) => loop.coedges.every(({ edge }) => edges.has(edge))) ?? [];
  const countOf = (loops: readonly Loop[]): number => loops.reduce((sum, loop) => sum + loop.coedges.length, 0);
  if (face && intact.length === face.loops.length && countOf(intact) === coedges.length)
    return [...(panel.regions ?? [face])];
  if (coedges.length === 0) return [];
  const looseOf = (kept: readonly Loop[]): Coedge[] => {
    const known = new Set(kept.flatMap((loop) => loop.coedges.map(({ edge }) => edge)));
    return coedges.filter(({ edge }) => !known.has(edge));
  };
  const joints = new Set(looseOf(intact).map(coedgeStart));
  const kept = intact.filter(
    (loop) => !loop.coedges.some((coedge) => coedge.edge.start && joints.has(coedgeStart(coedge))),
  );
  const loose = looseOf(kept);
  const fits = (old: Face): boolean =>
    loose.every(({ edge }) => gapToSurface(edge, old.surface) <= SNAP / 10 + edge.tolerance);
  const surface = face && (face.surface === panel.surface || fits(face)) ? face.surface : panel.surface;
  const regions = groupLoops([...kept, ...traceLoops(loose, surface)], surface);
  if (!regions) throw misfit("it would turn a face inside out", pointAt(coedges[0].edge, 0.5));
  return regions.map((loops) =>
    face ? alterFace(face, { surface, loops }) : { surface, flipped, loops, names: [name], color: undefined },
  );
}
