// The reference of operations, in Markdown, from the same schemas that check them.
import type { JsonSchema, OperationInfo } from "@knotwork/core";

const UNITS: Readonly<Record<string, string>> = { mm: "length", deg: "angle" };

const code = (value: unknown): string => `\`${JSON.stringify(value)}\``;

/** A few words for what may stand in a place. */
function wordsFor(schema: JsonSchema | boolean | undefined): string {
  if (typeof schema !== "object") return "anything";
  const [role, unit, kinds = []] = [schema["x-role"], schema["x-unit"], schema["x-kinds"] as string[] | undefined];
  if (kinds.length > 0) return `id of a ${kinds.join(" or ")}`;
  if (role) return schema.type === "string" && role === "body" ? "id of a body" : String(role);
  if (unit) return UNITS[String(unit)] ?? String(unit);
  if (schema.const !== undefined) return code(schema.const);
  if (schema.enum) return schema.enum.map(code).join(", ");
  const choices = schema.anyOf ?? schema.oneOf;
  if (choices) return [...new Set(choices.map(wordsFor))].join(" or ");
  if (schema.prefixItems) return `[${schema.prefixItems.map(wordsFor).join(", ")}]`;
  if (schema.type === "array") return `list of ${wordsFor([schema.items].flat()[0])}`;
  if (schema.properties) {
    const fields = Object.entries(schema.properties).map(([name, field]) =>
      typeof field === "object" && field.const !== undefined ? `${name}: ${JSON.stringify(field.const)}` : name,
    );
    return `\`{ ${fields.join(", ")} }\``;
  }
  return schema.type === "object"
    ? `named ${wordsFor(schema.additionalProperties)}`
    : String(schema.type ?? "anything");
}

function sectionFor({ id, title, doc, schema }: OperationInfo): string {
  const rows = Object.entries(schema.properties ?? {}).map(([name, property]) => {
    const { default: fallback, description = "" } = typeof property === "object" ? property : {};
    const absent = fallback !== undefined ? code(fallback) : schema.required?.includes(name) ? "required" : "optional";
    return [`\`${name}\``, wordsFor(property), absent, description].map((cell) => cell.replaceAll("|", "\\|"));
  });
  const table = [["Argument", "Takes", "Default", "Meaning"], Array(4).fill("---"), ...rows];
  return [`## ${id}`, "", `**${title}.** ${doc}`, "", ...table.map((row) => `| ${row.join(" | ")} |`)].join("\n");
}

export function referenceOf(operations: readonly OperationInfo[]): string {
  const preface = [
    "Written by `knotwork ops --markdown`. Lengths are millimetres and angles are degrees. An expression may stand",
    "wherever a number may.",
  ];
  const contents = operations.map(({ id }) => `[${id}](#${id.replaceAll(".", "").toLowerCase()})`);
  return ["# Operations", preface.join("\n"), contents.join(" ·\n"), ...operations.map(sectionFor)].join("\n\n");
}
