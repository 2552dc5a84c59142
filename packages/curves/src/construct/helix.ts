import { cos, type Frame, LINEAR_RESOLUTION, sin, TAU, toWorld } from "@knotwork/math";
import { basisFunctions } from "../basis/functions.ts";
import { clampSpline } from "../basis/refine.ts";
import { checkPositive, checkWithin } from "../checks.ts";
import { curveOfSpline } from "../nurbs.ts";
import type { NurbsCurve } from "../types.ts";

export interface HelixOptions {
  readonly radius: number;
  /** The rise in one turn. */
  readonly pitch: number;
  readonly turns: number;
  readonly leftHanded?: boolean;
  /** In mm; a tenth of the linear resolution if absent. */
  readonly tolerance?: number;
}

const DEGREE = 7;

/** Ten metres of M6 thread. */
const MAX_TURNS = 10_000;

/**
 * A helix about the frame's z axis that starts on its x axis; its parameter is the angle turned.
 * No NURBS curve is an exact helix. This one is within the tolerance, exact at its ends, and smooth to the sixth order.
 */
export function helix(frame: Frame, options: HelixOptions): NurbsCurve {
  const { radius, pitch, turns, leftHanded = false, tolerance = LINEAR_RESOLUTION / 10 } = options;
  for (const [name, value] of Object.entries({ radius, pitch, turns, tolerance })) checkPositive(value, name);
  checkWithin(turns, 0, MAX_TURNS, "turns");
  // With n spans a turn, a uniform spline of degree 7 misses a circle by less than 4 · radius / (n − 1)⁸.
  const spansPerTurn = 1 + Math.sqrt(Math.sqrt(Math.sqrt((4 * radius) / Math.max(tolerance, Number.EPSILON * radius))));
  const spans = Math.ceil(turns * Math.max(4, spansPerTurn));
  const step = (TAU * turns) / spans;
  const knots = new Float64Array(spans + 2 * DEGREE + 1).map((_, i) => TAU * turns * ((i - DEGREE) / spans));
  // The control points lie on a wider helix: wider by just what the basis takes off at a knot.
  const basis = new Float64Array(DEGREE + 1);
  basisFunctions(DEGREE, knots, DEGREE, 0, basis);
  const lead = (DEGREE - 1) / 2;
  const wider = radius / basis.reduce((sum, share, i) => sum + share * cos((i - lead) * step), 0);
  const controls = new Float64Array(3 * (spans + DEGREE));
  for (let i = 0; i < spans + DEGREE; i++) {
    const angle = (i - lead) * step;
    controls.set(
      toWorld(frame, wider * cos(angle), wider * sin(leftHanded ? -angle : angle), (pitch * angle) / TAU),
      3 * i,
    );
  }
  return curveOfSpline(clampSpline({ degree: DEGREE, knots, controls, dimension: 3 }));
}
