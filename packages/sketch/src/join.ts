// Files round their numbers, so ends that were meant to meet often miss. This moves them until they really meet.
import { nearestOnCurve, segmentBox } from "@knotwork/curves";
import {
  addScaled,
  BoxTree,
  boxOfPoints,
  clusterPoints,
  cross,
  distance,
  groupBy,
  growBox,
  LINEAR_RESOLUTION,
  sub,
  type Vec3,
} from "@knotwork/math";
import { type Entity, entityEnds, entitySegment, lift, type NamedSegment, withEnds } from "./entities.ts";

/** A loose end joins another end, or a curve, within this many millimetres: the error of numbers cut to 4 decimals. */
export const JOIN_TOLERANCE = 1.5e-4;

interface End {
  readonly owner: number;
  readonly entity: Entity;
  point: Vec3;
}

/** The entities' curves, with their ends joined. Only loose ends move, so fine detail that is drawn exactly stays. */
export function joinEntities(entities: readonly (readonly [string, Entity])[]): NamedSegment[] {
  const ends = entities.map(([, entity], owner) =>
    entityEnds(entity).map((end) => ({ owner, entity, point: lift(end) })),
  );
  function segmentAt(owner: number): NamedSegment {
    const [id, entity] = entities[owner];
    if (ends[owner].length === 0) return { id, segment: entitySegment(id, entity) };
    const [[fromX, fromY], [toX, toY]] = ends[owner].map((end) => end.point);
    return { id, segment: entitySegment(id, withEnds(entity, [fromX, fromY], [toX, toY])) };
  }
  const all = ends.flat();
  const loose = joinWithin(joinWithin(all, LINEAR_RESOLUTION), JOIN_TOLERANCE);
  const curves = entities.map((_, owner) => segmentAt(owner));
  if (loose.length === 0) return curves;

  const tree = new BoxTree(curves.map(({ segment }) => segmentBox(segment)));
  for (const end of loose) {
    const [foot] = tree
      .search(growBox(boxOfPoints([end.point]), JOIN_TOLERANCE))
      .filter((other) => other !== end.owner)
      .map((other) => nearestOnCurve(curves[other].segment, end.point))
      .sort((a, b) => a.distance - b.distance);
    if (!foot || foot.distance <= LINEAR_RESOLUTION || foot.distance > JOIN_TOLERANCE) continue;
    if (ends[end.owner].some((own) => own !== end && distance(own.point, foot.point) <= JOIN_TOLERANCE)) continue;
    end.point = foot.point;
    curves[end.owner] = segmentAt(end.owner);
  }
  return curves;
}

/** Moves each cluster of ends to one point, and returns the ends that stay loose. */
function joinWithin(ends: readonly End[], reach: number): End[] {
  const firsts = clusterPoints(
    ends.map((end) => end.point),
    reach,
  );
  const loose: End[] = [];
  for (const positions of groupBy(ends.keys(), (position) => firsts[position]).values()) {
    const cluster = positions.map((position) => ends[position]);
    const collapses = cluster.some(
      ({ entity }, index) => entity === cluster[index - 1]?.entity && (entity.type === "line" || entity.type === "arc"),
    );
    if (cluster.length === 1 || collapses) {
      loose.push(...cluster);
      continue;
    }
    const point = meetingPoint(cluster, reach);
    for (const end of cluster) end.point = point;
  }
  return loose;
}

/** Lines keep their directions where they can: a wall that leans by a hair would no longer lie flush with others. */
function meetingPoint(cluster: readonly End[], reach: number): Vec3 {
  const [first, second] = cluster.filter(({ entity }) => entity.type === "line");
  if (!first) return cluster[0].point;
  if (!second || distance(first.point, second.point) === 0) return first.point;
  const [along, otherAlong] = [first, second].map(({ entity }) => {
    const [from, to] = entityEnds(entity).map(lift);
    return sub(to, from);
  });
  const share = cross(sub(second.point, first.point), otherAlong)[2] / cross(along, otherAlong)[2];
  const crossing = addScaled(first.point, along, share);
  return distance(crossing, first.point) <= reach ? crossing : first.point;
}
