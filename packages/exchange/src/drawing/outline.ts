// Chooses what a drawing shows, and lays it flat.
import { type ExportedBody, KnotworkError } from "@knotwork/core";
import { curvePoint, recognizeSegment, type Segment, transformSegment } from "@knotwork/curves";
import {
  addScaled,
  cross,
  distance,
  dot,
  type Frame,
  negate,
  norm,
  sub,
  toLocal,
  translation,
  type Vec3,
} from "@knotwork/math";
import { frameOnFaces, planeFrame, type Sketch, WORLD_PLANES } from "@knotwork/sketch";
import { recognizeSurface } from "@knotwork/surfaces";
import { type Body, edgesOfFaces, type Face, faceProperties, facesOf, resolveFaces } from "@knotwork/topology";
import { sliceBody } from "@knotwork/trimming";
import { quote } from "../text-files.ts";

/** In mm: far finer than any cutter, and coarser than the gaps in imported solids. */
const FLATNESS = 1e-4;
const SAMPLES_PER_CURVE = 9;
/** Faces whose areas differ by less than this share are equally large. */
const AREA_TIE = 1e-9;
/** Of equal faces, the one that looks this way: up, else to the front, else to the right. */
const FAVOURED: Vec3 = [1, -2, 4];

export interface View {
  /** The name of a flat face. */
  readonly face?: string;
  /** A plane to cut by, moved `offset` mm along its normal. */
  readonly section?: keyof typeof WORLD_PLANES;
  readonly offset?: number;
}

interface Drawing {
  readonly frame: Frame;
  readonly segments: readonly Segment[];
}

/**
 * Curves in the xy plane, at true scale. With no `view`, solids and sheets give their largest flat face that looks the way
 * of the largest of all, and those level with it. Sketches and wires are drawn when there is nothing else.
 */
export function outlineOf(items: readonly ExportedBody[], view: View = {}): Segment[] {
  const faced = items.flatMap(({ body }) => (hasFaces(body) ? [body as Body] : []));
  if (view.face !== undefined && view.section) {
    throw new KnotworkError("invalid-argument", "A drawing shows a face or a section. Leave one of them out.");
  }
  if (view.offset && !view.section) throw new KnotworkError("invalid-argument", "An offset needs a section to move.");
  if (view.section) return flatten(sectionOf(faced, WORLD_PLANES[view.section], view.offset ?? 0));
  if (view.face !== undefined) return flatten(namedFace(faced, view.face));
  if (faced.length > 0) return flatten(largestFaces(items));
  return items.length === 0 ? [] : flatten(curvesOf(items));
}

const hasFaces = ({ kind }: ExportedBody["body"]): boolean => kind === "solid" || kind === "sheet";

function flatten({ frame, segments }: Drawing): Segment[] {
  const column = (axis: number): Vec3 => [frame.x[axis], frame.y[axis], frame.z[axis]];
  const map = { x: column(0), y: column(1), z: column(2), origin: toLocal(frame, [0, 0, 0]) };
  return segments.map((segment) => recognizeSegment(transformSegment(segment, map)));
}

function sectionOf(bodies: readonly Body[], plane: Frame, offset: number): Drawing {
  const frame = { ...plane, origin: addScaled(plane.origin, plane.z, offset) };
  const slicing = { origin: frame.origin, normal: frame.z, spacing: 1, count: 1 };
  const slices = bodies.flatMap((body) => (body.kind === "wire" ? [] : sliceBody(body, slicing, "section")));
  if (slices.length === 0)
    throw new KnotworkError("empty-section", "The plane meets no solid or sheet. Change its offset.");
  return { frame, segments: slices.flatMap(({ wire }) => wire.edges) };
}

function namedFace(bodies: readonly Body[], name: string): Drawing {
  for (const body of bodies) {
    try {
      const faces = resolveFaces(body, [{ name }]);
      return { frame: frameOnFaces(faces), segments: edgesOfFaces(faces) };
    } catch (error) {
      if ((error as KnotworkError).code !== "lost-pick") throw error;
    }
  }
  throw new KnotworkError("lost-pick", `No body has a face named ${quote(name)}.`, { face: name });
}

