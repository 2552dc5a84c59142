// The arguments of the sketch operation.
import { angle, bodyRef, datumRef, direction, edgePick, facePick, length, point, point2, z } from "@knotwork/core";
import { LENGTHS, RELATIONS } from "./constraints.ts";

/** A Bézier curve of a higher degree loses the digits that the linear resolution needs. */
const MAX_BEZIER_POINTS = 26;

export function entitySchema() {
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
      weights: z.array(z.number().positive()).optional().describe("One for each point, as an arc of a conic needs"),
      construction,
    }),
    z.strictObject({
      type: z.literal("spline"),
      through: z.array(point2()).min(2).describe("Points to pass through"),
      closed: z.boolean().default(false).describe("Return smoothly to the first point"),
      construction,
    }),
    z.strictObject({
      type: z.literal("projection"),
      body: bodyRef("solid", "sheet", "wire").describe("The body to project from"),
      edge: edgePick().describe("An edge of that body"),
      seen: z.array(point2()).optional().describe("Where its points were when the other entities were drawn"),
      construction,
    }),
  ]);
}

export function constraintSchema() {
  const of = z.array(z.string()).max(3).describe("Entities, their points as ID.from, or @origin, @x and @y");
  const label = point2().optional().describe("Where its value is shown, from the middle of what it measures");
  const reference = z.boolean().optional().describe("Only show the size, and hold nothing");
  return z.discriminatedUnion("type", [
    z.strictObject({ type: z.enum(RELATIONS), of }),
    z.strictObject({ type: z.enum(LENGTHS), of, value: length().min(0).describe("Size"), reference, label }),
    z.strictObject({
      type: z.literal("offset"),
      of: z.array(z.string()).min(1).describe("The entities to run beside"),
      value: length().positive().describe("Distance"),
      reversed: z.boolean().optional().describe("Go to the left of the first entity, instead of its right"),
      seen: length().positive().optional().describe("Its value when the entities were drawn"),
      label,
    }),
    z.strictObject({
      type: z.literal("angle"),
      of,
      value: angle().min(0).max(180).describe("Between the lines, each taken from its start to its end"),
      reversed: z.boolean().optional().describe("Take the second line from its end to its start"),
      reference,
      label,
    }),
  ]);
}

export function planeSchema() {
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
    z.strictObject({ datum: datumRef("plane", "sketch").describe("A datum plane, or another sketch") }),
  ]);
}
