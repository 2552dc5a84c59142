import { KnotworkError } from "@knotwork/core/errors";
import { circle, curvePeriod, curvePoint, lineSegment } from "@knotwork/curves";
import { intersectCurves } from "@knotwork/intersection";
import {
  addScaled,
  type Box,
  cross,
  distance,
  dot,
  type Frame,
  frameOf,
  LINEAR_RESOLUTION,
  negate,
  norm,
  reject,
  rotation,
  sub,
  TAU,
  toLocal,
  toWorld,
  translation,
  type Vec3,
} from "@knotwork/math";
import { type Border, JOIN_TOLERANCE, type Sketch } from "@knotwork/sketch";
import { revolvedSurface } from "@knotwork/surfaces";
import { type Edge, makeEdge, makeVertex, type SolidBody, type Vertex } from "@knotwork/topology";
import { solidFromFaces } from "@knotwork/trimming";
import {
  bordersOf,
  boxInFrame,
  capWalls,
  facing,
  moveProfile,
  type Profile,
  type Walling,
  wallOn,
  wallsBetween,
} from "./profile.ts";
import { wallableRegions } from "./regions.ts";
import { type Axis, axisFrame } from "./sizes.ts";

export interface Revolving extends Axis {
  /** Right-handed about the axis, and at most a whole turn either way. A whole turn if absent. */
  readonly angle?: number;
}

/**
 * Turns a sketch about an axis in its plane. The profile may touch the axis or run along it, but not cross it.
 * The faces are `side/<entity id>` and, short of a whole turn, `bottom` on the sketch and `top` at the far end.
 */
export function revolve(sketch: Sketch, { angle = TAU, ...axis }: Revolving, name = "revolve"): SolidBody {
  const drawn = moveProfile({ frame: sketch.frame, regions: wallableRegions(sketch) }, translation([0, 0, 0]));
  const given = axisFrame(axis);
  const { frame, box } = turningFrame(drawn, given.origin, angle < 0 ? negate(given.z) : given.z);
  const turn = Math.abs(angle);
  const shortfall = (TAU - turn) * box.max[0];
  if (!(shortfall >= -LINEAR_RESOLUTION && turn * box.max[0] > LINEAR_RESOLUTION)) {
    const message = "The angle must not be zero, nor more than a whole turn either way.";
    throw new KnotworkError("bad-angle", message, { argument: "angle" });
  }
  const profile = facing(box.min[0] > LINEAR_RESOLUTION ? drawn : splitAtAxis(drawn, frame, box), frame.y);
  const fixed = onAxis(profile, frame);
  if (shortfall <= LINEAR_RESOLUTION) {
    return solidFromFaces(wallsBetween(profile, profile, turningWalling(frame, TAU, fixed), `${name}/side`).flat());
  }
  const far = moveProfile(profile, rotation(frame.origin, frame.z, turn), fixed);
  return capWalls(profile, far, [wallsBetween(profile, far, turningWalling(frame, turn, fixed), `${name}/side`)], name);
}

/** Walls that turn by a positive `angle` about the frame's z axis, which lies in the plane of their borders. */
export function turningWalling({ origin, z }: Frame, angle: number, fixed?: ReadonlySet<Edge | Vertex>): Walling {
  return {
    rail(low, high) {
      if (fixed?.has(low)) return undefined;
      const centre = addScaled(origin, z, dot(sub(low.point, origin), z));
      const radial = sub(low.point, centre);
      const segment = { curve: circle(frameOf(centre, z, radial), norm(radial)), from: 0, to: angle };
      return low === high
        ? makeEdge(segment, undefined, undefined, low.tolerance)
        : makeEdge(segment, low, high, low.tolerance);
    },
    wall(border) {
      if (fixed?.has(border.edge)) return undefined;
      return wallOn(revolvedSurface(border.edge, origin, z), border, (point) => cross(z, sub(point, origin)));
    },
  };
}

