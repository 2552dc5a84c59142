export { meshBody } from "./body-mesh.ts";
export { sampleSegment } from "./sampling.ts";
