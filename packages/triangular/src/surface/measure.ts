// Area, centroid, border length and bounds, on the exact patches.
import { bezier, segmentLength, wholeCurve } from "@knotwork/curves";
import {
  addScaled,
  type Box,
  boxDiagonal,
  cross,
  dot,
  gaussRule,
  memo,
  norm,
  scale,
  type Vec3,
  vectorAt,
} from "@knotwork/math";
import { controlIndex, makeJet, normalOfJet, subNet } from "../patch/net.ts";
import { shareOfNet } from "./check.ts";
import { loopsOf, regionsOf } from "./half-edges.ts";
import { edgeControls, evaluate, patchAt, patchCount, placeIn, type TriangularSurface } from "./surface.ts";
import { treeOf } from "./tree.ts";

export interface TriangularMeasures {
  readonly area: number;
  readonly centroid: Vec3;
  readonly pieces: number;
  /** For each loop of the border, its length. None on a closed surface. */
  readonly borders: readonly number[];
}

/** Gauss points each way: the few serve where the normals at a patch's corners agree to this cosine, or 2.5°. */
const [FEW, MANY, FLAT] = [3, 7, 0.999];

export const measureTriangular: (surface: TriangularSurface) => TriangularMeasures = /* @__PURE__ */ memo(
  (surface: TriangularSurface) => {
    const jet = makeJet();
    const normalAt = (patch: number, a: number, b: number): Vec3 => {
      evaluate(surface, patch, placeIn(surface, patch, a, b), jet);
      return normalOfJet(jet);
    };
    let area = 0;
    let moment: Vec3 = [0, 0, 0];
    for (let patch = 0; patch < patchCount(surface); patch++) {
      const tip = normalAt(patch, 0, 0);
      const isFlat = dot(tip, normalAt(patch, 1, 0)) > FLAT && dot(tip, normalAt(patch, 0, 1)) > FLAT;
      const { nodes, weights } = gaussRule(isFlat ? FEW : MANY);
      const share = shareOfNet(surface, patch);
      for (let i = 0; i < nodes.length; i++) {
        for (let j = 0; j < nodes.length; j++) {
          evaluate(surface, patch, placeIn(surface, patch, nodes[i] * nodes[j], nodes[i] * (1 - nodes[j])), jet);
          const weight = share * nodes[i] * weights[i] * weights[j] * norm(cross(vectorAt(jet, 3), vectorAt(jet, 6)));
          area += weight;
          moment = addScaled(moment, vectorAt(jet, 0), weight);
        }
      }
    }
    const lengthOf = (edge: number): number => segmentLength(wholeCurve(bezier(edgeControls(surface, edge, edge))));
    const borders = loopsOf(surface.twins).map((loop) => loop.reduce((sum, edge) => sum + lengthOf(edge), 0));
    return { area, centroid: scale(moment, 1 / area), pieces: regionsOf(surface.twins).count, borders };
  },
);

const QUARTERS = [
  [1, 0, 0.5, 0.5, 0.5, 0],
  [0.5, 0.5, 0, 1, 0, 0.5],
  [0.5, 0, 0, 0.5, 0, 0],
  [0, 0.5, 0.5, 0, 0.5, 0.5],
];

const BOUNDS_SHARE = 1e-7;

/** The least box, to a ten-millionth of its diagonal. */
export function triangularBounds(surface: TriangularSurface): Box {
  const { degree, positions } = surface;
  const slack = BOUNDS_SHARE * boxDiagonal(treeOf(surface).box);
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  function include(values: Float64Array, at: number): void {
    for (let axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(low[axis], values[at + axis]);
      high[axis] = Math.max(high[axis], values[at + axis]);
    }
  }
  const sticksOut = (value: number, at: number): boolean => value < low[at % 3] - slack || value > high[at % 3] + slack;
  for (let at = 0; at < positions.length; at += 3) include(positions, at);
  let nets: Float64Array[] = [];
  treeOf(surface).search(
    ({ min, max }) => min.some(sticksOut) || max.some(sticksOut),
    (patch) => nets.push(patchAt(surface, patch).controls),
  );
  while (nets.length > 0) {
    nets = nets
      .filter((net) => net.some(sticksOut))
      .flatMap((net) => QUARTERS.map((corners) => subNet(net, 0, degree, corners)));
    for (const net of nets) for (const tip of [0, degree, controlIndex(degree, 0, degree)]) include(net, 3 * tip);
  }
  return { min: vectorAt(low, 0), max: vectorAt(high, 0) };
}
