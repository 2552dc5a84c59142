// The bridge to planegcs, FreeCAD's solver compiled to WebAssembly.
import { KnotworkError } from "@knotwork/core/errors";
import { hypot } from "@knotwork/math";
import type { GcsSystem } from "@salusoft89/planegcs";
import type { Equation } from "./equations.ts";

/** Its matrices are dense, so its time grows with the cube of this. */
const MAX_VALUES = 2000;
const MAX_ITERATIONS = 60;
/** Of its methods, Levenberg–Marquardt moves what is free the least. */
const LEVENBERG_MARQUARDT = 1;
/** A negative tag spares the diagnosis that it would otherwise run before every solve. */
const TAG = -1;

let loading: Promise<void> | undefined;
let loaded: GcsSystem | undefined;

/** Loads the solver, once. Await this before solving. */
export function loadSolver(): Promise<void> {
  loading ??= load().catch((error) => {
    loading = undefined;
    throw new KnotworkError("not-loaded", `The sketch solver didn't load (${error}). Try again.`);
  });
  return loading;
}

async function load(): Promise<void> {
  const { init_planegcs_module } = await import("@salusoft89/planegcs");
  const gcs = new (await init_planegcs_module()).GcsSystem();
  gcs.set_debug_mode(0);
  gcs.set_max_iterations(MAX_ITERATIONS);
  // It orders unknowns by their addresses. Allocating them once keeps that order, and so the last bits of a
  // solution, independent of what was solved before.
  for (let index = 0; index < MAX_VALUES; index++) gcs.push_p_param(0, true);
  loaded = gcs;
}

/** The values that come closest to meeting the equations. The caller judges whether they do. */
export function minimize(
  equations: readonly Equation[],
  values: readonly number[],
  isFree: readonly boolean[],
): number[] {
  const gcs = loaded;
  if (!gcs) throw new KnotworkError("not-loaded", "The sketch solver isn't loaded. Await loadSolver() first.");
  if (values.length > MAX_VALUES) {
    const message = `Over ${MAX_VALUES} coordinates of this sketch must be solved together. Split it into several.`;
    throw new KnotworkError("too-complex", message);
  }
  for (const [index, value] of values.entries()) gcs.set_p_param(index, value, !isFree[index]);
  for (const equation of equations) add(gcs, equation, values);
  gcs.solve_system(LEVENBERG_MARQUARDT);
  gcs.apply_solution();
  const solved = values.map((_, index) => gcs.get_p_param(index));
  gcs.clear_by_id(TAG);
  for (const index of values.keys()) gcs.set_p_param(index, 0, true);
  return solved;
}

function add(gcs: GcsSystem, { kind, variables }: Equation, values: readonly number[]): void {
  const last = variables[variables.length - 1];
  if (kind === "difference") {
    gcs.add_constraint_difference(variables[0], variables[1], last, TAG, true, 1);
    return;
  }
  const points = Array.from({ length: variables.length >> 1 }, (_, index) =>
    gcs.make_point(variables[2 * index], variables[2 * index + 1]),
  );
  const [a, b, c, d] = points;
  const [ax, ay, bx, by, cx, cy, dx, dy] = variables.map((variable) => values[variable]);
  if (kind === "distance") gcs.add_constraint_p2p_distance(a, b, last, TAG, true, 1);
  else if (kind === "onLine") gcs.add_constraint_point_on_line_ppp(c, a, b, TAG, true, 1);
  else if (kind === "angle") {
    // Weighed by a length, so that every error is in millimetres.
    const weight = Math.max(hypot(bx - ax, by - ay), hypot(dx - cx, dy - cy));
    gcs.add_constraint_l2l_angle_pppp(a, b, c, d, last, TAG, true, weight);
  } else {
    const line = gcs.make_line(variables[0], variables[1], variables[2], variables[3]);
    gcs.add_constraint_p2l_distance(c, line, last, TAG, true, 1);
    line.delete();
  }
  for (const point of points) point.delete();
}
