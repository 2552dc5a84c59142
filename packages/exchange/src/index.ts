export { STEP_LIMITS } from "./step/limits.ts";
export { readStep, type StepBody, type StepReadOptions } from "./step/read/read.ts";
export { type StepSchema, type StepWriteOptions, writeStep } from "./step/write/write.ts";
export { writeStl } from "./stl.ts";
