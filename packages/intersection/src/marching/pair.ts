// Two surfaces and the measurements that every stage takes on them. The *gap* at a point of the carrier is its
// signed distance from the field; the intersection is where the gap is zero.
import { KnotworkError } from "@knotwork/core/errors";
import {
  addScaled,
  atan2,
  type Box,
  boxDiagonal,
  cos,
  cross,
  dot,
  hypot,
  LINEAR_RESOLUTION,
  lerp,
  memo,
  norm,
  normalize,
  perpendicular,
  scale,
  sin,
  type Vec3,
  vectorAt,
} from "@knotwork/math";
import { evaluateSurface, nearestOnSurface, normalCurvature, type ParameterBox, patchBox } from "@knotwork/surfaces";
import type { KnotLines } from "./knot-lines.ts";
import { type Probe, probeOf } from "./probe.ts";
import type { Scope, Side } from "./scope.ts";

/** A point near both surfaces, with its parameters on each free-form one: u, v on the carrier, then on the field. */
export interface Spot {
  readonly point: Vec3;
  readonly parameters: readonly [number, number, number, number];
}

/** The gap's principal second derivatives, `strong` being the greater in size. */
export interface Bending {
  readonly strong: number;
  readonly weak: number;
  readonly weakDirection: Vec3;
}

export const normalOf = (probe: Probe): Vec3 => [probe.nx, probe.ny, probe.nz];

export class Pair {
  readonly carrier: Probe;
  readonly field: Probe;
  readonly carrierBox: ParameterBox;
  readonly fieldBox: ParameterBox;
  readonly region: Box;
  /** The region's diagonal. */
  readonly size: number;
  readonly tolerance: number;
  /** What rounding may do to a distance. */
  readonly noise: number;
  /** How near to both surfaces a traced curve stays. */
  readonly accuracy: number;
  /** Set by `gapAt`: the carrier's point and derivatives, and the gap's derivatives. */
  readonly jet = new Float64Array(18);
  slopeU = 0;
  slopeV = 0;

  constructor({ carrier, field, region }: Scope, tolerance: number) {
    this.region = region;
    this.size = boxDiagonal(region);
    this.tolerance = tolerance;
    const largest = Math.max(norm(region.min), norm(region.max), magnitudeOf(carrier), magnitudeOf(field));
    this.noise = 4 * Number.EPSILON * largest;
    this.accuracy = Math.max(LINEAR_RESOLUTION / 1000, 8 * this.noise);
    this.carrier = probeOf(carrier.surface, this.noise, this.size);
    this.field = probeOf(field.surface, this.noise, this.size);
    this.carrierBox = carrier.box;
    this.fieldBox = field.box;
  }

  /** NaN where the field has no foot. */
  gapAt(u: number, v: number): number {
    const { jet, field } = this;
    evaluateSurface(this.carrier.surface, u, v, 1, jet);
    if (!field.locate(jet[0], jet[1], jet[2])) return Number.NaN;
    this.slopeU = field.nx * jet[3] + field.ny * jet[4] + field.nz * jet[5];
    this.slopeV = field.nx * jet[6] + field.ny * jet[7] + field.nz * jet[8];
    return field.distance;
  }

  /** The spot that `gapAt(u, v)` has just measured. */
  measuredSpot(u: number, v: number): Spot {
    const { jet, field } = this;
    return { point: [jet[0], jet[1], jet[2]], parameters: [u, v, field.u, field.v] };
  }

  /** The spot that the probes have just located. */
  locatedSpot(point: Vec3): Spot {
    return { point, parameters: [this.carrier.u, this.carrier.v, this.field.u, this.field.v] };
  }

  /** A spot for a point that comes without parameters. */
  spotAt(point: Vec3): Spot {
    const [first, second] = [this.carrier, this.field].map(({ surface, lines }) =>
      lines ? nearestOnSurface(surface, point) : { u: 0, v: 0 },
    );
    return { point, parameters: [first.u, first.v, second.u, second.v] };
  }

  startAt({ parameters }: Spot): void {
    this.carrier.startAt(parameters[0], parameters[1]);
    this.field.startAt(parameters[2], parameters[3]);
  }

  locate(point: Vec3): boolean {
    return this.carrier.locate(point[0], point[1], point[2]) && this.field.locate(point[0], point[1], point[2]);
  }

  visit(spot: Spot): boolean {
    this.startAt(spot);
    return this.locate(spot.point);
  }

