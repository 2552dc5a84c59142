import type { IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { KnotworkError } from "@knotwork/core";
import type { FastifyInstance } from "fastify";
import { Builds } from "./build/builds.ts";
import { memoryCache } from "./build/cache.ts";
import { withBuiltIns } from "./build/registry.ts";
import { Workshop } from "./build/workshop.ts";
import { SILENT_BUS } from "./cluster/bus.ts";
import { seedExamples } from "./examples.ts";
import { type Foundation, type SharedOptions, startOn } from "./foundation.ts";
import { createApp } from "./http/app.ts";
import { checkOrigin, parsePublicUrl } from "./http/origin.ts";
import { Throttle } from "./http/throttle.ts";
import { declineUpgrade } from "./http/upgrade.ts";
import { LIMITS, type Limits } from "./limits.ts";
import { Metrics } from "./metrics.ts";
import { sweep } from "./store/sweep.ts";
import { createSession } from "./store/tokens.ts";
import { UpdateLog } from "./store/update-log.ts";
import { Gate } from "./sync/gate.ts";
import { Rooms } from "./sync/rooms.ts";

export interface ServerOptions extends SharedOptions {
  /** 0 picks a free one. */
  readonly port: number;
  readonly host: string;
  /** Where people reach the server through a proxy, such as `https://cad.example.com`. */
  readonly publicUrl?: string;
  /** The proxies' addresses or ranges, with commas between. By default, `loopback`. */
  readonly trustProxy?: string;
}

export interface RunningServer {
  readonly url: string;
  /** Signs a browser in as `owner`. There is none once that user has a password. */
  readonly signInUrl: string | undefined;
  /** Stores every edit that has arrived, lets requests finish, then stops. */
  close(): Promise<void>;
}

const SWEEP_MS = 3600_000;

export function startServer(options: ServerOptions): Promise<RunningServer> {
  return startBareServer({ ...options, plugins: withBuiltIns(options.plugins) }, LIMITS);
}

/** With no plugins but those given. */
export function startBareServer(options: ServerOptions, limits: Limits): Promise<RunningServer> {
  return startOn(options, limits, async (foundation) => {
    const { db, registry, owner, cluster, log, onClose } = foundation;
    const publicOrigin = options.publicUrl ? parsePublicUrl(options.publicUrl) : undefined;
    const metrics = new Metrics();
    if (cluster) metrics.gauge("redis_up", "Whether Redis is connected", () => Number(cluster.isConnected));
    const updates = new UpdateLog(db, (count, seconds) => {
      metrics.updates.inc(count);
      metrics.commits.observe(seconds);
    });
    const context = { bus: cluster ?? SILENT_BUS, limits, log, metrics };
    const rooms = new Rooms(updates, context);
    // A request that was under way may open a part again after the gate has closed.
    onClose(() => rooms.close());
    const throttle = new Throttle(limits, cluster);
    const checks = {
      origin: (request: IncomingMessage) => checkOrigin(request, publicOrigin),
      pace: (callerId: string) => throttle.request(callerId),
    };
    const gate = new Gate(db, rooms, checks, context);
    const builds = await arrangeBuilds(foundation, rooms, limits, metrics);
    const services = { db, registry, rooms, gate, builds, throttle, limits, log, metrics, publicOrigin };
    const app = await createApp(services, options.trustProxy ?? "loopback", foundation.pluginScript);
    onClose(() => Promise.all([gate.close(), app.close()]));
    app.server.on("upgrade", (request, stream, head) => {
      if (request.headers.upgrade?.toLowerCase() === "websocket") void gate.upgrade(request, stream, head);
      else declineUpgrade(app.server, request, stream, head);
    });

    await seedExamples(db, owner.id);
    const sweeper = setInterval(() => sweep(db).catch((error) => log.error({ error }, "Sweeping failed.")), SWEEP_MS);
    onClose(() => clearInterval(sweeper));
    const url = await listen(app, options);
    const session = owner.password ? undefined : await createSession(db, owner.id, limits);
    return { url, signInUrl: session && `${publicOrigin ?? url}/#token=${session.token}` };
  });
}

async function arrangeBuilds(foundation: Foundation, rooms: Rooms, limits: Limits, metrics: Metrics): Promise<Builds> {
  const { db, pool, edition, cluster, onClose } = foundation;
  const cache = memoryCache(limits.cacheBytes);
  const workshop = new Workshop({ db, pool, edition, cache, readPart: (partId) => rooms.get(partId).read() });
  const queue = cluster && new (await import("./cluster/queue.ts")).BuildQueue(cluster, edition);
  onClose(() => queue?.close());
  return new Builds(async (order) => (await queue?.make(order)) ?? workshop.make(order), limits, metrics);
}

async function listen(app: FastifyInstance, { port, host }: ServerOptions): Promise<string> {
  try {
    await app.listen({ port, host });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "EADDRINUSE") {
      const advice = "Stop whatever is using it, or choose another with --port.";
      throw new KnotworkError("port-in-use", `Port ${port} on ${host} is already in use. ${advice}`);
    }
    throw new KnotworkError("cannot-listen", `Can't listen on ${host}:${port} (${message}). See --host and --port.`);
  }
  // "Every interface" is no address that a browser can open.
  const name = host === "0.0.0.0" || host === "::" ? "localhost" : host.includes(":") ? `[${host}]` : host;
  return `http://${name}:${(app.server.address() as AddressInfo).port}`;
}
