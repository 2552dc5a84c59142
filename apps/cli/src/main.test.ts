import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "knotwork-cli-"));
afterAll(() => rmSync(folder, { recursive: true }));

const fromSource = [
  "--import",
  new URL("../../../scripts/ts.mjs", import.meta.url).href,
  "--conditions=@knotwork/source",
];
const main = fileURLToPath(new URL("main.ts", import.meta.url));
const start = (args, env = {}) =>
  spawn(process.execPath, [...fromSource, main, ...args], { cwd: folder, env: { ...process.env, ...env } });

async function run(...args) {
  const child = start(args);
  const [out, err, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { out, err, status };
}

function save(file, ...features) {
  writeFileSync(
    join(folder, file),
    JSON.stringify({ format: "knotwork-part", version: 1, parameters: { width: 2 }, features }),
  );
}

const box = { id: "block", op: "solid.box", args: { size: ["width", 3, 4] } };
save("box.json", box);
save("faulty.json", box, { id: "ball", op: "solid.sphere", args: { radius: "-width" } });
writeFileSync(join(folder, "torn.json"), '{\n  "format": ');

test.concurrent("build sets a parameter, prints a summary and writes STL", async () => {
  const { out, status } = await run("build", "box.json", "--set", "width=1 cm", "--out", "out/{name}.stl");
  expect(status).toBe(0);
  expect(out).toContain("block: solid, 10 × 3 × 4 mm, volume 120 mm³");
  expect(readFileSync(join(folder, "out/box.stl")).readUInt32LE(80)).toBe(12);
});

test.concurrent("a failed feature gives status 1 and names its argument", async () => {
  const { err, status } = await run("build", "faulty.json");
  expect(status).toBe(1);
  expect(err).toContain("faulty.json: ball: radius must be greater than 0, not -2.");
});

test.concurrent("unusable files give status 2, and each file still gets its line", async () => {
  const { out, status } = await run("build", "torn.json", "absent.json", "box.json", "--json");
  expect(status).toBe(2);
  expect(
    out
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { file: "torn.json", ok: false, errors: [{ code: "malformed-json" }] },
    { file: "absent.json", ok: false, errors: [{ code: "unreadable-file" }] },
    { file: "box.json", ok: true, bodies: [{ id: "block", valid: true, faces: 6 }] },
  ]);
});

test.concurrent.each([
  [["--tolerance", "-1"], "above zero"],
  [["faulty.json", "--out", "both.stl"], "Put {name} in --out"],
])("the call %j is refused", async (flags, message) => {
  expect(await run("build", "box.json", ...flags)).toMatchObject({ status: 2, err: expect.stringContaining(message) });
});

test.concurrent("serve reads its variables, takes a token, lists what ops lists and stops cleanly", async () => {
  const server = start(["serve"], { KNOTWORK_PORT: "0", KNOTWORK_DATA: "data" });
  const closed = once(server, "close");
  try {
    const [line] = await once(createInterface({ input: server.stdout }), "line");
    const [token, ops] = await Promise.all([run("token", "ada", "--data", "data"), run("ops", "--json")]);
    const headers = { authorization: `Bearer ${token.out.trim()}` };
    const response = await fetch(new URL("/api/ops", line.match(/http\S+/)[0]), { headers });
    expect(await response.json()).toEqual(JSON.parse(ops.out));
  } finally {
    server.kill("SIGTERM");
  }
  expect((await closed)[0]).toBe(0);
});
