import {
  angle,
  bodyRef,
  type DatumKind,
  defineOperation,
  definePlugin,
  direction,
  facePick,
  KnotworkError,
  length,
  type OperationContext,
  type Plugin,
  point,
  point2,
  z,
} from "@knotwork/core";
import { type Frame, radians } from "@knotwork/math";
import { resolveFaces, type SheetBody, type SolidBody } from "@knotwork/topology";
import { meshSketch } from "./outline.ts";
import { frameOnFaces, planeFrame, WORLD_PLANES } from "./planes.ts";
import { makeSketch, type Sketch } from "./sketch.ts";

/** A Bézier curve of a higher degree loses the digits that the linear resolution needs. */
const MAX_BEZIER_POINTS = 26;

function entitySchema() {
  const construction = z.boolean().default(false).describe("A guide, which bounds no region");
  const from = point2().describe("Start");
  const to = point2().describe("End");
  const center = point2().describe("Centre");
  return z.discriminatedUnion("type", [
    z.strictObject({ type: z.literal("line"), from, to, construction }),
    z.strictObject({
      type: z.literal("arc"),
      from,
      through: point2().describe("A point between the ends"),
      to,
      construction,
    }),
    z.strictObject({ type: z.literal("circle"), center, radius: length().positive().describe("Radius"), construction }),
    z.strictObject({
      type: z.literal("ellipse"),
      center,
      radii: z.tuple([length().positive(), length().positive()]).describe("Radii along its own x and y"),
      angle: angle().default(0).describe("Turn of its x axis, anticlockwise"),
      construction,
    }),
    z.strictObject({
      type: z.literal("bezier"),
      points: z.array(point2()).min(2).max(MAX_BEZIER_POINTS).describe("Control points"),
      construction,
    }),
    z.strictObject({
      type: z.literal("spline"),
      through: z.array(point2()).min(2).describe("Points to pass through"),
      closed: z.boolean().default(false).describe("Return smoothly to the first point"),
      construction,
    }),
  ]);
}

function planeSchema() {
  return z.union([
    z.enum(["XY", "XZ", "YZ"]),
    z.strictObject({
      origin: point().default([0, 0, 0]).describe("The sketch's origin"),
      normal: direction().describe("The direction in which the sketch faces"),
      xAxis: direction().optional().describe("The sketch's x axis; by default the world's x, projected"),
    }),
    z.strictObject({
      body: bodyRef("solid", "sheet").describe("The body to draw on"),
      face: facePick().describe("A flat face of that body"),
    }),
  ]);
}

function frameOfPlane(plane: z.output<ReturnType<typeof planeSchema>>, context: OperationContext): Frame {
  if (typeof plane === "string") return WORLD_PLANES[plane];
  if ("normal" in plane) return planeFrame(plane.origin, plane.normal, plane.xAxis);
  return frameOnFaces(resolveFaces(context.get<SolidBody | SheetBody>(plane.body, "solid", "sheet"), [plane.face]));
}

function sketchOperation() {
  return defineOperation({
    id: "sketch",
    title: "Sketch",
    doc: "Draws curves on a plane or a flat face, to extrude, revolve, sweep or loft. Nested loops alternate between material and hole.",
    args: z.strictObject({
      plane: planeSchema()
        .describe("Where the sketch lies")
        .meta({ examples: ["XY"] }),
      entities: z
        .record(z.string().min(1), entitySchema())
        .describe("The curves by id, in the plane's coordinates")
        .meta({ examples: [{ outline: { type: "circle", center: [0, 0], radius: 10 } }] }),
      constraints: z
        .record(z.string(), z.unknown())
        .default({})
        .describe("Must be empty: there is no constraint solver"),
    }),
    run({ plane, entities, constraints }, context) {
      const [constraint] = Object.keys(constraints).sort();
      if (constraint !== undefined) {
        const message = `This version can't solve constraints such as "${constraint}". Remove them, and give coordinates as expressions.`;
        throw new KnotworkError("unsupported", message, { argument: "constraints" });
      }
      const inRadians = Object.entries(entities).map(
        ([id, entity]) =>
          [id, entity.type === "ellipse" ? { ...entity, angle: radians(entity.angle) } : entity] as const,
      );
      return makeSketch(frameOfPlane(plane, context), Object.fromEntries(inRadians));
    },
  });
}

const sketchKind: DatumKind<Sketch> = {
  category: "datum",
  kind: "sketch",
  mesh: meshSketch,
  placement: ({ frame }) => ({ origin: frame.origin, normal: frame.z, xAxis: frame.x }),
};

export const sketchPlugin: Plugin = /* @__PURE__ */ definePlugin({
  name: "sketch",
  operations: [/* @__PURE__ */ sketchOperation()],
  kinds: [sketchKind],
});
