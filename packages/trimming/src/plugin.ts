import { bodyRef, defineOperation, definePlugin, type OperationContext, type Plugin, point, z } from "@knotwork/core";
import type { SheetBody, SolidBody } from "@knotwork/topology";
import { cutBody, splitBody } from "./cut.ts";
import { section } from "./section.ts";

const facedBody = () => bodyRef("solid", "sheet");

const read = (context: OperationContext, id: string): SolidBody | SheetBody =>
  context.get<SolidBody | SheetBody>(id, "solid", "sheet");

const sectionOperation = defineOperation({
  id: "intersect.section",
  title: "Section curve",
  doc: "Makes a wire where the surfaces of two solids or sheets meet. Both stay.",
  args: z.strictObject({ a: facedBody().describe("First body"), b: facedBody().describe("Second body") }),
  run: ({ a, b }, context) => section(read(context, a), read(context, b), context.featureId, context.progress),
});

const cutOperation = defineOperation({
  id: "trim.cut",
  title: "Trim",
  doc: "Divides a solid or sheet with another, and keeps one piece. The tool is used up.",
  args: z.strictObject({
    target: facedBody().describe("Body to trim"),
    tool: facedBody().describe("Body that divides it"),
    keep: z.strictObject({ near: point().describe("A point in or near the piece") }).describe("Piece to keep"),
  }),
  run({ target, tool, keep }, context) {
    context.consume(tool);
    return cutBody(read(context, target), read(context, tool), keep.near, context.progress);
  },
});

const splitOperation = defineOperation({
  id: "trim.split",
  title: "Split",
  doc: "Divides a solid or sheet with another, and keeps every piece. The first stays the target; the others become ID/2, ID/3 and so on.",
  args: z.strictObject({
    target: facedBody().describe("Body to split"),
    tool: facedBody().describe("Body that divides it"),
    keepTool: z.boolean().default(false).describe("Keep the tool"),
  }),
  run({ target, tool, keepTool }, context) {
    if (!keepTool) context.consume(tool);
    const pieces = splitBody(read(context, target), read(context, tool), context.progress);
    return new Map(pieces.map((piece, i) => [i === 0 ? target : `${context.featureId}/${i + 1}`, piece]));
  },
});

export const trimmingPlugin: Plugin = definePlugin({
  name: "trimming",
  operations: [sectionOperation, cutOperation, splitOperation],
});
