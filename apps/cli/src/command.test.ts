import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { afterAll, expect, test } from "vitest";
import { FROM_SOURCE, run } from "./testing/run.ts";

const folder = mkdtempSync(join(tmpdir(), "knotwork-cli-"));
const home = process.cwd();
process.chdir(folder);
afterAll(() => {
  process.chdir(home);
  rmSync(folder, { recursive: true });
});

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

test("build sets a parameter, prints a summary and writes STL", async () => {
  const { out, status } = await run("build", "box.json", "--set", "width=1 cm", "--out", "out/{name}.stl");
  expect(status).toBe(0);
  expect(out).toContain("block: solid, 10 × 3 × 4 mm, volume 120 mm³");
  expect(readFileSync(join(folder, "out/box.stl")).readUInt32LE(80)).toBe(12);
});

test("a failed feature gives status 1 and names its argument", async () => {
  const { err, status } = await run("build", "faulty.json");
  expect(status).toBe(1);
  expect(err).toContain("faulty.json: ball: radius must be greater than 0, not -2.");
});

test("unusable files give status 2, and each file still gets its line", async () => {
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

test("a file that no format reads is not taken for a broken part, and a part may have any extension", async () => {
  writeFileSync("drawing.svg", "<svg/>");
  writeFileSync("box.part", readFileSync("box.json"));
  const { out, err, status } = await run("build", "drawing.svg", "box.part");
  expect(status).toBe(2);
  expect(err).toMatch(/drawing.svg.* STEP.*unknown-format/);
  expect(out).toContain("block: solid");
});

test("the summary of an import shows names, a lone sketch, and what to do about an open mesh", async () => {
  writeFileSync("open.obj", "o Lid\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
  await run("build", "box.json", "--out", "outline.dxf");
  const { out } = await run("build", "open.obj", "outline.dxf");
  expect(out).toMatch(/import "Lid": INVALID mesh.*\n.*mesh.repair/);
  expect(out).toContain("import: sketch");
});

test("a PLY file with faces keeps its corners as a mesh, and one without is a scan", async () => {
  const ply = (...faces) =>
    `ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\nelement face ${faces.length}\nproperty list uchar int vertex_indices\nend_header\n0 0 0\n6 0 0\n0 6 0\n6 6 1\n${faces.join("\n")}`;
  writeFileSync("corner.ply", ply("3 0 2 1", "3 0 1 3", "3 1 2 3", "3 0 3 2"));
  writeFileSync("points.ply", ply());
  const { out } = await run("build", "corner.ply", "points.ply");
  expect(out).toMatch(/import: mesh, 6 × 6 × 1 mm, volume 6 mm³.*import: sheet/s);
});

test.each([
  [["--tolerance", "-1"], "above zero"],
  [["faulty.json", "--out", "both.stl"], "Put {name} in --out"],
])("the call %j is refused", async (flags, message) => {
  expect(await run("build", "box.json", ...flags)).toMatchObject({ status: 2, err: expect.stringContaining(message) });
});

test("serve reads its variables, takes a token, lists what ops lists and stops cleanly", {
  timeout: 300_000,
}, async () => {
  const env = { ...process.env, KNOTWORK_PORT: "0", KNOTWORK_DATA: "data" };
  const server = spawn(process.execPath, [...FROM_SOURCE, "serve"], { env });
  const closed = once(server, "close");
  try {
    const [line] = await once(createInterface({ input: server.stdout }), "line");
    const token = await run("token", "ada", "--data", "data");
    const ops = await run("ops", "--json");
    const headers = { authorization: `Bearer ${token.out.trim()}` };
    const response = await fetch(new URL("/api/ops", line.match(/http\S+/)[0]), { headers });
    expect(await response.json()).toEqual(JSON.parse(ops.out));
  } finally {
    server.kill("SIGTERM");
  }
  expect((await closed)[0]).toBe(0);
});

test("build reads a mesh by its content, and setop combines files of different formats", async () => {
  save("bar.json", { id: "bar", op: "solid.box", args: { origin: [1, 1, -1], size: [5, 1, 9] } });
  await run("build", "bar.json", "--out", "BAR.STL", "--with", "encoding=text");
  writeFileSync("bar.dat", readFileSync("BAR.STL"));
  for (const [flag, out, kind, volume] of [
    ["-u", "u.3mf", "mesh", 65],
    ["-i", "i.chu", "mesh", 4],
    ["-d", "d.step", "solid", 20],
  ]) {
    expect((await run("setop", flag, "box.json", "bar.dat", out)).status).toBe(0);
    const { bodies } = JSON.parse((await run("build", out, "--json")).out);
    expect(bodies).toMatchObject([{ kind, valid: true, volume: expect.closeTo(volume, 9) }]);
  }
  expect(await run("setop", "box.json", "bar.dat", "x.stl")).toMatchObject({
    status: 2,
    err: expect.stringContaining("-u, -i"),
  });
  expect((await run("setop", "-u", "box.json", "faulty.json", "x.stl")).err).toMatch(/faulty.json.*"ball"/);
});

test("setop takes a closed scan", async () => {
  const ball = Array.from({ length: 60 }, (_, step) => {
    const [z, angle] = [1 - (2 * step + 1) / 60, 2.4 * step];
    return [Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z].join(" ");
  });
  writeFileSync("ball.xyz", ball.join("\n"));
  const { out } = await run("setop", "-i", "ball.xyz", "box.json", "eighth.stl");
  expect(Number(/volume (\S+)/.exec(out)[1])).toBeCloseTo(Math.PI / 6, 1);
});
