// The walls through a stack of matching profiles.
import { curveOfSpline, curvePoint, type Segment, segmentToNurbs, splineOfCurve } from "@knotwork/curves";
import { interpolatePeriodicSpline, interpolateSpline, type Spline, unifySplines } from "@knotwork/curves/basis";
import { ANGULAR_RESOLUTION } from "@knotwork/math";
import type { Border } from "@knotwork/sketch";
import type { Edge, Vertex } from "@knotwork/topology";
import { railAlong, wallOfRows } from "../free-form.ts";
import { bordersOf, type Profile, type Walling } from "../profile.ts";

const SMOOTH_DEGREE = 3;

/** At this degree and step in radians, a polynomial spline follows a circle to 1e-11 of its radius. */
const CONIC_DEGREE = 7;
const CONIC_STEP = 0.08;

/** Passes through the profiles at the rising `parameters`. All their borders run forward. */
export function skinningWalling(profiles: readonly Profile[], parameters: readonly number[]): Walling {
  const degree = Math.min(SMOOTH_DEGREE, profiles.length - 1);
  const rows = profiles.map(bordersOf);
  const stacks = new Map<Border | Vertex | undefined, Edge[]>();
  rows[0].forEach((border, index) => {
    const stack = rows.map((row) => row[index].edge);
    stacks.set(border, stack).set(border.edge.start, stack);
  });
  return {
    rail(low, high) {
      const points = (stacks.get(low) as Edge[]).flatMap((edge) => (edge.start as Vertex).point);
      return railAlong(curveOfSpline(interpolateSpline(points, 3, parameters, degree)), low, high);
    },
    wall(border) {
      const stack = stacks.get(border) as Edge[];
      // Unlike weights leave rulings straight, but would crease a smooth wall at the knots of an arc.
      const keepsWeights = degree === 1 || stack.every((edge) => isLikeConic(edge, stack[0]));
      const splines = unifySplines(
        stack.map((edge) => (keepsWeights || !isConic(edge) ? splineOfCurve(segmentToNurbs(edge)) : unweighted(edge))),
      );
      const values = splines.flatMap((spline) => [...spline.controls]);
      return wallOfRows(splines[0], interpolateSpline(values, splines[0].controls.length, parameters, degree));
    },
  };
}

const isConic = ({ curve }: Segment): boolean => curve.kind === "circle" || curve.kind === "ellipse";

const isLikeConic = (a: Segment, b: Segment): boolean =>
  isConic(a) && Math.abs(a.to - a.from - (b.to - b.from)) <= ANGULAR_RESOLUTION;

function unweighted({ curve, from, to, start }: Edge): Spline {
  const steps = Math.max(CONIC_DEGREE, Math.ceil((to - from) / CONIC_STEP));
  const shares = Array.from({ length: steps + 1 }, (_, step) => step / steps);
  const points = shares.map((share) => curvePoint(curve, from + share * (to - from)));
  const spline = start
    ? interpolateSpline(points.flat(), 3, shares, CONIC_DEGREE)
    : interpolatePeriodicSpline(points.slice(0, -1).flat(), 3, shares, CONIC_DEGREE);
  return splineOfCurve(curveOfSpline(spline));
}
