// A surface seen from space: how far a point is from it, and along which normal. Tracing needs nothing more,
// so it never meets a seam or a pole.
import { atan2, clamp, cos, sin, toLocal, type Vec3 } from "@knotwork/math";
import {
  type Cone,
  type Cylinder,
  evaluateSurface,
  nearestOnSurfaceFrom,
  type Plane,
  type Sphere,
  type Surface,
  type Torus,
} from "@knotwork/surfaces";
import { type KnotLines, knotLines } from "./knot-lines.ts";

export interface Probe {
  readonly surface: Surface;
  /** For u and for v. Absent where the surface is smooth throughout and has no border. */
  readonly lines: readonly [KnotLines, KnotLines] | undefined;
  /** Signed, positive on the normal's side. */
  distance: number;
  nx: number;
  ny: number;
  nz: number;
  /** The foot's parameters, kept only by probes with `lines`. */
  u: number;
  v: number;
  /** Names the part of the surface that the next point is near. */
  startAt(u: number, v: number): void;
  /** Measures a point near the last one, on a surface that runs a little past its borders. False if it finds no foot. */
  locate(x: number, y: number, z: number): boolean;
}

type Analytic = Plane | Cylinder | Cone | Sphere | Torus;

export function isAnalytic(surface: Surface): surface is Analytic {
  return surface.kind !== "nurbs" && surface.kind !== "extrusion" && surface.kind !== "revolution";
}

/** `noise` is the rounding error of a coordinate, and `size` the extent of the part of the surface that matters. */
export function probeOf(surface: Surface, noise: number, size: number): Probe {
  return isAnalytic(surface) ? new AnalyticProbe(surface) : new FreeFormProbe(surface, noise, size);
}

/** Every analytic surface is a line or a circle, turned about an axis. */
class AnalyticProbe implements Probe {
  readonly surface: Analytic;
  readonly lines = undefined;
  distance = 0;
  nx = 0;
  ny = 0;
  nz = 0;
  u = 0;
  v = 0;
  private readonly origin: Vec3;
  private readonly axis: Vec3;
  private readonly round: boolean;
  /** The line's normal, away from the axis and along it. */
  private readonly outward: number = 0;
  private readonly upward: number = 0;
  /** How far the circle's centre is from the axis. */
  private readonly centre: number = 0;
  private readonly radius: number = 0;

  constructor(surface: Analytic) {
    this.surface = surface;
    this.origin = surface.frame.origin;
    this.axis = surface.frame.z;
    this.round = surface.kind === "sphere" || surface.kind === "torus";
    if (surface.kind === "plane") this.upward = 1;
    else if (surface.kind === "cone") [this.outward, this.upward] = [cos(surface.halfAngle), -sin(surface.halfAngle)];
    else if (surface.kind === "torus") [this.centre, this.radius] = [surface.majorRadius, surface.minorRadius];
    else [this.outward, this.radius] = [1, surface.radius];
  }

  startAt(): void {}

  locate(x: number, y: number, z: number): boolean {
    const { origin, axis } = this;
    let dx = x - origin[0];
    let dy = y - origin[1];
    let dz = z - origin[2];
    const height = dx * axis[0] + dy * axis[1] + dz * axis[2];
    dx -= height * axis[0];
    dy -= height * axis[1];
    dz -= height * axis[2];
    const spoke = Math.sqrt(dx * dx + dy * dy + dz * dz);
    let { outward, upward } = this;
    if (this.round) {
      const across = spoke - this.centre;
      const reach = Math.sqrt(across * across + height * height);
      this.distance = reach - this.radius;
      outward = reach > 0 ? across / reach : 0;
      upward = reach > 0 ? height / reach : 0;
    } else {
      this.distance = spoke * outward + height * upward - this.radius;
    }
    const share = spoke > 0 ? outward / spoke : 0;
    this.nx = dx * share + axis[0] * upward;
    this.ny = dy * share + axis[1] * upward;
    this.nz = dz * share + axis[2] * upward;
    return true;
  }
}

const MAX_NEWTON_STEPS = 14;
/** The last step is taken on the surface's parabola, once that bows by less than this share of the distance. */
const ROUGHNESS = 1 / 1024;
/** Near a pole, a parameter whose whole range moves the point by less than this share of the size is useless. */
const POLAR_SHARE = 1e-6;

/** Newton's method for the foot, going on from the last evaluation. */
class FreeFormProbe implements Probe {
  readonly surface: Surface;
  readonly lines: readonly [KnotLines, KnotLines];
  distance = 0;
  nx = 0;
  ny = 0;
  nz = 0;
  u = 0;
  v = 0;
  /** The point and derivatives at (jetU, jetV). */
  private readonly jet = new Float64Array(18);
  private jetU = Number.NaN;
  private jetV = Number.NaN;
  private readonly noise: number;
  private readonly size: number;
  private readonly hasPole: boolean;

  constructor(surface: Surface, noise: number, size: number) {
    this.surface = surface;
    this.lines = knotLines(surface);
    this.noise = noise;
    this.size = size;
    this.hasPole = this.lines.some(({ extent }) => extent.poleFrom || extent.poleTo);
  }

  startAt(u: number, v: number): void {
    this.u = u;
    this.v = v;
    this.jetU = Number.NaN;
  }

