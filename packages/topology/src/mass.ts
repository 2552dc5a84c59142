// Mass properties, from the divergence theorem on the exact faces.
import { curveBreaks, evaluateCurve, segmentLength } from "@knotwork/curves";
import {
  add,
  addScaled,
  boxCenter,
  gaussRule,
  norm,
  scale,
  sub,
  uniteBoxes,
  type Vec3,
  vectorAt,
} from "@knotwork/math";
import { edgeBox } from "./boxes.ts";
import { edgesOf, edgesOfFaces, facesOf } from "./entities.ts";
import { faceIntegrals } from "./face-integrals.ts";
import type { Body, Edge, Face } from "./types.ts";

export interface MassProperties {
  /** 0 for sheets and wires. */
  readonly volume: number;
  readonly area: number;
  /** Of all edges. */
  readonly length: number;
  /** Of a solid's volume, a sheet's area or a wire's length. */
  readonly centroid: Vec3;
}

const ORIGIN: Vec3 = [0, 0, 0];

export function faceProperties(face: Face): { area: number; centroid: Vec3 } {
  const { anchor, area, moment } = faceIntegrals(face);
  return { area, centroid: area === 0 ? anchor : addScaled(anchor, moment, 1 / area) };
}

/**
 * The volume that a closed set of faces encloses, negative for a cavity, and its centroid.
 * Wide gaps leak in proportion to their distance from the point that it is measured `about`, by default its middle.
 */
export function enclosedBy(faces: readonly Face[], about?: Vec3): { volume: number; centroid: Vec3 } {
  if (faces.length === 0) return { volume: 0, centroid: ORIGIN };
  const reference = about ?? middleOf(faces);
  const moment: [number, number, number] = [0, 0, 0];
  let volume = 0;
  for (const face of faces) {
    const { anchor, flux } = faceIntegrals(face);
    const sign = face.flipped ? -1 : 1;
    sub(anchor, reference).forEach((shift, axis) => {
      volume += (sign * (flux[1][axis] + shift * flux[0][axis])) / 3;
      moment[axis] += (sign * (flux[2][axis] + shift * (2 * flux[1][axis] + shift * flux[0][axis]))) / 2;
    });
  }
  return { volume, centroid: volume === 0 ? reference : addScaled(reference, moment, 1 / volume) };
}

function middleOf(faces: readonly Face[]): Vec3 {
  const boxes = edgesOfFaces(faces).map(edgeBox);
  return boxes.length > 0 ? boxCenter(uniteBoxes(boxes)) : faceIntegrals(faces[0]).anchor;
}

export function massProperties(body: Body): MassProperties {
  const faces = facesOf(body);
  const length = edgesOf(body).reduce((sum, edge) => sum + segmentLength(edge), 0);
  const parts = faces.map(faceProperties);
  const area = parts.reduce((sum, part) => sum + part.area, 0);
  if (body.kind === "solid") return { ...enclosedBy(faces), area, length };
  const weight = body.kind === "sheet" ? area : length;
  const moments =
    body.kind === "sheet" ? parts.map((part) => scale(part.centroid, part.area)) : body.edges.map(edgeMoment);
  return { volume: 0, area, length, centroid: weight === 0 ? ORIGIN : scale(moments.reduce(add), 1 / weight) };
}

function edgeMoment(edge: Edge): Vec3 {
  const { nodes, weights } = gaussRule(10);
  const breaks = curveBreaks(edge);
  const at = new Float64Array(6);
  let moment = ORIGIN;
  for (let span = 0; span + 1 < breaks.length; span++) {
    const width = breaks[span + 1] - breaks[span];
    nodes.forEach((node, i) => {
      evaluateCurve(edge.curve, breaks[span] + width * node, 1, at);
      moment = addScaled(moment, vectorAt(at, 0), norm(vectorAt(at, 3)) * width * weights[i]);
    });
  }
  return moment;
}
