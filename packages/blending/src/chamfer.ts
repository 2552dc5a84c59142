import { KnotworkError } from "@knotwork/core/errors";
import type { Edge, Face, SolidBody } from "@knotwork/topology";
import { blendEdges } from "./blend.ts";
import type { Chain } from "./chains.ts";
import { requireSize } from "./misfit.ts";
import { otherSide, SIDES, type Side } from "./panels.ts";
import type { BlendOptions } from "./request.ts";
import { chamferShape } from "./ribbons/chamfer-shape.ts";
import { taperOf } from "./ribbons/taper.ts";

export interface ChamferOptions extends BlendOptions {
  /** Along the second face; `distance` if absent. */
  readonly otherDistance?: number;
  /** Instead of `otherDistance`: the radians by which the chamfer leaves the first face. */
  readonly angle?: number;
  /** Where an edge lies on one of these, that is its first face. Otherwise it is the one whose name sorts first. */
  readonly faces?: readonly Face[];
  /** Swaps the first face and the second. */
  readonly reverse?: boolean;
}

/**
 * Bevels the edges, and those that continue them smoothly. The result passes the full checker.
 * Throws `distance-too-large` with the largest distance that works, or `cannot-blend` if none does.
 */
export function chamferEdges(
  body: SolidBody,
  edges: readonly Edge[],
  distance: number,
  options: ChamferOptions = {},
): SolidBody {
  const { otherDistance = distance, angle, faces = [], reverse = false } = options;
  requireSize(distance, "distance");
  requireSize(otherDistance, "otherDistance");
  if (angle !== undefined && (options.otherDistance !== undefined || !(angle > 0 && angle < Math.PI))) {
    const message = "Give a chamfer either another distance, or an angle between 0° and 180°.";
    throw new KnotworkError("invalid-argument", message, { argument: "angle" });
  }
  const firstSide = ({ links }: Chain, picked: Edge): Side => {
    const { panels } = links.find(({ border }) => border.edge === picked) ?? links[0];
    const named = SIDES.find((side) =>
      links.some((link) => faces.some(({ names }) => link.panels[side].face?.names.includes(names[0]))),
    );
    const side = named ?? (panels[0].name <= panels[1].name ? 0 : 1);
    return reverse ? otherSide(side) : side;
  };
  return blendEdges(body, {
    ...options,
    edges,
    measure: "distance",
    setback: 0,
    hasOtherSizes: options.otherDistance !== undefined,
    sizeOf: () => distance,
    shapeOf: (chain, picked, scale) =>
      chamferShape(
        { distance: scale * distance, otherDistance: scale * otherDistance, angle },
        firstSide(chain, picked),
        chain.convexity,
        taperOf(chain, scale * Math.max(distance, otherDistance)),
      ),
  });
}
