export { assembleSolid } from "./assemble.ts";
export { type Classified, classifyFaces, type Position } from "./classify.ts";
export { cutBody, splitBody } from "./cut.ts";
export { findFaults } from "./full-check.ts";
export { type Imprint, imprint } from "./imprint/imprint.ts";
export { type Location, locatePoint } from "./locate-point.ts";
export { section } from "./section.ts";
export { solidFromFaces } from "./shells.ts";
