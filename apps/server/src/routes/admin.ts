import { KnotworkError, z } from "@knotwork/core";
import { json } from "../http/bodies.ts";
import { originOf, route } from "../http/route.ts";
import { createInvitation, deleteInvitation, listInvitations } from "../store/invitations.ts";
import { fromNow } from "../store/schema.ts";
import { userName } from "../store/text.ts";
import { findUser, listUsers, OWNER, updateUser } from "../store/users.ts";

export const adminRoutes = [
  route({
    at: "GET /healthz",
    needs: "nothing",
    summary: "Answers if the server can read its store",
    async handle({ db }) {
      await findUser(db, "name", OWNER);
      return { ok: true };
    },
  }),
  route({
    at: "GET /metrics",
    needs: "admin",
    summary: "This server's metrics, for Prometheus",
    async handle({ metrics, reply }) {
      reply.type("text/plain; version=0.0.4; charset=utf-8");
      return metrics.text();
    },
  }),
  route({ at: "GET /api/users", needs: "admin", summary: "Every user", handle: ({ db }) => listUsers(db) }),
  route({
    at: "PATCH /api/users/:userId",
    needs: "admin",
    summary: "Makes a user an administrator or not, or shuts them out",
    status: 204,
    body: json(z.strictObject({ admin: z.boolean().optional(), disabled: z.boolean().optional() })),
    async handle({ db, gate, caller, params, body }) {
      const user = await findUser(db, "id", params.userId);
      if (!user) throw new KnotworkError("not-found", "There is no such user.");
      if (user.name === OWNER || user.id === caller.id) {
        throw new KnotworkError("forbidden", `Neither your own account nor "${OWNER}" can be changed here.`);
      }
      await updateUser(db, user.id, {
        admin: Number(body.admin ?? user.admin),
        disabled: Number(body.disabled ?? user.disabled),
      });
      await gate.rightsChanged(user.id);
    },
  }),
  route({
    at: "GET /api/invitations",
    needs: "admin",
    summary: "The invitations that are still open",
    handle: ({ db }) => listInvitations(db),
  }),
  route({
    at: "POST /api/invitations",
    needs: "admin",
    summary: "Makes a link that sets up an account, or with `reset` gives one a new password",
    status: 201,
    body: json(z.strictObject({ name: z.string(), reset: z.boolean().default(false) })),
    async handle(call) {
      const { db, body, limits } = call;
      const name = userName(body.name);
      // Inviting a second Ada must not hand her the first one's parts.
      if (!body.reset && (await findUser(db, "name", name))) {
        throw new KnotworkError(
          "name-taken",
          `"${name}" has an account already. Choose another name, or reset their password.`,
        );
      }
      const invitation = await createInvitation(db, name, fromNow(limits.invitationMs));
      return { ...invitation, url: `${originOf(call)}/join#invitation=${invitation.token}` };
    },
  }),
  route({
    at: "DELETE /api/invitations/:invitationId",
    needs: "admin",
    summary: "Withdraws an invitation",
    status: 204,
    async handle({ db, params }) {
      if (!(await deleteInvitation(db, params.invitationId)))
        throw new KnotworkError("not-found", "There is no such invitation.");
    },
  }),
];
