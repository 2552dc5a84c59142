// From a closed set of faces that may cross and overlap, such as a raw offset, to the boundary of what it encloses.
import { appendTo, groupBy } from "@knotwork/math";
import type { Face } from "@knotwork/topology";
import { imprint } from "../imprint/imprint.ts";
import { findClashes } from "./clashes.ts";
import { outerSkin } from "./outer-skin.ts";
import { type RoughFace, regionsWithin } from "./regions.ts";
import { weldEdges } from "./weld.ts";

export interface Untangled {
  /** Ready for `assembleSolid`. Each keeps the surface of its rough face. */
  readonly faces: readonly Face[];
  /** Those of them that face the other way than their rough face did. */
  readonly inverted: readonly Face[];
  /** Whether any faces had to be cut by each other. */
  readonly wasTangled: boolean;
}

/**
 * The boundary of all that the faces enclose at least once. Each edge must be used as often one way as the other.
 * Throws `unresolved-contact` where their contacts contradict each other.
 */
export function untangle(rough: readonly RoughFace[]): Untangled {
  const { faces: welded, joints } = weldEdges(rough);
  const regions = welded.flatMap(regionsWithin);
  const untouched = new Set(rough.flatMap(({ face, coedges }) => (coedges ? [] : [face])));
  const clashes = findClashes(regions, untouched, joints);
  const [first = [], ...others] = layersOf(regions, clashes);
  const pieces = others.reduce((done, layer) => {
    const { a, b } = imprint(done, layer);
    return [...a, ...b];
  }, first);
  const sidesOn = groupBy(rough, ({ face }) => face.surface);
  const isUpright = ({ surface, flipped }: Face): boolean =>
    sidesOn.get(surface)?.some(({ face }) => face.flipped === flipped) === true;
  const faces = outerSkin(pieces, isUpright);
  return { faces, inverted: faces.filter((face) => !isUpright(face)), wasTangled: others.length > 0 };
}

/** Sets of faces within which none clash. */
function layersOf(faces: readonly Face[], clashes: readonly (readonly [Face, Face])[]): Face[][] {
  const rivals = new Map<Face, Face[]>();
  for (const [a, b] of clashes) {
    appendTo(rivals, a, b);
    appendTo(rivals, b, a);
  }
  const layerOf = new Map<Face, number>();
  const layers: Face[][] = [];
  for (const face of faces) {
    const taken = new Set(rivals.get(face)?.map((rival) => layerOf.get(rival)));
    let layer = 0;
    while (taken.has(layer)) layer++;
    layerOf.set(face, layer);
    layers[layer] ??= [];
    layers[layer].push(face);
  }
  return layers;
}
