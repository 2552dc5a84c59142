import * as blending from "@knotwork/blending";
import * as booleans from "@knotwork/booleans";
import * as continuity from "@knotwork/continuity";
import * as core from "@knotwork/core";
import * as errors from "@knotwork/core/errors";
import * as curves from "@knotwork/curves";
import * as basis from "@knotwork/curves/basis";
import * as exchange from "@knotwork/exchange";
import * as intersection from "@knotwork/intersection";
import * as math from "@knotwork/math";
import * as meshes from "@knotwork/meshes";
import * as part from "@knotwork/part";
import * as reshaping from "@knotwork/reshaping";
import * as sketch from "@knotwork/sketch";
import * as solids from "@knotwork/solids";
import * as surfaces from "@knotwork/surfaces";
import * as tessellation from "@knotwork/tessellation";
import * as topology from "@knotwork/topology";
import * as triangular from "@knotwork/triangular";
import * as trimming from "@knotwork/trimming";
import * as kernel from "./index.ts";

export type Libraries = Readonly<Record<string, object>>;

/** The modules that a host lends to plugins, by the names that they import, so that all share one kernel. */
export const libraries: Libraries = {
  "@knotwork/blending": blending,
  "@knotwork/booleans": booleans,
  "@knotwork/continuity": continuity,
  "@knotwork/core": core,
  "@knotwork/core/errors": errors,
  "@knotwork/curves": curves,
  "@knotwork/curves/basis": basis,
  "@knotwork/exchange": exchange,
  "@knotwork/intersection": intersection,
  "@knotwork/kernel": kernel,
  "@knotwork/math": math,
  "@knotwork/meshes": meshes,
  "@knotwork/part": part,
  "@knotwork/reshaping": reshaping,
  "@knotwork/sketch": sketch,
  "@knotwork/solids": solids,
  "@knotwork/surfaces": surfaces,
  "@knotwork/tessellation": tessellation,
  "@knotwork/topology": topology,
  "@knotwork/triangular": triangular,
  "@knotwork/trimming": trimming,
};
