// What the server's commands do.
import {
  backUpStore,
  type Copied,
  issueToken,
  moveStore,
  restoreStore,
  type ServerOptions,
  type StoreOptions,
  startServer,
  startWorker,
  type WorkerOptions,
} from "@knotwork/server";
import { locatePlugin } from "./locate-plugin.ts";
import type { PluginFlag } from "./plugins.ts";
import { counted, say } from "./terminal.ts";

const STOP_SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Runs until the first signal, then shuts down cleanly. A second signal ends the process at once. */
async function runUntilStopped(service: { close(): Promise<void> }, greeting: string): Promise<void> {
  const stopped = new Promise<void>((resolve) => {
    const stop = (): void => {
      for (const signal of STOP_SIGNALS) process.off(signal, stop);
      resolve();
    };
    for (const signal of STOP_SIGNALS) process.on(signal, stop);
  });
  say(greeting);
  await stopped;
  await service.close();
}

export async function serve(options: ServerOptions & PluginFlag): Promise<void> {
  const server = await startServer({ ...options, plugins: options.plugin?.map(locatePlugin) });
  const where = server.signInUrl
    ? `. Open this link to sign in: ${server.signInUrl}`
    : ` at ${options.publicUrl ?? server.url}`;
  await runUntilStopped(server, `Knotwork is running${where}`);
}

export async function work(options: WorkerOptions & PluginFlag): Promise<void> {
  const worker = await startWorker({ ...options, plugins: options.plugin?.map(locatePlugin) });
  await runUntilStopped(worker, "The worker is taking builds.");
}

export async function printToken(name: string, options: StoreOptions): Promise<void> {
  say(await issueToken(options, name));
}

const contentsOf = ({ users, added, reverted, unchanged }: Copied): string =>
  `${counted(added + reverted + unchanged, "part")} and ${counted(users, "user")}`;

export async function backUp(file: string, options: StoreOptions): Promise<void> {
  say(`Backed up ${contentsOf(await backUpStore(options, file))} to ${file}.`);
}

export async function restore(file: string, options: StoreOptions): Promise<void> {
  const copied = await restoreStore(options, file);
  say(
    `Restored ${contentsOf(copied)}: ${copied.added} added, ${copied.reverted} reverted, ${copied.unchanged} unchanged.`,
  );
  if (copied.reverted > 0) say('Each reverted part keeps its later state as the version "Before restoring a backup".');
}

export async function move(options: Required<StoreOptions>): Promise<void> {
  say(`Copied ${contentsOf(await moveStore(options))} into PostgreSQL. Now serve with --database-url.`);
}
