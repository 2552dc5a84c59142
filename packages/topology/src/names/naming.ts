// Persistent names. They hold no coordinate, and an ordinal only with the count that it was one of.
//
//   face   plate/top                   as its operation named it
//          plate/top~plate/left        the piece of it that lies beside plate/left
//          plate/top#1of2              one of two pieces that no neighbour tells apart
//   edge   plate/front|plate/top       between these faces
//          …@#2of2                     on the second of two curves in which they meet
//          …@~plate/left, …@+1of2      the piece that ends on plate/left, or one of two pieces that are alike
import { groupBy, memo } from "@knotwork/math";
import { edgesOf, facesOf } from "../entities.ts";
import { faceProperties } from "../mass.ts";
import type { Body, Edge, Face } from "../types.ts";
import { branchesOf, type Neighbourhood, neighbourhoodOf, sortOnSurface } from "./neighbourhood.ts";

export interface Names {
  readonly faces: ReadonlyMap<Face, string>;
  readonly edges: ReadonlyMap<Edge, string>;
}

/** Users choose feature and entity ids, so the marks of the grammar are escaped in them. */
const escapeName = (name: string): string => name.replace(/[%|~#@]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);

export const unescapeName = (text: string): string =>
  text.replace(/%(25|7c|7e|23|40)/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));

const ordinal = (index: number, count: number): string => `${index + 1}of${count}`;

export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** A unique name for every face and edge. */
export const namesOf: (body: Body) => Names = /* @__PURE__ */ memo((body: Body) => {
  if (body.kind === "wire") return { faces: new Map(), edges: nameWireEdges(body.edges, body.names) };
  const around = neighbourhoodOf(body);
  const faces = new Map<Face, string>();
  const pieceNames = new Map<string, Map<Face, string>>();
  for (const face of facesOf(body)) {
    const [name] = face.names;
    const named = pieceNames.get(name) ?? namePieces(name, around);
    pieceNames.set(name, named);
    faces.set(face, named.get(face) as string);
  }
  const nameOf = (face: Face): string => faces.get(face) as string;
  const sidesOf = (edge: Edge): Face[] => around.facesAlong(edge).sort((a, b) => compareText(nameOf(a), nameOf(b)));
  const edges = new Map<Edge, string>();
  for (const [name, alike] of groupBy(edgesOf(body), (edge) => sidesOf(edge).map(nameOf).join("|"))) {
    const branches = alike.length === 1 ? [alike] : branchesOf(alike, sidesOf(alike[0]));
    branches.forEach((pieces, index) => {
      const branch = branches.length === 1 ? name : `${name}@#${ordinal(index, branches.length)}`;
      const landmarks = pieces.length === 1 ? [] : landmarksOf(pieces, around.facesAtEnds, name);
      pieces.forEach((edge, i) => {
        const piece = landmarks[i] === undefined ? `@+${ordinal(i, pieces.length)}` : `@~${landmarks[i]}`;
        edges.set(edge, pieces.length === 1 ? branch : branch + piece);
      });
    });
  }
  return { faces, edges };
});

function nameWireEdges(edges: readonly Edge[], names: readonly string[]): Map<Edge, string> {
  const named = new Map<Edge, string>();
  for (const [name, members] of groupBy(edges.keys(), (index) => escapeName(names[index]))) {
    members.forEach((index, i) => {
      named.set(edges[index], members.length === 1 ? name : `${name}@+${ordinal(i, members.length)}`);
    });
  }
  return named;
}

export function piecesInOrder(pieces: readonly Face[]): Face[] {
  return sortOnSurface(pieces, pieces[0].surface, (face) => faceProperties(face).centroid);
}

function namePieces(name: string, around: Neighbourhood): Map<Face, string> {
  const base = escapeName(name);
  const pieces = around.answering.get(name) ?? [];
  if (pieces.length === 1) return new Map([[pieces[0], base]]);
  const landmarks = landmarksOf(pieces, around.facesBeside, base);
  const order = landmarks.includes(undefined) ? piecesInOrder(pieces) : [];
  return new Map(
    pieces.map((face, i) => [
      face,
      landmarks[i] === undefined ? `${base}#${ordinal(order.indexOf(face), pieces.length)}` : `${base}~${landmarks[i]}`,
    ]),
  );
}

/** For each piece, a face that lies beside it and beside no other. One of the piece's own feature lasts longest. */
function landmarksOf<Piece>(
  pieces: readonly Piece[],
  facesBy: (piece: Piece) => Face[],
  ownName: string,
): (string | undefined)[] {
  const neighbours = pieces.map((piece) => [...new Set(facesBy(piece).flatMap((face) => face.names))]);
  const counts = new Map<string, number>();
  for (const name of neighbours.flat()) counts.set(name, (counts.get(name) ?? 0) + 1);
  const feature = ownName.slice(0, ownName.indexOf("/") + 1);
  return neighbours.map((names) => {
    const unique = names
      .filter((name) => counts.get(name) === 1)
      .map(escapeName)
      .sort(compareText);
    return unique.find((name) => name.startsWith(feature)) ?? unique[0];
  });
}
