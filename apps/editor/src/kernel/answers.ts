// What the worker can be asked beside building.
import type { Registry } from "@knotwork/core";
import { Builder, type BuiltItem, exportBuild, type FileLoader, migrateFeature } from "@knotwork/part";
import { surveyPart } from "../analysis/survey.ts";
import { compareBodies } from "./compare.ts";
import { gauge } from "./gauge.ts";
import type { Questions } from "./protocol.ts";

export type Answers = {
  [Name in keyof Questions]: (...args: Parameters<Questions[Name]>) => Promise<ReturnType<Questions[Name]>>;
};

interface Sources {
  readonly registry: Registry;
  readonly builder: Builder;
  readonly loader: FileLoader;
  /** Of the latest build. */
  bodies(): readonly BuiltItem[];
}

export function answersFrom({ registry, builder, loader, bodies }: Sources): Answers {
  return {
    async export(part, id, options) {
      const format = registry.formats.get(id);
      if (!format) throw new Error(`No plugin writes the format "${id}".`);
      return exportBuild(await builder.buildAsync(part), format, part.name, options);
    },
    gauge: async (selection) => gauge(selection, bodies()),
    async migrate(feature) {
      const operation = registry.operations.get(feature.op);
      return operation ? migrateFeature(feature, operation) : feature;
    },
    survey: (part, inquiry) => surveyPart(part, inquiry, (version) => builder.buildAsync(version)),
    async compare(earlier, later) {
      // One cache for both, so that a body that hasn't changed is the same object.
      const both = new Builder(registry, { loader });
      return compareBodies((await both.buildAsync(earlier)).bodies, (await both.buildAsync(later)).bodies, registry);
    },
  };
}
