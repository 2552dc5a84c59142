// verb-nurbs ships no types. These are the calls of its low-level layer that the races use.
import { createRequire } from "node:module";
import type { CurveDefinition } from "@knotwork/curves";
import type { Vec3 } from "@knotwork/math";
import type { NurbsSurfaceDefinition } from "@knotwork/surfaces";

type Homogeneous = readonly [number, number, number, number];

export interface VerbCurve {
  readonly degree: number;
  readonly knots: readonly number[];
  readonly controlPoints: readonly Homogeneous[];
}

export interface VerbSurface {
  readonly degreeU: number;
  readonly degreeV: number;
  readonly knotsU: readonly number[];
  readonly knotsV: readonly number[];
  readonly controlPoints: readonly (readonly Homogeneous[])[];
}

interface Verb {
  readonly Eval: {
    rationalCurvePoint(curve: VerbCurve, t: number): Vec3;
    rationalSurfacePoint(surface: VerbSurface, u: number, v: number): Vec3;
  };
  readonly Analyze: {
    rationalCurveClosestPoint(curve: VerbCurve, to: Vec3): Vec3;
    rationalSurfaceClosestPoint(surface: VerbSurface, to: Vec3): Vec3;
  };
  readonly Make: { rationalInterpCurve(points: readonly Vec3[], degree: number): VerbCurve };
  readonly Tess: {
    rationalCurveAdaptiveSample(curve: VerbCurve, flatness: number): Vec3[];
    rationalSurfaceAdaptive(surface: VerbSurface, options: { normTol: number }): { points: Vec3[]; faces: number[][] };
  };
}

function loadVerb(): Verb {
  const { log } = console;
  // It prints its version, and needs a `window`, which if left would make other libraries think this is a browser.
  console.log = () => {};
  Reflect.set(globalThis, "window", globalThis);
  try {
    return createRequire(import.meta.url)("verb-nurbs").eval;
  } finally {
    Reflect.deleteProperty(globalThis, "window");
    console.log = log;
  }
}

export const verb = loadVerb();

const homogeneous = ([x, y, z]: Vec3, weight = 1): Homogeneous => [x * weight, y * weight, z * weight, weight];

export const verbCurve = ({ degree, knots, points, weights }: CurveDefinition): VerbCurve => ({
  degree,
  knots: Array.from(knots),
  controlPoints: points.map((at, i) => homogeneous(at, weights?.[i])),
});

export const verbSurface = ({
  degreeU,
  degreeV,
  knotsU,
  knotsV,
  points,
  weights,
}: NurbsSurfaceDefinition): VerbSurface => ({
  degreeU,
  degreeV,
  knotsU: Array.from(knotsU),
  knotsV: Array.from(knotsV),
  controlPoints: points.map((row, i) => row.map((at, j) => homogeneous(at, weights?.[i][j]))),
});

/** verb probes each span at a random place. Fixing that place makes its accuracy the same on every repeat. */
export function sampleCurveRepeatably(curve: VerbCurve, flatness: number): Vec3[] {
  const { random } = Math;
  Math.random = () => 0.25;
  try {
    return verb.Tess.rationalCurveAdaptiveSample(curve, flatness);
  } finally {
    Math.random = random;
  }
}
