// An edge's path in a surface's parameters: a polyline that follows it closely enough to unwrap periods,
// with the means to find the exact path between its nodes.
import { type Curve, curveBreaks, curvePoint, nearestOnCurve } from "@knotwork/curves";
import { ANGULAR_RESOLUTION, cross, distance, dot, memo, norm, reject, sub, type Vec3 } from "@knotwork/math";
import {
  type Domain,
  nearestOnSurface,
  nearestOnSurfaceFrom,
  type Surface,
  type SurfaceFoot,
  surfaceDomain,
  surfacePoint,
} from "@knotwork/surfaces";
import type { Edge } from "../types.ts";

export interface PathNode {
  /** The edge's parameter. */
  readonly t: number;
  readonly u: number;
  readonly v: number;
  /** On the surface. */
  readonly point: Vec3;
  /** The parameter that is at the end of its range here, when the node lies at a pole. */
  readonly pole: "u" | "v" | undefined;
}

export interface EdgePath {
  /** Unwrapped. Where the edge passes through a pole, two nodes share one `t`. */
  readonly nodes: readonly PathNode[];
  /** True when the polyline is the exact path. */
  readonly straight: boolean;
  /** How far the exact path may stray beyond the box of the nodes. */
  readonly slackU: number;
  readonly slackV: number;
}

/** A step may cover this share of a period, so that the nearest unwrapping is the right one. */
const MAX_PERIOD_SHARE = 1 / 12;
/** The straight path in parameters may miss the edge's midpoint by this share of the chord. */
const MAX_MISS = 0.15;

/** `value`, moved by whole periods to lie nearest to `near`. */
export function unwrap(value: number, near: number, period: number): number {
  return period === 0 ? value : value + period * Math.round((near - value) / period);
}

/** The exact node at `t`, unwrapped to lie near (u, v). */
export function nodeAt(curve: Curve, surface: Surface, t: number, u: number, v: number): PathNode {
  const domain = surfaceDomain(surface);
  const foot = nearestOnSurfaceFrom(surface, curvePoint(curve, t), u, v);
  return {
    t,
    u: unwrap(foot.u, u, domain.u.period),
    v: unwrap(foot.v, v, domain.v.period),
    point: foot.point,
    pole: undefined,
  };
}

/** The latest first. An edge has two faces, and is seldom asked about others. */
const knownPaths = /* @__PURE__ */ memo((_: Edge): { surface: Surface; path: EdgePath }[] => []);
const MOST_PATHS = 4;

export function edgePath(edge: Edge, surface: Surface): EdgePath {
  if (surface.kind === "plane" && edge.curve.kind === "line") {
    return straightPath(freshNode(edge, surface, edge.from), freshNode(edge, surface, edge.to));
  }
  const parallel = parallelPath(edge, surface);
  if (parallel) return parallel;
  if (surface.kind === "plane" && edge.curve.kind === "circle") return flatArcPath(edge, edge.curve.radius, surface);
  const paths = knownPaths(edge);
  const known = paths.find((it) => it.surface === surface);
  if (known) return known.path;
  const path = followEdge(edge, surface);
  if (paths.unshift({ surface, path }) > MOST_PATHS) paths.pop();
  return path;
}

function straightPath(first: PathNode, last: PathNode): EdgePath {
  return { nodes: [first, last], straight: true, slackU: 0, slackV: 0 };
}

function flatArcPath(edge: Edge, radius: number, surface: Surface): EdgePath {
  const breaks = curveBreaks(edge);
  const stations = breaks.length > 2 ? breaks : [edge.from, (edge.from + edge.to) / 2, edge.to];
  const turn = stations[1] - stations[0];
  const sagitta = (radius * turn * turn) / 8;
  return { nodes: stations.map((t) => freshNode(edge, surface, t)), straight: false, slackU: sagitta, slackV: sagitta };
}

/** The foot of the next point along an edge. One found downhill from the last spares the search, if it is within `reach`. */
export function footAfter(
  last: { u: number; v: number } | undefined,
  surface: Surface,
  point: Vec3,
  reach: number,
): SurfaceFoot {
  const local = last && surface.kind === "nurbs" ? nearestOnSurfaceFrom(surface, point, last.u, last.v) : undefined;
  return local && local.distance <= reach ? local : nearestOnSurface(surface, point);
}

function freshNode(edge: Edge, surface: Surface, t: number, last?: PathNode): PathNode {
  const { u, v, point } = footAfter(last?.pole ? undefined : last, surface, curvePoint(edge.curve, t), edge.tolerance);
  // A copy: if some feet lived long, the engine would make them all in its old space, which it seldom sweeps.
  return { t, u, v, point: [point[0], point[1], point[2]], pole: undefined };
}

/** A circle about the axis of a surface of revolution keeps one v. */
function parallelPath(edge: Edge, surface: Surface): EdgePath | undefined {
  const { curve } = edge;
  if (curve.kind !== "circle" || surface.kind === "plane" || !("frame" in surface)) return undefined;
  const axis = surface.frame.z;
  if (norm(cross(curve.frame.z, axis)) > ANGULAR_RESOLUTION) return undefined;
  const offAxis = norm(reject(sub(curve.frame.origin, surface.frame.origin), axis));
  if (offAxis > ANGULAR_RESOLUTION * curve.radius) return undefined;
  const first = freshNode(edge, surface, edge.from);
  const u = first.u + (edge.to - edge.from) * Math.sign(dot(curve.frame.z, axis));
  return straightPath(first, { t: edge.to, u, v: first.v, point: surfacePoint(surface, u, first.v), pole: undefined });
}

interface PoleVisit {
  readonly t: number;
  readonly point: Vec3;
  readonly parameter: "u" | "v";
  readonly value: number;
}

