// Operations that offset a sheet.
import {
  defineOperation,
  direction,
  type Item,
  KnotworkError,
  length,
  type Operation,
  type OperationContext,
  point,
  z,
} from "@knotwork/core";
import { FIT_TOLERANCE } from "../fit/follow.ts";
import { cutterOffset, radialOffset } from "../offset/general.ts";
import { offsetPatch } from "../offset/normal.ts";
import { findTear } from "../offset/tears.ts";
import type { Patch } from "../types.ts";
import { patchesOf, sheet, tolerance } from "./inputs.ts";

function offsetSheet(id: string, context: OperationContext, gap: number, offset: (patch: Patch) => Patch): Item {
  const patches = patchesOf(id, context);
  const moved = patches.map((patch, i) => {
    context.progress(i / patches.length);
    return offset(patch);
  });
  const point = findTear(patches, moved, 2 * gap);
  if (!point) return context.wrap("surface", ...moved);
  const message = "Two faces meet at an angle, where their offsets would part or cross. Round that edge first.";
  throw new KnotworkError("creased-surface", message, { point });
}

export const offsetOperations = (): Operation[] => [
  defineOperation({
    id: "surface.offset",
    title: "Offset surface",
    doc: "Moves a sheet along its normal. An offset that would cross itself is refused.",
    args: z.strictObject({ target: sheet(), distance: length(), tolerance: tolerance(FIT_TOLERANCE) }),
    run: ({ target, distance, tolerance }, context) =>
      offsetSheet(target, context, tolerance, (patch) => offsetPatch(patch, distance, tolerance)),
  }),
  defineOperation({
    id: "surface.radialOffset",
    title: "Offset from a point",
    doc: "Moves every point of a sheet the same distance straight away from a centre.",
    args: z.strictObject({
      target: sheet(),
      center: point().default([0, 0, 0]),
      distance: length(),
      tolerance: tolerance(FIT_TOLERANCE),
    }),
    run: ({ target, center, distance, tolerance }, context) =>
      offsetSheet(target, context, tolerance, (patch) => radialOffset(patch, center, distance, tolerance)),
  }),
  defineOperation({
    id: "surface.cutterOffset",
    title: "Offset for a cutter",
    doc: "Replaces a sheet with the surface on which an end mill's centre moves to cut it.",
    args: z.strictObject({
      target: sheet(),
      axis: direction().default([0, 0, 1]),
      radius: length().positive(),
      cornerRadius: length().min(0).default(0).describe("0 for a flat end, and the radius for a ball"),
      tolerance: tolerance(FIT_TOLERANCE),
    }),
    run: ({ target, tolerance, ...cutter }, context) =>
      offsetSheet(target, context, tolerance, (patch) => cutterOffset(patch, cutter, tolerance)),
  }),
];
