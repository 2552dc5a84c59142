// Offsetting, moving and drafting faces. Each returns a valid solid, which is empty if the faces leave nothing, or throws.
import { isKnotworkError, KnotworkError } from "@knotwork/core/errors";
import { frameOf, HALF_PI, LINEAR_RESOLUTION, norm, type Vec3 } from "@knotwork/math";
import { type Face, facesOf, interiorPoints, type SolidBody } from "@knotwork/topology";
import { locatePoint } from "@knotwork/trimming";
import { withoutSpentBlends } from "./collapsing.ts";
import { followers, smoothWalls } from "./followers.ts";
import { type Motion, sliding } from "./motion/motion.ts";
import { offsetting } from "./motion/offsetting.ts";
import { tapering } from "./motion/tapering.ts";
import { GROWTH, type ReshapeOptions, reshape } from "./reshape.ts";

const each = (faces: Iterable<Face>, motionOf: (face: Face) => Motion): Map<Face, Motion> =>
  new Map([...faces].map((face) => [face, motionOf(face)]));

function requireFinite(value: number, argument: string): void {
  if (!Number.isFinite(value)) throw new KnotworkError("bad-size", `${argument} must be finite.`, { argument });
}

/** Moves the faces along their normals, outwards for a positive `distance`. Neighbours meet them sharply. */
export function offsetFaces(
  body: SolidBody,
  faces: readonly Face[],
  distance: number,
  options: ReshapeOptions = {},
): SolidBody {
  requireFinite(distance, "distance");
  if (Math.abs(distance) <= LINEAR_RESOLUTION) return body;
  const sharp = withoutSpentBlends(body, faces, distance);
  const motions = each(sharp.faces, (face) => offsetting(face, distance, GROWTH * Math.abs(distance)));
  const result = reshape(sharp.body, motions, options);
  confirmLosses(sharp.faces, result, distance > 0 ? "outside" : "inside");
  return result;
}

/** A face that is gone must have been overtaken. If its place is still on the `wrongSide`, it was lost on the way. */
function confirmLosses(moved: readonly Face[], result: SolidBody, wrongSide: "inside" | "outside"): void {
  const kept = new Set(facesOf(result).flatMap(({ names }) => names));
  for (const face of moved.filter(({ names }) => !names.some((name) => kept.has(name)))) {
    const [foot] = interiorPoints(face);
    if (!foot || locatePoint(result, foot.point).side !== wrongSide) continue;
    const place = { face: face.names[0], point: foot.point };
    throw new KnotworkError("faces-miss", `The face "${place.face}" would no longer meet its neighbours.`, place);
  }
}

/** Slides the faces. Blends go with them, where they can slide along the faces on their other side. */
export function moveFaces(body: SolidBody, faces: readonly Face[], by: Vec3, options: ReshapeOptions = {}): SolidBody {
  requireFinite(norm(by), "by");
  if (norm(by) <= LINEAR_RESOLUTION) return body;
  return reshape(
    body,
    each(followers(body, faces, by), (face) => sliding(face, by, GROWTH * norm(by))),
    options,
  );
}

export interface Drafting {
  /** A point of the neutral plane, in which the faces stay put. */
  readonly origin: Vec3;
  /** The direction of pull, square to that plane. */
  readonly pull: Vec3;
  /** From the direction of pull. At a positive angle the body narrows along it. */
  readonly angle: number;
}

/** Leans the faces, and the walls that continue them smoothly. */
export function draftFaces(
  body: SolidBody,
  faces: readonly Face[],
  { origin, pull, angle }: Drafting,
  options: ReshapeOptions = {},
): SolidBody {
  if (!(Math.abs(angle) < HALF_PI))
    throw new KnotworkError("bad-angle", "The angle of draft must be less than a right angle.", { argument: "angle" });
  requireFinite(norm(origin) + 1 / norm(pull), "The plane's origin and direction");
  const neutral = frameOf(origin, pull);
  const walls = smoothWalls(body, faces);
  const speedOf = (face: Face): number => {
    try {
      return tapering(face, neutral, angle, 0).speed;
    } catch (error) {
      if (!isKnotworkError(error) || error.code !== "cannot-draft" || faces.includes(face)) throw error;
      const message = `The face "${face.names[0]}" continues a drafted wall smoothly, but can't lean with it. Draft walls before you round their top or foot.`;
      throw new KnotworkError("cannot-draft", message, error.place);
    }
  };
  const speed = walls.reduce((most, face) => Math.max(most, speedOf(face)), 0);
  if (speed <= LINEAR_RESOLUTION) return body;
  return reshape(
    body,
    each(walls, (face) => tapering(face, neutral, angle, GROWTH * speed)),
    options,
  );
}
