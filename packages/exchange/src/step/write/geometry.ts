// Curves and surfaces as records. Each keeps its direction or its normal.
import {
  type Curve,
  controlPoints,
  curvePeriod,
  curvePoint,
  type NurbsCurve,
  type Segment,
  segmentToNurbs,
} from "@knotwork/curves";
import { addScaled, cos, type Frame, HALF_PI, negate, scale, sin } from "@knotwork/math";
import { domainBox, isoCurve, type NurbsSurface, surfaceToNurbs, type Torus } from "@knotwork/surfaces";
import type { OpenFace } from "@knotwork/topology";
import { flag, list, type Records, type Reference, real } from "./records.ts";

/** The curve of an edge. A spline is cut back to it, so that no reader need search for the vertices. */
export const writeCarrier = (out: Records, segment: Segment): Reference =>
  writeCurve(out, segment.curve.kind === "nurbs" ? segmentToNurbs(segment) : segment.curve);

/** A curve that has its own ends. */
export function writeSegment(out: Records, segment: Segment): Reference {
  const { curve, from, to } = segment;
  const basis = writeCarrier(out, segment);
  if (curve.kind === "nurbs") return basis;
  const shift = curve.kind === "ellipse" && curve.radiusX < curve.radiusY ? HALF_PI : 0;
  const trims = [from, to].map((t) => `(${out.point(curvePoint(curve, t))},PARAMETER_VALUE(${real(t - shift)}))`);
  return out.add(`TRIMMED_CURVE('',${basis},${trims.join()},.T.,.CARTESIAN.)`);
}

function writeCurve(out: Records, curve: Curve): Reference {
  switch (curve.kind) {
    case "line":
      return out.add(`LINE('',${out.point(curve.origin)},${out.vector(curve.direction)})`);
    case "circle":
      return out.add(`CIRCLE('',${out.axes(curve.frame)},${real(curve.radius)})`);
    case "ellipse": {
      // Other systems need the longer axis first.
      const { frame, radiusX, radiusY } = curve;
      const axes = out.axes(radiusX >= radiusY ? frame : { ...frame, x: frame.y, y: negate(frame.x) });
      return out.add(`ELLIPSE('',${axes},${real(Math.max(radiusX, radiusY))},${real(Math.min(radiusX, radiusY))})`);
    }
    case "nurbs":
      return writeSplineCurve(out, curve);
  }
}

function knotLists(knots: Float64Array): { repeats: string; values: string } {
  const repeats = new Map<number, number>();
  for (const knot of knots) repeats.set(knot, (repeats.get(knot) ?? 0) + 1);
  return { repeats: list([...repeats.values()].map(String)), values: list([...repeats.keys()].map(real)) };
}

function netOf(out: Records, net: NurbsCurve | NurbsSurface): { points: Reference[]; weights: string[] } {
  const points = controlPoints(net).map((point) => out.point(point));
  return { points, weights: net.rational ? points.map((_, i) => real(net.controls[4 * i + 3])) : [] };
}

function writeSplineCurve(out: Records, curve: NurbsCurve): Reference {
  const { points, weights } = netOf(out, curve);
  const { repeats, values } = knotLists(curve.knots);
  const spline = `${curve.degree},${list(points)},.UNSPECIFIED.,${flag(curve.closed)},.F.`;
  const knots = `${repeats},${values},.UNSPECIFIED.`;
  if (!curve.rational) return out.add(`B_SPLINE_CURVE_WITH_KNOTS('',${spline},${knots})`);
  return out.add(
    `(BOUNDED_CURVE() B_SPLINE_CURVE(${spline})\nB_SPLINE_CURVE_WITH_KNOTS(${knots})\nCURVE() GEOMETRIC_REPRESENTATION_ITEM() RATIONAL_B_SPLINE_CURVE(${list(weights)}) REPRESENTATION_ITEM(''))`,
  );
}

