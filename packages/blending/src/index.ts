export { type ChamferOptions, chamferEdges } from "./chamfer.ts";
export { shell } from "./faces/shell.ts";
export { type FilletOptions, filletEdges } from "./fillet.ts";
export type { BlendOptions } from "./request.ts";
export type { RadiusStation } from "./ribbons/radius-law.ts";
export { sharpEdges } from "./sharp-edges.ts";
export { blendSheets, type SheetBlend, type SheetBlendOptions } from "./sheets/between.ts";
