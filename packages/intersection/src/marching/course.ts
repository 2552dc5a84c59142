// The two kinds of curve that can be followed: one where the surfaces cross, and one where they touch.
import {
  addScaled,
  clamp,
  cross,
  distance,
  dot,
  LINEAR_RESOLUTION,
  norm,
  normalize,
  reject,
  sub,
  type Vec3,
} from "@knotwork/math";
import { normalOf, type Pair } from "./pair.ts";

export interface Course {
  readonly tangent: boolean;
  /** Moves a guess onto the curve, square to the unit `chord` and by no more than `reach`. Leaves the probes there. */
  settle(guess: Vec3, chord: Vec3, reach: number): Vec3 | undefined;
  /** The error of a point of a fitted piece, as a share of what is allowed once `slack` is added. */
  strain(point: Vec3, chord: Vec3, slack: number): number;
}

const MAX_NEWTON_STEPS = 10;
/** How far a piece may lie beside the true curve, which at a gentle crossing is further than from the surfaces. */
const SIDEWAYS = LINEAR_RESOLUTION / 20;

export class Crossing implements Course {
  readonly tangent = false;
  private readonly pair: Pair;

  constructor(pair: Pair) {
    this.pair = pair;
  }

  settle(guess: Vec3, chord: Vec3, reach: number): Vec3 | undefined {
    const { carrier: a, field: b, noise, accuracy } = this.pair;
    let x = guess[0];
    let y = guess[1];
    let z = guess[2];
    let travelled = 0;
    for (let step = 1; step <= MAX_NEWTON_STEPS; step++) {
      if (!a.locate(x, y, z) || !b.locate(x, y, z)) return undefined;
      // The step that ends on both tangent planes is chord × m, over the volume that the three directions span.
      const mx = a.distance * b.nx - b.distance * a.nx;
      const my = a.distance * b.ny - b.distance * a.ny;
      const mz = a.distance * b.nz - b.distance * a.nz;
      const volume =
        chord[0] * (a.ny * b.nz - a.nz * b.ny) +
        chord[1] * (a.nz * b.nx - a.nx * b.nz) +
        chord[2] * (a.nx * b.ny - a.ny * b.nx);
      const dx = (chord[1] * mz - chord[2] * my) / volume;
      const dy = (chord[2] * mx - chord[0] * mz) / volume;
      const dz = (chord[0] * my - chord[1] * mx) / volume;
      travelled += Math.sqrt(dx * dx + dy * dy + dz * dz);
      if (!(travelled <= reach)) return undefined;
      x += dx;
      y += dy;
      z += dz;
      const residual = Math.max(Math.abs(a.distance), Math.abs(b.distance));
      if (residual <= (step < MAX_NEWTON_STEPS ? noise : accuracy / 4)) return [x, y, z];
    }
    return undefined;
  }

  strain(point: Vec3, _chord: Vec3, slack: number): number {
    const { pair } = this;
    if (!pair.locate(point)) return Infinity;
    const off = Math.max(Math.abs(pair.carrier.distance), Math.abs(pair.field.distance));
    const allowedGap = Math.max(4 * pair.noise, SIDEWAYS * norm(pair.crossing()));
    return Math.max(off / (pair.accuracy / 2 + slack), Math.abs(pair.gap()) / (allowedGap + 2 * slack));
  }
}

/** The floor of the gap's valley, halfway between the surfaces, for as long as they are within the tolerance. */
export class Touching implements Course {
  readonly tangent = true;
  private readonly pair: Pair;

  constructor(pair: Pair) {
    this.pair = pair;
  }

  /** Like `settle`, however wide the gap is there. */
  floor(guess: Vec3, chord: Vec3, reach: number): Vec3 | undefined {
    const { pair } = this;
    let point = guess;
    for (let step = 0; step < 4 * MAX_NEWTON_STEPS; step++) {
      if (!pair.locate(point)) return undefined;
      const normal = normalOf(pair.carrier);
      const across = normalize(cross(chord, normal));
      const up = reject(normal, chord);
      const rise = dot(normal, sub(pair.between(point), point)) / dot(normal, up);
      const slope = dot(normalOf(pair.field), across);
      const isLevel = Math.abs(slope) * pair.featureSize(point) <= pair.noise;
      const shift = isLevel ? 0 : -slope / pair.bendAlong(point, across);
      point = addScaled(addScaled(point, up, rise), across, shift);
      if (!(distance(point, guess) <= reach)) return undefined;
      if (Math.abs(rise) + Math.abs(shift) <= pair.accuracy) return point;
    }
    return undefined;
  }

  settle(guess: Vec3, chord: Vec3, reach: number): Vec3 | undefined {
    const point = this.floor(guess, chord, reach);
    return Math.abs(this.pair.gap()) <= this.pair.tolerance ? point : undefined;
  }

  strain(point: Vec3, chord: Vec3, slack: number): number {
    const { pair } = this;
    const floor = this.settle(point, chord, pair.size);
    if (!floor) return Infinity;
    const offset = sub(point, floor);
    const normal = normalOf(pair.carrier);
    const allowed = pair.accuracy / 2 + Math.abs(pair.gap()) / 4 + slack;
    // Sideways the floor is only as sharp as the valley is steep.
    const steepness = Math.abs(pair.bendAlong(floor, normalize(cross(chord, normal)))) * pair.featureSize(floor);
    return Math.max(
      Math.abs(dot(offset, normal)) / allowed,
      (norm(offset) * clamp(steepness, 0, 1)) / (SIDEWAYS + 32 * allowed),
    );
  }
}
