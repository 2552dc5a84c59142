// Operations that change a wire.
import {
  bodyRef,
  defineOperation,
  direction,
  type Item,
  length,
  type Operation,
  type OperationContext,
  point,
  z,
} from "@knotwork/core";
import { LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import { invalid } from "../checks.ts";
import { segmentToNurbs } from "../convert.ts";
import { wholeCurve } from "../domain.ts";
import { constrainCurve } from "../edit/constrain.ts";
import { extendSegment } from "../edit/extend.ts";
import { chainSegments, joinChain, joinSegments } from "../edit/join.ts";
import { elevateDegree, insertKnots, refineKnots, reparameterize } from "../edit/refine.ts";
import { reduceDegree, removeKnots, reparameterizeByLength } from "../edit/simplify.ts";
import { splitSegment } from "../edit/split.ts";
import { fairCurve } from "../fit/fair.ts";
import { nearestOnCurve } from "../nearest.ts";
import { reverseSegment } from "../transform.ts";
import type { NurbsCurve, Segment } from "../types.ts";
import { degree, wireOf } from "./create.ts";

const wire = () => bodyRef("wire");

const tolerance = (usual: number) =>
  length().min(LINEAR_RESOLUTION).default(usual).describe("How far the curve may move");

function segmentsOf(id: string, context: OperationContext): readonly Segment[] {
  const segments = context.unwrap<Segment>(id, "curve");
  if (segments.length === 0) throw invalid("target", `The wire "${id}" is empty. Choose one that holds a curve.`);
  return segments;
}

/** Each connected run of the wire's edges as one segment. A lone edge keeps its curve and its parameters. */
function runsOf(id: string, context: OperationContext): Segment[] {
  return chainSegments(segmentsOf(id, context)).map((chain) =>
    chain.segments.length === 1 ? chain.segments[0] : wholeCurve(joinChain(chain)),
  );
}

function changeCurves(id: string, context: OperationContext, change: (curve: NurbsCurve) => NurbsCurve): Item {
  return context.wrap("curve", ...runsOf(id, context).map((run) => wholeCurve(change(segmentToNurbs(run)))));
}

/** For each segment, the items whose point is nearest to it, with their parameters there. */
function byNearest<Located extends { near: Vec3 }>(
  segments: readonly Segment[],
  items: readonly Located[],
): (Located & { t: number })[][] {
  const groups = segments.map((): (Located & { t: number })[] => []);
  for (const item of items) {
    const feet = segments.map((segment) => nearestOnCurve(segment, item.near));
    const best = feet.reduce((nearest, foot, i) => (foot.distance < feet[nearest].distance ? i : nearest), 0);
    groups[best].push({ ...item, t: feet[best].t });
  }
  return groups;
}

export const changeOperations = (): Operation[] => [
  defineOperation({
    id: "curve.edit",
    title: "Edit curve",
    doc: "Moves points of a curve, or sets its tangent there, and changes the rest as little as it can. A point given nothing else stays fixed.",
    args: z.strictObject({
      target: wire(),
      constraints: z.array(
        z.strictObject({
          near: point().describe("Picks the nearest point of the curve"),
          to: point().optional().describe("Where that point goes"),
          tangent: direction().optional(),
        }),
      ),
    }),
    run({ target, constraints }, context) {
      const runs = runsOf(target, context).map((run) => wholeCurve(segmentToNurbs(run)));
      const edited = byNearest(runs, constraints).map((own, i) =>
        constrainCurve(
          segmentToNurbs(runs[i]),
          own.map(({ t, to, tangent }) => ({ t, point: to, tangent })),
        ),
      );
      return context.wrap("curve", ...edited.map(wholeCurve));
    },
  }),
  defineOperation({
    id: "curve.split",
    title: "Split curve",
    doc: "Splits a wire into more edges, at its nearest points to those given.",
    args: z.strictObject({ target: wire(), at: z.array(point()) }),
    run({ target, at }, context) {
      const segments = segmentsOf(target, context);
      const cuts = byNearest(
        segments,
        at.map((near) => ({ near })),
      );
      return context.wrap(
        "curve",
        ...segments.flatMap((segment, i) =>
          splitSegment(
            segment,
            cuts[i].map(({ t }) => t),
          ),
        ),
      );
    },
  }),
  defineOperation({
    id: "curve.join",
    title: "Join curves",
    doc: "Makes one curve of wires whose ends meet, in any order and direction.",
    args: z.strictObject({
      target: wire(),
      tools: z.array(wire()).default([]),
      keepTools: z.boolean().default(false),
      tolerance: tolerance(0.001).describe("The widest gap to close"),
    }),
    run({ target, tools, keepTools, tolerance }, context) {
      const ids = [...new Set([target, ...tools])];
      const segments = ids.flatMap((id) => segmentsOf(id, context));
      if (!keepTools) for (const id of ids.slice(1)) context.consume(id);
      return wireOf(joinSegments(segments, tolerance), context);
    },
  }),
  defineOperation({
    id: "curve.reverse",
    title: "Reverse curve",
    doc: "Makes a wire run the other way.",
    args: z.strictObject({ target: wire() }),
    run: ({ target }, context) => context.wrap("curve", ...segmentsOf(target, context).map(reverseSegment).reverse()),
  }),
  defineOperation({
    id: "curve.extend",
    title: "Extend curve",
    doc: "Lengthens an open curve, straight along its tangent or as the curve itself goes on.",
    args: z.strictObject({
      target: wire(),
      length: length().positive(),
      at: z.enum(["start", "end", "both"]).default("end"),
      shape: z.enum(["tangent", "natural"]).default("tangent"),
    }),
    run({ target, length, at, shape }, context) {
      const chains = chainSegments(segmentsOf(target, context));
      if (chains.every(({ closed }) => closed))
        throw invalid("target", "A closed curve has no end to extend. Choose an open one.");
      const extended = chains.flatMap(({ segments, closed }) =>
        segments.map((segment, i) => {
          const atStart = !closed && at !== "end" && i === 0;
          const atEnd = !closed && at !== "start" && i === segments.length - 1;
          if (!atStart && !atEnd) return segment;
          return extendSegment(segment, length, { shape, at: atStart && atEnd ? "both" : atStart ? "start" : "end" });
        }),
      );
      return context.wrap("curve", ...extended);
    },
  }),
  defineOperation({
    id: "curve.fair",
    title: "Fair curve",
    doc: "Smooths out wiggles and corners, as far as a tolerance allows. The ends stay.",
    args: z.strictObject({ target: wire(), tolerance: tolerance(0.1) }),
    run: ({ target, tolerance }, context) =>
      changeCurves(target, context, (curve) => fairCurve(wholeCurve(curve), tolerance)),
  }),
  defineOperation({
    id: "curve.refine",
    title: "Add knots",
    doc: "Gives a curve more control points, and keeps its shape.",
    args: z.strictObject({
      target: wire(),
      knots: z.array(z.number()).optional().describe("The knots to insert; if absent, every span is halved"),
    }),
    run: ({ target, knots }, context) =>
      changeCurves(target, context, (curve) => (knots ? insertKnots(curve, knots) : refineKnots(curve))),
  }),
  defineOperation({
    id: "curve.simplify",
    title: "Remove knots",
    doc: "Takes out as many control points as a tolerance allows.",
    args: z.strictObject({ target: wire(), tolerance: tolerance(0.001) }),
    run: ({ target, tolerance }, context) => changeCurves(target, context, (curve) => removeKnots(curve, tolerance)),
  }),
  defineOperation({
    id: "curve.degree",
    title: "Change degree",
    doc: "Raises a curve's degree exactly, or lowers it within a tolerance.",
    args: z.strictObject({ target: wire(), degree: degree(), tolerance: tolerance(0.001) }),
    run: ({ target, degree, tolerance }, context) =>
      changeCurves(target, context, (curve) =>
        degree < curve.degree ? reduceDegree(curve, degree, tolerance) : elevateDegree(curve, degree),
      ),
  }),
  defineOperation({
    id: "curve.reparameterize",
    title: "Reparameterise curve",
    doc: "Stretches a curve's parameter onto a range, or makes it the length along the curve.",
    args: z.strictObject({
      target: wire(),
      range: z.tuple([z.number(), z.number()]).optional().describe("If absent, the parameter becomes the length"),
      tolerance: tolerance(0.001),
    }),
    run: ({ target, range, tolerance }, context) =>
      changeCurves(target, context, (curve) =>
        range ? reparameterize(curve, ...range) : reparameterizeByLength(wholeCurve(curve), tolerance),
      ),
  }),
];
