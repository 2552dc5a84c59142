// A cell in which the gap is convex (or concave) along one parameter has one lowest point on each line across it.
// These form a valley, and the height of its floor, a function of one variable, tells all that happens in the cell.
import { bracketedRoot } from "@knotwork/math";
import type { Cell } from "./cell.ts";
import { type Contact, type Findings, zeroBetween } from "./findings.ts";
import type { Pair, Spot } from "./pair.ts";

interface Floor {
  readonly along: number;
  readonly across: number;
  /** The gap, signed so that the valley's sides rise, and its derivative along the valley. */
  readonly height: number;
  readonly slope: number;
  /** False where the true floor lies outside the cell, and this is the lowest point of its side. */
  readonly inside: boolean;
  readonly spot: Spot;
}

const MAX_DEPTH = 12;
/** A branch that turns back with a radius below this many tolerances, or times its own uncertainty, has a corner there. */
const SHARPEST_TURN = 64;
/** A floor this little outside the cell, as a share of its width, still counts, lest it slip between two cells. */
const SIDE_SHARE = 1e-6;

/** Whether a branch has a corner where it crosses a floor of this steepness, in a valley with this bend. */
export function isSharpTurn(steepness: number, bend: number, { tolerance, noise }: Pair): boolean {
  return steepness / bend < SHARPEST_TURN * Math.max(tolerance, (4 * noise) / steepness);
}

export class Valley {
  private readonly pair: Pair;
  private readonly cell: Cell;
  private readonly acrossU: boolean;
  private readonly sign: number;
  private readonly sides: readonly [number, number];

  /** `sign` is that of the gap's second derivative across the valley. */
  constructor(pair: Pair, cell: Cell, acrossU: boolean, sign: number) {
    this.pair = pair;
    this.cell = cell;
    this.acrossU = acrossU;
    this.sign = sign;
    this.sides = acrossU ? [cell.box.uFrom, cell.box.uTo] : [cell.box.vFrom, cell.box.vTo];
  }

  /** `bend` is about the size of that second derivative, by length. False if the gap could not be measured. */
  explore(bend: number, findings: Findings): boolean {
    const { tolerance } = this.pair;
    const floors = this.survey();
    if (floors.some(({ height }) => Number.isNaN(height))) return false;
    const note = (kind: Contact["kind"], { spot, height, inside }: Floor): void => {
      const gap = Math.abs(height);
      if (gap <= tolerance) findings.contacts.push({ kind: inside ? kind : "near", spot, gap });
    };
    const length = this.acrossU ? this.cell.lengthV : this.cell.lengthU;
    const perLength = (floors[floors.length - 1].along - floors[0].along) / length;
    for (const [i, floor] of floors.entries()) {
      const [before, after] = [floors[i - 1], floors[i + 1]];
      const steepness = Math.abs(floor.slope) * perLength;
      if (floor.slope === 0) note("critical", floor);
      else if (steepness * length <= 8 * tolerance) note("level", floor);
      else if (isSharpTurn(steepness, bend, this.pair)) note("tip", floor);
      else if (steepness * steepness <= 2 * tolerance * bend) note("near", floor);
      const isLowest = !(before?.height < floor.height) && !(after?.height < floor.height);
      if (isLowest && floor.height < -tolerance) this.seedSides(floor, findings);
    }
    return true;
  }

  /** Floors in order, among them every extremum and every zero of the height. */
  private survey(): Floor[] {
    const { uFrom, uTo, vFrom, vTo } = this.cell.box;
    const [from, to] = this.acrossU ? [vFrom, vTo] : [uFrom, uTo];
    const floors = [this.floorAt(from)];
    this.refine(floors[0], this.floorAt(to), MAX_DEPTH, floors);
    const { tolerance, noise } = this.pair;
    const level = noise / (to - from);
    const withExtrema = this.withRoots(floors, ({ slope }) => (Math.abs(slope) <= level ? 0 : slope)).map((floor) =>
      Math.abs(floor.slope) <= level || !floors.includes(floor) ? { ...floor, slope: 0 } : floor,
    );
    if (withExtrema.every(({ height }) => Math.abs(height) <= tolerance)) return withExtrema;
    return this.withRoots(withExtrema, ({ height }) => (Math.abs(height) <= noise ? 0 : height));
  }

