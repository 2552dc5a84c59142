// The connected shells of a mesh, and how they nest.
import type { Triangles } from "@knotwork/core";
import {
  addScaled,
  type Box,
  BoxTree,
  boxOfPoints,
  dot,
  groupBy,
  lerp,
  memo,
  norm,
  once,
  sub,
  type Vec3,
} from "@knotwork/math";
import { twinsOf } from "./adjacency.ts";
import { areaVector, cornerPoint, cornersOf, triangleOf } from "./body.ts";

export interface MeshShell {
  readonly triangles: readonly number[];
  readonly closed: boolean;
  readonly area: number;
  /** Negative when it faces inwards. It means nothing unless the shell is closed. */
  readonly volume: number;
}

/** How deep a probe lies in its shell, as a share of the shell's mean thickness. */
const PROBE_DEPTH = 1e-3;

/** The largest first. */
export const shellsOf: (mesh: Triangles) => readonly MeshShell[] = /* @__PURE__ */ memo((mesh) => {
  const twins = twinsOf(mesh);
  const seen = new Uint8Array(twins.length / 3);
  const shells: MeshShell[] = [];
  for (let seed = 0; seed < seen.length; seed++) {
    if (seen[seed]) continue;
    seen[seed] = 1;
    const triangles = [seed];
    const base = cornerPoint(mesh, 3 * seed);
    let [closed, area, volume] = [true, 0, 0];
    for (const triangle of triangles) {
      const vector = areaVector(mesh, triangle);
      area += norm(vector) / 2;
      volume += dot(vector, sub(cornerPoint(mesh, 3 * triangle), base)) / 6;
      for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
        const neighbour = triangleOf(twins[corner]);
        if (neighbour < 0) closed = false;
        else if (!seen[neighbour]) {
          seen[neighbour] = 1;
          triangles.push(neighbour);
        }
      }
    }
    shells.push({ triangles, closed, area, volume });
  }
  return shells.sort((a, b) => Math.abs(b.volume) - Math.abs(a.volume));
});

export function shellBox(mesh: Triangles, { triangles }: MeshShell): Box {
  return boxOfPoints(triangles.flatMap((triangle) => cornersOf(mesh, triangle)));
}

/** For each closed shell that lies in others, the smallest of them. Empty when no shell faces inwards. */
export const parentsOf: (mesh: Triangles) => ReadonlyMap<MeshShell, MeshShell> = /* @__PURE__ */ memo((mesh) => {
  const shells = shellsOf(mesh).filter((shell) => shell.closed);
  const parents = new Map<MeshShell, MeshShell>();
  if (shells.length < 2 || shells.every((shell) => shell.volume >= 0)) return parents;
  const boxes = shells.map((shell) => shellBox(mesh, shell));
  const tree = new BoxTree(boxes);
  const counterOf = once(({ triangles }: MeshShell) => windingCounter(mesh, triangles));
  shells.forEach((shell, own) => {
    const { min, max } = boxes[own];
    const probe = pointWithin(mesh, shell);
    const holder = tree.search({ min: probe, max: probe }).findLast((other) => {
      const outer = boxes[other];
      if (other >= own || min.some((low, axis) => low < outer.min[axis] || max[axis] > outer.max[axis])) return false;
      return counterOf(shells[other])(probe) !== 0;
    });
    if (holder !== undefined) parents.set(shell, shells[holder]);
  });
  return parents;
});

/** The triangles of each outer shell, with those of its cavities. */
export function lumpsOf(mesh: Triangles): number[][] {
  const parents = parentsOf(mesh);
  const lumps = groupBy(shellsOf(mesh), (shell) => (shell.volume < 0 && parents.get(shell)) || shell);
  return [...lumps.values()].map((shells) => shells.flatMap((shell) => shell.triangles));
}

/** Counts how often some closed shells wrap a point: once for a point in their material. */
export function windingCounter(mesh: Triangles, triangles: readonly number[]): (point: Vec3) => number {
  const tree = new BoxTree(triangles.map((triangle) => boxOfPoints(cornersOf(mesh, triangle))));
  return (point) =>
    tree
      .search({ min: point, max: [point[0], point[1], Infinity] })
      .map((index) => triangles[index])
      .filter((triangle) => liesAbove(cornersOf(mesh, triangle), point))
      .reduce((sum, triangle) => sum + Math.sign(areaVector(mesh, triangle)[2]), 0);
}

function pointWithin(mesh: Triangles, { triangles, area, volume }: MeshShell): Vec3 {
  const largest = triangles.reduce((best, it) =>
    norm(areaVector(mesh, it)) > norm(areaVector(mesh, best)) ? it : best,
  );
  const [a, b, c] = cornersOf(mesh, largest);
  const normal = areaVector(mesh, largest);
  return addScaled(lerp(lerp(a, b, 1 / 2), c, 1 / 3), normal, (-PROBE_DEPTH * volume) / (area * norm(normal)) || 0);
}

/** Whether a ray up from the point meets the triangle. Of two triangles that share an edge, only one claims it. */
function liesAbove(corners: readonly Vec3[], point: Vec3): boolean {
  const [a, b, c] = corners.map((corner) => sub(corner, point));
  const weight = (from: Vec3, to: Vec3): number => from[0] * to[1] - from[1] * to[0];
  const side = (from: Vec3, to: Vec3): number => Math.sign(weight(from, to) || from[1] - to[1] || to[0] - from[0]);
  const turn = side(a, b);
  if (turn === 0 || side(b, c) !== turn || side(c, a) !== turn) return false;
  return turn * (weight(b, c) * a[2] + weight(c, a) * b[2] + weight(a, b) * c[2]) > 0;
}

/** The closed shells that are inside out. What lies in such a shell is taken to have been turned with it. */
export function invertedShells(mesh: Triangles): Set<MeshShell> {
  const parents = parentsOf(mesh);
  const inverted = new Set<MeshShell>();
  for (const shell of shellsOf(mesh)) {
    if (!shell.closed) continue;
    const parent = parents.get(shell);
    const liesInMaterial = parent && parent.volume < 0 === inverted.has(parent);
    if (liesInMaterial ? inverted.has(parent) : shell.volume < 0) inverted.add(shell);
  }
  return inverted;
}
