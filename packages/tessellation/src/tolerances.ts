// How fine a mesh must be.
import { KnotworkError } from "@knotwork/core/errors";
import { LINEAR_RESOLUTION, radians } from "@knotwork/math";

export interface Tolerances {
  /** The greatest gap between mesh and geometry, in mm. */
  readonly chord: number;
  /** The most that a tangent or normal may turn along one side of a facet, in radians. */
  readonly angle: number;
}

const DEFAULT_DIAGONAL_SHARE = 1 / 5000;
const DEFAULT_DEGREES = 15;
/** Any coarser, and it would be unclear which way round a cylinder a side runs. */
const COARSEST_DEGREES = 60;
const STEPS_PER_DOUBLING = 4;
/** Per edge and per face; about a gigabyte while a face is being meshed. */
const MAX_POINTS = 1_000_000;

/** Lets a step that is exactly at a limit pass, whatever its rounding. */
export const ROUNDING_SLACK = 1 + 1e-6;

export function tolerancesOf(chord: number, angle: number): Tolerances {
  if (!(chord > 0 && angle > 0)) {
    throw new KnotworkError("invalid-argument", "A mesh's tolerance and angle must both be greater than 0.");
  }
  return { chord: Math.max(chord, LINEAR_RESOLUTION), angle: Math.min(angle, radians(COARSEST_DEGREES)) };
}

export const DEFAULT_ANGLE = /* @__PURE__ */ radians(DEFAULT_DEGREES);

/** Rounded down to a few steps per doubling, so that an edit which barely changes a body keeps its cached faces. */
export function defaultChord(diagonal: number): number {
  const wanted = Number.isFinite(diagonal) ? Math.max(diagonal * DEFAULT_DIAGONAL_SHARE, LINEAR_RESOLUTION) : 1;
  let step = 1;
  while (step * STEPS_PER_DOUBLING > wanted) step /= 2;
  while (step * STEPS_PER_DOUBLING * 2 <= wanted) step *= 2;
  return Math.floor(wanted / step) * step;
}

/** For the sides of a cell that curves both ways: its diagonal adds up the errors of both. */
export const forCellSides = ({ chord, angle }: Tolerances): Tolerances => ({
  chord: chord / 2,
  angle: angle * Math.SQRT1_2,
});

export const sameTolerances = (a: Tolerances, b: Tolerances): boolean => a.chord === b.chord && a.angle === b.angle;

export function checkPointCount(count: number): void {
  if (count <= MAX_POINTS) return;
  const message = `One face or edge would need over ${MAX_POINTS} mesh points. Raise the tolerance or the angle.`;
  throw new KnotworkError("mesh-too-fine", message);
}
