// Where a rail crosses the borders of the face that it lies on.
import { curveDerivatives, curvePoint, curveTangent, type Segment, segmentBox } from "@knotwork/curves";
import { intersectCurves } from "@knotwork/intersection";
import { boxesOverlap, cross, distance, dot, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import { SNAP } from "./misfit.ts";
import { across, type Border, borderBox, heightOver, inwardAt, type Panel, type Side, touchOn } from "./panels.ts";

export interface Crossing {
  readonly t: number;
  readonly point: Vec3;
  /** Whether the rail leaves its face here, as its parameter rises. */
  readonly leaves: boolean;
  readonly beyond: Panel;
  readonly border: Border | undefined;
  /** Square to the border, towards what lies beyond. */
  readonly outward: Vec3;
}

/** Curves that cross at a smaller sine than this only touch. */
export const GRAZING = 1e-7;

/**
 * `side` is the side of the rail on which its face stays. A border that only comes up to the rail from there doesn't
 * count: so a blend that uses a face up behaves like one that is a hair smaller.
 */
export function crossingsOf(rail: Segment, panel: Panel, side: Side, borders: readonly Border[]): Crossing[] {
  const box = segmentBox(rail);
  const crossings: Crossing[] = [];
  for (const border of borders) {
    if (border.left === border.right || !boxesOverlap(box, borderBox(border))) continue;
    for (const { point, t, s, tangent } of intersectCurves(rail, border, 2 * LINEAR_RESOLUTION + border.tolerance)
      .points) {
      if (tangent) continue;
      const { normal } = touchOn(panel, point);
      const inward = inwardAt(border, s, panel, normal);
      const slope = dot(curveTangent(rail.curve, t), inward);
      // The border runs towards the rail's left if the rail runs towards the border's right.
      const runsToFace = (slope < 0 === (border.left === panel)) === (side === 0);
      const tip = runsToFace ? border.start : border.end;
      const isClosed = border.start === border.end;
      if (Math.abs(slope) < GRAZING || (tip && !isClosed && distance(tip, point) <= SNAP + border.tolerance)) continue;
      const outward = cross(normal, cross(normal, inward));
      const beyond = across(border, panel);
      const exact = border.tolerance > LINEAR_RESOLUTION ? slideOnto(beyond, rail, t, border.tolerance) : { t, point };
      crossings.push({ ...exact, leaves: slope < 0, beyond, border, outward });
    }
  }
  return crossings;
}

/** How far a point may move to make up for a loose edge, in that edge's tolerances. */
export const SLIDE = 100;

/** A loose edge lies only near its faces, but the blend must meet the faces themselves. */
function slideOnto(panel: Panel, { curve }: Segment, start: number, tolerance: number): { t: number; point: Vec3 } {
  const first = curvePoint(curve, start);
  let t = start;
  for (let i = 0; i < 3; i++) {
    const [point, velocity] = curveDerivatives(curve, t, 1);
    const touch = touchOn(panel, point);
    t -= heightOver(touch, point) / dot(velocity, touch.normal);
    if (!(Number.isFinite(t) && distance(curvePoint(curve, t), first) <= SLIDE * tolerance))
      return { t: start, point: first };
  }
  return { t, point: curvePoint(curve, t) };
}
