// The order of a split's pieces gives them their ids, so it rests on what a change of dimensions leaves alone.
import { dot, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import { type Body, edgesOfFaces, type Face, facesOf, massProperties } from "@knotwork/topology";
import type { Operand } from "./classify.ts";
import { sortWings } from "./wings.ts";

export interface Piece {
  readonly body: Body;
  /** Whether it lies inside a solid tool, or against a sheet's normal. */
  readonly isBehind: boolean;
}

/** Pieces in front of the tool come first. On one side they go by the names of their faces, and then by place. */
export function inOrder(pieces: readonly Piece[]): Body[] {
  const keyed = pieces.map(({ body, isBehind }) => {
    const names = new Set(facesOf(body).flatMap((face) => face.names));
    return { body, key: `${Number(isBehind)} ${[...names].sort().join(" ")}` };
  });
  keyed.sort((a, b) => (a.key === b.key ? byPlace(a.body, b.body) : a.key < b.key ? -1 : 1));
  return keyed.map(({ body }) => body);
}

/** Askew, so that pieces in a row or a ring seldom lie level along it. */
const ALONG: Vec3 = [1, 0.37, 0.11];

function byPlace(a: Body, b: Body): number {
  const lead = dot(massProperties(a).centroid, ALONG) - dot(massProperties(b).centroid, ALONG);
  return Math.abs(lead) > LINEAR_RESOLUTION ? lead : 0;
}

/** A solid piece behind the tool is bounded by the tool's faces as they are, and one in front by them turned over. */
export function behindWalls(walls: readonly Face[]): (piece: Body) => boolean {
  const flippedOn = new Map(walls.map(({ surface, flipped }) => [surface, flipped]));
  return (piece) => facesOf(piece).some(({ surface, flipped }) => flippedOn.get(surface) === flipped);
}

/** Whether a region of an imprinted sheet leaves the tool on its back. */
export function isBehindTool(region: readonly Face[], own: Operand, tool: Operand): boolean {
  const faces = new Set(region);
  return edgesOfFaces(region).some((edge) => {
    const toolUses = tool.uses.get(edge);
    const use = own.uses.get(edge)?.find(({ face }) => faces.has(face));
    if (!toolUses || !use) return false;
    const wings = sortWings([use, ...toolUses]).flat();
    const place = wings.findIndex((wing) => wing.use === use);
    const [ours, next] = [wings[place], wings[(place + 1) % wings.length]];
    // A tool that ends at the edge has one wing, which follows ours on either side.
    return wings.length === 2 ? dot(ours.direction, next.side) > 0 === next.opens : !next.opens;
  });
}
