// Schemas for arguments. Each adds an `x-…` key to the JSON Schema, which tells hosts how to show it.
import { z } from "zod";

/** Coordinates beyond 1 km keep too few digits for the linear resolution of 1e-7 mm. */
const MAX_LENGTH = 1e6;

/** Schemas are immutable and slow to make, so each is made once, when it is first needed. */
function shared<Schema>(make: () => Schema): () => Schema {
  let schema: Schema | undefined;
  return () => (schema ??= make());
}

/** Millimetres. */
export const length = /* @__PURE__ */ shared(() =>
  z.number().min(-MAX_LENGTH).max(MAX_LENGTH).meta({ "x-unit": "mm" }),
);

/** Degrees. */
export const angle = /* @__PURE__ */ shared(() => z.number().meta({ "x-unit": "deg" }));

export const point = /* @__PURE__ */ shared(() => z.tuple([length(), length(), length()]).meta({ "x-role": "point" }));

export const point2 = /* @__PURE__ */ shared(() => z.tuple([length(), length()]).meta({ "x-role": "point" }));

/** A displacement in millimetres. */
export const vector = /* @__PURE__ */ shared(() =>
  z.tuple([length(), length(), length()]).meta({ "x-role": "vector" }),
);

/** Of any length but zero. */
export const direction = /* @__PURE__ */ shared(() =>
  z
    .tuple([z.number(), z.number(), z.number()])
    .refine((parts) => parts.some((part) => part !== 0), "a direction can't be [0, 0, 0]")
    .meta({ "x-role": "direction" }),
);

/** The schema, with the value that its form starts with. */
export const startingAt = <Schema extends z.ZodType>(schema: Schema, example: z.input<Schema>): Schema =>
  schema.meta({ ...schema.meta(), examples: [example] });

/**
 * The schema of an argument that matters only for some values of its neighbours, so that a form can leave it out
 * otherwise. Each neighbour must have one of the values listed, or for `true` any value, or for `false` none.
 */
export const onlyWhen = <Schema extends z.ZodType>(
  neighbours: Readonly<Record<string, boolean | readonly string[]>>,
  schema: Schema,
): Schema => schema.meta({ ...schema.meta(), "x-when": neighbours });

/** The id of a body, of one of `kinds` if any are given. */
export const bodyRef = (...kinds: string[]) => z.string().min(1).meta({ "x-role": "body", "x-kinds": kinds });

/** The id of a datum, such as a sketch. */
export const datumRef = (...kinds: string[]) => z.string().min(1).meta({ "x-role": "datum", "x-kinds": kinds });

/** The id of an earlier feature that recorded its tools. */
export const featureRef = /* @__PURE__ */ shared(() => z.string().min(1).meta({ "x-role": "feature" }));

const namedPick = () => z.strictObject({ name: z.string().min(1), hint: point().optional() });

const pick = /* @__PURE__ */ shared(() => z.union([namedPick(), z.strictObject({ near: point() })]));

/** One face of the body that the neighbouring `body` or `target` argument names. */
export const facePick = /* @__PURE__ */ shared(() => pick().meta({ "x-role": "face" }));

export const edgePick = /* @__PURE__ */ shared(() => pick().meta({ "x-role": "edge" }));

export const facePicks = /* @__PURE__ */ shared(() =>
  z.union([z.literal("all"), z.array(facePick())]).meta({ "x-role": "faces" }),
);

export const edgePicks = /* @__PURE__ */ shared(() =>
  z.union([z.literal("all"), z.array(edgePick())]).meta({ "x-role": "edges" }),
);

/** Regions of the sketch that the neighbouring `sketch` argument names. */
export const regionPicks = /* @__PURE__ */ shared(() => z.array(pick()).meta({ "x-role": "regions" }));

/** A straight entity of that sketch, by its id. */
export const linePick = /* @__PURE__ */ shared(() => namedPick().meta({ "x-role": "line" }));

/** Where a file comes from: exactly one of `file` and `blob`. */
export interface FileSource {
  readonly file?: string;
  readonly blob?: string;
  readonly fileName?: string;
}

/** The arguments that name a file. Spread them into an operation's schema, and hand them to `context.read`. */
export const fileArguments = () => ({
  file: z
    .string()
    .min(1)
    .optional()
    .meta({ "x-role": "file" })
    .describe("A path relative to the part file; on the command line only"),
  blob: z
    .string()
    .regex(/^[0-9a-f]{64}$/i, "a blob is named by the 64 hexadecimal digits of its SHA-256")
    .optional()
    .meta({ "x-role": "blob" })
    .describe("The SHA-256 of a file that is stored with the part"),
  fileName: z.string().optional().meta({ "x-role": "file-name" }).describe("What the blob was called as a file"),
});
