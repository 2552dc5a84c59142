// Where faces meet at a shallow angle, a vertex that lies on both may be well to the side of their exact curve.
// Rather than give the vertex a huge tolerance, the curve is bent over to it, staying on both faces.
import {
  curvePoint,
  insertKnots,
  lineSegment,
  nurbsFromControls,
  type Segment,
  segmentToNurbs,
  wholeCurve,
} from "@knotwork/curves";
import { grevilleSites } from "@knotwork/curves/basis";
import { distance, LINEAR_RESOLUTION, norm, sub, type Vec3 } from "@knotwork/math";
import { nearestOnSurface } from "@knotwork/surfaces";
import { type Edge, makeEdge, pointAt } from "@knotwork/topology";
import { loosenessOf } from "../reach.ts";
import type { FacePair } from "./pairs.ts";

/** A bend may leave the faces by this many of its vertices' tolerances. */
const ALLOWANCE = 3;
const SAMPLES = 8;

/** The section edge with its curve ending at its vertices, or as it is if it does already or no bend fits. */
export function bendToVertices(edge: Edge, pair: FacePair): Edge {
  const { start, end } = edge;
  const allowed = ALLOWANCE * loosenessOf(edge);
  const misses = (segment: Segment, share: number, point: Vec3): boolean =>
    distance(pointAt(segment, share), point) > allowed;
  if (!start || !end || !(misses(edge, 0, start.point) || misses(edge, 1, end.point))) return edge;
  let bent: Fitted = { segment: edge, gap: 0 };
  if (edge.curve.kind === "line" && start !== end) {
    const segment = lineSegment(start.point, end.point);
    const gap = gapToPair(segment, pair);
    if (gap <= allowed) bent = { segment, gap };
  }
  if (misses(bent.segment, 0, start.point)) bent = bendEnd(bent, 0, start.point, pair, allowed);
  if (misses(bent.segment, 1, end.point)) bent = bendEnd(bent, 1, end.point, pair, allowed);
  return makeEdge(bent.segment, start, end, Math.max(LINEAR_RESOLUTION, 1.5 * bent.gap));
}

interface Fitted {
  readonly segment: Segment;
  /** From the faces. */
  readonly gap: number;
}

function gapToPair(segment: Segment, { a, b }: FacePair): number {
  let gap = 0;
  for (let i = 0; i <= SAMPLES; i++) {
    const point = pointAt(segment, i / SAMPLES);
    gap = Math.max(gap, nearestOnSurface(a.surface, point).distance, nearestOnSurface(b.surface, point).distance);
  }
  return gap;
}

/** Spreads the shift over as long a stretch as stays on the faces. `end` is 0 for the start and 1 for the end. */
function bendEnd(fitted: Fitted, end: 0 | 1, target: Vec3, pair: FacePair, allowed: number): Fitted {
  const straight = segmentToNurbs(fitted.segment);
  const { from, to } = wholeCurve(straight);
  const [tip, far] = end === 0 ? [from, to] : [to, from];
  const shift = sub(target, curvePoint(straight, tip));
  for (let share = 1 / 2; ; share /= 2) {
    const root = tip + (far - tip) * share;
    if (!(distance(curvePoint(straight, root), curvePoint(straight, tip)) > norm(shift) / 2)) return fitted;
    const { degree, knots, controls } = insertKnots(straight, Array(straight.degree).fill(root));
    const moved = controls.slice();
    grevilleSites(degree, knots).forEach((site, i) => {
      const weight = Math.max(0, (site - root) / (tip - root)) * controls[4 * i + 3];
      for (let axis = 0; axis < 3; axis++) moved[4 * i + axis] += weight * shift[axis];
    });
    const curve = nurbsFromControls(degree, knots, moved);
    const gap = gapToPair({ curve, from: Math.min(tip, root), to: Math.max(tip, root) }, pair);
    if (gap <= allowed) return { segment: { curve, from, to }, gap: Math.max(gap, fitted.gap) };
  }
}
