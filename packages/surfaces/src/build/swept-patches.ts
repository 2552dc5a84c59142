// Sheets made by moving a curve along a line or round an axis, on the simplest surface that holds them.
import { KnotworkError } from "@knotwork/core/errors";
import {
  curvePoint,
  curveTangent,
  recognizeSegment,
  type Segment,
  segmentBox,
  segmentToNurbs,
  transformSegment,
} from "@knotwork/curves";
import {
  ANGULAR_RESOLUTION,
  type Box,
  cross,
  dot,
  type Frame,
  frameOf,
  LINEAR_RESOLUTION,
  norm,
  normalize,
  sub,
  TAU,
  toLocal,
  type Vec3,
} from "@knotwork/math";
import { domainBox, surfaceDomain } from "../domain.ts";
import { extrudeCurve } from "../extruded.ts";
import { isoCurve } from "../iso-curve.ts";
import { nearestOnSurface } from "../nearest.ts";
import { meridianFrame, revolvedSurface } from "../revolved.ts";
import { extrudeNet, revolveNet } from "../to-nurbs.ts";
import type { Patch, Surface } from "../types.ts";
import { withArea } from "./sections.ts";

/** All of a bounded surface. */
export const wholePatch = (surface: Surface): Patch => ({ surface, box: domainBox(surface) });

/** The segment moved by `by`, exactly. Its front is along the curve's tangent × `by`. */
export function extrudedPatch(segment: Segment, by: Vec3): Patch {
  const [simplest, height, direction] = [recognizeSegment(segment), norm(by), normalize(by)];
  if (!(height > LINEAR_RESOLUTION && height < Infinity)) {
    throw new KnotworkError("invalid-argument", "An extrusion needs a finite length above 0.", { argument: "by" });
  }
  const { curve, from: uFrom, to: uTo } = simplest;
  const square =
    curve.kind === "line"
      ? Math.abs(dot(curve.direction, direction)) <= ANGULAR_RESOLUTION
      : curve.kind !== "nurbs" && norm(cross(curve.frame.z, direction)) <= ANGULAR_RESOLUTION;
  if (!square) {
    return wholePatch(withArea(extrudeNet(segmentToNurbs(simplest), by, 0, 1), "Choose a direction across the curve."));
  }
  const { surface, flipped } = extrudeCurve(curve, direction);
  // A flipped cylinder's axis runs against the direction.
  return { surface, flipped, box: { uFrom, uTo, vFrom: flipped ? -height : 0, vTo: flipped ? 0 : height } };
}

/**
 * The segment turned right-handed about an axis, exactly; it need not lie in a plane with the axis.
 * The front is along the direction of turning × the curve's tangent.
 */
export function revolvedPatch(segment: Segment, origin: Vec3, axis: Vec3, angle: number = TAU): Patch {
  if (!(Math.abs(angle) > ANGULAR_RESOLUTION && Math.abs(angle) <= TAU)) {
    const message = "The angle must not be 0, and at most a full turn either way.";
    throw new KnotworkError("invalid-argument", message, { argument: "angle" });
  }
  const simplest = recognizeSegment(segment);
  const frame = meridianFrame(simplest, origin, angle < 0 ? sub([0, 0, 0], axis) : axis);
  const { min, max } = boxInFrame(simplest, frame);
  if (Math.max(-min[1], max[1]) <= LINEAR_RESOLUTION) {
    if (min[0] < -LINEAR_RESOLUTION) {
      const message = "The curve crosses the axis, so the sheet would cross itself. Trim it, or move the axis.";
      throw new KnotworkError("self-intersection", message);
    }
    const surface = revolvedSurface(simplest, origin, frame.z);
    if (surface.kind !== "plane") return turnedPatch(surface, simplest, frame, Math.abs(angle));
  }
  const net = revolveNet(segmentToNurbs(simplest), frame, 0, Math.abs(angle));
  return wholePatch(withArea(net, "The curve runs round the axis: choose another."));
}

function boxInFrame(segment: Segment, frame: Frame): Box {
  const world = frameOf([0, 0, 0], [0, 0, 1]);
  const [x, y, z] = [world.x, world.y, world.z].map((axis) => toLocal({ ...frame, origin: world.origin }, axis));
  return segmentBox(transformSegment(segment, { x, y, z, origin: toLocal(frame, world.origin) }));
}

function turnedPatch(surface: Surface, { curve, from, to }: Segment, frame: Frame, angle: number): Patch {
  const against = "frame" in surface && dot(surface.frame.z, frame.z) < 0;
  const turn = { uFrom: against ? -angle : 0, uTo: against ? 0 : angle };
  if (surface.kind === "revolution") return { surface, box: { ...domainBox(surface), ...turn } };
  // On these surfaces v is the line's or the circle's own parameter, but for its start and direction.
  const [middle, half] = [(from + to) / 2, (to - from) / 2];
  const { v } = nearestOnSurface(surface, curvePoint(curve, middle));
  const falls = dot(curveTangent(isoCurve(surface, "u", 0), v), curveTangent(curve, middle)) < 0;
  const extent = surfaceDomain(surface).v;
  const snap = (t: number, end: number) => (extent.period === 0 && Math.abs(t - end) <= LINEAR_RESOLUTION ? end : t);
  const box = { ...turn, vFrom: snap(v - half, extent.from), vTo: snap(v + half, extent.to) };
  return { surface, box, flipped: against !== falls };
}