  /** Whether a spot lies past a border of either surface. */
  isOffSurface({ parameters }: Spot): boolean {
    return parameters.some((value, index) => this.linesOf(index)?.isPastBorder(value));
  }

  linesOf(parameter: number): KnotLines | undefined {
    return (parameter < 2 ? this.carrier : this.field).lines?.[parameter % 2];
  }

  // The rest describe the point that was located last.

  /** Along the intersection, and as long as the sine of the angle between the surfaces. */
  crossing(): Vec3 {
    return cross(normalOf(this.carrier), normalOf(this.field));
  }

  gap(): number {
    return this.field.distance - this.facing() * this.carrier.distance;
  }

  /** The point moved to lie halfway between two surfaces that are parallel there. */
  between(point: Vec3): Vec3 {
    const { carrier, field } = this;
    return addScaled(addScaled(point, normalOf(carrier), -carrier.distance / 2), normalOf(field), -field.distance / 2);
  }

  /** The gap's second derivative along a unit tangent, where the surfaces are nearly parallel. */
  bendAlong(point: Vec3, direction: Vec3): number {
    return this.facing() * curvatureOf(this.carrier, point, direction) - curvatureOf(this.field, point, direction);
  }

  bending(point: Vec3): Bending {
    const normal = normalOf(this.carrier);
    const x = perpendicular(normal);
    const y = cross(normal, x);
    const [alongX, alongY] = [this.bendAlong(point, x), this.bendAlong(point, y)];
    const mean = (alongX + alongY) / 2;
    const twist = this.bendAlong(point, normalize(lerp(x, y, 0.5))) - mean;
    const way = mean < 0 ? -1 : 1;
    const spread = way * hypot(alongX - mean, twist);
    const angle = atan2(way * twist, way * (alongX - mean)) / 2;
    const weakDirection = addScaled(scale(y, cos(angle)), x, -sin(angle));
    return { strong: mean + spread, weak: mean - spread, weakDirection };
  }

  /** The length over which the surfaces change shape: their least radius of curvature, or the region's size. */
  featureSize(point: Vec3): number {
    let curvature = 1 / this.size;
    for (const probe of [this.carrier, this.field]) {
      const x = perpendicular(normalOf(probe));
      for (const direction of [x, cross(normalOf(probe), x)]) {
        curvature = Math.max(curvature, Math.abs(curvatureOf(probe, point, direction)) || 0);
      }
    }
    return 1 / curvature;
  }

  /** Whether the surfaces cross so gently that they may meet again before they part by the tolerance. */
  isBlurred(point: Vec3): boolean {
    const sine = norm(this.crossing());
    if (sine * this.size <= this.tolerance) return true;
    return sine * sine <= 2 * this.tolerance * Math.abs(this.bending(point).strong);
  }

  private facing(): number {
    return dot(normalOf(this.carrier), normalOf(this.field)) < 0 ? -1 : 1;
  }
}

function curvatureOf(probe: Probe, point: Vec3, direction: Vec3): number {
  const { u, v } = probe.lines ? probe : nearestOnSurface(probe.surface, point);
  return normalCurvature(probe.surface, u, v, direction);
}

/** The size of the numbers that go into a point of the surface. */
function magnitudeOf({ surface, box }: Side): number {
  if (surface.kind === "nurbs") return largestControl(surface.controls);
  if (surface.kind === "extrusion" || surface.kind === "revolution") {
    const { profile } = surface;
    const own = profile.kind === "nurbs" ? largestControl(profile.controls) : 0;
    const { min, max } = patchBox(surface, box);
    return Math.max(own, norm(min), norm(max));
  }
  const radius = "radius" in surface ? surface.radius : 0;
  const tube = surface.kind === "torus" ? Math.abs(surface.majorRadius) + surface.minorRadius : 0;
  return norm(surface.frame.origin) + radius + tube;
}

const largestControl = /* @__PURE__ */ memo((controls: Float64Array): number => {
  let largest = 0;
  for (let i = 0; i < controls.length; i += 4) {
    largest = Math.max(largest, norm(vectorAt(controls, i)) / controls[i + 3]);
  }
  return largest;
});

export function unresolved(what: string, point: Vec3): KnotworkError {
  const place = point.map((coordinate) => Number(coordinate.toPrecision(6))).join(", ");
  return new KnotworkError(
    "intersection-unresolved",
    `Two surfaces ${what} near (${place}). Make them meet exactly there, or cross more clearly.`,
    { point },
  );
}
