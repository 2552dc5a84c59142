// The rounds of a match: move the plates round what is still wrong, measure, and give them more knots there.
import { KnotworkError } from "@knotwork/core/errors";
import { appendTo, clamp } from "@knotwork/math";
import { type Reading, readJoin } from "../joins/measure.ts";
import type { Piece } from "../joins/piece.ts";
import { excessOf } from "../limits.ts";
import { type Deviation, deviationOf, foldOf } from "./deviation.ts";
import { innerGoals } from "./inner-joins.ts";
import type { Settings } from "./options.ts";
import { Plate, type RimPlace } from "./plate.ts";
import { type Goal, relax } from "./relax.ts";

/** A goal with the latest readings along its join. */
export interface TrackedGoal extends Goal {
  readings: readonly Reading[];
}

const MAX_ROUNDS = 12;
/** A join is done within this share of its limits, so that it keeps them when others sample it, or after export. */
const DONE = 0.9;
/** Along a join that isn't done, the spans with errors above this share of the limits are halved. */
const COARSE = 0.5;
/** So many rounds in a row that gain less than a tenth end the search. */
const PATIENCE = 3;
const GAIN = 0.9;
/** With more open joins than this, refining them all costs far more than trying the worst alone. */
const FEW_JOINS = 6;

export class Panel {
  /** The given goals, and then those inside the plates that have moved. */
  readonly goals: TrackedGoal[];
  /** Of each piece that has moved. */
  readonly deviations = new Map<Piece, Deviation>();
  private readonly plates: ReadonlyMap<Piece, Plate>;
  private readonly settings: Settings;

  constructor(targets: readonly Piece[], goals: readonly TrackedGoal[], settings: Settings) {
    this.goals = [...goals];
    this.plates = new Map(targets.map((piece) => [piece, new Plate(piece)]));
    this.settings = settings;
    for (const { join, level, readings } of goals) {
      const share = this.plates.has(join.a.piece) && this.plates.has(join.b.piece) ? 0.5 : 1;
      for (const rim of [join.a, join.b]) {
        this.plates.get(rim.piece)?.expect(rim, readings, level, share, settings.maxDeviation);
      }
    }
  }

  /**
   * Leaves the pieces' surfaces matched, or as near to it as they came.
   * If one join proves hopeless it returns that, and leaves the others unfinished.
   */
  match(): TrackedGoal | undefined {
    const troubled = this.goals.filter((goal) => this.excess(goal) > 1);
    if (troubled.length === 0) return undefined;
    const start = this.excess(this.worstOf(troubled));
    this.move(
      this.around(
        troubled.flatMap((goal) => this.platesOf(goal)),
        1,
      ),
      0,
    );
    const open = this.goals.filter((goal) => this.excess(goal) > 1);
    const worst = open.length > FEW_JOINS ? this.worstOf(open) : undefined;
    if (worst && this.excess(worst) > GAIN * start) {
      this.persist([worst], () => 1);
      if (this.excess(worst) > 1) return worst;
    }
    this.persist(this.goals, (round) => 1 + (round >> 1));
    return undefined;
  }

  /** Refines and moves the plates of these goals, and so many rings of their neighbours, while that helps. */
  private persist(goals: readonly TrackedGoal[], rings: (round: number) => number): void {
    const { maxDeviation } = this.settings;
    const plates = [...new Set(goals.flatMap((goal) => this.platesOf(goal)))];
    const reach = ({ piece }: Plate): number => (this.deviations.get(piece)?.distance ?? 0) / maxDeviation;
    let [least, idle] = [Infinity, 0];
    for (let round = 1; round < MAX_ROUNDS; round++) {
      const open = goals.filter((goal) => this.excess(goal) > DONE);
      const far = plates.filter((plate) => reach(plate) > 1);
      const worst =
        open.reduce((most, goal) => Math.max(most, this.excess(goal)), 1) *
        far.reduce((most, plate) => Math.max(most, reach(plate)), 1);
      idle = worst < GAIN * least ? 0 : idle + 1;
      least = Math.min(least, worst);
      if (idle === PATIENCE) return;
      const confined = far.filter((plate) => plate.shortenDecay(plate.decay * clamp(0.8 / reach(plate), 0.4, 0.75)));
      const troubled = [...confined, ...this.refine(open)];
      if (troubled.length === 0) return;
      this.move(this.around(troubled, rings(round)), round / MAX_ROUNDS);
    }
  }

  /** The refusal of a result in which a surface has folded over. */
  foldRefusal(): KnotworkError | undefined {
    for (const { piece, base } of this.plates.values()) {
      const point = this.deviations.has(piece) ? foldOf(base, piece.surface) : undefined;
      if (!point) continue;
      const message = `Matching would fold "${piece.name}" over itself. Make it a reference, or bring its neighbours closer first.`;
      return new KnotworkError("self-intersection", message, { point });
    }
    return undefined;
  }

  private excess({ readings, level }: TrackedGoal): number {
    return readings.reduce((most, reading) => Math.max(most, excessOf(reading, this.settings.limits, level)), 0);
  }

  private worstOf(goals: readonly TrackedGoal[]): TrackedGoal {
    return goals.reduce((worst, goal) => (this.excess(goal) > this.excess(worst) ? goal : worst));
  }

  private platesOf({ join }: Goal): Plate[] {
    return [join.a, join.b].flatMap(({ piece }) => this.plates.get(piece) ?? []);
  }

  /** The plates, and those within so many joins of them. The rest hold still, which keeps late rounds cheap. */
  private around(plates: readonly Plate[], rings: number): Set<Plate> {
    const reached = new Set(plates);
    for (let ring = 0; ring < rings; ring++) {
      const pairs = this.goals.map((goal) => this.platesOf(goal));
      for (const plate of pairs.filter((pair) => pair.some((each) => reached.has(each))).flat()) reached.add(plate);
    }
    return reached;
  }

  private move(plates: ReadonlySet<Plate>, fractionDone: number): void {
    const { settings } = this;
    for (const plate of plates) {
      const inner = this.deviations.has(plate.piece) ? [] : innerGoals(plate.piece, settings.limits);
      for (const goal of inner) this.goals.push({ ...goal, readings: [] });
      plate.prepare();
    }
    const goals = this.goals.filter((goal) => this.platesOf(goal).some((plate) => plates.has(plate)));
    relax([...plates], goals, settings, () => settings.progress(fractionDone));
    for (const goal of goals) goal.readings = readJoin(goal.join);
    for (const { piece, base } of plates) this.deviations.set(piece, deviationOf(base, piece.surface));
  }

  /** Returns the plates that it gave more knots. */
  private refine(goals: readonly TrackedGoal[]): Plate[] {
    const places = new Map<Plate, RimPlace[]>();
    for (const { join, level, readings } of goals) {
      for (const { station } of readings.filter((reading) => excessOf(reading, this.settings.limits, level) > COARSE)) {
        for (const side of ["a", "b"] as const) {
          const plate = this.plates.get(join[side].piece);
          if (plate) appendTo(places, plate, { rim: join[side], t: station[side].t });
        }
      }
    }
    return [...places].flatMap(([plate, own]) => (plate.refine(own) ? [plate] : []));
  }
}
