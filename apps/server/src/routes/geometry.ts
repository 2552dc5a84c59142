// Reports, exports, meshes and operations. Whatever the registry holds is served; nothing here names an operation.
import { KnotworkError, z } from "@knotwork/core";
import { newFeatureId } from "@knotwork/document";
import { formatFor, type Report, readPart } from "@knotwork/part";
import { authorize, identifyHash } from "../access.ts";
import type { Output, Product, Source } from "../build/order.ts";
import { json, PART_FILE } from "../http/bodies.ts";
import { attachment } from "../http/headers.ts";
import { type Call, route } from "../http/route.ts";
import { thumbnailOf } from "../store/thumbnails.ts";
import { versionId } from "./fields.ts";

const flag = z.stringbool({ truthy: ["", "1", "true"], falsy: ["0", "false"] }).optional();
const reportQuery = z.object({
  topology: flag.describe("List each body's faces and edges"),
  geometry: flag.describe("List the surfaces of sheets and the curves of wires"),
});
const meshQuery = z.object({ tolerance: z.coerce.number().positive().optional().describe("The chord error in mm") });
const repeated = z.union([z.string().transform((it) => [it]), z.array(z.string())]).optional();
const exportQuery = meshQuery.extend({
  version: versionId,
  only: repeated.describe("The id of a body or sketch to write; may be repeated"),
  with: repeated.describe("A setting of the format, as NAME=VALUE; may be repeated"),
});

async function order({ builds, caller, reply }: Call, source: Source, product: Product): Promise<Output> {
  const { output, wasCached } = await builds.order(caller.id, { source, product }, () => !reply.raw.destroyed);
  reply.header("knotwork-cache", wasCached ? "hit" : "miss");
  return output;
}

async function orderJson(call: Call, source: Source, product: Product): Promise<Uint8Array> {
  call.reply.type("application/json; charset=utf-8");
  return (await order(call, source, product)).bytes;
}

function parseSetting(text: string): [string, string] {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name) return [name, value];
  throw new KnotworkError("bad-request", "query.with: Write NAME=VALUE.");
}

export const runOperation = route({
  at: "POST /api/parts/:id/ops/:op",
  needs: "view",
  summary: "The report with an operation run last. With `save`, which needs the right to edit, it becomes a feature",
  query: reportQuery,
  body: json(z.strictObject({ args: z.unknown().default({}), save: z.boolean().default(false) }), "requestBytes"),
  async handle(call) {
    const { db, registry, rooms, caller, params, body, query } = call;
    const { id: partId, op } = params;
    if (body.save) await authorize(db, caller, partId, "edit");
    const operation = registry.operations.get(op);
    if (!operation) throw new KnotworkError("unknown-operation", `There is no operation "${op}". See /api/ops.`);

    const version = operation.version ?? 1;
    const asked = { id: newFeatureId(op), op, args: body.args, ...(version > 1 && { version }) };
    const [feature] = readPart({ format: "knotwork-part", version: 1, features: [asked] }).features;
    const { bytes } = await order(call, { partId, feature }, { type: "report", options: query });
    const report: Report = JSON.parse(new TextDecoder().decode(bytes));
    // A script that is still trying out its arguments shouldn't leave broken features in everyone's list.
    const saved = body.save && !report.errors.some((error) => error.feature === feature.id);
    if (saved) {
      // The right may have gone while the build waited.
      await authorize(db, await identifyHash(db, caller.tokenHash), partId, "edit");
      await rooms.get(partId).edit((editor) => editor.addFeature(feature, { id: feature.id }));
    }
    return { ...report, feature: feature.id, saved };
  },
});

export const geometryRoutes = [
  route({
    at: "GET /api/ops",
    needs: "token",
    summary: "Every operation, with the JSON Schema of its arguments",
    handle: async ({ registry }) => registry.describeAll(),
  }),
  route({
    at: "GET /api/formats",
    needs: "token",
    summary: "Every file format, and whether it is read and written",
    handle: async ({ registry }) =>
      [...registry.formats.values()].map(({ id, title, extensions, read, write }) => ({
        ...{ id, title, extensions },
        ...{ reads: read !== undefined, writes: write !== undefined },
      })),
  }),
  route({
    at: "POST /api/build",
    needs: "token",
    summary: "The build report of a part file, which isn't stored",
    query: reportQuery,
    body: PART_FILE,
    handle: (call) => orderJson(call, { part: call.body }, { type: "report", options: call.query }),
  }),
  route({
    at: "POST /api/mesh",
    needs: "token",
    summary: "The meshes of a part file, which isn't stored",
    query: meshQuery,
    body: PART_FILE,
    handle: (call) => orderJson(call, { part: call.body }, { type: "mesh", options: call.query }),
  }),
  route({
    at: "GET /api/parts/:id/report",
    needs: "view",
    summary: "The part's build report",
    query: reportQuery.extend({ version: versionId }),
    handle(call) {
      const { version, ...options } = call.query;
      return orderJson(call, { partId: call.params.id, version }, { type: "report", options });
    },
  }),
  route({
    at: "GET /api/parts/:id/mesh",
    needs: "view",
    summary: "The part's meshes, with named faces and edges, for a client that can't build",
    query: meshQuery.extend({ version: versionId }),
    handle(call) {
      const { version, ...options } = call.query;
      return orderJson(call, { partId: call.params.id, version }, { type: "mesh", options });
    },
  }),
  route({
    at: "GET /api/parts/:id/export.:extension",
    needs: "view",
    summary: "The part as a file, in any format that is written",
    query: exportQuery,
    async handle(call) {
      const { registry, params, query, reply } = call;
      const extension = params.extension.toLowerCase();
      const { mediaType } = formatFor(registry, extension);
      const options = {
        tolerance: query.tolerance,
        only: query.only,
        settings: Object.fromEntries(query.with?.map(parseSetting) ?? []),
      };
      const file = await order(
        call,
        { partId: params.id, version: query.version },
        { type: "export", extension, options },
      );
      reply
        .type(mediaType)
        .header("content-disposition", attachment(file.partName, extension))
        .header("knotwork-failed-features", file.failedFeatures)
        .header("knotwork-omitted-bodies", file.omittedBodies);
      return file.bytes;
    },
  }),
  route({
    at: "GET /api/parts/:id/thumbnail.png",
    needs: "view",
    summary: "A picture of the part, or 204 if there is nothing to draw",
    async handle(call) {
      const partId = call.params.id;
      const png = await thumbnailOf(
        call.db,
        partId,
        async () => (await order(call, { partId }, { type: "thumbnail" })).bytes,
      );
      call.reply.code(png.length > 0 ? 200 : 204).type("image/png");
      return png;
    },
  }),
  runOperation,
];
