// The command `ops`.
import { KnotworkError, type OperationInfo } from "@knotwork/core";
import { didYouMean } from "@knotwork/part";
import { type PluginFlag, registryWith } from "./plugins.ts";
import { referenceOf } from "./reference.ts";
import { say } from "./terminal.ts";

export async function listOperations(
  id: string | undefined,
  { json, markdown, ...flags }: PluginFlag & { json?: boolean; markdown?: boolean },
): Promise<void> {
  const registry = await registryWith(flags);
  if (id === undefined) {
    if (json) console.log(JSON.stringify(registry.describeAll()));
    else if (markdown) console.log(referenceOf(registry.describeAll()));
    else table([...registry.operations.values()].map((operation) => [operation.id, operation.doc]));
    return;
  }
  const info = registry.describe(id);
  if (!info) {
    const advice = didYouMean(id, registry.operations.keys());
    throw new KnotworkError(
      "unknown-operation",
      `There is no operation "${id}".${advice} \`knotwork ops\` lists them.`,
    );
  }
  if (json) console.log(JSON.stringify(info));
  else if (markdown) console.log(referenceOf([info]));
  else describe(info);
}

function describe({ id, title, doc, schema }: OperationInfo): void {
  say(`${id}: ${title}`);
  say(doc);
  const rows = Object.entries(schema.properties ?? {}).map(([name, property]) => {
    const { default: fallback, description = "" } = typeof property === "object" ? property : {};
    const optional = schema.required?.includes(name) ? "" : " (optional)";
    return [`  ${name}${fallback === undefined ? optional : ` = ${JSON.stringify(fallback)}`}`, description];
  });
  table(rows);
}

function table(rows: readonly (readonly string[])[]): void {
  const width = Math.max(...rows.map(([first]) => first.length));
  for (const [first, second] of rows) say(`${first.padEnd(width)}  ${second}`.trimEnd());
}
