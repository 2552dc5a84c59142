// Tracks whose section only slides or turns. They are exact: planes, cylinders, cones, tori and spheres where they can be.
import { circle, line } from "@knotwork/curves";
import {
  addScaled,
  atan2,
  cross,
  distance,
  dot,
  type Frame,
  frameOf,
  LINEAR_RESOLUTION,
  negate,
  norm,
  normalize,
  perpendicular,
  reject,
  rotation,
  sub,
  TAU,
  toLocal,
  transformPoint,
  transformVector,
  type Vec3,
  wrap,
} from "@knotwork/math";
import { cylinder, extrudedSurface, revolvedSurface, type Surface, sphere, surfaceCurvature } from "@knotwork/surfaces";
import { misfit, SNAP } from "../misfit.ts";
import { type Both, both, type Touch, touchOn } from "../panels.ts";
import { curveOf, middleOf, polygonOf, type Section, sectionOfBall } from "./shape.ts";
import { type Course, nearestMark, type Range, type Track, type TrackPlan } from "./track.ts";

/** Directions within this sine part by less than the resolution over 100 mm. */
const PARALLEL = LINEAR_RESOLUTION / 100;

const areParallel = (a: Vec3, b: Vec3): boolean => norm(cross(a, b)) <= PARALLEL;

export function regularTrack(plan: TrackPlan): Track | undefined {
  const { shape, supports, guides, start } = plan;
  if (shape.stations.length > 0) return undefined;
  const surfaces = [...supports, ...(shape.radius ? [] : guides)].map(({ surface }) => surface);
  if (surfaces.every((surface) => slidesAlong(surface, start.tangent))) return straightTrack(plan);
  const axis = commonAxis(surfaces);
  return axis ? turnedTrack(plan, axis) : pivotTrack(plan);
}

function slidesAlong(surface: Surface, direction: Vec3): boolean {
  if (surface.kind === "plane") return Math.abs(dot(surface.frame.z, direction)) <= PARALLEL;
  if (surface.kind === "cylinder") return areParallel(surface.frame.z, direction);
  return surface.kind === "extrusion" && areParallel(surface.direction, direction);
}

function commonAxis(surfaces: readonly Surface[]): Frame | undefined {
  const framed = surfaces.filter((surface) => "frame" in surface);
  const centred = framed.filter(({ kind }) => kind !== "plane");
  if (framed.length < surfaces.length || centred.length === 0) return undefined;
  const { origin } = centred[0].frame;
  const along =
    framed.find(({ kind }) => kind !== "sphere")?.frame.z ??
    centred.map(({ frame }) => sub(frame.origin, origin)).find((step) => norm(step) > SNAP);
  if (!along) return undefined;
  const axis = frameOf(origin, along);
  const isCoaxial = ({ kind, frame }: (typeof framed)[number]): boolean =>
    (kind === "sphere" || areParallel(frame.z, axis.z)) &&
    (kind === "plane" || norm(armOf(axis, frame.origin)) <= LINEAR_RESOLUTION / 10);
  return framed.every(isCoaxial) ? axis : undefined;
}

const armOf = ({ origin, z }: Frame, point: Vec3): Vec3 => reject(sub(point, origin), z);

/** The start section, moved. The feet are found afresh for their parameters. */
function moved({ start, supports }: TrackPlan, point: (at: Vec3) => Vec3, tangent: Vec3): Section {
  const touches = both((side) => touchOn(supports[side], point(start.touches[side].point)));
  return { point: point(start.point), tangent, touches, apex: point(start.apex) };
}

function straightTrack(plan: TrackPlan): Track {
  const { shape, start, supports, course } = plan;
  const { tangent } = start;
  const locate = (point: Vec3): number => dot(sub(point, start.point), tangent);
  const places = course.marks.map(({ point }) => locate(point));
  const core: Range = [Math.min(...places), Math.max(...places)];
  const surface =
    shape.radius && shape.profile.kind === "circular"
      ? cylinder(frameOf(start.point, tangent, sub(start.point, start.apex)), shape.radius)
      : extrudedSurface(curveOf(shape.profile, start, supports), tangent);
  return {
    surface,
    rails: both((side) => line(start.touches[side].point, tangent)),
    range: [Math.min(0, core[0]) - course.margins[0], Math.max(0, core[1]) + course.margins[1]],
    closed: false,
    core,
    origin: 0,
    sectionAt: (t) => moved(plan, (point) => addScaled(point, tangent, t), tangent),
    locate,
  };
}

/** The frame on the axis whose x points at `point`, and whose y is the way that the track goes. */
function frameTurning(axis: Frame, point: Vec3, heading: Vec3): Frame {
  const arm = armOf(axis, point);
  return frameOf(sub(point, arm), dot(cross(arm, heading), axis.z) > 0 ? axis.z : negate(axis.z), arm);
}

