// Gauss quadrature of g(u, v) du along the exact path of a loop.
import { type Curve, evaluateCurve } from "@knotwork/curves";
import { bracketedRoot, distance, gaussRule, LINEAR_RESOLUTION, vectorAt } from "@knotwork/math";
import {
  type Extent,
  evaluateSurface,
  isFreeForm,
  type Parameter,
  type Surface,
  surfaceBreaks,
  surfaceDomain,
} from "@knotwork/surfaces";
import { nodeAt, type PathNode } from "./edge-path.ts";
import type { Step } from "./loop-path.ts";

/** Takes a node of the rule, with its weight in u. It must add `du` times an integral over v from `base` to `v`. */
export type ColumnVisitor = (u: number, v: number, base: number, du: number) => void;

/** Steps turn by 30° at most, over which this rule is good to about 1e-12. */
const ORDER = 7;

export function integrateStep(step: Step, surface: Surface, base: number, visit: ColumnVisitor): void {
  const { from, to, curve } = step;
  if (!curve) {
    integrateStraight(surface, from.u, from.v, to.u, to.v, base, visit);
    return;
  }
  // Near a pole u is mostly rounding. Columns that start from the pole vanish there, and the rest needs no exact u.
  const pole = from.pole === "v" ? from.v : to.pole === "v" ? to.v : poleBeside(from.v, base, surface);
  if (pole !== undefined) integrateStraight(surface, from.u, pole, to.u, pole, base, visit);
  const nodes = [from, ...knotCrossings(step, curve, surface), to];
  for (let i = 0; i + 1 < nodes.length; i++)
    integrateCurved(nodes[i], nodes[i + 1], curve, surface, pole ?? base, visit);
}

/** A place is beside a pole when the rest of the way there is under this share of its column. */
const BESIDE = 1e-3;

function poleBeside(v: number, base: number, surface: Surface): number | undefined {
  const { from, to, poleFrom, poleTo } = surfaceDomain(surface).v;
  const reach = BESIDE * Math.abs(v - base);
  if (poleFrom && v - from < reach) return from;
  return poleTo && to - v < reach ? to : undefined;
}

export function integrateStraight(
  surface: Surface,
  u0: number,
  v0: number,
  u1: number,
  v1: number,
  base: number,
  visit: ColumnVisitor,
): void {
  if (u0 === u1) return;
  const { nodes, weights } = gaussRule(surface.kind === "plane" ? 2 : ORDER);
  const breaks = surfaceBreaks(surface, "u", Math.min(u0, u1), Math.max(u0, u1));
  for (let span = 0; span + 1 < breaks.length; span++) {
    const width = breaks[span + 1] - breaks[span];
    for (let i = 0; i < nodes.length; i++) {
      const u = breaks[span] + width * nodes[i];
      visit(u, v0 + ((v1 - v0) * (u - u0)) / (u1 - u0), base, Math.sign(u1 - u0) * width * weights[i]);
    }
  }
}

function nodeBetween(from: PathNode, to: PathNode, share: number, curve: Curve, surface: Surface): PathNode {
  const u = from.u + (to.u - from.u) * share;
  const v = from.v + (to.v - from.v) * share;
  return nodeAt(curve, surface, from.t + (to.t - from.t) * share, u, v);
}

/** The integrand has a kink wherever the path crosses a knot line. */
function knotCrossings({ from, to }: Step, curve: Curve, surface: Surface): PathNode[] {
  if (!isFreeForm(surface)) return [];
  const shares: number[] = [];
  for (const parameter of ["u", "v"] as const) {
    const [first, last] = [from[parameter], to[parameter]];
    if (first === last) continue;
    for (const knot of surfaceBreaks(surface, parameter, Math.min(first, last), Math.max(first, last)).slice(1, -1)) {
      const beyond = (share: number): number => nodeBetween(from, to, share, curve, surface)[parameter] - knot;
      shares.push(bracketedRoot(beyond, 0, 1, first - knot, last - knot));
    }
  }
  return shares.sort((a, b) => a - b).map((share) => nodeBetween(from, to, share, curve, surface));
}

function integrateCurved(
  from: PathNode,
  to: PathNode,
  curve: Curve,
  surface: Surface,
  base: number,
  visit: ColumnVisitor,
): void {
  const { nodes, weights } = gaussRule(ORDER);
  const onCurve = new Float64Array(6);
  const onSurface = new Float64Array(18);
  for (let i = 0; i < nodes.length; i++) {
    const { t, u, v, point } = nodeBetween(from, to, nodes[i], curve, surface);
    evaluateCurve(curve, t, 1, onCurve);
    const isApart = distance(point, vectorAt(onCurve, 0)) > LINEAR_RESOLUTION;
    evaluateSurface(surface, u, v, isApart ? 2 : 1, onSurface);
    const rate = rateOfU(onCurve, onSurface, isApart, isApart ? heldParameter(surface, u, v) : undefined);
    visit(u, v, base, rate * weights[i] * (to.t - from.t));
  }
}

/**
 * du/dt of the curve's foot, from the derivative of (C − S) · Su = 0 and (C − S) · Sv = 0.
 * Across a gap the foot moves faster or slower than the curve, by the gap times the surface's curvature.
 */
function rateOfU(
  onCurve: Float64Array,
  onSurface: Float64Array,
  isApart: boolean,
  held: Parameter | undefined,
): number {
  let [uu, uv, vv, alongU, alongV] = [0, 0, 0, 0, 0];
  for (let axis = 0; axis < 3; axis++) {
    const su = onSurface[3 + axis];
    const sv = onSurface[6 + axis];
    uu += su * su;
    uv += su * sv;
    vv += sv * sv;
    alongU += su * onCurve[3 + axis];
    alongV += sv * onCurve[3 + axis];
    if (!isApart) continue;
    const gap = onCurve[axis] - onSurface[axis];
    uu -= gap * onSurface[9 + axis];
    uv -= gap * onSurface[12 + axis];
    vv -= gap * onSurface[15 + axis];
  }
  if (held) return held === "v" && uu > 0 ? alongU / uu : 0;
  const determinant = uu * vv - uv * uv;
  return determinant > 0 ? (alongU * vv - alongV * uv) / determinant : 0;
}

/** The parameter that a border holds still, where a loose edge strays beyond it. */
function heldParameter(surface: Surface, u: number, v: number): Parameter | undefined {
  const domain = surfaceDomain(surface);
  const isAtBorder = (value: number, { from, to, period }: Extent): boolean =>
    period === 0 && (value <= from || value >= to);
  return isAtBorder(u, domain.u) ? "u" : isAtBorder(v, domain.v) ? "v" : undefined;
}
