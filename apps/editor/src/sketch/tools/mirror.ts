// Copies the selected entities to the other side of a line, and keeps them symmetric.
import type { Vec2 } from "@knotwork/math";
import { footOnLine, gap, mapped, minus, plus, pointsOf, SAME } from "../plane.ts";
import type { Tool } from "./tool.ts";

export const mirror: Tool = {
  id: "mirror",
  title: "Mirror",
  shortcut: "m",
  picks: true,
  prompts: ["Click the line or axis to mirror the selection about"],
  apply(sheet, [{ hit = "" }], { selection }) {
    const axis = sheet.entity(hit);
    const originals = selection.filter((id) => id !== hit && id in sheet.entities);
    if (originals.length === 0) throw new Error("Select what to mirror first, then choose Mirror and click a line.");
    if (axis?.type !== "line") return undefined;
    const reflect = (point: Vec2): Vec2 => plus(point, minus(footOnLine(axis, point), point), 2);
    for (const id of originals) {
      const entity = sheet.entities[id];
      const copy = sheet.add(mapped(entity, reflect));
      for (const [key, point] of Object.entries(pointsOf(entity))) {
        const pair = [`${id}.${key}`, `${copy}.${key}`];
        // A mirrored ellipse has its second axis the other way round, so only its length can match.
        if (key === "y") continue;
        if (gap(point, reflect(point)) > SAME) sheet.relate("symmetric", ...pair, hit);
        else for (const other of [pair[1], hit]) sheet.relate("coincident", pair[0], other);
      }
      if (entity.type === "circle") sheet.relate("equal", id, copy);
    }
    return {};
  },
};
