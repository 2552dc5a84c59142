import { Readable } from "node:stream";
import { KnotworkError } from "@knotwork/core";
import { STREAM } from "../http/bodies.ts";
import { route } from "../http/route.ts";
import { findBlob, readBlob, writeBlob } from "../store/blobs.ts";

function hashIn(text: string): string {
  if (/^[0-9a-f]{64}$/i.test(text)) return text.toLowerCase();
  throw new KnotworkError("bad-request", "A blob is named by the 64 hexadecimal digits of its SHA-256.");
}

export const blobRoutes = [
  route({
    at: "PUT /api/parts/:id/blobs/:sha256",
    needs: "edit",
    summary: "Stores a file with the part, for `exchange.import` to name",
    status: 204,
    body: STREAM,
    handle: ({ db, params, body, limits }) =>
      writeBlob(db, { partId: params.id, hash: hashIn(params.sha256) }, body, limits),
  }),
  route({
    at: "GET /api/parts/:id/blobs/:sha256",
    needs: "view",
    summary: "A file that is stored with the part",
    async handle({ db, params, request, reply }) {
      const blob = await findBlob(db, params.id, hashIn(params.sha256));
      if (!blob) throw new KnotworkError("not-found", "This part has no such file.");
      reply.type(STREAM.mediaType).header("content-length", blob.size).header("content-disposition", "attachment");
      return Readable.from(request.method === "HEAD" ? [] : readBlob(db, blob), { objectMode: false });
    },
  }),
];
