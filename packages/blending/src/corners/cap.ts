// The last resort for a blend with no face to end on: a flat cap from its rails to the vertex.
import { curveDerivatives } from "@knotwork/curves";
import { intersectCurves } from "@knotwork/intersection";
import { distance, LINEAR_RESOLUTION, norm, type Vec3 } from "@knotwork/math";
import type { Vertex } from "@knotwork/topology";
import { crossingsOf } from "../crossings.ts";
import { misfit } from "../misfit.ts";
import { type Both, both, type Panel, SIDES, type Side } from "../panels.ts";
import type { Job } from "../ribbons/course.ts";
import { isBesideEdge, locateIn, type Ribbon, railPoint } from "../ribbons/ribbon.ts";
import { cornerName, flatPanel, layCut } from "./corner.ts";
import { endAlong, type Place, railOf, railsCrossing, type StripeEnd, sharpNeighbour, sideOf, stopAt } from "./ends.ts";

/** A cap goes out of square to meet an edge or a rail before the vertex, or up to this many widths beyond it. */
const REACH = 4;
/** A cap that leaves less of the blend than this share has replaced it, not ended it. */
const LEAST_KEPT = 0.4;

/** `ends` are all that end at the vertex. A square cap starts at a section that still rests on both faces. */
export function capEnd(own: StripeEnd, vertex: Vertex, ends: readonly StripeEnd[], job: Job, isSquare: boolean): Panel {
  const { point } = vertex;
  const { ribbons } = own.stripe;
  const inwards = own.end === 1 ? ribbons.toReversed() : ribbons;
  const ribbon = inwards.find((it) => locateIn(it, point, it.range) !== undefined) ?? inwards[0];
  const farthest = both((hand) => {
    const place = placeOn(own, ribbon, hand, vertex, ends, job);
    if (
      place?.ribbon === ribbon &&
      (isBesideEdge(ribbon, place.point) || distance(place.point, point) <= REACH * ribbon.width)
    )
      return place;
    const t = ribbon.track.locate(point);
    return { ribbon, t, point: railPoint(ribbon, sideOf(own, hand), t) };
  });
  const places = isSquare ? squareBefore(own, farthest, point, job) : farthest;
  const [left, right] = both((hand) => places[hand].point);
  const [start, end] = own.end === 1 ? ribbon.track.core : ribbon.track.core.toReversed();
  if (ribbons.length === 1 && !places.every(({ t }) => (t - start) / (end - start) >= LEAST_KEPT))
    throw misfit("it finds no face to end on", point);
  const panel = flatPanel([left, right, point], cornerName(vertex, job));
  if (!panel) throw misfit("it finds no face to end on", point);
  stopAt(own, ribbon, places);
  layCut([panel, ribbon.panel], left, right);
  layCut([panel, ribbon.supports[sideOf(own, 1)]], right, point);
  layCut([panel, ribbon.supports[sideOf(own, 0)]], point, left);
  return panel;
}

/** A square cap starts at least this share of the ribbon's width before either rail leaves its face. */
const CLEARANCE = 0.5;

function squareBefore(own: StripeEnd, places: Both<Place>, vertex: Vec3, { shapes }: Job): Both<Place> {
  const { ribbon } = places[0];
  const towards = own.end === 1 ? 1 : -1;
  const exits = SIDES.flatMap((side) => {
    const [rail, support] = [railOf(ribbon, side), ribbon.supports[side]];
    const edges = support.borders.filter((border) => border.edge && !shapes.has(border));
    return (rail ? crossingsOf(rail, support, side, edges) : []).filter(
      ({ leaves, point }) => leaves === (own.end === 1) && distance(point, vertex) <= REACH * ribbon.width,
    );
  });
  const [first] = [...places, ...exits].sort((a, b) => towards * (a.t - b.t));
  // The longer a face's sliver is, the further back the cap's straight side must start to stay inside it.
  const clearance = Math.max(CLEARANCE * ribbon.width, distance(first.point, vertex) - ribbon.width);
  const speeds = ribbon.track.rails.map((rail) => (rail ? norm(curveDerivatives(rail, first.t, 1)[1]) : 0));
  const t = first.t - (towards * clearance) / Math.max(...speeds);
  if (!(t > ribbon.range[0] && t < ribbon.range[1])) throw misfit("it finds no face to end on", vertex);
  return both((hand) => ({ ribbon, t, point: railPoint(ribbon, sideOf(own, hand), t) }));
}

/** Where the rail meets the next edge round the vertex, or that edge's own blend. */
function placeOn(
  own: StripeEnd,
  ribbon: Ribbon,
  hand: Side,
  vertex: Vertex,
  ends: readonly StripeEnd[],
  job: Job,
): Place | undefined {
  const spoke = sharpNeighbour(own, hand, vertex, job.boundary);
  const next = endAlong(ends, spoke);
  if (next) return (hand === 0 ? railsCrossing(own, next, vertex) : railsCrossing(next, own, vertex))?.[hand];
  const rail = railOf(ribbon, sideOf(own, hand));
  const points = rail && spoke ? intersectCurves(rail, spoke.border, 2 * LINEAR_RESOLUTION).points : [];
  const [nearest] = points.toSorted((a, b) => distance(a.point, vertex.point) - distance(b.point, vertex.point));
  return nearest && { ribbon, t: nearest.t, point: nearest.point };
}
