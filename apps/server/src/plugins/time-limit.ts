// Stops a plugin's operation that never ends, so that the rest of the part still builds.
import { runInNewContext } from "node:vm";
import { KnotworkError, type Operation, type Plugin } from "@knotwork/core";

/** Half of what the server gives a whole build. */
const DEFAULT_SECONDS = 30;

export function withTimeLimit(plugin: Plugin): Plugin {
  const wanted = Number(process.env.KNOTWORK_PLUGIN_SECONDS);
  const seconds = wanted > 0 ? wanted : DEFAULT_SECONDS;
  const limited = (operation: Operation): Operation =>
    // What isn't an operation is left for the registry to refuse.
    typeof operation?.run === "function"
      ? { ...operation, run: (args, context) => within(seconds, operation.id, () => operation.run(args, context)) }
      : operation;
  return { ...plugin, operations: plugin.operations?.map(limited) };
}

function within<Result>(seconds: number, id: string, work: () => Result): Result {
  try {
    // Only a script's timeout can interrupt a loop on this thread.
    return runInNewContext("work()", { work }, { timeout: Math.ceil(1000 * seconds), displayErrors: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    const advice = "Change its values, or allow more with KNOTWORK_PLUGIN_SECONDS.";
    throw new KnotworkError("stopped", `${id} was stopped after ${seconds} s. ${advice}`);
  }
}
