// Which triangles meet along which edges.
import type { Triangles } from "@knotwork/core";
import { atan2, cross, dot, memo, normalize, perpendicular, sub } from "@knotwork/math";
import { cornerPoint, nextCorner } from "./body.ts";

/** Faces round an edge that are nearer than this many radians lie against each other. */
const FLUSH_ANGLE = 1e-6;

/** Positions in `keys`, by rising key and else as in `order`. Linear, as the keys are below `limit`. */
export function sortByKey(keys: Uint32Array, limit: number, order?: Uint32Array): Uint32Array {
  const starts = new Uint32Array(limit + 1);
  for (let index = 0; index < keys.length; index++) starts[keys[index] + 1]++;
  for (let key = 0; key < limit; key++) starts[key + 1] += starts[key];
  const sorted = new Uint32Array(keys.length);
  for (let index = 0; index < keys.length; index++) {
    const position = order ? order[index] : index;
    sorted[starts[keys[position]]++] = position;
  }
  return sorted;
}

/** Calls `visit` with the half-edges of each edge, whichever way they run. */
export function forEachEdge({ positions, triangles }: Triangles, visit: (halfEdges: number[]) => void): void {
  const lows = triangles.map((vertex, corner) => Math.min(vertex, triangles[nextCorner(corner)]));
  const highs = triangles.map((vertex, corner) => Math.max(vertex, triangles[nextCorner(corner)]));
  const sorted = sortByKey(lows, positions.length / 3, sortByKey(highs, positions.length / 3));
  for (let index = 0; index < sorted.length; ) {
    const first = sorted[index++];
    const halfEdges = [first];
    while (index < sorted.length && lows[sorted[index]] === lows[first] && highs[sorted[index]] === highs[first]) {
      halfEdges.push(sorted[index++]);
    }
    visit(halfEdges);
  }
}

/** For each half-edge, the one that runs back along it, or −1. */
export const twinsOf: (mesh: Triangles) => Int32Array = /* @__PURE__ */ memo((mesh) => {
  const twins = new Int32Array(mesh.triangles.length).fill(-1);
  forEachEdge(mesh, (halfEdges) => {
    const [a, b] = halfEdges;
    if (halfEdges.length > 2) pairAround(mesh, halfEdges, twins);
    else if (halfEdges.length === 2 && mesh.triangles[a] !== mesh.triangles[b]) [twins[a], twins[b]] = [b, a];
  });
  return twins;
});

/** Where lumps touch along an edge, pairs the two sides of each wedge of material, so that the lumps stay apart. */
function pairAround(mesh: Triangles, halfEdges: readonly number[], twins: Int32Array): void {
  const [first] = halfEdges;
  const origin = cornerPoint(mesh, first);
  const axis = normalize(sub(cornerPoint(mesh, nextCorner(first)), origin));
  const x = perpendicular(axis);
  const y = cross(axis, x);
  const sides = halfEdges.map((halfEdge) => {
    const wing = sub(cornerPoint(mesh, nextCorner(nextCorner(halfEdge))), origin);
    // Turning about the axis enters material at a triangle that runs against it.
    const opens = mesh.triangles[halfEdge] !== mesh.triangles[first];
    const angle = atan2(dot(wing, y), dot(wing, x)) + (opens ? FLUSH_ANGLE : 0);
    // The cut lies at an odd angle, as flush faces at a round one would fall on both sides of it.
    return { halfEdge, opens, angle: (angle + 7) % (2 * Math.PI) || 0 };
  });
  sides.sort((a, b) => a.angle - b.angle);
  const opened: number[] = [];
  for (const lap of [1, 2]) {
    for (const { halfEdge, opens } of sides) {
      if (opens && lap === 1) opened.push(halfEdge);
      const twin = opens || twins[halfEdge] >= 0 ? undefined : opened.pop();
      if (twin !== undefined) [twins[twin], twins[halfEdge]] = [halfEdge, twin];
    }
  }
}

/** The half-edges that have no twin. */
export function openEdges(mesh: Triangles): number[] {
  const twins = twinsOf(mesh);
  const open: number[] = [];
  for (let halfEdge = 0; halfEdge < twins.length; halfEdge++) if (twins[halfEdge] < 0) open.push(halfEdge);
  return open;
}

export const isClosed = (mesh: Triangles): boolean => !twinsOf(mesh).includes(-1);

/**
 * Groups the corners round each vertex into fans, which end where `divides` says so of a half-edge.
 * Gives each corner's fan, and one corner of each fan.
 */
export function fansOf(
  mesh: Triangles,
  divides: (halfEdge: number) => boolean = () => false,
): { fanOf: Uint32Array; corners: number[] } {
  const twins = twinsOf(mesh);
  const fanOf = new Uint32Array(twins.length);
  const seen = new Uint8Array(twins.length);
  const corners: number[] = [];
  const across = (halfEdge: number): number => (twins[halfEdge] < 0 || divides(halfEdge) ? -1 : twins[halfEdge]);
  const ahead = (corner: number): number => across(nextCorner(nextCorner(corner)));
  const behind = (corner: number): number => (across(corner) < 0 ? -1 : nextCorner(twins[corner]));
  for (let start = 0; start < twins.length; start++) {
    if (seen[start]) continue;
    const fan = corners.push(start) - 1;
    for (let corner = start; corner >= 0 && !seen[corner]; corner = ahead(corner)) {
      [seen[corner], fanOf[corner]] = [1, fan];
    }
    for (let corner = behind(start); corner >= 0 && !seen[corner]; corner = behind(corner)) {
      [seen[corner], fanOf[corner]] = [1, fan];
    }
  }
  return { fanOf, corners };
}
