import { z } from "zod";
import { KnotworkError } from "./errors.ts";
import type { FileFormat } from "./format.ts";
import type { Kind } from "./kind.ts";
import type { Operation } from "./operation.ts";
import { checkPlugin, type Plugin } from "./plugin.ts";

export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** An operation as plain data: what `GET /api/ops` lists and forms are made from. */
export interface OperationInfo {
  readonly id: string;
  readonly title: string;
  readonly doc: string;
  readonly version: number;
  readonly plugin: string;
  readonly schema: JsonSchema;
}

export interface Registry {
  readonly operations: ReadonlyMap<string, Operation>;
  readonly kinds: ReadonlyMap<string, Kind>;
  readonly formats: ReadonlyMap<string, FileFormat>;
  pluginOf(operationId: string): Plugin | undefined;
  describe(operationId: string): OperationInfo | undefined;
  describeAll(): OperationInfo[];
}

export type PluginList = Plugin | readonly PluginList[];

const flatten = (list: PluginList): Plugin[] => ("name" in list ? [list] : list.flatMap(flatten));

/** Lists may nest, and a plugin given twice counts once. Two that claim one id are refused. */
export function createRegistry(list: PluginList): Registry {
  const plugins = [...new Set(flatten(list))];
  for (const plugin of plugins) checkPlugin(plugin, plugins);
  const operations = gather(plugins, "operation", (plugin) => plugin.operations?.map((it) => [it.id, it]));
  const kinds = gather(plugins, "kind", (plugin) => plugin.kinds?.map((it) => [it.kind, it]));
  const formats = gather(plugins, "format", (plugin) => plugin.formats?.map((it) => [it.id, it]));
  const described = new Map<string, OperationInfo>();

  function describe(id: string): OperationInfo | undefined {
    const operation = operations.values.get(id);
    const plugin = operations.owners.get(id);
    if (!operation || !plugin) return undefined;
    if (!described.has(id)) {
      const { title, doc, version = 1 } = operation;
      const schema = z.toJSONSchema(operation.args, { io: "input" });
      described.set(id, { id, title, doc, version, plugin: plugin.name, schema });
    }
    return described.get(id);
  }

  return {
    operations: operations.values,
    kinds: kinds.values,
    formats: formats.values,
    pluginOf: (id) => operations.owners.get(id),
    describe,
    describeAll: () => [...operations.values.keys()].flatMap((id) => describe(id) ?? []),
  };
}

function gather<Value>(
  plugins: readonly Plugin[],
  noun: string,
  entriesOf: (plugin: Plugin) => [string, Value][] | undefined,
): { values: Map<string, Value>; owners: Map<string, Plugin> } {
  const values = new Map<string, Value>();
  const owners = new Map<string, Plugin>();
  for (const plugin of plugins) {
    for (const [id, value] of entriesOf(plugin) ?? []) {
      const rival = owners.get(id);
      if (rival) {
        const message = `Plugins "${rival.name}" and "${plugin.name}" both define the ${noun} "${id}". Rename one.`;
        throw new KnotworkError("duplicate-id", message);
      }
      values.set(id, value);
      owners.set(id, plugin);
    }
  }
  return { values, owners };
}
