import { KnotworkError } from "@knotwork/core/errors";
import { lineSegment } from "@knotwork/curves";
import {
  add,
  appendTo,
  clusterPoints,
  cross,
  distance,
  dot,
  type Frame,
  frameOf,
  LINEAR_RESOLUTION,
  norm,
  scale,
  sub,
  toLocal,
  type Vec3,
} from "@knotwork/math";
import { JOIN_TOLERANCE } from "@knotwork/sketch";
import { plane } from "@knotwork/surfaces";
import { type Edge, makeEdge, makeFace, makeVertex, type SolidBody } from "@knotwork/topology";
import { solidFromFaces } from "@knotwork/trimming";
import { requirePoint } from "./sizes.ts";
import { requireSound } from "./sound.ts";

export interface PolyhedronShape {
  readonly points: readonly Vec3[];
  /** Lists of positions in `points`, anticlockwise seen from outside. A face may be concave. */
  readonly faces: readonly (readonly number[])[];
}

/**
 * A solid of flat faces, named `face/<position>`. Points that coincide are one point, and a polyhedron whose faces all
 * run clockwise is turned right side out. One that is open, has a warped face or crosses itself is refused.
 */
export function makePolyhedron({ points, faces }: PolyhedronShape, name = "polyhedron"): SolidBody {
  points.forEach((point, index) => {
    requirePoint(point, `points[${index}]`);
  });
  if (faces.length < 4)
    throw new KnotworkError("open-polyhedron", "A polyhedron needs at least four faces.", { argument: "faces" });
  const firsts = clusterPoints(points, LINEAR_RESOLUTION);
  const rings = faces.map((corners, face) => cornersOf(corners, face, firsts));
  const areas = rings.map((ring) => areaVector(ring.map((corner) => points[corner])));
  const base = points[rings[0][0]];
  const isInsideOut = areas.reduce((sum, area, face) => sum + dot(area, sub(points[rings[face][0]], base)), 0) < 0;

  const gaps = points.map(() => LINEAR_RESOLUTION);
  const frames = rings.map((ring, face) => {
    const frame = planeThrough(
      ring.map((corner) => points[corner]),
      scale(areas[face], isInsideOut ? -1 : 1),
      face,
    );
    for (const corner of ring) {
      const gap = Math.abs(toLocal(frame, points[corner])[2]);
      if (gap > JOIN_TOLERANCE) {
        const cause = `isn't flat: point ${corner} lies ${Number(gap.toPrecision(3))} mm off its plane. Split it into triangles.`;
        throw faceError("not-flat", face, cause);
      }
      gaps[corner] = Math.max(gaps[corner], gap + LINEAR_RESOLUTION / 2);
    }
    return frame;
  });
  requireClosed(rings);

  const vertices = points.map((point, index) => makeVertex(point, gaps[index]));
  const edges = new Map<string, Edge>();
  function edgeBetween(low: number, high: number): Edge {
    const edge =
      edges.get(keyOf(low, high)) ??
      makeEdge(lineSegment(points[low], points[high]), vertices[low], vertices[high], Math.max(gaps[low], gaps[high]));
    edges.set(keyOf(low, high), edge);
    return edge;
  }
  const built = rings.map((ring, face) => {
    const loop = sidesOf(isInsideOut ? ring.toReversed() : ring).map(([from, to]) => ({
      edge: edgeBetween(Math.min(from, to), Math.max(from, to)),
      forward: from < to,
    }));
    return makeFace(plane(frames[face]), [loop], false, `${name}/face/${face}`);
  });
  return requireSound(solidFromFaces(built), "The polyhedron", "Check the order of each face's points.");
}

function faceError(code: string, face: number, cause: string): KnotworkError {
  return new KnotworkError(code, `Face ${face} ${cause}`, { argument: `faces[${face}]` });
}

/** Without repeats, since many files close a face by giving its first point again. */
function cornersOf(corners: readonly number[], face: number, firsts: readonly number[]): number[] {
  const unknown = corners.find((corner) => firsts[corner] === undefined);
  if (unknown !== undefined) {
    throw faceError("bad-face", face, `uses point ${unknown}, but the points are numbered 0 to ${firsts.length - 1}.`);
  }
  const ring = corners.map((corner) => firsts[corner]).filter((corner, index, all) => corner !== all.at(index - 1));
  if (ring.length < 3) throw faceError("bad-face", face, "needs at least three different points.");
  return ring;
}

/** Along the normal, and as long as twice the area; right for concave polygons too. */
function areaVector(corners: readonly Vec3[]): Vec3 {
  let area: Vec3 = [0, 0, 0];
  for (let i = 2; i < corners.length; i++)
    area = add(area, cross(sub(corners[i - 1], corners[0]), sub(corners[i], corners[0])));
  return area;
}

function planeThrough(corners: readonly Vec3[], area: Vec3, face: number): Frame {
  const reach = corners.reduce((most, corner) => Math.max(most, distance(corner, corners[0])), 0);
  if (norm(area) <= LINEAR_RESOLUTION * reach) {
    throw faceError("bad-face", face, "has no area: its points lie in a line, or its sides cross. Check their order.");
  }
  return frameOf(corners[0], area);
}

const keyOf = (from: number, to: number): string => `${from} ${to}`;

const sidesOf = (ring: readonly number[]): [number, number][] =>
  ring.map((from, index) => [from, ring[(index + 1) % ring.length]]);

function requireClosed(rings: readonly (readonly number[])[]): void {
  const uses = new Map<string, number[]>();
  rings.forEach((ring, face) => {
    for (const [from, to] of sidesOf(ring)) appendTo(uses, keyOf(from, to), face);
  });
  rings.forEach((ring, face) => {
    for (const [from, to] of sidesOf(ring)) {
      const [along = [], against = []] = [uses.get(keyOf(from, to)), uses.get(keyOf(to, from))];
      if (along.length <= against.length) continue;
      const side = `from point ${from} to point ${to}`;
      if ((along.length + against.length) % 2 === 1) {
        throw faceError("open-polyhedron", face, `has no neighbour along its side ${side}. Add the missing face.`);
      }
      const other = along.find((it) => it !== face) ?? face;
      throw faceError(
        "bad-face",
        face,
        `and face ${other} both run ${side}. List every face anticlockwise, seen from outside.`,
      );
    }
  });
}
