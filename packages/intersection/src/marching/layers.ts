// A free-form field may pass a cell of the carrier several times. The gap is measured to one such layer at a time.
import { add, distance, dot, normalize, type Vec3 } from "@knotwork/math";
import type { Cell } from "./cell.ts";
import type { KnotLines } from "./knot-lines.ts";
import type { Probe } from "./probe.ts";

/** Connected cells of the field. */
export type Layer = readonly Cell[];

/** The cosine of 45°. Cells whose normals are that near their mean cannot fold over. */
const FLAT_ENOUGH = Math.SQRT1_2;
/** The carrier's five samples each way would not notice every bump in more of the field's spans than this. */
const MOST_SPANS = 4;

/** The parts of `candidates` that may touch `cell`, cut down to about its size and grouped by connection. */
export function layersNear(
  cell: Cell,
  candidates: Layer,
  field: Probe,
  tolerance: number,
  halvesOf: (cell: Cell) => Layer,
): Layer[] {
  const near: Cell[] = [];
  const pending = [...candidates];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (!cell.mayTouch(next, tolerance)) continue;
    if (next.radius > 1.5 * cell.radius + tolerance) pending.push(...halvesOf(next));
    else near.push(next);
  }
  const layers: Cell[][] = [];
  for (let first = near.pop(); first; first = near.pop()) {
    const layer = [first];
    for (const member of layer) {
      for (let i = near.length - 1; i >= 0; i--) {
        if (!adjoin(member, near[i], field)) continue;
        layer.push(near[i]);
        near[i] = near[near.length - 1];
        near.pop();
      }
    }
    layers.push(layer);
  }
  return layers;
}

function adjoin({ box: a }: Cell, { box: b }: Cell, { lines }: Probe): boolean {
  return !lines || (meet(lines[0], a.uFrom, a.uTo, b.uFrom, b.uTo) && meet(lines[1], a.vFrom, a.vTo, b.vFrom, b.vTo));
}

function meet(lines: KnotLines, from: number, to: number, otherFrom: number, otherTo: number): boolean {
  const { period } = lines.extent;
  if (from <= otherTo && otherFrom <= to) return true;
  return period > 0 && Math.max(to - otherFrom, otherTo - from) >= period * (1 - 4 * Number.EPSILON);
}

/** The layer's mean normal, if it is plain enough for one grid of samples to describe the distance to it. */
export function plainNormal(layer: Layer, { lines }: Probe): Vec3 | undefined {
  const mean = normalize(layer.reduce<Vec3>((sum, cell) => add(sum, cell.axes[2]), [0, 0, 0]));
  if (!lines || layer.some((cell) => dot(cell.axes[2], mean) < FLAT_ENOUGH)) return undefined;
  if (layer.length <= MOST_SPANS) return mean;
  const [u, v] = lines;
  // All the spans round a pole meet there, however small the cell.
  const fitsU = countSpans(layer, "uFrom") <= MOST_SPANS || layer.some(({ box }) => hasPole(v, box.vFrom, box.vTo));
  const fitsV = countSpans(layer, "vFrom") <= MOST_SPANS || layer.some(({ box }) => hasPole(u, box.uFrom, box.uTo));
  return fitsU && fitsV ? mean : undefined;
}

const countSpans = (layer: Layer, side: "uFrom" | "vFrom"): number => new Set(layer.map(({ span }) => span[side])).size;

function hasPole({ extent }: KnotLines, from: number, to: number): boolean {
  return Boolean((extent.poleFrom && from === extent.from) || (extent.poleTo && to === extent.to));
}

/** Starts the field's probe at the sample of the layer that is nearest to a point. */
export function startNear(layer: Layer, point: Vec3, field: Probe): void {
  let cell = layer[0];
  for (const other of layer) if (distance(other.centre, point) < distance(cell.centre, point)) cell = other;
  const nearest = cell.sampleNearest(point);
  field.startAt(cell.uOf(nearest), cell.vOf(nearest));
}

/** Whether parameters lie within a cell's width of the layer. */
export function isBeside(layer: Layer, u: number, v: number, { lines }: Probe): boolean {
  if (!lines) return true;
  const fits = (own: KnotLines, value: number, from: number, to: number): boolean =>
    Math.abs(own.near(value, (from + to) / 2) - (from + to) / 2) <= 1.5 * (to - from);
  return layer.some(
    ({ box: { uFrom, uTo, vFrom, vTo } }) =>
      (fits(lines[0], u, uFrom, uTo) || hasPole(lines[1], vFrom, vTo)) &&
      (fits(lines[1], v, vFrom, vTo) || hasPole(lines[0], uFrom, uTo)),
  );
}
