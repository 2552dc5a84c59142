// Operations that make a sheet from wires.
import {
  angle,
  defineOperation,
  direction,
  type Item,
  KnotworkError,
  type Operation,
  type OperationContext,
  point,
  vector,
  z,
} from "@knotwork/core";
import { chainSegments, curvePoint, reverseSegment, type Segment, splitAtCorners } from "@knotwork/curves";
import { distance, radians, type Vec3 } from "@knotwork/math";
import { findSelfIntersection } from "../analysis/self-intersection.ts";
import { coonsSurface } from "../build/coons.ts";
import { fillHole } from "../build/gregory.ts";
import { networkSurface } from "../build/network.ts";
import { endOf, startOf } from "../build/ring.ts";
import { ruledSurface, skinSurface } from "../build/skin.ts";
import { sweptSurface } from "../build/sweep.ts";
import { extrudedPatch, revolvedPatch, wholePatch } from "../build/swept-patches.ts";
import { FIT_TOLERANCE } from "../fit/follow.ts";
import { nearestOnSurface } from "../nearest.ts";
import type { Patch, Surface } from "../types.ts";
import { curveOf, curvesOf, degree, patchesOf, segmentsOf, sheet, tolerance, wire } from "./inputs.ts";

/** Each gives one face, and those of a chain all face the same side. */
function smoothRunsOf(id: string, context: OperationContext): Segment[] {
  return chainSegments(segmentsOf(id, context)).flatMap(({ segments }) => segments.flatMap((it) => splitAtCorners(it)));
}

const middleOf = ({ curve, from, to }: Segment): Vec3 => curvePoint(curve, (from + to) / 2);

function nearestSurface(patches: readonly Patch[], target: Vec3): Surface {
  const gaps = patches.map(({ surface }) => nearestOnSurface(surface, target).distance);
  return patches[gaps.reduce((best, gap, i) => (gap < gaps[best] ? i : best), 0)].surface;
}

function startingNear(path: Segment, target: Vec3): Segment {
  const saving = distance(startOf(path), target) - distance(endOf(path), target);
  return saving > FIT_TOLERANCE ? reverseSegment(path) : path;
}

function unlessCrossing(patch: Patch, advice: string): Patch {
  const fault = findSelfIntersection(patch.surface, patch.box);
  if (!fault) return patch;
  throw new KnotworkError("self-intersection", `The sheet would cross itself. ${advice}`, { point: fault.point });
}

const soundSheet = (context: OperationContext, advice: string, ...surfaces: Surface[]): Item =>
  context.wrap("surface", ...surfaces.map((surface) => unlessCrossing(wholePatch(surface), advice)));

const RUN_ALIKE = "Reverse any wire that runs against the others, and give them in order.";
const HOLLOW_LOOP = "The loop bends too far inwards for one patch. Divide it with another wire.";

export const fromCurvesOperations = (): Operation[] => [
  defineOperation({
    id: "surface.extrude",
    title: "Extrude curve",
    doc: "Makes a sheet by moving a wire along a straight line.",
    args: z.strictObject({ curve: wire(), by: vector() }),
    run: ({ curve, by }, context) => {
      const advice = "Move the wire in a direction in which it nowhere runs.";
      const walls = smoothRunsOf(curve, context).map((segment) => unlessCrossing(extrudedPatch(segment, by), advice));
      return context.wrap("surface", ...walls);
    },
  }),
  defineOperation({
    id: "surface.revolve",
    title: "Revolve curve",
    doc: "Makes a sheet by turning a wire about an axis.",
    args: z.strictObject({
      curve: wire(),
      origin: point().default([0, 0, 0]),
      axis: direction().default([0, 0, 1]),
      angle: angle().min(-360).max(360).default(360),
    }),
    run({ curve, origin, axis, angle }, context) {
      const advice = "Draw the wire in a plane through the axis, with no loop in it.";
      const turned = (segment: Segment) => unlessCrossing(revolvedPatch(segment, origin, axis, radians(angle)), advice);
      return context.wrap("surface", ...smoothRunsOf(curve, context).map(turned));
    },
  }),
  defineOperation({
    id: "surface.ruled",
    title: "Ruled surface",
    doc: "Joins two wires with straight lines, start to start.",
    args: z.strictObject({ curves: z.array(wire()).length(2) }),
    run: ({ curves: [first, second] }, context) =>
      soundSheet(context, RUN_ALIKE, ruledSurface(curveOf(first, context), curveOf(second, context))),
  }),
  defineOperation({
    id: "surface.skin",
    title: "Skin",
    doc: "Makes a smooth sheet through a series of wires that run the same way.",
    args: z.strictObject({
      curves: z.array(wire()).min(2),
      degree: degree().default(3),
      closed: z.boolean().default(false).describe("Return to the first wire"),
    }),
    run: ({ curves, ...options }, context) =>
      soundSheet(context, RUN_ALIKE, skinSurface(curvesOf(curves, context), options)),
  }),
  defineOperation({
    id: "surface.sweep",
    title: "Sweep curve",
    doc: "Makes a sheet by carrying a wire along a smooth path, from the path's end nearest to it.",
    args: z.strictObject({
      curve: wire(),
      path: wire(),
      twist: angle().default(0).describe("The turn about the path, from start to end"),
      scale: z.number().min(0).default(1).describe("The profile's size at the end"),
      tolerance: tolerance(FIT_TOLERANCE),
    }),
    run({ curve, path, twist, ...options }, context) {
      const profiles = smoothRunsOf(curve, context);
      const route = startingNear(curveOf(path, context), middleOf(profiles[0]));
      const swept = (profile: Segment) => sweptSurface(profile, route, { ...options, twist: radians(twist) });
      return soundSheet(context, "Use a smaller profile, or a path with wider bends.", ...profiles.map(swept));
    },
  }),
  defineOperation({
    id: "surface.coons",
    title: "Coons patch",
    doc: "Spans a loop of three or four wires, given in any order and direction.",
    args: z.strictObject({ curves: z.array(wire()).min(3).max(4) }),
    run: ({ curves }, context) => soundSheet(context, HOLLOW_LOOP, coonsSurface(curvesOf(curves, context))),
  }),
  defineOperation({
    id: "surface.network",
    title: "Surface through a net",
    doc: "Makes a sheet through two families of wires. Each wire of one family must cross each of the other.",
    args: z.strictObject({
      alongU: z.array(wire()).min(2),
      alongV: z.array(wire()).min(2),
      tolerance: tolerance(FIT_TOLERANCE),
    }),
    run: ({ alongU, alongV, tolerance }, context) =>
      soundSheet(
        context,
        "Space the wires more evenly.",
        networkSurface(curvesOf(alongU, context), curvesOf(alongV, context), tolerance),
      ),
  }),
  defineOperation({
    id: "surface.fill",
    title: "Fill hole",
    doc: "Fills a loop of three or more wires with a Gregory patch that is tangent to the sheets round it.",
    args: z.strictObject({
      curves: z.array(wire()).min(3),
      neighbours: z.array(sheet()).min(1).describe("The sheets on which the wires lie"),
      tolerance: tolerance(FIT_TOLERANCE),
    }),
    run({ curves, neighbours, tolerance }, context) {
      const patches = neighbours.flatMap((id) => patchesOf(id, context));
      const sideOf = (boundary: Segment) => ({ boundary, neighbour: nearestSurface(patches, middleOf(boundary)) });
      return soundSheet(context, HOLLOW_LOOP, ...fillHole(curvesOf(curves, context).map(sideOf), tolerance));
    },
  }),
];
