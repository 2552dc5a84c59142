// The first cut of a surface into smooth, gently curved cells.
import { type Box, HALF_PI, memo } from "@knotwork/math";
import {
  type NurbsSurface,
  type ParameterBox,
  patchBox,
  type Surface,
  surfaceBreaks,
  surfaceDomain,
} from "@knotwork/surfaces";
import { Cell } from "./cell.ts";
import { isAnalytic } from "./probe.ts";

/** Blocks of no more spans than this are cheaper to sample than to bound. */
const SMALL_BLOCK = 4;
/** Round surfaces are cut into cells that turn by at most 60°. */
const WIDEST_TURN = (2 * HALF_PI) / 3;

/** A boolean meets one free-form face with many others, so the samples of its whole spans are kept. */
const spansOf = /* @__PURE__ */ memo((_: Surface) => new Map<number, Cell>());

/** The cells of part of a surface, skipping blocks whose bounds are not wanted. */
export function tile(surface: Surface, box: ParameterBox, isWanted: (bounds: Box) => boolean): Cell[] {
  const us = breaksOf(surface, "u", box.uFrom, box.uTo);
  const vs = breaksOf(surface, "v", box.vFrom, box.vTo);
  const { u, v } = surfaceDomain(surface);
  const isWhole = us[0] === u.from && us.at(-1) === u.to && vs[0] === v.from && vs.at(-1) === v.to;
  const spans = isWhole && !isAnalytic(surface) ? spansOf(surface) : undefined;
  const cells: Cell[] = [];
  function gather(left: number, right: number, bottom: number, top: number): void {
    const block = { uFrom: us[left], uTo: us[right], vFrom: vs[bottom], vTo: vs[top] };
    const count = (right - left) * (top - bottom);
    if (count === 1) {
      const key = left * vs.length + bottom;
      const cell = spans?.get(key) ?? new Cell(surface, block);
      spans?.set(key, cell);
      cells.push(cell);
    } else if (count <= SMALL_BLOCK || isWanted(roughBox(surface, block))) {
      const alongU = right - left > top - bottom;
      const middle = alongU ? (left + right) >> 1 : (bottom + top) >> 1;
      gather(left, alongU ? middle : right, bottom, alongU ? top : middle);
      gather(alongU ? middle : left, right, alongU ? bottom : middle, top);
    }
  }
  gather(0, us.length - 1, 0, vs.length - 1);
  return cells;
}

function breaksOf(surface: Surface, parameter: "u" | "v", from: number, to: number): readonly number[] {
  const turns = parameter === "u" ? surface.kind !== "plane" : surface.kind === "sphere" || surface.kind === "torus";
  if (!isAnalytic(surface) && !(surface.kind === "revolution" && turns))
    return surfaceBreaks(surface, parameter, from, to);
  const count = turns ? Math.ceil((to - from) / WIDEST_TURN) : 1;
  const breaks = [from];
  for (let i = 1; i < count; i++) breaks.push(from + ((to - from) * i) / count);
  return [...breaks, to];
}

/** Like `patchBox`, but quick rather than close. */
export function roughBox(surface: Surface, box: ParameterBox): Box {
  return surface.kind === "nurbs" ? hullBox(surface, box) : patchBox(surface, box);
}

function hullBox({ degreeU, degreeV, knotsU, knotsV, controls }: NurbsSurface, box: ParameterBox): Box {
  const [firstU, lastU] = controlsOver(degreeU, knotsU, box.uFrom, box.uTo);
  const [firstV, lastV] = controlsOver(degreeV, knotsV, box.vFrom, box.vTo);
  const countV = knotsV.length - degreeV - 1;
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (let i = firstU; i <= lastU; i++) {
    for (let at = 4 * (i * countV + firstV); at <= 4 * (i * countV + lastV); at += 4) {
      for (let axis = 0; axis < 3; axis++) {
        const coordinate = controls[at + axis] / controls[at + 3];
        if (coordinate < min[axis]) min[axis] = coordinate;
        if (coordinate > max[axis]) max[axis] = coordinate;
      }
    }
  }
  return { min, max };
}

/** The first and last control points that act on a range: all of them, if it crosses a seam. */
function controlsOver(degree: number, knots: Float64Array, from: number, to: number): [number, number] {
  let first = 0;
  let last = knots.length - degree - 2;
  if (from < knots[0] || to > knots[knots.length - 1]) return [first, last];
  while (first < last && knots[first + degree + 1] <= from) first++;
  while (last > first && knots[last] >= to) last--;
  return [first, last];
}
