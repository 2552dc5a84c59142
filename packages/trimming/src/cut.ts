// Dividing one body with another, keeping every piece or one.
import { KnotworkError, type Progress, stageOf } from "@knotwork/core/errors";
import type { Vec3 } from "@knotwork/math";
import {
  type Body,
  countPieces,
  coverGaps,
  type Edge,
  edgesOfFaces,
  facesOf,
  joinEdgesOfFaces,
  nearestEdge,
  nearestFace,
  sheetFromFaces,
  turnOver,
  volumeSign,
} from "@knotwork/topology";
import { assembleSolid } from "./assemble.ts";
import { classify, type Operand, operandsOf, regionsOf } from "./classify.ts";
import { confirmResult } from "./confirm.ts";
import { imprint } from "./imprint/imprint.ts";
import { maxGapAmong } from "./limits.ts";
import { PointLocator } from "./locate-point.ts";
import { behindWalls, inOrder, isBehindTool, type Piece } from "./piece-order.ts";
import { splitWire } from "./split-wire.ts";
import { refuseAbutting, refuseCrossedCut } from "./tangled-tool.ts";

/**
 * The connected pieces into which the tool divides the target, those in front of a sheet or outside a solid first.
 * Throws `nothing-cut` if it divides nothing.
 * A wire divides only another wire: to project one onto a sheet or through a solid, see `curtainThrough`.
 */
export function splitBody<Kind extends Body>(target: Kind, tool: Body, progress?: Progress): Kind[] {
  const pieces = piecesOf(target, tool, stageOf(progress, 0, 0.9));
  if (pieces.length <= countPieces(target)) {
    const message = "The tool doesn't divide the target. Move or enlarge it, so that it passes right through.";
    throw new KnotworkError("nothing-cut", message);
  }
  return pieces.map((piece, done) => {
    const stage = stageOf(stageOf(progress, 0.9, 1), done / pieces.length, (done + 1) / pieces.length);
    return confirmResult(piece as Kind, facesOf(target), stage);
  });
}

function piecesOf(target: Body, tool: Body, progress?: Progress): Body[] {
  if (target.kind === "wire") return splitWire(target, tool);
  const [own, other] = operandsOf(imprint(facesOf(target), facesOf(tool), stageOf(progress, 0, 0.8)));
  if (tool.kind === "sheet") refuseCrossedCut([...other.uses.keys()].filter((edge) => own.uses.has(edge)));
  return inOrder(target.kind === "sheet" ? splitSheet(own, other) : splitSolid(own, other, stageOf(progress, 0.8, 1)));
}

function splitSheet(own: Operand, other: Operand): Piece[] {
  const limit = maxGapAmong(own.faces);
  return regionsOf(own, other).map((faces) => ({
    body: coverGaps(sheetFromFaces(joinEdgesOfFaces(faces)), limit),
    isBehind: isBehindTool(faces, own, other),
  }));
}

function splitSolid(own: Operand, other: Operand, progress?: Progress): Piece[] {
  const inside = new Set(
    classify(own, other, progress)
      .b()
      .flatMap(({ face, position }) => (position === "inside" ? [face] : [])),
  );
  const isLooseEnd = (edge: Edge): boolean => other.uses.get(edge)?.length === 1 && !own.uses.has(edge);
  refuseAbutting([...inside], isLooseEnd);
  // A part of the tool that ends in the midst of the solid divides nothing.
  const walls = regionsOf(other, own).flatMap((region) =>
    inside.has(region[0]) && !edgesOfFaces(region).some(isLooseEnd) ? region : [],
  );
  const bothSides = walls.flatMap((face) => [face, turnOver(face)]);
  // Walls that lie on each other have no piece between them.
  const solids = assembleSolid([...own.faces, ...bothSides]).solids.filter(
    ({ shells }) => volumeSign(shells[0].faces) !== 0,
  );
  const isBehind = behindWalls(walls);
  return solids.map((solid) => {
    const body: Body = { kind: "solid", solids: [solid] };
    return { body, isBehind: isBehind(body) };
  });
}

/** The piece of the split target that holds `near`, or else lies closest to it. */
export function cutBody<Kind extends Body>(target: Kind, tool: Body, near: Vec3, progress?: Progress): Kind {
  const pieces = splitBody(target, tool, progress);
  const distances = pieces.map((piece) => {
    if (piece.kind === "wire") return nearestEdge(piece.edges, near)?.distance ?? Infinity;
    const faces = facesOf(piece);
    if (piece.kind === "solid" && new PointLocator(faces).locate(near).side === "inside") return -1;
    return nearestFace(faces, near)?.distance ?? Infinity;
  });
  return pieces[distances.indexOf(Math.min(...distances))];
}
