// Nested dissection by planes: an order of elimination that keeps the factor of a surface-like graph sparse.
import { dot, normalize, type Vec3 } from "../vector.ts";
import type { SparseMatrix } from "./matrix.ts";

/** Unknowns that part those of its children from each other. */
export interface Separator {
  readonly own: readonly number[];
  readonly children: readonly Separator[];
}

/** So few unknowns are quicker to treat as dense than to part. */
const LEAF_SIZE = 48;
/** From this size on, a thinner separator repays the search through all the directions. */
const LARGE_SIZE = 400;

// biome-ignore format: the axes, then the diagonals of a cube's faces and of the cube
const DIRECTIONS: readonly Vec3[] = [
  [1, 0, 0], [0, 1, 0], [0, 0, 1],
  [1, 1, 0], [1, -1, 0], [1, 0, 1], [1, 0, -1], [0, 1, 1], [0, 1, -1],
  [1, 1, 1], [1, 1, -1], [1, -1, 1], [1, -1, -1],
];

interface Cut {
  readonly below: number[];
  readonly above: number[];
  readonly between: number[];
}

export function dissect(matrix: SparseMatrix, positions: readonly Vec3[]): Separator {
  const { size, starts, columns } = matrix;
  const reaches = reachesOf(matrix, positions);
  const heights = new Float64Array(size);
  /** Marks the unknowns above the plane that is being tried. */
  const marks = new Int32Array(size);
  let mark = 0;

  function touchesMarked(unknown: number): boolean {
    for (let at = starts[unknown]; at < starts[unknown + 1]; at++) if (marks[columns[at]] === mark) return true;
    return false;
  }

  function cutAlong(members: readonly number[], direction: Vec3): Cut {
    let level = 0;
    for (const unknown of members) {
      heights[unknown] = dot(positions[unknown], direction);
      level += heights[unknown] / members.length;
    }
    const cut: Cut = { below: [], above: [], between: [] };
    mark++;
    for (const unknown of members) if (heights[unknown] > level) marks[unknown] = mark;
    for (const unknown of members) {
      if (marks[unknown] === mark) cut.above.push(unknown);
      else if (level - heights[unknown] <= reaches[unknown] && touchesMarked(unknown)) cut.between.push(unknown);
      else cut.below.push(unknown);
    }
    return cut;
  }

  function part(members: readonly number[]): Separator {
    if (members.length <= LEAF_SIZE) return { own: members, children: [] };
    let best: Cut | undefined;
    for (const direction of members.length < LARGE_SIZE ? DIRECTIONS.slice(0, 3) : DIRECTIONS) {
      const cut = cutAlong(members, normalize(direction));
      if (costOf(cut) < (best ? costOf(best) : Infinity)) best = cut;
    }
    if (!best) return { own: members, children: [] };
    return { own: best.between, children: [part(best.below), part(best.above)] };
  }

  return part(Array.from({ length: size }, (_, unknown) => unknown));
}

const costOf = ({ below, above, between }: Cut): number => (between.length + 1) / (below.length * above.length);

/** How far each unknown's neighbours lie, with room for rounding. */
function reachesOf({ size, starts, columns }: SparseMatrix, positions: readonly Vec3[]): Float64Array {
  const reaches = new Float64Array(size);
  for (let row = 0; row < size; row++) {
    const [x, y, z] = positions[row];
    let most = 0;
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const other = positions[columns[at]];
      most = Math.max(
        most,
        (other[0] - x) * (other[0] - x) + (other[1] - y) * (other[1] - y) + (other[2] - z) * (other[2] - z),
      );
    }
    reaches[row] = 1.01 * Math.sqrt(most);
  }
  return reaches;
}
