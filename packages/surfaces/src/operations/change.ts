// Operations that reshape a sheet, or change its control net.
import { defineOperation, type Item, length, type Operation, type OperationContext, point, z } from "@knotwork/core";
import { LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import { wholePatch } from "../build/swept-patches.ts";
import { domainBox, surfaceDomain } from "../domain.ts";
import { constrainSurface } from "../edit/constrain.ts";
import { elevateSurfaceDegree, reduceSurfaceDegree, refineSurface, removeSurfaceKnots } from "../edit/refine.ts";
import { extendSurface, splitSurface } from "../edit/reshape.ts";
import { smoothSurface } from "../edit/smooth.ts";
import { nearestOnSurface } from "../nearest.ts";
import { degreeOf } from "../nurbs/net.ts";
import { surfaceToNurbs } from "../to-nurbs.ts";
import type { NurbsSurface, Parameter, Patch } from "../types.ts";
import { degree, patchesOf, sheet, tolerance } from "./inputs.ts";

const parameter = () => z.enum(["u", "v"]);

const netOf = ({ surface, box }: Patch): NurbsSurface => surfaceToNurbs(surface, box);

const inPlaceOf = ({ flipped }: Patch, net: NurbsSurface): Patch => ({ ...wholePatch(net), flipped });

function changeNets(id: string, context: OperationContext, change: (net: NurbsSurface) => NurbsSurface): Item {
  return context.wrap("surface", ...patchesOf(id, context).map((patch) => inPlaceOf(patch, change(netOf(patch)))));
}

/** The net that is nearest to a point, by position, and the parameters there. */
function locate(nets: readonly NurbsSurface[], near: Vec3): { index: number; u: number; v: number } {
  const feet = nets.map((net) => nearestOnSurface(net, near));
  const index = feet.reduce((best, foot, i) => (foot.distance < feet[best].distance ? i : best), 0);
  return { index, u: feet[index].u, v: feet[index].v };
}

function withDegree(net: NurbsSurface, along: Parameter, wanted: number | undefined, allowed: number): NurbsSurface {
  if (wanted === undefined) return net;
  if (wanted >= degreeOf(net, along)) return elevateSurfaceDegree(net, along, wanted);
  return reduceSurfaceDegree(net, along, wanted, allowed);
}

export const changeOperations = (): Operation[] => [
  defineOperation({
    id: "surface.edit",
    title: "Edit surface",
    doc: "Moves points of a sheet, and changes the rest as little as it can. A point with nowhere to go stays fixed.",
    args: z.strictObject({
      target: sheet(),
      points: z.array(z.strictObject({ near: point(), to: point().optional() })).min(1),
    }),
    run({ target, points }, context) {
      const patches = patchesOf(target, context);
      const nets = patches.map(netOf);
      const moves = points.map(({ near, to }) => ({ ...locate(nets, near), point: to }));
      const edited = patches.map((patch, i) => {
        const own = moves.filter(({ index }) => index === i);
        return own.length > 0 ? inPlaceOf(patch, constrainSurface(nets[i], own)) : patch;
      });
      return context.wrap("surface", ...edited);
    },
  }),
  defineOperation({
    id: "surface.smooth",
    title: "Smooth surface",
    doc: "Takes wrinkles out of a sheet, and keeps its border.",
    args: z.strictObject({ target: sheet(), maxDeviation: length().min(LINEAR_RESOLUTION).default(0.1) }),
    run: ({ target, maxDeviation }, context) => changeNets(target, context, (net) => smoothSurface(net, maxDeviation)),
  }),
  defineOperation({
    id: "surface.extend",
    title: "Extend surface",
    doc: "Continues a sheet beyond one side, by a share of its size that way. A negative share cuts it back.",
    args: z.strictObject({
      target: sheet(),
      side: z.enum(["uFrom", "uTo", "vFrom", "vTo"]),
      share: z.number().gt(-1).max(10).default(0.1),
    }),
    run: ({ target, side, share }, context) =>
      changeNets(target, context, (net) => {
        const { from, to } = surfaceDomain(net)[side.startsWith("u") ? "u" : "v"];
        const end = side.endsWith("To") ? to + share * (to - from) : from - share * (to - from);
        return extendSurface(net, { ...domainBox(net), [side]: end });
      }),
  }),
  defineOperation({
    id: "surface.split",
    title: "Split surface",
    doc: "Cuts a face of a sheet in two, along the line through a point on which one parameter is fixed.",
    args: z.strictObject({ target: sheet(), near: point(), parameter: parameter().default("u") }),
    run({ target, near, parameter }, context) {
      const patches = patchesOf(target, context);
      const nets = patches.map(netOf);
      const place = locate(nets, near);
      const halves = splitSurface(nets[place.index], parameter, place[parameter]);
      const split = patches.toSpliced(place.index, 1, ...halves.map((half) => inPlaceOf(patches[place.index], half)));
      return context.wrap("surface", ...split);
    },
  }),
  defineOperation({
    id: "surface.refine",
    title: "Refine surface",
    doc: "Halves every knot span, which keeps the shape and makes later edits more local.",
    args: z.strictObject({ target: sheet(), parameter: parameter().optional().describe("Both if absent") }),
    run: ({ target, parameter }, context) =>
      changeNets(target, context, (net) =>
        parameter ? refineSurface(net, parameter) : refineSurface(refineSurface(net, "u"), "v"),
      ),
  }),
  defineOperation({
    id: "surface.simplify",
    title: "Simplify surface",
    doc: "Removes as many knots as the tolerance allows.",
    args: z.strictObject({ target: sheet(), tolerance: tolerance(0.001) }),
    run: ({ target, tolerance }, context) =>
      changeNets(target, context, (net) =>
        removeSurfaceKnots(removeSurfaceKnots(net, "u", tolerance / 2), "v", tolerance / 2),
      ),
  }),
  defineOperation({
    id: "surface.degree",
    title: "Change surface degree",
    doc: "Raises a sheet's degrees exactly, or lowers them within a tolerance.",
    args: z.strictObject({
      target: sheet(),
      degreeU: degree().optional(),
      degreeV: degree().optional(),
      tolerance: tolerance(0.001),
    }),
    run: ({ target, degreeU, degreeV, tolerance }, context) =>
      changeNets(target, context, (net) =>
        withDegree(withDegree(net, "u", degreeU, tolerance / 2), "v", degreeV, tolerance / 2),
      ),
  }),
];
