// Subdivides the carrier until the gap is simple in every cell: never zero, monotone, a valley, a saddle or level.
// Each of those shapes shows where its branches and contacts are, so none is left to luck.
import { type Box, BoxTree, boxCenter, boxDiagonal, boxesOverlap, growBox, once, type Vec3 } from "@knotwork/math";
import { surfaceDomain } from "@knotwork/surfaces";
import { bernsteinBasis } from "./bernstein.ts";
import { CENTRE, type Cell, GRID, SAMPLES, SHARES } from "./cell.ts";
import { type Findings, type Reading, zeroBetween } from "./findings.ts";
import { GapModel } from "./gap-model.ts";
import { isBeside, type Layer, layersNear, plainNormal, startNear } from "./layers.ts";
import { normalOf, type Pair, unresolved } from "./pair.ts";
import { tile } from "./tiling.ts";
import { isSharpTurn, Valley } from "./valley.ts";

/** Beyond the first tiling. Ordinary pairs need tens of cells, and a contact of high order a few thousand. */
const MAX_CELLS = 100_000;
/** The cosine of 50°. Where the field's normal turns further within a cell, a kink in the distance is too near. */
const SMOOTH_ENOUGH = 0.64;
/** A level cell this wide both ways, as a share of the surfaces' feature size, is no mere contact. */
const OVERLAP_SHARE = 1 / 6;
/** A little over the tolerance, so that a gap of just the tolerance is either level or clear. */
const LEVEL = 1.125;
/** In tolerances: the radius below which a cell is a point, and the width below which it is a line. */
const SPECK = 4;
const HAIR = 256;
const MAX_NEWTON_STEPS = 12;
/** The sides of the grid: the first sample, and the stride to the next. */
const SIDES = [
  [0, 1],
  [SAMPLES - GRID, 1],
  [0, GRID],
  [GRID - 1, GRID],
] as const;
const SIDE_STEPS = 16;
const SIDE_BASES = /* @__PURE__ */ Array.from({ length: SIDE_STEPS + 1 }, (_, i) =>
  bernsteinBasis(GRID - 1, i / SIDE_STEPS),
);

export function searchCarrier(pair: Pair): Findings {
  return new Search(pair).run();
}

class Search {
  private readonly pair: Pair;
  private readonly model = new GapModel();
  private readonly findings: Findings = { seeds: [], contacts: [], cells: [], overlap: undefined };
  /** The field's parameters at each sample of the current cell. */
  private readonly feet = new Float64Array(2 * SAMPLES);
  private readonly halvesOf = once((cell: Cell) => cell.halved());
  private budget = MAX_CELLS;

  constructor(pair: Pair) {
    this.pair = pair;
  }

  run(): Findings {
    const { carrier, field, carrierBox, fieldBox, region, tolerance } = this.pair;
    const inRegion = (bounds: Box): boolean => boxesOverlap(bounds, region);
    if (!field.lines) {
      const isWanted = (bounds: Box): boolean =>
        inRegion(bounds) && this.mayReach(boxCenter(bounds), boxDiagonal(bounds) / 2);
      for (const cell of tile(carrier.surface, carrierBox, isWanted)) this.visit(cell, undefined);
      return this.findings;
    }
    const tiles = tile(field.surface, fieldBox, inRegion);
    const tree = new BoxTree(tiles.map((cell) => growBox(cell.bounds, tolerance)));
    for (const cell of tile(
      carrier.surface,
      carrierBox,
      (bounds) => inRegion(bounds) && tree.search(bounds).length > 0,
    )) {
      this.budget += SAMPLES;
      this.visit(
        cell,
        tree.search(cell.bounds).map((index) => tiles[index]),
      );
    }
    return this.findings;
  }

  /** Whether an analytic field comes into a ball. */
  private mayReach(centre: Vec3, radius: number): boolean {
    const { field, tolerance } = this.pair;
    field.locate(centre[0], centre[1], centre[2]);
    return Math.abs(field.distance) <= radius + tolerance;
  }

  private visit(cell: Cell, candidates: Layer | undefined): void {
    const { field, region, tolerance } = this.pair;
    if (!candidates && !this.mayReach(cell.centre, cell.radius)) return;
    if (this.findings.overlap || !boxesOverlap(cell.bounds, region)) return;
    if (this.budget-- === 0) throw unresolved("run too close together to be told apart", cell.centre);
    // Only an apex keeps a cell in doubt down to this size.
    if (cell.radius < SPECK * tolerance) {
      this.findings.cells.push(cell.box);
      return;
    }
    for (const layer of candidates ? layersNear(cell, candidates, field, tolerance, this.halvesOf) : [undefined]) {
      const parts = this.measure(cell, layer) ? this.resolve(cell) : cell.halved();
      for (const part of parts) this.visit(part, layer);
    }
  }

