// The samples that a face needs on its edges, beyond those that their curves need.
import { curvePoint, nearestOnCurve } from "@knotwork/curves";
import { appendTo, BoxTree, boxOfPoints, cos, distance, growBox, type Vec3 } from "@knotwork/math";
import type { Edge } from "@knotwork/topology";
import { type Chart, poleReach, type Site } from "./chart.ts";
import { distanceToChord, shareAlong } from "./measures.ts";
import type { Polyline, Requests } from "./polyline.ts";
import { isTooBent } from "./refinement.ts";
import { curvesBothWays } from "./spacing.ts";
import { ROUNDING_SLACK, type Tolerances } from "./tolerances.ts";

/** Enough halvings to get from a kilometre to the linear resolution. */
const MAX_HALVINGS = 44;
/** A chord may run past this many cells of the face's lattice. */
const MAX_CELLS = 2;
/** Cells shrink to nothing at a pole, so they count only for chords longer than this many chord errors. */
const MIN_CHORD_ERRORS = 20;
/** A point crowds a chord when it is nearer than this many times the chord's own error. */
const CROWDING = 2;

/** Samples at the poles that an edge runs through, and wherever one chord would span too much of the surface. */
export function fitToSurface(chart: Chart, polylines: readonly Polyline[], tolerances: Tolerances): Requests {
  const requests = new Map<Edge, number[]>();
  const minAlignment = cos(tolerances.angle * ROUNDING_SLACK);
  const maxCells = curvesBothWays(chart.surface) ? MAX_CELLS : Infinity;

  for (const { edge, parameters, points } of polylines) {
    const reach = poleReach(edge.tolerance);
    const atPoles = chart.poles
      .map((pole) => nearestOnCurve(edge, pole.point))
      .filter((foot) => foot.distance <= reach)
      .map((foot) => foot.t);

    const fit = (from: number, to: number, a: Site, b: Site, halvings: number): void => {
      const length = distance(a.point, b.point);
      if (halvings === MAX_HALVINGS || length <= edge.tolerance || (a.pole && b.pole && length <= 2 * reach)) return;
      const atPole = a.pole || b.pole ? undefined : atPoles.find((t) => from < t && t < to);
      if (atPole === undefined && !(a.pole && b.pole)) {
        const span = chart.span(a, b);
        const long = span.cells > maxCells && length > MIN_CHORD_ERRORS * tolerances.chord;
        if (!long && !isTooBent(span, minAlignment)) return;
      }
      const t = atPole ?? (from + to) / 2;
      const site = chart.siteOf(curvePoint(edge.curve, t), edge.tolerance, a);
      appendTo(requests, edge, t);
      fit(from, t, a, site, halvings + 1);
      fit(t, to, site, b, halvings + 1);
    };

    const sites = chart.sitesAlong(points, edge.tolerance);
    for (let index = 1; index < sites.length; index++) {
      fit(parameters[index - 1], parameters[index], sites[index - 1], sites[index], 0);
    }
  }
  return requests;
}

/**
 * For a face so thin that its chords cross: a sample opposite each point that crowds a chord.
 * Chords that start and end side by side stay as far apart as their curves, however close that is.
 */
export function alignCrowded(chart: Chart, polylines: readonly Polyline[]): Requests {
  const requests = new Map<Edge, number[]>();
  const allPoints = [...new Set(polylines.flatMap(({ points }) => points))];
  const tree = new BoxTree(allPoints.map((point) => boxOfPoints([point])));
  for (const polyline of polylines) {
    const { edge, parameters, points } = polyline;
    for (let index = 1; index < points.length; index++) {
      const [a, b] = [points[index - 1], points[index]];
      const stretch = { curve: edge.curve, from: parameters[index - 1], to: parameters[index] };
      const middle = curvePoint(edge.curve, (stretch.from + stretch.to) / 2);
      const reach = CROWDING * (distanceToChord(middle, a, b) + strayOf(chart, edge, a, b) + edge.tolerance);
      for (const found of tree.search(growBox(boxOfPoints([a, b]), reach))) {
        const point = allPoints[found];
        const share = shareAlong(point, a, b);
        if (point === a || point === b || share <= 0 || share >= 1 || distanceToChord(point, a, b) > reach) continue;
        appendTo(requests, edge, nearestOnCurve(stretch, point).t);
      }
    }
  }
  return requests;
}

/** How far the chart's straight line lies from a chord. */
function strayOf(chart: Chart, edge: Edge, a: Vec3, b: Vec3): number {
  if (chart.surface.kind === "plane") return 0;
  const { x, y } = chart.span(chart.siteOf(a, edge.tolerance), chart.siteOf(b, edge.tolerance));
  return distanceToChord(chart.siteAt(x, y).point, a, b);
}
