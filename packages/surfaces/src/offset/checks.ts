// What makes an offset impossible.
import { KnotworkError } from "@knotwork/core/errors";
import { distance, type Vec2, type Vec3 } from "@knotwork/math";
import { findSelfIntersection } from "../analysis/self-intersection.ts";
import { surfaceBreaks } from "../breaks.ts";
import { surfaceDomain } from "../domain.ts";
import { surfacePoint } from "../evaluate.ts";
import { jointsOf } from "../fit/follow.ts";
import { otherParameter } from "../nurbs/net.ts";
import { nurbsNormal } from "../nurbs/normal.ts";
import { spaceOf } from "../nurbs/splines.ts";
import type { NurbsSurface, Parameter, Patch } from "../types.ts";

const SAMPLES_PER_TILE = 4;

/** Each halves the stride of the climb, which ends at a millionth of a tile. */
const CLIMB_STEPS = 18;

/** The share of the range at which a normal is taken beside a knot. */
const BESIDE = 1e-13;

/** Parameters that divide each gently curved stretch evenly. */
function samplesAlong(net: NurbsSurface, parameter: Parameter): number[] {
  const { from, to } = surfaceDomain(net)[parameter];
  const breaks = surfaceBreaks(net, parameter, from, to);
  const within = (low: number, high: number) =>
    Array.from({ length: SAMPLES_PER_TILE }, (_, k) => low + ((high - low) * k) / SAMPLES_PER_TILE);
  return [...breaks.slice(1).flatMap((high, i) => within(breaks[i], high)), to];
}

/** The greatest value of a smooth function: the best of the samples, then a climb between its neighbours. */
export function peakOf(net: NurbsSurface, height: (u: number, v: number) => number): { at: Vec2; value: number } {
  const [us, vs] = [samplesAlong(net, "u"), samplesAlong(net, "v")];
  let best = { at: [us[0], vs[0]] as Vec2, value: -Infinity };
  function visit(u: number, v: number): void {
    if (u < us[0] || u > us[us.length - 1] || v < vs[0] || v > vs[vs.length - 1]) return;
    const value = height(u, v);
    if (value > best.value) best = { at: [u, v], value };
  }
  for (const u of us) for (const v of vs) visit(u, v);
  const gapAt = (samples: number[], t: number) => {
    const i = samples.indexOf(t);
    return Math.max(t - (samples[i - 1] ?? t), (samples[i + 1] ?? t) - t);
  };
  let [strideU, strideV] = [gapAt(us, best.at[0]), gapAt(vs, best.at[1])];
  for (let step = 0; step < CLIMB_STEPS; step++) {
    [strideU, strideV] = [strideU / 2, strideV / 2];
    const [u, v] = best.at;
    for (const i of [-1, 0, 1]) for (const j of [-1, 0, 1]) visit(u + i * strideU, v + j * strideV);
  }
  return best;
}

/** Throws if the normal jumps anywhere by more than `angle`. */
export function refuseCreases(net: NurbsSurface, angle: number): void {
  for (const parameter of ["u", "v"] as const) {
    const { from, to, period } = surfaceDomain(net)[parameter];
    const joints = jointsOf(spaceOf(net, parameter), 1).filter(({ smoothness }) => smoothness < 0);
    const step = BESIDE * Math.max(to - from, Math.abs(from), Math.abs(to));
    const places = samplesAlong(net, otherParameter(parameter));
    for (const t of [...joints.map(({ at }) => at), ...(period > 0 ? [to] : [])]) {
      for (const s of places) {
        const at = (value: number): [number, number] => (parameter === "u" ? [value, s] : [s, value]);
        if (distance(nurbsNormal(net, ...at(t - step)), nurbsNormal(net, ...at(t + step))) <= angle) continue;
        const message = "The surface has a crease, along which its offset would tear. Split it there, or smooth it.";
        throw new KnotworkError("creased-surface", message, { point: surfacePoint(net, ...at(t)) });
      }
    }
  }
}

export function crossesItself(advice: string, point: Vec3): KnotworkError {
  return new KnotworkError("self-intersection", `The offset would cross itself. ${advice}`, { point });
}

/** The patch, unless it folds or crosses itself. */
export function soundOffset(patch: Patch): Patch {
  const fault = findSelfIntersection(patch.surface, patch.box);
  if (fault) throw crossesItself("Use a smaller distance, or offset a smaller part.", fault.point);
  return patch;
}

export function checkFinite(value: number, argument: string): void {
  if (Number.isFinite(value)) return;
  throw new KnotworkError("invalid-argument", `${argument} must be a finite number, not ${value}.`, { argument });
}
