// Stage 2: where each operand's edges meet the other's edges, and then its faces.
//
// A tangency is within tolerance over a long stretch. So a contact counts as new only if the edge leaves the other
// entity somewhere between it and the nearest contact that is already known.
import { curvePoint, curveTangent, nearestOnCurve, type Segment } from "@knotwork/curves";
import { type CurvePoint, intersectCurveSurface, intersectCurves } from "@knotwork/intersection";
import { appendTo, distance, distanceToBox, dot, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import { nearestOnSurface } from "@knotwork/surfaces";
import { type Edge, type Face, faceContains, GENERIC_SHARE } from "@knotwork/topology";
import { BoxIndex } from "../box-index.ts";
import { edgeReach, faceReach } from "../reach.ts";
import { type Junctions, nearestStop, type Stop } from "./junctions.ts";

function staysInTouch(edge: Edge, known: Stop, t: number, touches: (point: Vec3) => boolean): boolean {
  return [0.5, GENERIC_SHARE / 2].every((share) => touches(curvePoint(edge.curve, known.t + (t - known.t) * share)));
}

/** Returns, for each of `edgesB`, those of `edgesA` that run along it. */
export function meetEdges(edgesA: readonly Edge[], edgesB: readonly Edge[], junctions: Junctions): Map<Edge, Edge[]> {
  const index = new BoxIndex(edgesB, edgeReach);
  const alongside = new Map<Edge, Edge[]>();
  for (const a of edgesA) {
    for (const b of index.search(edgeReach(a))) {
      if (a === b) continue;
      const { points, overlaps } = intersectCurves(a, b, a.tolerance + b.tolerance);
      for (const { t, s } of points) noteCrossing(a, t, b, s, junctions);
      for (const { from, to, otherFrom, otherTo } of overlaps) {
        appendTo(alongside, b, a);
        // Circles that overlap do so up to a vertex or all round, wherever their parameters start.
        if (a.curve.kind !== "nurbs" || b.curve.kind !== "nurbs" || !a.start || !b.start) continue;
        noteCrossing(a, from, b, otherFrom, junctions);
        noteCrossing(a, to, b, otherTo, junctions);
      }
    }
  }
  return alongside;
}

function noteCrossing(a: Edge, t: number, b: Edge, s: number, junctions: Junctions): void {
  const point = curvePoint(a.curve, t);
  const [stopsA, stopsB] = [junctions.stopsOn(a), junctions.stopsOn(b)];
  const known = nearestStop(a, stopsA, t, point);
  if (known && stopsB.some(({ vertex }) => vertex === known.vertex)) {
    const reach = known.vertex.tolerance + Math.max(a.tolerance, b.tolerance);
    if (distance(known.vertex.point, point) <= reach) return;
    if (staysInTouch(a, known, t, (between) => nearestOnCurve(b, between).distance <= reach)) return;
  }
  const vertex = junctions.add(point, Math.max(a.tolerance, b.tolerance));
  stopsA.push({ t, vertex });
  stopsB.push({ t: s, vertex });
}

/** How an edge meets the whole surface of a face. */
export interface Piercing {
  readonly points: readonly Vec3[];
  /** Whether some piece of the edge might lie in the surface. */
  readonly grazes: boolean;
  /** Whether it runs within tolerance of the surface for part of its way, so that it crosses at no one point. */
  readonly isVague: boolean;
}

/** An edge that crosses at a smaller angle than this stays within tolerance for thousands of tolerances. */
const SHALLOW = 1e-3;

export function meetFace(edge: Edge, face: Face, junctions: Junctions): Piercing {
  const { surface } = face;
  const tolerance = edge.tolerance + LINEAR_RESOLUTION;
  const { points, overlaps } = intersectCurveSurface(edge, surface, tolerance);
  const stops = junctions.stopsOn(edge);
  const note = (t: number): void => {
    const point = curvePoint(edge.curve, t);
    if (distanceToBox(faceReach(face), point) > tolerance) return;
    const known = nearestStop(edge, stops, t, point);
    if (known) {
      const reach = known.vertex.tolerance + LINEAR_RESOLUTION;
      const touches = (at: Vec3): boolean => nearestOnSurface(surface, at).distance <= Math.max(reach, tolerance);
      if (distance(known.vertex.point, point) <= reach) return;
      if (touches(known.vertex.point) && staysInTouch(edge, known, t, touches)) return;
    }
    // A contact on the face's boundary is known from its edges by now, so this needs no tolerance.
    const { u, v } = nearestOnSurface(surface, point);
    if (faceContains(face, u, v)) stops.push({ t, vertex: junctions.add(point, edge.tolerance) });
  };
  for (const { t } of points) note(t);
  const grazes = overlaps.length > 0 || points.length > 1 || points.some(({ tangent }) => tangent);
  const isShallow = ({ point, t, tangent }: CurvePoint): boolean =>
    tangent || Math.abs(dot(curveTangent(edge.curve, t), nearestOnSurface(surface, point).normal)) < SHALLOW;
  const isVague = points.some(isShallow) || overlaps.some(({ from, to }) => to - from < edge.to - edge.from);
  return { points: points.map(({ point }) => point), grazes, isVague };
}

/** A section curve that misses a vertex by fewer reaches than this is bent over to it. */
const BENDABLE = 8;

/** Along a vague contact, the section curve still crosses the edge, or ends on it, at a definite point. */
export function meetBranch(edge: Edge, branch: Segment, junctions: Junctions): void {
  const tolerance = edge.tolerance + LINEAR_RESOLUTION;
  const stops = junctions.stopsOn(edge);
  for (const { t, point } of intersectCurves(edge, branch, tolerance).points) {
    const known = nearestStop(edge, stops, t, point);
    if (known) {
      const reach = known.vertex.tolerance + tolerance;
      const touches = (at: Vec3): boolean => nearestOnCurve(branch, at).distance <= reach;
      if (distance(known.vertex.point, point) <= BENDABLE * reach) continue;
      if (touches(known.vertex.point) && staysInTouch(edge, known, t, touches)) continue;
    }
    stops.push({ t, vertex: junctions.add(curvePoint(edge.curve, t), edge.tolerance) });
  }
}
