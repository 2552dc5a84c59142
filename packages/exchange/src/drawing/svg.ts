// SVG at true scale: one user unit is a millimetre. Its y runs down, so every y changes sign.
import {
  approximateCurve,
  bezierPieces,
  type Chain,
  chainSegments,
  controlPoints,
  curveBreaks,
  curvePoint,
  elevateDegree,
  type Segment,
  segmentBox,
  segmentToNurbs,
} from "@knotwork/curves";
import { atan2, boxOfPoints, degrees, growBox, uniteBoxes, type Vec3 } from "@knotwork/math";
import { encodeLines, escapeXml } from "../text-files.ts";

/** How closely cubics follow a spline that SVG can't hold, and how far apart ends may lie in one path, in mm. */
const TOLERANCE = 1e-4;
const STROKE_WIDTH = 0.1;
const MARGIN = 1;
/** An arc is given by its ends and radius, which fix its centre badly near a half turn. */
const MAX_SWEEP = (2 * Math.PI) / 3;

const figure = (value: number): string => String(Number(value.toFixed(6)));

const place = ([x, y]: Vec3): string => `${figure(x)} ${figure(-y)}`;

/** Curves in the xy plane as outlines, one path for each chain. */
export function writeSvg(segments: readonly Segment[], title = ""): Uint8Array {
  const boxes = segments.length > 0 ? segments.map((segment) => segmentBox(segment)) : [boxOfPoints([[0, 0, 0]])];
  const { min, max } = growBox(uniteBoxes(boxes), MARGIN);
  const [width, height] = [figure(max[0] - min[0]), figure(max[1] - min[1])];
  const viewBox = `${place([min[0], max[1], 0])} ${width} ${height}`;
  return encodeLines([
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${height}mm" viewBox="${viewBox}">`,
    `<title>${escapeXml(title)}</title>`,
    `<g fill="none" stroke="#000" stroke-width="${STROKE_WIDTH}">`,
    ...chainSegments(segments, TOLERANCE).map((chain) => `<path d="${pathOf(chain)}"/>`),
    "</g>",
    "</svg>",
  ]);
}

function pathOf({ segments, closed }: Chain): string {
  const [{ curve, from }] = segments;
  return [`M${place(curvePoint(curve, from))}`, ...segments.flatMap(commandsOf), ...(closed ? ["Z"] : [])].join(" ");
}

function commandsOf(segment: Segment): string[] {
  const { curve, from, to } = segment;
  if (curve.kind === "line") return [`L${place(curvePoint(curve, to))}`];
  if (curve.kind === "nurbs") {
    const cubic =
      curve.rational || curve.degree > 3
        ? approximateCurve((t) => curvePoint(curve, t), curveBreaks(segment), {
            tolerance: TOLERANCE,
            degree: 3,
            smoothness: 0,
          })
        : elevateDegree(segmentToNurbs(segment), 3);
    return bezierPieces(cubic).map((piece) => `C${controlPoints(piece).slice(1).map(place).join(" ")}`);
  }
  const { x, z } = curve.frame;
  const shape =
    curve.kind === "circle"
      ? [curve.radius, curve.radius, 0]
      : [curve.radiusX, curve.radiusY, -degrees(atan2(x[1], x[0]))];
  const count = Math.ceil((to - from) / MAX_SWEEP - 1e-9) || 1;
  return Array.from({ length: count }, (_, index) => {
    const end = curvePoint(curve, from + ((to - from) * (index + 1)) / count);
    return `A${shape.map(figure).join(" ")} 0 ${z[2] > 0 ? 0 : 1} ${place(end)}`;
  });
}
