// The crossing as smooth curves.
import type { Progress } from "@knotwork/core/errors";
import { nurbsCurve, type Segment, wholeCurve } from "@knotwork/curves";
import { clampedKnots } from "@knotwork/curves/basis";
import {
  addScaled,
  cross,
  distance,
  dot,
  groupBy,
  LINEAR_RESOLUTION,
  norm,
  normalize,
  reject,
  sub,
  type Vec3,
} from "@knotwork/math";
import { type WireBody, wireFromSegments } from "@knotwork/topology";
import { makeJet, normalOfJet } from "../patch/net.ts";
import { nextEdge, triangleOf } from "../surface/half-edges.ts";
import { evaluate, placeOn, startOf, type TriangularSurface } from "../surface/surface.ts";
import { type Crossing, crossingOf } from "./crossing.ts";
import { LEAST_SLOPE, type Survey } from "./survey.ts";
import type { Cutter } from "./tool.ts";

/** A point of the curve. */
interface Station {
  readonly point: Vec3;
  readonly tangent: Vec3;
  readonly toolNormal: Vec3;
  readonly face: object | undefined;
}

/** A tangent that keeps less than this cosine to its chord belongs to a corner or a crossing, and gives way to the chord. */
const LEAST_ALIGNMENT = 0.8;

/** Stations closer than this many tolerances say nothing of the curve's direction. */
const LEAST_STEP = 2;

/** The stations on either side of a sharp edge of the tool lie within this many tolerances of it. */
const CORNER_REACH = 50;

/**
 * The curves in which a surface crosses another, or the faces of a sheet or solid: one edge for each face that a branch
 * runs over. They pass through exact points with exact tangents. A touch no deeper than `cutTolerance` gives no curve.
 */
export function sectionTriangular(
  surface: TriangularSurface,
  cutter: Cutter,
  name = "section",
  progress?: Progress,
): WireBody {
  const crossing = crossingOf(surface, cutter, progress);
  const { work, tolerance } = crossing.survey;
  const segments = chainsOf(crossing).flatMap((chain) => {
    const last = nextEdge(chain[chain.length - 1]);
    const stations = [...chain, last].map((edge) => stationAt(crossing.survey, edge));
    const isClosed = work.triangles[chain[0]] === work.triangles[last] && !crossing.isFork(work.triangles[last]);
    return runsOf(thinned(stations, tolerance), isClosed, tolerance).flatMap(segmentThrough);
  });
  return wireFromSegments(segments, name);
}

/** The curve's half-edges in order, from end or fork to end or fork, or once round. */
function chainsOf({ survey: { work }, edges, isFork }: Crossing): number[][] {
  const leaving = groupBy(edges, (edge) => work.triangles[edge]);
  const seen = new Set<number>();
  const chains: number[][] = [];
  for (const first of [...edges.filter((edge) => isFork(work.triangles[edge])), ...edges]) {
    const chain: number[] = [];
    for (let edge: number | undefined = first; edge !== undefined && !seen.has(edge); ) {
      seen.add(edge);
      chain.push(edge);
      const end: number = work.triangles[nextEdge(edge)];
      edge = isFork(end) ? undefined : leaving.get(end)?.[0];
    }
    if (chain.length > 0) chains.push(chain);
  }
  return chains;
}

const jet = /* @__PURE__ */ makeJet();

function stationAt(survey: Survey, edge: number): Station {
  const { work, tolerance } = survey;
  const { height, normal: toolNormal, face } = survey.probeVertex(work.triangles[edge]);
  evaluate(work, triangleOf(edge), placeOn(work, edge, 0), jet);
  const normal = normalOfJet(jet);
  // A vertex that was merely near the curve slides onto it.
  const uphill = reject(toolNormal, normal);
  const slope = norm(uphill);
  const slides = slope > LEAST_SLOPE && Math.abs(height) <= tolerance * slope;
  const point = addScaled(startOf(work, edge), uphill, slides ? -height / (slope * slope) : 0);
  return { point, tangent: normalize(cross(normal, toolNormal)), toolNormal, face };
}

function thinned(stations: readonly Station[], tolerance: number): Station[] {
  const [kept, last] = [[stations[0]], stations[stations.length - 1]];
  const isApart = (a: Station, b: Station): boolean => distance(a.point, b.point) >= LEAST_STEP * tolerance;
  for (const station of stations.slice(1, -1))
    if (station.face && isApart(station, kept[kept.length - 1])) kept.push(station);
  if (kept.length > 1 && !isApart(kept[kept.length - 1], last)) kept.pop();
  return [...kept, last];
}

/** Parts the stations where they pass from one face to another, and finds the corner there. */
function runsOf(stations: readonly Station[], isClosed: boolean, tolerance: number): Station[][] {
  const runs = [[stations[0]]];
  for (const station of stations.slice(1)) {
    const run = runs[runs.length - 1];
    const before = run[run.length - 1];
    if (!before.face || !station.face || before.face === station.face) {
      run.push(station);
      continue;
    }
    const ahead = dot(sub(station.point, before.point), station.toolNormal) / dot(before.tangent, station.toolNormal);
    const corner = addScaled(before.point, before.tangent, ahead);
    const isSharp = Math.max(Math.abs(ahead), distance(corner, station.point)) <= CORNER_REACH * tolerance;
    if (isSharp && run.length > 1 && station !== stations[stations.length - 1]) {
      run[run.length - 1] = { ...before, point: corner };
      runs.push([{ ...station, point: corner }]);
    } else {
      run.push(station);
      runs.push([station]);
    }
  }
  if (isClosed && runs.length > 1) runs[0] = [...(runs.pop() as Station[]), ...runs[0].slice(1)];
  return runs;
}

/** Cubics from station to station, with the length of the chords as parameter. None if there is no length. */
function segmentThrough(stations: readonly Station[]): Segment[] {
  const points = [stations[0].point];
  const breaks = [0];
  for (const [i, to] of stations.slice(1).entries()) {
    const from = stations[i];
    const length = distance(from.point, to.point);
    if (length <= LINEAR_RESOLUTION) continue;
    const chord = normalize(sub(to.point, from.point));
    const handle = ({ point, tangent }: Station, sense: number): Vec3 =>
      addScaled(point, dot(tangent, chord) >= LEAST_ALIGNMENT ? tangent : chord, (sense * length) / 3);
    points.push(handle(from, 1), handle(to, -1), to.point);
    breaks.push(breaks[breaks.length - 1] + length);
  }
  return breaks.length > 1
    ? [wholeCurve(nurbsCurve({ degree: 3, knots: [...clampedKnots(3, breaks, 3)], points }))]
    : [];
}
