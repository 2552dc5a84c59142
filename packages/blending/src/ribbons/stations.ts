import { curveTangent, nearestOnCurve } from "@knotwork/curves";
import type { Vec3 } from "@knotwork/math";
import { GENERIC_SHARE, parameterAt, pointAt } from "@knotwork/topology";
import { type Chain, isSharpBorder } from "../chains.ts";
import { misfit, SNAP } from "../misfit.ts";
import { across, type Border, type Both, both, faceHolds, type Panel, type Touch, touchOn } from "../panels.ts";
import { settle } from "../paths/march.ts";
import { linkAt, type Run, runThrough } from "./course.ts";
import { NUDGE } from "./fillet-shape.ts";
import type { Ribbon, Stripe } from "./ribbon.ts";
import { type Section, type Shape, sectionOfBall, widthOf } from "./shape.ts";

/** A section, with what the ribbon through it rests on. */
export interface Station {
  readonly section: Section;
  readonly supports: Both<Panel>;
  readonly run: Run;
}

/** The edges between these faces beside the section; where the ball has rolled off its edge's faces, the whole chain. */
export function runBetween(chain: Chain, supports: Both<Panel>, section: Section): Run {
  const gaps = chain.links.map(({ panels, segment }) =>
    panels.every((panel, side) => panel === supports[side]) ? nearestOnCurve(segment, section.apex).distance : Infinity,
  );
  const least = Math.min(...gaps);
  return least < Infinity ? runThrough(chain, gaps.indexOf(least)) : { first: 0, last: chain.links.length - 1 };
}

export function stationAfter(
  { chain, shape }: Stripe,
  ribbon: Ribbon,
  { t, supports, run }: { t: number; supports: Both<Panel>; run: Run },
): Station {
  const before = ribbon.track.sectionAt(t);
  const touches = both((side) => touchOn(supports[side], before.touches[side].point));
  const pair = { panels: supports, offset: -chain.convexity * (shape.radius ?? 0), sense: chain.convexity };
  if (shape.radius) {
    const ball = settle(pair, before.point, before.tangent, touches, NUDGE);
    if (!ball)
      throw misfit(
        "the ball doesn't fit the next face. If that is a smaller fillet, put this one before it",
        before.apex,
      );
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
export function seedOf(chain: Chain, shape: Shape): Station {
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

export const isSmoothBorder = (border: Border): boolean => border.role === "old" && !isSharpBorder(border);
