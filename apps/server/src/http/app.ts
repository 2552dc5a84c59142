import { isKnotworkError, KnotworkError } from "@knotwork/core";
import Fastify, { type FastifyError, type FastifyInstance, type FastifyReply, type FastifyRequest } from "fastify";
import { identify } from "../access.ts";
import { describeError } from "../log.ts";
import { statusOf } from "../status.ts";
import { addGeometryRoutes } from "./geometry-routes.ts";
import { SECURITY_HEADERS } from "./headers.ts";
import { addLinkRoutes } from "./link-routes.ts";
import { servePages } from "./pages.ts";
import { addPartRoutes } from "./part-routes.ts";
import { CALLER } from "./request.ts";
import type { Services } from "./services.ts";

/** Node's own default, which Fastify turns off. */
const UPLOAD_MS = 300_000;

export async function createApp(services: Services): Promise<FastifyInstance> {
  const onError = (error: FastifyError, request: FastifyRequest, reply: FastifyReply): void =>
    sendError(error, request, reply, services);
  const app = Fastify({
    bodyLimit: services.limits.requestBytes,
    requestTimeout: UPLOAD_MS,
    forceCloseConnections: true,
    frameworkErrors: onError,
    // So that share links made behind a TLS proxy on this machine carry the public address.
    trustProxy: "loopback",
  });
  app.addHook("onRequest", async (_, reply) => void reply.headers(SECURITY_HEADERS));
  app.setErrorHandler(onError);
  app.setNotFoundHandler(noRoute);

  app.get("/healthz", async () => ({ ok: true }));
  await servePages(app);
  await app.register(async (api) => addApi(api, services), { prefix: "/api" });
  return app;
}

/** Every route added here needs a token, which is checked before any body is read. */
function addApi(api: FastifyInstance, services: Services): void {
  api.decorateRequest(CALLER, null);
  api.addHook("onRequest", async (request, reply) => {
    reply.header("cache-control", "no-store");
    const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? "")?.[1];
    request.setDecorator(CALLER, await identify(services.db, token));
  });
  // Bodies are JSON whatever they are labelled, as `curl -d @part.json` calls them a form.
  api.removeAllContentTypeParsers();
  api.addContentTypeParser("*", { parseAs: "buffer" }, (_, body, done) => done(null, body));

  addPartRoutes(api, services);
  addLinkRoutes(api, services);
  addGeometryRoutes(api, services);
  api.all("/*", noRoute);
}

async function noRoute(): Promise<never> {
  throw new KnotworkError("not-found", "There is nothing at this address for this method.");
}

function sendError(error: FastifyError, request: FastifyRequest, reply: FastifyReply, { limits, log }: Services): void {
  const send = (status: number, code: string, message: string): void =>
    void reply.code(status).type("application/json").send({ code, message });
  const { statusCode = 500, message } = error;
  if (isKnotworkError(error)) {
    if (error.code === "unauthorized") reply.header("www-authenticate", "Bearer");
    send(statusOf(error), error.code, message);
  } else if (statusCode === 413) {
    send(statusCode, "too-large", `A request may hold at most ${limits.requestBytes} bytes.`);
  } else if (statusCode < 500) {
    send(statusCode, "bad-request", message);
  } else {
    log(`${request.method} ${request.routeOptions.url} failed: ${describeError(error)}`);
    send(500, "internal", "The server failed. Its log has the cause.");
  }
}
