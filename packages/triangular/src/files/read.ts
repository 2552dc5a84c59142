import { decodeText, KnotworkError } from "@knotwork/core";
import type { Scan } from "../fit/scan.ts";
import { isPly, readPly } from "./ply.ts";
import { readTable } from "./table.ts";

const MAX_FILE_MIB = 256;

/** The points of a PLY, XYZ or CSV file, told apart by content. Throws `malformed-file`, `ambiguous-file` or `too-large`. */
export function readScan(bytes: Uint8Array): Scan {
  if (bytes.length > MAX_FILE_MIB * 1024 * 1024) {
    throw new KnotworkError("too-large", `The scan file is over the limit of ${MAX_FILE_MIB} MiB. Thin the scan out.`);
  }
  return isPly(bytes) ? readPly(bytes) : readTable(decodeText(bytes));
}
