// Applying tools to a target in a way that a later pattern or mirror can repeat.
import { intersect, subtract, unite } from "@knotwork/booleans";
import {
  type AppliedTools,
  type Copy,
  featureRef,
  type Item,
  KnotworkError,
  type OperationContext,
  z,
} from "@knotwork/core";
import { boxDiagonal, uniteBoxes } from "@knotwork/math";
import { bodyBox, facesOf, massProperties, type SolidBody } from "@knotwork/topology";
import { placeCopies } from "../copies.ts";

const COMBINERS = { union: unite, subtract, intersect };

export function applyTools(body: SolidBody, applied: AppliedTools, context: OperationContext): SolidBody {
  context.recordTools(applied);
  const tools = applied.tools as readonly SolidBody[];
  const result = COMBINERS[applied.operation](body, tools, { progress: context.progress });
  if (applied.operation === "subtract" && !wasCut(body, result))
    throw new KnotworkError("nothing-cut", "The cut misses its target. Move the sketch, or cut the other way.", {
      argument: "sketch",
    });
  return result;
}

/** Volumes that differ by less than this share differ by rounding alone. */
const SAME_VOLUME = 1e-12;

/** Nearly every cut changes the number of faces, which spares measuring. */
function wasCut(before: SolidBody, after: SolidBody): boolean {
  if (facesOf(after).length !== facesOf(before).length) return true;
  return massProperties(after).volume < massProperties(before).volume * (1 - SAME_VOLUME);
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
    for (const { operation, tools, lengthened } of context.toolsOf(feature)) {
      if (operation === "intersect") {
        const message = `"${feature}" keeps only what lies inside its tool, so its copies would undo each other. Repeat the body instead.`;
        throw new KnotworkError("invalid-argument", message, { argument: "features" });
      }
      const copiesOf = (originals: readonly Item[]): SolidBody[] =>
        placeCopies(originals as readonly SolidBody[], copies);
      const withCopies = (originals: readonly Item[]): Item[] => [...originals, ...copiesOf(originals)];
      const moved = placeCopies(tools as readonly SolidBody[], copies, context.progress);
      context.recordTools({
        operation,
        tools: [...tools, ...moved],
        lengthened: lengthened && ((reach) => withCopies(lengthened(reach))),
      });
      const applied = lengthened ? copiesOf(lengthened(boxDiagonal(uniteBoxes([body, ...moved].map(bodyBox))))) : moved;
      body = COMBINERS[operation](body, applied, { progress: context.progress });
    }
  }
  return body;
}
