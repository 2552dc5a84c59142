import {
  type DatumKind,
  defineOperation,
  definePlugin,
  isKnotworkError,
  KnotworkError,
  type OperationContext,
  type Plugin,
  z,
} from "@knotwork/core";
import { type Frame, radians, type Vec2 } from "@knotwork/math";
import { type Body, resolveEdges, resolveFaces, type SheetBody, type SolidBody } from "@knotwork/topology";
import type { Drawing } from "./constraints.ts";
import type { Entity } from "./entities.ts";
import { meshSketch } from "./outline.ts";
import { frameOnFaces, planeFrame, WORLD_PLANES } from "./planes.ts";
import { projectSegment } from "./projection.ts";
import { constraintSchema, entitySchema, planeSchema } from "./schema.ts";
import { makeSketch, type Sketch } from "./sketch.ts";
import { loadSolver } from "./solver/planegcs.ts";
import { solveDrawing } from "./solver/solve.ts";

type WrittenEntity = z.output<ReturnType<typeof entitySchema>>;

export { planeSchema };

/** Where the plane that an argument names lies. */
export function frameOfPlane(plane: z.output<ReturnType<typeof planeSchema>>, context: OperationContext): Frame {
  if (typeof plane === "string") return WORLD_PLANES[plane];
  if ("normal" in plane) return planeFrame(plane.origin, plane.normal, plane.xAxis);
  if ("datum" in plane) return context.get<{ kind: string; frame: Frame }>(plane.datum, "plane", "sketch").frame;
  return frameOnFaces(resolveFaces(context.get<SolidBody | SheetBody>(plane.body, "solid", "sheet"), [plane.face]));
}

/** An edge that has since been split gives several entities: ID, ID/2 and so on. */
function project(
  id: string,
  { body, edge, construction }: Extract<WrittenEntity, { type: "projection" }>,
  frame: Frame,
  context: OperationContext,
): [string, Entity][] {
  try {
    return resolveEdges(context.get<Body>(body, "solid", "sheet", "wire"), [edge]).map((piece, index) => [
      index === 0 ? id : `${id}/${index + 1}`,
      { ...projectSegment(piece, frame), construction },
    ]);
  } catch (error) {
    if (!isKnotworkError(error)) throw error;
    throw new KnotworkError(error.code, error.message, { ...error.place, argument: `entities.${id}.edge` });
  }
}

function solved(drawing: Drawing): Drawing["entities"] {
  if (Object.keys(drawing.constraints).length === 0) return drawing.entities;
  const solution = solveDrawing(drawing);
  if ("entities" in solution) return solution.entities;
  const names = solution.conflict.map((id) => `${drawing.constraints[id].type} "${id}"`).join(", ");
  throw new KnotworkError("sketch-conflict", `These constraints can't all hold: ${names}. Change or remove one.`, {
    argument: `constraints.${solution.conflict[0]}`,
  });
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
        .record(z.string().min(1), constraintSchema())
        .default({})
        .describe("Relations and dimensions by id; the entities' coordinates are then only where solving starts"),
    }),
    prepare: ({ constraints }) => (Object.keys(constraints).length > 0 ? loadSolver() : undefined),
    run(args, context) {
      const frame = frameOfPlane(args.plane, context);
      const drawn: [string, Entity][] = [];
      const locked: [string, readonly Vec2[]][] = [];
      for (const [id, entity] of Object.entries(args.entities)) {
        if (entity.type !== "projection") {
          drawn.push([id, entity.type === "ellipse" ? { ...entity, angle: radians(entity.angle) } : entity]);
          continue;
        }
        for (const [key, piece] of project(id, entity, frame, context)) {
          drawn.push([key, piece]);
          locked.push([key, (key === id && entity.seen) || []]);
        }
      }
      const constraints = Object.entries(args.constraints).map(
        ([id, it]) => [id, it.type === "angle" ? { ...it, value: radians(it.value) } : it] as const,
      );
      const entities = solved({
        entities: Object.fromEntries(drawn),
        constraints: Object.fromEntries(constraints),
        locked: Object.fromEntries(locked),
      });
      return makeSketch(frame, entities);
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
