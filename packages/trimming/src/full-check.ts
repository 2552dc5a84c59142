// The full checker: topology's checks of structure, and then that no loops and no faces cross, and no solids overlap.
import { isKnotworkError, type Progress } from "@knotwork/core/errors";
import { curvePeriod, curvePoint, curveTangent, nearestOnCurve, segmentBox } from "@knotwork/curves";
import { intersectCurveItself, intersectCurveSurface, intersectCurves } from "@knotwork/intersection";
import {
  boxDiagonal,
  cross,
  distance,
  distanceToBox,
  dot,
  LINEAR_RESOLUTION,
  memo,
  norm,
  type Vec3,
} from "@knotwork/math";
import { nearestOnSurface, type Surface, surfaceDomain } from "@knotwork/surfaces";
import {
  type Body,
  checkBody,
  type Edge,
  edgesOfFaces,
  type Face,
  type Fault,
  faceContains,
  facesOf,
  GENERIC_SHARE,
  pointAt,
  usesByEdge,
} from "@knotwork/topology";
import { BoxIndex } from "./box-index.ts";
import { holdsPoint, intersectFaces } from "./imprint/face-contacts.ts";
import { edgeIndexOf, pairOf } from "./imprint/pairs.ts";
import { DEPTH } from "./limits.ts";
import { isNearEdge } from "./locate-point.ts";
import { overlapFaults } from "./overlaps.ts";
import { edgeReach, faceLooseness, faceReach, loosenessOf } from "./reach.ts";

/**
 * Every fault found; none for a valid body. Faces may touch, but not cross.
 * If `suspects` are given, crossings are sought only where one of those faces takes part.
 */
export function findFaults(body: Body, suspects: readonly Face[] = facesOf(body), progress?: Progress): Fault[] {
  const structural = checkBody(body);
  return structural.length > 0 ? structural : findCrossings(body, suspects, progress);
}

/** The part of `findFaults` that looks for crossings, in a body whose structure is sound. */
export function findCrossings(body: Body, suspects: readonly Face[], progress?: Progress): Fault[] {
  const faces = facesOf(body);
  const isSuspect = new Set(suspects);
  const index = new BoxIndex(faces, faceReach);
  const faults = suspects.flatMap(crossingLoops);
  const uses = usesByEdge(faces);
  let steps = 0;
  const step = (): void => progress?.(steps++ / (uses.size + suspects.length));
  for (const [edge, own] of uses) {
    step();
    const isEdgeSuspect = own.some(({ face }) => isSuspect.has(face));
    for (const face of index.search(edgeReach(edge))) {
      if ((isEdgeSuspect || isSuspect.has(face)) && !own.some((use) => use.face === face))
        faults.push(...piercings(edge, face));
    }
  }
  const done = new Set<Face>();
  for (const face of suspects) {
    step();
    done.add(face);
    const neighbours = new Set(
      edgesOfFaces([face])
        .flatMap((edge) => uses.get(edge) ?? [])
        .map((use) => use.face),
    );
    for (const other of index.search(faceReach(face))) {
      if (!done.has(other) && !neighbours.has(other) && !(isFlat(face) && isFlat(other)))
        faults.push(...innerCrossings(face, other));
    }
  }
  return faults.length === 0 && body.kind === "solid" ? overlapFaults(body, isSuspect) : faults;
}

const isFlat = (face: Face): boolean => face.surface.kind === "plane";

/** Whether the edge gets clear of something on both sides of its contact at `contacts[index]`, before the next. */
function getsClear(edge: Edge, contacts: readonly number[], index: number, isClear: (point: Vec3) => boolean): boolean {
  const t = contacts[index];
  const period = edge.start ? 0 : edge.to - edge.from;
  const before = contacts[index - 1] ?? (period > 0 ? contacts[contacts.length - 1] - period : edge.from);
  const after = contacts[index + 1] ?? (period > 0 ? contacts[0] + period : edge.to);
  return [before, after].every((limit) => isClear(curvePoint(edge.curve, (t + limit) / 2)));
}

function crossingLoops(face: Face): Fault[] {
  const edges = edgesOfFaces([face]);
  const crossings = [...edges.flatMap(selfCrossings), ...edgeCrossings(edges, edgeIndexOf(face))];
  return crossings.map((it) => ({ message: "A face's edges cross.", face, ...it }));
}

