// Walks a JSON Schema alongside a value. At each place the value may take any of several shapes.
import { isRecord, type JsonSchema } from "@knotwork/core";
import { memo } from "@knotwork/math";

interface Tag {
  readonly key: string;
  readonly text: string;
}

const hasType = (schema: JsonSchema, type: string): boolean => [schema.type].flat().some((own) => own === type);

/** The properties that must hold one text, with that text. */
const tagsOf = ({ properties = {} }: JsonSchema): Tag[] =>
  Object.entries(properties).flatMap(([key, property]) =>
    isRecord(property) && typeof property.const === "string" ? [{ key, text: property.const }] : [],
  );

const allowedValues = (schema: JsonSchema): readonly unknown[] | undefined =>
  schema.const === undefined ? schema.enum : [schema.const];

/** The alternatives at one place, with unions and references opened. */
export class Shapes {
  readonly #root: JsonSchema;
  readonly #alternatives: JsonSchema[] = [];
  readonly #children = new Map<string | number | undefined, Shapes>();
  readonly #variants = new Map<string, Shapes>();
  readonly #tupleLength: number;
  readonly #takesNumbers: boolean;
  /** For each alternative. */
  readonly #tags: readonly Tag[][];
  /** The keys that any alternative names. */
  readonly keys: ReadonlySet<string>;

  constructor(root: JsonSchema, schemas: readonly unknown[]) {
    this.#root = root;
    const pending = new Set(schemas);
    for (const schema of pending) {
      if (!isRecord(schema)) continue;
      const { anyOf = [], oneOf = [], allOf = [], $ref, type } = schema as JsonSchema;
      for (const branch of [...anyOf, ...oneOf, ...allOf]) pending.add(branch);
      if ($ref) pending.add($ref === "#" ? root : root.$defs?.[$ref.replace("#/$defs/", "")]);
      if (type || schema.enum) this.#alternatives.push(schema);
    }
    this.#tupleLength = Math.max(0, ...this.#alternatives.map((schema) => schema.prefixItems?.length ?? 0));
    this.#takesNumbers = this.#alternatives.some((schema) => hasType(schema, "number") || hasType(schema, "integer"));
    this.#tags = this.#alternatives.map(tagsOf);
    this.keys = new Set(this.#alternatives.flatMap((schema) => Object.keys(schema.properties ?? {})));
  }

  /** Text is an expression where a number may stand and that very text may not. */
  readsAsExpression(text: string): boolean {
    const literal = (schema: JsonSchema): boolean => allowedValues(schema)?.includes(text) ?? hasType(schema, "string");
    return this.#takesNumbers && !this.#alternatives.some(literal);
  }

  /** Drops the alternatives that a tag such as `type: "circle"` rules out. */
  matching(value: Readonly<Record<string, unknown>>): Shapes {
    if (this.#alternatives.length < 2) return this;
    const fits = this.#tags.map((tags) => tags.every(({ key, text }) => !(key in value) || value[key] === text));
    const kept = this.#alternatives.filter((_, index) => fits[index]);
    const variant = this.#variants.get(fits.join()) ?? new Shapes(this.#root, kept);
    this.#variants.set(fits.join(), variant);
    return variant;
  }

  child(key: string | number): Shapes {
    const named = typeof key === "number" ? Math.min(key, this.#tupleLength) : this.keys.has(key) ? key : undefined;
    let child = this.#children.get(named);
    if (!child) {
      const schemas = this.#alternatives.map((schema) => {
        if (typeof named === "number") return schema.prefixItems?.[named] ?? schema.items;
        const { properties = {}, additionalProperties } = schema;
        return named !== undefined && Object.hasOwn(properties, named) ? properties[named] : additionalProperties;
      });
      child = new Shapes(this.#root, schemas);
      this.#children.set(named, child);
    }
    return child;
  }
}

export const shapesOf: (schema: JsonSchema) => Shapes = /* @__PURE__ */ memo((schema) => new Shapes(schema, [schema]));
