// Splits patches until each either misses the tool, or meets it along a line that is straight within the tolerance.
import { KnotworkError, type Progress } from "@knotwork/core/errors";
import {
  boxCenter,
  boxDiagonal,
  clamp,
  cross,
  distance,
  dot,
  LINEAR_RESOLUTION,
  norm,
  type Vec2,
  type Vec3,
  vectorAt,
} from "@knotwork/math";
import { makeJet, normalOfJet } from "../patch/net.ts";
import { Refiner } from "../surface/refiner.ts";
import {
  describePoint,
  evaluate,
  patchCount,
  placeIn,
  placeOn,
  startOf,
  type TriangularSurface,
} from "../surface/surface.ts";
import { treeOf } from "../surface/tree.ts";
import type { Probe, Tool } from "./tool.ts";

/** The marks of patches. Those that meet the tool end up in front of it or behind it. */
export const [CLEAR, UNKNOWN, MEETS, IN_FRONT, BEHIND] = [0, 1, 2, 3, 4];

/** A probe, with the rate at which its height changes with the patch's parameters. */
interface Sample {
  readonly probe: Probe;
  readonly place: Vec2;
  readonly rates: Vec2;
  /** The sine of the angle between the surface and the tool. */
  readonly slope: number;
}

/** Shallower crossings than this sine are placed no more finely: the gap to the tool is tiny by then. */
export const LEAST_SLOPE = 0.02;

/** A curved patch may reach this much further from its middle than its corners do. */
const BULGE = 1.25;

/** Near two faces, one may hide the other from the probes. Patches there shrink to this many tolerances. */
const CROWDED_SIZE = 100;

/** How many patches one cut may add, beyond as many as there were. */
const MAX_ADDED = 1_000_000;

const PROGRESS_STEP = 1024;

/** How far a cut's border may stray from the true curve: 1 µm, less on a surface under 100 mm, more on one over 10 m. */
export function cutTolerance(surface: TriangularSurface): number {
  const diagonal = boxDiagonal(treeOf(surface).box);
  return Math.max(10 * LINEAR_RESOLUTION, clamp(1e-3, 1e-7 * diagonal, 1e-5 * diagonal));
}

export class Survey {
  readonly work: Refiner;
  readonly tool: Tool;
  readonly tolerance: number;
  private readonly probes = new Map<number, Probe>();
  private readonly jet = makeJet();

  constructor(surface: TriangularSurface, tool: Tool, progress?: Progress) {
    const work = new Refiner(surface);
    this.work = work;
    this.tool = tool;
    this.tolerance = cutTolerance(surface);
    treeOf(surface).search(
      (box) => tool.distance(boxCenter(box)) <= boxDiagonal(box) / 2 + this.tolerance,
      (patch) => work.marks.fill(UNKNOWN, patch, patch + 1),
    );
    for (let patch = 0; patch < work.count; patch++) {
      if (patch % PROGRESS_STEP === 0) progress?.(patch / work.count);
      while (work.marks[patch] === UNKNOWN) {
        work.marks[patch] = this.judge(patch);
        if (work.marks[patch] === UNKNOWN) work.bisect(patch);
      }
      if (work.count > 2 * patchCount(surface) + MAX_ADDED) throw runsAlong(startOf(work, 3 * patch));
    }
  }

  probeVertex(vertex: number): Probe {
    const probe = this.probes.get(vertex) ?? this.tool.probe(vectorAt(this.work.positions, 3 * vertex), 0);
    this.probes.set(vertex, probe);
    return probe;
  }

  private judge(patch: number): number {
    const { work, tolerance, jet } = this;
    const edges = [3 * patch, 3 * patch + 1, 3 * patch + 2];
    const centre = placeIn(work, patch, 1 / 3, 1 / 3);
    evaluate(work, patch, centre, jet);
    const point = vectorAt(jet, 0);
    const radius = BULGE * Math.max(...edges.map((edge) => distance(point, startOf(work, edge))));
    const middle = this.sample(this.tool.probe(point, radius), centre);
    if (middle.probe.distance > radius + tolerance) return CLEAR;
    if (radius <= tolerance / 2) return MEETS;
    const isLarge = radius > CROWDED_SIZE * tolerance;
    const corners = edges.map((edge) => {
      const place = placeOn(work, edge, 0);
      evaluate(work, patch, place, jet);
      return this.sample(this.probeVertex(work.triangles[edge]), place);
    });
    const samples = [middle, ...corners];
    if (isLarge && samples.every(({ probe }) => probe.distance < LINEAR_RESOLUTION)) throw runsAlong(point);
    if (isLarge && middle.probe.isCrowded) return UNKNOWN;
    const bend = bendOf(middle, corners);
    const heights = samples.map(({ probe }) => probe.height);
    if (Math.max(Math.min(...heights), -Math.max(...heights)) > 2 * bend + tolerance / 2) return CLEAR;
    if (samples.some(({ probe }) => probe.isBeyond)) return UNKNOWN;
    const slope = Math.max(LEAST_SLOPE, Math.min(...samples.map((sample) => sample.slope)));
    return bend <= 0.75 * tolerance * slope ? MEETS : UNKNOWN;
  }

  /** Reads the jet, which must be that of `place`. */
  private sample(probe: Probe, place: Vec2): Sample {
    const { jet } = this;
    const rates: Vec2 = [dot(vectorAt(jet, 3), probe.normal), dot(vectorAt(jet, 6), probe.normal)];
    return { probe, place, rates, slope: norm(cross(normalOfJet(jet), probe.normal)) };
  }
}

/** How far the height may lie from the linear one between the corners. */
function bendOf(middle: Sample, corners: readonly Sample[]): number {
  const surprise = ({ probe, place, rates }: Sample, other: Sample): number =>
    Math.abs(
      other.probe.height -
        probe.height -
        rates[0] * (other.place[0] - place[0]) -
        rates[1] * (other.place[1] - place[1]),
    );
  let bend = 0;
  for (const corner of corners) {
    // A parabola leaves its chord by a quarter of what it leaves its tangent by.
    for (const other of corners) bend = Math.max(bend, surprise(corner, other) / 4);
    bend = Math.max(bend, surprise(middle, corner));
  }
  return bend;
}

function runsAlong(point: Vec3): KnotworkError {
  const message = `The tool lies along the surface near ${describePoint(point)}, so they meet in no clear curve. Move it, so that it passes through.`;
  return new KnotworkError("unresolved-contact", message, { point });
}
