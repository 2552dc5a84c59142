// What one call of `build` is to make: each file in each variant, and where it goes.
import { extname, parse, resolve } from "node:path";
import { type FileFormat, KnotworkError, type Registry } from "@knotwork/core";
import { formatFor } from "@knotwork/part";
import type { Variant } from "./variants.ts";

export interface Job {
  readonly file: string;
  readonly variant?: Variant;
  /** The file and the variant, for people. */
  readonly label: string;
  readonly output?: { readonly path: string; readonly format: FileFormat };
}

export function planJobs(
  files: readonly string[],
  variants: readonly Variant[] | undefined,
  pattern: string | undefined,
  registry: Registry,
): Job[] {
  const jobs = files.flatMap(
    (file): Job[] =>
      variants?.map((variant) => ({ file, variant, label: `${file} (${variant.name})` })) ?? [{ file, label: file }],
  );
  if (pattern === undefined) return jobs;
  const format = formatFor(registry, extname(pattern));
  const writers = new Map<string, Job>();
  return jobs.map((job) => {
    const names: Record<string, string | undefined> = {
      "{name}": parse(job.file).name,
      "{variant}": job.variant?.name,
    };
    const path = pattern.replace(/\{(name|variant)\}/g, (field) => names[field] ?? field);
    const rival = writers.get(path) ?? job;
    const field = resolve(rival.file) !== resolve(job.file) ? "{name}" : rival.variant !== job.variant && "{variant}";
    if (field) {
      const otherwise = field === "{name}" ? "Build them separately" : "Rename one";
      const advice = pattern.includes(field) ? otherwise : `Put ${field} in --out`;
      const clash = `${rival.label} and ${job.label} would both be written to ${path}`;
      throw new KnotworkError("output-clash", `${clash}. ${advice}.`);
    }
    writers.set(path, job);
    return { ...job, output: { path, format } };
  });
}
