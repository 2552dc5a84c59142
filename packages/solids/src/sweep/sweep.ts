import { KnotworkError } from "@knotwork/core/errors";
import { curveBreaks, curvePoint, segmentLength } from "@knotwork/curves";
import {
  ANGULAR_RESOLUTION,
  add,
  atan2,
  boxDiagonal,
  degrees,
  distance,
  dot,
  type Frame,
  frameOf,
  intoFrame,
  LINEAR_RESOLUTION,
  negate,
  norm,
  TAU,
  type Transform,
  toWorld,
} from "@knotwork/math";
import type { NamedSegment, Path, Sketch } from "@knotwork/sketch";
import type { Face, SolidBody } from "@knotwork/topology";
import { solidFromFaces } from "@knotwork/trimming";
import { bordersOf, boxInFrame, capWalls, facing, moveProfile, type Profile, wallsBetween } from "../profile.ts";
import { wallableRegions } from "../regions.ts";
import { requireSize } from "../sizes.ts";
import { requireSound } from "../sound.ts";
import { type Carriage, deformed, type Leg, legAlong, type Station, turnCorner } from "./legs.ts";
import { arrival, departure, endOf, routeFrom, SMOOTH_JOINT, startOf } from "./route.ts";

export interface Sweeping {
  readonly path: Path;
  /** How far the profile turns about the path from start to end, right-handed and evenly by length. 0 if absent. */
  readonly twist?: number;
  /** The profile's size at the end, as a factor about the path, reached evenly by length. 1 if absent. */
  readonly scale?: number;
}

/** A leg, and the map that puts the shape at its end. */
interface Stage {
  readonly leg: Leg;
  readonly landing: Transform;
}

/**
 * Carries a sketch's regions along a path, from the path's end nearest to them. They keep their place and their tilt
 * to the path. Corners between lines are mitred; other corners, and a sweep that crosses itself, are refused.
 * The faces are `side/<path entity>/<profile entity>` and, on an open path, `bottom` and `top`.
 */
export function sweep(sketch: Sketch, { path, twist = 0, scale = 1 }: Sweeping, name = "sweep"): SolidBody {
  const drawn = { frame: sketch.frame, regions: wallableRegions(sketch) };
  const route = routeFrom(drawn, path);
  const frame = frameOf(startOf(route[0].segment), departure(route[0].segment));
  const length = route.reduce((sum, { segment }) => sum + segmentLength(segment), 0);
  if (Math.abs(dot(frame.z, sketch.frame.z)) <= SMOOTH_JOINT) {
    const message =
      "The path sets off along the profile's plane, and would sweep no volume. Draw the profile across the path.";
    throw new KnotworkError("bad-path", message, { argument: "path", point: frame.origin });
  }
  const shape = moveProfile(facing(drawn, frame.z), intoFrame(frame));
  requireSize(scale * boxDiagonal(boxInFrame(shape, shape.frame)), "scale");
  if (path.closed && (scale !== 1 || Math.abs(twist - TAU * Math.round(twist / TAU)) > ANGULAR_RESOLUTION)) {
    throw new KnotworkError(
      "bad-path",
      "A closed path must end as it starts. Leave the scale at 1, and twist by whole turns.",
    );
  }
  const totalTwist = twist + (path.closed ? twistToClose(route, carriageOf(shape, 0, 1, length), frame) : 0);
  const carriage = carriageOf(shape, totalTwist, scale, length);
  const { stages } = travel(route, carriage, frame, path.closed);

  const firstMap = path.closed ? closingMap(route, carriage, frame) : frame;
  const first = moveProfile(shape, firstMap);
  let [low, start] = [first, firstMap];
  const layers = stages.map(({ leg, landing }, index): Face[][] => {
    const closes = path.closed && index === stages.length - 1;
    const high = closes ? first : moveProfile(shape, landing);
    const walls = wallsBetween(
      low,
      high,
      leg.walling(low, start, closes ? firstMap : landing),
      `${name}/side/${route[index].id}`,
    );
    [low, start] = [high, landing];
    return walls;
  });
  const body = path.closed ? solidFromFaces(layers.flat(2)) : capWalls(first, low, layers, name);
  const isPrism = route.length === 1 && route[0].segment.curve.kind === "line" && twist === 0;
  return isPrism ? body : requireSound(body, "The sweep", "Shrink the profile, or keep the path further from itself.");
}

