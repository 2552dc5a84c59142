import { curveTangent } from "@knotwork/curves";
import { addScaled, boxDiagonal, cross, LINEAR_RESOLUTION } from "@knotwork/math";
import { nearestOnSurface, type SurfaceFoot, surfacePoint } from "@knotwork/surfaces";
import { edgeBox } from "../boxes.ts";
import { GENERIC_SHARE, parameterAt, pointAt } from "../entities.ts";
import type { Coedge, Face } from "../types.ts";
import { faceContains, faceParameterBox } from "./chart.ts";

/** Steps of the R2 sequence, which scatters points evenly over a square. */
const SCATTER = [0.7548776662466927, 0.5698402909980532];
const SCATTERED_TRIES = 8;

/** Points inside the face: first some scattered over it, then one beside each edge, which reach into any sliver. */
export function* interiorPoints(face: Face): Generator<SurfaceFoot> {
  const { uFrom, uTo, vFrom, vTo } = faceParameterBox(face);
  for (let i = 0; i < SCATTERED_TRIES; i++) {
    const u = uFrom + (uTo - uFrom) * ((GENERIC_SHARE + i * SCATTER[0]) % 1);
    const v = vFrom + (vTo - vFrom) * ((GENERIC_SHARE + i * SCATTER[1]) % 1);
    if (faceContains(face, u, v)) yield nearestOnSurface(face.surface, surfacePoint(face.surface, u, v));
  }
  for (const loop of face.loops) {
    for (const coedge of loop.coedges) {
      const foot = pointBeside(face, coedge);
      if (foot) yield foot;
    }
  }
}

function pointBeside(face: Face, { edge, forward }: Coedge): SurfaceFoot | undefined {
  const onEdge = nearestOnSurface(face.surface, pointAt(edge, GENERIC_SHARE));
  const left = cross(onEdge.normal, curveTangent(edge.curve, parameterAt(edge, GENERIC_SHARE)));
  let wasInside = false;
  for (let step = boxDiagonal(edgeBox(edge)) / 2; step > LINEAR_RESOLUTION / 16; step /= 2) {
    const foot = nearestOnSurface(face.surface, addScaled(onEdge.point, left, forward ? step : -step));
    const isInside = faceContains(face, foot.u, foot.v);
    // Halfway to a point that is inside keeps clear of the far side too.
    if (isInside && wasInside) return foot;
    wasInside = isInside;
  }
  return undefined;
}
