// The link to Redis. It holds nothing that matters for long: while it is away, servers poll the store instead.
import { KnotworkError } from "@knotwork/core";
import { Redis, type RedisOptions } from "ioredis";
import { causeOf, type Log } from "../log.ts";
import { newId } from "../store/secrets.ts";
import type { Bus, Notice } from "./bus.ts";

const RETRY_MS = 500;
const POLL_MS = 1000;
/** Commands fail rather than wait, since every caller has a way on without Redis. */
const IMPATIENT: RedisOptions = { enableOfflineQueue: false, maxRetriesPerRequest: 0, commandTimeout: 5000 };

export class Cluster implements Bus {
  /** Starts every key and channel, so that several stores may share one Redis. */
  readonly prefix: string;
  readonly commands: Redis;

  readonly #url: string;
  readonly #id = newId();
  readonly #connections: Redis[] = [];
  readonly #subscriber: Redis;
  readonly #listeners = new Map<string, (notice: Notice) => void>();
  readonly #poll: NodeJS.Timeout;

  static async join(url: string, storeId: string, log: Log): Promise<Cluster> {
    let cluster: Cluster | undefined;
    let cause: unknown;
    try {
      if (!/^rediss?:\/\//.test(url)) throw new Error("its URL must start with redis:// or rediss://");
      cluster = new Cluster(url, storeId);
      const { commands } = cluster;
      commands.once("error", (error) => {
        cause = error;
      });
      await Promise.all([commands.connect(), cluster.#subscriber.connect()]);
      cluster.#logOutages(log);
      return cluster;
    } catch (error) {
      cluster?.close();
      throw new KnotworkError("unusable-redis", `Can't use Redis (${causeOf(cause ?? error)}). See --redis-url.`);
    }
  }

  private constructor(url: string, storeId: string) {
    this.#url = url;
    this.prefix = `knotwork:${storeId}`;
    this.commands = this.connect({ ...IMPATIENT, lazyConnect: true });
    this.#subscriber = this.connect({ ...IMPATIENT, lazyConnect: true, autoResubscribe: false });
    this.#subscriber.on("ready", () => {
      for (const channel of this.#listeners.keys()) this.#listen(channel);
    });
    this.#subscriber.on("message", (channel: string, text: string) => this.#hear(channel, text));
    this.#poll = setInterval(() => {
      if (!this.isConnected) for (const listener of [...this.#listeners.values()]) listener({ type: "gap" });
    }, POLL_MS);
  }

  get isConnected(): boolean {
    return this.commands.status === "ready" && this.#subscriber.status === "ready";
  }

  /** A further connection, which reconnects by itself and closes with the others. */
  connect(options: RedisOptions): Redis {
    const connection = new Redis(this.#url, { retryStrategy: () => RETRY_MS, ...options });
    // Unheard, each failed attempt would be printed.
    connection.on("error", () => {});
    this.#connections.push(connection);
    return connection;
  }

  subscribe(name: string, listener: (notice: Notice) => void): () => void {
    const channel = `${this.prefix}:${name}`;
    this.#listeners.set(channel, listener);
    this.#listen(channel);
    return () => {
      if (this.#listeners.get(channel) !== listener) return;
      this.#listeners.delete(channel);
      this.#subscriber.unsubscribe(channel).catch(() => {});
    };
  }

  publish(name: string, notice: Notice): void {
    this.commands.publish(`${this.prefix}:${name}`, JSON.stringify({ from: this.#id, notice })).catch(() => {});
  }

  close(): void {
    clearInterval(this.#poll);
    this.#listeners.clear();
    for (const connection of this.#connections) connection.removeAllListeners("close").disconnect();
  }

  #listen(channel: string): void {
    this.#subscriber.subscribe(channel).then(
      () => this.#listeners.get(channel)?.({ type: "gap" }),
      // It is tried again when the connection is next ready.
      () => {},
    );
  }

  #hear(channel: string, text: string): void {
    try {
      const { from, notice } = JSON.parse(text) as { from: string; notice: Notice };
      if (from !== this.#id) this.#listeners.get(channel)?.(notice);
    } catch {
      // Another release may say things that this one can't read. The store has the truth.
    }
  }

  #logOutages(log: Log): void {
    this.commands.once("close", () => {
      log.warn("Redis is out of reach. Edits are still saved, and reach other servers within a second.");
      this.commands.once("ready", () => {
        log.warn("Redis is back.");
        this.#logOutages(log);
      });
    });
  }
}
