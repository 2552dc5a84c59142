// Rolling along a chain: a new ribbon begins wherever a rail crosses a smooth edge onto another face.
import { isKnotworkError } from "@knotwork/core/errors";
import { curveTangent, nearestOnCurve } from "@knotwork/curves";
import { distance, type Vec3, wrap } from "@knotwork/math";
import { GENERIC_SHARE, parameterAt, pointAt } from "@knotwork/topology";
import { type Chain, isCusp, isSharpBorder } from "../chains.ts";
import { type Crossing, crossingsOf } from "../crossings.ts";
import { misfit, SNAP } from "../misfit.ts";
import {
  across,
  type Border,
  type Both,
  both,
  faceHolds,
  type Panel,
  type Side,
  type Touch,
  touchOn,
} from "../panels.ts";
import { settle } from "../paths/march.ts";
import { SMOOTH_ANGLE } from "../sharp-edges.ts";
import { courseOf, type Job, linkAt, type Run, runThrough } from "./course.ts";
import { NUDGE } from "./fillet-shape.ts";
import { isBesideEdge, layJoint, makeRibbon, type Ribbon, railPoint, type Stop, type Stripe } from "./ribbon.ts";
import { type Section, type Shape, sectionOfBall, widthOf } from "./shape.ts";

/** A section, with what the ribbon through it rests on. */
interface Station {
  readonly section: Section;
  readonly supports: Both<Panel>;
  readonly run: Run;
}

/** Where one ribbon hands over to the next. */
interface Handover {
  readonly t: number;
  readonly stops: Both<Stop>;
  readonly supports: Both<Panel>;
  readonly run: Run;
}

const MAX_RIBBONS_PER_LINK = 64;

export function rollStripe(chain: Chain, shape: Shape, job: Job): Stripe {
  const stripe: Stripe = { chain, shape, ribbons: [] };
  const ribbonAt = ({ section, supports, run }: Station): Ribbon => {
    const [guides, course] = [linkAt(chain, run.first).panels, courseOf(chain, run, job)];
    return makeRibbon({ shape, convexity: chain.convexity, supports, guides, start: section, course }, job.name);
  };
  const seed = seedOf(chain, shape);
  const first = ribbonAt(seed);
  const { ribbons } = stripe;
  ribbons.push(first);
  const handovers = both((end) => handoverOf(stripe, first, seed.run, end));
  for (const end of [1, 0] as const) {
    let [ribbon, handover] = [first, handovers[end]];
    while (handover) {
      const closing = chain.closed ? handovers[0] : undefined;
      const { stops } = handover;
      if (closing?.stops.every(({ point }, side) => distance(point, stops[side].point) <= sameStation(shape))) {
        join(ribbon, handover, first, closing.t, end);
        return stripe;
      }
      if (ribbons.length > MAX_RIBBONS_PER_LINK * chain.links.length)
        throw misfit("it never comes to an end", stops[0].point);
      const isOverrun = !isBesideEdge(ribbon, stops[0].point) && isEndOf(chain, handover.run, end);
      let next: Ribbon;
      try {
        next = ribbonAt(stationAfter(stripe, ribbon, handover));
      } catch (error) {
        // Beyond the chain's end, the blend may well be trimmed before it gets here.
        if (isOverrun && isKnotworkError(error)) break;
        throw error;
      }
      join(ribbon, handover, next, next.track.origin, end);
      if (end === 1) ribbons.push(next);
      else ribbons.unshift(next);
      [ribbon, handover] = [next, handoverOf(stripe, next, handover.run, end)];
    }
    if (chain.closed && !(first.track.closed && ribbons.length === 1))
      throw misfit("it doesn't fit all the way round", ribbon.track.sectionAt(ribbon.range[1]).apex);
  }
  return stripe;
}

const isEndOf = (chain: Chain, run: Run, end: Side): boolean =>
  !chain.closed && (end === 0 ? run.first === 0 : run.last === chain.links.length - 1);

/** Changes of face this close together are one: faces that count as smooth may shift a rail so far. */
const sameStation = ({ size }: Shape): number => SNAP + SMOOTH_ANGLE * size;

function join(ribbon: Ribbon, { t, stops }: Handover, next: Ribbon, nextT: number, end: Side): void {
  const limit = (own: Ribbon, at: number, side: Side, ownStops: Both<Stop>): void => {
    own.range = side === 0 ? [at, own.range[1]] : [own.range[0], at];
    own.stops[side] = ownStops;
  };
  const nextStops = both((side): Stop => {
    const [curve, { point }] = [next.track.rails[side], stops[side]];
    if (!curve || distance(railPoint(next, side, nextT), point) <= SNAP / 100) return { t: nextT, point };
    const reach = (next.track.range[1] - next.track.range[0]) / 16;
    return {
      t: nearestOnCurve(
        {
          curve,
          from: Math.max(nextT - reach, next.track.closed ? -Infinity : next.track.range[0]),
          to: Math.min(nextT + reach, next.track.range[1]),
        },
        point,
      ).t,
      point,
    };
  });
  limit(ribbon, t, end, stops);
  limit(next, nextT, end === 0 ? 1 : 0, nextStops);
  const [before, after] = end === 1 ? [ribbon, next] : [next, ribbon];
  layJoint(
    ribbon,
    t,
    both((side) => stops[side].point),
    before.panel,
    after.panel,
  );
}

