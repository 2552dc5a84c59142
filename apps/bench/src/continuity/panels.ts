// Panels of sheets that nearly run into each other.
import { readFileSync } from "node:fs";
import { rotation, transformPoint, type Vec3 } from "@knotwork/math";
import { interpolateSurface, nurbsSurface, type Surface, wholePatch } from "@knotwork/surfaces";
import { type SheetBody, sheetFromPatches } from "@knotwork/topology";

const SIDE = 120;

const panelOf = (surfaces: readonly Surface[]): Map<string, SheetBody> =>
  new Map(surfaces.map((surface, i) => [`p${i}`, sheetFromPatches([wholePatch(surface)], `p${i}`)]));

/** A stand-in for the hardest case of Tsao's thesis: 5.3° and 106 % apart. */
export function twoByTwo(): Map<string, SheetBody> {
  const lines = readFileSync(new URL("../../two-by-two.jsonl", import.meta.url), "utf8").trim();
  return panelOf(lines.split("\n").map((line) => nurbsSurface(JSON.parse(line))));
}

/** A wavy skin, askew to the axes, in `count` × `count` sheets. Each is fitted alone on its own knots, and swells. */
export function generatedPanel(count: number): Map<string, SheetBody> {
  const pose = rotation([0, 0, 0], [0.48, 0.6, 0.64], 1);
  const surfaces = Array.from({ length: count * count }, (_, index) => {
    const [column, row] = [index % count, Math.floor(index / count)];
    const swelling = 1.6 * Math.sin(2.4 * column + 1.7 * row);
    const at = (u: number, v: number): Vec3 => {
      const [x, y] = [SIDE * (column + u), SIDE * (row + v)];
      const height = 30 * Math.sin(x / 210) + 25 * Math.cos(y / 170) + swelling * u * (1 - u) * v * (1 - v);
      return transformPoint(pose, [x, y, height]);
    };
    const [countU, countV] = [7 + ((column + 2 * row) % 3), 7 + ((column + row) % 2)];
    const points = Array.from({ length: countU }, (_, i) =>
      Array.from({ length: countV }, (_, j) => at(i / (countU - 1), j / (countV - 1))),
    );
    return interpolateSurface(points, { spacing: "uniform" });
  });
  return panelOf(surfaces);
}
