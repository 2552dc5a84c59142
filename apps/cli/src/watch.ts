// Does work again whenever a file that it read changes.
import { statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { causeOf, complain } from "./terminal.ts";

const POLL_MS = 200;

function stampOf(file: string): string {
  try {
    const { mtimeMs, size, ino } = statSync(file);
    return [mtimeMs, size, ino].join();
  } catch {
    return "absent";
  }
}

/**
 * `work` calls `note` with each file before it reads it, so that no save can slip between. Polling by name also
 * follows the editors that save by replacing a file.
 */
export async function keepWatching(work: (note: (file: string) => void) => Promise<unknown>): Promise<never> {
  for (;;) {
    const stamps = new Map<string, string>();
    await work((file) => stamps.set(file, stamps.get(file) ?? stampOf(file))).catch((error) =>
      complain(`error: ${causeOf(error)}`),
    );
    complain("Watching for changes. Press Ctrl-C to stop.");
    while ([...stamps].every(([file, stamp]) => stampOf(file) === stamp)) await setTimeout(POLL_MS);
  }
}
