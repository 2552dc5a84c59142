// A loop's path in its surface's parameters, unwrapped, and how often it winds round a point.
//
// A loop counts +1 at a point for each time that it passes above it (at greater v) towards lower u, and −1 for each
// pass the other way. Summed over a face's loops, that is 1 inside and 0 outside, up to one constant for the face.
// A jump at a pole can be unwrapped in any way: that only changes the constant.
import type { Curve } from "@knotwork/curves";
import { Annotations, distance, LINEAR_RESOLUTION, type Vec3, wrap } from "@knotwork/math";
import { type Domain, type ParameterBox, type Surface, surfaceDomain, surfacePoint } from "@knotwork/surfaces";
import type { Loop } from "../types.ts";
import { edgePath, nodeAt, type PathNode, unwrap } from "./edge-path.ts";

/** One step of a loop's path. Without a `curve` it is straight in the parameters. */
export interface Step {
  readonly from: PathNode;
  readonly to: PathNode;
  readonly curve: Curve | undefined;
}

export interface LoopPath {
  readonly surface: Surface;
  readonly steps: readonly Step[];
  /** The periods by which the end lies beyond the start. */
  readonly turnsU: number;
  readonly turnsV: number;
  readonly box: ParameterBox;
  /** How far the exact path may stray from the steps' chords. */
  readonly slackU: number;
  readonly slackV: number;
}

const knownPaths = /* @__PURE__ */ new Annotations<Loop, LoopPath>();

export function loopPath(loop: Loop, surface: Surface): LoopPath {
  let path = knownPaths.get(loop);
  if (path?.surface !== surface) {
    path = followLoop(loop, surface);
    knownPaths.set(loop, path);
  }
  return path;
}

function shifted(node: PathNode, du: number, dv: number): PathNode {
  return du === 0 && dv === 0
    ? node
    : { t: node.t, u: node.u + du, v: node.v + dv, point: node.point, pole: node.pole };
}

function followLoop(loop: Loop, surface: Surface): LoopPath {
  const { u: extentU, v: extentV } = surfaceDomain(surface);
  const steps: Step[] = [];
  const box = { uFrom: Infinity, uTo: -Infinity, vFrom: Infinity, vTo: -Infinity };
  const slack = { u: 0, v: 0 };
  let last: PathNode | undefined;
  const stepTo = (node: PathNode, curve: Curve | undefined): void => {
    if (last && (curve || node.u !== last.u || node.v !== last.v)) steps.push({ from: last, to: node, curve });
    last = node;
  };
  for (const { edge, forward } of loop.coedges) {
    const { nodes, straight, slackU, slackV } = edgePath(edge, surface);
    slack.u = Math.max(slack.u, slackU);
    slack.v = Math.max(slack.v, slackV);
    const head = nodes[forward ? 0 : nodes.length - 1];
    const du = last ? unwrap(head.u, last.u, extentU.period) - head.u : 0;
    const dv = last ? unwrap(head.v, last.v, extentV.period) - head.v : 0;
    for (let i = 0; i < nodes.length; i++) {
      const node = shifted(nodes[forward ? i : nodes.length - 1 - i], du, dv);
      stepTo(node, straight || i === 0 || node.t === last?.t ? undefined : edge.curve);
      box.uFrom = Math.min(box.uFrom, node.u - slackU);
      box.uTo = Math.max(box.uTo, node.u + slackU);
      box.vFrom = Math.min(box.vFrom, node.v - slackV);
      box.vTo = Math.max(box.vTo, node.v + slackV);
    }
  }
  if (!last || steps.length === 0) return { surface, steps, turnsU: 0, turnsV: 0, box, slackU: 0, slackV: 0 };
  const first = steps[0].from;
  const turnsU = extentU.period === 0 ? 0 : Math.round((last.u - first.u) / extentU.period);
  const turnsV = extentV.period === 0 ? 0 : Math.round((last.v - first.v) / extentV.period);
  stepTo(shifted(first, turnsU * extentU.period, turnsV * extentV.period), undefined);
  return { surface, steps, turnsU, turnsV, box, slackU: slack.u, slackV: slack.v };
}

/** A point of a surface, made ready for counting windings round it. */
export interface Probe {
  readonly u: number;
  readonly v: number;
  /** Absent for a probe beyond the surface's border. */
  readonly point: Vec3 | undefined;
  readonly domain: Domain;
}

/** Unwrapping rounds off a loop's ends by a few bits, so probes stay this share of a period off round values of u. */
const OFF_SEAM = 1.37e-13;

export function probeAt(surface: Surface, u: number, v: number): Probe {
  const domain = surfaceDomain(surface);
  return {
    u: u + OFF_SEAM * domain.u.period,
    v: domain.v.period === 0 ? v : wrap(v, domain.v.from, domain.v.period),
    point: surfacePoint(surface, u, v),
    domain,
  };
}

/** How many copies of the probe lie at or below `u`, counted from an arbitrary first. */
function copiesUpTo(u: number, probe: Probe): number {
  const { period } = probe.domain.u;
  if (period === 0) return probe.u <= u ? 1 : 0;
  return Math.floor((u - probe.u) / period) + 1;
}

export function windingRound(path: LoopPath, probe: Probe): number {
  const { box } = path;
  const mayCross = path.turnsU !== 0 || copiesUpTo(box.uTo, probe) !== copiesUpTo(box.uFrom, probe);
  if (path.turnsV === 0) {
    if (!mayCross) return 0;
    if (probe.domain.v.period === 0 && probe.v > box.vTo) return 0;
    if (probe.domain.v.period === 0 && probe.v < box.vFrom) return 0 - path.turnsU;
  }
  let count = 0;
  if (mayCross) for (const { from, to, curve } of path.steps) count += passes(from, to, curve, path.surface, probe);
  // A loop that winds in v is closed by the band between its start and the lowest u.
  if (path.turnsV !== 0)
    count += path.turnsV * (copiesUpTo(path.steps[0].from.u, probe) - copiesUpTo(bandStart(probe.domain), probe));
  return count;
}

/** Where the bands that close loops winding in v begin: at the seam, or beyond the border. */
export const bandStart = ({ u }: Domain): number => (u.period > 0 || u.poleFrom ? u.from : u.from - (u.to - u.from));

/** A step and its chord pass on the same side of any point outside the ellipse of this many chords round its ends. */
const CLEARANCE = 1.25;

function passes(from: PathNode, to: PathNode, curve: Curve | undefined, surface: Surface, probe: Probe): number {
  if (curve && probe.point) {
    const chord = distance(from.point, to.point);
    const t = (from.t + to.t) / 2;
    const isNear = distance(probe.point, from.point) + distance(probe.point, to.point) < CLEARANCE * chord;
    if (isNear && chord > LINEAR_RESOLUTION / 10 && t !== from.t && t !== to.t) {
      const middle = nodeAt(curve, surface, t, (from.u + to.u) / 2, (from.v + to.v) / 2);
      return passes(from, middle, curve, surface, probe) + passes(middle, to, curve, surface, probe);
    }
  }
  const before = copiesUpTo(from.u, probe);
  const after = copiesUpTo(to.u, probe);
  const { u: extentU, v: extentV } = probe.domain;
  let count = 0;
  for (let copy = Math.min(before, after); copy < Math.max(before, after); copy++) {
    const height = from.v + ((to.v - from.v) * (probe.u + copy * extentU.period - from.u)) / (to.u - from.u) - probe.v;
    count += extentV.period === 0 ? Number(height > 0) : Math.ceil(height / extentV.period);
  }
  return after < before ? count : 0 - count;
}
