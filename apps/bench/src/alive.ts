import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** The memory that is still in use after collecting garbage, in MB. */
export function aliveMegabytes(): number {
  setFlagsFromString("--expose-gc");
  const collect: () => void = runInNewContext("gc");
  // Weak maps give up their entries only a collection later.
  collect();
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}
