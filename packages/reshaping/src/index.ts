export { deleteFaces } from "./delete.ts";
export { type Drafting, draftFaces, moveFaces, offsetFaces } from "./edits.ts";
export { largestSize, type Sizing, withLargestSize } from "./limit.ts";
export type { ReshapeOptions } from "./reshape.ts";
