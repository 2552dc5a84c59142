// How far an extrusion goes, from its arguments.

import { unite } from "@knotwork/booleans";
import { angle, bodyRef, facePick, KnotworkError, length, type OperationContext, z } from "@knotwork/core";
import { intoFrame, LINEAR_RESOLUTION, radians } from "@knotwork/math";
import { withLargestSize } from "@knotwork/reshaping";
import type { Sketch } from "@knotwork/sketch";
import { bodyBox, resolveFaces, type SheetBody, type SolidBody, tightBounds, transformBody } from "@knotwork/topology";
import { extrude } from "../extrude.ts";
import { extrudeUpTo, reachBeyond } from "../features/extents.ts";

export const extrudingArguments = () => ({
  distance: length()
    .optional()
    .describe("Distance along the sketch's normal; may be negative")
    .meta({ examples: [10] }),
  symmetric: z.boolean().default(false).describe("Put half of the distance on each side of the sketch"),
  through: z
    .enum(["forward", "backward", "both"])
    .optional()
    .describe("Instead of a distance, go right through the target"),
  upTo: z
    .strictObject({ body: bodyRef("solid", "sheet").describe("A body"), face: facePick().describe("A face of it") })
    .optional()
    .describe("Instead of a distance, stop at a face"),
  draft: angle().gt(-90).lt(90).default(0).describe("Lean the walls in as they leave the sketch; out, if negative"),
});

type Arguments = z.output<z.ZodObject<ReturnType<typeof extrudingArguments>>> & {
  readonly target?: string;
  readonly mode: string;
};

/** `reach` is how far a cut through all goes, if not just past its target. */
export function extruded(sketch: Sketch, args: Arguments, context: OperationContext, reach?: number): SolidBody {
  const make = makerOf(sketch, args, context, reach);
  if (args.draft === 0) return make(0);
  return withLargestSize({ size: args.draft, argument: "draft", unit: "°", code: "angle-too-large" }, (size) =>
    make(radians(size)),
  );
}

function makerOf(
  sketch: Sketch,
  args: Arguments,
  context: OperationContext,
  reach?: number,
): (draft: number) => SolidBody {
  const { distance, symmetric, through, upTo, target } = args;
  const name = context.featureId;
  if (upTo) {
    if (through || symmetric) {
      const message = "An extrusion up to a face can't also be symmetric or go through all. Leave one out.";
      throw new KnotworkError("invalid-argument", message, { argument: "upTo" });
    }
    const faces = resolveFaces(context.get<SolidBody | SheetBody>(upTo.body, "solid", "sheet"), [upTo.face]);
    return (draft) => extrudeUpTo(sketch, { faces, backwards: (distance ?? 0) < 0, draft }, name);
  }
  if (through) {
    if (target === undefined)
      throw new KnotworkError("missing-target", "There is nothing to go through. Give a target.", {
        argument: "target",
      });
    const body = (): SolidBody => context.get<SolidBody>(target, "solid");
    // An addition ends level with the target. A cut runs on, so that it still goes through when a pattern turns it.
    const far = reach ?? reachBeyond(bodyBox(body()), sketch.frame.origin);
    const [low, high] = args.mode === "add" ? heightsOver(body(), sketch) : [-far, far];
    const ends = { forward: [high], backward: [low], both: [low, high] }[symmetric ? "both" : through];
    if (ends.length === 2 && low === -high)
      return (draft) => extrude(sketch, { distance: 2 * high, symmetric: true, draft }, name);
    const sides = ends.filter((end) => end !== 0);
    if (sides.length === 0) {
      const message = `"${target}" lies on the other side of the sketch. Go through it the other way.`;
      throw new KnotworkError("invalid-argument", message, { argument: "through" });
    }
    return (draft) => {
      const [first, ...others] = sides.map((end) => extrude(sketch, { distance: end, draft }, name));
      return unite(first, others);
    };
  }
  if (distance === undefined)
    throw new KnotworkError("missing-argument", "Give a distance, or else through or upTo.", { argument: "distance" });
  return (draft) => extrude(sketch, { distance, symmetric, draft }, name);
}

/** How far the body reaches below and above the sketch; 0 on a side that it doesn't reach. */
function heightsOver(body: SolidBody, { frame }: Sketch): number[] {
  const { min, max } = tightBounds(transformBody(body, intoFrame(frame)));
  return [min[2] < -LINEAR_RESOLUTION ? min[2] : 0, max[2] > LINEAR_RESOLUTION ? max[2] : 0];
}
