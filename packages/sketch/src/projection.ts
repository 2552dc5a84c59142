// A body's edge, flattened onto a sketch's plane.
import { KnotworkError } from "@knotwork/core/errors";
import {
  type Circle,
  curveDefinition,
  curvePoint,
  type Ellipse,
  nurbsCurve,
  recognizeSegment,
  type Segment,
  wholeCurve,
} from "@knotwork/curves";
import {
  ANGULAR_RESOLUTION,
  atan2,
  cross,
  dot,
  type Frame,
  LINEAR_RESOLUTION,
  norm,
  toLocal,
  type Vec2,
  type Vec3,
} from "@knotwork/math";
import { gap } from "./constraints.ts";
import { type Entity, lift } from "./entities.ts";

/** The simplest entity that a curve in the plane's own coordinates can be. */
export function entityOfSegment(segment: Segment): Entity {
  return plainEntity(segment, ([x, y]) => [x, y]) ?? { type: "curve", segment };
}

function plainEntity({ curve, from, to }: Segment, flatten: (point: Vec3) => Vec2): Entity | undefined {
  const [start, through, end] = [from, (from + to) / 2, to].map((t) => flatten(curvePoint(curve, t)));
  if (curve.kind === "line") return { type: "line", from: start, to: end };
  if (curve.kind !== "circle") return undefined;
  if (gap(start, end) > LINEAR_RESOLUTION) return { type: "arc", from: start, through, to: end };
  return { type: "circle", center: flatten(curve.frame.origin), radius: curve.radius };
}

/** Exact for every kind of curve. Throws `bad-projection` for a line that is seen end on. */
export function projectSegment(segment: Segment, plane: Frame): Entity {
  const flatten = (point: Vec3): Vec2 => {
    const [x, y] = toLocal(plane, point);
    return [x, y];
  };
  const { curve } = segment;
  const conic = curve.kind === "circle" || curve.kind === "ellipse" ? curve : undefined;
  if (conic && Math.abs(dot(conic.frame.z, plane.z)) <= ANGULAR_RESOLUTION) {
    const [from, to] = extremes(conic, segment, cross(conic.frame.z, plane.z)).map(flatten);
    return { type: "line", from, to };
  }
  const tilted = conic && norm(cross(conic.frame.z, plane.z)) > ANGULAR_RESOLUTION;
  const plain = tilted ? undefined : plainEntity(segment, flatten);
  if (plain?.type === "line" && gap(plain.from, plain.to) <= LINEAR_RESOLUTION) {
    throw new KnotworkError("bad-projection", "That edge is square to the sketch, so it projects to a point.");
  }
  if (plain) return plain;
  const definition = curveDefinition(segment);
  const points = definition.points.map((point) => lift(flatten(point)));
  return entityOfSegment(recognizeSegment(wholeCurve(nurbsCurve({ ...definition, points }))));
}

/** The points of a conic's stretch that lie least and farthest along a direction. */
function extremes(conic: Circle | Ellipse, { from, to }: Segment, direction: Vec3): Vec3[] {
  const [a, b] = conic.kind === "circle" ? [1, 1] : [conic.radiusX, conic.radiusY];
  const peak = atan2(b * dot(conic.frame.y, direction), a * dot(conic.frame.x, direction));
  const first = peak + Math.PI * Math.ceil((from - peak) / Math.PI);
  const points = [from, to, first, first + Math.PI].filter((t) => t <= to).map((t) => curvePoint(conic, t));
  points.sort((p, q) => dot(p, direction) - dot(q, direction));
  return [points[0], points[points.length - 1]];
}
