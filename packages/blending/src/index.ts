export type { BlendOptions } from "./blend.ts";
export { type ChamferOptions, chamferEdges } from "./chamfer.ts";
export { shell } from "./faces/shell.ts";
export { type FilletOptions, filletEdges } from "./fillet.ts";
export type { RadiusStation } from "./ribbons/fillet-shape.ts";
export { sharpEdges } from "./sharp-edges.ts";
