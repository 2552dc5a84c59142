// The nearest point of a NURBS surface: branch and bound over its cells, with Newton's method in the leaves.
import { controlPoints } from "@knotwork/curves";
import { findSpan } from "@knotwork/curves/basis";
import { clamp, cross, dot, memo, norm, normalize, sub, type Vec2, type Vec3, vectorAt } from "@knotwork/math";
import { surfaceBreaks } from "../breaks.ts";
import { domainBox, surfaceDomain } from "../domain.ts";
import type { NurbsSurface, Parameter, ParameterBox } from "../types.ts";
import { type Cell, type Leaf, rootCell, SAMPLE_SIZE } from "./cells.ts";
import { Descent } from "./descent.ts";
import { evaluateNurbs, wrapped } from "./evaluate.ts";
import { centredOn, nearbyPole, nurbsNormal, offPoles, regularDerivatives } from "./normal.ts";

/** A point of a surface is a long sum, good to about this many times the last bit of its largest coordinate. */
const ROUNDING = 8 * Number.EPSILON;

/** A free step crosses at most this share of a span, which may turn by a quarter or more. */
const SPAN_REACH = 0.25;

/** A move by this share of the range changes a distance by little more than rounding. */
const AT_POLE = 1e-6;

/** Which of a leaf's samples are its corners. */
const CORNERS = [0, 2, 6, 8];

interface Setting {
  readonly root: Cell;
  /** The greatest distance of a control point from the origin. */
  readonly size: number;
  /** The domain, without bounds where it repeats. */
  readonly range: ParameterBox;
}

const settingOf = /* @__PURE__ */ memo((net: NurbsSurface): Setting => {
  const size = controlPoints(net).reduce((most, point) => Math.max(most, norm(point)), 0);
  const range = {
    ...domainBox(net),
    ...(net.closedU && { uFrom: -Infinity, uTo: Infinity }),
    ...(net.closedV && { vFrom: -Infinity, vTo: Infinity }),
  };
  return { root: rootCell(net), size, range };
});

const jet = /* @__PURE__ */ new Float64Array(9);

export function globalFoot(net: NurbsSurface, point: Vec3): Vec2 {
  const { root, size } = settingOf(net);
  const search = new Search(net, point, ROUNDING * (size + norm(point)));
  search.visit(root, 0);
  search.revisit();
  const { u, v, box, distance, noise } = search;
  if (distance <= noise || !box) return [u, v];
  const inside = u > box.uFrom && u < box.uTo && v > box.vFrom && v < box.vTo;
  if (inside && !nearbyPole(net, u, v)) return [u, v];
  // A foot just beyond the leaf's border, or beyond a pole, is nearer by less than rounding: the search can't see it.
  const [startU, startV] = atPole(net, u, v) ? steepestWayOff(net, point, u, v) : [u, v];
  const last = descend(net, point, startU, startV);
  return last.distance <= distance + noise ? [last.u, last.v] : [u, v];
}

/** The minimum downhill from (u, v), unless the way ends at a crease or a pole, beyond which it may go on. */
export function localFoot(net: NurbsSurface, point: Vec3, u: number, v: number): Vec2 | undefined {
  let last = descend(net, point, u, v);
  if (nearbyPole(net, last.u, last.v) && !nearbyPole(net, u, v)) last = descend(net, point, last.u, last.v);
  return last.smooth && !atPole(net, last.u, last.v) ? [last.u, last.v] : undefined;
}

/** Downhill over the whole surface. Near a pole it measures from there, where the short derivative keeps its digits. */
function descend(net: NurbsSurface, point: Vec3, u: number, v: number) {
  const { size, range } = settingOf(net);
  const { knotsU, knotsV, closedU, closedV } = net;
  const startU = clamp(wrapped(knotsU, closedU, u), range.uFrom, range.uTo);
  const startV = clamp(wrapped(knotsV, closedV, v), range.vFrom, range.vTo);
  const pole = nearbyPole(net, startU, startV);
  const descent = new Descent(pole ? sub(point, pole) : point, ROUNDING * (size + norm(point)));
  const reachU = reachAt(knotsU, net.degreeU, startU);
  const reachV = reachAt(knotsV, net.degreeV, startV);
  const smooth = descent.run(pole ? centredOn(net, pole) : net, range, startU, startV, reachU, reachV);
  const { distance } = descent;
  return { u: wrapped(knotsU, closedU, descent.u), v: wrapped(knotsV, closedV, descent.v), distance, smooth };
}

function reachAt(knots: Float64Array, degree: number, t: number): number {
  const span = findSpan(degree, knots, t);
  return SPAN_REACH * (knots[span + 1] - knots[span]);
}

/** The parameter that has reached a pole, as far as distances can tell. */
function atPole(net: NurbsSurface, u: number, v: number): Parameter | undefined {
  const domain = surfaceDomain(net);
  return offPoles(domain.u, u, AT_POLE) !== u ? "u" : offPoles(domain.v, v, AT_POLE) !== v ? "v" : undefined;
}

/** A start on the iso-line that leaves the pole at (u, v) most nearly towards the point. */
function steepestWayOff(net: NurbsSurface, point: Vec3, u: number, v: number): Vec2 {
  const domain = surfaceDomain(net);
  const pole = nearbyPole(net, u, v) as Vec3;
  const around = atPole(net, u, v) === "u" ? "v" : "u";
  const toPoint = sub(point, pole);
  let best: Vec2 = [u, v];
  let steepest = -Infinity;
  for (const t of surfaceBreaks(net, around, domain[around].from, domain[around].to)) {
    const start: Vec2 = around === "u" ? [t, v] : [u, t];
    regularDerivatives(net, start[0], start[1], 1, Number.EPSILON, jet);
    const leaving = around === "u" ? 2 * v < domain.v.from + domain.v.to : 2 * u < domain.u.from + domain.u.to;
    const slope = (leaving ? 1 : -1) * dot(normalize(vectorAt(jet, around === "u" ? 6 : 3)), toPoint);
    if (slope > steepest) [best, steepest] = [start, slope];
  }
  return best;
}

