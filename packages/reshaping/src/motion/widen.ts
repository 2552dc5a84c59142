// Free-form surfaces end, so they are carried on round a face that may grow.
import {
  type Curve,
  curveDerivatives,
  nurbsFromControls,
  type Segment,
  segmentLength,
  wholeCurve,
} from "@knotwork/curves";
import { rescaleSpline, reverseSpline, type Spline, trimSpline } from "@knotwork/curves/basis";
import { clamp, distance, norm, toLocal } from "@knotwork/math";
import {
  domainBox,
  type Extent,
  type NurbsSurface,
  type Parameter,
  type Patch,
  type Revolution,
  surfaceDomain,
  surfaceFromControls,
  surfacePoint,
  transposeSurface,
} from "@knotwork/surfaces";
import { type Face, faceParameterBox } from "@knotwork/topology";

/** A patch that holds the face and about `margin` mm round it. Its surface is the face's own, if that reaches. */
export function widen(face: Face, margin: number): Patch {
  const { surface } = face;
  if (surface.kind !== "nurbs" && !("profile" in surface)) return { surface, box: domainBox(surface) };
  const box = faceParameterBox(face);
  const domain = surfaceDomain(surface);
  const wanted = (parameter: Parameter): [number, number] => {
    const { from, to, period, poleFrom, poleTo } = domain[parameter];
    if (period > 0) return [from, to];
    const [low, high] = parameter === "u" ? [box.uFrom, box.uTo] : [box.vFrom, box.vTo];
    const room = (end: number, other: number): number => {
      const step = (other - end) / 64;
      const strides = [0.1, 0.5, 0.9].map((share) => {
        const at = (t: number) =>
          parameter === "u"
            ? surfacePoint(surface, clamp(t, from, to), box.vFrom + share * (box.vTo - box.vFrom))
            : surfacePoint(surface, box.uFrom + share * (box.uTo - box.uFrom), clamp(t, from, to));
        return distance(at(end), at(end + step));
      });
      return (margin * Math.abs(step)) / strides.sort((a, b) => a - b)[1];
    };
    const [before, after] = [low - room(low, high), high + room(high, low)];
    return [poleFrom ? Math.max(from, before) : before, poleTo ? Math.min(to, after) : after];
  };
  const [[uFrom, uTo], [vFrom, vTo]] = [wanted("u"), wanted("v")];
  const wide =
    surface.kind === "nurbs"
      ? widenNet(surface, [uFrom, uTo], [vFrom, vTo])
      : surface.kind === "extrusion"
        ? withProfile(surface, widenProfile(surface.profile, domain.u, uFrom, uTo))
        : withProfile(surface, widenMeridian(surface, domain.v, vFrom, vTo));
  const { u, v } = surfaceDomain(wide);
  const within = ({ from, to }: Extent, value: number): number => clamp(value, from, to);
  return {
    surface: wide,
    box: { uFrom: within(u, uFrom), uTo: within(u, uTo), vFrom: within(v, vFrom), vTo: within(v, vTo) },
  };
}

const withProfile = <Swept extends { profile: Curve }>(surface: Swept, profile: Curve): Swept =>
  profile === surface.profile ? surface : { ...surface, profile };

function widenProfile(profile: Curve, extent: Extent, from: number, to: number): Curve {
  if (profile.kind !== "nurbs" || (from >= extent.from && to <= extent.to)) return profile;
  return curveOfRows(prolong({ ...profile, dimension: 4 }, from, to));
}

/** A meridian must stay on its side of the axis. */
function widenMeridian({ profile, frame }: Revolution, extent: Extent, from: number, to: number): Curve {
  const limit = (end: number, wanted: number): number => {
    const [point, velocity] = curveDerivatives(profile, end, 1);
    const room = toLocal(frame, point)[0] / (2 * norm(velocity));
    return clamp(wanted, end - room, end + room);
  };
  const [low, high] = [limit(extent.from, from), limit(extent.to, to)];
  return widenProfile(profile, extent, extent.poleFrom ? extent.from : low, extent.poleTo ? extent.to : high);
}

function widenNet(net: NurbsSurface, rangeU: [number, number], rangeV: [number, number]): NurbsSurface {
  function alongU(own: NurbsSurface, [from, to]: [number, number]): NurbsSurface {
    const { degreeU: degree, knotsU: knots, degreeV, knotsV, controls } = own;
    const rows = prolong({ degree, knots, controls, dimension: 4 * (knotsV.length - degreeV - 1) }, from, to);
    return surfaceFromControls(degree, degreeV, rows.knots, knotsV, rows.controls);
  }
  const { u, v } = surfaceDomain(net);
  const exceeds = ([from, to]: [number, number], extent: Extent): boolean => from < extent.from || to > extent.to;
  const longer = exceeds(rangeU, u) ? alongU(net, rangeU) : net;
  return exceeds(rangeV, v) ? transposeSurface(alongU(transposeSurface(longer), rangeV)) : longer;
}

/** Rows of homogeneous points, carried on at each end so as to cover the range, or as much as their weights allow. */
function prolong(rows: Spline, from: number, to: number): Spline {
  const mirrored = (spline: Spline): Spline =>
    rescaleSpline(reverseSpline(spline), -spline.knots[spline.knots.length - 1], -spline.knots[0]);
  const longer = prolongEnd(rows, to);
  return from < rows.knots[0] ? mirrored(prolongEnd(mirrored(longer), -from)) : longer;
}

/** A weight may fall to this share of the least one. */
const WEIGHT_FLOOR = 0.25;

/** The last span goes on as it is, if it is long enough to be trusted so far; otherwise the rows go straight on. */
function prolongEnd(rows: Spline, to: number): Spline {
  const { degree, knots, controls, dimension } = rows;
  const end = knots[knots.length - 1];
  const span = end - knots[knots.length - degree - 2];
  if (to - end <= span * 1e-6) return rows;
  const longer =
    to - end <= span / (degree <= 3 ? 2 : 8) || degree === 1 ? trimSpline(rows, knots[0], to) : straightOn();
  const leastWeight = (values: Float64Array): number =>
    values.reduce((least, value, at) => (at % 4 === 3 ? Math.min(least, value) : least), Infinity);
  return leastWeight(longer.controls) > WEIGHT_FLOOR * leastWeight(controls)
    ? longer
    : prolongEnd(rows, (end + to) / 2);

  function straightOn(): Spline {
    const added = Array.from({ length: degree * dimension }, (_, at) => {
      const last = controls.length - dimension + (at % dimension);
      const steps = Math.floor(at / dimension) + 1;
      return controls[last] + ((controls[last] - controls[last - dimension]) * steps * (to - end)) / span;
    });
    return {
      degree,
      dimension,
      knots: Float64Array.from([...knots.subarray(0, -1), ...Array<number>(degree + 1).fill(to)]),
      controls: Float64Array.from([...controls, ...added]),
    };
  }
}

const curveOfRows = ({ degree, knots, controls }: Spline): Curve => nurbsFromControls(degree, knots, controls);

/** All of an edge's curve, carried on for about `margin` mm where it ends near the edge. */
export function widenCurve(edge: Segment, margin: number): Segment {
  const { curve, from, to } = edge;
  if (curve.kind !== "nurbs" || curve.closed) return wholeCurve(curve);
  const room = (margin * (to - from)) / segmentLength(edge);
  return wholeCurve(curveOfRows(prolong({ ...curve, dimension: 4 }, from - room, to + room)));
}
