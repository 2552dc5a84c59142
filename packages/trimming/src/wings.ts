// The faces round an edge, in order. Seen along the edge, each is a wing that leaves it in some direction and bends.
import { curveTangent } from "@knotwork/curves";
import { ANGULAR_RESOLUTION, atan2, bundleByAngle, cross, dot, normalize, scale, type Vec3 } from "@knotwork/math";
import { nearestOnSurface, normalCurvature } from "@knotwork/surfaces";
import { type EdgeUse, GENERIC_SHARE, parameterAt, pointAt, runsForward } from "@knotwork/topology";

export interface Wing {
  readonly use: EdgeUse;
  /** Unit, square to the edge and into the face. */
  readonly direction: Vec3;
  /** `direction`, turned a quarter anticlockwise about the edge. */
  readonly side: Vec3;
  /** The face's curvature along `direction`, positive when it bends anticlockwise. */
  readonly bend: number;
  /** Whether the body's material lies on the wing's anticlockwise side. */
  readonly opens: boolean;
}

/** Wings within this many radians of each other are compared by their curvature too. */
const NEARLY_TANGENT = 0.05;

/** The wings anticlockwise about their edge, in bundles of those that are nearly tangent. */
export function sortWings(uses: readonly EdgeUse[]): Wing[][] {
  const { edge } = uses[0].coedge;
  const point = pointAt(edge, GENERIC_SHARE);
  const tangent = curveTangent(edge.curve, parameterAt(edge, GENERIC_SHARE));
  const wings = uses.map((use): Wing => {
    const { surface } = use.face;
    const { u, v, normal } = nearestOnSurface(surface, point);
    const sign = use.coedge.forward ? 1 : -1;
    const direction = scale(normalize(cross(normal, tangent)), sign);
    const bend = surface.kind === "plane" ? 0 : sign * normalCurvature(surface, u, v, direction);
    return { use, direction, side: cross(tangent, direction), bend, opens: !runsForward(use) };
  });
  // Faces that can't be told apart are the two sides of a cut, with nothing between them.
  const compare = (a: Wing, b: Wing): number => -turnBetween(a, b).sign || Number(a.opens) - Number(b.opens);
  return bundleByAngle(wings, (wing) => angleBetween(wings[0], wing), NEARLY_TANGENT, compare);
}

const angleBetween = (a: Wing, b: Wing): number => atan2(dot(b.direction, a.side), dot(b.direction, a.direction));

/** Normals and curvatures of free-form surfaces carry about this much relative noise. */
const NOISE = 1e5 * ANGULAR_RESOLUTION;

/**
 * Whether `b` lies anticlockwise (+1) or clockwise (−1) of `a`, for nearly tangent wings.
 * Wings that part at an angle θ and bend back by κ cross again, never more than θ²/2κ apart on the way. If that is
 * within tolerance they are tangent, and the bend decides.
 */
export function turnBetween(a: Wing, b: Wing): { sign: number; isCertain: boolean } {
  const angle = angleBetween(a, b);
  const rawBend = b.bend - a.bend;
  const bend = Math.abs(rawBend) > NOISE * (Math.abs(a.bend) + Math.abs(b.bend)) + ANGULAR_RESOLUTION ? rawBend : 0;
  if (bend === 0)
    return { sign: Math.abs(angle) > ANGULAR_RESOLUTION ? Math.sign(angle) : 0, isCertain: Math.abs(angle) > NOISE };
  const lens = (angle * angle) / Math.abs(2 * bend) / (2 * a.use.coedge.edge.tolerance);
  if (angle * bend >= 0) return { sign: Math.sign(bend), isCertain: true };
  return { sign: Math.sign(lens > 1 ? angle : bend), isCertain: lens > 16 || lens < 1e-6 };
}
