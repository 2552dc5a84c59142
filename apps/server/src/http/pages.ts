// The editor's static files and the plugins' code, which hold nothing secret and so need no token.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fastifyStatic from "@fastify/static";
import type { FastifyInstance } from "fastify";

export async function servePages(app: FastifyInstance, pluginScript: string): Promise<void> {
  const root = fileURLToPath(new URL("./dist", import.meta.resolve("@knotwork/editor/package.json")));
  await app.register(fastifyStatic, { root, index: false, dotfiles: "ignore" });
  app.get("/plugins.js", (_, reply) =>
    reply.type("text/javascript; charset=utf-8").header("cache-control", "no-cache").send(pluginScript),
  );
  for (const page of ["/", "/p/:id", "/join", "/account"]) {
    app.get(page, (_, reply) =>
      existsSync(join(root, "index.html"))
        ? reply.sendFile("index.html")
        : reply.code(503).send({ code: "no-editor", message: "The editor is not built. Run `npm run build`." }),
    );
  }
}