function poleVisits(edge: Edge, domain: Domain): PoleVisit[] {
  const visits: PoleVisit[] = [];
  const reach = 2 * Math.max(edge.tolerance, edge.start?.tolerance ?? 0, edge.end?.tolerance ?? 0);
  const visit = (point: Vec3 | undefined, parameter: "u" | "v", value: number): void => {
    if (!point) return;
    const ends = [edge.from, edge.to].filter((t) => distance(curvePoint(edge.curve, t), point) <= reach);
    const nearest = ends.length > 0 ? undefined : nearestOnCurve(edge, point);
    for (const t of nearest && nearest.distance <= reach ? [nearest.t] : ends)
      visits.push({ t, point, parameter, value });
  };
  for (const parameter of ["u", "v"] as const) {
    const extent = domain[parameter];
    visit(extent.poleFrom, parameter, extent.from);
    visit(extent.poleTo, parameter, extent.to);
  }
  return visits;
}

function followEdge(edge: Edge, surface: Surface): EdgePath {
  const domain = surfaceDomain(surface);
  const visits = poleVisits(edge, domain);
  const stations = stationsOf(edge, visits);
  const nodes: PathNode[] = [];
  let slackU = 0;
  let slackV = 0;

  function placeAfter(node: PathNode, previous: PathNode | undefined): PathNode {
    if (!previous) return node;
    const u = unwrap(node.u, previous.u, domain.u.period);
    const v = unwrap(node.v, previous.v, domain.v.period);
    return { t: node.t, u, v, point: node.point, pole: node.pole };
  }

  /** At a pole one parameter is free, and takes its value from a little way along the edge. */
  function stationNode(t: number, towards: number): PathNode {
    const here = visits.filter((candidate) => candidate.t === t);
    if (here.length === 0) return freshNode(edge, surface, t, nodes.at(-1));
    const beside = freshNode(edge, surface, t + (towards - t) / 32);
    const { u, v } = beside;
    // Both poles of a horn torus lie at one point, so take the one on this side.
    const offset = (visit: PoleVisit): number => Math.abs(beside[visit.parameter] - visit.value);
    const [{ point, parameter, value }] = here.sort((a, b) => offset(a) - offset(b));
    return { t, u: parameter === "u" ? value : u, v: parameter === "v" ? value : v, point, pole: parameter };
  }

  function extendTo(target: PathNode): void {
    const first = nodes[nodes.length - 1];
    const middle = placeAfter(freshNode(edge, surface, (first.t + target.t) / 2, first), first);
    const last = placeAfter(target, middle);
    const chord = distance(first.point, middle.point) + distance(middle.point, last.point);
    const [u, v] = [(first.u + last.u) / 2, (first.v + last.v) / 2];
    const followsClosely =
      keepsOffPoles(first, last, chord, domain) &&
      isShortStep(first, middle, domain) &&
      isShortStep(middle, last, domain) &&
      distance(surfacePoint(surface, u, v), middle.point) <= MAX_MISS * chord;
    if (followsClosely || !(chord > edge.tolerance) || middle.t === first.t || middle.t === last.t) {
      slackU = Math.max(slackU, Math.abs(middle.u - u));
      slackV = Math.max(slackV, Math.abs(middle.v - v));
      nodes.push(middle, last);
    } else {
      extendTo(middle);
      extendTo(last);
    }
  }

  for (let i = 0; i + 1 < stations.length; i++) {
    const previous = nodes.at(-1);
    if (!previous || previous.pole) nodes.push(placeAfter(stationNode(stations[i], stations[i + 1]), previous));
    extendTo(stationNode(stations[i + 1], stations[i]));
  }
  // An iso-line strays in neither parameter, however unevenly it runs along the other.
  const strays = (parameter: "u" | "v"): boolean =>
    nodes.some((node) => !node.pole && Math.abs(node[parameter] - nodes[1][parameter]) > ANGULAR_RESOLUTION);
  const isIsoLine = edge.start !== edge.end && (!strays("u") || !strays("v"));
  return { nodes, straight: false, slackU: isIsoLine ? 0 : slackU, slackV: isIsoLine ? 0 : slackV };
}

/** The curve's breaks and its visits to poles. A break beside a visit gives way to it. */
function stationsOf(edge: Edge, visits: readonly PoleVisit[]): readonly number[] {
  const breaks = curveBreaks(edge);
  // A lone span could be an S whose midpoint hides its bulges.
  const stations =
    breaks.length === 2 && edge.curve.kind !== "line" ? [edge.from, (edge.from + edge.to) / 2, edge.to] : breaks;
  if (visits.length === 0) return stations;
  const isClear = (t: number): boolean =>
    visits.every(({ point }) => distance(curvePoint(edge.curve, t), point) > 1000 * edge.tolerance);
  const kept = stations.filter((t) => t === edge.from || t === edge.to || isClear(t));
  return [...new Set([...kept, ...visits.map(({ t }) => t)])].sort((a, b) => a - b);
}

function isShortStep(a: PathNode, b: PathNode, { u, v }: Domain): boolean {
  return (
    (u.period === 0 || Math.abs(b.u - a.u) <= MAX_PERIOD_SHARE * u.period) &&
    (v.period === 0 || Math.abs(b.v - a.v) <= MAX_PERIOD_SHARE * v.period)
  );
}

/** Near a pole the parameters change on the scale of the distance to it, so steps shrink in proportion. */
function keepsOffPoles(a: PathNode, b: PathNode, length: number, { u, v }: Domain): boolean {
  if (a.pole || b.pole) return true;
  return [u.poleFrom, u.poleTo, v.poleFrom, v.poleTo].every(
    (pole) => !pole || length <= 1.5 * Math.min(distance(a.point, pole), distance(b.point, pole)),
  );
}
