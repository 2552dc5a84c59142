// Regeneration: runs a part's features in order, and reruns only those whose inputs changed.
import {
  decodeText,
  isKnotworkError,
  KnotworkError,
  type Operation,
  type Place,
  type Progress,
  type Registry,
} from "@knotwork/core";
import { checkArguments, evaluateArguments } from "./arguments.ts";
import { RunCache } from "./cache.ts";
import type { Scope } from "./expression.ts";
import { migrateFeature } from "./migrate.ts";
import { descend, failureWithin, loaderWithin, type Nesting, outermost } from "./nesting.ts";
import { evaluateParameters, withParameters } from "./parameters.ts";
import { type Feature, type Part, parsePart } from "./part.ts";
import { asFailure, runOperation, type Setting, takenId } from "./run.ts";
import { type Shapes, shapesOf } from "./schema.ts";
import { type FileLoader, type Inserter, Pending, Supplies } from "./supplies.ts";
import { didYouMean, quote } from "./wording.ts";
import { type BuiltItem, type Changes, Workspace } from "./workspace.ts";

export interface FeatureError {
  /** A feature's id, or `parameters.NAME` for a parameter. */
  feature: string;
  code: string;
  message: string;
  place?: Place;
}

export interface Build {
  bodies: BuiltItem[];
  datums: BuiltItem[];
  errors: FeatureError[];
  /** The ids of the features that the cache didn't serve. */
  rerun: string[];
  buildMs: number;
}

export interface BuildOptions {
  /** Told the fraction of the whole part that is done. Throw `cancelled()` from it to stop the build. */
  readonly progress?: Progress;
}

export interface BuilderOptions {
  /** Fetches the files that features name. Without one, those features fail. */
  readonly loader?: FileLoader;
}

export function featureError(feature: string, { code, message, place }: KnotworkError): FeatureError {
  return { feature, code, message, ...(place && { place }) };
}

/** Builds parts. It owns the cache, so keep one for as long as a part is being edited. */
export class Builder {
  readonly #registry: Registry;
  readonly #loader: FileLoader;
  readonly #cache = new RunCache();
  /** Set when this builds a part that another inserts. */
  #nesting: Nesting | undefined;

  constructor(registry: Registry, { loader = {} }: BuilderOptions = {}) {
    this.#registry = registry;
    this.#loader = loader;
  }

  /** Rejects only when cancelled. Every other fault is one of the build's `errors`. */
  async buildAsync(part: Part, options?: BuildOptions): Promise<Build> {
    const steps = this.steps(part, options);
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
      if (typeof step.value !== "string") await step.value;
    }
  }

  /** The same without waiting: a feature fails if it needs a file, or WebAssembly that isn't loaded yet. */
  build(part: Part, options: BuildOptions = {}): Build {
    const steps = this.#steps(part, options, undefined);
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
    }
  }

  /**
   * Yields each feature's id before it runs, so that a host can pause, or drop a stale build.
   * It yields a promise when a feature waits for something: await that before the next step. It never rejects.
   */
  steps(part: Part, options: BuildOptions = {}): Generator<string | Promise<void>, Build> {
    return this.#steps(part, options, this.#loader);
  }

  *#steps(part: Part, options: BuildOptions, loader: FileLoader | undefined): Generator<string | Promise<void>, Build> {
    const { features } = part;
    const scope = evaluateParameters(part.parameters);
    const errors = [...scope.errors].map(([name, error]) => featureError(`parameters.${name}`, error));
    const workspace = new Workspace(features);
    const rerun: string[] = [];
    let buildMs = 0;

    for (const [index, feature] of features.entries()) {
      if (feature.suppressed) {
        workspace.skip(feature, "is suppressed");
        continue;
      }
      yield feature.id;
      const progress: Progress = (fraction) => options.progress?.((index + fraction) / features.length);
      progress(0);
      const supplies = new Supplies(loader, this.#inserter(progress));
      const setting = { featureId: feature.id, registry: this.#registry, workspace, progress, supplies };
      let outcome: Changes | KnotworkError | undefined;
      while (!outcome) {
        try {
          // Describing an operation is start-up work, done once, so it stays out of the time.
          const definition = this.#definitionOf(feature);
          const started = performance.now();
          outcome = this.#outcomeOf(feature, definition, scope, setting, rerun);
          buildMs += performance.now() - started;
        } catch (error) {
          if (error instanceof Pending) yield error.settled;
          else outcome = asFailure(error, feature.op);
        }
      }
      buildMs += supplies.insertedMs;
      if (isKnotworkError(outcome)) {
        errors.push(featureError(feature.id, outcome));
        workspace.skip(feature, "failed");
      } else workspace.apply(feature, outcome);
    }

    this.#cache.finishBuild();
    const items = [...workspace.items.values()];
    const bodies = items.filter(({ kind }) => kind.category === "body");
    const datums = items.filter(({ kind }) => kind.category === "datum");
    return { bodies, datums, errors, rerun, buildMs };
  }

  #inserter(progress: Progress): Inserter {
    return async (bytes, source, parameters) => {
      const text = decodeText(bytes);
      const part = withParameters(parsePart(text), new Map(Object.entries(parameters)));
      const inner = new Builder(this.#registry, { loader: loaderWithin(this.#loader, source) });
      inner.#nesting = descend(this.#nesting ?? outermost(), text);
      const { errors, bodies, buildMs } = await inner.buildAsync(part, { progress });
      if (errors.length > 0) throw failureWithin(part.name, errors[0]);
      const visible = bodies.filter(({ hidden }) => !hidden);
      return { bodies: visible.map(({ name, color, item }) => ({ name, color, body: item })), buildMs };
    };
  }

  #definitionOf({ op }: Feature): Definition {
    const operation = this.#registry.operations.get(op);
    const info = this.#registry.describe(op);
    if (!operation || !info) {
      const advice = didYouMean(op, this.#registry.operations.keys()) || " Its plugin may be missing.";
      throw new KnotworkError("unknown-operation", `There is no operation ${quote(op)}.${advice}`);
    }
    return { operation, shapes: shapesOf(info.schema) };
  }

  #outcomeOf(
    feature: Feature,
    definition: Definition,
    scope: Scope,
    setting: Setting,
    rerun: string[],
  ): Changes | KnotworkError {
    const { operation, shapes } = definition;
    const args = evaluateArguments(migrateFeature(feature, operation).args, shapes, scope);
    // The registry is fixed for a builder's life, so an operation's id stands for its plugin's version too.
    const signature = JSON.stringify([operation.id, args]);
    let run = this.#cache.find(feature.id, signature, setting.workspace);
    if (!run) {
      run = runOperation(operation, checkArguments(operation, args, shapes), setting);
      // What is missing now, such as a blob on its way to the server, may be there for the next build.
      if (!setting.supplies.fellShort(run.outcome)) this.#cache.store(feature.id, signature, run);
      rerun.push(feature.id);
    }
    return takenId(run, setting.workspace) ?? run.outcome;
  }
}

interface Definition {
  readonly operation: Operation;
  readonly shapes: Shapes;
}
