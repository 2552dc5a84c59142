// Which way a closed shell faces, for a small part of the cost of its volume.
import { type Box, boxCenter, LINEAR_RESOLUTION, uniteBoxes, type Vec3 } from "@knotwork/math";
import { evaluateSurface, type Surface, surfaceBreaks } from "@knotwork/surfaces";
import { edgeBox } from "./boxes.ts";
import { chartOf } from "./chart/chart.ts";
import { columnsOf } from "./face-integrals.ts";
import { enclosedBy, faceProperties } from "./mass.ts";
import type { Face } from "./types.ts";

/** Chords of pieces that turn by 30° are off by under 5 %. A rough sum is trusted beyond this share of its terms. */
const DOUBT = 0.08;

/** The sign of the volume that the faces enclose. Only a thin wall needs the exact one. */
export function volumeSign(faces: readonly Face[]): number {
  const boxes = faces.flatMap(({ loops }): Box | [] => (loops.length > 0 ? edgeBox(loops[0].coedges[0].edge) : []));
  if (boxes.length === 0) return exactSign(faces);
  const middle = boxCenter(uniteBoxes(boxes));
  let [sum, size] = [0, 0];
  for (const face of faces) {
    const flux = roughFlux(face, middle);
    sum += face.flipped ? -flux : flux;
    size += Math.abs(flux);
  }
  return Math.abs(sum) > DOUBT * size ? Math.sign(sum) : exactSign(faces);
}

/** Walls that lie on each other enclose nothing. */
function exactSign(faces: readonly Face[]): number {
  const { volume } = enclosedBy(faces);
  const area = faces.reduce((sum, face) => sum + faceProperties(face).area, 0);
  return Math.abs(volume) > (LINEAR_RESOLUTION * area) / 2 ? Math.sign(volume) : 0;
}

/** Along the chords of the loops' paths, and by the midpoint rule. */
function roughFlux(face: Face, middle: Vec3): number {
  const { surface, paths } = chartOf(face);
  const { base, bands } = columnsOf(face);
  const under = (u0: number, v0: number, u1: number, v1: number): number => {
    if (u0 === u1) return 0;
    const breaks = surfaceBreaks(surface, "u", Math.min(u0, u1), Math.max(u0, u1));
    let flux = 0;
    for (let i = 1; i < breaks.length; i++) {
      const at = (breaks[i - 1] + breaks[i]) / 2;
      flux += (breaks[i] - breaks[i - 1]) * column(surface, at, v0 + ((v1 - v0) * (at - u0)) / (u1 - u0), base, middle);
    }
    return u0 < u1 ? flux : -flux;
  };
  let flux = 0;
  for (const { steps } of paths) for (const { from, to } of steps) flux += under(from.u, from.v, to.u, to.v);
  for (const { v, uFrom, uTo, times } of bands) flux += times * under(uTo, v, uFrom, v);
  return flux;
}

const at = /* @__PURE__ */ new Float64Array(18);

/** The flux of the position from `middle`, through a strip of unit width from v to `base`. */
function column(surface: Surface, u: number, v: number, base: number, middle: Vec3): number {
  if (v === base) return 0;
  const breaks = surfaceBreaks(surface, "v", Math.min(v, base), Math.max(v, base));
  let flux = 0;
  for (let i = 1; i < breaks.length; i++) {
    evaluateSurface(surface, u, (breaks[i - 1] + breaks[i]) / 2, 1, at);
    const density =
      (at[0] - middle[0]) * (at[4] * at[8] - at[5] * at[7]) +
      (at[1] - middle[1]) * (at[5] * at[6] - at[3] * at[8]) +
      (at[2] - middle[2]) * (at[3] * at[7] - at[4] * at[6]);
    flux += density * (breaks[i] - breaks[i - 1]);
  }
  return v < base ? flux : -flux;
}
