import { KnotworkError } from "@knotwork/core/errors";
import type { Segment } from "@knotwork/curves";
import { type Box, boxDiagonal } from "@knotwork/math";

export function requireTolerance(tolerance: number): void {
  if (tolerance > 0 && tolerance < Infinity) return;
  throw new KnotworkError("invalid-argument", `The tolerance is ${tolerance}. Give a length above 0, such as 1e-7 mm.`);
}

export function requireFinite({ from, to }: Segment): void {
  if (Number.isFinite(to - from)) return;
  throw new KnotworkError("unbounded-curve", `A curve runs from ${from} to ${to}. Give it two finite ends.`);
}

export function requireRegion(region: Box): void {
  if (Number.isFinite(boxDiagonal(region) + region.min[0] + region.min[1] + region.min[2])) return;
  throw new KnotworkError("unbounded-region", "The region to search is empty or has no end. Give a finite box.");
}
