// Free-form blends that an offset uses up. Unlike a cylinder or a torus, their surfaces don't shrink to a curve exactly.
import { surfaceCurvature } from "@knotwork/surfaces";
import { type Face, facesOf, interiorPoints, type SolidBody } from "@knotwork/topology";
import { deleteFaces } from "./delete.ts";
import { smoothNeighbours, spread } from "./followers.ts";

/** A fitted blend's radius is good to about this share. */
const RADIUS_NOISE = 1e-3;

/** The body with those blends made sharp edges, and the faces of it that stand for the others. */
export function withoutSpentBlends(
  body: SolidBody,
  faces: readonly Face[],
  distance: number,
): { body: SolidBody; faces: readonly Face[] } {
  const moving = new Set(faces);
  const isSpent = (face: Face): boolean =>
    moving.has(face) &&
    face.surface.kind !== "plane" &&
    [...interiorPoints(face)].every(({ u, v }) => {
      const { min, max } = surfaceCurvature(face.surface, u, v);
      return (distance > 0 !== face.flipped ? max : -min) * Math.abs(distance) >= 1 - RADIUS_NOISE;
    });
  const isBlend = (face: Face): boolean => {
    const beside = smoothNeighbours(body).get(face) ?? [];
    return beside.length >= 2 && beside.every((other) => moving.has(other));
  };
  const seeds = faces.filter((face) => face.surface.kind === "nurbs" && isSpent(face) && isBlend(face));
  if (seeds.length === 0) return { body, faces };
  const sharp = deleteFaces(body, spread(body, seeds, isSpent));
  const staying = new Set(facesOf(body).flatMap((face) => (moving.has(face) ? [] : face.names)));
  return { body: sharp, faces: facesOf(sharp).filter(({ names }) => !names.some((name) => staying.has(name))) };
}
