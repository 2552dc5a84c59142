import { isKnotworkError } from "@knotwork/core/errors";
import { coverGaps, type Face, joinEdgesOfFaces, type Shell, type SolidBody, shellsOf } from "@knotwork/topology";
import { maxGapAmong, unresolvedContact } from "./limits.ts";
import { mergeFaces } from "./merge-faces.ts";
import { gatherShells, type Hinge, nestShells } from "./shells.ts";

const tidyShells = /* @__PURE__ */ new WeakSet<Shell>();

/** Whether the shell is known to have two faces at every edge, and nothing left to merge. */
export const isTidy = (shell: Shell): boolean => tidyShells.has(shell);

export function markTidy(shell: Shell): void {
  tidyShells.add(shell);
}

/**
 * The solid that pieces of imprinted faces bound, with neighbours on one surface merged and edges on one curve joined.
 * Throws `unresolved-contact` if they don't close. `mayMerge` can keep two such neighbours apart.
 */
export function assembleSolid(faces: readonly Face[], mayMerge?: (hinge: Hinge) => boolean): SolidBody {
  try {
    const hinged = gatherShells(faces);
    const shells = hinged.map((shell) => ({ faces: joinEdgesOfFaces(mergeFaces(shell, mayMerge)) }));
    const body = coverGaps(nestShells(shells), maxGapAmong(faces));
    if (!mayMerge && hinged.every(({ touches }) => touches.length === 0)) shellsOf(body).forEach(markTidy);
    return body;
  } catch (error) {
    // These codes blame the caller's faces, but here the faces are ours.
    const isOurs = isKnotworkError(error) && ["open-shell", "tangled-edges", "inside-out"].includes(error.code);
    throw isOurs && error.place?.point ? unresolvedContact("The result doesn't close", error.place.point) : error;
  }
}
