import type { AddressInfo } from "node:net";
import { KnotworkError } from "@knotwork/core";
import type { FastifyInstance } from "fastify";
import { BuildPool } from "./build/pool.ts";
import { loadRegistry } from "./build/registry.ts";
import { seedExamples } from "./examples.ts";
import { createApp } from "./http/app.ts";
import { declineUpgrade } from "./http/upgrade.ts";
import { LIMITS, type Limits } from "./limits.ts";
import { openSqlite } from "./store/sqlite.ts";
import { UpdateLog } from "./store/update-log.ts";
import { createToken, ensureUser } from "./store/users.ts";
import { Gate } from "./sync/gate.ts";
import { Rooms } from "./sync/rooms.ts";

export interface ServerOptions {
  /** 0 picks a free one. */
  readonly port: number;
  readonly host: string;
  /** The folder that holds the store. It is made if missing. */
  readonly data: string;
  /** URLs of modules whose default export is a plugin, or a list of them. */
  readonly plugins?: readonly string[];
  /** Takes a line for each failure, and never a token. By default, standard error. */
  readonly log?: (line: string) => void;
}

export interface RunningServer {
  readonly url: string;
  /** Signs a browser in as the owner. Links from earlier starts stay valid. */
  readonly signInUrl: string;
  /** Stores every edit that has arrived, then stops. */
  close(): Promise<void>;
}

const OWNER = "owner";

export function startServer(options: ServerOptions): Promise<RunningServer> {
  return startWithLimits(options, LIMITS);
}

export async function startWithLimits(options: ServerOptions, limits: Limits): Promise<RunningServer> {
  const { plugins = [], log = console.error } = options;
  const registry = await loadRegistry(plugins);
  const db = await openSqlite(options.data);
  const rooms = new Rooms(new UpdateLog(db), limits, log);
  const gate = new Gate(db, rooms, limits, log);
  const builds = new BuildPool(plugins, limits);
  const app = await createApp({ db, registry, rooms, gate, builds, limits, log });
  app.server.on("upgrade", (request, stream, head) => {
    if (request.headers.upgrade?.toLowerCase() === "websocket") void gate.upgrade(request, stream, head);
    else declineUpgrade(app.server, request, stream, head);
  });

  async function stop(): Promise<void> {
    await Promise.all([gate.close(), app.close()]);
    await builds.close();
    // A request that was under way may have opened a part again.
    await rooms.close();
    await db.destroy();
  }

  try {
    const ownerId = await ensureUser(db, OWNER);
    await seedExamples(db, ownerId);
    const url = await listen(app, options);
    const signInUrl = `${url}/#token=${await createToken(db, ownerId, "sign-in")}`;
    let stopped: Promise<void> | undefined;
    return { url, signInUrl, close: () => (stopped ??= stop()) };
  } catch (error) {
    await stop();
    throw error;
  }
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

/** A new API token for the user of that name, who is made if new. A server may be running on the same folder. */
export async function issueToken(options: Pick<ServerOptions, "data">, userName: string): Promise<string> {
  const name = userName.trim().normalize();
  if (name === "" || name.length > LIMITS.nameLength || /\p{Cc}/u.test(name)) {
    throw new KnotworkError("invalid-name", `A user's name must be 1 to ${LIMITS.nameLength} printable characters.`);
  }
  const db = await openSqlite(options.data);
  try {
    return await createToken(db, await ensureUser(db, name), "api");
  } finally {
    await db.destroy();
  }
}
