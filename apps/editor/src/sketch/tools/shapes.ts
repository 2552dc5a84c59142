// The tools that draw.
import type { Vec2 } from "@knotwork/math";
import { arcAbout, arcTurn } from "@knotwork/sketch";
import { roundTo } from "../../ui/quantities.ts";
import { cross, gap, leftOf, minus, plus, polar, SAME, towards } from "../plane.ts";
import type { Sheet } from "../sheet.ts";
import { inferDirection, tie } from "../snapping.ts";
import { sizeOf, type Tool } from "./tool.ts";

/** A size that is drawn freely is rounded to this share of the grid. */
const FINE = 1 / 10;

function addLoop(sheet: Sheet, corners: readonly Vec2[]): string[] {
  const next = (index: number): number => (index + 1) % corners.length;
  const sides = corners.map((from, index) => sheet.add({ type: "line", from, to: corners[next(index)] }));
  for (const [index, side] of sides.entries()) sheet.relate("coincident", `${side}.to`, `${sides[next(index)]}.from`);
  return sides;
}

const line: Tool = {
  id: "line",
  title: "Line",
  shortcut: "l",
  prompts: ["Click where the line starts", "Click its end, or press Esc to finish"],
  apply(sheet, [from, to]) {
    if (!to || gap(from.point, to.point) < SAME) return undefined;
    const closes = sheet.points().some(([name]) => name === to.hit);
    const id = sheet.add({ type: "line", from: from.point, to: to.point });
    tie(sheet, `${id}.from`, from);
    tie(sheet, `${id}.to`, to);
    inferDirection(sheet, id);
    const sizes = [sizeOf("Length", "distance", id)];
    return { sizes, anchor: `${id}.from`, goesOnFrom: closes ? undefined : `${id}.to` };
  },
};

const rectangle: Tool = {
  id: "rectangle",
  title: "Rectangle",
  shortcut: "r",
  prompts: ["Click one corner", "Click the opposite corner"],
  apply(sheet, [first, last]) {
    if (!last || minus(last.point, first.point).some((size) => Math.abs(size) < SAME)) return undefined;
    const [[left, bottom], [right, top]] = [first.point, last.point];
    const sides = addLoop(sheet, [first.point, [right, bottom], last.point, [left, top]]);
    for (const [index, side] of sides.entries()) sheet.relate(index % 2 === 0 ? "horizontal" : "vertical", side);
    tie(sheet, `${sides[0]}.from`, first);
    tie(sheet, `${sides[2]}.from`, last);
    const sizes = [sizeOf("Width", "distance", sides[0]), sizeOf("Height", "distance", sides[1])];
    return { sizes, anchor: `${sides[0]}.from` };
  },
};

const circle: Tool = {
  id: "circle",
  title: "Circle",
  shortcut: "c",
  prompts: ["Click the centre", "Click a point on the circle"],
  apply(sheet, [center, rim], { gridStep }) {
    const through = rim?.hit !== undefined && sheet.point(rim.hit) ? rim.hit : undefined;
    const reach = rim ? gap(center.point, rim.hit ? rim.point : rim.raw) : 0;
    if (reach < gridStep * FINE) return undefined;
    const id = sheet.add({
      type: "circle",
      center: center.point,
      radius: through ? reach : roundTo(reach, gridStep * FINE),
    });
    tie(sheet, `${id}.center`, center);
    if (through) sheet.relate("coincident", through, id);
    return { sizes: [sizeOf("Diameter", "diameter", id)], anchor: `${id}.center` };
  },
};

const arc: Tool = {
  id: "arc",
  title: "Arc",
  shortcut: "a",
  prompts: ["Click where the arc starts", "Click its end", "Click a point on it"],
  apply(sheet, [from, to, on]) {
    // Only the bulge is meant, which the grid would spoil on a small arc.
    const through = on && (on.hit === undefined ? on.raw : on.point);
    const entity = through && ({ type: "arc", from: from.point, through, to: to.point } as const);
    if (!entity || Math.abs(arcTurn(entity)) < SAME * gap(from.point, to.point) || gap(from.point, to.point) < SAME)
      return undefined;
    const id = sheet.add(entity);
    tie(sheet, `${id}.from`, from);
    tie(sheet, `${id}.to`, to);
    inferDirection(sheet, id);
    return { sizes: [sizeOf("Radius", "radius", id)], anchor: `${id}.from` };
  },
};

