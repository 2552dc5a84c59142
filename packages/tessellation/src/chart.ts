// A face's surface laid out flat, in ticks. It wraps where the surface does, and a pole is a whole side of it.
import { distance, dot, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import {
  evaluateSurface,
  nearestOnSurface,
  nearestOnSurfaceFrom,
  type Surface,
  surfaceDomain,
  surfaceNormal,
} from "@knotwork/surfaces";
import { type Face, faceParameterBox } from "@knotwork/topology";
import { type Axis, TICKS } from "./axis.ts";
import { distanceToChord } from "./measures.ts";
import { axesOf } from "./spacing.ts";
import type { Tolerances } from "./tolerances.ts";

export interface Pole {
  readonly point: Vec3;
  /** The coordinate that is constant along the pole's side. */
  readonly axis: "x" | "y";
  readonly tick: number;
}

/** A point of the surface and its place in the chart. At a `pole`, that place is one of many. */
export interface Site {
  readonly x: number;
  readonly y: number;
  readonly point: Vec3;
  readonly normal: Vec3;
  readonly pole: Pole | undefined;
}

/** How the chord between two sites fits the surface. */
export interface Span {
  /** The place halfway, counted on from the first site without wrapping. */
  readonly x: number;
  readonly y: number;
  /** The surface's greatest height above the chord. */
  readonly sag: number;
  /** The cosine of the angle by which the normal turns. */
  readonly alignment: number;
  /** Its length in the chart. */
  readonly cells: number;
  /** Whether the chart's straight line strays so far from the chord that it can't stand for it. */
  readonly strays: boolean;
}

/** A face's box reaches a pole when it ends within this share of its own length from it. */
const POLE_SLACK = 1e-3;
/** The ratio of sag to chord on an arc of 60°. */
const MAX_STRAY = 0.134 * 1.01;
/** A cubic S-bend rises this far from its chord, per unit of slope at its middle. */
const S_BEND_HEIGHT = 0.193;
/** Tangents whose lengths differ by more than this factor squared have lost the normal to rounding. */
const MIN_TANGENT_RATIO = 1e-16;

export class Chart {
  readonly surface: Surface;
  readonly x: Axis;
  readonly y: Axis;
  readonly poles: Pole[] = [];
  readonly #sites = new Map<Vec3, Site>();
  readonly #buffer = new Float64Array(9);
  readonly #point: [number, number, number] = [0.5, 0.5, 0.5];
  readonly #normal: [number, number, number] = [0.5, 0.5, 0.5];

  constructor(face: Face, tolerances: Tolerances) {
    this.surface = face.surface;
    [this.x, this.y] = axesOf(face.surface, faceParameterBox(face), tolerances);
    const { u, v } = surfaceDomain(face.surface);
    for (const [axis, extent] of [
      ["x", u],
      ["y", v],
    ] as const) {
      for (const [point, parameter] of [
        [extent.poleFrom, extent.from],
        [extent.poleTo, extent.to],
      ] as const) {
        if (!point) continue;
        const tick = this[axis].tickAt(parameter);
        if (Math.abs(tick / TICKS - 0.5) < 0.5 + POLE_SLACK) this.poles.push({ point, axis, tick });
      }
    }
  }

  siteAt(x: number, y: number): Site {
    this.#measure(x, y);
    const point = this.#point;
    const normal = this.#normal;
    return { x, y, point: [point[0], point[1], point[2]], normal: [normal[0], normal[1], normal[2]], pole: undefined };
  }

  /** Sets `#point` and `#normal`. Most places are only probed, and need no site of their own. */
  #measure(x: number, y: number): void {
    const u = this.x.parameterAt(x);
    const v = this.y.parameterAt(y);
    const out = this.#buffer;
    const normal = this.#normal;
    evaluateSurface(this.surface, u, v, 1, out);
    normal[0] = out[4] * out[8] - out[5] * out[7];
    normal[1] = out[5] * out[6] - out[3] * out[8];
    normal[2] = out[3] * out[7] - out[4] * out[6];
    const square = dot(normal, normal);
    let speeds = 0;
    for (let index = 3; index < 9; index++) speeds += out[index] * out[index];
    const atPole = square > MIN_TANGENT_RATIO * speeds * speeds ? undefined : surfaceNormal(this.surface, u, v);
    const inverse = 1 / Math.sqrt(square);
    for (let axis = 0; axis < 3; axis++) {
      this.#point[axis] = out[axis];
      normal[axis] = atPole ? atPole[axis] : normal[axis] * inverse;
    }
  }

  /** The site of a point that lies within `gap` of the surface. It keeps the very `point` given. */
  siteOf(point: Vec3, gap: number, neighbour?: Site): Site {
    const nearby =
      neighbour && !neighbour.pole && this.surface.kind === "nurbs"
        ? nearestOnSurfaceFrom(this.surface, point, this.x.parameterAt(neighbour.x), this.y.parameterAt(neighbour.y))
        : undefined;
    const { u, v, normal } = nearby && nearby.distance <= gap ? nearby : nearestOnSurface(this.surface, point);
    const pole = this.poles.find((it) => distance(it.point, point) <= poleReach(gap));
    return { x: this.x.tickAt(u), y: this.y.tickAt(v), point, normal, pole };
  }

  /** A point that was asked for before keeps its site. */
  sitesAlong(points: readonly Vec3[], gap: number): Site[] {
    const sites: Site[] = [];
    const isFlat = this.surface.kind === "plane";
    for (const point of points) {
      const site = this.#sites.get(point) ?? this.siteOf(point, gap, sites.at(-1));
      // On a plane a site is quicker made than kept, but the chords that meet at a vertex must share theirs.
      if (!isFlat || sites.length === 0 || sites.length === points.length - 1) this.#sites.set(point, site);
      sites.push(site);
    }
    return sites;
  }

  /** The pole by which the surface gets from `site` to `pole`'s point. A horn torus has two there. */
  poleFacing(site: Site, pole: Pole): Pole {
    const way = (it: Pole): number => Math.abs(site[it.axis] - it.tick);
    const closer = (it: Pole): boolean => way(it) < way(pole) && distance(it.point, pole.point) <= LINEAR_RESOLUTION;
    return this.poles.find(closer) ?? pole;
  }

  /** From `a` to `b` by the given displacement. The way to a pole is always straight along the chart. */
  span(a: Site, b: Site, dx = this.x.offset(a.x, b.x), dy = this.y.offset(a.y, b.y)): Span {
    if (a.pole && !b.pole) return this.span(b, a);
    if (b.pole) {
      const { axis, tick } = this.poleFacing(a, b.pole);
      dx = axis === "x" ? tick - a.x : 0;
      dy = axis === "y" ? tick - a.y : 0;
    }
    const x = a.x + Math.round(dx / 2);
    const y = a.y + Math.round(dy / 2);
    this.#measure(x, y);
    const middle = this.#point;
    const normal = this.#normal;
    let height = 0;
    let slope = 0;
    for (let axis = 0; axis < 3; axis++) {
      height += (middle[axis] - (a.point[axis] + b.point[axis]) / 2) * normal[axis];
      slope += (b.point[axis] - a.point[axis]) * normal[axis];
    }
    const across = dx * this.x.cells;
    const up = dy * this.y.cells;
    const wave = S_BEND_HEIGHT * slope;
    const halfTurn = dot(a.normal, normal);
    const circles = (this.x.wraps && Math.abs(dx) > TICKS / 4) || (this.y.wraps && Math.abs(dy) > TICKS / 4);
    const stray = distanceToChord(middle, a.point, b.point) - MAX_STRAY * distance(a.point, b.point);
    return {
      x,
      y,
      sag: (height < 0 ? -1 : 1) * peakOf(Math.abs(height), Math.abs(wave)),
      alignment: b.pole ? 2 * halfTurn * halfTurn - 1 : dot(a.normal, b.normal),
      cells: Math.sqrt(across * across + up * up) / TICKS,
      strays: circles || stray > LINEAR_RESOLUTION,
    };
  }
}

/** Nearer to a pole than this, a point that may be `gap` off has no sure direction from it. */
export const poleReach = (gap: number): number => 10 * gap;

/** Bounds the sum of an arch and an S-bend of the given heights, whose peaks lie apart. */
function peakOf(arch: number, wave: number): number {
  return wave === 0 ? arch : arch + wave * Math.min(1, (1.7 * wave) / arch);
}
