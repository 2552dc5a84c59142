// The kinds of body that a route may take. None is read until the caller's rights have been checked.
import type { IncomingMessage } from "node:http";
import { KnotworkError, z } from "@knotwork/core";
import { type Part, parsePart } from "@knotwork/part";
import type { Limits } from "../limits.ts";

export interface Body<Value> {
  readonly mediaType: string;
  /** For the OpenAPI document. */
  readonly schema: z.ZodType | undefined;
  read(request: IncomingMessage, limits: Limits): Promise<Value>;
}

/** JSON whatever it is labelled, as `curl -d` calls it a form. */
export function json<Schema extends z.ZodType>(
  schema: Schema,
  limit: keyof Limits = "formBytes",
): Body<z.output<Schema>> {
  async function read(request: IncomingMessage, limits: Limits): Promise<z.output<Schema>> {
    const text = (await bytesOf(request, limits[limit])).toString();
    let value: unknown;
    try {
      value = JSON.parse(text.trim() || "{}");
    } catch (error) {
      throw new KnotworkError("bad-request", `The body is not JSON: ${(error as SyntaxError).message}.`);
    }
    return checked(value, schema, "body");
  }
  return { mediaType: "application/json", schema, read };
}

const examplePart = {
  format: "knotwork-part",
  version: 1,
  features: [{ id: "block", op: "solid.box", args: { size: [40, 30, 10] } }],
};

export const PART_FILE: Body<Part> = {
  mediaType: "application/json",
  schema: z.looseObject({}).meta({ description: "A part file", examples: [examplePart] }),
  read: async (request, limits) => parsePart(await bytesOf(request, limits.requestBytes)),
};

/** For the route to read as it comes, and to limit. */
export const STREAM: Body<AsyncIterable<Buffer>> = {
  mediaType: "application/octet-stream",
  schema: undefined,
  read: async (request) => streamOf(request),
};

/** Stopping early leaves the connection open, so that the refusal can be sent. */
async function* streamOf(request: IncomingMessage): AsyncGenerator<Buffer> {
  try {
    yield* request.iterator({ destroyOnReturn: false });
  } catch {
    throw new KnotworkError("bad-request", "The body was cut short.");
  }
}

async function bytesOf(request: IncomingMessage, limit: number): Promise<Buffer> {
  const pieces: Buffer[] = [];
  let length = 0;
  for await (const piece of streamOf(request)) {
    length += piece.length;
    if (length > limit) throw new KnotworkError("too-large", `This request may hold at most ${limit} bytes.`);
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

export function checked<Schema extends z.ZodType>(value: unknown, schema: Schema, place: string): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new KnotworkError("bad-request", `${[place, ...path].join(".")}: ${message}`);
}
