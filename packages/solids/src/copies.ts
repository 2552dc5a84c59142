// Operations that unite a solid with moved copies of itself.
import { unite } from "@knotwork/booleans";
import { KnotworkError, type Progress } from "@knotwork/core/errors";
import { norm, reflection, rotation, scale, TAU, type Transform, translation, type Vec3 } from "@knotwork/math";
import { facesOf, type SolidBody, transformBody } from "@knotwork/topology";
import { type Axis, axisFrame, requirePoint, requireSize, tameDirection, WORLD_ORIGIN } from "./sizes.ts";

/** The most instances in one pattern, with the original. */
export const MAX_INSTANCES = 100_000;

/** The most faces that a pattern may make, which bounds patterns of patterns too. */
const MAX_FACES = 1_000_000;

export interface Pattern {
  /** With the original. */
  readonly count: number;
  readonly progress?: Progress;
}

/** Instance 1 is the original, and keeps its names. The faces of instance n are `name/n/<original name>`. */
export function linearPattern(
  body: SolidBody,
  pattern: Pattern & { readonly step: Vec3 },
  name = "pattern",
): SolidBody {
  if (pattern.count > 1) requireSize(norm(pattern.step), "step");
  return repeat(body, pattern, (steps) => translation(scale(pattern.step, steps)), name);
}

/** Instances lie evenly round a whole turn, and are named as in `linearPattern`. */
export function circularPattern(body: SolidBody, pattern: Pattern & Axis, name = "pattern"): SolidBody {
  const { origin, z } = axisFrame(pattern);
  return repeat(body, pattern, (steps) => rotation(origin, z, TAU * (steps / pattern.count)), name);
}

/** Unites a solid with its mirror image, whose faces are `name/<original name>`. */
export function mirrorAndKeep(
  body: SolidBody,
  {
    origin = WORLD_ORIGIN,
    normal,
    progress,
  }: { readonly origin?: Vec3; readonly normal: Vec3; readonly progress?: Progress },
  name = "mirror",
): SolidBody {
  requirePoint(origin, "origin");
  const image = transformBody(body, reflection(origin, tameDirection(normal, "normal")), (old) => `${name}/${old}`);
  return unite(body, [image], { progress });
}

function repeat(
  body: SolidBody,
  { count, progress }: Pattern,
  mapOf: (steps: number) => Transform,
  name: string,
): SolidBody {
  if (!Number.isInteger(count) || count < 1 || count > MAX_INSTANCES) {
    const message = `count is ${count}, but must be a whole number from 1 to ${MAX_INSTANCES}.`;
    throw new KnotworkError("bad-count", message, { argument: "count" });
  }
  if (count === 1) return body;
  const faces = count * facesOf(body).length;
  if (faces > MAX_FACES) {
    const message = `The pattern would have ${faces} faces, and the limit is ${MAX_FACES}. Lower the count.`;
    throw new KnotworkError("too-complex", message, { argument: "count" });
  }
  const copies: SolidBody[] = [];
  for (let steps = 1; steps < count; steps++) {
    progress?.(0);
    copies.push(transformBody(body, mapOf(steps), (old) => `${name}/${steps + 1}/${old}`));
  }
  return unite(body, copies, { progress });
}
