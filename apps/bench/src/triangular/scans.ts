// Interpolating and trimming a scan: how time grows with its size, and the memory that it takes.
import { frameOf, TAU, type Vec3 } from "@knotwork/math";
import { cylinder } from "@knotwork/surfaces";
import { sheetFromPatches } from "@knotwork/topology";
import { cutTriangular, interpolateTriangular, measureTriangular } from "@knotwork/triangular";
import { median, trial } from "../race.ts";
import type { Listing } from "../table.ts";

const SIZES = [10_000, 100_000];
const REPEATS = 3;
const [DOME_RADIUS, TOOL_RADIUS] = [100, 10];
const CAP_AREA = TAU * DOME_RADIUS * (DOME_RADIUS - Math.sqrt(DOME_RADIUS ** 2 - TOOL_RADIUS ** 2));

/** Random points on a dome, 80 mm square. */
function scanOf(count: number): Vec3[] {
  let state = 1;
  const place = (): number => {
    state = (state * 48271) % 2147483647;
    return (80 * state) / 2147483647 - 40;
  };
  return Array.from({ length: count }, () => {
    const [x, y] = [place(), place()];
    return [x, y, Math.sqrt(DOME_RADIUS ** 2 - x * x - y * y)];
  });
}

const trimming = (count: number) =>
  trial({
    prepare: () => scanOf(count),
    run(points) {
      const surface = cylinder(frameOf([0, 0, 0], [0, 0, 1]), TOOL_RADIUS);
      const tool = sheetFromPatches([{ surface, box: { uFrom: 0, uTo: TAU, vFrom: 0, vTo: 2 * DOME_RADIUS } }], "tool");
      return cutTriangular(interpolateTriangular({ points }), tool, [0, 0, DOME_RADIUS]);
    },
    check(cap) {
      const { area } = measureTriangular(cap);
      if (!(Math.abs(area / CAP_AREA - 1) < 1e-3)) throw new Error(`The cap's area is ${area}, not ${CAP_AREA}.`);
    },
  });

/** The peak is the whole process's, so it speaks for the scan only when this listing runs alone. */
export const scanGrowth: Listing = {
  name: "scan-trim",
  title: "Interpolating and trimming a scan",
  columns: ["points", "ms", "ratio", "peak MB"],
  *rows() {
    trimming(SIZES[0])();
    let first: number | undefined;
    for (const count of SIZES) {
      const run = trimming(count);
      const time = median(Array.from({ length: REPEATS }, run));
      first ??= time;
      yield [
        String(count),
        time.toFixed(0),
        (time / first).toFixed(1),
        (process.resourceUsage().maxRSS / 1024).toFixed(0),
      ];
    }
  },
};
