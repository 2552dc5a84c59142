import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";

function build(flags = "") {
  const command = `knotwork build example.json --plugin . --json ${flags}`;
  const { stdout, stderr } = spawnSync(command, { shell: true, encoding: "utf8" });
  assert.ok(stdout, stderr);
  return JSON.parse(stdout);
}

test("a washer has the volume of its ring", () => {
  const { errors, bodies } = build();
  assert.deepEqual(errors, []);
  assert.ok(bodies[0].valid);
  assert.ok(Math.abs(bodies[0].volume - Math.PI * (10 ** 2 - 4 ** 2) * 2) < 1e-6);
});

test("a bore as wide as the washer is refused", () => {
  assert.equal(build("--set bore=20").errors[0].code, "bore-too-large");
});
