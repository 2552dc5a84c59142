import { KnotworkError } from "@knotwork/core/errors";
import { groupBy } from "@knotwork/math";
import { type Extent, type ParameterBox, surfaceDomain } from "@knotwork/surfaces";
import {
  alterFace,
  type Face,
  faceParameterBox,
  facesOf,
  type SheetBody,
  sheetFromFaces,
  sheetFromPatches,
} from "@knotwork/topology";
import { findFaults } from "./full-check.ts";

/**
 * The whole surfaces that the faces were cut from, each once. Where a surface has no end, as a plane or along a
 * cylinder, it reaches as far as its faces did. Throws `self-intersection` if the whole surfaces cross each other.
 */
export function untrimFaces(faces: readonly Face[]): SheetBody {
  const sheet = sheetFromFaces([...groupBy(faces, (face) => face.surface).values()].map(wholeFace));
  const [fault] = findFaults(sheet);
  if (!fault) return sheet;
  const message = "Untrimmed, these faces would cross each other. Untrim them one at a time.";
  throw new KnotworkError("self-intersection", message, { face: fault.face?.names[0], point: fault.point });
}

function wholeFace(pieces: readonly Face[]): Face {
  const [{ surface, flipped, color }] = pieces;
  const { u, v } = surfaceDomain(surface);
  const boxes = pieces.map(faceParameterBox);
  const rangeOf = ({ from, to }: Extent, low: keyof ParameterBox, high: keyof ParameterBox): [number, number] => [
    Number.isFinite(from) ? from : Math.min(...boxes.map((box) => box[low])),
    Number.isFinite(to) ? to : Math.max(...boxes.map((box) => box[high])),
  ];
  const [[uFrom, uTo], [vFrom, vTo]] = [rangeOf(u, "uFrom", "uTo"), rangeOf(v, "vFrom", "vTo")];
  const [face] = facesOf(sheetFromPatches([{ surface, flipped, box: { uFrom, uTo, vFrom, vTo } }], ""));
  return alterFace(face, { names: [...new Set(pieces.flatMap(({ names }) => names))], color });
}