interface FlatFace {
  readonly face: Face;
  readonly frame: Frame;
  readonly rank: number;
}

function flatFacesOf(body: Body): FlatFace[] {
  return facesOf(body)
    .filter((face) => recognizeSurface(face.surface).surface.kind === "plane")
    .map((face) => {
      const frame = frameOnFaces([face]);
      return { face, frame, rank: faceProperties(face).area * (1 + AREA_TIE * dot(frame.z, FAVOURED)) };
    })
    .sort((a, b) => b.rank - a.rank);
}

function largestFaces(items: readonly ExportedBody[]): Drawing {
  const bodies = items.flatMap(({ id, body }) => (hasFaces(body) ? [{ id, flat: flatFacesOf(body as Body) }] : []));
  const [largest] = bodies.flatMap(({ flat }) => flat.slice(0, 1)).sort((a, b) => b.rank - a.rank);
  if (!largest) throw new KnotworkError("not-flat", "The part has no flat face to draw. Ask for a section.");
  const { frame } = largest;
  const segments = bodies.flatMap(({ id, flat }) => {
    const facing = flat.filter((it) => distance(it.frame.z, frame.z) < FLATNESS);
    if (facing.length === 0) {
      const message = `${quote(id)} has no flat face that looks the way of the largest. Export each body on its own.`;
      throw new KnotworkError("not-flat", message);
    }
    const { origin } = facing[0].frame;
    const level = facing.filter((it) => distance(it.frame.origin, origin) < FLATNESS);
    const lowering = translation(sub(frame.origin, origin));
    return edgesOfFaces(level.map(({ face }) => face)).map((edge) => transformSegment(edge, lowering));
  });
  return { frame, segments };
}

function curvesOf(items: readonly ExportedBody[]): Drawing {
  const groups = items.map(({ id, body }) => {
    const drawn = body as Sketch | Body;
    const own =
      drawn.kind === "sketch" ? drawn.curves.map(({ segment }) => transformSegment(segment, drawn.frame)) : [];
    const segments: readonly Segment[] = drawn.kind === "wire" ? drawn.edges : own;
    return {
      id,
      segments,
      points: segments.flatMap(samplesOf),
      frame: drawn.kind === "sketch" ? drawn.frame : undefined,
    };
  });
  const frame = groups.find((group) => group.frame)?.frame ?? planeThrough(groups.flatMap(({ points }) => points));
  const stray = groups.find(({ points }) => points.some((point) => Math.abs(toLocal(frame, point)[2]) > FLATNESS));
  if (stray) {
    const advice = groups.length > 1 ? "Export only one sketch or curve" : "Project it onto a plane first";
    throw new KnotworkError("not-flat", `${quote(stray.id)} leaves the drawing's plane. ${advice}.`);
  }
  return { frame, segments: groups.flatMap(({ segments }) => segments) };
}

const samplesOf = ({ curve, from, to }: Segment): Vec3[] =>
  Array.from({ length: SAMPLES_PER_CURVE }, (_, index) =>
    curvePoint(curve, from + ((to - from) * index) / (SAMPLES_PER_CURVE - 1)),
  );

function planeThrough(points: readonly Vec3[]): Frame {
  const [first = [0, 0, 0] as const] = points;
  const spokes = points.map((point) => sub(point, first));
  const holds = (normal: Vec3): boolean => spokes.every((spoke) => Math.abs(dot(spoke, normal)) <= FLATNESS);
  const longest = (vectors: readonly Vec3[]): Vec3 => vectors.reduce((a, b) => (norm(b) > norm(a) ? b : a));
  let normal = Object.values(WORLD_PLANES).find(({ z }) => holds(z))?.z;
  if (!normal) {
    const chord = longest(spokes);
    normal = longest(spokes.map((spoke) => cross(chord, spoke)));
    // A slanting line lies in many planes: take the upright one.
    if (norm(normal) <= FLATNESS * norm(chord)) normal = cross(chord, [0, 0, 1]);
  }
  const frame = planeFrame([0, 0, 0], dot(normal, FAVOURED) < 0 ? negate(normal) : normal);
  return { ...frame, origin: addScaled([0, 0, 0], frame.z, dot(first, frame.z)) };
}
