import { KnotworkError, z } from "@knotwork/core";
import { json } from "../http/bodies.ts";
import { originOf, route } from "../http/route.ts";
import { createLink, deleteLink, listLinks } from "../store/links.ts";
import { handOver, listPeople, removePerson, setRole } from "../store/people.ts";
import { userName } from "../store/text.ts";
import { findUser } from "../store/users.ts";
import { expiry } from "./fields.ts";

export const sharingRoutes = [
  route({
    at: "GET /api/parts/:id/links",
    needs: "owner",
    summary: "The part's share links, without their tokens",
    handle: ({ db, params }) => listLinks(db, params.id),
  }),
  route({
    at: "POST /api/parts/:id/links",
    needs: "owner",
    summary: "Makes a share link",
    status: 201,
    body: json(z.strictObject({ role: z.enum(["edit", "view"]), expiresAt: expiry })),
    async handle(call) {
      const link = await createLink(call.db, call.params.id, call.body);
      // A browser never sends the fragment, so the token stays out of proxies' logs.
      return { ...link, url: `${originOf(call)}/p/${call.params.id}#token=${link.token}` };
    },
  }),
  route({
    at: "DELETE /api/parts/:id/links/:linkId",
    needs: "owner",
    summary: "Revokes a link, and closes its sockets",
    status: 204,
    async handle({ db, gate, params }) {
      if (!(await deleteLink(db, params.id, params.linkId)))
        throw new KnotworkError("not-found", "This part has no such link.");
      await gate.rightsChanged(params.linkId);
    },
  }),
  route({
    at: "GET /api/parts/:id/people",
    needs: "owner",
    summary: "The users who have a role in the part",
    handle: ({ db, params }) => listPeople(db, params.id),
  }),
  route({
    at: "POST /api/parts/:id/people",
    needs: "owner",
    summary: "Gives a user a role. A new owner takes over, and the former becomes an editor",
    status: 204,
    body: json(z.strictObject({ name: z.string(), role: z.enum(["view", "edit", "owner"]) })),
    async handle({ db, gate, caller, params, body: { name, role } }) {
      const user = await findUser(db, "name", userName(name));
      if (!user || user.disabled) {
        throw new KnotworkError("unknown-user", `Nobody here is called "${name}". An administrator can invite them.`);
      }
      if (user.id === caller.id)
        throw new KnotworkError("bad-request", "You own this part. Hand it to someone else first.");
      await (role === "owner" ? handOver(db, params.id, caller.id, user.id) : setRole(db, params.id, user.id, role));
      await gate.rightsChanged(user.id);
    },
  }),
  route({
    at: "DELETE /api/parts/:id/people/:userId",
    needs: "owner",
    summary: "Takes a user's role away, and closes their sockets",
    status: 204,
    async handle({ db, gate, params }) {
      if (!(await removePerson(db, params.id, params.userId))) {
        throw new KnotworkError("not-found", "This part isn't shared with that user.");
      }
      await gate.rightsChanged(params.userId);
    },
  }),
];
