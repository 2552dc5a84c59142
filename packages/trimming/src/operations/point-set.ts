// The kind of body that holds the points at which curves meet things.
import type { BodyKind, Measures, Mesh } from "@knotwork/core";
import { add, addScaled, boxDiagonal, boxOfPoints, scale, type Vec3 } from "@knotwork/math";

export interface PointSet {
  readonly kind: "points";
  readonly points: readonly Vec3[];
  readonly name: string;
}

function measure({ points }: PointSet): Measures {
  const centroid = scale(points.reduce(add, [0, 0, 0]), 1 / Math.max(1, points.length));
  const { min, max } = boxOfPoints([centroid, ...points]);
  const nothing = { volume: 0, area: 0, length: 0, faces: 0, edges: 0, surfaces: {} };
  return { valid: true, pieces: points.length, centroid, bounds: [min, max], ...nothing };
}

const AXES: readonly Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
/** A point shows as a cross, whose arms are this share of the set's size, or of 10 mm for a lone point. */
const ARM_SHARE = 1 / 20;

function mesh({ points, name }: PointSet): Mesh {
  const arm = ARM_SHARE * (points.length > 1 ? boxDiagonal(boxOfPoints(points)) / Math.sqrt(points.length) : 10);
  const strokes = points.flatMap((point, index) =>
    AXES.map((axis) => ({ index, ends: [...addScaled(point, axis, -arm), ...addScaled(point, axis, arm)] })),
  );
  return {
    positions: new Float64Array(),
    normals: new Float32Array(),
    triangles: new Uint32Array(),
    faces: [],
    edgePoints: Float64Array.from(strokes.flatMap(({ ends }) => ends)),
    edges: strokes.map(({ index }, i) => ({ name: `${name}/${index + 1}`, start: 2 * i, count: 2 })),
  };
}

export const pointSetKind: BodyKind<PointSet> = {
  category: "body",
  kind: "points",
  measure,
  mesh,
  geometry: ({ points }) => points,
};
