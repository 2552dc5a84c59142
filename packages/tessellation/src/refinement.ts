// Splits the sides of triangles until they meet the tolerances.
import { cos } from "@knotwork/math";
import type { Span } from "./chart.ts";
import type { Layout } from "./layout.ts";
import { ROUNDING_SLACK, type Tolerances } from "./tolerances.ts";

/** At a crease the normal jumps however short a side is, so one under this many cells isn't split for turning. */
const MIN_TURNING_CELLS = 1 / 8;
/** Each pass at least halves the faulty sides, so only a torn surface could need more. */
const MAX_PASSES = 24;
/** A triangle rises at most a third higher than its sides, so sides within this share of the limit are safe. */
const SAFE_SHARE = 3 / 4;

export const isTooBent = (span: Span, minAlignment: number): boolean =>
  span.strays || (span.alignment < minAlignment && span.cells > MIN_TURNING_CELLS);

/** How a half-edge fits the surface. Nothing for one that has no length, along a pole's side. */
function spanOf({ chart, mesh, sites }: Layout, h: number): Span | undefined {
  const a = sites[mesh.origin[h]];
  const b = sites[mesh.origin[h ^ 1]];
  return a && b && !(a.pole && b.pole) ? chart.span(a, b, mesh.dx[h], mesh.dy[h]) : undefined;
}

export function refine(layout: Layout, { chord, angle }: Tolerances): void {
  const { mesh, sites } = layout;
  const minAlignment = cos(angle * ROUNDING_SLACK * ROUNDING_SLACK);
  const limit = chord * ROUNDING_SLACK;
  const sags: number[] = [];

  function split(halfEdge: number, { x, y }: Span): void {
    const h = sites[mesh.origin[halfEdge]]?.pole ? halfEdge ^ 1 : halfEdge;
    const start = sites[mesh.origin[h]];
    const location = start && mesh.locate(h, x - start.x, y - start.y);
    if (location) layout.addInside(location, layout.chart.siteAt(x, y));
  }

  function splitFaultySides(): void {
    for (let edge = 0, count = mesh.size / 2; edge < count; edge++) {
      const { inside, fixed, changed } = mesh;
      if (!changed[edge]) continue;
      changed[edge] = 0;
      const span = inside[2 * edge] || inside[2 * edge + 1] ? spanOf(layout, 2 * edge) : undefined;
      sags[edge] = span?.sag ?? 0;
      // No point inside can make up for the boundary's own error.
      if (fixed[edge]) sags[edge] = Math.sign(sags[edge]) * Math.min(Math.abs(sags[edge]), SAFE_SHARE * chord);
      else if (span && (Math.abs(span.sag) > limit || isTooBent(span, minAlignment))) split(2 * edge, span);
    }
  }

  function splitBulgingTriangles(): void {
    for (const a of mesh.triangles()) {
      const { next, fixed, changed } = mesh;
      const b = next[a];
      const c = next[b];
      if (changed[a >> 1] || changed[b >> 1] || changed[c >> 1]) continue;
      if (bulge(sags[a >> 1], sags[b >> 1], sags[c >> 1]) <= limit) continue;
      const free = [a, b, c].filter((h) => !fixed[h >> 1]);
      const [worst] = free.sort((p, q) => Math.abs(sags[q >> 1]) - Math.abs(sags[p >> 1]));
      const span = worst === undefined ? undefined : spanOf(layout, worst);
      if (span) split(worst, span);
    }
  }

  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const before = sites.length;
    splitFaultySides();
    if (sites.length === before) splitBulgingTriangles();
    if (sites.length === before) return;
  }
}

/** The height of the summit within a triangle, of the quadric that has these sags at its sides; 0 if it has none. */
function bulge(a: number, b: number, c: number): number {
  const weightA = a * (b + c - a);
  const weightB = b * (c + a - b);
  const weightC = c * (a + b - c);
  const within = weightA * weightB > 0 && weightB * weightC > 0;
  return within ? Math.abs((4 * a * b * c) / (weightA + weightB + weightC)) : 0;
}
