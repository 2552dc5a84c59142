// Splines that lie on each other over part of their area. A polynomial piece that does so anywhere does so throughout,
// so such a region ends on knot lines, and what lies beside it can be cut out and intersected as usual.
import {
  nearestOnSurface,
  type ParameterBox,
  type Surface,
  surfaceBreaks,
  surfacePoint,
  surfaceToNurbs,
} from "@knotwork/surfaces";
import { isOnBorder } from "../coincidence.ts";
import { isAnalytic } from "./probe.ts";
import type { Side } from "./scope.ts";

const SHARES = [0.03, 0.31, 0.58, 0.97];

/** The rest of a side, in rectangles, once the spans that lie on `other` are taken out. Undefined if none does. */
export function partsOffSurface({ surface, box }: Side, other: Surface, tolerance: number): Surface[] | undefined {
  if (isAnalytic(surface)) return undefined;
  const us = surfaceBreaks(surface, "u", box.uFrom, box.uTo);
  const vs = surfaceBreaks(surface, "v", box.vFrom, box.vTo);
  const spans = us
    .slice(1)
    .map((uTo, i) => vs.slice(1).map((vTo, j): ParameterBox => ({ uFrom: us[i], uTo, vFrom: vs[j], vTo })));
  const strips = spans.map((strip) => strip.filter((span) => !liesOn(surface, span, other, tolerance)));
  if (strips.every((strip) => strip.length === vs.length - 1)) return undefined;
  const runs = strips.flatMap((strip) => joined(strip, (a, b) => a.vTo === b.vFrom));
  runs.sort((a, b) => a.vFrom - b.vFrom || a.vTo - b.vTo || a.uFrom - b.uFrom);
  const rectangles = joined(runs, (a, b) => a.uTo === b.uFrom && a.vFrom === b.vFrom && a.vTo === b.vTo);
  return rectangles.map((rectangle) => surfaceToNurbs(surface, rectangle));
}

/** What reaches beyond the other's border doesn't count either way. */
function liesOn(
  surface: Surface,
  { uFrom, uTo, vFrom, vTo }: ParameterBox,
  other: Surface,
  tolerance: number,
): boolean {
  let matches = 0;
  for (const alongU of SHARES) {
    for (const alongV of SHARES) {
      const point = surfacePoint(surface, uFrom + alongU * (uTo - uFrom), vFrom + alongV * (vTo - vFrom));
      const foot = nearestOnSurface(other, point);
      if (foot.distance <= tolerance) matches++;
      else if (!isOnBorder(other, foot)) return false;
    }
  }
  return matches >= SHARES.length;
}

function joined(
  boxes: readonly ParameterBox[],
  follows: (a: ParameterBox, b: ParameterBox) => boolean,
): ParameterBox[] {
  const wholes: ParameterBox[] = [];
  for (const box of boxes) {
    const last = wholes.at(-1);
    if (last && follows(last, box)) wholes[wholes.length - 1] = { ...last, uTo: box.uTo, vTo: box.vTo };
    else wholes.push(box);
  }
  return wholes;
}
