// Walks a JSON Schema alongside a value. At each place the value may take any of several shapes.
import { isRecord, type JsonSchema } from "@knotwork/core";
import { memo } from "@knotwork/math";

const hasType = (schema: JsonSchema, type: string): boolean => [schema.type].flat().some((own) => own === type);

const allowedValues = (schema: JsonSchema): readonly unknown[] | undefined =>
  schema.const === undefined ? schema.enum : [schema.const];

/** The alternatives at one place, with unions and references opened. */
export class Shapes {
  readonly #root: JsonSchema;
  readonly #alternatives: JsonSchema[] = [];
  readonly #children = new Map<string | number | undefined, Shapes>();
  readonly #variants = new Map<string, Shapes>();
  readonly #tupleLength: number;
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
    this.keys = new Set(this.#alternatives.flatMap((schema) => Object.keys(schema.properties ?? {})));
  }

  /** Text is an expression where a number may stand and that very text may not. */
  readsAsExpression(text: string): boolean {
    const numeric = (schema: JsonSchema): boolean => hasType(schema, "number") || hasType(schema, "integer");
    const literal = (schema: JsonSchema): boolean => allowedValues(schema)?.includes(text) ?? hasType(schema, "string");
    return this.#alternatives.some(numeric) && !this.#alternatives.some(literal);
  }

  /** Drops the alternatives that a tag such as `type: "circle"` rules out. */
  matching(value: Readonly<Record<string, unknown>>): Shapes {
    if (this.#alternatives.length < 2) return this;
    const contradicts = ([key, property]: [string, unknown]): boolean =>
      isRecord(property) && typeof property.const === "string" && key in value && value[key] !== property.const;
    const fits = this.#alternatives.map((schema) => !Object.entries(schema.properties ?? {}).some(contradicts));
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
