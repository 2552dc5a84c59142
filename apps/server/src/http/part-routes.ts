import { KnotworkError } from "@knotwork/core";
import { parsePart, stringifyPart } from "@knotwork/part";
import type { FastifyInstance } from "fastify";
import { authorize, GUEST_NAME } from "../access.ts";
import { insertPart, listParts } from "../store/parts.ts";
import { bytesOf, callerOf, type PartRoute } from "./request.ts";
import type { Services } from "./services.ts";

export function addPartRoutes(api: FastifyInstance, { db, rooms }: Services): void {
  api.get("/me", async (request) => {
    const caller = callerOf(request);
    return { name: caller.kind === "user" ? caller.name : GUEST_NAME, kind: caller.kind };
  });

  api.get("/parts", async (request) => {
    const caller = callerOf(request);
    return caller.kind === "user" ? listParts(db, caller.id) : [];
  });

  api.post("/parts", async (request, reply) => {
    const caller = callerOf(request);
    if (caller.kind !== "user") throw new KnotworkError("forbidden", "A share link can't make parts. Sign in first.");
    const part = parsePart(bytesOf(request));
    const id = await db.transaction().execute((transaction) => insertPart(transaction, caller.id, part));
    return reply.code(201).header("location", `/api/parts/${id}`).send({ id });
  });

  api.get<PartRoute>("/parts/:id", async (request, reply) => {
    const { id } = request.params;
    await authorize(db, callerOf(request), id, "view");
    return reply.type("application/json").send(stringifyPart(await rooms.get(id).read()));
  });

  api.get<PartRoute>("/parts/:id/access", async (request) => ({
    role: await authorize(db, callerOf(request), request.params.id, "view"),
  }));
}
