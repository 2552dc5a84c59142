// A face's triangulation in its chart, with the site of each vertex.
import { KnotworkError } from "@knotwork/core/errors";
import { distance, type Vec3 } from "@knotwork/math";
import { TICKS } from "./axis.ts";
import type { Chart, Pole, Site } from "./chart.ts";
import { Outline } from "./outline.ts";
import { checkPointCount } from "./tolerances.ts";
import { type Location, Triangulation } from "./triangulation.ts";

/** A piece of the boundary, with the face on its left. */
export type Chord = readonly [from: Site, to: Site];

/**
 * A pole's side lies this far out. Every vertex on it is the same point, and from afar they all lie
 * in the same direction too, so that a triangle faces the same way in the chart as on the surface.
 */
const POLE_MARGIN = 16 * TICKS;
/** Boundary points that touch in space are one vertex only if they are also this close in the chart. */
const MERGING_TICKS = TICKS / 1024;
const NO_NORMAL: Vec3 = [0, 0, 0];

export class Layout {
  readonly chart: Chart;
  readonly mesh: Triangulation;
  /** By vertex. The rectangle's corners have none, unless they lie on the surface. */
  readonly sites: (Site | undefined)[] = [];
  /** False when the boundary's chords cross, or enclose the wrong side. */
  readonly clean: boolean;
  /** The vertex of each site of the boundary that isn't at a pole. */
  readonly vertices: ReadonlyMap<Site, number>;
  readonly #places: { readonly x: number; readonly y: number }[] = [];
  readonly #polePoints = new Map<Pole, Vec3>();

  /** Boundary points closer than `gap` mm become one vertex. */
  constructor(chart: Chart, chords: readonly Chord[], gap: number) {
    this.chart = chart;
    const ends = new Set<Site>();
    for (const chord of chords) ends.add(chord[0]).add(chord[1]);
    const boundary = [...ends];
    const regular = boundary.filter((site) => !site.pole);
    for (const pole of chart.poles) {
      const sample = boundary.find((site) => site.pole && distance(site.pole.point, pole.point) <= gap);
      this.#polePoints.set(pole, sample?.point ?? pole.point);
    }

    // A torus has no border, so its one corner has to be a point of the mesh.
    const anchor = chart.x.wraps && chart.y.wraps ? (regular[0] ?? chart.siteAt(0, 0)) : undefined;
    const [left, right] = this.#border("x", anchor);
    const [bottom, top] = this.#border("y", anchor);
    this.mesh = new Triangulation(
      {
        width: right - left,
        height: top - bottom,
        wrapsX: chart.x.wraps,
        wrapsY: chart.y.wraps,
        aspect: chart.y.cells / chart.x.cells,
      },
      boundary.length,
    );
    const corners = [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ];
    for (const [index, [x, y]] of corners.entries()) {
      const vertex = this.mesh.corners[index];
      this.#places[vertex] ??= { x, y };
      this.sites[vertex] ??= anchor ?? this.#poleSiteAt(x, y);
    }

    this.vertices = this.#addBoundary(regular, gap);
    const outline = this.#drawBoundary(chords);
    outline.fill(this.mesh.corners.find((corner) => !this.sites[corner]));
    this.clean = outline.clean;
  }

