import { createRegistry } from "@knotwork/core";
import { builtInPlugins } from "@knotwork/kernel";
import type { Request } from "./protocol.ts";
import { Runner } from "./runner.ts";

const runner = new Runner(createRegistry(builtInPlugins), (reply, transfer) => postMessage(reply, { transfer }));
addEventListener("message", (event: MessageEvent<Request>) => runner.receive(event.data));
// A failure outside any feature must reach the page, which hears only of errors that are thrown.
addEventListener("unhandledrejection", (event) => reportError(event.reason));
