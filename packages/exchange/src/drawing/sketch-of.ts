// Loose curves as a sketch. Files round their numbers, so ends that nearly meet are moved until they do.
import { curveDefinition, curvePoint, nurbsCurve, recognizeSegment, type Segment, wholeCurve } from "@knotwork/curves";
import {
  ANGULAR_RESOLUTION,
  clusterPoints,
  distance,
  LINEAR_RESOLUTION,
  TAU,
  type Vec2,
  type Vec3,
} from "@knotwork/math";
import {
  type Entity,
  JOIN_TOLERANCE,
  makeSketch,
  type NamedSegment,
  type Sketch,
  WORLD_PLANES,
} from "@knotwork/sketch";

const endsOf = ({ curve, from, to }: Segment): Vec3[] => [curvePoint(curve, from), curvePoint(curve, to)];

/** The sketch package joins lines and arcs. Splines and ellipses stay exact here, and their ends follow. */
export function sketchOf(curves: readonly NamedSegment[]): Sketch {
  const entities: Record<string, Entity> = {};
  const others: NamedSegment[] = [];
  for (const { id, segment } of curves) {
    const entity = entityOf(recognizeSegment(segment));
    if (entity) entities[id] = entity;
    else others.push({ id, segment });
  }
  const sketch = makeSketch(WORLD_PLANES.XY, entities);
  if (others.length === 0) return sketch;
  const ends = [...sketch.curves, ...others].flatMap(({ segment }) => endsOf(segment));
  const firsts = clusterPoints(ends, JOIN_TOLERANCE);
  const joined = others.map(({ id, segment }, index) => {
    const at = 2 * (sketch.curves.length + index);
    return { id, segment: withEnds(segment, ends[firsts[at]], ends[firsts[at + 1]]) };
  });
  return { ...sketch, curves: [...sketch.curves, ...joined].sort((a, b) => (a.id < b.id ? -1 : 1)) };
}

function entityOf({ curve, from, to }: Segment): Entity | undefined {
  const flat = ([x, y]: Vec3): Vec2 => [x, y];
  const at = (t: number): Vec2 => flat(curvePoint(curve, t));
  if (curve.kind === "line") return { type: "line", from: at(from), to: at(to) };
  if (curve.kind !== "circle") return undefined;
  if (to - from > TAU - ANGULAR_RESOLUTION)
    return { type: "circle", center: flat(curve.frame.origin), radius: curve.radius };
  return { type: "arc", from: at(from), through: at((from + to) / 2), to: at(to) };
}

function withEnds(segment: Segment, start: Vec3, end: Vec3): Segment {
  const [from, to] = endsOf(segment);
  if (Math.max(distance(from, start), distance(to, end)) <= LINEAR_RESOLUTION / 2) return segment;
  const definition = curveDefinition(segment);
  return wholeCurve(nurbsCurve({ ...definition, points: [start, ...definition.points.slice(1, -1), end] }));
}
