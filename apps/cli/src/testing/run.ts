import { fileURLToPath } from "node:url";
import { vi } from "vitest";
import { runCommand } from "../command.ts";

/** Node's arguments for running the command as a process of its own. */
export const FROM_SOURCE = [
  "--import",
  new URL("../../../../scripts/ts.mjs", import.meta.url).href,
  "--conditions=@knotwork/source",
  fileURLToPath(new URL("../main.ts", import.meta.url)),
];

/** Runs the command in this process, and collects what it prints. */
export async function run(...args) {
  const [out, err] = [[], []];
  vi.spyOn(console, "log").mockImplementation((line) => out.push(`${line}\n`));
  vi.spyOn(console, "error").mockImplementation((line) => err.push(`${line}\n`));
  vi.spyOn(process.stdout, "write").mockImplementation((text, done) => out.push(text) && done?.());
  const status = await runCommand(args).finally(() => vi.restoreAllMocks());
  return { out: out.join(""), err: err.join(""), status };
}