function carriageOf(shape: Profile, twist: number, scale: number, pathLength: number): Carriage {
  const { min, max } = boxInFrame(shape, shape.frame);
  const corners = [min[0], max[0]].flatMap((x) => [min[1], max[1]].map((y) => toWorld(shape.frame, x, y, 0)));
  const outline = bordersOf(shape).flatMap(({ edge }) => {
    const breaks = curveBreaks(edge);
    const between = edge.curve.kind === "line" ? [] : breaks.slice(1).map((t, index) => (t + breaks[index]) / 2);
    return [...breaks, ...between].map((t) => curvePoint(edge.curve, t));
  });
  const deformation = (length: number) => ({
    twist: (twist * length) / pathLength,
    scale: 1 + ((scale - 1) * length) / pathLength,
  });
  return { shape, corners, outline, deformation: twist === 0 && scale === 1 ? undefined : deformation };
}

function travel(
  route: readonly NamedSegment[],
  carriage: Carriage,
  frame: Frame,
  closed: boolean,
): { stages: Stage[]; pose: Frame } {
  let station: Station = { pose: frame, length: 0 };
  const stages = route.map((link, index) => {
    const leg = legAlong(link.segment, carriage, station);
    const next = closed ? route[(index + 1) % route.length] : route.at(index + 1);
    const corner = next && cornerBetween(link, next, carriage, leg.end.pose);
    station = { pose: corner?.pose ?? leg.end.pose, length: leg.end.length };
    return { leg, landing: corner?.mitre ?? deformed(carriage, leg.end) };
  });
  return { stages, pose: station.pose };
}

/** Undefined at a smooth joint. */
function cornerBetween(
  link: NamedSegment,
  next: NamedSegment,
  carriage: Carriage,
  pose: Frame,
): ReturnType<typeof turnCorner> | undefined {
  const [before, after] = [arrival(link.segment), departure(next.segment)];
  const turn = 2 * atan2(distance(before, after), norm(add(before, after)));
  const point = endOf(link.segment);
  const areLines = link.segment.curve.kind === "line" && next.segment.curve.kind === "line";
  if (turn <= SMOOTH_JOINT) return undefined;
  if (areLines && !carriage.deformation && turn < Math.PI - SMOOTH_JOINT) return turnCorner(pose, point, before, after);
  const message =
    `The path turns a corner of ${Number(degrees(turn).toPrecision(3))}° from "${link.id}" to "${next.id}". ` +
    "Only corners between lines can be mitred, and only without twist or scaling. Round it with an arc.";
  throw new KnotworkError("path-corner", message, { edge: next.id, point });
}

/** Where a closed sweep starts and ends: on the profile, or on the mitre if the path starts at a corner. */
function closingMap(route: readonly NamedSegment[], carriage: Carriage, frame: Frame): Transform {
  const last = route[route.length - 1];
  if (!cornerBetween(last, route[0], carriage, frame)) return frame;
  // The mitre is the same from either side, so come at it backwards along the first leg.
  return turnCorner(frame, frame.origin, negate(frame.z), negate(arrival(last.segment))).mitre;
}

/** A frame carried round a loop in space comes back turned. This is the least twist that undoes it. */
function twistToClose(route: readonly NamedSegment[], carriage: Carriage, frame: Frame): number {
  const { pose } = travel(route, carriage, frame, true);
  const twist = atan2(dot(frame.x, pose.y), dot(frame.x, pose.x));
  const reach = Math.max(...carriage.corners.map(norm));
  return Math.abs(twist) * reach <= LINEAR_RESOLUTION / 2 ? 0 : twist;
}
