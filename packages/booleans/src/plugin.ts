import {
  type BodyKind,
  bodyRef,
  defineOperation,
  definePlugin,
  type Item,
  KnotworkError,
  type Operation,
  type OperationContext,
  type Plugin,
  type SetOperation,
  z,
} from "@knotwork/core";
import type { SolidBody } from "@knotwork/topology";
import { intersect, subtract, unite } from "./set-operations.ts";

const EXACT = { union: unite, subtract, intersect };

/** The first kind among the operands that has booleans of its own, such as a mesh. */
function leadingKind(ids: readonly string[], context: OperationContext): BodyKind | undefined {
  const kinds = ids.map((id) => context.kindOf(context.get(id)));
  return kinds.find((kind): kind is BodyKind => kind.category === "body" && kind.booleans !== undefined);
}

function apply(operation: SetOperation, ids: readonly string[], context: OperationContext): Item {
  const { progress } = context;
  const { kind, booleans } = leadingKind(ids, context) ?? {};
  if (!kind || !booleans) {
    const [target, ...tools] = ids.map((id) => context.get<SolidBody>(id, "solid"));
    context.recordTools({ operation, tools });
    return EXACT[operation](target, tools, { progress });
  }
  const [target, ...tools] = ids.map((id) => {
    const body = context.get(id, "solid", kind);
    return body.kind === kind ? body : booleans.adopt(context.kindOf(body).mesh(body, {}));
  });
  return booleans.combine(operation, target, tools, progress);
}

function booleanOperation(operation: SetOperation, title: string, doc: string): Operation {
  return defineOperation({
    id: `boolean.${operation}`,
    title,
    doc,
    args: z.strictObject({
      target: bodyRef("solid", "mesh").describe("Body to change"),
      tools: z.array(bodyRef("solid", "mesh")).min(1).describe("Bodies to combine it with"),
      keepTools: z.boolean().default(false).describe("Keep the tools as bodies of their own"),
    }),
    prepare: ({ target, tools }, context) => leadingKind([target, ...tools], context)?.booleans?.prepare?.(),
    run({ target, tools, keepTools }, context) {
      if (tools.includes(target)) {
        throw new KnotworkError(
          "invalid-argument",
          `"${target}" is both the target and a tool. Remove it from the tools.`,
          { argument: "tools" },
        );
      }
      const distinct = [...new Set(tools)];
      const result = apply(operation, [target, ...distinct], context);
      if (!keepTools) for (const tool of distinct) context.consume(tool);
      return result;
    },
  });
}

export const booleansPlugin: Plugin = definePlugin({
  name: "booleans",
  operations: [
    booleanOperation("union", "Union", "Joins the tools to the target."),
    booleanOperation("subtract", "Subtract", "Cuts the tools out of the target."),
    booleanOperation("intersect", "Intersect", "Keeps only what lies in the target and in every tool."),
  ],
});
