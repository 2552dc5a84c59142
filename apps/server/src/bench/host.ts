// A server in a process of its own, which tells the benchmark what it has used. Arguments: which, and a data folder or port.
import { withBuiltIns } from "../build/registry.ts";
import { LIMITS } from "../limits.ts";
import { startBareServer } from "../server.ts";

const [kind, place] = process.argv.slice(2);
process.on("disconnect", () => process.exit());
process.on("message", () => process.send?.(process.resourceUsage()));

if (kind === "stock") {
  Object.assign(process.env, { HOST: "127.0.0.1", PORT: place });
  await import(new URL("./src/server.js", import.meta.resolve("@y/websocket-server/package.json")).href);
  process.send?.(`http://127.0.0.1:${place}`);
} else {
  // Idle parts leave memory at once, so that every opening is from the disk.
  const options = { port: 0, host: "127.0.0.1", data: place, plugins: withBuiltIns() };
  process.send?.((await startBareServer(options, { ...LIMITS, idlePartMs: 20 })).signInUrl);
}
