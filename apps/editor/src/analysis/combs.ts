// Curvature combs: along each curve of a wire, and along a few parameter lines of each curved face.
import { curveCurvature, curvePoint, frenetFrame } from "@knotwork/curves";
import { scale, type Vec3 } from "@knotwork/math";
import { normalCurvature, surfaceDerivatives, surfaceNormal, surfacePoint } from "@knotwork/surfaces";
import {
  type Body,
  type Edge,
  type Face,
  faceContains,
  faceParameterBox,
  facesOf,
  parameterAt,
} from "@knotwork/topology";
import type { Comb } from "./views.ts";

const TEETH = 40;
/** Where the lines lie, as shares of a face's range. */
const LINES = [0.2, 0.8];
/** The end teeth stand this share inside, where the face surely holds them. */
const INSET = 1e-4;

const SHARES = Array.from({ length: TEETH + 1 }, (_, i) => INSET + ((1 - 2 * INSET) * i) / TEETH);

type Tooth = readonly [root: Vec3, tooth: Vec3];

const combOf = (teeth: readonly Tooth[]): Comb => ({
  roots: Float32Array.from(teeth.flatMap(([root]) => root)),
  teeth: Float32Array.from(teeth.flatMap(([, tooth]) => tooth)),
});

export function combsOf(body: Body): Comb[] {
  if (body.kind === "wire") return body.edges.map(curveComb);
  return facesOf(body).flatMap((face) => (face.surface.kind === "plane" ? [] : faceCombs(face)));
}

function curveComb(edge: Edge): Comb {
  const { curve } = edge;
  const places = SHARES.map((share) => parameterAt(edge, share));
  return combOf(places.map((t) => [curvePoint(curve, t), scale(frenetFrame(curve, t).x, -curveCurvature(curve, t))]));
}

/** The teeth show the surface's curvature along the line, which runs on unbroken across a G2 join. */
function faceCombs(face: Face): Comb[] {
  const { surface } = face;
  const { uFrom, uTo, vFrom, vTo } = faceParameterBox(face);
  const runs: Tooth[][] = [];
  for (const alongU of [true, false]) {
    for (const line of LINES) {
      runs.push([]);
      for (const share of SHARES) {
        const [u, v] = [
          uFrom + (uTo - uFrom) * (alongU ? share : line),
          vFrom + (vTo - vFrom) * (alongU ? line : share),
        ];
        if (!faceContains(face, u, v)) {
          runs.push([]);
          continue;
        }
        const derivatives = surfaceDerivatives(surface, u, v, 1);
        const curvature = normalCurvature(surface, u, v, alongU ? derivatives[1][0] : derivatives[0][1]);
        runs[runs.length - 1].push([surfacePoint(surface, u, v), scale(surfaceNormal(surface, u, v), -curvature)]);
      }
    }
  }
  return runs.filter((run) => run.length > 1).map(combOf);
}
