import { KnotworkError, z } from "@knotwork/core";
import type { FastifyInstance } from "fastify";
import { authorize } from "../access.ts";
import { createLink, deleteLink, listLinks } from "../store/links.ts";
import { bodyOf, callerOf, type PartRoute } from "./request.ts";
import type { Services } from "./services.ts";

const newLink = z.strictObject({ role: z.enum(["edit", "view"]) });

export function addLinkRoutes(api: FastifyInstance, { db, gate }: Services): void {
  api.get<PartRoute>("/parts/:id/links", async (request) => {
    await authorize(db, callerOf(request), request.params.id, "owner");
    return listLinks(db, request.params.id);
  });

  api.post<PartRoute>("/parts/:id/links", async (request, reply) => {
    const { id } = request.params;
    await authorize(db, callerOf(request), id, "owner");
    const link = await createLink(db, id, bodyOf(request, newLink).role);
    // A browser never sends the fragment, so the token stays out of proxies' logs.
    return reply.code(201).send({ ...link, url: `${request.protocol}://${request.host}/p/${id}#token=${link.token}` });
  });

  api.delete<PartRoute<{ linkId: string }>>("/parts/:id/links/:linkId", async (request, reply) => {
    const { id, linkId } = request.params;
    await authorize(db, callerOf(request), id, "owner");
    if (!(await deleteLink(db, id, linkId))) throw new KnotworkError("not-found", "This part has no such link.");
    gate.revoke(linkId);
    return reply.code(204).send();
  });
}
