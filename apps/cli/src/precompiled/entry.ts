// What the precompiled script holds: the command line, and all that `build` needs.
import { buildFiles } from "../build.ts";
import { runCommand as runWith } from "../command.ts";

export const runCommand = (args: readonly string[]): Promise<number> => runWith(args, buildFiles);
