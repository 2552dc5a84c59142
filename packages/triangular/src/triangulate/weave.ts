// Triangles for points of any shape: those that most umbrellas agree on first, and then whatever closes the gaps.
// A triangle is taken only if, seen along the normal at each of its corners, it overlaps none that is there.
import type { Progress } from "@knotwork/core/errors";
import {
  atan2,
  cross,
  distance,
  dot,
  norm,
  normalize,
  radians,
  sub,
  TAU,
  toLocal,
  type Vec3,
  wrap,
} from "@knotwork/math";
import { PointTree } from "../fit/point-tree.ts";
import { pointOf } from "../fit/scan.ts";
import { type Umbrella, umbrellaOf } from "./umbrellas.ts";

/** The angle that a triangle takes up round a point, anticlockwise from one neighbour to another. */
interface Sector {
  readonly from: number;
  readonly to: number;
  readonly start: number;
  readonly width: number;
}

/** Radians of overlap that are only rounding. */
const ROUNDING = 1e-9;

/** Narrow gaps are closed first. The widest is for a gap that is already a triangle. */
const GAP_DEGREES = [60, 100, 130, 150];

/** A triangle must keep a cosine to the tangent planes, or it would be a lid on a rim; less, if umbrellas agree on it. */
const [LEAST_FACING, AGREED_FACING] = [0.5, 0.3];

/** A gap narrower than this many radians is never the open side of a rim. */
const NO_RIM = 2;

/** Noise can tilt a triangle any way if one side is below this share of another. */
const NEEDLE = 0.2;

const PROGRESS_STEP = 2048;

/** The triangles may face either way. `normalAt` may be undefined for a point, and may face either side. */
export function weave(
  points: Float64Array,
  normalAt: (index: number) => Vec3 | undefined,
  progress?: Progress,
): Uint32Array {
  const tree = new PointTree(points);
  const umbrellas = new Array<Umbrella>(tree.order.length);
  tree.order.forEach((index, done) => {
    if (done % PROGRESS_STEP === 0) progress?.((0.3 * done) / umbrellas.length);
    umbrellas[index] = umbrellaOf(points, tree, index, normalAt(index));
  });
  const fabric = new Fabric(points, umbrellas);
  for (const wanted of [2, 1, 0]) {
    umbrellas.forEach(({ pairs }, own) => {
      for (let at = 0; at < pairs.length; at += 2) {
        const [a, b] = [pairs[at], pairs[at + 1]];
        const [byA, byB] = [proposes(umbrellas[a], own, b), proposes(umbrellas[b], own, a)];
        const isFirst = !(byA && a < own) && !(byB && b < own);
        if (
          isFirst &&
          Number(byA) + Number(byB) === wanted &&
          fabric.liesFlat(own, a, b, wanted > 0 ? AGREED_FACING : LEAST_FACING)
        )
          fabric.add(own, a, b);
      }
    });
  }
  for (const widest of GAP_DEGREES) fabric.closeGaps(radians(widest));
  return Uint32Array.from(fabric.triangles);
}

function proposes({ pairs }: Umbrella, a: number, b: number): boolean {
  return pairs.some((neighbour, at) => neighbour === a && pairs[at ^ 1] === b);
}

class Fabric {
  readonly triangles: number[] = [];
  private readonly points: Float64Array;
  private readonly umbrellas: readonly Umbrella[];
  private readonly sectors: Sector[][];

  constructor(points: Float64Array, umbrellas: readonly Umbrella[]) {
    this.points = points;
    this.umbrellas = umbrellas;
    this.sectors = umbrellas.map(() => []);
  }

  add(a: number, b: number, c: number): boolean {
    const corners = [a, b, c];
    const wanted = corners.map((own, i) => this.sectorAt(own, corners[(i + 1) % 3], corners[(i + 2) % 3]));
    const isBlocked = (sector: Sector, i: number): boolean =>
      sector.width < ROUNDING ||
      this.sectors[corners[i]].some((other) => startsIn(sector, other) || startsIn(other, sector));
    if (wanted.some(isBlocked)) return false;
    for (const [i, sector] of wanted.entries()) this.sectors[corners[i]].push(sector);
    this.triangles.push(a, b, c);
    return true;
  }

  liesFlat(a: number, b: number, c: number, facing = LEAST_FACING): boolean {
    const sides = [
      [a, b],
      [b, c],
      [c, a],
    ].map(([from, to]) => sub(pointOf(this.points, to), pointOf(this.points, from)));
    const lengths = sides.map(norm);
    if (Math.min(...lengths) < NEEDLE * Math.max(...lengths) && facing < LEAST_FACING) return true;
    const normal = normalize(cross(sides[0], sides[1]));
    return [a, b, c].every((corner) => Math.abs(dot(normal, this.umbrellas[corner].frame.z)) >= facing);
  }

  closeGaps(widest: number): void {
    const pending = [...this.sectors.keys()];
    for (const own of pending) {
      const sectors = this.sectors[own].sort((a, b) => a.start - b.start).slice();
      sectors.forEach(({ to, start, width }, i) => {
        const next = sectors[(i + 1) % sectors.length];
        const gap = wrap(next.start - start - width, 0, TAU);
        if (to === next.from || gap >= Math.PI) return;
        const isHole = this.sectors[to].some((sector) => sector.from === next.from || sector.to === next.from);
        const isNear = distance(pointOf(this.points, to), pointOf(this.points, next.from)) <= this.umbrellas[own].reach;
        const fits = isHole || (gap <= widest && isNear && (gap < NO_RIM || this.liesFlat(own, to, next.from)));
        if (fits && this.add(own, to, next.from)) pending.push(to, next.from);
      });
    }
  }

  private sectorAt(own: number, a: number, b: number): Sector {
    const [first, second] = [a, b].map((other) => {
      const [x, y] = toLocal(this.umbrellas[own].frame, pointOf(this.points, other));
      return atan2(y, x);
    });
    const width = wrap(second - first, 0, TAU);
    return width <= Math.PI
      ? { from: a, to: b, start: first, width }
      : { from: b, to: a, start: second, width: TAU - width };
  }
}

const startsIn = (sector: Sector, other: Sector): boolean =>
  wrap(sector.start - other.start, 0, TAU) < other.width - ROUNDING;
