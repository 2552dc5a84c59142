export { z } from "zod";
export {
  angle,
  bodyRef,
  datumRef,
  direction,
  edgePick,
  edgePicks,
  type FileSource,
  facePick,
  facePicks,
  featureRef,
  fileArguments,
  length,
  linePick,
  onlyWhen,
  point,
  point2,
  regionPicks,
  startingAt,
  vector,
} from "./arguments.ts";
export { cancelled, isKnotworkError, KnotworkError, type Place, type Progress } from "./errors.ts";
export {
  defineFormat,
  type ExportedBody,
  type FileFormat,
  type ImportedBody,
  type ReadOptions,
  readerFor,
} from "./format.ts";
export type {
  AffineMap,
  BodyKind,
  Copy,
  DatumKind,
  EntityPick,
  Item,
  Kind,
  KindBooleans,
  KindTrimming,
  Measures,
  Mesh,
  MeshOptions,
  MeshRange,
  Placement,
  Point,
  SetOperation,
  TopologyListing,
  Triangles,
} from "./kind.ts";
export {
  type AppliedTools,
  defineOperation,
  type Operation,
  type OperationContext,
  type OperationResult,
} from "./operation.ts";
export { definePlugin, type Plugin } from "./plugin.ts";
export { isRecord } from "./record.ts";
export { createRegistry, type JsonSchema, type OperationInfo, type PluginList, type Registry } from "./registry.ts";
export { decodeText } from "./text.ts";
