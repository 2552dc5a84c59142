// Chooses the dimension that suits what was clicked, and where its label was put.
import type { Vec2 } from "@knotwork/math";
import { tidy } from "../../ui/quantities.ts";
import { anchorOf, crossingOf, placeOf } from "../dimension-lines.ts";
import { cross, minus, SAME } from "../plane.ts";
import type { Rule, Sheet } from "../sheet.ts";
import type { Tool } from "./tool.ts";

/** A label above or below a slanted span asks for its width, and one beside it for its height. */
function spanType(a: Vec2, b: Vec2, label: Vec2): Rule["type"] {
  const [acrossX, acrossY] = [0, 1].map((axis) => (label[axis] - a[axis]) * (label[axis] - b[axis]) < 0);
  if (acrossX === acrossY || minus(a, b).some((size) => Math.abs(size) < SAME)) return "distance";
  return acrossX ? "horizontalDistance" : "verticalDistance";
}

function ruleFor(sheet: Sheet, of: readonly string[], label: Vec2): Rule {
  const [a, b] = of.map((name) => sheet.entity(name));
  if (of.length === 1) {
    if (a?.type === "line") return { type: spanType(a.from, a.to, label), of };
    if (a?.type === "ellipse") return { type: "distance", of: [`${of[0]}.center`, `${of[0]}.x`] };
    return { type: a?.type === "arc" ? "radius" : "diameter", of };
  }
  const crossing = a?.type === "line" && b?.type === "line" && crossingOf(a, b);
  if (crossing) {
    const [u, v, out] = [minus(a.to, a.from), minus(b.to, b.from), minus(label, crossing)];
    return { type: "angle", of, ...(cross(u, out) * cross(out, v) < 0 && { reversed: true }) };
  }
  const [first, second] = of.map((name) => placeOf(sheet, name));
  return { type: first && second ? spanType(first, second, label) : "distance", of };
}

export const dimension: Tool = {
  id: "dimension",
  title: "Dimension",
  shortcut: "d",
  picks: true,
  prompts: [
    "Click a line, a circle or a point",
    "Click a second thing to measure to, or where the value goes",
    "Click where the value goes",
  ],
  apply(sheet, [first, second, third]) {
    const other = second?.hit !== first.hit ? second?.hit : undefined;
    const place = other === undefined ? second?.raw : third?.raw;
    if (first.hit === undefined || !place) return undefined;
    const rule = ruleFor(sheet, other === undefined ? [first.hit] : [first.hit, other], place);
    const value = sheet.measure(rule);
    if (value === undefined) throw new Error("That has no size of its own. Click two things to measure between them.");
    const [x, y] = minus(place, anchorOf(sheet, rule)).map((it) => Number(it.toPrecision(4)));
    return { asks: sheet.impose({ ...rule, value: tidy(value), label: [x, y] }) };
  },
};
