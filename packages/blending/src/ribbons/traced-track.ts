// A track of any shape: its spine or edge is marched, and its sections' control points are fitted along it.

import { curveOfSpline, nearestOnCurve, wholeCurve } from "@knotwork/curves";
import { clampedKnots, type Spline } from "@knotwork/curves/basis";
import { addScaled, dot, norm, sub, type Vec3, wrap } from "@knotwork/math";
import { domainBox, extendSurface, surfaceFromControls } from "@knotwork/surfaces";
import { misfit, SNAP } from "../misfit.ts";
import { both, touchOn } from "../panels.ts";
import { followInPieces } from "../paths/fit.ts";
import { type Node, type Pair, reverseNode, settle } from "../paths/march.ts";
import { pathThrough, withBreaks } from "../paths/path.ts";
import { polygonOf, type Section, sectionOfBall } from "./shape.ts";
import { traceFrom } from "./trace.ts";
import type { Track, TrackPlan } from "./track.ts";

export function tracedTrack(plan: TrackPlan): Track {
  const { shape, supports, guides, convexity, start, course } = plan;
  const { radius } = shape;
  const pair: Pair = { panels: radius ? supports : guides, offset: -convexity * (radius ?? 0), sense: convexity };
  const sectionOf = (node: Node): Section | undefined =>
    radius ? sectionOfBall(node) : shape.sectionBeside(node, supports);
  const first = radius ? start : edgeNodeOf(plan, pair);
  const ends = both((end) => course.marks[end === 0 ? 0 : course.marks.length - 1]);
  // Overruns that meet make a ring, which passes over a notch that is smaller than the blend.
  const gap = sub(ends[0].point, ends[1].point);
  const mayClose =
    !course.closed &&
    norm(gap) < course.margins[0] + course.margins[1] &&
    ends.every(({ tangent }) => dot(tangent, gap) > 0);
  const round = mayClose
    ? traceFrom(first, 1, pair, { ...plan, course: { ...course, closed: true } }, sectionOf)
    : undefined;
  const onward = round?.closes ? round : traceFrom(first, 1, pair, plan, sectionOf);
  const back = onward.closes ? [] : traceFrom(first, 0, pair, plan, sectionOf, onward.nodes.at(-1)?.point).nodes;
  const nodes = [...back.map(reverseNode).reverse(), first, ...onward.nodes];
  if (nodes.length < 2) throw misfit("it doesn't fit between its faces", start.apex);
  const path = pathThrough(pair, nodes);
  const guide = wholeCurve(path.guide);
  const footOf = (point: Vec3): number => nearestOnCurve(guide, point).t;
  const [entry, exit] = both((end) => footOf(ends[end].point));
  // An open course on a ring has its seam in the middle of the gap.
  const from = onward.closes && !course.closed ? (exit + wrap(entry, exit, guide.to)) / 2 - guide.to : 0;
  const locate = (point: Vec3): number => (onward.closes ? wrap(footOf(point), from, guide.to) : footOf(point));
  function sectionAt(t: number): Section {
    const node = path.nodeAt(onward.closes && t !== guide.to ? wrap(t, 0, guide.to) : t);
    const section = sectionOf(node);
    if (!section) throw misfit("it doesn't fit between its faces", node.point);
    return section;
  }
  const range = [from, from + guide.to] as const;
  // A point can't tell the two ends apart where they dwindle to one cusp.
  const isLoopFromCusp = !onward.closes && norm(gap) <= SNAP && course.margins.every((margin) => margin === 0);
  const breaks = withBreaks(path.breaks, shape.stations.map(footOf));
  return {
    ...fitSections(plan, sectionAt, breaks),
    range,
    closed: onward.closes,
    core: course.closed ? range : both((end) => (isLoopFromCusp ? range[end] : locate(ends[end].point))),
    origin: path.stations[back.length],
    sectionAt,
    locate,
  };
}

/** The point of the edge in whose normal plane the start section lies. */
function edgeNodeOf({ start, guides }: TrackPlan, pair: Pair): Node {
  const near = both((side) => touchOn(guides[side], start.apex));
  const guess = addScaled(start.apex, start.tangent, dot(sub(start.point, start.apex), start.tangent));
  const node = settle(pair, guess, start.tangent, near);
  if (!node) throw misfit("its faces can't be followed there", start.apex);
  return node;
}

/** The surface goes on past each rail by this share of a leg, so that curves can be followed right up to the rail. */
const SELVEDGE = 0.2;

function fitSections(
  plan: TrackPlan,
  sectionAt: Track["sectionAt"],
  breaks: readonly number[],
): Pick<Track, "surface" | "rails"> {
  const { shape, supports, start } = plan;
  // Weights count in proportion to the lever that they have on a point, so they are fitted about a near origin.
  const origin = start.apex;
  const rowAt = (t: number): number[] => {
    const { points, weights } = polygonOf(shape.profile, sectionAt(t), supports);
    return points.flatMap(([x, y, z], i) => {
      const weight = weights[i];
      return [weight * (x - origin[0]), weight * (y - origin[1]), weight * (z - origin[2]), (weight - 1) * shape.size];
    });
  };
  const rows = followInPieces(rowAt, breaks);
  if (!rows) throw misfit("its faces are too rough to follow", start.apex);
  const { degree, knots, controls, dimension } = rows;
  for (let at = 0; at < controls.length; at += 4) {
    controls[at + 3] = 1 + controls[at + 3] / shape.size;
    for (let axis = 0; axis < 3; axis++) controls[at + axis] += controls[at + 3] * origin[axis];
  }
  const across = dimension / 4 - 1;
  const net = surfaceFromControls(degree, across, knots, clampedKnots(across, [0, 1]), controls);
  const weights = controls.filter((_, at) => at % 4 === 3);
  const selvedge = (SELVEDGE / across) * weights.reduce((least, weight) => Math.min(least, weight, 1 / weight), 1);
  if (!(selvedge > 0)) throw misfit("its faces close to a knife's edge", start.apex);
  const column = (index: number): Spline => ({
    degree,
    knots,
    controls: controls.filter((_, at) => Math.floor((at % dimension) / 4) === index),
    dimension: 4,
  });
  return {
    surface: extendSurface(net, { ...domainBox(net), vFrom: -selvedge, vTo: 1 + selvedge }),
    rails: both((side) => curveOfSpline(column(side * across))),
  };
}
