import { createRegistry, length, point, z } from "@knotwork/core";
import { builtInPlugins } from "@knotwork/kernel";

import { expect, test } from "vitest";
import { parseQuantity } from "../ui/quantities.ts";
import { readFields, variantLabel } from "./fields.ts";
import { slotsOf } from "./slots.ts";
import { firstGap, initialValue, variantOf } from "./values.ts";

const fieldOf = (schema) => readFields(z.toJSONSchema(schema, { io: "input" }));

test("every built-in operation's form starts with values that its schema takes, or waits for something to be picked", () => {
  const registry = createRegistry(builtInPlugins);
  for (const { id: op, schema } of registry.describeAll()) {
    const fields = readFields(schema);
    const args = initialValue(fields);
    const gap = firstGap(fields, args);
    if (gap)
      expect(
        slotsOf(fields, args).map(({ path }) => path),
        op,
      ).toContainEqual(gap.path);
    else expect(registry.operations.get(op).args.safeParse(args).error, op).toBeUndefined();
  }
});

test("a union's variant is told from its value, expressions included", () => {
  const union = fieldOf(
    z.union([
      z.enum(["XY", "fast"]),
      length(),
      point(),
      z.strictObject({ type: z.literal("ring"), radius: length() }),
      z.strictObject({ type: z.literal("disc"), radius: length() }),
      z.strictObject({ origin: point(), upAxis: point() }),
    ]),
  );
  const values = ["XY", "fast", "a * 2", [1, "b", 3], { type: "disc", radius: 1 }, { origin: [], upAxis: [] }];
  const labels = ["XY", "Fast", "One value", "X, Y, Z", "Disc", "Origin, up axis"];
  expect(values.map((value) => variantLabel(variantOf(union, value)))).toEqual(labels);
  expect(variantOf(union, true)).toBeUndefined();
});

test("a starting value respects the schema's bounds", () => {
  const schema = z.strictObject({ count: z.int().min(3), gap: length().max(2), path: z.array(point()).min(2) });
  expect(schema.safeParse(initialValue(fieldOf(schema))).success).toBe(true);
});

test("a schema that contains itself gives a form that ends", () => {
  const tree = z.strictObject({
    get branches() {
      return z.array(tree);
    },
  });
  expect(initialValue(fieldOf(z.strictObject({ tree })))).toEqual({ tree: { branches: [] } });
});

test.each([
  [" 12.5 ", 12.5],
  ["12,5", 12.5],
  ["-1e3", -1000],
  ["0,125", 0.125],
  ["1,000", "1,000"],
  ["1e999", "1e999"],
  ["0x10", "0x10"],
  ["max(1,2)", "max(1,2)"],
  ["", ""],
])("typing %j stores %j", (text, value) => expect(parseQuantity(text)).toBe(value));
