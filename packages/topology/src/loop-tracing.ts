// Chaining the coedges on one surface into loops, each with its region on the left.
import { KnotworkError } from "@knotwork/core/errors";
import {
  curveBreaks,
  curveDerivatives,
  curveTangent,
  nearestOnCurve,
  type Segment,
  segmentLength,
} from "@knotwork/curves";
import {
  add,
  atan2,
  bundleByAngle,
  clamp,
  cross,
  distance,
  dot,
  negate,
  norm,
  normalize,
  perpendicular,
  sub,
  type Vec3,
} from "@knotwork/math";
import { nearestOnSurface, type Surface, surfaceDomain, surfaceNormal } from "@knotwork/surfaces";
import { coedgeEnd, coedgeStart, pointAt } from "./entities.ts";
import type { Coedge, Edge, Loop, Vertex } from "./types.ts";

/** One end of an edge at a vertex, with the coedges that leave and arrive along it. */
interface Spoke {
  readonly edge: Edge;
  readonly atStart: boolean;
  leaving: Coedge | undefined;
  arriving: Coedge | undefined;
}

/** An edge that lies inside a region must be given in both directions. Throws `tangled-edges` if they don't close. */
export function traceLoops(coedges: readonly Coedge[], surface: Surface): Loop[] {
  const loops: Loop[] = [];
  const spokesAt = new Map<Vertex, Spoke[]>();
  const spokeOf = (vertex: Vertex, edge: Edge, atStart: boolean): Spoke => {
    const spokes = spokesAt.get(vertex) ?? [];
    const known = spokes.find((spoke) => spoke.edge === edge && spoke.atStart === atStart);
    if (known) return known;
    spokesAt.set(vertex, spokes);
    spokes.push({ edge, atStart, leaving: undefined, arriving: undefined });
    return spokes[spokes.length - 1];
  };
  for (const coedge of coedges) {
    const start = coedgeStart(coedge);
    const end = coedgeEnd(coedge);
    if (start && end) {
      const leaving = spokeOf(start, coedge.edge, coedge.forward);
      if (leaving.leaving) throw tangled(start);
      leaving.leaving = coedge;
      spokeOf(end, coedge.edge, !coedge.forward).arriving = coedge;
    } else loops.push({ coedges: [coedge] });
  }
  const successors = new Map<Coedge, Coedge>();
  for (const [vertex, spokes] of spokesAt) {
    const order = spokes.length > 2 ? sortAnticlockwise(spokes, vertex, surface) : spokes;
    order.forEach(({ arriving }, i) => {
      const { leaving } = order[(i + order.length - 1) % order.length];
      if (arriving && leaving) successors.set(arriving, leaving);
      else if (arriving || leaving) throw tangled(vertex);
    });
  }
  for (const first of coedges) {
    const chain: Coedge[] = [];
    for (let coedge = first, next = successors.get(first); next; coedge = next, next = successors.get(next)) {
      chain.push(coedge);
      successors.delete(coedge);
    }
    if (chain.length > 0) loops.push({ coedges: chain });
  }
  return loops;
}

function tangled({ point }: Vertex): KnotworkError {
  const message = `The edges at [${point.map((x) => x.toFixed(6)).join(", ")}] don't close into loops.`;
  return new KnotworkError("tangled-edges", message, { point });
}

/** Spokes that leave within this many radians of each other are told apart by where they go, not by their tangents. */
const NEARLY_TANGENT = 0.05;

/** What a curve does within this many tolerances of its vertex means nothing. */
const BLUR = 16;

function leavingDirection({ edge, atStart }: Spoke, { tolerance }: Vertex): Vec3 {
  const { curve, from, to } = edge;
  // A hair keeps the far end's derivative on the edge's own side of a corner in its curve.
  const hair = (to - from) * 1e-9;
  const speed = norm(curveDerivatives(curve, atStart ? from : to - hair, 1)[1]);
  const step = speed > 0 ? clamp((BLUR * tolerance) / speed, hair, (to - from) / 4) : hair;
  return atStart ? curveTangent(curve, from + step) : negate(curveTangent(curve, to - step));
}

