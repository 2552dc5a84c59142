import { KnotworkError, z } from "@knotwork/core";
import { type Part, stringifyPart } from "@knotwork/part";
import { authorize } from "../access.ts";
import { readExamples } from "../examples.ts";
import { json, PART_FILE } from "../http/bodies.ts";
import { type Call, requireUser, route } from "../http/route.ts";
import { copyBlob, listBlobs } from "../store/blobs.ts";
import { insertPart, listBin, listParts, moveToBin, takeFromBin } from "../store/parts.ts";
import { readVersion } from "../store/versions.ts";
import { label, versionId } from "./fields.ts";

async function create({ db, caller, reply }: Call, part: Part): Promise<{ id: string }> {
  const id = await db.transaction().execute((transaction) => insertPart(transaction, caller.id, part));
  reply.header("location", `/api/parts/${id}`);
  return { id };
}

async function leaveBin({ db, caller, params }: Call, fate: "restore" | "erase"): Promise<void> {
  if (!(await takeFromBin(db, caller.id, params.id, fate)))
    throw new KnotworkError("not-found", "Your bin has no such part.");
}

export const partRoutes = [
  route({
    at: "GET /api/parts",
    needs: "token",
    summary: "The parts that the user owns or has a role in, newest first",
    handle: async ({ db, caller }) => (caller.kind === "user" ? listParts(db, caller.id) : []),
  }),
  route({
    at: "POST /api/parts",
    needs: "user",
    summary: "Stores a new part",
    status: 201,
    body: PART_FILE,
    handle: (call) => create(call, call.body),
  }),
  route({
    at: "GET /api/examples",
    needs: "token",
    summary: "Part files to start from",
    handle: async () => readExamples(),
  }),
  route({
    at: "GET /api/parts/:id",
    needs: "view",
    summary: "The part file as it stands",
    async handle({ rooms, params, reply }) {
      reply.type("application/json");
      return stringifyPart(await rooms.get(params.id).read());
    },
  }),
  route({
    at: "GET /api/parts/:id/access",
    needs: "view",
    summary: "The caller's role in the part",
    handle: async ({ db, caller, params }) => ({ role: await authorize(db, caller, params.id, "view") }),
  }),
  route({
    at: "PATCH /api/parts/:id",
    needs: "edit",
    summary: "Renames the part, live for everyone",
    status: 204,
    body: json(z.strictObject({ name: label })),
    handle: ({ rooms, params, body }) => rooms.get(params.id).edit((editor) => editor.rename(body.name)),
  }),
  route({
    at: "POST /api/parts/:id/copies",
    needs: "view",
    summary: "Gives the user a copy of the part and its files, without its history or sharing",
    status: 201,
    body: json(z.strictObject({ name: label.optional(), version: versionId })),
    async handle(call) {
      const { db, rooms, params, body } = call;
      requireUser(call.caller);
      const part = body.version
        ? (await readVersion(db, params.id, body.version)).part
        : await rooms.get(params.id).read();
      const copy = await create(call, { ...part, name: body.name ?? `${part.name} copy` });
      for (const blob of await listBlobs(db, params.id)) await copyBlob(db, blob, db, copy.id);
      return copy;
    },
  }),
  route({
    at: "DELETE /api/parts/:id",
    needs: "owner",
    summary: "Moves the part to its owner's bin, and closes its sockets",
    status: 204,
    async handle({ db, gate, params }) {
      await moveToBin(db, params.id);
      await gate.rightsChanged(params.id);
    },
  }),
  route({
    at: "GET /api/bin",
    needs: "user",
    summary: "The parts in the user's bin",
    handle: ({ db, caller }) => listBin(db, caller.id),
  }),
  route({
    at: "POST /api/bin/:id/restore",
    needs: "user",
    summary: "Brings a part back from the bin, shared as it was",
    status: 204,
    handle: (call) => leaveBin(call, "restore"),
  }),
  route({
    at: "DELETE /api/bin/:id",
    needs: "user",
    summary: "Erases a part in the bin for good",
    status: 204,
    handle: (call) => leaveBin(call, "erase"),
  }),
];
