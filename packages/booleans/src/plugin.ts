import { bodyRef, defineOperation, definePlugin, KnotworkError, type Operation, type Plugin, z } from "@knotwork/core";
import type { SolidBody } from "@knotwork/topology";
import { intersect, subtract, unite } from "./set-operations.ts";

function booleanOperation(id: string, title: string, doc: string, apply: typeof unite): Operation {
  return defineOperation({
    id,
    title,
    doc,
    args: z.strictObject({
      target: bodyRef("solid").describe("Body to change"),
      tools: z.array(bodyRef("solid")).min(1).describe("Bodies to combine it with"),
      keepTools: z.boolean().default(false).describe("Keep the tools as bodies of their own"),
    }),
    run({ target, tools, keepTools }, context) {
      if (tools.includes(target)) {
        throw new KnotworkError(
          "bad-argument",
          `"${target}" is both the target and a tool. Remove it from the tools.`,
          { argument: "tools" },
        );
      }
      const read = (body: string): SolidBody => context.get<SolidBody>(body, "solid");
      const distinct = [...new Set(tools)];
      const result = apply(read(target), distinct.map(read), { progress: context.progress });
      if (!keepTools) for (const tool of distinct) context.consume(tool);
      return result;
    },
  });
}

export const booleansPlugin: Plugin = definePlugin({
  name: "booleans",
  operations: [
    booleanOperation("boolean.union", "Union", "Joins the tools to the target.", unite),
    booleanOperation("boolean.subtract", "Subtract", "Cuts the tools out of the target.", subtract),
    booleanOperation(
      "boolean.intersect",
      "Intersect",
      "Keeps only what lies in the target and in every tool.",
      intersect,
    ),
  ],
});