/** The frame whose z is the axis and whose x points at the profile. An axis that misses by rounding is put right. */
function turningFrame(profile: Profile, origin: Vec3, axis: Vec3): { frame: Frame; box: Box } {
  const normal = profile.frame.z;
  const heightOf = (point: Vec3) => dot(sub(point, profile.frame.origin), normal);
  const along = boxInFrame(profile, frameOf(origin, axis));
  const ends = [along.min[2], along.max[2]].map((reach) => addScaled(origin, axis, reach));
  if (Math.abs(dot(axis, normal)) > JOIN_TOLERANCE || ends.some((end) => Math.abs(heightOf(end)) > JOIN_TOLERANCE)) {
    const message = "The axis doesn't lie in the sketch's plane. Give an origin in that plane, and an axis along it.";
    throw new KnotworkError("bad-axis", message, { argument: "axis" });
  }
  function beside(point: Vec3, direction: Vec3): { frame: Frame; box: Box } {
    const [left, right] = [normal, negate(normal)].map((side) => frameOf(point, direction, cross(side, direction)));
    const box = boxInFrame(profile, left);
    return box.max[0] >= -box.min[0] ? { frame: left, box } : { frame: right, box: boxInFrame(profile, right) };
  }
  let found = beside(addScaled(origin, normal, -heightOf(origin)), reject(axis, normal));
  if (found.box.min[0] < -LINEAR_RESOLUTION) {
    const { frame } = found;
    const curve = bordersOf(profile).find(({ edge }) => runsAlong(edge, frame, JOIN_TOLERANCE))?.edge.curve;
    if (curve?.kind === "line")
      found = beside(curve.origin, dot(curve.direction, axis) > 0 ? curve.direction : negate(curve.direction));
  }
  if (found.box.min[0] >= -LINEAR_RESOLUTION) return found;
  const depth = Number((-found.box.min[0]).toPrecision(6));
  const message = `The profile reaches ${depth} mm across the axis, so the solid would pass through itself. Keep it on one side.`;
  throw new KnotworkError("crosses-axis", message, { argument: "axis" });
}

const touches = (point: Vec3, frame: Frame, reach: number): boolean => Math.abs(toLocal(frame, point)[0]) <= reach;

function runsAlong({ curve, start, end }: Edge, frame: Frame, reach: number): boolean {
  return curve.kind === "line" && [start, end].every((vertex) => vertex && touches(vertex.point, frame, reach));
}

function onAxis(profile: Profile, frame: Frame): Set<Edge | Vertex> {
  const fixed = new Set<Edge | Vertex>();
  for (const { edge } of bordersOf(profile)) {
    if (runsAlong(edge, frame, LINEAR_RESOLUTION)) fixed.add(edge);
    for (const vertex of [edge.start, edge.end])
      if (vertex && touches(vertex.point, frame, LINEAR_RESOLUTION)) fixed.add(vertex);
  }
  return fixed;
}

/** Puts a vertex wherever a curve grazes the axis, since a surface of revolution may have poles only at its ends. */
function splitAtAxis(profile: Profile, frame: Frame, box: Box): Profile {
  const axis = lineSegment(toWorld(frame, 0, 0, box.min[2] - 1), toWorld(frame, 0, 0, box.max[2] + 1));
  function split(border: Border): Border[] {
    const { edge } = border;
    if (edge.curve.kind === "line") return [border];
    const isEnd = (point: Vec3) =>
      [edge.start, edge.end].some((end) => end && distance(end.point, point) <= JOIN_TOLERANCE);
    const stops = intersectCurves(edge, axis, LINEAR_RESOLUTION)
      .points.filter(({ point }) => !isEnd(point))
      .map(({ t }) => ({ t, vertex: makeVertex(curvePoint(edge.curve, t)) }));
    if (stops.length === 0) return [border];
    if (edge.start && edge.end) {
      stops.unshift({ t: edge.from, vertex: edge.start });
      stops.push({ t: edge.to, vertex: edge.end });
    } else stops.push({ t: stops[0].t + curvePeriod(edge.curve), vertex: stops[0].vertex });
    const pieces = stops.slice(1).map(({ t, vertex }, index) => ({
      ...border,
      edge: makeEdge({ curve: edge.curve, from: stops[index].t, to: t }, stops[index].vertex, vertex),
    }));
    return border.forward ? pieces : pieces.reverse();
  }
  return { frame: profile.frame, regions: profile.regions.map((loops) => loops.map((loop) => loop.flatMap(split))) };
}
