// One measurement of memory, in a process of its own: node job.js KIND CASE. It prints figures in MB, as JSON.
import { aliveMegabytes } from "../alive.ts";
import { caseNamed, MESHING } from "../parts/cases.ts";

const [kind, name] = process.argv.slice(2);
const part = caseNamed(name);
const peakMegabytes = (): number => (process.resourceUsage().maxRSS * 1024) / 1e6;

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
  // Code is compiled when it first runs, which takes memory whatever the size of the job.
  if (kind === "held") run(part, newBuilder());
  const before = aliveMegabytes();
  const result = run();
  const figures = [peakMegabytes(), aliveMegabytes() - before];
  checkBuild(result.build, part);
  return figures;
}

console.log(JSON.stringify(await (kind === "peer" ? peer() : knotwork())));
