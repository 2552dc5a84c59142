import { growBox } from "./box.ts";
import { BoxTree } from "./box-tree.ts";
import { DisjointSets } from "./disjoint-sets.ts";
import { distance, type Vec3 } from "./vector.ts";

/** For each point, the position of the first one that it is linked to by steps of at most `reach`. */
export function clusterPoints(points: readonly Vec3[], reach: number): number[] {
  const tree = new BoxTree(points.map((point) => ({ min: point, max: point })));
  const sets = new DisjointSets<number>();
  points.forEach((point, index) => {
    for (const other of tree.search(growBox({ min: point, max: point }, reach))) {
      if (other >= index) break;
      if (distance(point, points[other]) > reach) continue;
      const [a, b] = [sets.find(other), sets.find(index)];
      sets.join(Math.min(a, b), Math.max(a, b));
    }
  });
  return points.map((_, index) => sets.find(index));
}
