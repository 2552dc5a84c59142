import { isKnotworkError } from "@knotwork/core/errors";
import { coverGaps, type Face, joinEdgesOfFaces, type SolidBody } from "@knotwork/topology";
import { maxGapAmong, unresolvedContact } from "./limits.ts";
import { mergeFaces } from "./merge-faces.ts";
import { gatherShells, type Hinge, nestShells } from "./shells.ts";

/**
 * The solid that pieces of imprinted faces bound, with neighbours on one surface merged and edges on one curve joined.
 * Throws `unresolved-contact` if they don't close. `mayMerge` can keep two such neighbours apart.
 */
export function assembleSolid(faces: readonly Face[], mayMerge?: (hinge: Hinge) => boolean): SolidBody {
  try {
    const shells = gatherShells(faces).map((shell) => ({ faces: joinEdgesOfFaces(mergeFaces(shell, mayMerge)) }));
    return coverGaps(nestShells(shells), maxGapAmong(faces));
  } catch (error) {
    // These codes blame the caller's faces, but here the faces are ours.
    const isOurs = isKnotworkError(error) && ["open-shell", "tangled-edges", "inside-out"].includes(error.code);
    throw isOurs && error.place?.point ? unresolvedContact("The result doesn't close", error.place.point) : error;
  }
}