const slot: Tool = {
  id: "slot",
  title: "Slot",
  prompts: ["Click the centre of one end", "Click the centre of the other", "Click a point on its side"],
  apply(sheet, [start, end, side], { gridStep }) {
    if (!side || gap(start.point, end.point) < SAME) return undefined;
    const along = towards(start.point, end.point);
    const radius = roundTo(Math.abs(cross(along, minus(side.raw, start.point))), gridStep * FINE);
    if (radius === 0) return undefined;
    const [a, b] = [start, end].map(({ point }) => [-radius, radius].map((by) => plus(point, leftOf(along), by)));
    const loop = [
      sheet.add({ type: "line", from: a[0], to: b[0] }),
      sheet.add(arcAbout(end.point, b[0], b[1], true)),
      sheet.add({ type: "line", from: b[1], to: a[1] }),
      sheet.add(arcAbout(start.point, a[1], a[0], true)),
    ];
    for (const [index, id] of loop.entries()) sheet.relate("coincident", `${id}.to`, `${loop[(index + 1) % 4]}.from`);
    for (const id of [loop[0], loop[2]]) inferDirection(sheet, id);
    sheet.relate("equal", loop[1], loop[3]);
    tie(sheet, `${loop[3]}.center`, start);
    tie(sheet, `${loop[1]}.center`, end);
    const sizes = [sizeOf("Length", "distance", loop[0]), sizeOf("Width", "diameter", loop[1])];
    return { sizes, anchor: `${loop[3]}.center` };
  },
};

const polygon: Tool = {
  id: "polygon",
  title: "Polygon",
  prompts: ["Click the centre", "Click a corner"],
  apply(sheet, [center, corner], { sides: count }) {
    if (!corner || gap(center.point, corner.point) < SAME) return undefined;
    const [radius, [x, y]] = [gap(center.point, corner.point), minus(corner.point, center.point)];
    const ring = sheet.add({ type: "circle", center: center.point, radius, construction: true });
    const cornerAt = (index: number): Vec2 =>
      polar(center.point, radius, Math.atan2(y, x) + (2 * Math.PI * index) / count);
    const sides = addLoop(
      sheet,
      Array.from({ length: count }, (_, index) => cornerAt(index)),
    );
    for (const side of sides) sheet.relate("coincident", `${side}.from`, ring);
    for (const side of sides.slice(1)) sheet.relate("equal", sides[0], side);
    tie(sheet, `${ring}.center`, center);
    tie(sheet, `${sides[0]}.from`, corner);
    return { sizes: [sizeOf("Across corners", "diameter", ring)], anchor: `${ring}.center` };
  },
};

const ellipse: Tool = {
  id: "ellipse",
  title: "Ellipse",
  prompts: ["Click the centre", "Click the end of one axis", "Click how far the other reaches"],
  apply(sheet, [center, end, side]) {
    if (!side || gap(center.point, end.point) < SAME) return undefined;
    const along = towards(center.point, end.point);
    const radii: Vec2 = [gap(center.point, end.point), Math.abs(cross(along, minus(side.point, center.point)))];
    if (radii[1] < SAME) return undefined;
    const id = sheet.add({ type: "ellipse", center: center.point, radii, angle: Math.atan2(along[1], along[0]) });
    const [middle, x, y] = ["center", "x", "y"].map((key) => `${id}.${key}`);
    tie(sheet, middle, center);
    tie(sheet, x, end);
    if (along.includes(0)) sheet.relate(along[1] === 0 ? "horizontal" : "vertical", middle, x);
    return {
      sizes: [sizeOf("Radius 1", "distance", middle, x), sizeOf("Radius 2", "distance", middle, y)],
      anchor: middle,
    };
  },
};

const spline: Tool = {
  id: "spline",
  title: "Spline",
  endless: true,
  prompts: [
    "Click where the spline starts",
    "Click more points. Click the last again to finish, or the first to close",
  ],
  apply(sheet, clicks, { ending }) {
    const last = clicks[clicks.length - 1];
    const repeated = clicks.slice(0, -1).findIndex(({ point }) => gap(point, last.point) < SAME);
    const points = repeated < 0 ? clicks : clicks.slice(0, -1);
    if (points.length < 2 || (repeated < 0 && !ending)) return undefined;
    const closed = repeated === 0 && points.length > 2;
    const id = sheet.add({ type: "spline", through: points.map(({ point }) => point), closed });
    for (const [index, click] of points.entries()) tie(sheet, `${id}.${index}`, click);
    return {};
  },
};

export const SHAPES: readonly Tool[] = [line, rectangle, circle, arc, slot, polygon, ellipse, spline];
