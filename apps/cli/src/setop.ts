// The command `setop`, after Chu (1990), section 2.4.2.
import { extname, parse, resolve } from "node:path";
import { createRegistry, KnotworkError, type Registry, type SetOperation } from "@knotwork/core";
import { builtInPlugins } from "@knotwork/kernel";
import { type Build, Builder, exportBuild, type Feature, formatFor, reportOf } from "@knotwork/part";
import { loaderBeside, openPart, partOf, write } from "./files.ts";
import { Status } from "./status.ts";
import { printSummary } from "./summary.ts";

export type SetopFlags = Partial<Record<"union" | "intersect" | "difference", boolean>> & { tolerance?: number };

const VOLUMES = ["solid", "mesh"];

/** Combines all the solids and meshes of one file with those of another, and returns the exit status. */
export async function setop(files: readonly [string, string], out: string, flags: SetopFlags): Promise<number> {
  const operation = operationOf(flags);
  const registry = createRegistry(builtInPlugins);
  const format = formatFor(registry, extname(out));
  const features = await Promise.all([operand("a", files[0], registry), operand("b", files[1], registry)]);
  const builder = new Builder(registry, { loader: loaderBeside(files[0]) });
  // Which features follow depends on the bodies so far. The builder's cache keeps each from running twice.
  const build = (): Promise<Build> => builder.buildAsync(partOf(parse(out).name, features));

  let result = await build();
  if (result.errors.length > 0) {
    const { feature, code, message } = result.errors[0];
    throw new KnotworkError(code, `${files[feature === "a" ? 0 : 1]}: ${message}`);
  }
  const [target, tool] = ["a", "b"].map((side, index) => {
    const own = result.bodies.filter(({ id }) => id.split("/")[0] === side);
    const volumes = own.filter(({ item }) => VOLUMES.includes(item.kind));
    // A closed scan is a sheet, and bounds a volume once it is a mesh.
    const scans = volumes.length > 0 ? [] : own.filter(({ item }) => item.form === "triangular");
    for (const [number, { id }] of scans.entries()) {
      features.push({ id: `mesh-${side}${number}`, op: "mesh.fromSolid", args: { target: id } });
    }
    const [first, ...tools] = [...volumes, ...scans].map(({ id }) => id);
    if (first === undefined) throw new KnotworkError("wrong-kind", `${files[index]} holds no solid or mesh.`);
    if (tools.length > 0) features.push({ id: `unite-${side}`, op: "boolean.union", args: { target: first, tools } });
    return first;
  });
  features.push({ id: operation, op: `boolean.${operation}`, args: { target, tools: [tool] } });
  result = await build();
  const isMesh = result.bodies.some(({ id, item }) => id === target && item.kind === "mesh");
  if (isMesh && !format.holds.includes("mesh")) {
    features.push({ id: "convert", op: "mesh.toSolid", args: { target } });
    result = await build();
  }

  const bodies = result.errors.length > 0 ? [] : result.bodies.filter(({ id }) => id === target);
  const report = reportOf({ ...result, bodies });
  if (report.ok) {
    await write(
      out,
      exportBuild(result, format, parse(out).name, { only: [target], tolerance: flags.tolerance }).bytes,
    );
  }
  printSummary(out, report);
  return report.ok ? Status.ok : Status.failed;
}

function operationOf({ union, intersect, difference }: SetopFlags): SetOperation {
  if ([union, intersect, difference].filter(Boolean).length !== 1) {
    throw new KnotworkError("invalid-argument", "Give exactly one of -u, -i and -d.");
  }
  return union ? "union" : intersect ? "intersect" : "subtract";
}

async function operand(id: string, file: string, registry: Registry): Promise<Feature> {
  const { isImport } = await openPart(file, registry);
  return { id, op: isImport ? "exchange.import" : "part.insert", args: { file: resolve(file) } };
}
