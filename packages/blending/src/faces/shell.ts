import { subtract } from "@knotwork/booleans";
import { isKnotworkError, KnotworkError, type Progress } from "@knotwork/core/errors";
import { addScaled, LINEAR_RESOLUTION } from "@knotwork/math";
import { offsetFaces, type ReshapeOptions, withLargestSize } from "@knotwork/reshaping";
import {
  alterFace,
  edgesOfFaces,
  type Face,
  faceNormal,
  facesOf,
  interiorPoints,
  mapFaces,
  nearestFace,
  type SolidBody,
  turnOver,
} from "@knotwork/topology";
import { locatePoint, solidFromFaces } from "@knotwork/trimming";

/**
 * Hollows a solid, leaving walls of `thickness` inside all but the `open` faces. What is thinner than two walls stays
 * solid, so the cavity may come in several parts. The inner faces are `name/inner/<outer face>`, and meet sharply.
 * Throws `thickness-too-large`, with the largest that works.
 */
export function shell(
  body: SolidBody,
  open: readonly Face[],
  thickness: number,
  options: ReshapeOptions = {},
): SolidBody {
  const { name = "shell", progress } = options;
  if (!(thickness > 10 * LINEAR_RESOLUTION && thickness < Infinity)) {
    const message = `thickness is ${thickness}, but must be finite and more than a nanometre.`;
    throw new KnotworkError("bad-size", message, { argument: "thickness" });
  }
  const openings = new Set(open);
  const walls = facesOf(body).filter((face) => !openings.has(face));
  if (walls.length === 0)
    throw new KnotworkError("no-walls", "Every face is open, so nothing would be left. Pick fewer faces.", {
      argument: "faces",
    });

  return withLargestSize(
    { body, size: thickness, argument: "thickness", unit: "mm", code: "thickness-too-large" },
    (size) => {
      const cavity = innerOf(body, walls, size, name, progress);
      if (cavity.solids.length === 0) {
        const [face] = (open[0] ?? facesOf(body)[0]).names;
        throw new KnotworkError("no-cavity", `The walls would meet, and leave no cavity behind "${face}".`, { face });
      }
      const [sealed] = sealedAmong(open, cavity)?.names ?? [];
      if (sealed)
        throw new KnotworkError("no-opening", `The walls would close over "${sealed}", which is to be open.`, {
          face: sealed,
        });
      const [thin] = unbackedAmong(walls, open, cavity, size)?.names ?? [];
      if (thin) {
        const message = `"${thin}" stands too low over an open face to carry a wall. Open it too.`;
        throw new KnotworkError("thin-wall", message, { face: thin });
      }
      if (open.length > 0) return subtract(body, [cavity], { progress });
      return solidFromFaces([...facesOf(body), ...facesOf(cavity).map(turnOver)]);
    },
  );
}

/** An open face that the cavity doesn't reach. The pieces of a split face share a name, so their place decides. */
function sealedAmong(open: readonly Face[], cavity: SolidBody): Face | undefined {
  const reached = new Set<Face | undefined>();
  for (const mouth of facesOf(cavity)) {
    const namesakes = open.filter(({ names }) => names.some((name) => mouth.names.includes(name)));
    if (namesakes.length <= 1) reached.add(namesakes[0]);
    else for (const { point } of interiorPoints(mouth)) reached.add(nearestFace(namesakes, point)?.face);
  }
  return open.find((face) => !reached.has(face));
}

/** A wall ends in the open face beside it. One that is nowhere half as thick as it should be is no wall. */
function unbackedAmong(
  walls: readonly Face[],
  open: readonly Face[],
  cavity: SolidBody,
  thickness: number,
): Face | undefined {
  const rims = new Set(edgesOfFaces(open));
  function isUnbacked(face: Face): boolean {
    let samples = 0;
    for (const { point, u, v } of interiorPoints(face)) {
      if (locatePoint(cavity, addScaled(point, faceNormal(face, u, v), -thickness / 2)).side !== "inside") return false;
      samples++;
    }
    return samples > 0;
  }
  return walls.find((face) => edgesOfFaces([face]).some((edge) => rims.has(edge)) && isUnbacked(face));
}

/** The cavity. Refusals name the body's own faces, which are the ones that the user can see. */
function innerOf(
  body: SolidBody,
  walls: readonly Face[],
  thickness: number,
  name: string,
  progress?: Progress,
): SolidBody {
  const prefix = `${name}/inner/`;
  const renamed = new Map(
    walls.map((face) => [face, alterFace(face, { names: face.names.map((old) => prefix + old) })]),
  );
  try {
    return offsetFaces(
      mapFaces(body, (face) => renamed.get(face) ?? face),
      [...renamed.values()],
      -thickness,
      { name, progress },
    );
  } catch (error) {
    if (!isKnotworkError(error)) throw error;
    const { code, message, place } = error;
    throw new KnotworkError(code, message.replaceAll(`"${prefix}`, '"'), {
      ...place,
      face: place?.face?.replace(prefix, ""),
    });
  }
}
