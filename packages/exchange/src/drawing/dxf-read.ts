// A DXF drawing as a sketch on the xy plane.
import { isKnotworkError, KnotworkError, type ReadOptions } from "@knotwork/core";
import { type Segment, transformSegment } from "@knotwork/curves";
import { add, compose, negate, radians, rotation, scaling, type Transform, translation } from "@knotwork/math";
import type { NamedSegment, Sketch } from "@knotwork/sketch";
import { quote } from "../text-files.ts";
import { curvesOf, ownAxes } from "./dxf-curves.ts";
import { type DxfRecord, parseDxf } from "./dxf-records.ts";
import { sketchOf } from "./sketch-of.ts";

const MAX_CURVES = 200_000;
/** Counts the entities in every placed block, curves or not. */
const MAX_PLACEMENTS = 5 * MAX_CURVES;
const MAX_NESTING = 32;

/** Millimetres per unit, by the value of `$INSUNITS`. A drawing without a unit is taken as millimetres. */
const UNITS: Readonly<Record<number, number>> = {
  0: 1,
  1: 25.4,
  2: 304.8,
  4: 1,
  5: 10,
  6: 1000,
  8: 25.4e-6,
  9: 0.0254,
  10: 914.4,
  13: 1e-3,
  14: 100,
};

/** What annotates a drawing, and bounds nothing. */
const NOTES = new Set(
  `TEXT MTEXT ATTDEF ATTRIB SEQEND DIMENSION ARC_DIMENSION LARGE_RADIAL_DIMENSION LEADER MLEADER MULTILEADER TOLERANCE
  HATCH SOLID TRACE POINT RAY XLINE VIEWPORT IMAGE WIPEOUT OLEFRAME OLE2FRAME ACAD_TABLE LIGHT SHAPE PDFUNDERLAY`.split(
    /\s+/,
  ),
);

/** The curves of model space on visible layers, with blocks placed. They are named `e1`, `e2`… in the file's order. */
export function readDxf(bytes: Uint8Array, { progress }: Partial<ReadOptions> = {}): Sketch {
  const { unit, hiddenLayers, blocks, entities } = parseDxf(bytes, progress);
  const factor = UNITS[unit];
  if (!factor)
    throw new KnotworkError("unsupported", `The drawing's unit (${unit} in $INSUNITS) isn't read. Use millimetres.`);
  const curves: NamedSegment[] = [];
  const parsed = new Map<DxfRecord, Segment[] | undefined>();
  let placements = 0;

  function count(more: number): void {
    placements += more;
    if (placements <= MAX_PLACEMENTS && curves.length <= MAX_CURVES) return;
    throw new KnotworkError("too-complex", `The drawing has more than ${MAX_CURVES} curves. Export only the outline.`);
  }

  function insert(record: DxfRecord, outer: Transform, trail: readonly DxfRecord[]): void {
    const name = record.text(2) ?? "";
    const block = blocks.get(name.toUpperCase());
    if (!block) throw record.fault(`places the block ${quote(name)}, which the file lacks.`);
    if (trail.includes(block)) throw record.fault(`places the block ${quote(name)} inside itself.`);
    if (trail.length === MAX_NESTING) throw record.fault(`nests blocks deeper than ${MAX_NESTING}.`);
    const [columns, rows] = [70, 71].map((code) => Math.max(1, record.number(code, 1)));
    count(columns * rows);
    const turn = rotation([0, 0, 0], [0, 0, 1], radians(record.number(50, 0) % 360));
    const grid = compose(compose(outer, ownAxes(record)), { ...turn, origin: record.point(10) });
    const [wide, high] = [record.number(41, 1), record.number(42, 1)];
    const base = translation(negate([block.number(10, 0), block.number(20, 0), 0]));
    const own = compose(scaling([0, 0, 0], [wide, high, Math.abs(wide)]), base);
    const [across, up] = [record.number(44, 0), record.number(45, 0)];
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        const cell = { ...own, origin: add(own.origin, [column * across, row * up, 0]) };
        place(block.children, compose(grid, cell), [...trail, block]);
      }
    }
  }

  function place(records: readonly DxfRecord[], map: Transform, trail: readonly DxfRecord[]): void {
    count(records.length);
    for (const record of records) {
      const layer = record.text(8)?.toUpperCase() ?? "0";
      // In a block, layer 0 stands for the layer of its insert.
      const isHidden = (hiddenLayers.has(layer) && (layer !== "0" || trail.length === 0)) || record.number(60, 0) === 1;
      const isOnPaper = record.number(67, 0) === 1;
      if (isHidden || isOnPaper || NOTES.has(record.type)) continue;
      if (record.type === "INSERT") insert(record, map, trail);
      else for (const segment of placed(record, map)) curves.push({ id: `e${curves.length + 1}`, segment });
      count(0);
    }
  }

  function placed(record: DxfRecord, map: Transform): Segment[] {
    try {
      const segments = parsed.get(record) ?? curvesOf(record);
      if (!segments) throw record.fault("is no flat curve. Explode or delete it, or export solids as STEP.");
      parsed.set(record, segments);
      return segments.map((segment) => transformSegment(segment, map));
    } catch (error) {
      throw isKnotworkError(error) && error.code !== "malformed-file"
        ? record.fault(`is faulty. ${error.message}`)
        : error;
    }
  }

  place(entities, scaling([0, 0, 0], [factor, factor, factor]), []);
  if (curves.length === 0)
    throw new KnotworkError("empty-file", "The drawing has no curve on a visible layer of model space.");
  return sketchOf(curves);
}
