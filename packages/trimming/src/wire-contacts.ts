// Where a wire meets another body, or itself.
import { curvePoint, lineSegment } from "@knotwork/curves";
import {
  intersectCurveItself,
  intersectCurveSurface,
  intersectCurves,
  type Overlap,
  type Ray,
} from "@knotwork/intersection";
import {
  addScaled,
  boxCenter,
  boxDiagonal,
  clamp,
  clusterPoints,
  distance,
  LINEAR_RESOLUTION,
  normalize,
  type Vec3,
} from "@knotwork/math";
import {
  type Body,
  bodyBox,
  type Edge,
  edgesOf,
  type Face,
  facesOf,
  type WireBody,
  wireFromSegments,
} from "@knotwork/topology";
import { BoxIndex } from "./box-index.ts";
import { holdsPoint } from "./imprint/face-contacts.ts";
import { edgeReach, faceReach, loosenessOf } from "./reach.ts";

/** For each edge of the wire, the rising parameters at which it crosses, touches, joins or leaves the other body. */
export function contactsAlong(wire: WireBody, other: Body): number[][] {
  const edges = new BoxIndex(edgesOf(other), edgeReach);
  const faces = new BoxIndex(facesOf(other), faceReach);
  return wire.edges.map((edge) => {
    const onEdges = edges.search(edgeReach(edge)).flatMap((rival) => meetEdge(edge, rival));
    const onFaces = faces.search(edgeReach(edge)).flatMap((face) => meetFace(edge, face));
    const contacts = [...onEdges, ...onFaces].map((t) => clamp(t, edge.from, edge.to)).sort((a, b) => a - b);
    const isRepeat = (a: number, b: number): boolean =>
      [b, (a + b) / 2].every((t) => distance(curvePoint(edge.curve, a), curvePoint(edge.curve, t)) <= reachOf(edge));
    return contacts.filter((t, i) => i === 0 || !isRepeat(contacts[i - 1], t));
  });
}

const reachOf = (edge: Edge): number => 4 * loosenessOf(edge);

/** A ring that lies wholly in something neither joins nor leaves it. */
const endsOf = (edge: Edge, { from, to }: Overlap): number[] =>
  !edge.start && from <= edge.from && to >= edge.to ? [] : [from, to];

function meetEdge(edge: Edge, rival: Edge): number[] {
  const { points, overlaps } = intersectCurves(edge, rival, edge.tolerance + rival.tolerance);
  return [...points.map(({ t }) => t), ...overlaps.flatMap((overlap) => endsOf(edge, overlap))];
}

/** Contacts on the face's boundary are left to its edges. */
function meetFace(edge: Edge, face: Face): number[] {
  const { points, overlaps } = intersectCurveSurface(edge, face.surface, edge.tolerance + LINEAR_RESOLUTION);
  const contacts = [...points.map(({ t }) => t), ...overlaps.flatMap((overlap) => endsOf(edge, overlap))];
  return contacts.filter((t) => holdsPoint(face, curvePoint(edge.curve, t)));
}

function distinct(points: readonly Vec3[], wire: WireBody): Vec3[] {
  const reach = wire.edges.reduce((most, edge) => Math.max(most, reachOf(edge)), 0);
  return clusterPoints(points, reach).flatMap((first, index) => (first === index ? [points[index]] : []));
}

/** The points at which a wire crosses or touches a body's edges and faces; of a stretch that lies in them, its ends. */
export function intersectWire(wire: WireBody, other: Body): Vec3[] {
  const points = contactsAlong(wire, other).flatMap((ts, i) => ts.map((t) => curvePoint(wire.edges[i].curve, t)));
  return distinct(points, wire);
}

/** The points at which a wire crosses or touches itself, other than its vertices. */
export function intersectWireItself(wire: WireBody): Vec3[] {
  const index = new BoxIndex(wire.edges, edgeReach);
  const points = wire.edges.flatMap((edge) =>
    index.search(edgeReach(edge)).flatMap((rival) => {
      if (rival === edge) return intersectCurveItself(edge, edge.tolerance).points.map(({ point }) => point);
      const joints = [edge.start, edge.end].filter((vertex) => vertex === rival.start || vertex === rival.end);
      return meetEdge(edge, rival)
        .map((t) => curvePoint(edge.curve, t))
        .filter((point) => !joints.some((joint) => joint && distance(joint.point, point) <= reachOf(edge)));
    }),
  );
  return distinct(points, wire);
}

/** The points at which a ray meets a body, nearest first. */
export function castRay({ origin, direction, reach }: Ray, body: Body): Vec3[] {
  if (edgesOf(body).length + facesOf(body).length === 0) return [];
  const box = bodyBox(body);
  const end = addScaled(origin, normalize(direction), reach ?? distance(origin, boxCenter(box)) + boxDiagonal(box));
  return intersectWire(wireFromSegments([lineSegment(origin, end)], "ray"), body);
}
