// The point at which several moving surfaces meet.
import { addScaled, DisjointSets, dot, LINEAR_RESOLUTION, norm, scale, type Vec3 } from "@knotwork/math";
import type { Gap } from "../motion/motion.ts";
import type { Link, Side } from "./net.ts";

type Condition = (point: Vec3, time: number) => Gap;

export interface Meeting {
  /** What locates the point. */
  readonly conditions: readonly Condition[];
  /** What must hold there as well. */
  readonly checks: readonly Condition[];
}

/** Of sides that are tangent along the links only the flattest locates the point; the links' fences do the rest. */
export function meetingOf(sides: readonly Side[], links: readonly Link[]): Meeting {
  const tangent = new DisjointSets<Side>();
  for (const { left, right, fence } of links) if (fence) tangent.join(left, right);
  const flatness = ({ face, motion }: Side): number =>
    face.surface.kind === "plane" ? Infinity : Math.min(motion.lifetime, face.surface.kind === "nurbs" ? 2 : 3);
  const groups = tangent.groups(sides).map((group) => group.sort((a, b) => Math.sign(flatness(b) - flatness(a)) || 0));
  // Planes that are tangent to one cone need not be tangent to each other.
  const locating = new Set(
    groups.flatMap((group) => group.filter((side, at) => at === 0 || flatness(side) === Infinity)),
  );
  return {
    conditions: [...[...locating].map((side) => side.motion.gap), ...links.flatMap(({ fence }) => fence ?? [])],
    checks: sides.flatMap((side) => (locating.has(side) ? [] : side.motion.gap)),
  };
}

export interface Settled {
  readonly point: Vec3;
  /** The greatest gap to any of the surfaces. */
  readonly miss: number;
  /** How many directions they fix. */
  readonly rank: number;
}

/** Near a fold Newton's method only halves the error at each step. */
const MAX_STEPS = 40;
const CONVERGED = LINEAR_RESOLUTION / 100;
/** The sine below which a normal adds nothing to those before it. */
const INDEPENDENT = 1e-7;

/** Newton's method on the three most independent conditions, by the shortest steps. Undefined if they don't meet. */
export function settle({ conditions, checks }: Meeting, guess: Vec3, time: number): Settled | undefined {
  let point = guess;
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    const gaps = conditions.map((condition) => condition(point, time));
    const { step, rank } = shortestStep(gaps);
    const size = norm(step);
    if (!Number.isFinite(size)) return undefined;
    point = addScaled(point, step, 1);
    if (size > CONVERGED) continue;
    const all = [...gaps, ...checks.map((check) => check(point, time))];
    return { point, rank, miss: Math.max(...all.map(({ value }) => Math.abs(value))) };
  }
  return undefined;
}

function shortestStep(gaps: readonly Gap[]): { step: Vec3; rank: number } {
  let step: Vec3 = [0, 0, 0];
  let free = gaps.map(({ normal }) => normal);
  for (let rank = 0; rank < 3; rank++) {
    const sizes = free.map(norm);
    const best = sizes.indexOf(Math.max(...sizes));
    if (!(sizes[best] > INDEPENDENT)) return { step, rank };
    const axis = scale(free[best], 1 / sizes[best]);
    step = addScaled(step, axis, -(gaps[best].value + dot(gaps[best].normal, step)) / sizes[best]);
    free = free.map((normal) => addScaled(normal, axis, -dot(normal, axis)));
  }
  return { step, rank: 3 };
}
