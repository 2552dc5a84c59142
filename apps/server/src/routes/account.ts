// Signing in, and what users do to their own accounts.
import { KnotworkError, z } from "@knotwork/core";
import { json } from "../http/bodies.ts";
import { route } from "../http/route.ts";
import { LIMITS } from "../limits.ts";
import { deleteInvitation, findInvitation, type Invitation } from "../store/invitations.ts";
import type { Database } from "../store/schema.ts";
import { hashPassword, isPassword } from "../store/secrets.ts";
import { listedName } from "../store/text.ts";
import { createSession, createToken, deleteToken, endSession, listTokens } from "../store/tokens.ts";
import { ensureUser, findUser, setPassword } from "../store/users.ts";
import { expiry, label } from "./fields.ts";

const password = z.string().max(LIMITS.maxPasswordLength);
const newPassword = password.min(LIMITS.minPasswordLength, `Use at least ${LIMITS.minPasswordLength} characters`);
const spentInvitation = (): KnotworkError =>
  new KnotworkError("unauthorized", "This invitation has been used, or has expired. Ask for a new one.");

async function invitationOf(db: Database, token: string): Promise<Invitation> {
  const invitation = await findInvitation(db, token);
  if (!invitation || (await findUser(db, "name", invitation.name))?.disabled) throw spentInvitation();
  return invitation;
}

export const accountRoutes = [
  route({
    at: "POST /api/sessions",
    needs: "nothing",
    summary: "Signs in, and gives the session's token",
    status: 201,
    body: json(z.strictObject({ name: z.string(), password })),
    async handle({ db, throttle, limits, request, body }) {
      const name = listedName(body.name.trim().normalize());
      const user = await findUser(db, "name", name);
      const attempt = async (): Promise<boolean> =>
        (await isPassword(body.password, user?.password)) && !user?.disabled;
      if ((await throttle.signIn(name, request.ip, attempt)) && user) return createSession(db, user.id, limits);
      throw new KnotworkError("unauthorized", "The name or the password is wrong.");
    },
  }),
  route({
    at: "DELETE /api/sessions/current",
    needs: "user",
    summary: "Ends the session whose token this is. An API token stays valid",
    status: 204,
    async handle({ db, gate, caller }) {
      await endSession(db, caller.tokenHash);
      await gate.rightsChanged(caller.id);
    },
  }),
  route({
    at: "POST /api/invitations/lookup",
    needs: "nothing",
    summary: "Whom an invitation is for",
    body: json(z.strictObject({ token: z.string() })),
    async handle({ db, body }) {
      const { name } = await invitationOf(db, body.token);
      return { name, reset: (await findUser(db, "name", name)) !== undefined };
    },
  }),
  route({
    at: "POST /api/invitations/accept",
    needs: "nothing",
    summary: "Uses an invitation up to set a password, and signs in",
    status: 201,
    body: json(z.strictObject({ token: z.string(), password: newPassword })),
    async handle({ db, gate, limits, body }) {
      const invitation = await invitationOf(db, body.token);
      const hash = await hashPassword(body.password);
      const userId = await db.transaction().execute(async (transaction) => {
        if (!(await deleteInvitation(transaction, invitation.id))) throw spentInvitation();
        const { id } = await ensureUser(transaction, invitation.name);
        await setPassword(transaction, id, hash);
        return id;
      });
      await gate.rightsChanged(userId);
      return createSession(db, userId, limits);
    },
  }),
  route({
    at: "GET /api/me",
    needs: "token",
    summary: "Whom the token stands for",
    async handle({ db, caller }) {
      const { id, name, kind } = caller;
      if (kind === "link") return { name, kind };
      return { id, name, kind, admin: caller.isAdmin, hasPassword: Boolean((await findUser(db, "id", id))?.password) };
    },
  }),
  route({
    at: "PUT /api/me/password",
    needs: "user",
    summary: "Sets the user's password, and ends their other sessions",
    status: 204,
    body: json(z.strictObject({ current: password.default(""), password: newPassword })),
    async handle({ db, gate, throttle, caller, request, body }) {
      const stored = (await findUser(db, "id", caller.id))?.password;
      if (stored && !(await throttle.signIn(caller.name, request.ip, () => isPassword(body.current, stored)))) {
        throw new KnotworkError("wrong-password", "The current password is wrong. An administrator can reset it.");
      }
      const hash = await hashPassword(body.password);
      await db.transaction().execute((transaction) => setPassword(transaction, caller.id, hash, caller.tokenHash));
      await gate.rightsChanged(caller.id);
    },
  }),
  route({
    at: "GET /api/tokens",
    needs: "user",
    summary: "The user's API tokens and sessions, without their secrets",
    handle: ({ db, caller }) => listTokens(db, caller.id, caller.tokenHash),
  }),
  route({
    at: "POST /api/tokens",
    needs: "user",
    summary: "Makes an API token, with all of the user's rights",
    status: 201,
    body: json(z.strictObject({ label, expiresAt: expiry })),
    handle: ({ db, caller, body }) => createToken(db, caller.id, "api", body),
  }),
  route({
    at: "DELETE /api/tokens/:tokenId",
    needs: "user",
    summary: "Revokes a token or a session, and closes its sockets",
    status: 204,
    async handle({ db, gate, caller, params }) {
      if (!(await deleteToken(db, caller.id, params.tokenId)))
        throw new KnotworkError("not-found", "You have no such token.");
      await gate.rightsChanged(caller.id);
    },
  }),
];
