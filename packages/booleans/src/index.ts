export { type BooleanOptions, intersect, subtract, unite } from "./set-operations.ts";