class Search {
  // The best foot so far, and its leaf's box.
  u: number;
  v: number;
  distance = Infinity;
  box: ParameterBox | undefined;
  readonly noise: number;
  private readonly visited: { leaf: Leaf; leastDistance: number; start: number }[] = [];
  private readonly descent: Descent;
  private readonly net: NurbsSurface;
  private readonly point: Vec3;

  constructor(net: NurbsSurface, point: Vec3, noise: number) {
    this.u = net.knotsU[0];
    this.v = net.knotsV[0];
    this.net = net;
    this.point = point;
    this.noise = noise;
    this.descent = new Descent(point, noise);
  }

  visit(cell: Cell, leastDistance: number): void {
    const content = cell.open();
    if ("samples" in content) {
      this.searchLeaf(content, leastDistance);
      return;
    }
    const first = content[0].leastDistance(this.point);
    const second = content[1].leastDistance(this.point);
    const tied = first === second && content[1].centreDistance(this.point) < content[0].centreDistance(this.point);
    const nearer = second < first || tied ? 1 : 0;
    if (this.mayGain(Math.min(first, second))) this.visit(content[nearer], Math.min(first, second));
    if (this.mayGain(Math.max(first, second))) this.visit(content[1 - nearer], Math.max(first, second));
  }

  /** Tries the corners of the leaves that are still in the running and may hold a second minimum. */
  revisit(): void {
    for (const { leaf, leastDistance, start } of this.visited) {
      if (!this.mayGain(leastDistance) || hasOneMinimum(leaf.samples, this.point, this.distance)) continue;
      for (const corner of CORNERS) if (corner * SAMPLE_SIZE !== start) this.descendFrom(leaf, corner * SAMPLE_SIZE);
    }
  }

  private mayGain(leastDistance: number): boolean {
    return this.distance > this.noise && leastDistance <= this.distance + this.noise;
  }

  private searchLeaf(leaf: Leaf, leastDistance: number): void {
    const { samples } = leaf;
    const { point } = this;
    let nearest = 0;
    let least = Infinity;
    for (let at = 0; at < samples.length; at += SAMPLE_SIZE) {
      const x = samples[at] - point[0];
      const y = samples[at + 1] - point[1];
      const z = samples[at + 2] - point[2];
      const square = x * x + y * y + z * z;
      if (square >= least) continue;
      least = square;
      nearest = at;
    }
    if (!this.mayGain(clearance(leaf.net, point, sub(vectorAt(samples, nearest), point)))) return;
    this.descendFrom(leaf, nearest);
    this.visited.push({ leaf, leastDistance, start: nearest });
  }

  private descendFrom({ net, box, samples }: Leaf, at: number): void {
    const { descent } = this;
    descent.run(net, box, samples[at + 18], samples[at + 19], box.uTo - box.uFrom, box.vTo - box.vFrom);
    const gain = this.distance - descent.distance;
    if (!(gain >= -this.noise)) return;
    // Distances are flat round a foot, so only the slant tells which of two close ones is the true foot.
    if (gain <= this.noise && this.slant(descent.u, descent.v) >= this.slant(this.u, this.v)) return;
    this.u = descent.u;
    this.v = descent.v;
    this.distance = descent.distance;
    this.box = box;
  }

  /** How far the point lies from the normal line at (u, v). */
  private slant(u: number, v: number): number {
    evaluateNurbs(this.net, u, v, 0, jet);
    return norm(cross(sub(this.point, vectorAt(jet, 0)), nurbsNormal(this.net, u, v)));
  }
}

/** How far ahead of the point the whole net lies, seen along `heading`. No point of the surface is nearer. */
function clearance({ controls }: NurbsSurface, point: Vec3, heading: Vec3): number {
  const length = norm(heading);
  if (length === 0) return 0;
  let least = Infinity;
  for (let at = 0; at < controls.length; at += 4) {
    const height = controls[at] * heading[0] + controls[at + 1] * heading[1] + controls[at + 2] * heading[2];
    least = Math.min(least, height / controls[at + 3]);
  }
  return (least - dot(point, heading)) / length;
}

/**
 * Whether the squared distance is safely convex at every sample: it keeps half of what the metric alone gives.
 * Only a minimum within `reach` of the point matters, so longer offsets are cut to that.
 */
function hasOneMinimum(s: readonly number[], point: Vec3, reach: number): boolean {
  for (let at = 0; at < s.length; at += SAMPLE_SIZE) {
    const x = s[at] - point[0];
    const y = s[at + 1] - point[1];
    const z = s[at + 2] - point[2];
    const share = 2 * Math.min(1, reach / Math.sqrt(x * x + y * y + z * z));
    const uu = productAt(s, at + 3, at + 3) + share * (x * s[at + 9] + y * s[at + 10] + z * s[at + 11]);
    const uv = productAt(s, at + 3, at + 6) + share * (x * s[at + 12] + y * s[at + 13] + z * s[at + 14]);
    const vv = productAt(s, at + 6, at + 6) + share * (x * s[at + 15] + y * s[at + 16] + z * s[at + 17]);
    if (!(uu > 0 && uu * vv > uv * uv)) return false;
  }
  return true;
}

const productAt = (s: readonly number[], a: number, b: number): number =>
  s[a] * s[b] + s[a + 1] * s[b + 1] + s[a + 2] * s[b + 2];
