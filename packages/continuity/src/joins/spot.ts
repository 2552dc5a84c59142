// The shape of a surface at one place of a rim, up to its curvature.
import { addScaled, cross, dot, negate, normalize, scale, type Vec2, type Vec3, vectorAt } from "@knotwork/math";
import { evaluateSurface } from "@knotwork/surfaces";
import { pathAt, type Rim } from "./rim.ts";

export interface Spot {
  readonly t: number;
  readonly u: number;
  readonly v: number;
  readonly point: Vec3;
  readonly su: Vec3;
  readonly sv: Vec3;
  readonly suu: Vec3;
  readonly suv: Vec3;
  readonly svv: Vec3;
  /** Unit, along the rim. */
  readonly tangent: Vec3;
  /** Unit. */
  readonly normal: Vec3;
  /** The gradients of u and v in the tangent plane. */
  readonly dualU: Vec3;
  readonly dualV: Vec3;
  /** False at a pole, where the derivatives give no tangent plane. */
  readonly regular: boolean;
}

/** Below this share of Su² + Sv², the area Su × Sv has too few digits for a curvature. */
const LEAST_AREA = 1e-7;

const jet = /* @__PURE__ */ new Float64Array(18);

/** With `turned`, the normal is against Su × Sv. */
export function spotOn(rim: Rim, t: number, turned = false): Spot {
  const [u, v, du, dv] = pathAt(rim, t);
  evaluateSurface(rim.piece.surface, u, v, 2, jet);
  const su = vectorAt(jet, 3);
  const sv = vectorAt(jet, 6);
  const area = cross(su, sv);
  const size = Math.sqrt(dot(area, area));
  const regular = size > LEAST_AREA * (dot(su, su) + dot(sv, sv));
  const inverse = regular ? 1 / size : 0;
  const normal = scale(area, inverse);
  return {
    t,
    u,
    v,
    point: vectorAt(jet, 0),
    su,
    sv,
    suu: vectorAt(jet, 9),
    suv: vectorAt(jet, 12),
    svv: vectorAt(jet, 15),
    tangent: normalize(addScaled(scale(su, du), sv, dv)),
    normal: turned ? negate(normal) : normal,
    dualU: scale(cross(sv, normal), inverse),
    dualV: scale(cross(normal, su), inverse),
    regular,
  };
}

/** The steps in u and v that make up the tangent part of a vector. */
export const stepsOf = (spot: Spot, vector: Vec3): Vec2 => [dot(vector, spot.dualU), dot(vector, spot.dualV)];

/** The second derivative along two steps. */
export function secondDerivative({ suu, suv, svv }: Spot, x: Vec2, y: Vec2): Vec3 {
  return addScaled(addScaled(scale(suu, x[0] * y[0]), suv, x[0] * y[1] + x[1] * y[0]), svv, x[1] * y[1]);
}

/** The unit vector in the tangent plane that is square to `tangent`, and to its left. */
export const acrossAt = (spot: Spot, tangent: Vec3): Vec3 => normalize(cross(spot.normal, tangent));

/** The normal curvature square to `tangent`. */
export function curvatureAcross(spot: Spot, tangent: Vec3): number {
  const steps = stepsOf(spot, acrossAt(spot, tangent));
  return dot(secondDerivative(spot, steps, steps), spot.normal);
}