function handoverOf({ chain, shape }: Stripe, ribbon: Ribbon, run: Run, end: Side): Handover | undefined {
  const { track, supports } = ribbon;
  const way = end === 1 ? 1 : -1;
  const period = track.range[1] - track.range[0];
  const goesRound = track.closed && chain.closed;
  const far = goesRound ? track.origin + way * period : track.range[end];
  const ahead = (t: number): number => way * (t - track.origin);
  const tip = isEndOf(chain, run, end) ? linkAt(chain, end === 0 ? run.first : run.last) : undefined;
  const cusp = tip?.vertices[end] && isCusp(tip, tip.vertices[end].point) ? tip.vertices[end].point : undefined;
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
      .sort((a, b) => ahead(a.t) - ahead(b.t))[0];
  });
  // Sections that stand square to the edge also change where the edge's own faces do.
  const isWhole = run.last - run.first + 1 === chain.links.length;
  const vertex =
    shape.radius || tip || isWhole ? undefined : linkAt(chain, end === 0 ? run.first : run.last).vertices[end];
  const located = vertex && track.locate(vertex.point);
  const atVertex = located !== undefined && goesRound ? wrap(located, Math.min(track.origin, far), period) : located;
  const [t] = [exits[0]?.t, exits[1]?.t, atVertex].filter((at) => at !== undefined).sort((a, b) => ahead(a) - ahead(b));
  if (t === undefined) return undefined;
  const isHere = (side: Side, at: number | undefined): boolean =>
    at !== undefined &&
    distance(railPoint(ribbon, side, t), railPoint(ribbon, side, at)) <= sameStation(shape) &&
    Math.abs(at - t) < period / 2;
  const taken = both((side) => (isHere(side, exits[side]?.t) ? exits[side] : undefined));
  const next = both((side) => taken[side]?.beyond ?? supports[side]);
  const stops = both((side) => taken[side] ?? { t, point: railPoint(ribbon, side, t) });
  if (shape.radius) return { t, stops, supports: next, run: runBetween(chain, next, track.sectionAt(t)) };
  const passes = isHere(0, atVertex) && isHere(1, atVertex);
  return { t, stops, supports: next, run: passes ? runThrough(chain, end === 0 ? run.first - 1 : run.last + 1) : run };
}

const isSmoothBorder = (border: Border): boolean => border.role === "old" && !isSharpBorder(border);

/** The edges between these faces beside the section; where the ball has rolled off its edge's faces, the whole chain. */
function runBetween(chain: Chain, supports: Both<Panel>, section: Section): Run {
  const gaps = chain.links.map(({ panels, segment }) =>
    panels.every((panel, side) => panel === supports[side]) ? nearestOnCurve(segment, section.apex).distance : Infinity,
  );
  const least = Math.min(...gaps);
  return least < Infinity ? runThrough(chain, gaps.indexOf(least)) : { first: 0, last: chain.links.length - 1 };
}

function stationAfter({ chain, shape }: Stripe, ribbon: Ribbon, { t, supports, run }: Handover): Station {
  const before = ribbon.track.sectionAt(t);
  const touches = both((side) => touchOn(supports[side], before.touches[side].point));
  const pair = { panels: supports, offset: -chain.convexity * (shape.radius ?? 0), sense: chain.convexity };
  if (shape.radius) {
    const ball = settle(pair, before.point, before.tangent, touches, NUDGE);
    if (!ball) throw misfit("the ball doesn't fit the next face", before.apex);
    return { section: sectionOfBall(ball), supports, run };
  }
  const guides = linkAt(chain, run.first).panels;
  const node = settle(
    { ...pair, panels: guides },
    before.point,
    before.tangent,
    both((side) => touchOn(guides[side], before.apex)),
  );
  const section = node && shape.sectionBeside(node, supports);
  if (!section) throw misfit("it doesn't fit the next face", before.apex);
  return { section, supports, run };
}

const SEED_SHARES = [GENERIC_SHARE, 0.13, 0.87, 0.64];
const MAX_HOPS = 4;

/** A section that rests on both of its faces, or failing that on one. */
function seedOf(chain: Chain, shape: Shape): Station {
  let fallback: Station | undefined;
  for (const share of SEED_SHARES) {
    for (const [index, { segment, panels }] of chain.links.entries()) {
      const point = pointAt(segment, share);
      const tangent = curveTangent(segment.curve, parameterAt(segment, share));
      const node = settle(
        { panels, offset: 0, sense: chain.convexity },
        point,
        tangent,
        both((side) => touchOn(panels[side], point)),
      );
      let supports = panels;
      for (let hop = 0; node && hop < MAX_HOPS; hop++) {
        const section = shape.sectionBeside(node, supports);
        if (!section || widthOf(section) <= SNAP) break;
        const rests = both((side) => faceHolds(supports[side], section.touches[side]));
        const next = both((side) =>
          rests[side] ? supports[side] : smoothNeighbour(supports[side], section.touches[side]),
        );
        const run = shape.radius ? runBetween(chain, supports, section) : runThrough(chain, index);
        if (rests[0] && rests[1]) return { section, supports, run };
        if (next[0] === supports[0] && next[1] === supports[1]) {
          if (rests[0] || rests[1]) fallback ??= { section, supports, run };
          break;
        }
        supports = next;
      }
    }
  }
  if (fallback) return fallback;
  throw misfit("it doesn't fit between its faces", pointAt(chain.links[0].segment, 0.5));
}

/** The face that a point has slipped onto across a smooth edge; the panel itself if the nearest edge is sharp. */
function smoothNeighbour(panel: Panel, { point }: Touch): Panel {
  const gapTo = (border: Border, to: Vec3): number => nearestOnCurve(border, to).distance;
  const [nearest] = panel.borders
    .filter(({ role }) => role === "old")
    .sort((a, b) => gapTo(a, point) - gapTo(b, point));
  return nearest && isSmoothBorder(nearest) ? across(nearest, panel) : panel;
}
