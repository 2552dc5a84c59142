// Dividing a solid or a sheet with another, keeping every piece or one.
import { KnotworkError, type Progress } from "@knotwork/core/errors";
import type { Vec3 } from "@knotwork/math";
import {
  alterFace,
  coverGaps,
  edgesOfFaces,
  type Face,
  facesOf,
  joinEdgesOfFaces,
  nearestFace,
  type SheetBody,
  type SolidBody,
  sheetFromFaces,
} from "@knotwork/topology";
import { assembleSolid } from "./assemble.ts";
import { classify, type Operand, operandsOf, regionsOf } from "./classify.ts";
import { imprint } from "./imprint/imprint.ts";
import { MAX_GAP } from "./limits.ts";
import { PointLocator } from "./locate-point.ts";

type Divisible = SolidBody | SheetBody;

/** The connected pieces into which the tool's faces divide the target. Throws `nothing-cut` if they divide nothing. */
export function splitBody<Kind extends Divisible>(target: Kind, tool: Divisible, progress?: Progress): Kind[] {
  const [own, other] = operandsOf(imprint(facesOf(target), facesOf(tool), progress));
  const pieces = target.kind === "sheet" ? splitSheet(own, other) : splitSolid(own, other);
  if (pieces.length <= (target.kind === "sheet" ? target.shells : target.solids).length) {
    const message = "The tool doesn't divide the target. Move or enlarge it, so that it passes right through.";
    throw new KnotworkError("nothing-cut", message);
  }
  return pieces as Kind[];
}

function splitSheet(own: Operand, other: Operand): SheetBody[] {
  return regionsOf(own, other).map((faces) => coverGaps(sheetFromFaces(joinEdgesOfFaces(faces)), MAX_GAP));
}

function splitSolid(own: Operand, other: Operand): SolidBody[] {
  const inside = new Set(
    classify(own, other)
      .b()
      .flatMap(({ face, position }) => (position === "inside" ? [face] : [])),
  );
  // A part of the tool that ends in the midst of the solid divides nothing.
  const endsInside = (region: readonly Face[]): boolean =>
    edgesOfFaces(region).some((edge) => other.uses.get(edge)?.length === 1 && !own.uses.has(edge));
  const walls = regionsOf(other, own).flatMap((region) => (inside.has(region[0]) && !endsInside(region) ? region : []));
  const bothSides = walls.flatMap((face) => [face, alterFace(face, { flipped: !face.flipped })]);
  return assembleSolid([...own.faces, ...bothSides]).solids.map((solid) => ({ kind: "solid", solids: [solid] }));
}

/** The piece of the split target that holds `near`, or else lies closest to it. */
export function cutBody<Kind extends Divisible>(target: Kind, tool: Divisible, near: Vec3, progress?: Progress): Kind {
  const pieces = splitBody(target, tool, progress);
  const distances = pieces.map((piece) => {
    const faces = facesOf(piece);
    if (piece.kind === "solid" && new PointLocator(faces).locate(near).side === "inside") return -1;
    return nearestFace(faces, near)?.distance ?? Infinity;
  });
  return pieces[distances.indexOf(Math.min(...distances))];
}