function sortAnticlockwise(spokes: readonly Spoke[], vertex: Vertex, surface: Surface): Spoke[] {
  const normal = normalAtVertex(vertex, surface);
  const x = perpendicular(normal);
  const y = cross(normal, x);
  const angleOf = (spoke: Spoke): number => {
    const direction = leavingDirection(spoke, vertex);
    return atan2(dot(direction, y), dot(direction, x));
  };
  return bundleByAngle(spokes, angleOf, NEARLY_TANGENT, (a, b) => compareNearlyTangent(a, b, vertex, surface)).flat();
}

/** At a pole, such as a cone's apex, the mean of the normals round it. */
function normalAtVertex(vertex: Vertex, surface: Surface): Vec3 {
  const domain = surfaceDomain(surface);
  for (const [fixed, free] of [
    ["u", "v"],
    ["v", "u"],
  ] as const) {
    const { from, to, poleFrom, poleTo } = domain[fixed];
    for (const [pole, value] of [
      [poleFrom, from],
      [poleTo, to],
    ] as const) {
      if (!pole || distance(pole, vertex.point) > 4 * vertex.tolerance) continue;
      const around = [1, 3, 5, 7].map(
        (eighths) => domain[free].from + ((domain[free].to - domain[free].from) * eighths) / 8,
      );
      return normalize(
        around
          .map((at) => (fixed === "v" ? surfaceNormal(surface, at, value) : surfaceNormal(surface, value, at)))
          .reduce(add),
      );
    }
  }
  return nearestOnSurface(surface, vertex.point).normal;
}

/** The first stretch of the spoke's edge: at most half of it, and turning by at most about 30°. */
function firstStretch({ edge, atStart }: Spoke): Segment {
  const middle = (edge.from + edge.to) / 2;
  const half = atStart
    ? { curve: edge.curve, from: edge.from, to: middle }
    : { curve: edge.curve, from: middle, to: edge.to };
  const breaks = atStart ? curveBreaks(half) : curveBreaks(half).toReversed();
  const direction = curveTangent(edge.curve, breaks[0] + (breaks[1] - breaks[0]) / 1024);
  let last = 1;
  while (last + 1 < breaks.length && dot(curveTangent(edge.curve, breaks[last + 1]), direction) > 0.85) last++;
  return { curve: edge.curve, from: Math.min(breaks[0], breaks[last]), to: Math.max(breaks[0], breaks[last]) };
}

/** The stretch, twice as long, or up to the edge's other end. */
function lengthened({ curve, from, to }: Segment, { edge, atStart }: Spoke): Segment {
  return atStart
    ? { curve, from, to: Math.min(edge.to, 2 * to - from) }
    : { curve, from: Math.max(edge.from, 2 * from - to), to };
}

/** Edges this many of the vertex's tolerances apart have clearly parted. */
const CLEAR = 4;
/** Enough to get from a stretch as short as a tolerance to the longest edge. */
const MAX_DOUBLINGS = 48;

/**
 * Negative when `a` lies clockwise of `b`. Edges don't cross between their vertices, so the side on which one runs
 * once they have parted decides it, whatever the order of their contact and whatever the gap at the vertex.
 */
function compareNearlyTangent(a: Spoke, b: Spoke, vertex: Vertex, surface: Surface): number {
  const spokes = [a, b];
  const stretches = spokes.map(firstStretch);
  let clearest = 0;
  for (let step = 0; step < MAX_DOUBLINGS && Math.abs(clearest) <= CLEAR * vertex.tolerance; step++) {
    const tips = stretches.map((stretch, i) => pointAt(stretch, spokes[i].atStart ? 1 : 0));
    const [lengthA, lengthB] = stretches.map((stretch) => segmentLength(stretch));
    const [shorter, longer] = lengthA <= lengthB ? [0, 1] : [1, 0];
    const foot = nearestOnCurve(stretches[longer], tips[shorter]);
    const left = cross(nearestOnSurface(surface, foot.point).normal, curveTangent(stretches[longer].curve, foot.t));
    const leftward = dot(sub(tips[shorter], foot.point), left) * (spokes[longer].atStart ? 1 : -1);
    if (Math.abs(leftward) > Math.abs(clearest)) clearest = shorter === 0 ? leftward : -leftward;
    const { edge } = spokes[shorter];
    if (stretches[shorter].to - stretches[shorter].from >= edge.to - edge.from) break;
    stretches[shorter] = lengthened(stretches[shorter], spokes[shorter]);
  }
  return clearest;
}
