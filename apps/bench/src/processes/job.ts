// One measurement of memory, in a process of its own: node job.js KIND CASE. It prints figures in MB, as JSON.
import { existsSync, readFileSync } from "node:fs";
import { aliveMegabytes } from "../alive.ts";
import { caseNamed, MESHING } from "../parts/cases.ts";

const COPIES = 5;
const STATUS = "/proc/self/status";
const [kind, name] = process.argv.slice(2);
const part = caseNamed(name);

/** Linux counts the parent's size towards `maxRSS`, but not towards the figure in `status`. */
function peakMegabytes(): number {
  const status = existsSync(STATUS) ? readFileSync(STATUS, "utf8") : "";
  return (Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS) * 1024) / 1e6;
}

async function peer(): Promise<number[]> {
  const { meshShape } = await import("../opencascade/mesh.ts");
  const { buildShape } = await import("../opencascade/build.ts");
  meshShape(buildShape(part.features, part.expect.body), MESHING);
  return [peakMegabytes()];
}

async function knotwork(): Promise<number[]> {
  const { meshBody } = await import("@knotwork/tessellation");
  const { checkBuild, newBuilder, partOf } = await import("../parts/building.ts");
  const builder = newBuilder();
  const run = (changed = part, own = builder) => {
    const build = own.build(partOf(changed));
    const meshes = build.bodies.map(({ item }) => meshBody(item as Parameters<typeof meshBody>[0], MESHING));
    return { build, meshes };
  };
  if (kind === "rebuilds") {
    const levels: number[] = [];
    for (let round = 1; round <= 1000; round++) {
      // The target is never the same twice, so whatever changes it runs again.
      const first = { id: "shift", op: "transform.move", args: { target: part.expect.body, by: [0, 0, round * 1e-4] } };
      run({ ...part, features: part.features.toSpliced(1, 0, first) });
      if (round === 100 || round === 1000) levels.push(aliveMegabytes());
    }
    return levels;
  }
  if (kind === "held") {
    // The first builds also compile code, which takes memory whatever the size of the job.
    const kept: unknown[] = [];
    const levels = [0, 1].map(() => {
      for (const own of Array.from({ length: COPIES }, newBuilder)) kept.push(own, run(part, own));
      return aliveMegabytes();
    });
    return [(levels[1] - levels[0]) / COPIES];
  }
  const { build } = run();
  const peak = peakMegabytes();
  checkBuild(build, part);
  return [peak];
}

console.log(JSON.stringify(await (kind === "peer" ? peer() : knotwork())));
