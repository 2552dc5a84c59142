// Reports, exports and operations. Whatever the registry holds is served; nothing here names an operation.
import { KnotworkError, z } from "@knotwork/core";
import { newFeatureId } from "@knotwork/document";
import { formatFor, type Part, parsePart, type Report, readPart } from "@knotwork/part";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { authorize } from "../access.ts";
import { attachment } from "./headers.ts";
import { bodyOf, bytesOf, callerOf, type PartRoute, queryOf } from "./request.ts";
import type { Services } from "./services.ts";

const flag = z.stringbool({ truthy: ["", "1", "true"], falsy: ["0", "false"] }).optional();
const reportQuery = z.object({ topology: flag, geometry: flag });
const exportQuery = z.object({ tolerance: z.coerce.number().positive().optional() });
const operationCall = z.strictObject({ args: z.unknown().default({}), save: z.boolean().default(false) });

export function addGeometryRoutes(api: FastifyInstance, { db, registry, rooms, builds }: Services): void {
  async function partOf(request: FastifyRequest<PartRoute>): Promise<Part> {
    await authorize(db, callerOf(request), request.params.id, "view");
    return rooms.get(request.params.id).read();
  }

  const report = (request: FastifyRequest, part: Part): Promise<Report> =>
    builds.run({ type: "report", part, options: queryOf(request, reportQuery) });

  api.get("/ops", async () => registry.describeAll());

  api.get("/formats", async () =>
    [...registry.formats.values()].map(({ id, title, extensions }) => ({ id, title, extensions })),
  );

  api.post("/build", async (request) => report(request, parsePart(bytesOf(request))));

  api.get<PartRoute>("/parts/:id/report", async (request) => report(request, await partOf(request)));

  api.get<PartRoute<{ extension: string }>>("/parts/:id/export.:extension", async (request, reply) => {
    const part = await partOf(request);
    const extension = request.params.extension.toLowerCase();
    const { mediaType } = formatFor(registry, extension);
    const file = await builds.run({ type: "export", part, extension, options: queryOf(request, exportQuery) });
    return reply
      .type(mediaType)
      .header("content-disposition", attachment(part.name, extension))
      .header("knotwork-failed-features", file.failedFeatures)
      .send(file.bytes);
  });

  api.post<PartRoute<{ op: string }>>("/parts/:id/ops/:op", async (request) => {
    const { id: partId, op } = request.params;
    const part = await partOf(request);
    const { args, save } = bodyOf(request, operationCall);
    if (save) await authorize(db, callerOf(request), partId, "edit");
    const operation = registry.operations.get(op);
    if (!operation) throw new KnotworkError("unknown-operation", `There is no operation "${op}". See /api/ops.`);

    const version = operation.version ?? 1;
    const asked = { id: newFeatureId(op), op, args, ...(version > 1 && { version }) };
    const [feature] = readPart({ ...part, parameters: {}, features: [asked] }).features;
    const result = await report(request, { ...part, features: [...part.features, feature] });
    // A script that is still trying out its arguments shouldn't leave broken features in everyone's list.
    const saved = save && !result.errors.some((error) => error.feature === feature.id);
    if (saved) await rooms.get(partId).edit((editor) => editor.addFeature(feature, { id: feature.id }));
    return { ...result, feature: feature.id, saved };
  });
}
