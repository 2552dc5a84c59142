// What becomes of each edge: it is carried along, found anew where its sides meet, or opened into a step.
import { curvePoint, curveTangent, nearestOnCurve, type Segment } from "@knotwork/curves";
import {
  addScaled,
  boxDiagonal,
  cross,
  distance,
  dot,
  LINEAR_RESOLUTION,
  negate,
  norm,
  normalize,
  sub,
  type Vec3,
} from "@knotwork/math";
import { type Edge, edgeBox, GENERIC_SHARE, parameterAt, pointAt } from "@knotwork/topology";
import { widenCurve } from "../motion/widen.ts";
import type { Link, Side, Spoke } from "./net.ts";

/** One stretch of the travel, over which the topology holds. */
export interface Stage {
  readonly from: number;
  /** The greatest speed of any face. */
  readonly speed: number;
  /** How far edges and faces may need to grow, in mm. */
  readonly margin: number;
}

/** Sides that part by less than this many radians are tangent: offset by 10 mm, they still meet within the resolution. */
const TANGENT = 1e-4;
const SHARES = [GENERIC_SHARE, 0.07, 0.91];

export const normalAt = (side: Side, point: Vec3, time: number): Vec3 => side.motion.gap(point, time).normal;

export const areTangent = (a: Vec3, b: Vec3): boolean => distance(a, b) <= TANGENT;

export const isStill = ({ left, right }: Link): boolean => left.motion.speed === 0 && right.motion.speed === 0;

/** Whether both sides take the point to the same place. */
export function moveAlike(a: Side["motion"], b: Side["motion"], point: Vec3, from: number): boolean {
  const [first, second] = [a.carry(point, from, 1), b.carry(point, from, 1)];
  return distance(first, second) <= TANGENT * distance(first, point) + LINEAR_RESOLUTION;
}

/** Sets the link's sense, carrier and fence. Returns false for tangent sides that part, with nothing to join them. */
export function judgeLink(link: Link, stage: Stage): boolean {
  const { left, right, edge } = link;
  if (!edge) return true;
  const { from } = stage;
  const points = SHARES.map((share) => pointAt(edge, share));
  const isSmooth = points.every((point) => areTangent(normalAt(left, point, from), normalAt(right, point, from)));
  const isAlike = points.every((point) => moveAlike(left.motion, right.motion, point, from));
  if (!isSmooth) {
    link.sense = senseOf(link, edge, from);
    // A free-form curve can't be trusted beyond its ends.
    if (isAlike && edge.curve.kind !== "nurbs") link.carrier = left;
    return true;
  }
  const slidesOn = (own: Side, other: Side): boolean =>
    points.every((point) => {
      const image = own.motion.carry(point, from, 1);
      const { value, normal } = other.motion.gap(image, 1);
      return Math.abs(value) <= 2 * edge.tolerance && areTangent(normal, normalAt(own, image, 1));
    });
  // The simpler side has the truer normals.
  const [first, second] =
    left.face.surface.kind === "nurbs" || right.face.surface.kind === "plane" ? [right, left] : [left, right];
  link.carrier = isAlike || slidesOn(first, second) ? first : slidesOn(second, first) ? second : undefined;
  if (link.carrier) link.fence = fenceAlong(widenCurve(edge, stage.margin), link.carrier, from);
  return link.carrier !== undefined;
}

/** The surface that the carrier's normals sweep along the curve. */
export function fenceAlong(whole: Segment, { motion }: Side, from: number): Link["fence"] {
  return (point, time) => {
    const before = motion.shift ? addScaled(point, motion.shift, from - time) : point;
    const foot = nearestOnCurve(whole, before);
    const normal = normalize(cross(motion.gap(foot.point, from).normal, curveTangent(whole.curve, foot.t)));
    return { value: dot(sub(before, foot.point), normal), normal };
  };
}

/** At a cusp the normals tell nothing until a little way into the faces. */
function senseOf(link: Link, edge: Edge, time: number): number {
  const t = parameterAt(edge, GENERIC_SHARE);
  const [point, tangent] = [curvePoint(edge.curve, t), curveTangent(edge.curve, t)];
  const turnAt = (at: Vec3): number =>
    dot(tangent, cross(normalAt(link.left, at, time), normalAt(link.right, at, time)));
  const turn = turnAt(point);
  if (Math.abs(turn) > TANGENT) return Math.sign(turn);
  const inward = cross(normalAt(link.left, point, time), tangent);
  return turnAt(addScaled(point, inward, boxDiagonal(edgeBox(edge)) / 100)) < 0 ? -1 : 1;
}

/** The way that the link sets off from a node that has come to lie at `point`. */
export function headingOf({ link, leaves }: Spoke, point: Vec3, time: number): Vec3 {
  const { left, right, edge, sense, fence } = link;
  const along = cross(normalAt(left, point, time), normalAt(right, point, time));
  let tangent = normalize(sense > 0 ? along : negate(along));
  if (edge && (fence || norm(along) < LINEAR_RESOLUTION))
    tangent = curveTangent(edge.curve, parameterAt(edge, leaves ? 1e-9 : 1 - 1e-9));
  else if (fence) tangent = cross(fence(point, time).normal, normalAt(left, point, time));
  return leaves ? tangent : negate(tangent);
}
