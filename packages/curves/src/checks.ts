// Refusals of bad input, each naming the argument at fault.
import { KnotworkError } from "@knotwork/core/errors";
import type { Vec3 } from "@knotwork/math";

/** The highest degree that exchange formats and other kernels accept. */
export const MAX_DEGREE = 25;

export function invalid(argument: string, message: string): KnotworkError {
  return new KnotworkError("invalid-argument", message, { argument });
}

export function checkDegree(degree: number, argument = "degree"): void {
  if (Number.isInteger(degree) && degree >= 1 && degree <= MAX_DEGREE) return;
  throw invalid(argument, `${argument} is ${degree}, but must be a whole number from 1 to ${MAX_DEGREE}.`);
}

export function checkPositive(value: number, argument: string): void {
  if (value > 0 && value < Infinity) return;
  throw invalid(argument, `${argument} must be a finite number above 0, but it is ${value}.`);
}

const isPoint = (point: Vec3): boolean =>
  point?.length === 3 && Number.isFinite(point[0]) && Number.isFinite(point[1]) && Number.isFinite(point[2]);

export function checkPoint(point: Vec3, argument: string): void {
  if (!isPoint(point)) throw invalid(argument, `${argument} must be three finite numbers, but it is [${point}].`);
}

export function checkPoints(points: readonly Vec3[], argument = "points"): void {
  const index = points.findIndex((point) => !isPoint(point));
  if (index >= 0) checkPoint(points[index], `${argument}[${index}]`);
}

export function checkRising(values: readonly number[], count: number, argument: string): void {
  if (values.length !== count)
    throw invalid(argument, `There are ${values.length} ${argument}, but ${count} are needed.`);
  const index = values.findIndex((value, i) => !Number.isFinite(value) || value <= values[i - 1]);
  if (index < 0) return;
  const name = `${argument}[${index}]`;
  throw invalid(name, `The ${argument} must be finite and must rise, but ${name} is ${values[index]}.`);
}

export function checkWithin(value: number, from: number, to: number, argument: string): void {
  if (value >= from && value <= to) return;
  throw invalid(argument, `${argument} must lie from ${from} to ${to}, but it is ${value}.`);
}
