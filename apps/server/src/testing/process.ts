// A server or a worker in a process of its own, for tests to kill. Its arguments are which, and its options as JSON.
import { LIMITS } from "../limits.ts";
import { startBareServer } from "../server.ts";
import { startBareWorker } from "../worker.ts";

const [role, json] = process.argv.slice(2);
const options = { host: "127.0.0.1", port: 0, ...JSON.parse(json) };
// A short log, so that kills also land in the middle of compacting.
const limits = { ...LIMITS, logRows: 10 };
const started = await (role === "server" ? startBareServer : startBareWorker)(options, limits);
console.log(started.signInUrl);