  #border(axis: "x" | "y", anchor: Site | undefined): [number, number] {
    const start = anchor?.[axis] ?? 0;
    if (this.chart[axis].wraps) return [start, start + TICKS];
    const ends = this.chart.poles.filter((pole) => pole.axis === axis).map(sideOf);
    return [Math.min(-TICKS, ...ends), Math.max(2 * TICKS, ...ends)];
  }

  #poleSiteAt(x: number, y: number): Site | undefined {
    const pole = this.chart.poles.find((it) => sideOf(it) === (it.axis === "x" ? x : y));
    return pole && { x, y, point: this.#polePoints.get(pole) ?? pole.point, normal: NO_NORMAL, pole };
  }

  /** Walks from a vertex to a place in the chart. */
  locate(near: number, x: number, y: number): Location | undefined {
    const from = this.#places[near];
    return this.mesh.locate(this.mesh.leaving[near], this.chart.x.offset(from.x, x), this.chart.y.offset(from.y, y));
  }

  #insert(location: Location, site: Site): number {
    checkPointCount(this.sites.push(site));
    this.#places.push(site);
    return this.mesh.insert(location);
  }

  /** Adds a site, unless it lies outside the face, on its boundary or on a vertex. */
  addInside(location: Location, site: Site): number | undefined {
    const { inside, fixed } = this.mesh;
    const { halfEdge, onEdge } = location;
    if (!inside[halfEdge] || (onEdge && fixed[halfEdge >> 1])) return undefined;
    return this.#cornerAt(location, site, 0) === undefined ? this.#insert(location, site) : undefined;
  }

  #cornerAt({ halfEdge, x, y }: Location, site: Site, gap: number): number | undefined {
    const { origin, next, dx, dy } = this.mesh;
    for (let h = halfEdge, turn = 0; turn < 3; turn++, x -= dx[h], y -= dy[h], h = next[h]) {
      const ticks = Math.max(Math.abs(x), Math.abs(y));
      const corner = this.sites[origin[h]];
      if (ticks === 0 || (ticks < MERGING_TICKS && corner && distance(corner.point, site.point) < gap))
        return origin[h];
    }
    return undefined;
  }

  #addOnBoundary(site: Site, near: number, gap: number): number {
    const location = this.locate(near, site.x, site.y);
    if (!location)
      throw new KnotworkError(
        "mesh-failed",
        "An edge lies outside its face, so it can't be meshed. Check the body for faults.",
        { point: site.point },
      );
    return this.#cornerAt(location, site, gap) ?? this.#insert(location, site);
  }

  /** Coarse to fine, because points that arrive in order along a curve cost many flips each. */
  #addBoundary(sites: readonly Site[], gap: number): Map<Site, number> {
    const vertices = new Array<number>(sites.length).fill(0);
    if (sites.length > 0) vertices[0] = this.#addOnBoundary(sites[0], 0, gap);
    for (let stride = 1 << (31 - Math.clz32(sites.length)); stride > 0; stride >>= 1) {
      for (let index = stride; index < sites.length; index += 2 * stride) {
        vertices[index] = this.#addOnBoundary(sites[index], vertices[index - stride], gap);
      }
    }
    const { chart } = this;
    const bySite = new Map<Site, number>();
    for (let index = 0; index < sites.length; index++) bySite.set(sites[index], vertices[index]);
    // With no lattice between the boundary and a pole, as on a cone, each sample gets its own way there.
    for (const pole of chart.poles) {
      if (chart[pole.axis].cells <= 1) for (const vertex of vertices) this.#footOn(pole, vertex);
    }
    return bySite;
  }

  /** The vertex of a pole's side that lies straight across from a vertex. */
  #footOn(pole: Pole, vertex: number): number {
    const x = pole.axis === "x" ? sideOf(pole) : this.#places[vertex].x;
    const y = pole.axis === "y" ? sideOf(pole) : this.#places[vertex].y;
    return this.#addOnBoundary(this.#poleSiteAt(x, y) as Site, vertex, 0);
  }

  #drawBoundary(chords: readonly Chord[]): Outline {
    const { chart, vertices } = this;
    // An outline needs all its vertices first, and those on a pole's side are still to come.
    const ends = new Map<Chord, number>();
    for (const chord of chart.poles.length > 0 ? chords : []) {
      const [start, { pole }] = chord[0].pole ? [chord[1], chord[0]] : chord;
      const from = vertices.get(start);
      if (pole && from !== undefined) ends.set(chord, this.#footOn(chart.poleFacing(start, pole), from));
    }
    const outline = new Outline(this.mesh);
    for (const chord of chords) {
      const weight = chord[0].pole ? -1 : 1;
      const start = chord[weight > 0 ? 0 : 1];
      const from = vertices.get(start);
      if (from === undefined) continue;
      const here = this.#places[from];
      const there = this.#places[ends.get(chord) ?? (vertices.get(chord[weight > 0 ? 1 : 0]) as number)];
      outline.draw({ from, dx: chart.x.offset(here.x, there.x), dy: chart.y.offset(here.y, there.y) }, weight);
    }
    return outline;
  }
}

const sideOf = (pole: Pole): number => (pole.tick < TICKS / 2 ? -POLE_MARGIN : TICKS + POLE_MARGIN);
