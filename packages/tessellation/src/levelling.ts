// A sliver that is sound in the chart can stand on edge in space, or lie upside down. Flips mend that.
import { cos } from "@knotwork/math";
import type { Site } from "./chart.ts";
import type { Layout } from "./layout.ts";
import type { Tolerances } from "./tolerances.ts";

/** A flip may hand the fault on to a neighbour, which the next pass then sees. */
const MAX_PASSES = 8;

/** The cosine of the angle between a triangle and the surface. One that collapses at a pole is left alone. */
function levelness(a: Site | undefined, b: Site | undefined, c: Site | undefined): number {
  if (!a || !b || !c || a.point === b.point || b.point === c.point || c.point === a.point) return Number.NaN;
  // In scalars, as every triangle comes through here.
  const bx = b.point[0] - a.point[0];
  const by = b.point[1] - a.point[1];
  const bz = b.point[2] - a.point[2];
  const cx = c.point[0] - a.point[0];
  const cy = c.point[1] - a.point[1];
  const cz = c.point[2] - a.point[2];
  const facetX = by * cz - bz * cy;
  const facetY = bz * cx - bx * cz;
  const facetZ = bx * cy - by * cx;
  const x = a.normal[0] + b.normal[0] + c.normal[0];
  const y = a.normal[1] + b.normal[1] + c.normal[1];
  const z = a.normal[2] + b.normal[2] + c.normal[2];
  const squares = (facetX * facetX + facetY * facetY + facetZ * facetZ) * (x * x + y * y + z * z);
  return (facetX * x + facetY * y + facetZ * z) / (Math.sqrt(squares) || 1);
}

export function levelSlivers({ chart, mesh, sites }: Layout, { chord, angle }: Tolerances): void {
  const { origin, next, fixed, dx, dy } = mesh;
  const wanted = cos(angle);
  const siteAt = (h: number): Site | undefined => sites[origin[h]];
  const levelnessAt = (h: number): number => levelness(siteAt(h), siteAt(next[h]), siteAt(next[next[h]]));

  /** How much the worse of the edge's two triangles would gain by a flip. */
  function gainOfFlip(ab: number): number {
    if (fixed[ab >> 1] || next[ab ^ 1] < 0) return 0;
    const [ca, ad] = [next[next[ab]], next[ab ^ 1]];
    const [a, b, c, d] = [ab, ab ^ 1, ca, next[ad]].map(siteAt);
    const before = Math.min(levelnessAt(ab), levelnessAt(ab ^ 1));
    const gain = Math.min(levelness(a, d, c), levelness(d, b, c)) - before;
    if (!c || !d || !(gain > 0) || areJoined(ca, origin[next[ad]])) return 0;
    const { sag, alignment } = chart.span(c, d, dx[ca] + dx[ad], dy[ca] + dy[ad]);
    return before <= 0 || (Math.abs(sag) <= chord && alignment >= wanted) ? gain : 0;
  }

  function areJoined(leaving: number, vertex: number): boolean {
    let h = leaving;
    do {
      if (origin[h ^ 1] === vertex) return true;
      h = next[next[h]] ^ 1;
    } while (h !== leaving && next[h] >= 0);
    return false;
  }

  let suspects = mesh.triangles();
  for (let pass = 0; pass < MAX_PASSES && suspects.length > 0; pass++) {
    const flipped: number[] = [];
    const left: number[] = [];
    for (const h of suspects) {
      if (!(levelnessAt(h) < wanted)) continue;
      const sides = [h, next[h], next[next[h]]];
      const gains = sides.map(gainOfFlip);
      const best = Math.max(...gains);
      if (best > 0) {
        const side = sides[gains.indexOf(best)];
        mesh.flip(side);
        flipped.push(side, side ^ 1);
      } else left.push(h);
    }
    suspects = flipped.length > 0 ? [...flipped, ...left] : [];
  }
}
