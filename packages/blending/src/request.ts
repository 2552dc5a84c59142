import { isKnotworkError, type Progress } from "@knotwork/core/errors";
import type { Edge } from "@knotwork/topology";
import type { Chain } from "./chains.ts";
import type { Shape } from "./ribbons/shape.ts";

export interface BlendOptions {
  /** New faces are named `name/…`, for the faces that they lie between. */
  readonly name?: string;
  /** Throw from it to cancel. */
  readonly progress?: Progress;
}

export interface Request extends BlendOptions {
  readonly edges: readonly Edge[];
  /** The argument that sets the size. */
  readonly measure: "radius" | "distance";
  /** The size that was asked for at an edge. */
  sizeOf(edge: Edge): number;
  /** Whether it has more than one length, such as a second radius or a setback. */
  readonly hasOtherSizes: boolean;
  /** The shape along the chain through a picked edge, with every length multiplied by `scale`. */
  shapeOf(chain: Chain, picked: Edge, scale: number): Shape;
  readonly setback: number;
}

/** Whether the error says that this way of blending failed, rather than that no way can work. */
export const isFailure = (error: unknown): boolean =>
  isKnotworkError(error) && !["cancelled", "smooth-edge", "touching-edge", "invalid-argument"].includes(error.code);
