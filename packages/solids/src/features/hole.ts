import { KnotworkError } from "@knotwork/core/errors";
import { cross, type Frame, HALF_PI, LINEAR_RESOLUTION, tan, type Vec2 } from "@knotwork/math";
import { type Entity, makeSketch } from "@knotwork/sketch";
import type { SolidBody } from "@knotwork/topology";
import { revolve } from "../revolve.ts";
import { type Axis, axisFrame, requireSize } from "../sizes.ts";

/** The hole starts at `origin`, and runs along `axis`. Angles are whole, from side to side. */
export interface HoleShape extends Axis {
  readonly diameter: number;
  /** To the end of the full diameter. */
  readonly depth: number;
  /** Of the drill's point. Flat if absent. */
  readonly tipAngle?: number;
  /** How far before `origin` the mouth lies, at its full width. */
  readonly headroom?: number;
  readonly head?:
    | { readonly style: "counterbore"; readonly diameter: number; readonly depth: number }
    | { readonly style: "countersink"; readonly diameter: number; readonly angle: number };
}

/** What a hole takes away. Its faces are `side/` and then `bore`, `tip`, and `counterbore` and `seat`, or `countersink` and `lead`. */
export function holeTool(shape: HoleShape, name = "hole"): SolidBody {
  const { diameter, depth, tipAngle = Math.PI, head, headroom = 0 } = shape;
  requireSize(diameter, "diameter");
  requireSize(depth, "depth");
  const radius = diameter / 2;
  const corners: [string, Vec2][] = [["mouth", [0, -headroom]]];
  let headDepth = 0;
  if (head) {
    if (!(head.diameter > diameter + 2 * LINEAR_RESOLUTION)) {
      const message = `The ${head.style} is ${head.diameter} mm across, but must be wider than the hole's ${diameter} mm.`;
      throw new KnotworkError("bad-size", message, { argument: "headDiameter" });
    }
    headDepth =
      head.style === "counterbore" ? head.depth : (head.diameter / 2 - radius) * slopeOf(head.angle, "headAngle");
    requireSize(headDepth, "headDepth");
    if (head.style === "countersink" && headroom > 0) corners.push(["lead", [head.diameter / 2, -headroom]]);
    corners.push([head.style, [head.diameter / 2, head.style === "countersink" ? 0 : -headroom]]);
    if (head.style === "counterbore") corners.push(["seat", [head.diameter / 2, headDepth]]);
  }
  if (!(depth > headDepth + LINEAR_RESOLUTION)) {
    const message = `The hole is ${depth} mm deep, and ends within its ${head?.style}. Make it deeper than ${Number(headDepth.toPrecision(4))} mm.`;
    throw new KnotworkError("bad-size", message, { argument: "depth" });
  }
  corners.push(
    ["bore", [radius, head ? headDepth : -headroom]],
    ["tip", [radius, depth]],
    ["axis", [0, depth + radius * slopeOf(tipAngle, "tipAngle")]],
  );
  const lines = corners.map(([id, from], i): [string, Entity] => [
    id,
    { type: "line", from, to: corners[(i + 1) % corners.length][1] },
  ]);
  const { origin, x, z } = axisFrame(shape);
  const meridian: Frame = { origin, x, y: z, z: cross(x, z) };
  return revolve(makeSketch(meridian, Object.fromEntries(lines)), { origin, axis: z }, name);
}

/** A cone's depth for each millimetre of radius. */
function slopeOf(angle: number, argument: string): number {
  if (angle > 0 && angle <= Math.PI) return tan(HALF_PI - angle / 2);
  throw new KnotworkError("bad-angle", `${argument} must be more than nothing, and at most half a turn.`, { argument });
}
