export { sharpEdges } from "./sharp-edges.ts";
