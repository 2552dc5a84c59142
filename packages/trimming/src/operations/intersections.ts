// Operations that show where bodies meet, and leave them as they are.
import {
  bodyRef,
  defineOperation,
  direction,
  KnotworkError,
  length,
  type Operation,
  type OperationContext,
  point,
  z,
} from "@knotwork/core";
import type { Vec3 } from "@knotwork/math";
import type { Body, SheetBody, SolidBody, WireBody } from "@knotwork/topology";
import { section } from "../section.ts";
import { sliceBody } from "../slices.ts";
import { castRay, intersectWire, intersectWireItself } from "../wire-contacts.ts";
import { ownTrimming, partnerOf } from "./own-trimming.ts";
import type { PointSet } from "./point-set.ts";

const facedBody = () => bodyRef("solid", "sheet");
const anyBody = () => bodyRef("solid", "sheet", "wire");

const readFaced = (context: OperationContext, id: string): SolidBody | SheetBody =>
  context.get<SolidBody | SheetBody>(id, "solid", "sheet");
const readAny = (context: OperationContext, id: string): Body => context.get<Body>(id, "solid", "sheet", "wire");

const pointSet = (points: readonly Vec3[], name: string): PointSet => ({ kind: "points", points, name });

export const intersectionOperations = (): Operation[] => [
  defineOperation({
    id: "intersect.section",
    title: "Section curve",
    doc: "Makes a wire where the surfaces of two solids or sheets meet. Both stay.",
    args: z.strictObject({ a: facedBody().describe("First body"), b: facedBody().describe("Second body") }),
    run({ a, b }, context) {
      const { featureId, progress } = context;
      for (const [id, other] of [
        [a, b],
        [b, a],
      ]) {
        const own = ownTrimming(id, context);
        if (own) return own.section(context.get(id), partnerOf(other, own, context), featureId, progress);
      }
      return section(readFaced(context, a), readFaced(context, b), featureId, progress);
    },
  }),
  defineOperation({
    id: "intersect.slices",
    title: "Slices",
    doc: "Makes a wire of a body's sections by evenly spaced parallel planes.",
    args: z.strictObject({
      body: facedBody().describe("Body to slice"),
      origin: point().default([0, 0, 0]).describe("A point of the first plane"),
      normal: direction().default([0, 0, 1]).describe("The direction from one plane to the next"),
      spacing: length()
        .positive()
        .describe("Distance between the planes")
        .meta({ examples: [5] }),
      count: z.int().positive().optional().describe("Number of planes; if absent, they cover the body both ways"),
    }),
    run({ body, ...slicing }, context): WireBody {
      const slices = sliceBody(readFaced(context, body), slicing, context.featureId, context.progress);
      if (slices.length === 0) {
        throw new KnotworkError("empty-result", "No plane meets the body. Move the origin, or narrow the spacing.");
      }
      const wires = slices.map(({ wire }) => wire);
      return { kind: "wire", edges: wires.flatMap(({ edges }) => edges), names: wires.flatMap(({ names }) => names) };
    },
  }),
  defineOperation({
    id: "intersect.points",
    title: "Crossing points",
    doc: "Marks where a wire crosses or touches another body, or itself. A stretch that they share is marked at its ends.",
    args: z.strictObject({
      curve: bodyRef("wire").describe("Wire to follow"),
      other: anyBody().optional().describe("Body that it meets; if absent, the wire itself"),
    }),
    run({ curve, other = curve }, context) {
      const wire = context.get<WireBody>(curve, "wire");
      const points = other === curve ? intersectWireItself(wire) : intersectWire(wire, readAny(context, other));
      return pointSet(points, context.featureId);
    },
  }),
  defineOperation({
    id: "intersect.ray",
    title: "Cast a ray",
    doc: "Marks where a ray meets a body, nearest first.",
    args: z.strictObject({
      body: anyBody().describe("Body to aim at"),
      origin: point().default([0, 0, 0]).describe("Where the ray starts"),
      direction: direction().default([0, 0, 1]).describe("The way that it goes"),
    }),
    run: ({ body, ...ray }, context) => pointSet(castRay(ray, readAny(context, body)), context.featureId),
  }),
];
