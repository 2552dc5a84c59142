// Finds where a lump passes through itself, which would make a boolean keep or drop the wrong side.
import type { Triangles } from "@knotwork/core";
import { KnotworkError } from "@knotwork/core/errors";
import { addScaled, boxesOverlap, dot, memo, once, type Vec3 } from "@knotwork/math";
import { describePoint, type MeshBody, noiseOf } from "../body.ts";
import { lumpsOf, windingCounter } from "../shells.ts";
import { contact, type Facet, facetOf, middleOf, piercing } from "./facet.ts";
import { neighbourhoods } from "./neighbourhoods.ts";

/** A crossing no deeper than this many noises is a touch that a file has rounded. */
const SLACK_IN_NOISES = 10;
/** Moves a probe off the other faces that meet its triangle's middle in a regular mesh. Shorter than 1. */
const ASKEW: Vec3 = [0.31, 0.47, 0.59];

/** Throws `self-intersection`, with a point, if a lump of a closed mesh passes through itself. It may touch itself. */
export function requireNoCrossing(body: MeshBody): void {
  const point = !body.uncrossed && crossingOf(body);
  if (!point) return;
  const message = `The mesh passes through itself at ${describePoint(point)}, so its inside is ambiguous. Remove the self-intersection in the program that made it.`;
  throw new KnotworkError("self-intersection", message, { point });
}

const crossingOf: (mesh: Triangles) => Vec3 | null = /* @__PURE__ */ memo((mesh) => {
  const slack = SLACK_IN_NOISES * noiseOf(mesh);
  for (const lump of lumpsOf(mesh)) {
    const point = crossingIn(mesh, lump, slack);
    if (point) return point;
  }
  return null;
});

/**
 * Triangles that only touch may still be where the lump crosses itself: along their edges, or flush with each other.
 * That shows in the space beside them, which the lump must wrap once or not at all.
 */
function crossingIn(mesh: Triangles, lump: readonly number[], slack: number): Vec3 | undefined {
  const counterOf = once((triangles: readonly number[]) => windingCounter(mesh, triangles));
  const isMiswrapped = (point: Vec3): boolean => ![0, 1].includes(counterOf(lump)(point));
  const isBuried = ({ plane }: Facet, point: Vec3): boolean =>
    [-1, 1].some((side) =>
      [2 * slack, 3 * slack].every((depth) =>
        isMiswrapped(addScaled(addScaled(point, plane.normal, side * depth), ASKEW, depth / 2)),
      ),
    );
  const probed = new Set<number>();

  function crossing(host: Facet, guest: Facet, sharesVertex: boolean): Vec3 | undefined {
    const pierced = piercing(host, guest, slack);
    if (pierced) return pierced;
    const touch = contact(host, guest, slack, sharesVertex ? slack : -slack);
    if (touch.length === 0) return undefined;
    const overlap = dot(host.plane.normal, guest.plane.normal) > 0 ? contact(host, guest, slack, slack) : [];
    if (overlap.length > 0 && isBuried(guest, middleOf(overlap))) return middleOf(overlap);
    if (probed.has(guest.triangle)) return undefined;
    probed.add(guest.triangle);
    return isBuried(guest, middleOf(guest.corners)) ? middleOf(touch) : undefined;
  }

  for (const group of neighbourhoods(mesh, lump, slack)) {
    const facets = group.flatMap((triangle) => facetOf(mesh, triangle, slack) ?? []);
    for (let first = 0; first < facets.length; first++) {
      for (let second = 0; second < first; second++) {
        const a = facets[first];
        const b = facets[second];
        if (!boxesOverlap(a.box, b.box)) continue;
        const shared = sharedVertices(mesh, a.triangle, b.triangle);
        const point = shared < 2 && (crossing(a, b, shared > 0) ?? crossing(b, a, shared > 0));
        if (point) return point;
      }
    }
  }
  return undefined;
}

function sharedVertices({ triangles }: Triangles, a: number, b: number): number {
  let count = 0;
  for (let corner = 3 * a; corner < 3 * a + 3; corner++) {
    const vertex = triangles[corner];
    if (vertex === triangles[3 * b] || vertex === triangles[3 * b + 1] || vertex === triangles[3 * b + 2]) count++;
  }
  return count;
}
