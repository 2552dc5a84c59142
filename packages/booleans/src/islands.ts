// A shell as a core and its islands: holes, pockets and bosses that hang from inner loops of the core's flat faces.
// Without an island and those loops the shell is still closed, and outside the island's box it encloses the same.
import { appendTo, type Box, boxDiagonal, DisjointSets, groupBy, uniteBoxes } from "@knotwork/math";
import {
  type Edge,
  edgeBox,
  edgesOfFaces,
  type Face,
  faceBox,
  type Loop,
  usesByEdge,
  type Vertex,
} from "@knotwork/topology";

/** Stands for a face of the core from one boolean to the next. */
export type Token = object;

export interface Island {
  readonly faces: readonly Face[];
  readonly box: Box;
  readonly mouths: readonly { readonly token: Token; readonly loop: Loop }[];
}

export interface CoreFace {
  readonly face: Face;
  readonly token: Token;
  /** Its loops from which no island hangs. */
  readonly bare: readonly Loop[];
}

export interface Layout {
  readonly core: readonly CoreFace[];
  readonly islands: readonly Island[];
}

const loopSize = ({ coedges }: Loop): number => boxDiagonal(uniteBoxes(coedges.map(({ edge }) => edgeBox(edge))));

function innerLoops({ surface, loops }: Face): readonly Loop[] {
  if (surface.kind !== "plane" || loops.length < 2) return [];
  const sizes = loops.map(loopSize);
  return loops.toSpliced(sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b))), 1);
}

/** Of the faces of one shell. Those that have `tokens` keep them, and stay in the core. */
export function layoutOf(faces: readonly Face[], tokens: ReadonlyMap<Face, Token> = new Map()): Layout {
  const uses = usesByEdge(faces);
  const hosts = new Map<Edge, { face: Face; loop: Loop }>();
  for (const face of faces)
    for (const loop of innerLoops(face))
      for (const { edge } of loop.coedges) if (uses.get(edge)?.length === 2) hosts.set(edge, { face, loop });

  const parts = new DisjointSets<Face | Vertex>();
  for (const [edge, own] of uses) {
    const host = hosts.get(edge);
    const ends = [edge.start, edge.end].filter((end) => end !== undefined);
    const joined = [...own.map(({ face }) => face).filter((face) => face !== host?.face), ...ends];
    for (const member of joined) parts.join(joined[0], member);
  }
  const sizeOf = (face: Face): number => boxDiagonal(faceBox(face));
  const largest = faces.reduce((best, face) => (sizeOf(face) > sizeOf(best) ? face : best));
  for (const face of tokens.keys()) parts.join(largest, face);
  // What hangs from an island is part of it, even if that is the core.
  const coreRoot = parts.find(largest);
  const nested = [...hosts].filter(([, { face }]) => parts.find(face) !== coreRoot);
  for (const [edge, host] of nested) for (const { face } of uses.get(edge) ?? []) parts.join(host.face, face);

  const groups = groupBy(faces, (face) => parts.find(face));
  const tokenOf = new Map(groups.get(parts.find(largest))?.map((face) => [face, tokens.get(face) ?? {}]));
  groups.delete(parts.find(largest));
  const islands = [...groups.values()].map((members): Island => {
    const tokenByLoop = new Map<Loop, Token>();
    for (const edge of edgesOfFaces(members)) {
      const host = hosts.get(edge);
      const token = host && tokenOf.get(host.face);
      if (token) tokenByLoop.set(host.loop, token);
    }
    const mouths = [...tokenByLoop].map(([loop, token]) => ({ token, loop }));
    return { faces: members, box: uniteBoxes(members.map(faceBox)), mouths };
  });
  const taken = new Set(islands.flatMap(({ mouths }) => mouths.map(({ loop }) => loop)));
  const core = [...tokenOf].map(([face, token]) => ({ face, token, bare: face.loops.filter((it) => !taken.has(it)) }));
  return { core, islands };
}

export function mouthsOf(islands: readonly Island[]): Map<Token, Loop[]> {
  const loops = new Map<Token, Loop[]>();
  for (const { mouths } of islands) for (const { token, loop } of mouths) appendTo(loops, token, loop);
  return loops;
}
