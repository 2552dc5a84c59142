export { type RunningServer, type ServerOptions, startServer } from "./server.ts";
export type { Copied } from "./store/copy.ts";
export type { StoreOptions } from "./store/open.ts";
export { backUpStore, issueToken, moveStore, restoreStore } from "./upkeep.ts";
export { type RunningWorker, startWorker, type WorkerOptions } from "./worker.ts";
