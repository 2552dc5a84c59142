// Runs in a worker thread, and keeps nothing from one job to the next.
import type { MessagePort } from "node:worker_threads";
import { isKnotworkError, type MeshOptions, type Registry } from "@knotwork/core";
import { Builder, exportBuild, formatFor, type Part, type Report, reportOf } from "@knotwork/part";
import { loadRegistry } from "./registry.ts";

export interface ReportOptions {
  readonly topology?: boolean;
  readonly geometry?: boolean;
}

export type Job =
  | { readonly type: "report"; readonly part: Part; readonly options: ReportOptions }
  | { readonly type: "export"; readonly part: Part; readonly extension: string; readonly options: MeshOptions };

export interface Results {
  report: Report;
  export: { bytes: Uint8Array; failedFeatures: number };
}

export interface Task {
  readonly job: Job;
  readonly plugins: readonly string[];
  /** Told when the job begins, so that its time limit counts neither the queue nor the thread's start. */
  readonly started: MessagePort;
}

/** An error loses its code on the way between threads, so a refusal travels as data. */
export type Outcome<Result> = { readonly result: Result } | { readonly refusal: { code: string; message: string } };

let registry: Registry | undefined;

export default async function work({ job, plugins, started }: Task): Promise<Outcome<Results[Job["type"]]>> {
  registry ??= await loadRegistry(plugins);
  started.postMessage(true);
  try {
    const build = await new Builder(registry).buildAsync(job.part);
    if (job.type === "report") return { result: reportOf(build, job.options) };
    const { bytes } = exportBuild(build, formatFor(registry, job.extension), job.part.name, job.options);
    return { result: { bytes, failedFeatures: build.errors.length } };
  } catch (error) {
    if (!isKnotworkError(error)) throw error;
    return { refusal: { code: error.code, message: error.message } };
  }
}
