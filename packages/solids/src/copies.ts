// Operations that unite a solid with moved copies of itself.
import { unite } from "@knotwork/booleans";
import type { Copy } from "@knotwork/core";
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
  return uniteCopies(body, linearCopies(pattern, name), pattern.progress);
}

/** Instances lie evenly round a whole turn, and are named as in `linearPattern`. */
export function circularPattern(body: SolidBody, pattern: Pattern & Axis, name = "pattern"): SolidBody {
  return uniteCopies(body, circularCopies(pattern, name), pattern.progress);
}

interface Mirror {
  readonly origin?: Vec3;
  readonly normal: Vec3;
  readonly progress?: Progress;
}

/** Unites a solid with its mirror image, whose faces are `name/<original name>`. */
export function mirrorAndKeep(body: SolidBody, mirror: Mirror, name = "mirror"): SolidBody {
  return uniteCopies(body, [mirrorCopy(mirror, name)], mirror.progress);
}

export function linearCopies({ count, step }: Pattern & { readonly step: Vec3 }, name: string): Copy[] {
  if (count > 1) requireSize(norm(step), "step");
  return copiesOf(count, (steps) => translation(scale(step, steps)), name);
}

export function circularCopies(pattern: Pattern & Axis, name: string): Copy[] {
  const { origin, z } = axisFrame(pattern);
  return copiesOf(pattern.count, (steps) => rotation(origin, z, TAU * (steps / pattern.count)), name);
}

export function mirrorCopy({ origin = WORLD_ORIGIN, normal }: Mirror, name: string): Copy {
  requirePoint(origin, "origin");
  return { map: reflection(origin, tameDirection(normal, "normal")), prefix: name };
}

function copiesOf(count: number, mapOf: (steps: number) => Transform, name: string): Copy[] {
  if (!Number.isInteger(count) || count < 1 || count > MAX_INSTANCES) {
    const message = `count is ${count}, but must be a whole number from 1 to ${MAX_INSTANCES}.`;
    throw new KnotworkError("bad-count", message, { argument: "count" });
  }
  return Array.from({ length: count - 1 }, (_, index) => ({ map: mapOf(index + 1), prefix: `${name}/${index + 2}` }));
}

export function uniteCopies(body: SolidBody, copies: readonly Copy[], progress?: Progress): SolidBody {
  return copies.length === 0 ? body : unite(body, placeCopies([body], copies, progress), { progress });
}

/** Each body at each copy, renamed. */
export function placeCopies(bodies: readonly SolidBody[], copies: readonly Copy[], progress?: Progress): SolidBody[] {
  const faces = (copies.length + 1) * bodies.reduce((sum, body) => sum + facesOf(body).length, 0);
  if (faces > MAX_FACES) {
    const message = `The pattern would have ${faces} faces, and the limit is ${MAX_FACES}. Lower the count.`;
    throw new KnotworkError("too-complex", message, { argument: "count" });
  }
  return copies.flatMap(({ map, prefix }) => {
    progress?.(0);
    return bodies.map((body) => transformBody(body, map, (old) => `${prefix}/${old}`));
  });
}
