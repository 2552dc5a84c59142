// A loop of a section, measured by length so that it can be cut anywhere.
import {
  curvePeriod,
  curvePoint,
  curveTangent,
  parameterAtLength,
  type Segment,
  segmentLength,
} from "@knotwork/curves";
import { addScaled, gaussRule, scale, type Vec3, wrap } from "@knotwork/math";
import type { Border } from "@knotwork/sketch";
import { coedgeStart, makeEdge, makeVertex } from "@knotwork/topology";
import { directed } from "../free-form.ts";

/** Gives the centre of a whole circle to the last digits. */
const CENTRE_ORDER = 16;

/** Places on a track are lengths from its start, and wrap round. */
export class Track {
  readonly borders: readonly Border[];
  /** The places of its vertices; none on a ring. */
  readonly corners: readonly number[];
  readonly length: number;
  /** The centre of its line's mass. */
  readonly centre: Vec3;
  private readonly segments: readonly Segment[];
  private readonly starts: number[] = [0];

  constructor(borders: readonly Border[]) {
    this.borders = borders;
    this.segments = borders.map(directed);
    const { nodes, weights } = gaussRule(CENTRE_ORDER);
    let moment: Vec3 = [0, 0, 0];
    this.segments.forEach((segment, index) => {
      const length = segmentLength(segment);
      this.starts.push(this.starts[index] + length);
      nodes.forEach((share, node) => {
        moment = addScaled(
          moment,
          curvePoint(segment.curve, parameterAtLength(segment, share * length)),
          weights[node] * length,
        );
      });
    });
    this.length = this.starts[borders.length];
    this.corners = borders[0].edge.start ? this.starts.slice(0, -1) : [];
    this.centre = scale(moment, 1 / this.length);
  }

  pointAt(place: number): Vec3 {
    const { segment, t } = this.locate(place);
    return curvePoint(segment.curve, t);
  }

  tangentAt(place: number): Vec3 {
    const { segment, t } = this.locate(place);
    return curveTangent(segment.curve, t);
  }

  /** The ring, starting at a place. */
  ringFrom(place: number, id: string): Border {
    const { segment, t } = this.locate(place);
    return { id, edge: makeEdge({ curve: segment.curve, from: t, to: t + curvePeriod(segment.curve) }), forward: true };
  }

  /** The loop cut at `stops`, which run once round it and include all its corners. */
  cut(stops: readonly number[], ids: readonly string[]): Border[] {
    const located = stops.map((stop) => this.locate(stop));
    const vertices = located.map(({ segment, t, index }) => {
      const corner = t === segment.from ? coedgeStart(this.borders[index]) : undefined;
      return corner ? makeVertex(corner.point, corner.tolerance) : makeVertex(curvePoint(segment.curve, t));
    });
    return located.map(({ segment, t }, stop) => {
      const following = (stop + 1) % stops.length;
      const next = located[following];
      const wraps = this.corners.length === 0 ? next.t + curvePeriod(segment.curve) : segment.to;
      const to = next.segment === segment && next.t > t ? next.t : wraps;
      return {
        id: ids[stop],
        edge: makeEdge({ curve: segment.curve, from: t, to }, vertices[stop], vertices[following]),
        forward: true,
      };
    });
  }

  private locate(place: number): { index: number; segment: Segment; t: number } {
    const length = wrap(place, 0, this.length);
    const index = this.starts.findLastIndex((start) => start <= length);
    const segment = this.segments[index];
    const along = length - this.starts[index];
    return { index, segment, t: along === 0 ? segment.from : parameterAtLength(segment, along) };
  }
}
