// Operations that divide a body, or undo that.
import {
  bodyRef,
  defineOperation,
  direction,
  facePicks,
  KnotworkError,
  type Operation,
  type OperationContext,
  point,
  z,
} from "@knotwork/core";
import type { Vec3 } from "@knotwork/math";
import { type Body, facesOf, resolveFaces, type SheetBody, type SolidBody, sheetFromFaces } from "@knotwork/topology";
import { curtainThrough } from "../curtain.ts";
import { cutBody, splitBody } from "../cut.ts";
import { untrimFaces } from "../untrim.ts";

const KINDS = ["solid", "sheet", "wire"] as const;

const toolArguments = () => ({
  tool: bodyRef(...KINDS).describe("Body that divides it; a wire is projected through a solid or sheet"),
  direction: direction().optional().describe("The direction in which a wire is projected, both ways; z if absent"),
});

interface Cutting {
  readonly target: string;
  readonly tool: string;
  readonly direction?: Vec3;
}

function operandsOf({ target, tool, direction = [0, 0, 1] }: Cutting, context: OperationContext): [Body, Body] {
  if (target === tool) {
    const message = `"${target}" is both the target and the tool. Choose another tool.`;
    throw new KnotworkError("bad-argument", message, { argument: "tool" });
  }
  const [body, knife] = [target, tool].map((id) => context.get<Body>(id, ...KINDS));
  const isProjected = knife.kind === "wire" && body.kind !== "wire";
  return [body, isProjected ? curtainThrough(body, knife, direction, context.featureId) : knife];
}

export const cutOperations = (): Operation[] => [
  defineOperation({
    id: "trim.cut",
    title: "Trim",
    doc: "Divides a solid, sheet or wire with another body, and keeps one piece. The tool is used up.",
    args: z.strictObject({
      target: bodyRef(...KINDS).describe("Body to trim"),
      ...toolArguments(),
      keep: z.strictObject({ near: point().describe("A point in or near the piece") }).describe("Piece to keep"),
    }),
    run(args, context) {
      context.consume(args.tool);
      return cutBody(...operandsOf(args, context), args.keep.near, context.progress);
    },
  }),
  defineOperation({
    id: "trim.split",
    title: "Split",
    doc: "Divides a solid, sheet or wire with another body, and keeps every piece. The first stays the target; the others become ID/2, ID/3 and so on.",
    args: z.strictObject({
      target: bodyRef(...KINDS).describe("Body to split"),
      ...toolArguments(),
      keepTool: z.boolean().default(false).describe("Keep the tool"),
    }),
    run(args, context) {
      if (!args.keepTool) context.consume(args.tool);
      const pieces = splitBody(...operandsOf(args, context), context.progress);
      return new Map(pieces.map((piece, i) => [i === 0 ? args.target : `${context.featureId}/${i + 1}`, piece]));
    },
  }),
  defineOperation({
    id: "trim.untrim",
    title: "Untrim",
    doc: "Gives a sheet back the whole of its surface. A plane or a cylinder, having no end, reaches as far as the sheet did.",
    args: z.strictObject({ target: bodyRef("sheet").describe("Sheet to untrim") }),
    run: ({ target }, context) => untrimFaces(facesOf(context.get<SheetBody>(target, "sheet"))),
  }),
  defineOperation({
    id: "trim.copyFaces",
    title: "Copy faces",
    doc: "Makes a sheet of some faces of a solid or sheet, which stays.",
    args: z.strictObject({
      body: bodyRef("solid", "sheet").describe("Body to copy from"),
      faces: facePicks().describe("Faces to copy"),
    }),
    run({ body, faces }, context) {
      const picked = resolveFaces(context.get<SolidBody | SheetBody>(body, "solid", "sheet"), faces);
      if (picked.length > 0) return sheetFromFaces(picked);
      throw new KnotworkError("bad-argument", "Pick at least one face to copy.", { argument: "faces" });
    },
  }),
];
