// An edge's samples, which all of its faces share.
import { curvePoint } from "@knotwork/curves";
import { Annotations, distance, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import type { Edge } from "@knotwork/topology";
import { type Samples, samplesAt, samplesOf } from "./sampling.ts";
import { sameTolerances, type Tolerances } from "./tolerances.ts";

/** Immutable, and the same object for the same samples, so that faces can be cached on it. */
export class Polyline {
  readonly edge: Edge;
  readonly parameters: readonly number[];
  /** A point that two chords share is one object, also across a vertex and round a ring. */
  readonly points: readonly Vec3[];
  #refined: { readonly key: string; readonly polyline: Polyline } | undefined;

  constructor(edge: Edge, samples: Samples) {
    const points = samples.points.slice();
    points[0] = edge.start?.point ?? points[0];
    points[points.length - 1] = edge.end?.point ?? points[0];
    this.edge = edge;
    this.parameters = samples.parameters;
    this.points = points;
  }

  /** With more samples, less those that fall on one that is there. */
  refinedAt(wanted: readonly number[]): Polyline {
    const extras = [...new Set(wanted)].sort((a, b) => a - b);
    const key = extras.join();
    if (this.#refined?.key !== key) this.#refined = { key, polyline: this.#merge(extras) };
    return this.#refined.polyline;
  }

  #merge(extras: readonly number[]): Polyline {
    const { edge, parameters, points } = this;
    const merged = [parameters[0]];
    let next = 0;
    for (let index = 1; index < parameters.length; index++) {
      let last = points[index - 1];
      for (; extras[next] < parameters[index]; next++) {
        const point = curvePoint(edge.curve, extras[next]);
        const room = Math.min(distance(point, last), distance(point, points[index]));
        if (room <= LINEAR_RESOLUTION || extras[next] <= parameters[index - 1]) continue;
        merged.push(extras[next]);
        last = point;
      }
      merged.push(parameters[index]);
    }
    return merged.length === parameters.length ? this : new Polyline(edge, samplesAt(edge.curve, merged));
  }
}

const latest = /* @__PURE__ */ new Annotations<Edge, { tolerances: Tolerances; polyline: Polyline }>();

/** The samples that the edge's own curve needs. */
export function polylineOf(edge: Edge, tolerances: Tolerances): Polyline {
  const known = latest.get(edge);
  if (known && (edge.curve.kind === "line" || sameTolerances(known.tolerances, tolerances))) return known.polyline;
  const polyline = new Polyline(edge, samplesOf(edge, tolerances));
  latest.set(edge, { tolerances, polyline });
  return polyline;
}

/** More samples that a face asks for, as parameters of its edges. */
export type Requests = ReadonlyMap<Edge, readonly number[]>;

export type PolylineOf = (edge: Edge) => Polyline;
