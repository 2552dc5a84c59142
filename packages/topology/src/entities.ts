// Making and walking entities. Always make them here, so that each kind has one shape in the engine.
import { curvePoint, type Segment } from "@knotwork/curves";
import { appendTo, LINEAR_RESOLUTION, memo, negate, type Vec3 } from "@knotwork/math";
import { type Surface, surfaceNormal } from "@knotwork/surfaces";
import type { Body, Coedge, Edge, Face, Loop, Shell, Vertex } from "./types.ts";

export function makeVertex(point: Vec3, tolerance: number = LINEAR_RESOLUTION): Vertex {
  return { point, tolerance };
}

/** With no vertices the edge is a ring. */
export function makeEdge(segment: Segment, start?: Vertex, end?: Vertex, tolerance: number = LINEAR_RESOLUTION): Edge {
  return { curve: segment.curve, from: segment.from, to: segment.to, start, end, tolerance };
}

/** `outwardLoops` have the face on their left as seen from outside the body. */
export function makeFace(
  surface: Surface,
  outwardLoops: readonly (readonly Coedge[])[],
  flipped: boolean,
  name: string,
): Face {
  const loops = outwardLoops.map((coedges) => ({ coedges: flipped ? reverseCoedges(coedges) : coedges }));
  return { surface, flipped, loops, names: [name], color: undefined };
}

/** A copy of the face with some fields replaced. */
export function alterFace(face: Face, changes: Partial<Face>): Face {
  const { surface = face.surface, flipped = face.flipped, loops = face.loops } = changes;
  return { surface, flipped, loops, names: changes.names ?? face.names, color: changes.color ?? face.color };
}

/** The face with its front and back exchanged. */
export const turnOver = (face: Face): Face => alterFace(face, { flipped: !face.flipped });

/** The same chain, walked the other way. */
export function reverseCoedges(coedges: readonly Coedge[]): Coedge[] {
  return coedges.map(({ edge, forward }) => ({ edge, forward: !forward })).reverse();
}

export const coedgeStart = ({ edge, forward }: Coedge): Vertex | undefined => (forward ? edge.start : edge.end);

export const coedgeEnd = ({ edge, forward }: Coedge): Vertex | undefined => (forward ? edge.end : edge.start);

/** The parameter a `share` of the way along. */
export const parameterAt = ({ from, to }: Segment, share: number): number => from + (to - from) * share;

export const pointAt = (segment: Segment, share: number): Vec3 =>
  curvePoint(segment.curve, parameterAt(segment, share));

/** A share of an edge at which symmetry is unlikely to have put anything special. */
export const GENERIC_SHARE = 0.4142135623730951;

/** Points out of the body. */
export function faceNormal(face: Face, u: number, v: number): Vec3 {
  const normal = surfaceNormal(face.surface, u, v);
  return face.flipped ? negate(normal) : normal;
}

export function shellsOf(body: Body): readonly Shell[] {
  if (body.kind === "wire") return [];
  return body.kind === "sheet" ? body.shells : body.solids.flatMap((solid) => solid.shells);
}

export function facesOf(body: Body): readonly Face[] {
  const shells = shellsOf(body);
  if (shells.length === 1) return shells[0].faces;
  const faces: Face[] = [];
  for (const shell of shells) for (const face of shell.faces) faces.push(face);
  return faces;
}

/** Each edge once, in order of first use. */
export function edgesOfFaces(faces: readonly Face[]): Edge[] {
  const edges = new Set<Edge>();
  for (const face of faces) for (const loop of face.loops) for (const { edge } of loop.coedges) edges.add(edge);
  return [...edges];
}

export const edgesOf: (body: Body) => readonly Edge[] = /* @__PURE__ */ memo((body: Body) =>
  body.kind === "wire" ? body.edges : edgesOfFaces(facesOf(body)),
);

/** One face's use of an edge. */
export interface EdgeUse {
  readonly face: Face;
  readonly coedge: Coedge;
}

/** Whether the use runs along its edge, as seen from outside the body. */
export const runsForward = ({ face, coedge }: EdgeUse): boolean => coedge.forward !== face.flipped;

/** The adjacency index: who uses each edge. */
export function usesByEdge(faces: readonly Face[]): Map<Edge, EdgeUse[]> {
  const uses = new Map<Edge, EdgeUse[]>();
  for (const face of faces) {
    for (const loop of face.loops) {
      for (const coedge of loop.coedges) appendTo(uses, coedge.edge, { face, coedge });
    }
  }
  return uses;
}

/** The face with each coedge replaced by what `replace` returns for it, if anything. What is unchanged is reused. */
export function replaceCoedges(face: Face, replace: (coedge: Coedge) => readonly Coedge[] | undefined): Face {
  let loops: Loop[] | undefined;
  face.loops.forEach((loop, index) => {
    let coedges: Coedge[] | undefined;
    for (let i = 0; i < loop.coedges.length; i++) {
      const replacement = replace(loop.coedges[i]);
      if (replacement) coedges ??= loop.coedges.slice(0, i);
      coedges?.push(...(replacement ?? [loop.coedges[i]]));
    }
    if (coedges) loops ??= face.loops.slice(0, index);
    if (coedges?.length !== 0) loops?.push(coedges ? { coedges } : loop);
  });
  return loops ? alterFace(face, { loops }) : face;
}

/** The body with each face replaced, in the same shells. */
export function mapFaces<Kind extends Body>(body: Kind, mapFace: (face: Face) => Face): Kind {
  const mapShell = (shell: Shell): Shell => ({ faces: shell.faces.map(mapFace) });
  if (body.kind === "wire") return body;
  if (body.kind === "sheet") return { ...body, shells: body.shells.map(mapShell) };
  return { ...body, solids: body.solids.map((solid) => ({ shells: solid.shells.map(mapShell) })) };
}
