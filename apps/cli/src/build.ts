// The command `build`.
import { extname, parse, resolve } from "node:path";
import { type FileFormat, isKnotworkError, KnotworkError, type Registry } from "@knotwork/core";
import { type Build, Builder, exportBuild, formatFor, type Report, reportOf, withParameters } from "@knotwork/part";
import { loaderBeside, openPart, write } from "./files.ts";
import { type PluginFlag, registryWith } from "./plugins.ts";
import { Status } from "./status.ts";
import { printSummary } from "./summary.ts";
import { causeOf, complain } from "./terminal.ts";

export interface BuildFlags extends PluginFlag {
  readonly json?: boolean;
  readonly set?: ReadonlyMap<string, string>;
  readonly out?: string;
  readonly only?: readonly string[];
  readonly with?: ReadonlyMap<string, string>;
  readonly tolerance?: number;
  readonly topology?: boolean;
  readonly geometry?: boolean;
}

interface Output {
  readonly path: string;
  readonly format: FileFormat;
}

/** Builds each file in turn, whatever became of those before it, and returns the exit status. */
export async function buildFiles(files: readonly string[], flags: BuildFlags): Promise<number> {
  const registry = await registryWith(flags);
  const outputs = flags.out === undefined ? [] : planOutputs(files, flags.out, registry);
  let worst: number = Status.ok;
  for (const [index, file] of files.entries()) {
    const { report, status, build } = await buildFile(file, outputs[index], registry, flags);
    worst = Math.max(worst, status);
    // Waiting for the write gets each line out before the next build takes the thread.
    if (flags.json) await new Promise((done) => process.stdout.write(`${JSON.stringify({ file, ...report })}\n`, done));
    else printSummary(file, report, build);
  }
  return worst;
}

function planOutputs(files: readonly string[], pattern: string, registry: Registry): Output[] {
  const format = formatFor(registry, extname(pattern));
  const sources = new Map<string, string>();
  return files.map((file) => {
    const path = pattern.split("{name}").join(parse(file).name);
    const rival = sources.get(path);
    if (rival !== undefined && resolve(rival) !== resolve(file)) {
      const advice = pattern.includes("{name}") ? "Build them separately" : "Put {name} in --out";
      throw new KnotworkError("output-clash", `${rival} and ${file} would both be written to ${path}. ${advice}.`);
    }
    sources.set(path, file);
    return { path, format };
  });
}

async function buildFile(
  file: string,
  output: Output | undefined,
  registry: Registry,
  flags: BuildFlags,
): Promise<{ report: Report; status: number; build?: Build }> {
  let report: Report = { ok: false, buildMs: 0, errors: [], bodies: [] };
  let statusOnError: number = Status.unusable;
  try {
    const part = withParameters((await openPart(file, registry)).part, flags.set ?? new Map());
    statusOnError = Status.failed;
    const build = await new Builder(registry, { loader: loaderBeside(file) }).buildAsync(part);
    report = reportOf(build, flags);
    if (output) {
      const options = { tolerance: flags.tolerance, only: flags.only, settings: Object.fromEntries(flags.with ?? []) };
      const { bytes, bodies, omitted } = exportBuild(build, output.format, part.name, options);
      if (bodies === 0)
        complain(`warning: ${file} has no body that ${output.format.title} can hold, so ${output.path} is empty.`);
      else if (omitted.length > 0)
        complain(`warning: ${output.path} lacks ${omitted.join(", ")}, which ${output.format.title} can't hold.`);
      statusOnError = Status.unusable;
      await write(output.path, bytes);
    }
    return { report, build, status: report.ok ? Status.ok : Status.failed };
  } catch (error) {
    const fault = {
      feature: "",
      code: isKnotworkError(error) ? error.code : "internal-error",
      message: causeOf(error),
    };
    return { report: { ...report, ok: false, errors: [...report.errors, fault] }, status: statusOnError };
  }
}
