// Whether patches that touched still do after each was offset by itself.
import { BoxTree, growBox, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import { surfacePoint } from "../evaluate.ts";
import { nearestOnSurface } from "../nearest.ts";
import { patchBox } from "../patch-box.ts";
import { surfaceToNurbs } from "../to-nurbs.ts";
import type { Patch } from "../types.ts";

/** Places on the four sides of a box, as shares of its ranges. Corners are left out: mere corners may part. */
const SHARES = [0.1, 0.5, 0.9];
const BORDER = /* @__PURE__ */ SHARES.flatMap((share) => [
  [share, 0],
  [share, 1],
  [0, share],
  [1, share],
]);

/** A point of the border between two of `before` at which their images in `after` lie more than `gap` apart. */
export function findTear(before: readonly Patch[], after: readonly Patch[], gap: number): Vec3 | undefined {
  if (before.length < 2) return undefined;
  const [old, moved] = [before, after].map((patches) =>
    patches.map(({ surface, box }) => surfaceToNurbs(surface, box)),
  );
  const tree = new BoxTree(before.map(({ surface, box }) => patchBox(surface, box)));
  for (const [i, patch] of before.entries()) {
    for (const [s, t] of BORDER) {
      const [point, image] = [pointAt(patch, s, t), pointAt(after[i], s, t)];
      for (const other of tree.search(growBox({ min: point, max: point }, gap + LINEAR_RESOLUTION))) {
        if (other === i || nearestOnSurface(old[other], point).distance > gap) continue;
        if (nearestOnSurface(moved[other], image).distance > 2 * gap) return point;
      }
    }
  }
  return undefined;
}

function pointAt({ surface, box }: Patch, s: number, t: number): Vec3 {
  return surfacePoint(surface, box.uFrom + s * (box.uTo - box.uFrom), box.vFrom + t * (box.vTo - box.vFrom));
}
