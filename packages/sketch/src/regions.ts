// The areas that a sketch encloses, as loops of edges in the world.
import { curvePeriod, curvePoint, curveTangent, type Segment } from "@knotwork/curves";
import { appendTo, DisjointSets, distance, LINEAR_RESOLUTION, memo, toWorld } from "@knotwork/math";
import { plane } from "@knotwork/surfaces";
import { type Coedge, makeEdge, makeFace, makeVertex, type SheetBody, type Vertex } from "@knotwork/topology";
import { type Cell, cycleArea, type Side } from "./arrangement.ts";
import type { Node } from "./crossings.ts";
import { drawnLoops } from "./drawn-loops.ts";
import { refuseGaps } from "./gaps.ts";
import { materialCells } from "./material.ts";
import { layoutOf, type Patch, patchesOf } from "./patches.ts";
import { pickedPatches } from "./region-picks.ts";
import { placeSegment, type Sketch } from "./sketch.ts";

/** A stretch of the entity `id`, with the region on its left as seen against the sketch's normal. */
export interface Border extends Coedge {
  readonly id: string;
}

/** One connected area: its outer loop, then its holes. Loops that touch, even of two regions, share a vertex there. */
export type Region = readonly (readonly Border[])[];

/**
 * The material of a sketch: the regions that its `picks` name. Without any, nested loops alternate between material
 * and hole, loops that cross add up, and lines that enclose nothing are ignored; it then throws `open-profile` for an
 * outline with a gap, and when nothing is enclosed.
 */
export const regionsOf: (sketch: Sketch) => readonly Region[] = /* @__PURE__ */ memo((sketch: Sketch) => {
  if (sketch.picks?.length) {
    // In the sketch's own order, so that the order of the clicks makes no difference.
    const picked = new Set(pickedPatches(sketch, sketch.picks));
    return regionsOver(
      sketch,
      patchesOf(sketch.curves).filter((patch) => picked.has(patch)),
    );
  }
  const { cut, islands } = layoutOf(sketch.curves);
  refuseGaps(sketch, cut, islands);
  const nestings = islands.flatMap(({ outside, within }) => (within ? [[within, outside] as const] : []));
  return regionsIn(sketch, materialCells(islands, drawnLoops(cut.ends)), nestings);
});

/** A face for each smallest area that the sketch's curves enclose, under the name by which it is picked. */
export function regionSheet(sketch: Sketch): SheetBody {
  const surface = plane(sketch.frame);
  const shells = patchesOf(sketch.curves).map((patch) => ({
    faces: regionsOver(sketch, [patch]).map((loops) => makeFace(surface, loops, false, patch.name)),
  }));
  return { kind: "sheet", shells };
}

const regionsOver = (sketch: Sketch, patches: readonly Patch[]): Region[] =>
  regionsIn(
    sketch,
    new Set(patches.flatMap(({ cell, holes }) => [cell, ...holes])),
    patches.flatMap(({ cell, holes }) => holes.map((hole) => [cell, hole] as const)),
  );

/** `nestings` pairs each cell with the outside of each island in it. */
function regionsIn(
  sketch: Sketch,
  material: ReadonlySet<Cell>,
  nestings: readonly (readonly [Cell, Cell])[],
): Region[] {
  const connected = new DisjointSets<Cell>();
  for (const [cell, hole] of nestings) connected.join(cell, hole);
  const rim = new Set<Side>();
  for (const cell of material) {
    for (const side of cell.sides) {
      if (material.has(side.twin.cell)) connected.join(cell, side.twin.cell);
      else rim.add(side);
    }
  }
  const toBorders = borderMaker(sketch, rim);
  const regions = new Map<Cell, Side[][]>();
  for (const cycle of traceRim(rim)) appendTo(regions, connected.find(cycle[0].cell), cycle);
  return [...regions.values()].map((cycles) =>
    cycles
      .map((cycle) => ({ cycle, isHole: cycleArea(cycle) < 0 }))
      .sort((a, b) => Number(a.isHole) - Number(b.isHole))
      .map(({ cycle }) => toBorders(cycle)),
  );
}

function traceRim(rim: ReadonlySet<Side>): Side[][] {
  const unseen = new Set(rim);
  const cycles: Side[][] = [];
  for (const first of unseen) {
    const cycle: Side[] = [];
    for (let side = first; unseen.delete(side); ) {
      cycle.push(side);
      side = side.next;
      while (!rim.has(side)) side = side.twin.next;
    }
    cycles.push(cycle);
  }
  return cycles;
}

/** Turns cycles into loops, with a vertex only where the entity changes, has a corner, or touches another loop. */
function borderMaker(sketch: Sketch, rim: ReadonlySet<Side>): (cycle: readonly Side[]) => Border[] {
  const gaps = new Map<Node, number>();
  const visits = new Map<Node, number>();
  for (const { piece, start } of rim) {
    visits.set(start, (visits.get(start) ?? 0) + 1);
    for (const [node, t] of [
      [piece.start, piece.from],
      [piece.end, piece.to],
    ] as const) {
      // With room for the rounding of later moves.
      const gap = distance(node.point, curvePoint(piece.curve, t)) + LINEAR_RESOLUTION / 2;
      gaps.set(node, Math.max(gaps.get(node) ?? LINEAR_RESOLUTION, gap));
    }
  }
  const vertices = new Map<Node, Vertex>();
  function vertexAt(node: Node): Vertex {
    const vertex =
      vertices.get(node) ?? makeVertex(toWorld(sketch.frame, node.point[0], node.point[1], 0), gaps.get(node));
    vertices.set(node, vertex);
    return vertex;
  }
  function continues(before: Side, side: Side): boolean {
    if (before.piece.curve !== side.piece.curve || before.forward !== side.forward) return false;
    const [early, late] = side.forward ? [before.piece, side.piece] : [side.piece, before.piece];
    return visits.get(side.start) === 1 && (early.to === late.from || wrapsSmoothly(early, late));
  }
  return (cycle) => {
    const starts = [...cycle.keys()].filter((index) => !continues(cycle[(index || cycle.length) - 1], cycle[index]));
    if (starts.length === 0) {
      const { id, segment } = sketch.curves[cycle[0].piece.owners[0]];
      return [{ id, edge: makeEdge(placeSegment(sketch, segment)), forward: cycle[0].forward }];
    }
    return starts.map((start, index) => {
      const { forward, piece } = cycle[start];
      const last = cycle[(starts[(index + 1) % starts.length] || cycle.length) - 1].piece;
      const [early, late] = forward ? [piece, last] : [last, piece];
      const to = late.to > early.from ? late.to : late.to + curvePeriod(piece.curve);
      const segment = placeSegment(sketch, { curve: piece.curve, from: early.from, to });
      const edge = makeEdge(segment, vertexAt(early.start), vertexAt(late.end));
      return { id: sketch.curves[piece.owners[0]].id, edge, forward };
    });
  };
}

/** Whether `late` follows `early` across the start of their closed curve, and no corner lies there. */
function wrapsSmoothly(early: Segment, late: Segment): boolean {
  const { curve } = early;
  const period = curvePeriod(curve);
  if (period === 0 || Math.abs(early.to - late.from - period) > LINEAR_RESOLUTION * period) return false;
  return distance(curveTangent(curve, early.to, "before"), curveTangent(curve, late.from)) <= LINEAR_RESOLUTION;
}
