// Where a ribbon ends because its ball rolls onto another face.

import { distance, wrap } from "@knotwork/math";
import { pointAt } from "@knotwork/topology";
import { areJoined, type Chain, isCusp, standsAcross } from "../chains.ts";
import { type Crossing, crossingsOf } from "../crossings.ts";
import { SNAP } from "../misfit.ts";
import { type Both, both, otherSide, type Panel, type Side } from "../panels.ts";
import { SMOOTH_ANGLE } from "../sharp-edges.ts";
import { type Job, linkAt, type Run, runThrough } from "./course.ts";
import { type Ribbon, railPoint, type Stop, type Stripe } from "./ribbon.ts";
import type { Shape } from "./shape.ts";
import { isSmoothBorder, runBetween } from "./stations.ts";

/** Where one ribbon hands over to the next. */
export interface Handover {
  readonly t: number;
  readonly stops: Both<Stop>;
  readonly supports: Both<Panel>;
  readonly run: Run;
}

export const isEndOf = (chain: Chain, run: Run, end: Side): boolean =>
  !chain.closed && (end === 0 ? run.first === 0 : run.last === chain.links.length - 1);

/** Changes of face this close together are one: faces that count as smooth may shift a rail so far. */
export const sameStation = ({ size }: Shape): number => SNAP + SMOOTH_ANGLE * size;

export function handoverOf(
  { chain, shape }: Stripe,
  ribbon: Ribbon,
  run: Run,
  end: Side,
  job: Job,
): Handover | undefined {
  const { track, supports } = ribbon;
  const way = end === 1 ? 1 : -1;
  const period = track.range[1] - track.range[0];
  const goesRound = track.closed && chain.closed;
  const far = goesRound ? track.origin + way * period : track.range[end];
  const ahead = (t: number): number => way * (t - track.origin);
  const tip = isEndOf(chain, run, end) ? linkAt(chain, end === 0 ? run.first : run.last) : undefined;
  const cusp = tip?.vertices[end] && isCusp(tip, tip.vertices[end].point) ? tip.vertices[end].point : undefined;
  // A ball that finds no way round on another face may still stay on its own, and the blend be trimmed there.
  const rollsOver = ({ beyond, border }: Crossing, side: Side): boolean => {
    if (chain.links.some(({ panels }) => panels.includes(beyond))) return true;
    const vertex = tip?.vertices[end];
    const stops = !!vertex && standsAcross(beyond, supports[otherSide(side)], chain, vertex, job.boundary);
    return job.choose("overflow", pointAt(border ?? chain.links[0].segment, 0.5), [!stops, stops]);
  };
  const exits = both((side): Crossing | undefined => {
    const [curve, support] = [track.rails[side], supports[side]];
    if (!curve || far === track.origin) return undefined;
    const rail = { curve, from: Math.min(track.origin, far), to: Math.max(track.origin, far) };
    const smooth = support.borders.filter((border) => isSmoothBorder(border) && border.left !== border.right);
    const start = railPoint(ribbon, side, track.origin);
    return crossingsOf(rail, support, side, smooth)
      .filter(
        ({ leaves, point }) =>
          leaves === (end === 1) &&
          distance(point, start) > SNAP &&
          !(cusp && distance(point, cusp) <= sameStation(shape)),
      )
      .sort((a, b) => ahead(a.t) - ahead(b.t))
      .find((crossing) => rollsOver(crossing, side));
  });
  const [link, onward] = [0, way].map((step) => linkAt(chain, (end === 0 ? run.first : run.last) + step));
  const corner = tip || run.last - run.first + 1 === chain.links.length ? undefined : link.vertices[end];
  // Where something touches the chain at a point, it parts two faces that no smooth edge joins.
  const jumps = both(
    (side) => !!corner && !areJoined(link.panels[side], onward.panels[side], job.boundary.spokes.get(corner) ?? []),
  );
  // Sections that stand square to the edge also change wherever the edge's own faces do.
  const vertex = !shape.radius || jumps.includes(true) ? corner : undefined;
  const located = vertex && track.locate(vertex.point);
  const atVertex = located !== undefined && goesRound ? wrap(located, Math.min(track.origin, far), period) : located;
  const [t] = [exits[0]?.t, exits[1]?.t, atVertex].filter((at) => at !== undefined).sort((a, b) => ahead(a) - ahead(b));
  if (t === undefined) return undefined;
  const isHere = (side: Side, at: number | undefined): boolean =>
    at !== undefined &&
    distance(railPoint(ribbon, side, t), railPoint(ribbon, side, at)) <= sameStation(shape) &&
    Math.abs(at - t) < period / 2;
  const taken = both((side) => (isHere(side, exits[side]?.t) ? exits[side] : undefined));
  const passes = isHere(0, atVertex) && isHere(1, atVertex);
  const next = both((side) => (passes && jumps[side] ? onward.panels[side] : (taken[side]?.beyond ?? supports[side])));
  const stops = both((side) => taken[side] ?? { t, point: railPoint(ribbon, side, t) });
  if (shape.radius) return { t, stops, supports: next, run: runBetween(chain, next, track.sectionAt(t)) };
  return { t, stops, supports: next, run: passes ? runThrough(chain, end === 0 ? run.first - 1 : run.last + 1) : run };
}
