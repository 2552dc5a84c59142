// A server in a process of its own, for tests to kill. Arguments: the data folder and the port.
import { LIMITS } from "../limits.ts";
import { startWithLimits } from "../server.ts";

const [data, port] = process.argv.slice(2);
// A short log, so that kills also land in the middle of compacting.
const server = await startWithLimits({ data, port: Number(port), host: "127.0.0.1" }, { ...LIMITS, logRows: 10 });
console.log(server.signInUrl);