function railAbout(frame: Frame, { point }: Touch): Track["rails"][0] {
  const [radius, , height] = toLocal(frame, point);
  if (radius < -SNAP) throw misfit("it would pass the axis that it turns about", point);
  return radius > SNAP ? circle({ ...frame, origin: addScaled(frame.origin, frame.z, height) }, radius) : undefined;
}

function turnedTrack(plan: TrackPlan, axis: Frame): Track {
  const { shape, start, supports } = plan;
  const frame = frameTurning(axis, start.apex, start.tangent);
  const rails = both((side) => railAbout(frame, start.touches[side]));
  if (toLocal(frame, middleOf(polygonOf(shape.profile, start, supports)))[0] <= SNAP)
    throw misfit("it would pass the axis that it turns about", start.apex);
  const radii = rails.map((rail) => (rail?.kind === "circle" ? rail.radius : Infinity));
  return {
    surface: revolvedSurface(curveOf(shape.profile, start, supports), frame.origin, frame.z),
    rails,
    ...sweepAbout(frame, plan.course, start.apex, Math.min(...radii)),
    sectionAt(t) {
      const turn = rotation(frame.origin, frame.z, t);
      return moved(plan, (point) => transformPoint(turn, point), transformVector(turn, start.tangent));
    },
  };
}

function sweepAbout(
  frame: Frame,
  course: Course,
  start: Vec3,
  radius: number,
): Omit<Track, "surface" | "rails" | "sectionAt"> {
  const angleOf = (point: Vec3): number => {
    const [x, y] = toLocal(frame, point);
    return atan2(y, x);
  };
  const angles = course.marks.map(({ point }) => angleOf(point));
  for (let i = 1; i < angles.length; i++) angles[i] = wrap(angles[i], angles[i - 1] - Math.PI, TAU);
  const shift = TAU * Math.round(angles[nearestMark(course, start)] / TAU);
  const [low, high] = [Math.min(...angles) - shift, Math.max(...angles) - shift];
  const spare = TAU - (Math.max(0, high) - Math.min(0, low));
  const [before, after] = course.margins.map((margin) => margin / radius);
  // Overruns that meet make a ring, which passes over a notch that is smaller than the blend.
  const closed = course.closed || before + after >= spare;
  const from =
    course.closed || spare <= 0 ? 0 : Math.min(0, low) - (closed ? (spare * before) / (before + after) : before);
  const range: Range = [from, closed ? from + TAU : Math.max(0, high) + after];
  const locate = (point: Vec3): number => wrap(angleOf(point), (range[0] + range[1]) / 2 - Math.PI, TAU);
  return { range, closed, core: course.closed || spare <= 0 ? range : [low, high], origin: 0, locate };
}

/** Curvatures this close, relatively, are the same: free-form surfaces give them no better. */
const SAME_CURVATURE = 1e-6;

/** A ball in a pipe of its own radius stays where it is, and its contact swings round the pipe. */
function pivotTrack(plan: TrackPlan): Track | undefined {
  const { shape, start, supports, convexity } = plan;
  const { radius } = shape;
  if (!radius || shape.profile.kind !== "circular") return undefined;
  const frames: Both<Frame | undefined> = both((side) => {
    const { surface, flipped } = supports[side];
    if (surface.kind === "plane" || surface.kind === "cone") return undefined;
    const { u, v, point } = start.touches[side];
    const bending = surfaceCurvature(surface, u, v);
    const wanted = (flipped ? convexity : -convexity) / radius;
    const [curvature, axis] = wanted > 0 ? [bending.max, bending.minDirection] : [bending.min, bending.maxDirection];
    if (Math.abs(curvature / wanted - 1) > SAME_CURVATURE) return undefined;
    return frameTurning(frameOf(start.point, axis), point, start.tangent);
  });
  const frame = frames[0] ?? frames[1];
  if (!frame) return undefined;
  const sweep = sweepAbout(frame, plan.course, start.apex, radius);
  function sectionAt(t: number): Section {
    const touches = both((side) => {
      const [own, touch] = [frames[side], start.touches[side]];
      return own ? touchOn(supports[side], transformPoint(rotation(own.origin, own.z, t), touch.point)) : touch;
    });
    const turn = cross(touches[0].normal, touches[1].normal);
    return sectionOfBall({ point: start.point, tangent: normalize(convexity > 0 ? turn : negate(turn)), touches });
  }
  const { apex } = sectionAt((sweep.core[0] + sweep.core[1]) / 2);
  const surface = sphereFacing(start.point, radius, apex);
  return { surface, rails: both((side) => frames[side] && circle(frames[side], radius)), ...sweep, sectionAt };
}

/** A sphere whose poles and seam lie well away from the side that faces `point`. */
export function sphereFacing(center: Vec3, radius: number, point: Vec3): Surface {
  const away = distance(center, point) > 0 ? normalize(sub(center, point)) : ([1, 0, 0] as const);
  return sphere(frameOf(center, perpendicular(away), away), radius);
}
