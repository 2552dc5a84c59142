// From the faces that a file states to a body that passes the checker of structure, or a refusal that names a face.
import { isKnotworkError, KnotworkError } from "@knotwork/core/errors";
import { boxDiagonal, boxOfPoints, type DisjointSets } from "@knotwork/math";
import { sew } from "@knotwork/solids";
import {
  type Body,
  checkBody,
  checkStructure,
  edgesOfFaces,
  type Face,
  type Fault,
  joinEdgesOfFaces,
  pointAt,
  type SheetBody,
  type SolidBody,
  sheetFromFaces,
  usesByEdge,
  type Vertex,
} from "@knotwork/topology";
import { solidFromFaces } from "@knotwork/trimming";
import { chainLoops } from "./loops.ts";
import { orientLoops, orientNeighbours, orientShell } from "./orientation.ts";
import { removeSeams } from "./seams.ts";
import { measureTolerances } from "./tolerances.ts";

/** `shells` are the outer one and then the cavities. Vertices in one set of `same` become one. */
export function healSolid(shells: readonly (readonly Face[])[], same: DisjointSets<Vertex>): SolidBody {
  const limit = gapLimit(shells.flat());
  const faces = mend(shells.flat(), same, limit);
  const shellByName = new Map(shells.flatMap((shell, index) => shell.map((face) => [face.names[0], index] as const)));
  const regroup = (members: readonly Face[]): Face[][] => {
    const groups = shells.map((): Face[] => []);
    for (const face of members) groups[shellByName.get(face.names[0]) as number].push(face);
    return groups.filter((group) => group.length > 0);
  };
  const turnOut = (members: readonly Face[]): SolidBody =>
    lumpOf(regroup(members).map((shell, index) => orientShell(shell, index > 0)));
  if (checkStructure(lumpOf(regroup(faces))).length === 0) return separate(turnOut(faces));
  const oriented = orientNeighbours(faces.flatMap(orientLoops));
  const isOpen = [...usesByEdge(oriented).values()].some((uses) => uses.length === 1);
  if (isOpen) return sewShut(sound(sheetFromFaces(oriented)), limit);
  sound(lumpOf(regroup(oriented)), checkStructure);
  return separate(sound(turnOut(oriented)));
}

export function healSheet(stated: readonly Face[], same: DisjointSets<Vertex>): SheetBody {
  const faces = mend(stated, same, gapLimit(stated));
  const sheet = sheetFromFaces(faces);
  return checkStructure(sheet).length === 0
    ? sheet
    : sound(sheetFromFaces(orientNeighbours(faces.flatMap(orientLoops))));
}

const mend = (faces: readonly Face[], same: DisjointSets<Vertex>, limit: number): Face[] =>
  measureTolerances(joinEdgesOfFaces(removeSeams(chainLoops(faces, same, limit))), limit);

/** In mm. Sewing has no references to go by, so it reaches less far than other healing, and spares small features. */
const MAX_STITCH = 0.01;

/** Some exporters give every face its own copy of each edge. */
function sewShut(sheet: SheetBody, limit: number): SolidBody {
  try {
    return sew([sheet], { tolerance: Math.min(limit / 10, MAX_STITCH) });
  } catch (error) {
    if (!isKnotworkError(error) || error.code !== "open-shell") throw error;
    throw new KnotworkError(
      error.code,
      "The solid is open beside it. Repair the model, or export it as surfaces.",
      error.place,
    );
  }
}

/** A wider gap than this is damage: 0.05 mm, but at least 0.1 % and at most 2 % of the body's size. */
function gapLimit(faces: readonly Face[]): number {
  const points = edgesOfFaces(faces).flatMap((edge) => [pointAt(edge, 0), pointAt(edge, 0.5)]);
  const size = points.length > 0 ? boxDiagonal(boxOfPoints(points)) : 1;
  return Math.min(Math.max(0.05, 0.001 * size), 0.02 * size);
}

const lumpOf = (shells: readonly (readonly Face[])[]): SolidBody => ({
  kind: "solid",
  solids: [{ shells: shells.map((faces) => ({ faces })) }],
});

/** One shell of a file may hold several of ours, and a cavity must lie in a solid. */
function separate(body: SolidBody): SolidBody {
  const { shells } = body.solids[0];
  if (shells.length === 1 && sheetFromFaces(shells[0].faces).shells.length === 1) return body;
  return sound(solidFromFaces(shells.flatMap(({ faces }) => faces)));
}

function sound<Kind extends Body>(body: Kind, check = checkBody): Kind {
  const fault: Fault | undefined = check(body)[0];
  if (!fault) return body;
  throw new KnotworkError("unsound", fault.message, { face: fault.face?.names[0], point: fault.point });
}
