import { KnotworkError } from "@knotwork/core/errors";
import { LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import type { Face } from "@knotwork/topology";
import { faceLooseness } from "./reach.ts";

/** Two faces touch within the sum of their tolerances, and a face's is the resolution. */
export const FACE_CONTACT = 2 * LINEAR_RESOLUTION;

/** No operation widens a tolerance beyond a micron, which is about the smear of a tangency at a radius of 10 mm. */
export const MAX_GAP = 1e4 * LINEAR_RESOLUTION;

/** Things that touch may overlap by their tolerances, so a crossing counts only where it goes this many of them deep. */
export const DEPTH = 8;

/** Imported faces may be looser than that already, and a new edge among them may be as loose. */
export const maxGapAmong = (faces: readonly Face[]): number =>
  faces.reduce((most, face) => Math.max(most, faceLooseness(face)), MAX_GAP);

/** The refusal for contacts whose facts contradict each other. */
export function unresolvedContact(what: string, point: Vec3): KnotworkError {
  const where = point.map((coordinate) => Number(coordinate.toFixed(6))).join(", ");
  const message = `${what} near [${where}]. The shapes probably almost touch there: make them meet exactly, or overlap clearly.`;
  return new KnotworkError("unresolved-contact", message, { point });
}

/** Bodies whose boxes are this many millimetres apart can't touch, however loose an imported one may be. */
export const CLEARANCE = 0.02;
