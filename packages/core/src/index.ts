export { z } from "zod";
export {
  angle,
  bodyRef,
  datumRef,
  direction,
  edgePick,
  edgePicks,
  facePick,
  facePicks,
  length,
  point,
  point2,
  vector,
} from "./arguments.ts";
export { cancelled, isKnotworkError, KnotworkError, type Place, type Progress } from "./errors.ts";
export type { ExportedBody, FileFormat } from "./format.ts";
export type {
  BodyKind,
  DatumKind,
  EntityPick,
  Item,
  Kind,
  Measures,
  Mesh,
  MeshOptions,
  MeshRange,
  Placement,
  Point,
  TopologyListing,
} from "./kind.ts";
export { defineOperation, type Operation, type OperationContext, type OperationResult } from "./operation.ts";
export { definePlugin, type Plugin } from "./plugin.ts";
export { createRegistry, type JsonSchema, type OperationInfo, type PluginList, type Registry } from "./registry.ts";
