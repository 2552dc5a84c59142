import {
  angle,
  bodyRef,
  defineOperation,
  facePicks,
  KnotworkError,
  length,
  type Operation,
  onlyWhen,
  point,
  z,
} from "@knotwork/core";
import { radians } from "@knotwork/math";
import { resolveFaces, type SheetBody, type SolidBody } from "@knotwork/topology";
import { chamferEdges } from "./chamfer.ts";
import { filletEdges } from "./fillet.ts";
import { blendPicks, edgesToBlend } from "./picks.ts";
import { blendSheets } from "./sheets/between.ts";

export const filletOperation: Operation = defineOperation({
  id: "blend.fillet",
  title: "Fillet",
  doc: "Rounds edges with a rolling ball. A picked edge brings those that continue it smoothly.",
  args: z.strictObject({
    target: bodyRef("solid").describe("Body to change"),
    edges: blendPicks().describe("Edges to round"),
    radius: length().positive().describe("Radius of the ball"),
    endRadius: length().positive().optional().describe("Radius at the far end, if it varies"),
    stations: z
      .array(z.strictObject({ at: z.number().min(0).max(1), radius: length().positive() }))
      .max(1000)
      .optional()
      .describe("Radii at shares of the way along, from 0 to 1"),
    reverse: z.boolean().default(false).describe("Start a varying radius at the other end"),
    others: z
      .array(z.strictObject({ edges: blendPicks(), radius: length().positive() }))
      .optional()
      .describe("Edges that take another radius"),
    section: z
      .enum(["circular", "conic", "curvature-continuous"])
      .default("circular")
      .describe("Shape of the cross-section"),
    rho: onlyWhen({ section: ["conic", "curvature-continuous"] }, z.number().min(0.05).max(0.95).default(0.5)).describe(
      "Fullness of a section that isn't circular",
    ),
    setback: length().min(0).default(0).describe("How far corners spread along their edges"),
  }),
  run({ target, edges, radius, endRadius, stations = [], others = [], ...options }, context) {
    const body = context.get<SolidBody>(target, "solid");
    const radii = new Map(
      others.flatMap((other) => edgesToBlend(body, other.edges).map((edge) => [edge, other.radius] as const)),
    );
    return filletEdges(body, edgesToBlend(body, edges), radius, {
      ...options,
      radii,
      stations: endRadius === undefined ? stations : [...stations, { at: 1, radius: endRadius }],
      name: context.featureId,
      progress: context.progress,
    });
  },
});

export const chamferOperation: Operation = defineOperation({
  id: "blend.chamfer",
  title: "Chamfer",
  doc: "Bevels edges, by one distance, two distances, or a distance and an angle.",
  args: z.strictObject({
    target: bodyRef("solid").describe("Body to change"),
    edges: blendPicks().describe("Edges to bevel"),
    distance: length().positive().describe("Distance along each face"),
    otherDistance: length().positive().optional().describe("Distance along the second face, if it differs"),
    angle: angle().gt(0).lt(180).optional().describe("Angle to the first face, instead of a second distance"),
    faces: facePicks().optional().describe("Faces that count as the first"),
    reverse: z.boolean().default(false).describe("Swap the first face and the second"),
  }),
  run({ target, edges, distance, angle: degrees, faces = [], ...options }, context) {
    const body = context.get<SolidBody>(target, "solid");
    return chamferEdges(body, edgesToBlend(body, edges), distance, {
      ...options,
      angle: degrees === undefined ? undefined : radians(degrees),
      faces: resolveFaces(body, faces),
      name: context.featureId,
      progress: context.progress,
    });
  },
});

export const sheetBlendOperation: Operation = defineOperation({
  id: "blend.sheets",
  title: "Blend sheets",
  doc: "Rolls a ball between two sheets, which need not share an edge, and makes a new sheet of its path.",
  args: z.strictObject({
    a: bodyRef("sheet").describe("One sheet"),
    b: bodyRef("sheet").describe("The other sheet"),
    radius: length().positive().describe("Radius of the ball"),
    near: point().describe("A point in the corner to be rounded, off both sheets"),
    trim: z.boolean().default(false).describe("Cut both sheets back to the blend"),
  }),
  run({ a, b, radius, near, trim }, context) {
    if (a === b)
      throw new KnotworkError("invalid-argument", `"${a}" is named twice. Pick two different sheets.`, {
        argument: "b",
      });
    const [first, second] = [a, b].map((id) => context.get<SheetBody>(id, "sheet"));
    const { blend, sheets } = blendSheets(first, second, radius, near, { trim, name: context.featureId });
    if (!trim) return blend;
    return new Map([
      [a, sheets[0]],
      [b, sheets[1]],
      [context.featureId, blend],
    ]);
  },
});
