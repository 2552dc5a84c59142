export { shell } from "./faces/shell.ts";
export { sharpEdges } from "./sharp-edges.ts";
