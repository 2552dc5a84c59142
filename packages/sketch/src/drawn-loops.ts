// Finds the loops that were drawn as loops: closed curves, and rings of curves that join end to end.
import { appendTo } from "@knotwork/math";
import type { Node } from "./crossings.ts";

/**
 * The curves of each loop, by position. A ring with a second route between two of its nodes is no loop, since nothing
 * says which route was meant. So the loops are the biconnected blocks that are plain cycles (Hopcroft and Tarjan, 1973).
 */
export function drawnLoops(ends: readonly (readonly [Node, Node])[]): number[][] {
  const loops: number[][] = [];
  const curvesAt = new Map<Node, number[]>();
  ends.forEach(([start, end], curve) => {
    if (start === end) loops.push([curve]);
    else for (const node of [start, end]) appendTo(curvesAt, node, curve);
  });
  const depths = new Map<Node, number>();
  const walked = new Set<number>();
  const pending: number[] = [];
  for (const root of curvesAt.keys()) {
    if (depths.has(root)) continue;
    depths.set(root, 0);
    const path = [{ node: root, tried: 0, lowest: 0, blockStart: 0 }];
    while (path.length > 0) {
      const step = path[path.length - 1];
      const curve = curvesAt.get(step.node)?.[step.tried++];
      if (curve === undefined) {
        path.pop();
        const parent = path.at(-1);
        if (parent) parent.lowest = Math.min(parent.lowest, step.lowest);
        if (!parent || step.lowest < path.length - 1) continue;
        const block = pending.splice(step.blockStart);
        if (new Set(block.flatMap((member) => ends[member])).size === block.length) loops.push(block);
      } else if (!walked.has(curve)) {
        walked.add(curve);
        const node = ends[curve][ends[curve][0] === step.node ? 1 : 0];
        const depth = depths.get(node);
        if (depth === undefined) {
          depths.set(node, path.length);
          path.push({ node, tried: 0, lowest: path.length, blockStart: pending.length });
        } else step.lowest = Math.min(step.lowest, depth);
        pending.push(curve);
      }
    }
  }
  return loops;
}
