// The primitives with curved faces. None has a seam, an edge at a pole or a vertex.
import { circle } from "@knotwork/curves";
import { addScaled, atan2, type Frame, HALF_PI, LINEAR_RESOLUTION, scaling, TAU, type Vec3 } from "@knotwork/math";
import { cone, cylinder, plane, type Surface, sphere, torus, transformSurface } from "@knotwork/surfaces";
import { type Coedge, type Face, makeEdge, makeFace, type SolidBody } from "@knotwork/topology";
import { lump, turnedOver } from "./lump.ts";
import { type Axis, axisFrame, requireSize } from "./sizes.ts";

/** `origin` is the centre of the base. */
export interface CylinderShape extends Axis {
  readonly radius: number;
  readonly height: number;
}

export interface ConeShape extends CylinderShape {
  /** 0 if absent. One of the two radii may be 0. */
  readonly topRadius?: number;
}

export interface SphereShape {
  readonly origin?: Vec3;
  readonly radius: number;
}

export interface EllipsoidShape {
  readonly origin?: Vec3;
  /** Along x, y and z. */
  readonly radii: Vec3;
}

export interface TorusShape extends Axis {
  readonly majorRadius: number;
  readonly minorRadius: number;
}

/** Its faces are `bottom`, `top` and `side`. */
export function makeCylinder(shape: CylinderShape, name = "cylinder"): SolidBody {
  const { radius, height } = shape;
  requireSize(radius, "radius");
  requireSize(height, "height");
  const base = axisFrame(shape);
  return capped(cylinder(base, radius), base, { radius, topRadius: radius, height }, name);
}

/** Its faces are `side`, and `bottom` and `top` where their radius isn't 0. Equal radii give a cylinder. */
export function makeCone(shape: ConeShape, name = "cone"): SolidBody {
  const { radius, topRadius = 0, height } = shape;
  if (radius !== 0 || topRadius === 0) requireSize(radius, "radius");
  if (topRadius !== 0) requireSize(topRadius, "topRadius");
  requireSize(height, "height");
  const growth = topRadius - radius;
  if (Math.abs(growth) <= LINEAR_RESOLUTION) return makeCylinder(shape, name);
  const base = axisFrame(shape);
  const origin = addScaled(base.origin, base.z, -height * (radius / growth));
  const apex = growth > 0 ? { ...base, origin } : turnedOver({ ...base, origin });
  return capped(cone(apex, atan2(Math.abs(growth), height)), base, { radius, topRadius, height }, name);
}

/** Its one face is `side`. */
export function makeSphere({ origin, radius }: SphereShape, name = "sphere"): SolidBody {
  requireSize(radius, "radius");
  return lump([makeFace(sphere(axisFrame({ origin }), radius), [], false, `${name}/side`)]);
}

/** Its one face, `side`, is a sphere when all radii agree, a surface of revolution when two do, and else exact NURBS. */
export function makeEllipsoid({ origin, radii }: EllipsoidShape, name = "ellipsoid"): SolidBody {
  for (let axis = 0; axis < 3; axis++) requireSize(radii[axis], `radii[${axis}]`);
  const [x, y, z] = radii;
  if (x === y && y === z) return makeSphere({ origin, radius: x }, name);
  const frame = axisFrame({ origin, axis: y === z ? [1, 0, 0] : x === z ? [0, 1, 0] : [0, 0, 1] });
  const whole = { uFrom: -Math.PI, uTo: Math.PI, vFrom: -HALF_PI, vTo: HALF_PI };
  const { surface, flipped } = transformSurface(sphere(frame, 1), scaling(frame.origin, radii), whole);
  return lump([makeFace(surface, [], flipped, `${name}/side`)]);
}

/** Its one face is `side`. A tube that reaches the axis leaves no hole, and gives the shape of an apple. */
export function makeTorus(shape: TorusShape, name = "torus"): SolidBody {
  const { majorRadius, minorRadius } = shape;
  requireSize(majorRadius, "majorRadius");
  requireSize(minorRadius, "minorRadius");
  return lump([makeFace(torus(axisFrame(shape), majorRadius, minorRadius), [], false, `${name}/side`)]);
}

/** Closes a wall round the z axis of `base` with a disc at each end that isn't a point. */
function capped(wall: Surface, base: Frame, sizes: Required<Omit<ConeShape, keyof Axis>>, name: string): SolidBody {
  const faces: Face[] = [];
  const rims: Coedge[][] = [];
  function cap(frame: Frame, radius: number, isTop: boolean): void {
    if (radius === 0) return;
    const edge = makeEdge({ curve: circle(frame, radius), from: 0, to: TAU });
    const surface = plane(isTop ? frame : turnedOver(frame));
    faces.push(makeFace(surface, [[{ edge, forward: isTop }]], false, isTop ? `${name}/top` : `${name}/bottom`));
    rims.push([{ edge, forward: !isTop }]);
  }
  cap(base, sizes.radius, false);
  cap({ origin: addScaled(base.origin, base.z, sizes.height), x: base.x, y: base.y, z: base.z }, sizes.topRadius, true);
  faces.push(makeFace(wall, rims, false, `${name}/side`));
  return lump(faces);
}
