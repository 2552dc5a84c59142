// Operations that divide a body, or undo that.
import {
  type BodyKind,
  bodyRef,
  defineOperation,
  direction,
  facePicks,
  type Item,
  type KindTrimming,
  KnotworkError,
  type Operation,
  type OperationContext,
  point,
  z,
} from "@knotwork/core";
import { boxOfPoints, type Vec3 } from "@knotwork/math";
import {
  type Body,
  bodyBox,
  facesOf,
  resolveFaces,
  type SheetBody,
  type SolidBody,
  sheetFromFaces,
  type WireBody,
} from "@knotwork/topology";
import { curtainThrough } from "../curtain.ts";
import { cutBody, splitBody } from "../cut.ts";
import { untrimFaces } from "../untrim.ts";
import { ownTrimming, partnerOf } from "./own-trimming.ts";

const KINDS = ["solid", "sheet", "wire"] as const;

const toolArguments = () => ({
  tool: bodyRef(...KINDS).describe("Body that divides it; a wire is projected through a solid or sheet"),
  direction: direction().optional().describe("The direction in which a wire is projected, both ways; z if absent"),
  keepTool: z.boolean().default(false).describe("Keep the tool"),
});

interface Cutting {
  readonly target: string;
  readonly tool: string;
  readonly direction?: Vec3;
}

/** The two ways to divide the target with the tool: by its own kind if that knows how, and otherwise exactly. */
function dividerOf({ target, tool, direction = [0, 0, 1] }: Cutting, context: OperationContext) {
  if (target === tool) {
    const message = `"${target}" is both the target and the tool. Choose another tool.`;
    throw new KnotworkError("invalid-argument", message, { argument: "tool" });
  }
  const own = ownTrimming(target, context);
  const body = own ? context.get(target) : context.get<Body>(target, ...KINDS);
  function knifeOf(): Item {
    if (context.get(tool).kind !== "wire" || body.kind === "wire") {
      return own ? partnerOf(tool, own, context) : context.get<Body>(tool, ...KINDS);
    }
    const corners = own && (context.kindOf(body) as BodyKind).bounds?.(body);
    const box = corners ? boxOfPoints(corners) : bodyBox(context.get<Body>(target, ...KINDS));
    return curtainThrough(box, context.get<WireBody>(tool, "wire"), direction, context.featureId);
  }
  const { cut, split }: Pick<KindTrimming, "cut" | "split"> = own ?? { cut: cutBody, split: splitBody };
  const knife = knifeOf();
  return {
    cut: (near: Vec3) => cut(body, knife, near, context.progress),
    split: () => split(body, knife, context.progress),
  };
}

export const cutOperations = (): Operation[] => [
  defineOperation({
    id: "trim.cut",
    title: "Trim",
    doc: "Divides a solid, sheet or wire with another body, and keeps one piece.",
    args: z.strictObject({
      target: bodyRef(...KINDS).describe("Body to trim"),
      ...toolArguments(),
      keep: z.strictObject({ near: point().describe("A point in or near the piece") }).describe("Piece to keep"),
    }),
    run(args, context) {
      if (!args.keepTool) context.consume(args.tool);
      return dividerOf(args, context).cut(args.keep.near);
    },
  }),
  defineOperation({
    id: "trim.split",
    title: "Split",
    doc: "Divides a solid, sheet or wire with another body, and keeps every piece. The piece in front of a sheet, or outside a solid, stays the target; the others become ID/2, ID/3 and so on.",
    args: z.strictObject({
      target: bodyRef(...KINDS).describe("Body to split"),
      ...toolArguments(),
    }),
    run(args, context) {
      if (!args.keepTool) context.consume(args.tool);
      const pieces = dividerOf(args, context).split();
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
      throw new KnotworkError("invalid-argument", "Pick at least one face to copy.", { argument: "faces" });
    },
  }),
];