function writeSplineSurface(out: Records, net: NurbsSurface): Reference {
  const { points, weights } = netOf(out, net);
  const countV = net.knotsV.length - net.degreeV - 1;
  const grid = (items: readonly string[]): string =>
    `(${Array.from({ length: items.length / countV }, (_, i) => list(items.slice(i * countV, (i + 1) * countV))).join(",\n")})`;
  const [u, v] = [knotLists(net.knotsU), knotLists(net.knotsV)];
  const spline = `${net.degreeU},${net.degreeV},${grid(points)},.UNSPECIFIED.,${flag(net.closedU)},${flag(net.closedV)},.F.`;
  const knots = `${u.repeats},${v.repeats},${u.values},${v.values},.UNSPECIFIED.`;
  if (!net.rational) return out.add(`B_SPLINE_SURFACE_WITH_KNOTS('',${spline},${knots})`);
  return out.add(
    `(BOUNDED_SURFACE() B_SPLINE_SURFACE(${spline})\nB_SPLINE_SURFACE_WITH_KNOTS(${knots})\nGEOMETRIC_REPRESENTATION_ITEM() RATIONAL_B_SPLINE_SURFACE(${grid(weights)}) REPRESENTATION_ITEM('') SURFACE())`,
  );
}

/** The face's surface, starting where the face doesn't cross it. */
export function writeSurface(out: Records, { face, origin }: OpenFace): Reference {
  const { surface } = face;
  const { u = 0, v } = origin;
  switch (surface.kind) {
    case "plane":
      return out.add(`PLANE('',${out.axes(surface.frame)})`);
    case "cylinder":
      return out.add(`CYLINDRICAL_SURFACE('',${out.axes(turned(surface.frame, u))},${real(surface.radius)})`);
    case "sphere":
      return out.add(`SPHERICAL_SURFACE('',${out.axes(turned(surface.frame, u))},${real(surface.radius)})`);
    case "cone":
      return out.add(`CONICAL_SURFACE('',${out.axes(turned(surface.frame, u))},0.,${real(surface.halfAngle)})`);
    case "torus":
      return writeTorus(out, surface, u);
    case "extrusion": {
      const profile = writeCurve(out, startingAt(surface.profile, origin.u));
      return out.add(`SURFACE_OF_LINEAR_EXTRUSION('',${profile},${out.vector(surface.direction)})`);
    }
    case "revolution":
      return writeRevolution(out, writeCurve(out, startingAt(isoCurve(surface, "u", u), v)), surface.frame);
    case "nurbs": {
      const whole = domainBox(surface);
      const [shiftU, shiftV] = [(origin.u ?? whole.uFrom) - whole.uFrom, (v ?? whole.vFrom) - whole.vFrom];
      const [uFrom, uTo, vFrom, vTo] = [
        whole.uFrom + shiftU,
        whole.uTo + shiftU,
        whole.vFrom + shiftV,
        whole.vTo + shiftV,
      ];
      return writeSplineSurface(out, shiftU || shiftV ? surfaceToNurbs(surface, { uFrom, uTo, vFrom, vTo }) : surface);
    }
  }
}

function turned(frame: Frame, angle: number): Frame {
  const { x, y } = frame;
  const [along, across] = [cos(angle), sin(angle)];
  return { ...frame, x: addScaled(scale(x, along), y, across), y: addScaled(scale(y, along), x, -across) };
}

function startingAt(curve: Curve, from: number | undefined): Curve {
  return from === undefined || curve.kind !== "nurbs"
    ? curve
    : segmentToNurbs({ curve, from, to: from + curvePeriod(curve) });
}

function writeTorus(out: Records, torus: Torus, u: number): Reference {
  const { frame, majorRadius, minorRadius } = torus;
  if (majorRadius < 0) {
    // STEP has a torus for the lemon too, but OpenCascade takes it for the apple.
    const { vFrom: from, vTo: to } = domainBox(torus);
    return writeRevolution(out, writeSegment(out, { curve: isoCurve(torus, "u", u), from, to }), frame);
  }
  const sizes = `${out.axes(turned(frame, u))},${real(majorRadius)},${real(minorRadius)}`;
  if (majorRadius >= minorRadius) return out.add(`TOROIDAL_SURFACE('',${sizes})`);
  return out.add(`DEGENERATE_TOROIDAL_SURFACE('',${sizes},.T.)`);
}

function writeRevolution(out: Records, profile: Reference, { origin, z }: Frame): Reference {
  const axis = out.add(`AXIS1_PLACEMENT('',${out.point(origin)},${out.direction(z)})`);
  return out.add(`SURFACE_OF_REVOLUTION('',${profile},${axis})`);
}
