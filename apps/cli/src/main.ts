import { loadPrecompiled } from "./precompiled/load.ts";

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

const args = process.argv.slice(2);
const { runCommand } = (args[0] === "build" && loadPrecompiled()) || (await import("./command.ts"));
process.exitCode = await runCommand(args);
