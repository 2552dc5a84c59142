// Seeded poses: a scene written in plain coordinates is scaled, turned and moved before it is tested.
import { bezier, circle, ellipse, line, lineSegment, nurbsCurve, type Segment, wholeCurve } from "@knotwork/curves";
import { type Box, type Frame, frameOf, growBox, scale, toLocal, toWorld, type Vec3 } from "@knotwork/math";
import { cone, cylinder, nurbsSurface, plane, sphere, torus } from "@knotwork/surfaces";

export const TOLERANCE = 2e-7;

/** Gaps and overlaps that must count as contact, and ones that must not. */
export const SLIGHT = [0, 1e-9, -1e-9, 1e-7, -1e-7];
export const CLEAR = [3e-7, 1e-6, 1e-5, 1e-4];

const X: Vec3 = [1, 0, 0];
const Z: Vec3 = [0, 0, 1];

/** Lengths handed to a pose are in its own unit, which is from 0.01 mm to 1 m. */
export class Pose {
  readonly unit: number;
  private readonly base: Frame;
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1);
    this.unit = [1, 10, 0.01, 1000, 0.3][seed % 5];
    const away = [0, 100, 5000][seed % 3];
    this.base = seed < 5 ? frameOf([0, 0, 0], Z) : frameOf(this.vector(away), this.vector(), this.vector());
  }

  between(low: number, high: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return low + ((high - low) * ((bits ^ (bits >>> 16)) >>> 0)) / 2 ** 32;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.between(0, items.length))];
  }

  vector(size = 1): Vec3 {
    return [this.between(-size, size), this.between(-size, size), this.between(-size, size)];
  }

  /** One of the given lengths in mm, in the pose's unit. */
  nudge(millimetres: readonly number[]): number {
    return this.pick(millimetres) / this.unit;
  }

  point = (local: Vec3): Vec3 => toWorld(this.base, ...scale(local, this.unit));
  local = (point: Vec3): Vec3 => scale(toLocal(this.base, point), 1 / this.unit);
  direction = (local: Vec3): Vec3 => toWorld({ ...this.base, origin: [0, 0, 0] }, ...local);
  frame = (origin: Vec3, axis: Vec3, x = this.vector()): Frame =>
    frameOf(this.point(origin), this.direction(axis), this.direction(x));
  region = (reach: number, center: Vec3 = [0, 0, 0]): Box =>
    growBox({ min: this.point(center), max: this.point(center) }, reach * this.unit);

  plane = (origin: Vec3, normal = Z) => plane(this.frame(origin, normal));
  cylinder = (origin: Vec3, radius: number, axis = Z) => cylinder(this.frame(origin, axis), radius * this.unit);
  cone = (apex: Vec3, halfAngle: number, axis = Z) => cone(this.frame(apex, axis), halfAngle);
  sphere = (center: Vec3, radius: number) => sphere(this.frame(center, this.vector()), radius * this.unit);
  torus = (center: Vec3, major: number, minor: number, axis = Z) =>
    torus(this.frame(center, axis), major * this.unit, minor * this.unit);
  /** A Bézier patch. */
  patch = (net: readonly (readonly Vec3[])[]) => {
    const knots = (count: number) => [...Array(count).fill(0), ...Array(count).fill(1)];
    return nurbsSurface({
      degreeU: net.length - 1,
      degreeV: net[0].length - 1,
      knotsU: knots(net.length),
      knotsV: knots(net[0].length),
      points: net.map((row) => row.map(this.point)),
    });
  };

  segment = (from: Vec3, to: Vec3) => lineSegment(this.point(from), this.point(to));
  line = (origin: Vec3, direction: Vec3, from: number, to: number): Segment => ({
    curve: line(this.point(origin), this.direction(direction)),
    from: from * this.unit,
    to: to * this.unit,
  });
  ring = (center: Vec3, radius: number, axis = Z) => wholeCurve(circle(this.frame(center, axis), radius * this.unit));
  arc = (center: Vec3, radius: number, from: number, to: number, axis = Z): Segment => ({
    curve: circle(this.frame(center, axis, X), radius * this.unit),
    from,
    to,
  });
  ellipse = (center: Vec3, radiusX: number, radiusY: number, axis = Z, x = X) =>
    wholeCurve(ellipse(this.frame(center, axis, x), radiusX * this.unit, radiusY * this.unit));
  bezier = (...points: Vec3[]) => wholeCurve(bezier(points.map(this.point)));
  spline = (degree: number, points: readonly Vec3[]) => {
    const spans = points.length - degree;
    const knots = Array.from({ length: points.length + degree + 1 }, (_, i) =>
      Math.min(spans, Math.max(0, i - degree)),
    );
    return wholeCurve(nurbsCurve({ degree, knots, points: points.map(this.point) }));
  };
}

/** Runs a check in many poses, and names the seed that fails. The variable POSES multiplies their number. */
export function inPoses(check: (pose: Pose) => void, count = 30): void {
  for (let seed = 0; seed < count * Number(process.env.POSES ?? 1); seed++) {
    try {
      check(new Pose(seed));
    } catch (error) {
      if (error instanceof Error) error.message = `seed ${seed}: ${error.message}`;
      throw error;
    }
  }
}
