// Fills a face that curves both ways with a regular lattice of points, one to a cell.
import { wrap } from "@knotwork/math";
import { TICKS } from "./axis.ts";
import type { Chord, Layout } from "./layout.ts";
import { distanceToChord } from "./measures.ts";
import { checkPointCount } from "./tolerances.ts";

/** Nodes within this many cells of the boundary are left out, as they would make slivers. */
const CLEARANCE = 0.4;

export function addLattice(layout: Layout, chords: readonly Chord[]): void {
  const { chart, mesh } = layout;
  const [columns, rows] = [chart.x.cells, chart.y.cells];
  if (columns <= 1 || rows <= 1) return;
  checkPointCount(columns * rows);
  const taken = nodesNear(layout, chords);
  let near = 0;
  // Coarse to fine, as for the boundary.
  for (let stride = 1 << (31 - Math.clz32(Math.max(columns, rows))); stride > 0; stride >>= 1) {
    for (let row = chart.y.wraps ? 0 : stride; row < rows; row += stride) {
      for (let column = chart.x.wraps ? 0 : stride; column < columns; column += stride) {
        if (taken[row * columns + column]) continue;
        taken[row * columns + column] = 1;
        const x = Math.round((column / columns) * TICKS);
        const y = Math.round((row / rows) * TICKS);
        const location = layout.locate(near, x, y);
        if (!location) continue;
        const added = mesh.inside[location.halfEdge] ? layout.addInside(location, chart.siteAt(x, y)) : undefined;
        near = added ?? mesh.origin[location.halfEdge];
      }
    }
  }
}

function nodesNear({ chart }: Layout, chords: readonly Chord[]): Uint8Array {
  const [columns, rows] = [chart.x.cells, chart.y.cells];
  const near = new Uint8Array(columns * rows);
  for (const chord of chords) {
    const [a, b] = chord[0].pole ? [chord[1], chord[0]] : chord;
    const pole = b.pole && chart.poleFacing(a, b.pole);
    const end = pole ? { ...a, [pole.axis]: pole.tick } : b;
    const [x0, x1] = [a.x, a.x + chart.x.offset(a.x, end.x)].map((x) => (x / TICKS) * columns);
    const [y0, y1] = [a.y, a.y + chart.y.offset(a.y, end.y)].map((y) => (y / TICKS) * rows);
    for (let row = Math.floor(Math.min(y0, y1)); row <= Math.ceil(Math.max(y0, y1)); row++) {
      for (let column = Math.floor(Math.min(x0, x1)); column <= Math.ceil(Math.max(x0, x1)); column++) {
        if (distanceToChord([column, row, 0], [x0, y0, 0], [x1, y1, 0]) >= CLEARANCE) continue;
        // Where the chart doesn't wrap, nodes past its end land on its first line, which is never used.
        near[wrap(row, 0, rows) * columns + wrap(column, 0, columns)] = 1;
      }
    }
  }
  return near;
}
