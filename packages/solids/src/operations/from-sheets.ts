import { bodyRef, defineOperation, length, type Operation, z } from "@knotwork/core";
import { JOIN_TOLERANCE } from "@knotwork/sketch";
import { mapFaces, type SheetBody, turnOver, type WireBody } from "@knotwork/topology";
import { flatSheet } from "../sheets/flat.ts";
import { sew } from "../sheets/sew.ts";
import { thicken } from "../sheets/thicken.ts";

export const sheetOperations = (): Operation[] => [
  defineOperation({
    id: "surface.flat",
    title: "Flat sheet",
    doc: "Fills closed wires that lie in one plane, such as to cap a tube before sewing. Inner loops are holes.",
    args: z.strictObject({ curves: z.array(bodyRef("wire")).min(1).describe("The outline and its holes") }),
    run: ({ curves }, context) =>
      flatSheet(
        curves.flatMap((id) => context.get<WireBody>(id, "wire").edges),
        context.featureId,
      ),
  }),
  defineOperation({
    id: "surface.flip",
    title: "Flip surface",
    doc: "Exchanges a sheet's front and back.",
    args: z.strictObject({ target: bodyRef("sheet").describe("The sheet to flip") }),
    run: ({ target }, context) => mapFaces(context.get<SheetBody>(target, "sheet"), turnOver),
  }),
  defineOperation({
    id: "solid.thicken",
    title: "Thicken",
    doc: "Turns a smooth sheet into a solid of even thickness.",
    args: z.strictObject({
      target: bodyRef("sheet").describe("The sheet to thicken"),
      thickness: length()
        .describe("Thickness towards the sheet's front; may be negative")
        .meta({ examples: [1] }),
    }),
    run: ({ target, thickness }, context) =>
      thicken(context.get<SheetBody>(target, "sheet"), thickness, context.featureId),
  }),
  defineOperation({
    id: "solid.sew",
    title: "Sew",
    doc: "Joins sheets along their edges into the solid that they enclose, whichever way each of them faces.",
    args: z.strictObject({
      target: bodyRef("sheet").describe("The sheet that becomes the solid"),
      tools: z.array(bodyRef("sheet")).default([]).describe("The other sheets"),
      keepTools: z.boolean().default(false).describe("Keep the other sheets"),
      tolerance: length().positive().default(JOIN_TOLERANCE).describe("The widest gap to close"),
    }),
    run({ target, tools, keepTools, tolerance }, context) {
      const ids = [...new Set([target, ...tools])];
      const solid = sew(
        ids.map((id) => context.get<SheetBody>(id, "sheet")),
        { tolerance },
      );
      if (!keepTools) for (const id of ids.slice(1)) context.consume(id);
      return solid;
    },
  }),
];
