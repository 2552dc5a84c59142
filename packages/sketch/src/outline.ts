// A sketch as lines to draw.
import type { Mesh, MeshOptions } from "@knotwork/core";
import { curveBreaks, curvePoint, type Segment, segmentBox } from "@knotwork/curves";
import {
  boxDiagonal,
  distance,
  LINEAR_RESOLUTION,
  norm,
  normalize,
  radians,
  reject,
  sub,
  uniteBoxes,
  type Vec3,
} from "@knotwork/math";
import { placeSegment, type Sketch } from "./sketch.ts";

/** The defaults that `MeshOptions` promises. */
const DIAGONAL_SHARE = 1 / 5000;
const DEFAULT_ANGLE = 15;

/** Up to 1,024 chords between two breaks, however fine the tolerance. */
const MAX_HALVINGS = 10;

/** A mesh with no faces, and one edge for each entity, under its id. */
export function meshSketch(sketch: Sketch, options: MeshOptions = {}): Mesh {
  const curves = [...sketch.curves, ...sketch.guides];
  const diagonal = boxDiagonal(uniteBoxes(curves.map(({ segment }) => segmentBox(segment))));
  const tolerance = Math.max(options.tolerance ?? diagonal * DIAGONAL_SHARE, LINEAR_RESOLUTION);
  const points: Vec3[] = [];
  const edges = curves.map(({ id, segment }) => {
    const start = points.length;
    sample(placeSegment(sketch, segment), tolerance, radians(options.angle ?? DEFAULT_ANGLE), points);
    return { name: id, start, count: points.length - start };
  });
  return {
    positions: new Float64Array(),
    normals: new Float32Array(),
    triangles: new Uint32Array(),
    faces: [],
    edgePoints: Float64Array.from(points.flat()),
    edges,
  };
}

function sample(segment: Segment, tolerance: number, angle: number, points: Vec3[]): void {
  const { curve } = segment;
  function extend(from: number, to: number, halvings: number): void {
    const [start, end] = [points[points.length - 1], curvePoint(curve, to)];
    const along = normalize(sub(end, start));
    // An arc's sag is an eighth of its chord times its turn. Two probes, since an S is straight in its middle.
    const allowed = Math.min(tolerance, (distance(start, end) * angle) / 8);
    const sags = (share: number) =>
      norm(reject(sub(curvePoint(curve, from + share * (to - from)), start), along)) > allowed;
    if (curve.kind !== "line" && halvings < MAX_HALVINGS && (sags(1 / 2) || sags(1 / 4))) {
      extend(from, (from + to) / 2, halvings + 1);
      extend((from + to) / 2, to, halvings + 1);
    } else points.push(end);
  }
  const breaks = curveBreaks(segment);
  points.push(curvePoint(curve, segment.from));
  for (let i = 1; i < breaks.length; i++) extend(breaks[i - 1], breaks[i], 0);
}
