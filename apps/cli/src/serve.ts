// The commands `serve` and `token`.
import { issueToken, startServer } from "@knotwork/server";
import { say } from "./terminal.ts";

const STOP_SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Serves until the first signal, then shuts down cleanly. A second signal ends the process at once. */
export async function serve(options: { port: number; host: string; data: string }): Promise<void> {
  const server = await startServer(options);
  const stopped = new Promise<void>((resolve) => {
    const stop = (): void => {
      for (const signal of STOP_SIGNALS) process.off(signal, stop);
      resolve();
    };
    for (const signal of STOP_SIGNALS) process.on(signal, stop);
  });
  say(`Knotwork is running. Open this link to sign in: ${server.signInUrl}`);
  await stopped;
  await server.close();
}

export async function printToken(name: string, options: { data: string }): Promise<void> {
  say(await issueToken(options, name));
}
