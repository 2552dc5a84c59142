// Parts a mesh into small groups of triangles that may meet. Boxes alone won't do: those of the long slivers and fans
// that CAD programs write nearly all overlap. So space is also cut by planes that run along the triangles' own edges.
import type { Triangles } from "@knotwork/core";
import { cross, dot, norm, normalize, sub, type Vec3 } from "@knotwork/math";
import { areaVector, cornersOf } from "../body.ts";

/** The points p with normal · p = offset. */
export interface Plane {
  readonly normal: Vec3;
  readonly offset: number;
}

const GROUP_SIZE = 64;
const SAMPLE_SIZE = 32;
/** How many of the sampled triangles offer their own planes. */
const GUIDES = 8;
/** A cut is judged by the share of all pairs that it leaves together, which is a half at best. */
const GOOD_SHARE = 0.6;
const USELESS_SHARE = 0.95;
/** Steps of the golden ratio fall into step with no period of a mesh's numbering. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

const AXES: readonly Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** Any two triangles that cross by more than `slack` are together in some group. */
export function* neighbourhoods(
  mesh: Triangles,
  triangles: readonly number[],
  slack: number,
): Generator<readonly number[]> {
  const pending = [triangles];
  for (let group = pending.pop(); group; group = pending.pop()) {
    const sides = group.length > GROUP_SIZE && divide(mesh, group, bestCut(mesh, group, slack), slack);
    if (sides && pairShare(sides, group) < USELESS_SHARE) pending.push(...sides);
    else yield group;
  }
}

const pairShare = ([below, above]: number[][], { length }: readonly number[]): number =>
  (below.length * below.length + above.length * above.length) / (length * length);

function bestCut(mesh: Triangles, group: readonly number[], slack: number): Plane {
  const sample = Array.from(
    { length: SAMPLE_SIZE },
    (_, step) => group[Math.floor(((step * GOLDEN) % 1) * group.length)],
  );
  let best = { cut: { normal: AXES[0], offset: 0 }, share: Infinity };
  for (const cut of cutsThrough(mesh, sample)) {
    const share = pairShare(divide(mesh, sample, cut, slack), sample);
    if (share < best.share) best = { cut, share };
    if (share <= GOOD_SHARE) break;
  }
  return best.cut;
}

function* cutsThrough(mesh: Triangles, sample: readonly number[]): Generator<Plane> {
  const points = sample.flatMap((triangle) => cornersOf(mesh, triangle));
  const halving = (normal: Vec3): Plane => ({
    normal,
    offset: points.reduce((sum, point) => sum + dot(normal, point), 0) / points.length,
  });
  yield* AXES.map(halving);
  for (const triangle of sample.slice(0, GUIDES)) {
    const area = areaVector(mesh, triangle);
    if (norm(area) === 0) continue;
    yield* wallsOf(cornersOf(mesh, triangle), area);
    yield halving(normalize(area));
  }
}

/** The planes that stand upright on a triangle's edges, facing inwards. */
export function wallsOf(corners: readonly Vec3[], area: Vec3): Plane[] {
  return corners.map((corner, index) => {
    const normal = normalize(cross(area, sub(corners[(index + 1) % 3], corner)));
    return { normal, offset: dot(normal, corner) };
  });
}

/** A triangle that lies in the plane or across it goes to both sides, and one that only touches it to its own. */
function divide({ positions, triangles }: Triangles, group: readonly number[], cut: Plane, slack: number): number[][] {
  const [x, y, z] = cut.normal;
  const below: number[] = [];
  const above: number[] = [];
  for (const triangle of group) {
    let reachesBelow = false;
    let reachesAbove = false;
    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      const at = 3 * triangles[corner];
      const height = x * positions[at] + y * positions[at + 1] + z * positions[at + 2] - cut.offset;
      reachesBelow ||= height < -slack;
      reachesAbove ||= height > slack;
    }
    if (reachesBelow || !reachesAbove) below.push(triangle);
    if (reachesAbove || !reachesBelow) above.push(triangle);
  }
  return [below, above];
}
