// The OpenAPI document, made from the routes and the registry, and the page for trying it.
import swagger, { type StaticDocumentSpec } from "@fastify/swagger";
import swaggerUi from "@fastify/swagger-ui";
import { type OperationInfo, type Registry, z } from "@knotwork/core";
import type { FastifyInstance } from "fastify";
import { RELEASE } from "../build/registry.ts";
import { runOperation } from "../routes/geometry.ts";
import { ROUTE_GROUPS } from "../routes/index.ts";
import type { Needs, Route } from "./route.ts";

const WHO: Record<Needs, string> = {
  nothing: "no token",
  token: "any token",
  user: "a user's token",
  admin: "an administrator's token",
  view: "the right to view the part",
  edit: "the right to edit the part",
  owner: "the part's owner",
};

const schemaOf = (schema: z.ZodType): z.core.JSONSchema.JSONSchema => z.toJSONSchema(schema, { io: "input" });
const jsonContent = (schema: object): object => ({ "application/json": { schema } });
const reference = (name: string): { $ref: string } => ({ $ref: `#/components/schemas/${name}` });

export async function serveOpenApi(app: FastifyInstance, registry: Registry): Promise<void> {
  const document = describeApi(registry);
  app.get("/api/openapi.json", async () => document);
  await app.register(swagger, {
    mode: "static",
    specification: { document: document as StaticDocumentSpec["document"] },
  });
  await app.register(swaggerUi, {
    routePrefix: "/api-docs",
    theme: { title: "Knotwork API" },
    uiConfig: { layout: "BaseLayout", filter: true, tryItOutEnabled: true, defaultModelsExpandDepth: -1 },
  });
}

function describeApi(registry: Registry): object {
  const paths: Record<string, Record<string, object>> = {};
  const schemas: Record<string, object> = { Error: schemaOf(z.object({ code: z.string(), message: z.string() })) };
  function add(at: string, declared: Route, details: object): void {
    const [method, path] = at.replace(/:(\w+)/g, "{$1}").split(" ");
    paths[path] = { ...paths[path], [method.toLowerCase()]: { ...describeRoute(at, declared), ...details } };
  }
  for (const [tag, routes] of Object.entries(ROUTE_GROUPS)) {
    for (const declared of routes) add(declared.at, declared, { tags: [tag] });
  }
  for (const operation of registry.describeAll()) {
    const name = operation.id.replace(/[^\w.-]/g, "_");
    schemas[name] = rooted(operation, name);
    const properties = { args: reference(name), save: { type: "boolean", default: false } };
    add(runOperation.at.replace(":op", encodeURIComponent(operation.id)), runOperation, {
      tags: [`Operations: ${operation.id.split(".")[0]}`],
      operationId: operation.id,
      summary: operation.title,
      description: operation.doc,
      requestBody: { required: true, content: jsonContent({ type: "object", properties }) },
    });
  }
  const description = "Choose Authorize and paste a token from `knotwork token NAME`. Lengths are millimetres.";
  return {
    openapi: "3.1.0",
    info: { title: "Knotwork", version: RELEASE, description },
    security: [{ token: [] }],
    paths,
    components: { schemas, securitySchemes: { token: { type: "http", scheme: "bearer" } } },
  };
}

function describeRoute(at: string, { summary, needs, status, body, query }: Route): object {
  const inPath = [...at.matchAll(/:(\w+)/g)].map(([, name]) => ({
    name,
    in: "path",
    required: true,
    schema: { type: "string" },
  }));
  const inQuery = Object.entries((query && schemaOf(query).properties) ?? {}).map(([name, schema]) => ({
    name,
    in: "query",
    schema,
  }));
  const schema = body?.schema ? schemaOf(body.schema) : { type: "string", format: "binary" };
  return {
    summary,
    description: `Needs ${WHO[needs]}.`,
    parameters: [...inPath, ...inQuery],
    ...(needs === "nothing" && { security: [] }),
    ...(body && { requestBody: { required: true, content: { [body.mediaType]: { schema } } } }),
    responses: {
      [status ?? 200]: { description: summary },
      default: { description: "A refusal", content: jsonContent(reference("Error")) },
    },
  };
}

/** A schema's references start at its own root, which here is inside a larger document. */
function rooted({ schema }: OperationInfo, name: string): object {
  return JSON.parse(JSON.stringify(schema), (key, value) => {
    if (key === "$schema") return undefined;
    return key === "$ref" && typeof value === "string" ? value.replace(/^#/, reference(name).$ref) : value;
  });
}
