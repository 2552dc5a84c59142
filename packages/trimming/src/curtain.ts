// The tool that trims by a projected curve.
import { KnotworkError } from "@knotwork/core/errors";
import { curveTangent, type Segment, splitAtCorners, transformSegment } from "@knotwork/curves";
import {
  ANGULAR_RESOLUTION,
  type Box,
  boxDiagonal,
  cross,
  norm,
  normalize,
  scale,
  translation,
  uniteBoxes,
  type Vec3,
} from "@knotwork/math";
import { extrudedPatch } from "@knotwork/surfaces";
import {
  bodyBox,
  GENERIC_SHARE,
  parameterAt,
  type SheetBody,
  sheetFromPatches,
  type WireBody,
} from "@knotwork/topology";

/** The sheet that a wire sweeps, both ways along `direction`, until it has passed right through the `target` box. */
export function curtainThrough(target: Box, wire: WireBody, direction: Vec3, name: string): SheetBody {
  const along = normalize(direction);
  const reach = 2 * boxDiagonal(uniteBoxes([target, bodyBox(wire)]));
  const segments = wire.edges.flatMap((edge) => splitAtCorners(edge)).filter((piece) => !isSeenEndOn(piece, along));
  if (segments.length === 0) {
    const message = "Seen along that direction, the curve is only a point. Project it another way.";
    throw new KnotworkError("nothing-cut", message, { argument: "direction" });
  }
  const back = translation(scale(along, -reach));
  const patches = segments.map((segment) => extrudedPatch(transformSegment(segment, back), scale(along, 2 * reach)));
  return sheetFromPatches(patches, name);
}

function isSeenEndOn(segment: Segment, direction: Vec3): boolean {
  return [0, GENERIC_SHARE, 1].every(
    (share) => !(norm(cross(curveTangent(segment.curve, parameterAt(segment, share)), direction)) > ANGULAR_RESOLUTION),
  );
}
