// Reading what a request holds.
import { KnotworkError, type z } from "@knotwork/core";
import type { FastifyRequest } from "fastify";
import type { Caller } from "../access.ts";

export interface PartRoute<Params = unknown> {
  Params: { id: string } & Params;
}

export const CALLER = "caller";

export const callerOf = (request: FastifyRequest): Caller => request.getDecorator<Caller>(CALLER);

export const bytesOf = ({ body }: FastifyRequest): Buffer => (Buffer.isBuffer(body) ? body : Buffer.alloc(0));

export function bodyOf<Schema extends z.ZodType>(request: FastifyRequest, schema: Schema): z.output<Schema> {
  let json: unknown;
  try {
    json = JSON.parse(bytesOf(request).toString().trim() || "{}");
  } catch (error) {
    throw new KnotworkError("bad-request", `The body is not JSON: ${(error as SyntaxError).message}.`);
  }
  return checked(json, schema, "body");
}

export function queryOf<Schema extends z.ZodType>(request: FastifyRequest, schema: Schema): z.output<Schema> {
  return checked(request.query, schema, "query");
}

function checked<Schema extends z.ZodType>(value: unknown, schema: Schema, place: string): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new KnotworkError("bad-request", `${[place, ...path].join(".")}: ${message}`);
}
