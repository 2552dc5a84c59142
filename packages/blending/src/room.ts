// Bounded surfaces, continued beyond their borders so that a face can grow to meet a blend.
import { curveDerivatives, curveOfSpline, type NurbsCurve, splineOfCurve } from "@knotwork/curves";
import { domainEnd, domainStart, type Spline, trimSpline } from "@knotwork/curves/basis";
import { LINEAR_RESOLUTION, norm, toLocal, type Vec3, vectorAt } from "@knotwork/math";
import {
  evaluateSurface,
  type NurbsSurface,
  type Surface,
  surfaceDomain,
  surfaceFromControls,
  transposeSurface,
} from "@knotwork/surfaces";

/** The same surface on the same parameters, about `room` mm larger on each open side where it stays tame so far. */
export function withRoom(surface: Surface, room: number): Surface {
  if (surface.kind === "nurbs") return transposeSurface(longerInU(transposeSurface(longerInU(surface, room)), room));
  if (!("profile" in surface) || surface.profile.kind !== "nurbs") return surface;
  if (surface.kind === "extrusion") return { ...surface, profile: longerCurve(surface.profile, room) };
  // A profile must stay clear of its axis.
  const roomAt = (point: Vec3): number => Math.min(room, toLocal(surface.frame, point)[0] / 2);
  return { ...surface, profile: longerCurve(surface.profile, roomAt) };
}

export function longerCurve(curve: NurbsCurve, room: number | ((point: Vec3) => number)): NurbsCurve {
  if (curve.closed) return curve;
  const spline = splineOfCurve(curve);
  const [before, after] = [domainStart(spline), domainEnd(spline)].map((t) => {
    const [point, velocity] = curveDerivatives(curve, t, 1);
    return stepFor(typeof room === "number" ? room : room(point), norm(velocity));
  });
  return curveOfSpline(longerSpline(spline, before, after));
}

/** A side that stands still has no way to go on. */
const stepFor = (room: number, speed: number): number => (Math.min(room, speed) > LINEAR_RESOLUTION ? room / speed : 0);

function longerInU(net: NurbsSurface, room: number): NurbsSurface {
  if (net.closedU) return net;
  const { u, v } = surfaceDomain(net);
  const jet = new Float64Array(18);
  const stepAt = (at: number, pole: Vec3 | undefined): number => {
    evaluateSurface(net, at, (v.from + v.to) / 2, 1, jet);
    return pole ? 0 : stepFor(room, norm(vectorAt(jet, 3)));
  };
  const dimension = 4 * (net.knotsV.length - net.degreeV - 1);
  const rows = { degree: net.degreeU, knots: net.knotsU, controls: net.controls, dimension };
  const { knots, controls } = longerSpline(rows, stepAt(u.from, u.poleFrom), stepAt(u.to, u.poleTo));
  return surfaceFromControls(net.degreeU, net.degreeV, knots, net.knotsV, controls);
}

/** A curved spline goes on by at most this share of its domain, lest it come back to itself. */
const DOMAIN_SHARE = 0.25;
/** Beyond this many of its own lengths, a span of high degree is ruled by its rounding. */
const SPANS = 2;
const HALVINGS = 6;

function longerSpline(spline: Spline, before: number, after: number): Spline {
  const { degree, knots } = spline;
  const [from, to] = [domainStart(spline), domainEnd(spline)];
  const most = (span: number): number =>
    degree === 1 ? to - from : Math.min(DOMAIN_SHARE * (to - from), degree > 3 ? SPANS * span : Infinity);
  let back = Math.min(before, most(knots[degree + 1] - from));
  let on = Math.min(after, most(to - knots[knots.length - degree - 2]));
  for (let i = 0; i < HALVINGS; i++, back /= 2, on /= 2) {
    const longer = trimSpline(spline, from - back, to + on);
    if (longer.controls.every((value, at) => at % 4 !== 3 || value > 0)) return longer;
  }
  return spline;
}
