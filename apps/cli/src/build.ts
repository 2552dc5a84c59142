// The command `build`.
import { existsSync } from "node:fs";
import { isKnotworkError, type Registry } from "@knotwork/core";
import { type Build, Builder, exportBuild, type Report, reportOf, withParameters } from "@knotwork/part";
import { loaderBeside, openPart, write } from "./files.ts";
import { type Job, planJobs } from "./jobs.ts";
import { type PluginFlag, registryWith } from "./plugins.ts";
import { withProgress } from "./progress.ts";
import { Status } from "./status.ts";
import { printSummary } from "./summary.ts";
import { causeOf, complain } from "./terminal.ts";
import { keepWatching } from "./watch.ts";

export interface BuildFlags extends PluginFlag {
  readonly json?: boolean;
  readonly set?: ReadonlyMap<string, string>;
  readonly variants?: string;
  readonly watch?: boolean;
  readonly out?: string;
  readonly only?: readonly string[];
  readonly with?: ReadonlyMap<string, string>;
  readonly tolerance?: number;
  readonly topology?: boolean;
  readonly geometry?: boolean;
}

/** Builds each file in turn, whatever became of those before it, and returns the exit status. */
export async function buildFiles(files: readonly string[], flags: BuildFlags): Promise<number> {
  const pictures = /\.png$/i.test(flags.out ?? "") ? [(await import("@knotwork/server/picture")).picturePlugin] : [];
  const registry = await registryWith(flags, ...pictures);
  async function buildAll(note: (file: string) => void = () => {}): Promise<number> {
    for (const file of flags.variants ? [...files, flags.variants] : files) note(file);
    const variants = flags.variants ? await (await import("./variants.ts")).readVariants(flags.variants) : undefined;
    let worst: number = Status.ok;
    let current: { file: string; builder: Builder } | undefined;
    for (const job of planJobs(files, variants, flags.out, registry)) {
      const { file, variant, label } = job;
      // The variants of one file share a cache.
      if (current?.file !== file)
        current = { file, builder: new Builder(registry, { loader: loaderBeside(file, note) }) };
      const { report, status, build } = await runJob(job, current.builder, registry, flags);
      worst = Math.max(worst, status);
      if (flags.json) await printLine(JSON.stringify({ file, variant: variant?.name, ...report }));
      else printSummary(label, report, build);
    }
    return worst;
  }
  return flags.watch ? keepWatching(buildAll) : buildAll();
}

/** Waiting for the write gets each line out before the next build takes the thread. */
const printLine = (line: string): Promise<unknown> => new Promise((done) => process.stdout.write(`${line}\n`, done));

async function runJob(
  { file, variant, output }: Job,
  builder: Builder,
  registry: Registry,
  flags: BuildFlags,
): Promise<{ report: Report; status: number; build?: Build }> {
  let report: Report = { ok: false, buildMs: 0, errors: [], bodies: [] };
  let statusOnError: number = Status.unusable;
  try {
    const values = new Map([...(flags.set ?? []), ...(variant?.values ?? [])]);
    const part = withParameters((await openPart(file, registry)).part, values);
    statusOnError = Status.failed;
    const build = await withProgress((progress) => builder.buildAsync(part, { progress }));
    report = reportOf(build, flags);
    if (output && !report.ok && existsSync(output.path))
      complain(`warning: ${file} failed to build, so ${output.path} is left as it is.`);
    else if (output) {
      const options = { tolerance: flags.tolerance, only: flags.only, settings: Object.fromEntries(flags.with ?? []) };
      const { bytes, bodies, omitted } = exportBuild(build, output.format, part.name, options);
      if (bodies === 0)
        complain(`warning: ${file} has no body that ${output.format.title} can hold, so ${output.path} is empty.`);
      else if (omitted.length > 0)
        complain(`warning: ${output.path} lacks ${omitted.join(", ")}, which ${output.format.title} can't hold.`);
      for (const { id } of report.bodies.filter(({ valid }) => !valid))
        complain(`warning: ${file} has the invalid body ${id}.`);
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
