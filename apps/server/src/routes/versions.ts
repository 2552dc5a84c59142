import { z } from "@knotwork/core";
import { type Part, stringifyPart } from "@knotwork/part";
import { json } from "../http/bodies.ts";
import { type Call, route } from "../http/route.ts";
import { createVersion, deleteVersion, listVersions, readVersion } from "../store/versions.ts";
import { label } from "./fields.ts";

function saveVersion({ db, caller, params, limits }: Call, name: string, part: Part): Promise<string> {
  return createVersion(db, params.id, { name, author: caller.name, part }, limits.partVersionBytes);
}

export const versionRoutes = [
  route({
    at: "GET /api/parts/:id/versions",
    needs: "view",
    summary: "The part's named versions, newest first",
    handle: ({ db, params }) => listVersions(db, params.id),
  }),
  route({
    at: "POST /api/parts/:id/versions",
    needs: "edit",
    summary: "Keeps the part as it stands under a name",
    status: 201,
    body: json(z.strictObject({ name: label })),
    async handle(call) {
      return { id: await saveVersion(call, call.body.name, await call.rooms.get(call.params.id).read()) };
    },
  }),
  route({
    at: "GET /api/parts/:id/versions/:versionId",
    needs: "view",
    summary: "A version's part file",
    async handle({ db, params, reply }) {
      reply.type("application/json");
      return stringifyPart((await readVersion(db, params.id, params.versionId)).part);
    },
  }),
  route({
    at: "POST /api/parts/:id/versions/:versionId/restore",
    needs: "edit",
    summary: "Keeps the present state as a version, then restores this one, live for everyone",
    status: 204,
    async handle(call) {
      const { db, rooms, params } = call;
      const { name, part } = await readVersion(db, params.id, params.versionId);
      await rooms.get(params.id).edit(async (editor) => {
        // Within the edit, so that nothing can arrive after the version is kept and before it is replaced.
        await saveVersion(call, `Before restoring ${name}`, editor.part());
        editor.replace(part);
      });
    },
  }),
  route({
    at: "DELETE /api/parts/:id/versions/:versionId",
    needs: "owner",
    summary: "Deletes a version",
    status: 204,
    handle: ({ db, params }) => deleteVersion(db, params.id, params.versionId),
  }),
];
