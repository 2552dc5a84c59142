// Newton's method for the least distance from a point to a piece of a NURBS surface.
// Each step is the exact minimum of the quadratic model over a rectangle of trust. That needs no regular metric
// and no convexity, so it slides along borders, leaves saddles, and turns round at poles.
import { clamp, type Vec3 } from "@knotwork/math";
import type { NurbsSurface, ParameterBox } from "../types.ts";
import { evaluateNurbs } from "./evaluate.ts";

const MAX_STEPS = 80;

/** A foot far from its point is still being refined when the distance has long stopped showing it. */
const MAX_UNSEEN_GAINS = 8;

/** After a Newton step of this share of the reach, the next would be its square: rounding. */
const FINAL_STEP = 1e-9;

const jet = /* @__PURE__ */ new Float64Array(18);

export class Descent {
  u = 0;
  v = 0;
  distance = Infinity;
  private readonly target: Vec3;
  /** The size of rounding errors in a point of the surface. */
  private readonly noise: number;
  // The gradient and the Hessian of half the squared distance.
  private slopeU = 0;
  private slopeV = 0;
  private bendUU = 0;
  private bendUV = 0;
  private bendVV = 0;
  // The chosen step, and the change that the model promises for it.
  private stepU = 0;
  private stepV = 0;
  private promise = 0;

  constructor(target: Vec3, noise: number) {
    this.target = target;
    this.noise = noise;
  }

  /**
   * Goes downhill from (u, v) within `box`, by steps no longer than `reachU` and `reachV`.
   * True if it ends at a smooth minimum, and false at a crease or when it runs out of steps.
   */
  run(net: NurbsSurface, box: ParameterBox, u: number, v: number, reachU: number, reachV: number): boolean {
    this.accept(u, v, this.measure(net, u, v));
    let trust = 1;
    let unseenGains = 0;
    for (let step = 0; step < MAX_STEPS && unseenGains < MAX_UNSEEN_GAINS; step++) {
      const lowU = Math.max(box.uFrom - this.u, -trust * reachU);
      const highU = Math.min(box.uTo - this.u, trust * reachU);
      const lowV = Math.max(box.vFrom - this.v, -trust * reachV);
      const highV = Math.min(box.vTo - this.v, trust * reachV);
      this.chooseStep(lowU, highU, lowV, highV);
      const nextU = this.stepU === box.uTo - this.u ? box.uTo : clamp(this.u + this.stepU, box.uFrom, box.uTo);
      const nextV = this.stepV === box.vTo - this.v ? box.vTo : clamp(this.v + this.stepV, box.vFrom, box.vTo);
      const share = Math.max(Math.abs(nextU - this.u) / reachU, Math.abs(nextV - this.v) / reachV);
      const distance = share === 0 ? this.distance : this.measure(net, nextU, nextV);
      if (!(distance <= this.distance + this.noise)) {
        trust = share / 4;
        if (trust < Number.EPSILON) return false;
        continue;
      }
      unseenGains = distance < this.distance - this.noise ? 0 : unseenGains + 1;
      if (share > 0) this.accept(nextU, nextV, distance);
      if (share <= FINAL_STEP || distance <= this.noise / 16) return share < trust / 2 || distance <= this.noise;
      trust = Math.min(1, Math.max(trust, 2 * share));
    }
    return this.distance <= this.noise;
  }

  /** Leaves the offset from the target, and the derivatives, in `jet`. */
  private measure(net: NurbsSurface, u: number, v: number): number {
    evaluateNurbs(net, u, v, 2, jet);
    for (let k = 0; k < 3; k++) jet[k] -= this.target[k];
    return Math.sqrt(product(0, 0));
  }

  private accept(u: number, v: number, distance: number): void {
    this.u = u;
    this.v = v;
    this.distance = distance;
    this.slopeU = product(0, 3);
    this.slopeV = product(0, 6);
    this.bendUU = product(3, 3) + product(0, 9);
    this.bendUV = product(3, 6) + product(0, 12);
    this.bendVV = product(6, 6) + product(0, 15);
  }

  private chooseStep(lowU: number, highU: number, lowV: number, highV: number): void {
    const { slopeU, slopeV, bendUU, bendUV, bendVV } = this;
    const determinant = bendUU * bendVV - bendUV * bendUV;
    if (determinant > 0 && bendUU > 0) {
      this.stepU = (bendUV * slopeV - bendVV * slopeU) / determinant;
      this.stepV = (bendUV * slopeU - bendUU * slopeV) / determinant;
      if (this.stepU >= lowU && this.stepU <= highU && this.stepV >= lowV && this.stepV <= highV) return;
    }
    this.stepU = this.stepV = this.promise = 0;
    this.consider(lowU, lineMinimum(slopeV + bendUV * lowU, bendVV, lowV, highV));
    this.consider(highU, lineMinimum(slopeV + bendUV * highU, bendVV, lowV, highV));
    this.consider(lineMinimum(slopeU + bendUV * lowV, bendUU, lowU, highU), lowV);
    this.consider(lineMinimum(slopeU + bendUV * highV, bendUU, lowU, highU), highV);
  }

  private consider(stepU: number, stepV: number): void {
    const change =
      stepU * (this.slopeU + (this.bendUU * stepU) / 2 + this.bendUV * stepV) +
      stepV * (this.slopeV + (this.bendVV * stepV) / 2);
    if (!(change < this.promise)) return;
    this.stepU = stepU;
    this.stepV = stepV;
    this.promise = change;
  }
}

const product = (a: number, b: number): number => jet[a] * jet[b] + jet[a + 1] * jet[b + 1] + jet[a + 2] * jet[b + 2];

/** Where slope · t + bend · t² / 2 is least between `low` and `high`. */
function lineMinimum(slope: number, bend: number, low: number, high: number): number {
  if (bend > 0) return clamp(-slope / bend, low, high);
  return slope + (bend * (low + high)) / 2 > 0 ? low : high;
}