  locate(x: number, y: number, z: number): boolean {
    const { surface, u, v } = this;
    if (surface.kind === "revolution") {
      const [along, across] = toLocal(surface.frame, [x, y, z]);
      this.evaluate(atan2(across, along), v);
    } else if (Number.isNaN(this.jetU)) this.evaluate(u, v);
    if (this.descend(x, y, z) || (this.hasPole && this.crossPole(x, y, z))) return true;
    this.startAt(u, v);
    return false;
  }

  private evaluate(u: number, v: number): void {
    this.jetU = u;
    this.jetV = v;
    evaluateSurface(this.surface, u, v, 2, this.jet);
  }

  private descend(x: number, y: number, z: number): boolean {
    const { jet, noise, size } = this;
    const linesU = this.lines[0];
    const linesV = this.lines[1];
    const polar = POLAR_SHARE * size;
    for (let step = 0; step < MAX_NEWTON_STEPS; step++) {
      const rx = x - jet[0];
      const ry = y - jet[1];
      const rz = z - jet[2];
      const uu = jet[3] * jet[3] + jet[4] * jet[4] + jet[5] * jet[5];
      const uv = jet[3] * jet[6] + jet[4] * jet[7] + jet[5] * jet[8];
      const vv = jet[6] * jet[6] + jet[7] * jet[7] + jet[8] * jet[8];
      if (
        this.hasPole &&
        Math.min(uu * linesU.range * linesU.range, vv * linesV.range * linesV.range) < polar * polar
      ) {
        return false;
      }
      this.setNormal(0, 0);
      const { nx, ny, nz } = this;
      const height = rx * nx + ry * ny + rz * nz;
      const bendU = jet[9] * nx + jet[10] * ny + jet[11] * nz;
      const twist = jet[12] * nx + jet[13] * ny + jet[14] * nz;
      const bendV = jet[15] * nx + jet[16] * ny + jet[17] * nz;
      let a = uu - height * bendU;
      let b = uv - height * twist;
      let c = vv - height * bendV;
      // Near or beyond a centre of curvature Newton's step is wild; the tangent plane's still leads downhill.
      if (a <= 0 || 16 * (a * c - b * b) < uu * vv - uv * uv) {
        a = uu;
        b = uv;
        c = vv;
      }
      const alongU = rx * jet[3] + ry * jet[4] + rz * jet[5];
      const alongV = rx * jet[6] + ry * jet[7] + rz * jet[8];
      const du = (c * alongU - b * alongV) / (a * c - b * b);
      const dv = (a * alongV - b * alongU) / (a * c - b * b);
      const slip = du * du * uu + dv * dv * vv;
      if (!(slip < Infinity)) return false;
      const allowed = Math.max(noise, ROUGHNESS * Math.abs(height));
      if (slip <= allowed * size && this.bowOver(du, dv) <= allowed) {
        const flatU = (vv * alongU - uv * alongV) / (uu * vv - uv * uv);
        const flatV = (uu * alongV - uv * alongU) / (uu * vv - uv * uv);
        this.u = this.jetU + du;
        this.v = this.jetV + dv;
        this.distance = height - (bendU * du * flatU + twist * (du * flatV + dv * flatU) + bendV * dv * flatV) / 2;
        this.setNormal(du, dv);
        return true;
      }
      const share = Math.min(1, linesU.range / 4 / Math.abs(du), linesV.range / 4 / Math.abs(dv));
      const u = clamp(this.jetU + share * du, linesU.lowest, linesU.highest);
      const v = clamp(this.jetV + share * dv, linesV.lowest, linesV.highest);
      if (step > 2 && (u === linesU.lowest || u === linesU.highest || v === linesV.lowest || v === linesV.highest))
        break;
      this.evaluate(u, v);
    }
    return false;
  }

  /** How far the surface can leave its tangent plane over a step. */
  private bowOver(du: number, dv: number): number {
    const { jet } = this;
    let bow = 0;
    for (let i = 9; i < 12; i++) {
      bow += Math.abs(jet[i] * du * du) + Math.abs(2 * jet[i + 3] * du * dv) + Math.abs(jet[i + 6] * dv * dv);
    }
    return bow / 2;
  }

  /** The normal a small step away from the last evaluation. */
  private setNormal(du: number, dv: number): void {
    const { jet } = this;
    const ux = jet[3] + jet[9] * du + jet[12] * dv;
    const uy = jet[4] + jet[10] * du + jet[13] * dv;
    const uz = jet[5] + jet[11] * du + jet[14] * dv;
    const vx = jet[6] + jet[12] * du + jet[15] * dv;
    const vy = jet[7] + jet[13] * du + jet[16] * dv;
    const vz = jet[8] + jet[14] * du + jet[17] * dv;
    const nx = uy * vz - uz * vy;
    const ny = uz * vx - ux * vz;
    const nz = ux * vy - uy * vx;
    const inverse = 1 / Math.sqrt(nx * nx + ny * ny + nz * nz);
    this.nx = nx * inverse;
    this.ny = ny * inverse;
    this.nz = nz * inverse;
  }

  private crossPole(x: number, y: number, z: number): boolean {
    const { u, v, point, normal, distance } = nearestOnSurfaceFrom(this.surface, [x, y, z], this.u, this.v);
    this.startAt(u, v);
    [this.nx, this.ny, this.nz] = normal;
    this.distance = (x - point[0]) * normal[0] + (y - point[1]) * normal[1] + (z - point[2]) * normal[2];
    // A foot on a border or on a sharp tip is not along the normal.
    return distance - Math.abs(this.distance) <= 4 * this.noise + POLAR_SHARE * distance;
  }
}
