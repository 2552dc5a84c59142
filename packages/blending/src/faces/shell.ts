import { subtract } from "@knotwork/booleans";
import { isKnotworkError, KnotworkError, type Progress } from "@knotwork/core/errors";
import { LINEAR_RESOLUTION } from "@knotwork/math";
import { offsetFaces, type ReshapeOptions, withLargestSize } from "@knotwork/reshaping";
import { alterFace, type Face, facesOf, mapFaces, type SolidBody, turnOver } from "@knotwork/topology";
import { solidFromFaces } from "@knotwork/trimming";
import { millimetres } from "../misfit.ts";
import { confirmOpenings, confirmWithin } from "./cavity-checks.ts";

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
    const message = `The thickness is ${millimetres(thickness)}, but must be finite and more than a nanometre.`;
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
      confirmWithin(cavity, body);
      if (open.length > 0) confirmOpenings(open, walls, cavity, size);
      if (open.length > 0) return subtract(body, [cavity], { progress });
      return solidFromFaces([...facesOf(body), ...facesOf(cavity).map(turnOver)]);
    },
  );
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