  private withRoots(floors: readonly Floor[], measure: (floor: Floor) => number): Floor[] {
    return floors.flatMap((floor, i) => {
      const next = floors[i + 1];
      if (!next || !(measure(floor) * measure(next) < 0)) return [floor];
      const at = (along: number): number => measure(this.floorAt(along)) || 0;
      return [floor, this.floorAt(bracketedRoot(at, floor.along, next.along, measure(floor), measure(next)))];
    });
  }

  /** Adds floors after `from`, up to `to`, until no extremum that matters can hide between two of them. */
  private refine(from: Floor, to: Floor, depth: number, floors: Floor[]): void {
    const width = to.along - from.along;
    const middle = this.floorAt(from.along + width / 2);
    const expected = (from.height + to.height) / 2 + (width * (from.slope - to.slope)) / 8;
    const expectedSlope = (1.5 * (to.height - from.height)) / width - (from.slope + to.slope) / 4;
    const error = Math.abs(middle.height - expected) + (Math.abs(middle.slope - expectedSlope) * width) / 4;
    for (const [start, end] of [[from, middle] as const, [middle, to] as const]) {
      if (depth > 0 && !Number.isNaN(error) && !this.isPlain(start, end, error))
        this.refine(start, end, depth - 1, floors);
      else floors.push(end);
    }
  }

  /** Judges a stretch by the cubic that fits its ends, give or take `error`. */
  private isPlain(from: Floor, to: Floor, error: number): boolean {
    const { tolerance } = this.pair;
    const third = (to.along - from.along) / 3;
    const controls = [from.height, from.height + third * from.slope, to.height - third * to.slope, to.height];
    const [low, high] = [Math.min(...controls) - error, Math.max(...controls) + error];
    if (low > tolerance || high < -tolerance || (low >= -tolerance && high <= tolerance)) return true;
    const rises = [controls[1] - controls[0], controls[2] - controls[1], controls[3] - controls[2]];
    if (Math.min(...rises) > error || Math.max(...rises) < -error) return true;
    const bends = [rises[1] - rises[0], rises[2] - rises[1]];
    return Math.min(...bends) > 4 * error || Math.max(...bends) < -4 * error;
  }

  private floorAt(along: number): Floor {
    const { pair, acrossU, sign } = this;
    const [low, high] = this.sides;
    const level = pair.noise / (high - low);
    let height = 0;
    let across = 0;
    const rise = (at: number): number => {
      across = at;
      height = sign * (acrossU ? pair.gapAt(at, along) : pair.gapAt(along, at));
      const slope = sign * (acrossU ? pair.slopeU : pair.slopeV);
      return Math.abs(slope) <= level / 16 || Number.isNaN(height) ? 0 : slope;
    };
    const [atLow, atHigh] = [rise(low), rise(high)];
    const lowest = atLow >= 0 ? low : atHigh <= 0 ? high : bracketedRoot(rise, low, high, atLow, atHigh);
    if (lowest !== across) rise(lowest);
    const margin = SIDE_SHARE * (atHigh - atLow);
    return {
      along,
      across,
      height,
      slope: sign * (acrossU ? pair.slopeV : pair.slopeU),
      inside: atLow <= margin && atHigh >= -margin,
      spot: acrossU ? pair.measuredSpot(across, along) : pair.measuredSpot(along, across),
    };
  }

  private seedSides({ along, across, height }: Floor, { seeds }: Findings): void {
    const { pair, acrossU, sign } = this;
    for (const side of this.sides) {
      const gap = acrossU ? pair.gapAt(side, along) : pair.gapAt(along, side);
      const spot = sign * gap > 0 && zeroBetween(pair, acrossU, along, [across, sign * height], [side, gap]);
      if (spot) seeds.push({ spot, step: this.cell.radius, deep: true });
    }
  }
}
