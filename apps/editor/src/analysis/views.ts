// What the page asks of the worker for each analysis view, and what it gets.
import type { JoinErrors, JoinReport } from "@knotwork/continuity";
import type { DisplayMesh } from "../kernel/protocol.ts";

export const VIEWS = {
  zebra: "Zebra stripes",
  reflection: "Reflection lines",
  curvature: "Curvature map",
  combs: "Curvature combs",
  joins: "Joins",
  movement: "Movement",
} as const;

export type View = keyof typeof VIEWS;

export const CURVATURES = {
  mean: { title: "Mean", unit: "1/mm" },
  gaussian: { title: "Gaussian", unit: "1/mm²" },
  max: { title: "Greatest", unit: "1/mm" },
  min: { title: "Least", unit: "1/mm" },
} as const;

export type CurvatureKind = keyof typeof CURVATURES;

export interface Inquiry {
  readonly view: View;
  readonly curvature: CurvatureKind;
  readonly limits: JoinErrors;
}

/** A finer mesh that stands in for a body. */
export interface Skin {
  readonly id: string;
  readonly mesh: DisplayMesh;
  /** One for each vertex, in a map. */
  readonly values?: Float32Array;
}

/** Points along a curve, each with a vector as long as the curvature there, pointing away from its centre. */
export interface Comb {
  readonly roots: Float32Array;
  readonly teeth: Float32Array;
}

export interface JoinHistory {
  /** What to call it. */
  readonly title: string;
  readonly now: JoinReport;
  /** The same join without the part's matches, if they changed it. */
  readonly before?: JoinReport;
}

export interface Survey {
  readonly inquiry: Inquiry;
  readonly skins: readonly Skin[];
  /** The values at the two ends of a map's colours. */
  readonly range?: readonly [number, number];
  readonly combs: readonly Comb[];
  readonly joins: readonly JoinHistory[];
}