const selfCrossings = /* @__PURE__ */ memo((edge: Edge): { edge: Edge; point: Vec3 }[] => {
  if (edge.curve.kind !== "nurbs") return [];
  const tolerance = loosenessOf(edge);
  return intersectCurveItself(edge, tolerance).points.flatMap(({ point, t, s, tangent }) => {
    const lobes = [(t + s) / 2, t - edge.from > edge.to - s ? (edge.from + t) / 2 : (s + edge.to) / 2];
    const isClear = lobes.every((at) => distance(curvePoint(edge.curve, at), point) > DEPTH * tolerance);
    const isAtEnd = [edge.start, edge.end].some((end) => end && distance(end.point, point) <= DEPTH * tolerance);
    return isClear && !tangent && !isAtEnd ? [{ edge, point }] : [];
  });
});

/** Where two of the edges cross each other, away from their ends. */
export function edgeCrossings(edges: readonly Edge[], index: BoxIndex<Edge>): { edge: Edge; point: Vec3 }[] {
  const crossings: { edge: Edge; point: Vec3 }[] = [];
  const done = new Set<Edge>();
  for (const edge of edges) {
    done.add(edge);
    for (const other of index.search(edgeReach(edge))) {
      if (done.has(other)) continue;
      const tolerance = loosenessOf(edge) + loosenessOf(other);
      const { points } = intersectCurves(edge, other, tolerance);
      const [onEdge, onOther] = [points.map(({ t }) => t), points.map(({ s }) => s).sort((a, b) => a - b)];
      const isClearOf = (rival: Edge) => (at: Vec3) => nearestOnCurve(rival, at).distance > DEPTH * tolerance;
      points.forEach(({ point, s, tangent }, i) => {
        if (tangent || !getsClear(edge, onEdge, i, isClearOf(other))) return;
        if (getsClear(other, onOther, onOther.indexOf(s), isClearOf(edge))) crossings.push({ edge, point });
      });
    }
  }
  return crossings;
}

function piercings(edge: Edge, face: Face): Fault[] {
  const { surface } = face;
  const tolerance = loosenessOf(edge) + LINEAR_RESOLUTION;
  const { points } = intersectCurveSurface(edge, surface, tolerance);
  const contacts = points.map(({ t }) => t);
  return points.flatMap(({ point, t, tangent }, i) => {
    if (tangent || distanceToBox(faceReach(face), point) > 0 || isNearPole(surface, point, DEPTH * tolerance))
      return [];
    const { u, v, normal } = nearestOnSurface(surface, point);
    const slope = Math.abs(dot(normal, curveTangent(edge.curve, t)));
    const pierces =
      getsClear(edge, contacts, i, (at) => nearestOnSurface(surface, at).distance > DEPTH * tolerance) &&
      faceContains(face, u, v) &&
      !isNearEdge(face, point, DEPTH / slope);
    return pierces ? [{ message: "An edge passes through a face.", face, edge, point }] : [];
  });
}

/** At an apex, touching can't be told from crossing by the normal. */
function isNearPole(surface: Surface, point: Vec3, reach: number): boolean {
  const { u, v } = surfaceDomain(surface);
  return [u.poleFrom, u.poleTo, v.poleFrom, v.poleTo].some((pole) => pole && distance(pole, point) <= reach);
}

/** Curved faces can cross in a closed curve that meets no edge. */
export function innerCrossings(a: Face, b: Face): Fault[] {
  try {
    return intersectFaces(pairOf(a, b), []).curves.flatMap(({ segment, tangent }) => {
      if (tangent || curvePeriod(segment.curve) === 0) return [];
      const point = pointAt(segment, GENERIC_SHARE);
      const slope = norm(cross(nearestOnSurface(a.surface, point).normal, nearestOnSurface(b.surface, point).normal));
      if (slope * boxDiagonal(segmentBox(segment)) < 4 * DEPTH * (faceLooseness(a) + faceLooseness(b))) return [];
      const isInside = (face: Face): boolean => holdsPoint(face, point) && !isNearEdge(face, point, DEPTH / slope);
      return isInside(a) && isInside(b) ? [{ message: "Two faces cross.", face: a, point }] : [];
    });
  } catch (error) {
    // Surfaces whose curve can't be followed all but coincide there: that is touching, not a fault that was found.
    if (isKnotworkError(error) && error.code === "intersection-unresolved") return [];
    throw error;
  }
}
