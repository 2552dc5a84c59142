// The JSON Schema of part files, with which a code editor completes and checks them.
import type { JsonSchema, OperationInfo } from "@knotwork/core";
import { type PluginFlag, registryWith } from "./plugins.ts";

const TEXT: JsonSchema = { type: "string" };

export async function printSchema(flags: PluginFlag): Promise<void> {
  console.log(JSON.stringify(partSchema((await registryWith(flags)).describeAll())));
}

function partSchema(operations: readonly OperationInfo[]): JsonSchema {
  const feature: JsonSchema = {
    type: "object",
    required: ["id", "op"],
    properties: {
      id: { ...TEXT, minLength: 1 },
      op: { enum: operations.map(({ id }) => id) },
      args: { type: "object" },
      name: TEXT,
      color: TEXT,
      suppressed: { type: "boolean" },
      hidden: { type: "boolean" },
      version: { type: "integer", minimum: 1 },
    },
    allOf: operations.map(ruleFor),
  };
  return {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    title: "Knotwork part",
    type: "object",
    required: ["format", "version", "features"],
    properties: {
      format: { const: "knotwork-part" },
      version: { const: 1 },
      name: TEXT,
      parameters: { type: "object", additionalProperties: { anyOf: [{ type: "number" }, TEXT] } },
      features: { type: "array", items: feature },
    },
  };
}

/** Only the present version's arguments are known. */
function ruleFor({ id, doc, version, schema: { $schema, ...args } }: OperationInfo): JsonSchema {
  return {
    if: {
      properties: { op: { const: id }, version: { const: version } },
      required: version > 1 ? ["op", "version"] : ["op"],
    },
    // With an id of its own, the references within the schema still lead where they did.
    // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword.
    then: { properties: { args: { $id: `urn:knotwork:${id}`, description: doc, ...withExpressions(args) } } },
  };
}

/** Text may stand wherever a number may. */
const withExpressions = (schema: JsonSchema): JsonSchema =>
  JSON.parse(JSON.stringify(schema), (_, node: JsonSchema | null) =>
    node?.type === "number" || node?.type === "integer" ? { description: node.description, anyOf: [node, TEXT] } : node,
  );
