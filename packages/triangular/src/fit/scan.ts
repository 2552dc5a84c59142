// Checks the data, and makes one point of each that is repeated.
import { KnotworkError } from "@knotwork/core/errors";
import { cross, distance, dot, LINEAR_RESOLUTION, norm, normalize, sub, type Vec3, vectorAt } from "@knotwork/math";

/** Rows of three numbers, or the same numbers in one flat array. */
export type Triples<Flat> = readonly (readonly number[])[] | Flat;

export interface Scan {
  readonly points: Triples<Float64Array>;
  /** Three point numbers each, from 0. Points that no triangle uses are ignored. If absent, they are found. */
  readonly triangles?: Triples<Uint32Array>;
  /** One for each point, of any length but zero. If absent, they are estimated. */
  readonly normals?: Triples<Float64Array>;
}

export interface Cloud {
  readonly points: Float64Array;
  readonly triangles: Uint32Array | undefined;
  /** Unit. */
  readonly normals: Float64Array | undefined;
}

/** A point takes about 3 kB as a surface. */
export const MAX_POINTS = 500_000;

/** Beyond 1 km, too few digits are left for the linear resolution. */
const MAX_COORDINATE = 1e6;

/** A unit vector along which no likely rows of points have the same height. */
const SLANT = /* @__PURE__ */ normalize([0.5772156649, 0.6931471806, 0.4342944819]);

export const invalid = (argument: string, message: string, point?: Vec3): KnotworkError =>
  new KnotworkError("invalid-argument", message, { argument, point });

export const pointOf = (points: Float64Array, index: number): Vec3 => vectorAt(points, 3 * index);

/** Twice a triangle's area, along its normal. */
export function areaVector(points: Float64Array, triangles: Uint32Array, triangle: number): Vec3 {
  const origin = pointOf(points, triangles[3 * triangle]);
  return cross(
    sub(pointOf(points, triangles[3 * triangle + 1]), origin),
    sub(pointOf(points, triangles[3 * triangle + 2]), origin),
  );
}

export function cleanScan(scan: Scan, minSpacing = 0): Cloud {
  if (!(minSpacing >= 0)) throw invalid("minSpacing", `minSpacing must be 0 or more, but it is ${minSpacing}.`);
  const points = flatten(
    scan.points,
    "points",
    `numbers within ±${MAX_COORDINATE} mm`,
    (it) => Math.abs(it) <= MAX_COORDINATE,
  );
  const count = points.length / 3;
  const normals = scan.normals && flatten(scan.normals, "normals", "finite numbers", Number.isFinite);
  if (normals && normals.length !== points.length) {
    throw invalid(
      "normals",
      `There are ${normals.length / 3} normals for ${count} points. Give one for each, or none.`,
    );
  }
  const isIndex = (it: number): boolean => Number.isInteger(it) && it >= 0 && it < count;
  const given = scan.triangles && flatten(scan.triangles, "triangles", `point numbers from 0 to ${count - 1}`, isIndex);
  const firsts = firstOfRepeats(points, Math.max(minSpacing, LINEAR_RESOLUTION));
  const triangles = given && withoutCollapsed(Uint32Array.from(given, (index) => firsts[index]));
  const isUsed = new Uint8Array(count);
  for (const index of triangles ?? firsts) isUsed[index] = 1;
  const kept = firsts.filter((first, index) => first === index && isUsed[index]);
  if (kept.length < 3)
    throw invalid(
      given ? "triangles" : "points",
      `A surface needs at least 3 different points, but has ${kept.length}.`,
    );
  if (kept.length > MAX_POINTS)
    throw invalid("points", `There are ${kept.length} points, and the limit is ${MAX_POINTS}. Thin the scan out.`);
  const renumbered = new Uint32Array(count);
  const cloud = { points: new Float64Array(3 * kept.length), normals: normals && new Float64Array(3 * kept.length) };
  kept.forEach((old, index) => {
    renumbered[old] = index;
    cloud.points.set(pointOf(points, old), 3 * index);
    if (normals && norm(pointOf(normals, old)) === 0)
      throw invalid("normals", `normals[${old}] is [0, 0, 0]. Give it a direction.`);
    if (normals) cloud.normals?.set(normalize(pointOf(normals, old)), 3 * index);
  });
  return { ...cloud, triangles: triangles?.map((old) => renumbered[old]) };
}

function flatten(
  rows: Triples<Float64Array | Uint32Array>,
  argument: string,
  wanted: string,
  isSound: (value: number) => boolean,
): Float64Array {
  const refusal = (row: number) => invalid(argument, `${argument}[${row}] must be three ${wanted}.`);
  const values = ArrayBuffer.isView(rows) ? Float64Array.from(rows) : new Float64Array(3 * rows.length);
  if (!ArrayBuffer.isView(rows)) {
    for (const [index, row] of rows.entries()) {
      if (row.length !== 3) throw refusal(index);
      values.set(row, 3 * index);
    }
  }
  const bad = values.length % 3 === 0 ? values.findIndex((value) => !isSound(value)) : values.length;
  if (bad >= 0) throw refusal(Math.floor(bad / 3));
  return values;
}

/** For each point, the one that stands for all within `reach` of it. */
function firstOfRepeats(points: Float64Array, reach: number): Uint32Array {
  const heights = new Float64Array(points.length / 3).map((_, index) => dot(pointOf(points, index), SLANT));
  const firsts = new Uint32Array(heights.length).map((_, index) => index);
  const kept: number[] = [];
  for (const index of firsts.slice().sort((a, b) => heights[a] - heights[b] || a - b)) {
    for (let at = kept.length - 1; at >= 0 && heights[index] - heights[kept[at]] <= reach; at--) {
      if (distance(pointOf(points, index), pointOf(points, kept[at])) <= reach) firsts[index] = kept[at];
    }
    if (firsts[index] === index) kept.push(index);
  }
  return firsts;
}

function withoutCollapsed(triangles: Uint32Array): Uint32Array {
  return triangles.filter((_, at) => {
    const first = at - (at % 3);
    return (
      triangles[first] !== triangles[first + 1] &&
      triangles[first + 1] !== triangles[first + 2] &&
      triangles[first] !== triangles[first + 2]
    );
  });
}
