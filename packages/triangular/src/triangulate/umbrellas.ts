// Each point proposes the triangles round it: those of its Voronoi cell, cut by its own tangent plane.
import { distance, type Frame, frameOf, toLocal, type Vec3 } from "@knotwork/math";
import type { PointTree } from "../fit/point-tree.ts";
import { pointOf } from "../fit/scan.ts";
import { spreadOf } from "./spread.ts";

export interface Umbrella {
  /** At the point, with z along a normal that may face either side. */
  readonly frame: Frame;
  /** Neighbours in pairs, each of which makes a triangle with the point. */
  readonly pairs: readonly number[];
  /** How far the neighbours that were looked at lie. */
  readonly reach: number;
}

/** A corner of a cell, with the neighbour that bounds the side from it to the next corner. */
interface Corner {
  readonly x: number;
  readonly y: number;
  readonly neighbour: number;
}

const UNBOUNDED = -1;

/** The neighbours are doubled, from the first count to the last, until no further one could cut the cell. */
const [FEWEST, MOST] = [12, 96];

/** Neighbours whose squared width is below this share of their length lie along one scan line, and fix no plane. */
const LEAST_WIDTH = 0.12;

export function umbrellaOf(points: Float64Array, tree: PointTree, own: number, given: Vec3 | undefined): Umbrella {
  const origin = pointOf(points, own);
  let normal = given;
  for (let count = FEWEST; ; count *= 2) {
    const neighbours = tree.neighbours(own, count);
    const isLast = count >= MOST || neighbours.length < count;
    if (!normal) {
      const spread = spreadOf(points, [own, ...neighbours]);
      if (spread.sizes[1] < LEAST_WIDTH * spread.sizes[2] && !isLast) continue;
      normal = spread.normal;
    }
    const frame = frameOf(origin, normal);
    const reach = distance(origin, pointOf(points, neighbours[neighbours.length - 1]));
    const size = 2 * reach;
    let cell = [
      [1, 1],
      [-1, 1],
      [-1, -1],
      [1, -1],
    ].map(([x, y]): Corner => ({ x: x * size, y: y * size, neighbour: UNBOUNDED }));
    for (const other of neighbours) cell = clip(cell, toLocal(frame, pointOf(points, other)), other);
    const safe = neighbours.length < count ? size : reach / 2;
    const isSafe = ({ x, y }: Corner): boolean => x * x + y * y <= safe * safe;
    if (!isLast && !cell.every(isSafe)) continue;
    const pairs = cell.flatMap((corner, i) => {
      const before = cell[(i || cell.length) - 1].neighbour;
      return isSafe(corner) && before !== UNBOUNDED && corner.neighbour !== UNBOUNDED ? [before, corner.neighbour] : [];
    });
    return { frame, pairs, reach };
  }
}

/** The part of the cell that is nearer to the origin than to `offset`. */
function clip(cell: Corner[], [x, y, z]: Vec3, neighbour: number): Corner[] {
  const excess = (corner: Corner): number => corner.x * x + corner.y * y - (x * x + y * y + z * z) / 2;
  if (cell.every((corner) => excess(corner) <= 0)) return cell;
  const clipped: Corner[] = [];
  cell.forEach((from, i) => {
    const to = cell[(i + 1) % cell.length];
    const [before, after] = [excess(from), excess(to)];
    if (before <= 0) clipped.push(from);
    if (before <= 0 === after <= 0) return;
    const share = before / (before - after);
    clipped.push({
      x: from.x + share * (to.x - from.x),
      y: from.y + share * (to.y - from.y),
      neighbour: before <= 0 ? neighbour : from.neighbour,
    });
  });
  return clipped;
}
