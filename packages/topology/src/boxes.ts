// Boxes that are quick to find and never too small. They leave out the entities' tolerances.
import { segmentBox } from "@knotwork/curves";
import { type Box, boxOfPoints, memo, uniteBoxes } from "@knotwork/math";
import { patchBox } from "@knotwork/surfaces";
import { faceParameterBox } from "./chart/chart.ts";
import { shellsOf } from "./entities.ts";
import type { Body, Edge, Face, Loop, Shell } from "./types.ts";

export const edgeBox: (edge: Edge) => Box = /* @__PURE__ */ memo((edge: Edge) => segmentBox(edge));

/** Whether the face lies in the convex hull of its edges, apart from a cone's apex. */
export const isRuled = ({ surface: { kind } }: Face): boolean =>
  kind === "plane" || kind === "cylinder" || kind === "cone" || kind === "extrusion";

const loopBox = ({ coedges }: Loop): Box =>
  coedges.length === 1 ? edgeBox(coedges[0].edge) : uniteBoxes(coedges.map(({ edge }) => edgeBox(edge)));

export const faceBox: (face: Face) => Box = /* @__PURE__ */ memo((face: Face) => {
  const { surface } = face;
  const boxes = face.loops.map(loopBox);
  if (!isRuled(face)) boxes.push(patchBox(surface, faceParameterBox(face)));
  if (surface.kind === "cone" && faceParameterBox(face).vFrom === 0) boxes.push(boxOfPoints([surface.frame.origin]));
  return uniteBoxes(boxes);
});

export const shellBox: (shell: Shell) => Box = /* @__PURE__ */ memo((shell: Shell) =>
  uniteBoxes(shell.faces.map(faceBox)),
);

export function bodyBox(body: Body): Box {
  return uniteBoxes(body.kind === "wire" ? body.edges.map(edgeBox) : shellsOf(body).map(shellBox));
}
