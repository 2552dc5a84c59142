// Extrusions whose length comes from other geometry.
import { isKnotworkError, KnotworkError } from "@knotwork/core/errors";
import { segmentBox } from "@knotwork/curves";
import {
  ANGULAR_RESOLUTION,
  type Box,
  boxCenter,
  boxDiagonal,
  cross,
  distance,
  dot,
  LINEAR_RESOLUTION,
  norm,
  sub,
  uniteBoxes,
  type Vec3,
} from "@knotwork/math";
import { placeSegment, type Sketch } from "@knotwork/sketch";
import { type Extent, nearestOnSurface, surfaceDomain } from "@knotwork/surfaces";
import {
  alterFace,
  type Face,
  faceBox,
  facesOf,
  mapFaces,
  type SheetBody,
  type SolidBody,
  sheetFromFaces,
  sheetFromPatches,
} from "@knotwork/topology";
import { splitBody } from "@knotwork/trimming";
import { extrude } from "../extrude.ts";

/** A distance from `point` that clears the box in any direction. */
export const reachBeyond = (box: Box, point: Vec3): number => distance(boxCenter(box), point) + boxDiagonal(box);

export const sketchBox = (sketch: Sketch): Box =>
  uniteBoxes(sketch.curves.map(({ segment }) => segmentBox(placeSegment(sketch, segment))));

export interface ExtrudingUpTo {
  /** A face, or the pieces into which cuts have split it. */
  readonly faces: readonly Face[];
  /** Which way to try first, where the face lies on both sides of the sketch: along its normal, unless this is set. */
  readonly backwards?: boolean;
  readonly draft?: number;
}

/** A slanting face may lie this many times farther from the sketch than their sizes account for. */
const SLANT = 8;

/**
 * Extrudes until the face stops it or, where the face is too small for that, its whole surface.
 * The faces are named as by `extrude`. Throws `face-missed` if some of the profile passes by.
 */
export function extrudeUpTo(
  sketch: Sketch,
  { faces, backwards = false, draft }: ExtrudingUpTo,
  name = "extrude",
): SolidBody {
  const [face] = faces;
  if (!face) throw new KnotworkError("invalid-argument", "Give a face to stop at.", { argument: "upTo" });
  const { surface } = face;
  const { origin, z } = sketch.frame;
  const refusal = (why: string): KnotworkError =>
    new KnotworkError("face-missed", `The face "${face.names[0]}" ${why}. Pick another, or give a distance.`, {
      argument: "upTo",
      face: face.names[0],
    });
  const isOneSurface = faces.every((piece) => piece.surface === surface);
  if (isOneSurface && surface.kind === "plane" && norm(cross(surface.frame.z, z)) <= ANGULAR_RESOLUTION) {
    const height = dot(sub(surface.frame.origin, origin), z);
    if (Math.abs(height) <= LINEAR_RESOLUTION) throw refusal("lies in the sketch's plane");
    return extrude(sketch, { distance: height, draft }, name);
  }
  const box = uniteBoxes([sketchBox(sketch), ...faces.map(faceBox)]);
  const reach = boxDiagonal(box) * (surface.kind === "plane" ? SLANT : 2);
  for (const stop of [sheetFromFaces(faces), wholeSurface(face, boxCenter(box), 2 * reach)]) {
    for (const sign of backwards ? [-1, 1] : [1, -1]) {
      const stopped = stopAt(extrude(sketch, { distance: sign * reach, draft }, name), stop, name);
      if (stopped) return stopped;
    }
  }
  throw refusal("doesn't stop all of the profile");
}

function wholeSurface({ surface }: Face, centre: Vec3, reach: number): SheetBody {
  const domain = surfaceDomain(surface);
  const foot = nearestOnSurface(surface, centre);
  const range = ({ from, to }: Extent, middle: number): [number, number] =>
    Number.isFinite(to - from) ? [from, to] : [Math.max(from, middle - reach), middle + reach];
  const [[uFrom, uTo], [vFrom, vTo]] = [range(domain.u, foot.u), range(domain.v, foot.v)];
  return sheetFromPatches([{ surface, box: { uFrom, uTo, vFrom, vTo } }], "");
}

/** The pieces of the prism that start on the sketch, unless one of them reaches its far end. */
function stopAt(prism: SolidBody, stop: SheetBody, name: string): SolidBody | undefined {
  const lid = mapFaces(stop, (face) => alterFace(face, { names: [`${name}/stop`] }));
  const has = (piece: SolidBody, role: string): boolean =>
    facesOf(piece).some(({ names }) => names.includes(`${name}/${role}`));
  let pieces: SolidBody[];
  try {
    pieces = splitBody(prism, lid).filter((piece) => has(piece, "bottom"));
  } catch (error) {
    if (isKnotworkError(error) && error.code === "nothing-cut") return undefined;
    throw error;
  }
  if (pieces.some((piece) => has(piece, "top") || !has(piece, "stop"))) return undefined;
  const body: SolidBody = { kind: "solid", solids: pieces.flatMap(({ solids }) => solids) };
  return mapFaces(body, (face) =>
    face.names[0] === `${name}/stop` ? alterFace(face, { names: [`${name}/top`] }) : face,
  );
}
