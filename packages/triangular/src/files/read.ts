import { decodeText } from "@knotwork/core";
import type { Scan } from "../fit/scan.ts";
import { isPly, readPly } from "./ply.ts";
import { readTable } from "./table.ts";

/** The points of a PLY, XYZ or CSV file, told apart by content. Throws `bad-file` or `ambiguous-file`. */
export const readScan = (bytes: Uint8Array): Scan => (isPly(bytes) ? readPly(bytes) : readTable(decodeText(bytes)));
