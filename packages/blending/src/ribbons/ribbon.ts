// A ribbon is the part of a track that a blend uses; a stripe is the ribbons along one chain.
import { curvePoint, segmentBox } from "@knotwork/curves";
import {
  add,
  type Box,
  boxOfPoints,
  cross,
  distance,
  dot,
  growBox,
  lerp,
  memo,
  norm,
  sub,
  uniteBoxes,
  type Vec3,
  wrap,
} from "@knotwork/math";
import type { Chain } from "../chains.ts";
import { misfit, SNAP } from "../misfit.ts";
import {
  attach,
  type Border,
  type Both,
  both,
  makeBorder,
  newPanel,
  type Panel,
  reverseBorder,
  SIDES,
  type Side,
} from "../panels.ts";
import { regularTrack } from "./regular-track.ts";
import { curveOf, middleOf, polygonOf, type Shape, widthOf } from "./shape.ts";
import { tracedTrack } from "./traced-track.ts";
import type { Range, Track, TrackPlan } from "./track.ts";

/** Where a rail ends. */
export interface Stop {
  readonly t: number;
  readonly point: Vec3;
}

export interface Ribbon {
  readonly track: Track;
  readonly panel: Panel;
  readonly supports: Both<Panel>;
  readonly shape: Shape;
  readonly convexity: number;
  /** About how far it reaches along its faces. */
  readonly width: number;
  /** Its part of the track, before any corner trims it. */
  range: Range;
  /** The rails' starts, then their ends. An end is absent where it is the range's. */
  readonly stops: [Both<Stop> | undefined, Both<Stop> | undefined];
}

export interface Stripe {
  readonly chain: Chain;
  readonly shape: Shape;
  readonly ribbons: Ribbon[];
}

export const ribbonName = (feature: string, supports: Both<Panel>): string =>
  `${feature}/${supports
    .map((panel) => panel.name)
    .sort()
    .join("|")}`;

export function makeRibbon(plan: TrackPlan, feature: string): Ribbon {
  const { supports, shape, convexity, start } = plan;
  const track = regularTrack(plan) ?? tracedTrack(plan);
  const [a, b] = start.touches;
  const outward = shape.profile.kind === "flat" ? cross(sub(b.point, a.point), start.tangent) : add(a.normal, b.normal);
  const name = ribbonName(feature, supports);
  const panel = newPanel(track.surface, middleOf(polygonOf(shape.profile, start, supports)), outward, name);
  return {
    track,
    panel,
    supports,
    shape,
    convexity,
    width: widthOf(start),
    range: track.range,
    stops: [undefined, undefined],
  };
}

export function railPoint({ track }: Ribbon, side: Side, t: number): Vec3 {
  const rail = track.rails[side];
  return rail ? curvePoint(rail, t) : track.sectionAt(t).touches[side].point;
}

export const stopsAt = (ribbon: Ribbon, t: number): Both<Stop> =>
  both((side) => ({ t, point: railPoint(ribbon, side, t) }));

/** The section at `t`, as the border between what lies before it and after it. */
export function layJoint(ribbon: Ribbon, t: number, ends: Both<Vec3>, before: Panel, after: Panel): Border {
  const curve = curveOf(ribbon.shape.profile, ribbon.track.sectionAt(t), ribbon.supports);
  return attach(makeBorder("joint", curve, [after, before], ends));
}

/** Makes the ribbon's rails, each with the ribbon on its left. One that rests on another blend is a joint. */
export function layRails(ribbon: Ribbon): void {
  const { track, panel, supports, range } = ribbon;
  const isRing = track.closed && !ribbon.stops[0] && !ribbon.stops[1];
  const [starts, ends] = both((end) => ribbon.stops[end] ?? stopsAt(ribbon, range[end]));
  for (const side of SIDES) {
    const [curve, start, end, support] = [track.rails[side], starts[side], ends[side], supports[side]];
    if (!curve) continue;
    if (
      !isRing &&
      distance(start.point, end.point) <= SNAP &&
      distance(start.point, curvePoint(curve, (start.t + end.t) / 2)) <= SNAP
    )
      continue;
    if (end.t < start.t) throw misfit("the blends at its two ends overlap", start.point);
    const border = makeBorder(
      support.face ? "rail" : "joint",
      { curve, from: start.t, to: end.t },
      side === 0 ? [support, panel] : [panel, support],
      isRing ? [undefined, undefined] : [start.point, end.point],
    );
    attach(side === 0 ? reverseBorder(border) : border);
  }
}

const BOX_SECTIONS = 12;

/** Holds the ribbon and what it takes the place of. */
export const ribbonBox: (ribbon: Ribbon) => Box = /* @__PURE__ */ memo(
  ({ track, range: [from, to], width }: Ribbon) => {
    const count = track.rails[0]?.kind === "line" ? 1 : BOX_SECTIONS;
    const apexes = Array.from({ length: count + 1 }, (_, i) => track.sectionAt(from + ((to - from) * i) / count).apex);
    const rails = track.rails.flatMap((curve) => (curve ? segmentBox({ curve, from, to }) : []));
    return growBox(uniteBoxes([boxOfPoints(apexes), ...rails]), SNAP + (count === 1 ? 0 : width));
  },
);

/** The parameter of the section through a point, if that lies in the range; a closed track's is unwrapped to. */
export function locateIn({ track }: Ribbon, point: Vec3, [from, to]: Range): number | undefined {
  const t = track.closed ? wrap(track.locate(point), from, track.range[1] - track.range[0]) : track.locate(point);
  return t >= from && t <= to ? t : undefined;
}

/** Whether a point of the ribbon's surface lies between its rails. */
export function ribbonHolds(ribbon: Ribbon, point: Vec3): boolean {
  const t = locateIn(ribbon, point, ribbon.range);
  if (t === undefined) return false;
  const { touches, apex } = ribbon.track.sectionAt(t);
  const [a, b] = [touches[0].point, touches[1].point];
  const [middle, half] = [lerp(a, b, 0.5), distance(a, b) / 2];
  const [arm, rise] = [sub(point, middle), sub(apex, middle)];
  const isOverChord = Math.abs(dot(arm, sub(b, middle))) <= half * half && dot(arm, rise) > 0;
  return norm(arm) <= half + SNAP || (isOverChord && norm(arm) <= norm(rise));
}

export const isBesideEdge = (ribbon: Ribbon, point: Vec3): boolean =>
  locateIn(ribbon, point, ribbon.track.core) !== undefined;

/** Whether a point of a support lies strictly between the rail and the edge. */
export function ribbonCovers(ribbon: Ribbon, side: Side, point: Vec3): boolean {
  const t = locateIn(ribbon, point, ribbon.range);
  if (t === undefined || !isBesideEdge(ribbon, point)) return false;
  const { touches, apex } = ribbon.track.sectionAt(t);
  const rail = touches[side].point;
  const width = distance(rail, apex);
  return dot(sub(point, rail), sub(apex, rail)) > SNAP * width && distance(point, apex) < width;
}