  /** Fits the model. False if the gap is not smooth enough over the cell for that. */
  private measure(cell: Cell, layer: Layer | undefined): boolean {
    const { field, noise } = this.pair;
    const normal = layer ? plainNormal(layer, field) : normalOf(field);
    if (!normal) return false;
    if (layer) startNear(layer, cell.pointOf(0), field);
    const { points } = cell;
    for (let i = 0; i < GRID; i++) {
      for (let j = 0; j < GRID; j++) {
        // To and fro, so that each foot starts from its neighbour's.
        const sample = GRID * i + (i % 2 === 0 ? j : GRID - 1 - j);
        if (!field.locate(points[3 * sample], points[3 * sample + 1], points[3 * sample + 2])) return false;
        if (field.nx * normal[0] + field.ny * normal[1] + field.nz * normal[2] < SMOOTH_ENOUGH) return false;
        this.model.values[sample] = field.distance;
        this.feet[2 * sample] = field.u;
        this.feet[2 * sample + 1] = field.v;
      }
    }
    this.model.fit(noise);
    if (!layer) return true;
    // Feet of distant samples may have wandered off to another layer, and led the rest there.
    const nearest = cell.sampleNearest(layer[0].centre);
    return isBeside(layer, this.feet[2 * nearest], this.feet[2 * nearest + 1], field);
  }

  /** Records what a measured cell holds, or returns its halves if that is not yet clear. */
  private resolve(cell: Cell): readonly Cell[] {
    const { model } = this;
    const { tolerance } = this.pair;
    if (model.low > tolerance || model.high < -tolerance) return [];
    const isLevel = Math.max(-model.low, model.high) <= LEVEL * tolerance;
    const slope = this.leastSlope(cell);
    if (slope > 0) {
      // A valley whose floor climbs gently is monotone too, but its branch may turn back too sharply to be followed.
      const width = Math.min(cell.lengthU, cell.lengthV);
      if (!isLevel && isSharpTurn(slope, (16 * (model.high - model.low)) / (width * width), this.pair))
        this.exploreBend(cell);
      this.seedSides(cell);
    } else if (isLevel) this.noteLevel(cell);
    else if (this.exploreBend(cell)) this.seedSides(cell);
    // A distance cannot vary by more than the length travelled, unless its foot has jumped.
    else return cell.split(Math.min(model.unrest(true), cell.lengthU) > Math.min(model.unrest(false), cell.lengthV));
    this.findings.cells.push(cell.box);
    return [];
  }

  /** By length, along the parameter that has the steeper one. */
  private leastSlope({ box, surface, lengthU, lengthV }: Cell): number {
    const { u, v } = surfaceDomain(surface);
    const last = GRID - 1;
    const alongU = this.model.leastSlope(
      true,
      v.poleFrom && box.vFrom === v.from ? 1 : 0,
      v.poleTo && box.vTo === v.to ? last - 1 : last,
    );
    const alongV = this.model.leastSlope(
      false,
      u.poleFrom && box.uFrom === u.from ? 1 : 0,
      u.poleTo && box.uTo === u.to ? last - 1 : last,
    );
    return 2 * Math.max(alongU / lengthU, alongV / lengthV);
  }

  private startAt(sample: number): void {
    this.pair.field.startAt(this.feet[2 * sample], this.feet[2 * sample + 1]);
  }

  private noteLevel(cell: Cell): void {
    const { pair } = this;
    const [u, v] = [cell.uOf(CENTRE), cell.vOf(CENTRE)];
    this.startAt(CENTRE);
    const gap = Math.abs(pair.gapAt(u, v));
    const spot = pair.measuredSpot(u, v);
    if (pair.isOffSurface(spot) || !pair.visit(spot)) return;
    if (
      Math.min(cell.lengthU, cell.lengthV) >
      Math.max(HAIR * pair.tolerance, OVERLAP_SHARE * pair.featureSize(spot.point))
    ) {
      this.findings.overlap = spot.point;
    } else this.findings.contacts.push({ kind: "level", spot, gap });
  }

