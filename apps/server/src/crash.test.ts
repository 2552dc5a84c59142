import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { clientOf, lumpPart, startWithPart, temporaryFolder, until } from "./testing/harness.ts";

const KILLS = Number(process.env.KNOTWORK_TEST_KILLS ?? 2);
const TIMEOUT_MS = 60_000 * KILLS;

async function spawnServer(data, port = 0) {
  const script = fileURLToPath(new URL("./testing/serve.ts", import.meta.url));
  const flags = ["--import", new URL("../../../scripts/ts.mjs", import.meta.url).href, "--conditions=@knotwork/source"];
  const child = spawn(process.execPath, [...flags, script, data, port], { stdio: ["ignore", "pipe", "inherit"] });
  const exited = once(child, "exit");
  const kill = () => child.kill("SIGKILL") && exited;
  onTestFinished(kill);
  const [signInUrl] = await once(createInterface(child.stdout), "line");
  return { ...clientOf(signInUrl), kill };
}

test("no edit that was acknowledged, or that anyone saw, is lost to SIGKILL", { timeout: TIMEOUT_MS }, async () => {
  const data = temporaryFolder();
  let server = await spawnServer(data);
  const { id } = await server.json("POST /api/parts", lumpPart);

  for (let round = 0; round < KILLS; round++) {
    const watcher = await server.connect(id);
    const writers = await Promise.all([0, 1, 2, 3].map(() => server.connect(id)));
    const nameOf = (i) => `w${round}_${i}`;
    let count = 0;
    const writing = setInterval(() => {
      count++;
      for (const [i, writer] of writers.entries()) writer.parameters.set(nameOf(i), count);
    }, 1);
    await until(() => expect(writers[round % 4].saved).toBeGreaterThan(30 + (round % 17)));
    await server.kill();
    clearInterval(writing);
    // With the writers gone, only the store can bring their edits back.
    for (const { provider } of [watcher, ...writers]) provider.destroy();

    server = await spawnServer(data);
    const { parameters } = await server.json(`GET /api/parts/${id}`);
    for (const [i, writer] of writers.entries()) {
      // The first message acknowledged is the step 2.
      const promised = Math.max(writer.saved - 1, watcher.parameters.get(nameOf(i)) ?? 0);
      expect(parameters[nameOf(i)]).toBeGreaterThanOrEqual(promised);
    }
  }
});

test("clients ride out a restart, with what they wrote meanwhile", async () => {
  const { server, id, share } = await startWithPart();
  const [a, b] = [await server.connect(id), await server.connect(id, (await share("edit")).token)];
  await server.close();
  a.parameters.set("a", 1);
  b.parameters.set("b", 2);
  await spawnServer(server.data, server.port);
  for (const client of [a, b]) await until(() => expect(client.parameters.toJSON()).toEqual({ width: 80, a: 1, b: 2 }));
});
