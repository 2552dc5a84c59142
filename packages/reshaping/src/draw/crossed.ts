// The edges in which two sides cross. Each runs from a node at which one of their links starts to the next at which
// any of them ends, so links may swap partners where the curves of the two surfaces have joined or parted.
import { KnotworkError } from "@knotwork/core/errors";
import {
  chainSegments,
  curvePeriod,
  curveTangent,
  joinSegments,
  nearestOnCurve,
  type Segment,
  wholeCurve,
} from "@knotwork/curves";
import { intersectSurfaces, type SurfaceIntersection } from "@knotwork/intersection";
import {
  boxDiagonal,
  boxOfPoints,
  cross,
  distance,
  dot,
  growBox,
  LINEAR_RESOLUTION,
  negate,
  uniteBoxes,
  type Vec3,
  wrap,
} from "@knotwork/math";
import type { Surface } from "@knotwork/surfaces";
import { type Coedge, edgeBox, GENERIC_SHARE, makeEdge, parameterAt, pointAt, type Vertex } from "@knotwork/topology";
import { headingOf, normalAt } from "../net/links.ts";
import type { Link, Node, Side } from "../net/net.ts";

/** The net at a stop, with its surfaces and vertices. */
export interface Scene {
  readonly time: number;
  readonly margin: number;
  /** How far a vertex may lie from its curves. */
  readonly reach: number;
  surfaceOf(side: Side): Surface;
  vertexOf(node: Node): Vertex;
}

/** Where the left side's boundary joins or leaves a curve. */
interface Turn {
  readonly curve: Segment;
  readonly t: number;
  readonly forward: boolean;
  readonly vertex: Vertex;
}

/** The coedges of `left`, as seen from outside, for all the links that it shares with `right`. */
export function crossSides(left: Side, right: Side, links: readonly Link[], scene: Scene): Coedge[] {
  const { time, reach } = scene;
  const points = links.flatMap(({ start, end, witnesses = [] }) => [
    ...[start, end].flatMap((node) => (node ? [node.point] : [])),
    ...witnesses,
  ]);
  if (points.length === 0) return [];
  const box = uniteBoxes([boxOfPoints(points), ...links.flatMap(({ edge }) => (edge ? [edgeBox(edge)] : []))]);
  const region = growBox(box, scene.margin + boxDiagonal(box) / 4);
  const options = { region, tolerance: 2 * LINEAR_RESOLUTION, seeds: points };
  const curves = unbroken(intersectSurfaces(scene.surfaceOf(left), scene.surfaceOf(right), options));
  const miss = (point: Vec3): KnotworkError => {
    const message = `The faces "${left.face.names[0]}" and "${right.face.names[0]}" would no longer meet along their edge.`;
    return new KnotworkError("faces-miss", message, { face: left.face.names[0], point });
  };
  // Links may have shrunk round a point where the two only touch.
  if (
    curves.length === 0 &&
    links.every(({ start, end }) => !start || !end || scene.vertexOf(start) === scene.vertexOf(end))
  )
    return [];

  const [starts, ends]: Turn[][] = [[], []];
  for (const link of links) {
    for (const leaves of [true, false]) {
      const node = leaves ? link.start : link.end;
      if (!node) continue;
      const isStart = leaves === (link.left === left);
      const turn = turnAt(scene.vertexOf(node), headingOf({ link, leaves }, node.point, time), curves, reach);
      if (!turn) throw miss(node.point);
      (isStart ? starts : ends).push(isStart ? turn : { ...turn, forward: !turn.forward });
    }
  }
  const coedges = starts.map((start): Coedge => {
    const { curve } = start.curve;
    const period = curvePeriod(curve);
    const travelTo = ({ t, vertex }: Turn): number => {
      const travel = start.forward ? t - start.t : start.t - t;
      if (period === 0) return travel;
      return vertex === start.vertex ? period : wrap(travel, 0, period);
    };
    const [end] = ends
      .filter((turn) => turn.curve === start.curve && turn.forward === start.forward && travelTo(turn) > 0)
      .sort((a, b) => travelTo(a) - travelTo(b));
    if (!end) throw miss(start.vertex.point);
    ends.splice(ends.indexOf(end), 1);
    const edge = start.forward
      ? makeEdge({ curve, from: start.t, to: start.t + travelTo(end) }, start.vertex, end.vertex)
      : makeEdge({ curve, from: start.t - travelTo(end), to: start.t }, end.vertex, start.vertex);
    return { edge, forward: start.forward };
  });

  const taken = new Set(starts.map(({ curve }) => curve));
  for (const link of links) {
    for (const witness of link.witnesses ?? []) {
      const ring = curves.find((curve) => nearestOnCurve(curve, witness).distance <= reach);
      if (!ring || taken.has(ring)) continue;
      if (ring.to - ring.from < curvePeriod(ring.curve) * (1 - 1e-9) || curvePeriod(ring.curve) === 0)
        throw miss(witness);
      taken.add(ring);
      const point = pointAt(ring, GENERIC_SHARE);
      const along = cross(normalAt(left, point, time), normalAt(right, point, time));
      const forward = link.sense * dot(along, curveTangent(ring.curve, parameterAt(ring, GENERIC_SHARE))) > 0;
      coedges.push({ edge: makeEdge(ring), forward });
    }
  }
  return coedges;
}

/** Of the curves through the vertex, the one that leaves it most nearly along `heading`. */
function turnAt(vertex: Vertex, heading: Vec3, curves: readonly Segment[], reach: number): Turn | undefined {
  let best: (Turn & { fit: number }) | undefined;
  for (const curve of curves) {
    const { t, distance } = nearestOnCurve(curve, vertex.point);
    if (distance > reach) continue;
    const tangent = curveTangent(curve.curve, t);
    const forward = dot(tangent, heading) > 0;
    const isSpent =
      curve.curve.kind === "nurbs" &&
      !curve.curve.closed &&
      Math.abs(t - (forward ? curve.to : curve.from)) <= 1e-9 * (curve.to - curve.from);
    const fit = dot(forward ? tangent : negate(tangent), heading) - distance / reach;
    if (!isSpent && fit > (best?.fit ?? -Infinity)) best = { curve, t, forward, vertex, fit };
  }
  return best;
}

/** The curves, with those joined that were only broken at a crease in a fitted surface. */
function unbroken({ curves }: SurfaceIntersection): Segment[] {
  const segments = curves.map(({ segment }) => segment);
  const pieces = segments.filter(({ curve }) => curve.kind === "nurbs" && !curve.closed);
  const ends = pieces.flatMap((piece) => [pointAt(piece, 0), pointAt(piece, 1)]);
  const isFork = (end: Vec3): boolean => ends.filter((other) => distance(other, end) <= JOINT).length > 2;
  if (pieces.length < 2 || ends.some(isFork)) return segments;
  const joined = chainSegments(pieces, JOINT).map((chain) =>
    chain.segments.length === 1 ? chain.segments[0] : wholeCurve(joinSegments(chain.segments, JOINT)),
  );
  return [...segments.filter((segment) => !pieces.includes(segment)), ...joined];
}

const JOINT = 10 * LINEAR_RESOLUTION;
