// One declaration gives a route its rights, its checks and its OpenAPI entry, so that none can be left without them.
import { KnotworkError, type z } from "@knotwork/core";
import type { FastifyReply, FastifyRequest } from "fastify";
import { authorize, type Caller, identify } from "../access.ts";
import type { Role } from "../store/schema.ts";
import { listedName } from "../store/text.ts";
import { type Body, checked } from "./bodies.ts";
import type { Services } from "./services.ts";

/** A role is one in the part that the path's `:id` names. */
export type Needs = "nothing" | "token" | "user" | "admin" | Role;

export interface Call<Input = unknown, Query = unknown, Who = Caller> extends Services {
  readonly caller: Who;
  readonly params: Readonly<Record<string, string>>;
  readonly body: Input;
  readonly query: Query;
  readonly request: FastifyRequest;
  readonly reply: FastifyReply;
}

export interface Route<Input = unknown, Query = unknown, Needed extends Needs = Needs> {
  /** Such as `GET /api/parts/:id`. */
  readonly at: `${"GET" | "POST" | "PUT" | "PATCH" | "DELETE"} /${string}`;
  readonly needs: Needed;
  readonly summary: string;
  /** 200 if absent. */
  readonly status?: 201 | 204;
  readonly body?: Body<Input>;
  readonly query?: z.ZodType<Query>;
  handle(call: Call<Input, Query, Needed extends "nothing" ? undefined : Caller>): Promise<unknown>;
}

/** Types `handle` from the rest. */
export const route = <Input, Query, Needed extends Needs>(declared: Route<Input, Query, Needed>): Route => declared;

export async function answer(
  declared: Route,
  request: FastifyRequest,
  reply: FastifyReply,
  services: Services,
): Promise<unknown> {
  const params = Object.fromEntries(
    Object.entries(request.params as Record<string, string>).map(([name, value]) => [name, listedName(value)]),
  );
  const caller = await admit(declared.needs, request, params.id, services);
  const query = declared.query && checked(request.query, declared.query, "query");
  const body = await declared.body?.read(request.raw, services.limits);
  reply.code(declared.status ?? 200);
  const result = await declared.handle({ ...services, caller, params, body, query, request, reply });
  return reply.send(declared.status === 204 ? undefined : result);
}

async function admit(
  needs: Needs,
  request: FastifyRequest,
  partId: string,
  { db, throttle }: Services,
): Promise<Caller | undefined> {
  if (needs === "nothing") return undefined;
  const caller = await identify(db, /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? "")?.[1]);
  await throttle.request(caller.id);
  if (needs === "user") requireUser(caller);
  else if (needs === "admin") {
    if (caller.kind !== "user" || !caller.isAdmin)
      throw new KnotworkError("forbidden", "Only an administrator may do this.");
  } else if (needs !== "token") await authorize(db, caller, partId, needs);
  return caller;
}

export function requireUser(caller: Caller): void {
  if (caller.kind !== "user")
    throw new KnotworkError("forbidden", "This needs an account, not a share link. Sign in first.");
}

/** For links that the server hands out. */
export const originOf = ({ publicOrigin, request }: Pick<Call, "publicOrigin" | "request">): string =>
  publicOrigin ?? `${request.protocol}://${request.host}`;
