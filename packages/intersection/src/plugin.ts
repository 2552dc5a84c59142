import { definePlugin } from "@knotwork/core";
import { derivedCurveOperations } from "./derived/operations.ts";

export const intersectionPlugin = definePlugin({ name: "intersection", operations: derivedCurveOperations() });
