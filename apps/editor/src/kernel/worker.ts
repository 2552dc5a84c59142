import { loadRegistry } from "./plugins.ts";
import type { Request } from "./protocol.ts";
import { Runner } from "./runner.ts";

const runner = loadRegistry().then(
  (registry) => new Runner(registry, (reply, transfer) => postMessage(reply, { transfer })),
);
addEventListener("message", (event: MessageEvent<Request>) => void runner.then((it) => it.receive(event.data)));
// A failure outside any feature must reach the page, which hears only of errors that are thrown.
addEventListener("unhandledrejection", (event) => reportError(event.reason));
