// Finding the ball between two faces that share no edge to start from.
import { addScaled, type Box, boxDiagonal, distance, distanceToBox, type Vec3 } from "@knotwork/math";
import { type Both, both, type Panel, touchOn } from "../panels.ts";
import { march, type Node, type Pair, reverseNode, settle, tangentAt } from "../paths/march.ts";

export interface Spine {
  readonly nodes: readonly Node[];
  readonly closed: boolean;
}

/** The path of a ball in front of both panels, from near a point until it closes or leaves the box. */
export function spineNear(panels: Both<Panel>, radius: number, near: Vec3, box: Box): Spine | undefined {
  const pair: Pair = { panels, offset: radius, sense: -1 };
  const touches = both((side) => touchOn(panels[side], near));
  const guesses = [near, ...touches.map(({ point, normal }) => addScaled(point, normal, radius))];
  const [first] = guesses.flatMap((guess) => {
    const feet = both((side) => touchOn(panels[side], guess));
    return settle(pair, guess, tangentAt(feet, pair.sense), feet) ?? [];
  });
  if (!first) return undefined;
  const step = boxDiagonal(box) / 16;
  const halves: Node[][] = [];
  for (const way of [1, -1]) {
    const nodes: Node[] = [];
    const start = way === 1 ? first : reverseNode(first);
    for (const { node, target } of march(
      { ...pair, sense: -way },
      start,
      Math.min(step, radius),
      [first.point],
      () => step,
    )) {
      if (target === 0 && way === 1) return { nodes: [first, ...nodes, first], closed: true };
      // Steps dwindle where the ball stops fitting.
      if (distance(node.point, (nodes.at(-1) ?? first).point) < Math.min(step, radius) / 100) break;
      nodes.push(way === 1 ? node : reverseNode(node));
      if (distanceToBox(box, node.point) > 0) break;
    }
    halves.push(nodes);
  }
  return { nodes: [...halves[1].reverse(), first, ...halves[0]], closed: false };
}
