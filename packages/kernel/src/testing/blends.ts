// Short ways to blend the body "a", and to measure how smooth the result is.
import { distance } from "@knotwork/math";
import type { Feature } from "@knotwork/part";
import { nearestOnSurface } from "@knotwork/surfaces";
import { type Body, faceNormal, facesOf, pointAt, usesByEdge } from "@knotwork/topology";
import { box, built, change, type Triple } from "./parts.ts";

type Args = Record<string, unknown>;
type Edges = readonly Triple[] | "all";

export const near = (edges: Edges) => (edges === "all" ? edges : edges.map((point) => ({ near: point })));

export const fillet = (edges: Edges, radius: number | string, more: Args = {}) =>
  change("blend.fillet", "a", { edges: near(edges), radius, ...more });

export const chamfer = (edges: Edges, distance: number, more: Args = {}) =>
  change("blend.chamfer", "a", { edges: near(edges), distance, ...more });

export const bodyOf = (...features: Feature[]) => built(features).a;

/** 40 × 30 × 20, with the middles of its top edges and of its upright ones, anticlockwise from the front left. */
export const block = box("a", [0, 0, 0], [40, 30, 20]);
export const BLOCK = 24000;
export const TOP: Triple[] = [
  [20, 0, 20],
  [40, 15, 20],
  [20, 30, 20],
  [0, 15, 20],
];
export const UPRIGHT: Triple[] = [
  [0, 0, 10],
  [40, 0, 10],
  [40, 30, 10],
  [0, 30, 10],
];

/** The area that a fillet of radius 1 takes from a square corner, and how far its centroid lies from each face. */
export const SPANDREL = 1 - Math.PI / 4;
export const SPANDREL_CENTROID = (10 - 3 * Math.PI) / (12 - 3 * Math.PI);

/** In degrees: the sharpest angle along any edge between two faces whose names pass the test. */
export function sharpestAngle(body: Body, counts: (names: string[]) => boolean = () => true): number {
  const angles = [...usesByEdge(facesOf(body))]
    .filter(([, uses]) => counts(uses.map(({ face }) => face.names[0])))
    .flatMap(([edge, uses]) =>
      [0.02, 0.2, 0.5, 0.7, 0.98].map((share) => {
        const [a, b] = uses.map(({ face }) => {
          const { u, v } = nearestOnSurface(face.surface, pointAt(edge, share));
          return faceNormal(face, u, v);
        });
        return (360 / Math.PI) * Math.asin(distance(a, b) / 2);
      }),
    );
  return Math.max(...angles);
}
