import type { ServerResponse } from "node:http";
import { setTimeout } from "node:timers/promises";
import { isKnotworkError, KnotworkError } from "@knotwork/core";
import Fastify, { type FastifyError, type FastifyInstance, type FastifyReply, type FastifyRequest } from "fastify";
import { ROUTES } from "../routes/index.ts";
import { statusOf, unavailable } from "../status.ts";
import { isOutage } from "../store/open.ts";
import { SECURITY_HEADERS } from "./headers.ts";
import { serveOpenApi } from "./openapi.ts";
import { checkOrigin } from "./origin.ts";
import { servePages } from "./pages.ts";
import { answer, route } from "./route.ts";
import type { Services } from "./services.ts";
import { TooMany } from "./throttle.ts";

/** Time for the largest blob on a slow line. Fastify sets no limit. */
const UPLOAD_MS = 30 * 60_000;
const DRAIN_CHECK_MS = 20;

/** `trustProxy` lists the proxies whose `X-Forwarded-` headers are believed. */
export async function createApp(
  services: Services,
  trustProxy: string,
  pluginScript: string,
): Promise<FastifyInstance> {
  const onError = (error: FastifyError, request: FastifyRequest, reply: FastifyReply): void =>
    sendError(error, request, reply, services);
  const app = Fastify({ requestTimeout: UPLOAD_MS, forceCloseConnections: true, frameworkErrors: onError, trustProxy });
  app.setErrorHandler(onError);
  app.setNotFoundHandler(noRoute);
  app.addHook("onRequest", async (request, reply) => {
    reply.headers(SECURITY_HEADERS);
    if (request.protocol === "https") reply.header("strict-transport-security", "max-age=31536000");
    checkOrigin(request.raw, services.publicOrigin);
  });
  observe(app, services);
  drainOnClose(app, services.limits.drainMs);
  // Routes read their own bodies.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", (_request, _payload, done) => done(null));

  for (const declared of ROUTES) {
    const [method, url] = declared.at.split(" ");
    app.route({
      method,
      url,
      handler: (request, reply) => answer(declared, request, reply.header("cache-control", "no-store"), services),
    });
  }
  const unknown = route({ at: "GET /api/*", needs: "token", summary: "", handle: noRoute });
  app.all("/api/*", (request, reply) => answer(unknown, request, reply, services));
  await serveOpenApi(app, services.registry);
  await servePages(app, pluginScript);
  return app;
}

async function noRoute(): Promise<never> {
  throw new KnotworkError("not-found", "There is nothing at this address for this method.");
}

/** By the route's pattern and never the address, which may hold a token. */
function observe(app: FastifyInstance, { log, metrics }: Services): void {
  app.addHook("onResponse", async (request, { statusCode: status, elapsedTime }) => {
    const labels = { method: request.method, route: request.routeOptions.url ?? "none", status };
    metrics.requests.observe(labels, elapsedTime / 1000);
    log.info({ ...labels, address: request.ip, ms: Math.round(elapsedTime) }, "A request was answered.");
  });
}

function drainOnClose(app: FastifyInstance, drainMs: number): void {
  let underWay = 0;
  app.server.on("request", (_, response: ServerResponse) => {
    underWay++;
    response.once("close", () => underWay--);
  });
  app.addHook("preClose", async () => {
    const deadline = performance.now() + drainMs;
    while (underWay > 0 && performance.now() < deadline) await setTimeout(DRAIN_CHECK_MS);
  });
}

function sendError(
  error: FastifyError,
  request: FastifyRequest,
  reply: FastifyReply,
  { log, metrics }: Services,
): void {
  // A client that is still sending hears nothing until it has finished.
  request.raw.resume();
  const send = (status: number, { code, message }: { code: string; message: string }): void =>
    void reply.code(status).type("application/json").send({ code, message });
  const { statusCode = 500, message } = error;
  if (isKnotworkError(error)) {
    if (error.code === "unauthorized") reply.header("www-authenticate", "Bearer");
    if (error instanceof TooMany) reply.header("retry-after", error.seconds);
    send(statusOf(error), error);
  } else if (statusCode < 500) {
    send(statusCode, { code: "bad-request", message });
  } else {
    log.error({ method: request.method, route: request.routeOptions.url, error }, "A request failed.");
    if (isOutage(error)) metrics.storeFailures.inc();
    if (isOutage(error)) send(503, unavailable());
    else send(500, { code: "internal", message: "The server failed. Its log has the cause." });
  }
}
