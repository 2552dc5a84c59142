// A thread beside a build, which can't look up from its work. It ends the process when that has grown too large,
// typed arrays and WebAssembly included, or when the pool's own process has gone.
import { workerData } from "node:worker_threads";

const CHECK_MS = 100;
const { maxBytes, parentId } = workerData as { maxBytes: number; parentId: number };

function isOrphan(): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return !process.kill(parentId, 0);
  } catch {
    return true;
  }
}

setInterval(() => {
  if (process.memoryUsage.rss() > maxBytes || isOrphan()) process.kill(process.pid, "SIGKILL");
}, CHECK_MS);
