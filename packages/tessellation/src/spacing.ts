// Scales a face's two parameters by how closely its curvature needs them sampled.
import { dot, LINEAR_RESOLUTION, lerp, sub } from "@knotwork/math";
import {
  type Parameter,
  type ParameterBox,
  type Surface,
  surfaceBreaks,
  surfaceDomain,
  surfaceNormal,
  surfacePoint,
} from "@knotwork/surfaces";
import { Axis } from "./axis.ts";
import { angleBetween } from "./measures.ts";
import { forCellSides, ROUNDING_SLACK, type Tolerances } from "./tolerances.ts";

/** A straight direction is squeezed to this many cells, so that Delaunay's triangles run the length of it. */
const STRAIGHT_CELLS = 1 / 32;
/** A face that covers more of a period than this is charted all the way round, clear of doubt about its ends. */
const WRAPPING_SHARE = 0.9;
/** The most lines across the face along which curvature is probed. Refinement catches what they miss. */
const MAX_PROBE_LINES = 16;
/** Where a line of the chart bends within the surface, a cell may span this many radians of it. */
const MAX_CELL_BEND = Math.PI / 8;
/** Keeps a cell's diagonal clear of the limit, which the probes only estimate. */
const CELL_MARGIN = 1.03;

export const curvesBothWays = ({ kind }: Surface): boolean =>
  kind === "sphere" || kind === "torus" || kind === "revolution" || kind === "nurbs";

export function axesOf(surface: Surface, box: ParameterBox, tolerances: Tolerances): [Axis, Axis] {
  if (surface.kind === "plane") return [flatAxis(box.uFrom, box.uTo), flatAxis(box.vFrom, box.vTo)];
  const limits = forCellSides(tolerances);
  const u = rangeOf(surface, "u", box.uFrom, box.uTo);
  const v = rangeOf(surface, "v", box.vFrom, box.vTo);
  return [curvedAxis(surface, u, v, limits), curvedAxis(surface, v, u, limits)];
}

/** Any cell would do on a plane; its axes only have to agree. */
function flatAxis(from: number, to: number): Axis {
  const length = Math.max(to - from, LINEAR_RESOLUTION);
  return new Axis([from, from + length], [1], length, 0, false);
}

interface Range {
  readonly parameter: Parameter;
  readonly breaks: readonly number[];
  readonly period: number;
  readonly wraps: boolean;
}

function rangeOf(surface: Surface, parameter: Parameter, from: number, to: number): Range {
  const { period } = surfaceDomain(surface)[parameter];
  const wraps = period > 0 && to - from > WRAPPING_SHARE * period;
  const end = wraps ? from + period : Math.max(to, from + LINEAR_RESOLUTION);
  return { parameter, breaks: surfaceBreaks(surface, parameter, from, end), period, wraps };
}

function curvedAxis(surface: Surface, range: Range, other: Range, limits: Tolerances): Axis {
  const { breaks, period, wraps } = range;
  const lines = probeLines(surface, other);
  const length = breaks[breaks.length - 1] - breaks[0];
  const needs = breaks.slice(1).map((to, index) => {
    const from = breaks[index];
    const probed = lines.map((across) => cellsNeeded(surface, range.parameter, [from, to], across, limits));
    return Math.max((STRAIGHT_CELLS * (to - from)) / length, ...probed);
  });
  const total = needs.reduce((sum, need) => sum + need, 0);
  return new Axis(breaks, needs, total > 1 ? Math.ceil(total / ROUNDING_SLACK) : total, period, wraps);
}

function probeLines(surface: Surface, { parameter, breaks }: Range): number[] {
  const last = breaks.length - 1;
  if (surface.kind !== "nurbs" && parameter === "u") return [(breaks[0] + breaks[1]) / 2];
  const count = curvesBothWays(surface) ? Math.min(MAX_PROBE_LINES, 2 * last) : 1;
  return Array.from({ length: count + 1 }, (_, line) => {
    const at = (line * last) / count;
    const index = Math.min(Math.floor(at), last - 1);
    return breaks[index] + (at - index) * (breaks[index + 1] - breaks[index]);
  });
}

function cellsNeeded(
  surface: Surface,
  parameter: Parameter,
  [from, to]: readonly [number, number],
  across: number,
  { chord, angle }: Tolerances,
): number {
  const at = (share: number): [number, number] => {
    const along = from + (to - from) * share;
    return parameter === "u" ? [along, across] : [across, along];
  };
  const [start, middle, end] = [0, 0.5, 1].map((share) => surfacePoint(surface, ...at(share)));
  const [firstHalf, secondHalf] = [sub(middle, start), sub(end, middle)];
  if (dot(firstHalf, firstHalf) < LINEAR_RESOLUTION * LINEAR_RESOLUTION) return 0;
  // Normals are read off the ends, where a crease or a pole may lie.
  const [early, normal, late] = [0.25, 0.5, 0.75].map((share) => surfaceNormal(surface, ...at(share)));
  const sag = Math.abs(dot(sub(middle, lerp(start, end, 0.5)), normal));
  const turn = 2 * (angleBetween(early, normal) + angleBetween(normal, late));
  const bend = 2 * angleBetween(firstHalf, secondHalf);
  return CELL_MARGIN * Math.max(Math.sqrt(sag / chord), turn / angle, bend / MAX_CELL_BEND);
}
