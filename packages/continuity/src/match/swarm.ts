// Particle swarm optimisation, in its cooperative form: one swarm can't search hundreds of unknowns at once,
// so small swarms take turns, each on a few unknowns that are tightly coupled.
import { type SparseMatrix, sparseDiagonal } from "@knotwork/math";
import type { Model } from "./normal-equations.ts";

const SWEEPS = 60;
const GROUP_SIZE = 6;
const PARTICLES = 8;
const GENERATIONS = 20;
/** Clerc and Kennedy's constriction, without which the velocities of Tsao's Eq. 3.5 grow without bound. */
const INERTIA = 0.7298;
const ATTRACTION = 1.4962;
/** Going past each group's best makes the turns converge faster, as in successive over-relaxation. */
const OVERSHOOT = 1.6;

interface Group {
  readonly unknowns: readonly number[];
  /** Their part of the matrix, scaled to a unit diagonal. */
  readonly block: Float64Array;
}

export function swarmStep({ matrix, downhill }: Model, seed: number): Float64Array {
  const { size, starts, columns, values } = matrix;
  const scales = sparseDiagonal(matrix).map((entry) => 1 / Math.sqrt(entry));
  const groups = Array.from({ length: size }, (_, unknown) => groupRound(matrix, scales, unknown));
  const swarm = new Swarm(seed);
  const step = new Float64Array(size);
  const slope = downhill.slice();
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const { unknowns, block } of groups) {
      const best = swarm.search(
        block,
        unknowns.map((unknown) => slope[unknown] * scales[unknown]),
      );
      unknowns.forEach((unknown, i) => {
        const change = OVERSHOOT * best[i] * scales[unknown];
        step[unknown] += change;
        for (let at = starts[unknown]; at < starts[unknown + 1]; at++) slope[columns[at]] -= change * values[at];
      });
    }
  }
  return step;
}

function groupRound({ starts, columns, values }: SparseMatrix, scales: Float64Array, centre: number): Group {
  const rowOf = (row: number): Map<number, number> => {
    const entries = new Map<number, number>();
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      entries.set(columns[at], values[at] * scales[row] * scales[columns[at]]);
    }
    return entries;
  };
  const strongest = [...rowOf(centre)].sort((first, second) => Math.abs(second[1]) - Math.abs(first[1]));
  const unknowns = strongest.slice(0, GROUP_SIZE).map(([unknown]) => unknown);
  const block = unknowns.map(rowOf).flatMap((row) => unknowns.map((unknown) => row.get(unknown) ?? 0));
  return { unknowns, block: Float64Array.from(block) };
}

class Swarm {
  private state: number;
  private readonly places = new Float64Array(PARTICLES * GROUP_SIZE);
  private readonly velocities = new Float64Array(PARTICLES * GROUP_SIZE);
  private readonly bestPlaces = new Float64Array(PARTICLES * GROUP_SIZE);
  private readonly bestCosts = new Float64Array(PARTICLES);

  constructor(seed: number) {
    this.state = seed | 0;
  }

  /** The best x found for x · block · x − 2 · slope · x. The first particle starts at 0, so it is never worse. */
  search(block: Float64Array, slope: readonly number[]): Float64Array {
    const { places, velocities, bestPlaces, bestCosts } = this;
    const size = slope.length;
    const spread = 2 * Math.max(...slope.map(Math.abs));
    for (let at = 0; at < PARTICLES * size; at++) places[at] = at < size ? 0 : spread * (2 * this.random() - 1);
    velocities.fill(0);
    bestCosts.fill(Infinity);
    let leader = 0;
    for (let generation = 0; generation < GENERATIONS; generation++) {
      for (let particle = 0, first = 0; particle < PARTICLES; particle++, first += size) {
        for (let i = 0, at = first; i < size && generation > 0; i++, at++) {
          const own = this.random() * (bestPlaces[at] - places[at]);
          const shared = this.random() * (bestPlaces[leader * size + i] - places[at]);
          velocities[at] = INERTIA * velocities[at] + ATTRACTION * (own + shared);
          places[at] += velocities[at];
        }
        let cost = 0;
        for (let i = 0; i < size; i++) {
          let pull = places[first + i] - 2 * slope[i];
          for (let j = 0; j < i; j++) pull += 2 * block[i * size + j] * places[first + j];
          cost += pull * places[first + i];
        }
        if (cost >= bestCosts[particle]) continue;
        bestCosts[particle] = cost;
        for (let at = first; at < first + size; at++) bestPlaces[at] = places[at];
        if (cost < bestCosts[leader]) leader = particle;
      }
    }
    return bestPlaces.subarray(leader * size, (leader + 1) * size);
  }

  /** From 0 to 1, by a linear congruence. */
  private random(): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) | 0;
    return (this.state >>> 0) / 4294967296;
  }
}
