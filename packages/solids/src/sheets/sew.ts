import { KnotworkError } from "@knotwork/core/errors";
import { BoxTree, boxOfPoints } from "@knotwork/math";
import { JOIN_TOLERANCE } from "@knotwork/sketch";
import {
  enclosedBy,
  facesOf,
  interiorPoints,
  pointAt,
  type SheetBody,
  type Shell,
  type SolidBody,
  sheetFromFaces,
  shellBox,
  stitch,
  turnOver,
  usesByEdge,
} from "@knotwork/topology";
import { locatePoint, solidFromFaces } from "@knotwork/trimming";
import { lump } from "../lump.ts";
import { requireSize } from "../sizes.ts";
import { describePoint, requireSound } from "../sound.ts";

/**
 * The solid that sheets enclose, whichever way each of them faces. Edges within `tolerance` (mm) become one, and record
 * the gap that was there. A closed sheet inside another is a cavity. Throws `open-shell` at an edge that meets none.
 */
export function sew(
  sheets: readonly SheetBody[],
  { tolerance = JOIN_TOLERANCE }: { readonly tolerance?: number } = {},
): SolidBody {
  requireSize(tolerance, "tolerance");
  const faces = stitch(sheets.flatMap(facesOf), tolerance);
  for (const [edge, [use, ...others]] of usesByEdge(faces)) {
    if (others.length > 0) continue;
    const [point, face] = [pointAt(edge, 0.5), use.face.names[0]];
    const message = `The sheets leave an opening: the edge of "${face}" through ${describePoint(point)} meets no other. Add a sheet there, or raise the tolerance.`;
    throw new KnotworkError("open-shell", message, { face, point });
  }
  const lumps = sheetFromFaces(faces).shells.map(({ faces }) =>
    lump(enclosedBy(faces).volume < 0 ? faces.map(turnOver) : faces),
  );
  const tree = new BoxTree(lumps.map((body) => shellBox(shellOf(body))));
  const outwards = lumps.flatMap((body, own) => {
    const { faces } = shellOf(body);
    const [inner] = interiorPoints(faces[0]);
    if (!inner) {
      const [face] = faces[0].names;
      throw new KnotworkError("degenerate-surface", `Sewing leaves nothing of "${face}". Lower the tolerance.`, {
        face,
      });
    }
    const { point } = inner;
    const holders = tree
      .search(boxOfPoints([point]))
      .filter((other) => other !== own && locatePoint(lumps[other], point).side === "inside");
    return holders.length % 2 === 1 ? faces.map(turnOver) : faces;
  });
  return requireSound(solidFromFaces(outwards), "Sewing", "Trim the sheets where they cross.");
}

const shellOf = (body: SolidBody): Shell => body.solids[0].shells[0];
