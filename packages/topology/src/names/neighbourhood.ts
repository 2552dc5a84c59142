// What names are made from: who lies beside whom in a body, and a steady order for entities that are otherwise alike.
import { nearestOnCurve, wholeCurve } from "@knotwork/curves";
import { appendTo, lerp, memo, toLocal, type Vec3 } from "@knotwork/math";
import { nearestOnSurface, type Surface } from "@knotwork/surfaces";
import { edgesOfFaces, facesOf, GENERIC_SHARE, pointAt, usesByEdge } from "../entities.ts";
import type { Body, Edge, Face, Vertex } from "../types.ts";

export interface Neighbourhood {
  /** The faces that answer to each name that an operation gave. */
  readonly answering: ReadonlyMap<string, readonly Face[]>;
  facesAlong(edge: Edge): Face[];
  facesBeside(face: Face): Face[];
  facesAtEnds(edge: Edge): Face[];
}

export const neighbourhoodOf: (body: Body) => Neighbourhood = /* @__PURE__ */ memo((body: Body) => {
  const faces = facesOf(body);
  const uses = usesByEdge(faces);
  const answering = new Map<string, Face[]>();
  for (const face of faces) for (const name of face.names) appendTo(answering, name, face);
  const edgesAt = new Map<Vertex, Edge[]>();
  for (const edge of uses.keys())
    for (const vertex of [edge.start, edge.end]) if (vertex) appendTo(edgesAt, vertex, edge);
  const facesAlong = (edge: Edge): Face[] => [...new Set(uses.get(edge)?.map(({ face }) => face))];
  return {
    answering,
    facesAlong,
    facesBeside: (face) => [...new Set(edgesOfFaces([face]).flatMap(facesAlong))].filter((other) => other !== face),
    facesAtEnds(edge) {
      const own = facesAlong(edge);
      const meeting = [edge.start, edge.end].flatMap((vertex) => (vertex && edgesAt.get(vertex)) ?? []);
      return [...new Set(meeting.flatMap(facesAlong))].filter((face) => !own.includes(face));
    },
  };
});

/**
 * Sorts along the direction in which the items spread most, measured in the surface's own frame,
 * so that the order survives moving the body and changing its sizes.
 */
export function sortOnSurface<Item>(items: readonly Item[], surface: Surface, pointOf: (item: Item) => Vec3): Item[] {
  const places = items.map((item) => {
    if ("frame" in surface) return { item, place: toLocal(surface.frame, pointOf(item)) };
    const { u, v } = nearestOnSurface(surface, pointOf(item));
    return { item, place: [u, v, 0] };
  });
  // Unequal weights keep a symmetric layout from leaving the choice to rounding.
  const spreads = [1.1, 1.05, 1].map((weight, axis) => {
    const values = places.map(({ place }) => place[axis]);
    return weight * (Math.max(...values) - Math.min(...values));
  });
  const [main, second, third] = [0, 1, 2].sort((a, b) => spreads[b] - spreads[a]);
  const keyOf = (place: readonly number[]): number => place[main] + place[second] / 97 + place[third] / 9973;
  return places.sort((a, b) => keyOf(a.place) - keyOf(b.place)).map(({ item }) => item);
}

/** The edges between the same faces, grouped by the curve that they lie on; both levels in a steady order. */
export function branchesOf(edges: readonly Edge[], faces: readonly Face[]): Edge[][] {
  const branches: Edge[][] = [];
  for (const edge of edges) {
    const point = pointAt(edge, GENERIC_SHARE);
    const branch = branches.find(
      ([{ curve, tolerance }]) =>
        curve === edge.curve || nearestOnCurve(wholeCurve(curve), point).distance <= tolerance + edge.tolerance,
    );
    if (branch) branch.push(edge);
    else branches.push([edge]);
  }
  const { surface } = faces.find((face) => face.surface.kind === "plane") ?? faces[0];
  const sorted = branches.map((branch) => sortOnSurface(branch, surface, (edge) => pointAt(edge, 0.5)));
  return sortOnSurface(sorted, surface, (branch) =>
    lerp(pointAt(branch[0], 0.5), pointAt(branch[branch.length - 1], 0.5), 0.5),
  );
}