  /** Explores a cell that is a valley or a saddle. False if it is neither. */
  private exploreBend(cell: Cell): boolean {
    const { model, pair } = this;
    const [boundsU, boundsV] = [model.bend(true), model.bend(false)];
    const [leastU, leastV] = [leastOf(boundsU), leastOf(boundsV)];
    this.startAt(CENTRE);
    if (leastU !== 0 || leastV !== 0) {
      const bendU = (4 * Math.abs(leastU)) / (cell.lengthU * cell.lengthU);
      const bendV = (4 * Math.abs(leastV)) / (cell.lengthV * cell.lengthV);
      const acrossU = bendU > bendV;
      const valley = new Valley(pair, cell, acrossU, Math.sign(acrossU ? leastU : leastV));
      return valley.explore(Math.max(bendU, bendV), this.findings);
    }
    const twist = leastOf(model.twist());
    if (twist * twist <= 4 * (boundsU[1] - boundsU[0]) * (boundsV[1] - boundsV[0])) return false;
    this.findSaddle(cell);
    return true;
  }

  /** Newton's method for the one critical point that a cell can have when its twist outweighs its bends. */
  private findSaddle(cell: Cell): void {
    const { pair } = this;
    const { uFrom, uTo, vFrom, vTo } = cell.box;
    const [middleU, middleV] = [(uFrom + uTo) / 2, (vFrom + vTo) / 2];
    const [nudgeU, nudgeV] = [(uTo - uFrom) / 4096, (vTo - vFrom) / 4096];
    const slopesAt = (u: number, v: number): number[] => [pair.gapAt(u, v), pair.slopeU, pair.slopeV];
    let [u, v] = [middleU, middleV];
    for (let step = 0; step < MAX_NEWTON_STEPS; step++) {
      const [[, slopeU, slopeV], byU, byV] = [slopesAt(u, v), slopesAt(u + nudgeU, v), slopesAt(u, v + nudgeV)];
      const [a, b, c, d] = [byU[1] - slopeU, byV[1] - slopeU, byU[2] - slopeV, byV[2] - slopeV];
      u -= (nudgeU * (d * slopeU - b * slopeV)) / (a * d - b * c);
      v -= (nudgeV * (a * slopeV - c * slopeU)) / (a * d - b * c);
      if (!(Math.abs(u - middleU) < uTo - uFrom && Math.abs(v - middleV) < vTo - vFrom)) return;
    }
    if (u < uFrom - nudgeU || u > uTo + nudgeU || v < vFrom - nudgeV || v > vTo + nudgeV) return;
    const gap = Math.abs(pair.gapAt(u, v));
    if (gap <= pair.tolerance) this.findings.contacts.push({ kind: "critical", spot: pair.measuredSpot(u, v), gap });
  }

  /** Seeds the branches that cross the cell's sides. */
  private seedSides(cell: Cell): void {
    const { pair, model } = this;
    for (const [first, stride] of SIDES) {
      const controls = model.side(first, stride);
      if (Math.min(...controls) > pair.noise || Math.max(...controls) < -pair.noise) continue;
      const alongU = stride === GRID;
      const { uFrom, uTo, vFrom, vTo } = cell.box;
      const [fixed, from, to] = alongU ? [cell.vOf(first), uFrom, uTo] : [cell.uOf(first), vFrom, vTo];
      const readings = SHARES.map(
        (share, i): Reading => [from + share * (to - from), model.values[first + i * stride]],
      );
      this.startAt(first + 2 * stride);
      for (const share of turningShares(controls)) {
        const at = from + share * (to - from);
        readings.push([at, alongU ? pair.gapAt(at, fixed) : pair.gapAt(fixed, at)]);
      }
      readings.sort((a, b) => a[0] - b[0]);
      for (const [i, reading] of readings.entries()) {
        const isZero = Math.abs(reading[1]) <= pair.noise;
        if (!isZero && !(reading[1] * readings[i + 1]?.[1] < 0)) continue;
        const spot = zeroBetween(pair, alongU, fixed, isZero ? [reading[0], 0] : reading, readings[i + 1] ?? reading);
        if (spot) this.findings.seeds.push({ spot, step: cell.radius, deep: false });
      }
    }
  }
}

/** The value nearest to zero between two bounds. */
const leastOf = ([low, high]: readonly [number, number]): number => (low > 0 ? low : Math.min(high, 0));

/** About where a polynomial turns back: a branch may dip into the cell there, between two samples. */
function turningShares(controls: readonly number[]): number[] {
  const way = controls[GRID - 1] - controls[0];
  if (controls.every((value, i) => i === 0 || (value - controls[i - 1]) * way > 0)) return [];
  const values = SIDE_BASES.map((basis) => basis.reduce((sum, weight, i) => sum + weight * controls[i], 0));
  const shares: number[] = [];
  for (let i = 1; i < SIDE_STEPS; i++) {
    const [before, after] = [values[i] - values[i - 1], values[i + 1] - values[i]];
    if (before * after <= 0 && before !== after) shares.push((i - 0.5 + before / (before - after)) / SIDE_STEPS);
  }
  return shares;
}
