// Applying tools to a target in a way that a later pattern or mirror can repeat.
import { intersect, subtract, unite } from "@knotwork/booleans";
import { type AppliedTools, type Copy, featureRef, KnotworkError, type OperationContext, z } from "@knotwork/core";
import type { SolidBody } from "@knotwork/topology";
import { placeCopies } from "../copies.ts";

const COMBINERS = { union: unite, subtract, intersect };

export function applyTools(body: SolidBody, applied: AppliedTools, context: OperationContext): SolidBody {
  context.recordTools(applied);
  return COMBINERS[applied.operation](body, applied.tools as readonly SolidBody[], { progress: context.progress });
}

export const featuresArgument = () =>
  z
    .array(featureRef())
    .default([])
    .describe("Repeat these cuts and additions on the target, instead of the whole body");

/** The target with the features applied again at each copy. What it records includes the originals, for patterns of patterns. */
export function repeatFeatures(
  target: string,
  features: readonly string[],
  copies: readonly Copy[],
  context: OperationContext,
): SolidBody {
  let body = context.get<SolidBody>(target, "solid");
  for (const feature of new Set(features)) {
    for (const { operation, tools } of context.toolsOf(feature)) {
      if (operation === "intersect") {
        const message = `"${feature}" keeps only what lies inside its tool, so its copies would undo each other. Repeat the body instead.`;
        throw new KnotworkError("invalid-argument", message, { argument: "features" });
      }
      const moved = placeCopies(tools as readonly SolidBody[], copies, context.progress);
      context.recordTools({ operation, tools: [...tools, ...moved] });
      body = COMBINERS[operation](body, moved, { progress: context.progress });
    }
  }
  return body;
}
