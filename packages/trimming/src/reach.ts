// Boxes grown by tolerances: whatever can touch an entity meets its reach.
import { type Box, growBox, LINEAR_RESOLUTION, memo } from "@knotwork/math";
import { type Edge, edgeBox, type Face, faceBox, type Vertex } from "@knotwork/topology";

export const loosenessOf = (edge: Edge): number =>
  Math.max(edge.tolerance, edge.start?.tolerance ?? 0, edge.end?.tolerance ?? 0);

export const vertexReach = ({ point, tolerance }: Vertex): Box => growBox({ min: point, max: point }, tolerance);

export const edgeReach: (edge: Edge) => Box = /* @__PURE__ */ memo((edge: Edge) =>
  growBox(edgeBox(edge), 2 * loosenessOf(edge)),
);

/** The greatest tolerance on the face's boundary. */
export const faceLooseness: (face: Face) => number = /* @__PURE__ */ memo((face: Face) => {
  let looseness = LINEAR_RESOLUTION;
  for (const loop of face.loops)
    for (const { edge } of loop.coedges) looseness = Math.max(looseness, loosenessOf(edge));
  return looseness;
});

export const faceReach: (face: Face) => Box = /* @__PURE__ */ memo((face: Face) =>
  growBox(faceBox(face), 2 * faceLooseness(face)),
);
