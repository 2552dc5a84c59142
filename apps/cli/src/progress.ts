import type { Progress } from "@knotwork/core";

const QUIET_MS = 1000;
const REDRAW_MS = 100;
const ERASE_LINE = "\r\u001b[K";

/** Shows how far long work has got, on a terminal's last line, and takes that away afterwards. */
export async function withProgress<Result>(work: (progress?: Progress) => Promise<Result>): Promise<Result> {
  const { stderr } = process;
  if (!stderr.isTTY) return work();
  let due = performance.now() + QUIET_MS;
  let isShown = false;
  try {
    return await work((fraction) => {
      if (performance.now() < due) return;
      due = performance.now() + REDRAW_MS;
      isShown = true;
      stderr.write(`${ERASE_LINE}Building: ${Math.floor(100 * fraction)}%`);
    });
  } finally {
    if (isShown) stderr.write(ERASE_LINE);
  }
}
