// The points at which edges must be cut. Each is a vertex, and all that lie together become one.
import { curvePeriod, curvePoint, nearestOnCurve, type Segment } from "@knotwork/curves";
import { DisjointSets, distance, type Vec3, wrap } from "@knotwork/math";
import { type Edge, makeEdge, makeVertex, type Vertex } from "@knotwork/topology";
import { BoxIndex } from "../box-index.ts";
import { edgeReach, vertexReach } from "../reach.ts";

/** A vertex on a curve. */
export interface Stop {
  readonly t: number;
  readonly vertex: Vertex;
}

export class Junctions {
  /** The operands' own vertices come first, so that they stand for their clusters. */
  readonly vertices: Vertex[] = [];
  private readonly stops = new Map<Edge, Stop[]>();
  private readonly clusters = new DisjointSets<Vertex>();
  private readonly ranks = new Map<Vertex, number>();
  private readonly originals: number;

  /**
   * Starts with the edges' ends. If some are given as `near` the other operand, only those go on other edges and into clusters:
   * the rest have edges that the imprint never sees.
   */
  constructor(edges: readonly Edge[], near?: ReadonlySet<Vertex>) {
    for (const edge of edges) {
      const { start, end } = edge;
      this.stops.set(
        edge,
        start && end
          ? [
              { t: edge.from, vertex: start },
              { t: edge.to, vertex: end },
            ]
          : [],
      );
      for (const vertex of [start, end])
        if (vertex && (!near || near.has(vertex)) && !this.ranks.has(vertex)) this.adopt(vertex);
    }
    this.spread(this.vertices);
    this.originals = this.vertices.length;
  }

  private adopt(vertex: Vertex): Vertex {
    this.ranks.set(vertex, this.vertices.push(vertex));
    return vertex;
  }

  add(point: Vec3, tolerance?: number): Vertex {
    return this.adopt(makeVertex(point, tolerance));
  }

  stopsOn(edge: Edge): Stop[] {
    return this.stops.get(edge) ?? [];
  }

  /** Whether the vertex, or another of its cluster, lies on the edge. */
  isOn(vertex: Vertex, edge: Edge): boolean {
    const cluster = this.clusters.find(vertex);
    return this.stopsOn(edge).some((stop) => this.clusters.find(stop.vertex) === cluster);
  }

  /** Puts each of the vertices on every edge that it touches. */
  private spread(vertices: readonly Vertex[]): void {
    if (vertices.length === 0) return;
    const index = new BoxIndex(vertices, vertexReach);
    for (const [edge, stops] of this.stops) {
      const near = index.search(edgeReach(edge));
      if (near.length === 0) continue;
      const known = new Set(stops.map(({ vertex }) => vertex));
      for (const vertex of near) {
        if (known.has(vertex)) continue;
        const foot = nearestOnCurve(edge, vertex.point);
        if (foot.distance <= vertex.tolerance + edge.tolerance) stops.push({ t: foot.t, vertex });
      }
    }
  }

  private join(a: Vertex, b: Vertex): void {
    const [rootA, rootB] = [this.clusters.find(a), this.clusters.find(b)];
    if ((this.ranks.get(rootA) ?? 0) < (this.ranks.get(rootB) ?? 0)) this.clusters.join(rootA, rootB);
    else this.clusters.join(rootB, rootA);
  }

  /** Joins the vertices that touch, and those that stop so close together on an edge as to swallow what is between. */
  cluster(index: BoxIndex<Vertex>): void {
    this.spread(this.vertices.slice(this.originals));
    for (const vertex of this.vertices) {
      for (const other of index.search(vertexReach(vertex))) {
        if (other !== vertex && distance(vertex.point, other.point) <= vertex.tolerance + other.tolerance)
          this.join(vertex, other);
      }
    }
    for (const [edge, stops] of this.stops) this.joinNeighbours(edge, stops, !edge.start);
  }

  /** Sorts the stops, and joins neighbours with no length of curve between them. */
  joinNeighbours(segment: Segment, stops: Stop[], isCyclic: boolean): void {
    stops.sort((a, b) => a.t - b.t);
    for (let i = isCyclic ? 0 : 1; i < stops.length; i++) {
      const before = i === 0 ? lastAsFirst(segment, stops) : stops[i - 1];
      if (before.vertex === stops[i].vertex) continue;
      if (isSwallowed(segment, before, stops[i])) this.join(before.vertex, stops[i].vertex);
    }
  }

  /**
   * The pieces of a curve between its sorted stops; with none, a cyclic curve is one ring.
   * An edge that this leaves as it was is returned itself.
   */
  cut(segment: Segment | Edge, stops: readonly Stop[], isCyclic: boolean, tolerance: number): Edge[] {
    if (stops.length === 0)
      return !isCyclic ? [] : ["tolerance" in segment ? segment : makeEdge(segment, undefined, undefined, tolerance)];
    const { curve } = segment;
    const chain = isCyclic ? [...stops, { t: stops[0].t + curvePeriod(curve), vertex: stops[0].vertex }] : stops;
    const kept: Stop[] = [];
    chain.forEach((stop, i) => {
      const vertex = this.clusters.find(stop.vertex);
      const last = kept.at(-1);
      const isRepeat = last?.vertex === vertex && !loopsBack(segment, chain[i - 1], stop);
      if (!isRepeat) kept.push({ t: stop.t, vertex });
      else if (i === chain.length - 1 && kept.length > 1) kept[kept.length - 1] = { t: stop.t, vertex };
    });
    const isUncut =
      "start" in segment && kept.length === 2 && kept[0].vertex === segment.start && kept[1].vertex === segment.end;
    if (isUncut) return [segment];
    return kept.slice(1).map((stop, i) => {
      const before = kept[i];
      return makeEdge({ curve, from: before.t, to: stop.t }, before.vertex, stop.vertex, tolerance);
    });
  }
}

function lastAsFirst({ curve }: Segment, stops: readonly Stop[]): Stop {
  const last = stops[stops.length - 1];
  return { t: last.t - curvePeriod(curve), vertex: last.vertex };
}

/** The distance from one stop to the next: by way of the curve's middle, and straight. */
function spanOf({ curve }: Segment, a: Stop, b: Stop): { along: number; across: number } {
  const [start, middle, end] = [a.t, (a.t + b.t) / 2, b.t].map((t) => curvePoint(curve, t));
  return { along: distance(start, middle) + distance(middle, end), across: distance(start, end) };
}

function isSwallowed(segment: Segment, a: Stop, b: Stop): boolean {
  return spanOf(segment, a, b).along <= a.vertex.tolerance + b.vertex.tolerance;
}

/** A closed edge is at least this many tolerances long. */
const LEAST_LOOP = 1000;

/** Between two stops of one cluster, a curve either stays in the cluster or leaves and comes back as a closed edge. */
function loopsBack(segment: Segment, a: Stop, b: Stop): boolean {
  const { along, across } = spanOf(segment, a, b);
  return along > 2 * across && along > LEAST_LOOP * (a.vertex.tolerance + b.vertex.tolerance);
}

/** The stop nearest to the point at `t`, with its parameter unwrapped to lie near `t`. */
export function nearestStop(edge: Edge, stops: readonly Stop[], t: number, point: Vec3): Stop | undefined {
  let nearest: Stop | undefined;
  let least = Infinity;
  for (const stop of stops) {
    const gap = distance(stop.vertex.point, point);
    if (gap < least) [nearest, least] = [stop, gap];
  }
  const period = curvePeriod(edge.curve);
  return nearest && period > 0 ? { t: wrap(nearest.t, t - period / 2, period), vertex: nearest.vertex } : nearest;
}
