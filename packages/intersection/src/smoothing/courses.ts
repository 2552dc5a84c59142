// A stretch of an intersection as a function of its length: in space, and in a surface's parameters.
import { curveBreaks, curvePoint, parameterAtLength, type Segment, segmentLength } from "@knotwork/curves";
import { distance, lerp, type Vec3 } from "@knotwork/math";
import { nearestOnSurface, nearestOnSurfaceFrom, type Surface, surfaceDomain, surfacePoint } from "@knotwork/surfaces";
import { placeAmong } from "../contact/gap.ts";
import type { Course } from "./fit.ts";

/** Guides lie at most this share of a period apart, so that it is plain which turn a point between them is on. */
const GUIDE_STEP = 1 / 16;
/** Enough to follow the swing round a pole that a 10 m curve misses by the resolution. */
const MOST_HALVINGS = 40;
/** The way by which a curve leaves a pole is read this share of its length away. */
const OFF_POLE = 1e-6;

export function courseInSpace(segment: Segment, closed: boolean): { course: Course; breaks: number[] } {
  const { curve } = segment;
  const cuts = curveBreaks(segment);
  const breaks = [0];
  for (let i = 1; i < cuts.length; i++)
    breaks.push(breaks[i - 1] + segmentLength({ curve, from: cuts[i - 1], to: cuts[i] }));
  const length = breaks[breaks.length - 1];
  const at = (t: number): Vec3 => curvePoint(curve, parameterAtLength(segment, closed && t === length ? 0 : t));
  return { course: { length, closed, at, error: distance }, breaks: [...new Set(breaks)] };
}

/** Values are (u, v, 0), and run on across seams. The course passes through no pole, but may end within `near` of one. */
export function courseOnSurface(
  inSpace: Course,
  cuts: readonly number[],
  surface: Surface,
  near: number,
): { course: Course; breaks: number[] } {
  const { length, closed } = inSpace;
  const domain = surfaceDomain(surface);
  const periods = [domain.u.period, domain.v.period];
  const beside = ({ u, v }: { u: number; v: number }, guide: Vec3): Vec3 => {
    const [nearU, nearV] = [u, v].map((value, i) =>
      periods[i] > 0 ? value + periods[i] * Math.round((guide[i] - value) / periods[i]) : value,
    );
    return [nearU, nearV, 0];
  };
  const footAt = (t: number): Vec3 => {
    const point = inSpace.at(t);
    const { u, v } = nearestOnSurface(surface, point);
    if ((t > 0 && t < length) || polesOf(surface).every((pole) => distance(pole, point) > near)) return [u, v, 0];
    const inward = nearestOnSurface(surface, inSpace.at(t === 0 ? OFF_POLE * length : (1 - OFF_POLE) * length));
    const endsU = [domain.u.poleFrom, domain.u.poleTo].some((pole) => pole && distance(pole, point) <= near);
    return endsU ? [u, inward.v, 0] : [inward.u, v, 0];
  };

  const breaks = [0];
  const guides = [footAt(0)];
  function advance(to: number, [u, v]: Vec3, halvings: number): void {
    const last = guides[guides.length - 1];
    const next = beside({ u, v }, last);
    const isFar = periods.some((period, i) => period > 0 && Math.abs(next[i] - last[i]) > GUIDE_STEP * period);
    if (isFar && halvings < MOST_HALVINGS) {
      const middle = (breaks[breaks.length - 1] + to) / 2;
      advance(middle, footAt(middle), halvings + 1);
      advance(to, next, halvings + 1);
    } else if (to > breaks[breaks.length - 1]) {
      breaks.push(to);
      guides.push(next);
    }
  }
  for (const cut of cuts.slice(1)) advance(cut, footAt(cut), 0);

  const at = (t: number): Vec3 => {
    if (t <= 0 || t >= length) return guides[t <= 0 ? 0 : guides.length - 1];
    const place = placeAmong(breaks, t);
    const before = Math.min(Math.floor(place), guides.length - 2);
    const guide = lerp(guides[before], guides[before + 1], place - before);
    const point = inSpace.at(t);
    const local = nearestOnSurfaceFrom(surface, point, guide[0], guide[1]);
    return beside(local.distance <= near ? local : nearestOnSurface(surface, point), guide);
  };
  const error = (fitted: Vec3, exact: Vec3): number =>
    distance(surfacePoint(surface, fitted[0], fitted[1]), surfacePoint(surface, exact[0], exact[1]));
  return { course: { length, closed, at, error }, breaks };
}

export function polesOf(surface: Surface): Vec3[] {
  const { u, v } = surfaceDomain(surface);
  return [u.poleFrom, u.poleTo, v.poleFrom, v.poleTo].filter((pole) => pole !== undefined);
}
