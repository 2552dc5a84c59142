import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { clientOf, TEST_PLUGINS } from "./harness.ts";
import { temporaryFolder } from "./stores.ts";

/** Resolves at the first line that matches `ready`. `kill` sends SIGKILL. */
async function launch(command, args, ready) {
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "pipe"] });
  const exited = once(child, "exit");
  const kill = () => child.kill("SIGKILL") && exited;
  onTestFinished(kill);
  const logged = [];
  createInterface(child.stderr).on("line", (line) => logged.push(line));
  const line = await new Promise((resolve, reject) => {
    createInterface(child.stdout).on("line", (it) => ready.test(it) && resolve(it));
    child.on("close", () => reject(new Error(`${command} ended: ${logged.join("\n")}`)));
  });
  return { line, pid: child.pid, kill, logged };
}

function launchScript(role, options) {
  const script = fileURLToPath(new URL("./process.ts", import.meta.url));
  const flags = [
    "--import",
    new URL("../../../../scripts/ts.mjs", import.meta.url).href,
    "--conditions=@knotwork/source",
  ];
  return launch(process.execPath, [...flags, script, role, JSON.stringify({ plugins: TEST_PLUGINS, ...options })], /./);
}

export async function spawnServer(options) {
  const server = await launchScript("server", options);
  return { ...server, ...clientOf(server.line) };
}

export const spawnWorker = (options) => launchScript("worker", options);

export async function freePort() {
  const listener = createServer().listen(0, "127.0.0.1");
  await once(listener, "listening");
  const { port } = listener.address();
  await once(listener.close(), "close");
  return port;
}

/** A Redis that keeps nothing over a restart. */
export function spawnRedis(port) {
  const args = ["--bind", "127.0.0.1", "--port", port, "--save", "", "--dir", temporaryFolder()];
  return launch("redis-server", args, /Ready to accept/);
}
