import { blendingPlugin } from "@knotwork/blending/plugin";
import { booleansPlugin } from "@knotwork/booleans/plugin";
import { continuityPlugin } from "@knotwork/continuity/plugin";
import type { PluginList } from "@knotwork/core";
import { curvesPlugin } from "@knotwork/curves/plugin";
import { exchangePlugin } from "@knotwork/exchange/plugin";
import { intersectionPlugin } from "@knotwork/intersection/plugin";
import { meshesPlugin } from "@knotwork/meshes/plugin";
import { partPlugin } from "@knotwork/part";
import { sketchPlugin } from "@knotwork/sketch/plugin";
import { solidsPlugin } from "@knotwork/solids/plugin";
import { surfacesPlugin } from "@knotwork/surfaces/plugin";
import { triangularPlugin } from "@knotwork/triangular/plugin";
import { trimmingPlugin } from "@knotwork/trimming/plugin";
import { bodiesPlugin } from "./body-kinds.ts";

export { along, type EdgeFilter, inPlane } from "./edge-filters.ts";
export { Shape } from "./shape.ts";

/** Every built-in plugin, for `createRegistry`. Toolbars follow this order. */
export const builtInPlugins: PluginList = [
  bodiesPlugin,
  sketchPlugin,
  solidsPlugin,
  booleansPlugin,
  blendingPlugin,
  trimmingPlugin,
  curvesPlugin,
  intersectionPlugin,
  surfacesPlugin,
  continuityPlugin,
  triangularPlugin,
  meshesPlugin,
  exchangePlugin,
  partPlugin,
];
