// What the operations share: argument schemas, and reading and making bodies.

import { bodyRef, type Item, KnotworkError, length, type OperationContext, z } from "@knotwork/core";
import { joinSegments, type Segment, wholeCurve } from "@knotwork/curves";
import { MAX_DEGREE } from "@knotwork/curves/basis";
import { LINEAR_RESOLUTION } from "@knotwork/math";
import { wholePatch } from "../build/swept-patches.ts";
import type { Patch, Surface } from "../types.ts";

export const wire = () => bodyRef("wire");

export const sheet = () => bodyRef("sheet");

export const degree = () => z.int().min(1).max(MAX_DEGREE);

export const tolerance = (usual: number) =>
  length().min(LINEAR_RESOLUTION).default(usual).describe("How far the result may stray");

function valuesOf<Value>(id: string, type: string, context: OperationContext): readonly Value[] {
  const values = context.unwrap<Value>(id, type);
  if (values.length > 0) return values;
  throw new KnotworkError("invalid-argument", `"${id}" is empty. Choose a body that holds a ${type}.`);
}

export const segmentsOf = (id: string, context: OperationContext): readonly Segment[] => valuesOf(id, "curve", context);

export const patchesOf = (id: string, context: OperationContext): readonly Patch[] => valuesOf(id, "surface", context);

/** A wire as one curve. A lone edge keeps its own. */
export function curveOf(id: string, context: OperationContext): Segment {
  const segments = segmentsOf(id, context);
  return segments.length === 1 ? segments[0] : wholeCurve(joinSegments(segments));
}

export const curvesOf = (ids: readonly string[], context: OperationContext): Segment[] =>
  ids.map((id) => curveOf(id, context));

export const sheetOf = (context: OperationContext, ...surfaces: Surface[]): Item =>
  context.wrap("surface", ...surfaces.map(wholePatch));
