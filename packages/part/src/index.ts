export { type Build, Builder, type BuilderOptions, type BuildOptions, type FeatureError } from "./builder.ts";
export { type ExportOptions, exportBuild, formatFor } from "./export.ts";
export { evaluateExpression } from "./expression.ts";
export { partPlugin } from "./insert.ts";
export { evaluateParameters, withParameters } from "./parameters.ts";
export { type Feature, type Part, parsePart, readPart, stringifyPart } from "./part.ts";
export { type BodyReport, type Report, reportOf } from "./report.ts";
export type { FileLoader } from "./supplies.ts";
export type { BuiltItem } from "./workspace.ts";
