import { corner } from "./corner.ts";
import { dimension } from "./dimension.ts";
import { mirror } from "./mirror.ts";
import { offset } from "./offset.ts";
import { SHAPES } from "./shapes.ts";
import type { Tool } from "./tool.ts";
import { trim } from "./trim.ts";

/** Its clicks pick in the 3D view, and go to `Sketcher.project`. */
export const PROJECT: Tool = {
  id: "project",
  title: "Project edge",
  shortcut: "u",
  picks: true,
  prompts: ["Click an edge of a body"],
  apply: () => undefined,
};

export const TOOL_GROUPS: readonly (readonly Tool[])[] = [SHAPES, [PROJECT, trim, corner, offset, mirror], [dimension]];

export const TOOLS: readonly Tool[] = TOOL_GROUPS.flat();
