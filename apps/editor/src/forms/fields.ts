// Reads an operation's JSON Schema as the fields of a form.
import { isRecord, type JsonSchema } from "@knotwork/core";
import { humanize } from "../ui/text.ts";

export type Entity = "face" | "edge" | "region" | "line";

/** Regions and lines are picked in a sketch, as faces and edges are on a body. */
export const isOfSketch = (entity: unknown): boolean => entity === "region" || entity === "line";

/** What a mesh shows it as. */
export const meshedAs = (entity: Entity): "face" | "edge" =>
  entity === "face" || entity === "region" ? "face" : "edge";

export interface Property {
  readonly key: string;
  readonly label: string;
  readonly field: Field;
}

type Shape =
  | { readonly type: "number"; readonly unit?: string; readonly least?: number; readonly most?: number }
  | { readonly type: "text" }
  | { readonly type: "boolean" }
  /** The hash of a file that is stored with the part. */
  | { readonly type: "file" }
  /** The schema says nothing of its shape, so a form keeps it as it is. */
  | { readonly type: "opaque" }
  | { readonly type: "constant"; readonly value: unknown }
  | {
      readonly type: "reference";
      readonly category: "body" | "datum" | "feature" | "any";
      readonly kinds: readonly string[];
    }
  | { readonly type: "pick"; readonly entity: Entity; readonly many: boolean; readonly faces?: boolean }
  | { readonly type: "tuple"; readonly items: readonly Field[]; readonly role?: string }
  | { readonly type: "list"; readonly item: Field; readonly least: number; readonly most: number }
  | { readonly type: "record"; readonly item: Field }
  | { readonly type: "group"; readonly properties: readonly Property[] }
  | { readonly type: "union"; readonly variants: readonly Field[] };

export type Field = Shape & {
  readonly title?: string;
  readonly description?: string;
  readonly default?: unknown;
  readonly example?: unknown;
  /** Its group allows it to be left out. */
  readonly optional?: boolean;
  /** What its neighbours must hold for it to matter: one of some values, any value, or none. */
  readonly when?: Readonly<Record<string, unknown>>;
};

export type FieldOf<Type extends Field["type"]> = Extract<Field, { type: Type }>;

const PICK_ROLES = new Map<unknown, Shape>([
  ["face", { type: "pick", entity: "face", many: false }],
  ["faces", { type: "pick", entity: "face", many: true }],
  ["edge", { type: "pick", entity: "edge", many: false }],
  ["edges", { type: "pick", entity: "edge", many: true }],
  ["line", { type: "pick", entity: "line", many: false }],
  ["regions", { type: "pick", entity: "region", many: true }],
]);

export function readFields(root: JsonSchema): Field {
  /** `open` holds the `$ref`s being read: a form can't be endless, so a schema that contains itself is cut there. */
  function read(source: unknown, open: readonly string[]): Field {
    const { $ref, ...schema } = (typeof source === "object" ? source : {}) as JsonSchema;
    if ($ref && !open.includes($ref)) {
      return read({ ...root.$defs?.[$ref.replace("#/$defs/", "")], ...schema }, [...open, $ref]);
    }
    const { title, description, examples } = schema;
    const shape = shapeOf(schema, (child) => read(child, open));
    const when = isRecord(schema["x-when"]) && { when: schema["x-when"] };
    return { ...shape, ...when, title, description, default: schema.default, example: examples?.[0] };
  }
  return read(root, []);
}

function shapeOf(schema: JsonSchema, read: (schema: unknown) => Field): Shape {
  const role = schema["x-role"] as string | undefined;
  const pick = PICK_ROLES.get(role);
  if (pick) return { ...pick, ...(schema["x-faces"] === true && { faces: true }) };
  if (role === "blob") return { type: "file" };
  if (role === "body" || role === "datum" || role === "feature") {
    return { type: "reference", category: role, kinds: (schema["x-kinds"] as string[] | undefined) ?? [] };
  }
  if (schema.const !== undefined) return { type: "constant", value: schema.const };
  const variants = schema.enum?.map((value) => ({ const: value })) ?? schema.anyOf ?? schema.oneOf;
  if (variants) return unionOf(variants.map(read));
  switch (schema.type) {
    case "number":
    case "integer": {
      const { minimum, exclusiveMinimum: above, maximum } = schema;
      const least = typeof above === "number" ? above + 1 : minimum;
      return { type: "number", unit: schema["x-unit"] as string | undefined, least, most: maximum };
    }
    case "boolean":
      return { type: "boolean" };
    case "null":
      return { type: "constant", value: null };
    case "array":
      if (schema.prefixItems) return { type: "tuple", items: schema.prefixItems.map(read), role };
      return { type: "list", item: read(schema.items), least: schema.minItems ?? 0, most: schema.maxItems ?? Infinity };
    case "object": {
      if (!schema.properties) return { type: "record", item: read(schema.additionalProperties) };
      const properties = Object.entries(schema.properties).flatMap(([key, property]) => {
        const field = { ...read(property), optional: !schema.required?.includes(key) };
        // A browser has no paths, and a file's name comes with the file.
        if (["file", "file-name"].includes(String((property as JsonSchema)["x-role"]))) return [];
        return { key, label: field.title ?? (field.type === "file" ? "File" : humanize(key)), field };
      });
      return { type: "group", properties };
    }
    case "string":
      return { type: "text" };
    default:
      return { type: "opaque" };
  }
}

function unionOf(choices: readonly Field[]): Shape {
  const variants = choices.flatMap((field) => (field.type === "union" ? field.variants : [field]));
  const references = variants.filter((field) => field.type === "reference");
  // Ids all look alike, so a choice between kinds of reference is one reference.
  if (references.length > 0 && references.length === variants.length) {
    return { type: "reference", category: "any", kinds: references.flatMap(({ kinds }) => kinds) };
  }
  return { type: "union", variants };
}

/** What a menu calls one of a union's variants. */
export function variantLabel(field: Field): string {
  if (field.title) return field.title;
  if (field.type === "constant") return field.value === null ? "None" : humanize(String(field.value));
  if (field.type === "number") return "One value";
  if (field.type === "tuple") return field.items.length === 3 ? "X, Y, Z" : `${field.items.length} values`;
  if (field.type !== "group") return humanize(field.type);
  for (const { field: member } of field.properties) {
    if (member.type === "constant") return variantLabel(member);
    if (member.type === "reference" && field.properties.length === 1) return `A datum ${member.kinds[0] ?? ""}`;
    if (member.type === "pick") return `${humanize(member.entity)} of a body`;
  }
  const labels = field.properties.filter(({ field }) => !field.optional).map(({ label }) => label);
  return humanize(labels.join(", "));
}
