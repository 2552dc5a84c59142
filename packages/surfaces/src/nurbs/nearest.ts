// The nearest point of a NURBS surface: branch and bound over its cells, with Newton's method in the leaves.
import { clamp, cross, memo, norm, sub, type Vec2, type Vec3, vectorAt } from "@knotwork/math";
import { domainBox, surfaceDomain } from "../domain.ts";
import type { Extent, NurbsSurface, ParameterBox } from "../types.ts";
import { type Cell, type Leaf, rootCell, SAMPLE_SIZE } from "./cells.ts";
import { Descent } from "./descent.ts";
import { evaluateNurbs, spanAt, wrapped } from "./evaluate.ts";
import { controlPoints } from "./net.ts";
import { nurbsNormal } from "./normal.ts";

/** A point of a surface is a long sum, good to about this many times the last bit of its largest coordinate. */
const ROUNDING = 8 * Number.EPSILON;

/** A free step crosses at most this share of a span, which may turn by a quarter or more. */
const SPAN_REACH = 0.25;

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
  const size = controlPoints(net.controls).reduce((most, point) => Math.max(most, norm(point)), 0);
  const range = {
    ...domainBox(net),
    ...(net.closedU && { uFrom: -Infinity, uTo: Infinity }),
    ...(net.closedV && { vFrom: -Infinity, vTo: Infinity }),
  };
  return { root: rootCell(net), size, range };
});

const position = /* @__PURE__ */ new Float64Array(3);

export function globalFoot(net: NurbsSurface, point: Vec3): Vec2 {
  const { root, size, range } = settingOf(net);
  const search = new Search(net, point, ROUNDING * (size + norm(point)));
  search.visit(root);
  const { descent, u, v, box } = search;
  if (search.distance <= search.noise || !box) return [u, v];
  if (u > box.uFrom && u < box.uTo && v > box.vFrom && v < box.vTo) return [u, v];
  // A foot just beyond the leaf's border is no nearer but for rounding, so the search may have passed it over.
  descent.run(net, range, u, v, box.uTo - box.uFrom, box.vTo - box.vFrom);
  return [wrapped(net.knotsU, net.closedU, descent.u), wrapped(net.knotsV, net.closedV, descent.v)];
}

/** The minimum downhill from (u, v), unless the way ends at a crease or a pole, beyond which it may go on. */
export function localFoot(net: NurbsSurface, point: Vec3, u: number, v: number): Vec2 | undefined {
  const { size, range } = settingOf(net);
  const { knotsU, knotsV, closedU, closedV } = net;
  const startU = clamp(wrapped(knotsU, closedU, u), range.uFrom, range.uTo);
  const startV = clamp(wrapped(knotsV, closedV, v), range.vFrom, range.vTo);
  const descent = new Descent(point, ROUNDING * (size + norm(point)));
  const reachU = reachAt(knotsU, net.degreeU, startU);
  const reachV = reachAt(knotsV, net.degreeV, startV);
  if (!descent.run(net, range, startU, startV, reachU, reachV)) return undefined;
  const domain = surfaceDomain(net);
  if (atPole(domain.u, descent.u) || atPole(domain.v, descent.v)) return undefined;
  return [wrapped(knotsU, closedU, descent.u), wrapped(knotsV, closedV, descent.v)];
}

function reachAt(knots: Float64Array, degree: number, t: number): number {
  const span = spanAt(knots, degree, t);
  return SPAN_REACH * (knots[span + 1] - knots[span]);
}

function atPole({ from, to, poleFrom, poleTo }: Extent, t: number): boolean {
  const gap = Math.sqrt(Number.EPSILON) * (to - from);
  return (poleFrom !== undefined && t <= from + gap) || (poleTo !== undefined && t >= to - gap);
}

class Search {
  // The best foot so far, and its leaf's box.
  u: number;
  v: number;
  distance = Infinity;
  box: ParameterBox | undefined;
  readonly descent: Descent;
  readonly noise: number;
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

  visit(cell: Cell): void {
    const content = cell.open();
    if ("samples" in content) {
      this.searchLeaf(content);
      return;
    }
    const first = content[0].leastDistance(this.point);
    const second = content[1].leastDistance(this.point);
    const nearer = first <= second ? 0 : 1;
    if (this.mayGain(Math.min(first, second))) this.visit(content[nearer]);
    if (this.mayGain(Math.max(first, second))) this.visit(content[1 - nearer]);
  }

  private mayGain(leastDistance: number): boolean {
    return this.distance > this.noise && leastDistance <= this.distance + this.noise;
  }

  private searchLeaf(leaf: Leaf): void {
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
    this.descendFrom(leaf, nearest);
    if (this.distance <= this.noise || hasOneMinimum(samples, point)) return;
    for (const corner of CORNERS) if (corner * SAMPLE_SIZE !== nearest) this.descendFrom(leaf, corner * SAMPLE_SIZE);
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
    evaluateNurbs(this.net, u, v, 0, position);
    return norm(cross(sub(this.point, vectorAt(position, 0)), nurbsNormal(this.net, u, v)));
  }
}

/** Whether the squared distance is safely convex at every sample: it keeps half of what the metric alone gives. */
function hasOneMinimum(s: readonly number[], point: Vec3): boolean {
  for (let at = 0; at < s.length; at += SAMPLE_SIZE) {
    let uu = 0;
    let uv = 0;
    let vv = 0;
    for (let k = 0, i = at; k < 3; k++, i++) {
      const offset = s[i] - point[k];
      uu += (s[i + 3] * s[i + 3]) / 2 + offset * s[i + 9];
      uv += (s[i + 3] * s[i + 6]) / 2 + offset * s[i + 12];
      vv += (s[i + 6] * s[i + 6]) / 2 + offset * s[i + 15];
    }
    if (!(uu > 0 && uu * vv > uv * uv)) return false;
  }
  return true;
}
