// Derivatives and normals that keep their digits at and near poles.
import { cross, distance, dot, LINEAR_RESOLUTION, memo, normalize, sub, type Vec3, vectorAt } from "@knotwork/math";
import { surfaceDomain } from "../domain.ts";
import type { Extent, NurbsSurface } from "../types.ts";
import { evaluateNurbs } from "./evaluate.ts";
import { mapControls } from "./net.ts";

/** Within this share of the range from a pole, rounding in the coordinates would cost a normal two digits. */
const POLAR_ZONE = 0.01;

/** The shares of the range by which a normal is sought further inside, where Su and Sv span no plane. */
const RETREATS = [1e-8, 1e-6, 1e-4, 1e-2];

/** Below this sine of the angle between Su and Sv, rounding costs their product as many digits as a retreat does. */
const LEAST_SINE = 1e-9;

const jet = /* @__PURE__ */ new Float64Array(9);

const centredCopies = /* @__PURE__ */ memo((_: NurbsSurface) => new Map<Vec3, NurbsSurface>());

/** The surface moved so that `pole` is exactly zero. Its derivatives then shrink towards it without cancelling. */
export function centredOn(net: NurbsSurface, pole: Vec3): NurbsSurface {
  const copies = centredCopies(net);
  let copy = copies.get(pole);
  if (!copy) {
    const centre = (point: Vec3): Vec3 => (distance(point, pole) <= LINEAR_RESOLUTION ? [0, 0, 0] : sub(point, pole));
    copy = { ...net, controls: mapControls(net.controls, centre) };
    copies.set(pole, copy);
  }
  return copy;
}

function poleNear({ from, to, poleFrom, poleTo }: Extent, t: number): Vec3 | undefined {
  const zone = POLAR_ZONE * (to - from);
  return t < from + zone ? poleFrom : t > to - zone ? poleTo : undefined;
}

/** The pole near which (u, v) lies, if any. */
export function nearbyPole(net: NurbsSurface, u: number, v: number): Vec3 | undefined {
  const domain = surfaceDomain(net);
  return poleNear(domain.u, u) ?? poleNear(domain.v, v);
}

/** `t`, but no closer to a pole than the share `margin` of the range. */
export function offPoles({ from, to, poleFrom, poleTo }: Extent, t: number, margin: number): number {
  if (!poleFrom && !poleTo) return t;
  const gap = Math.max(margin * (to - from), Number.EPSILON * Math.max(Math.abs(from), Math.abs(to)));
  return poleFrom && t < from + gap ? from + gap : poleTo && t > to - gap ? to - gap : t;
}

/** Like `evaluateNurbs`, but kept `margin` off the poles, and only the derivatives are right. */
export function regularDerivatives(
  net: NurbsSurface,
  u: number,
  v: number,
  order: number,
  margin: number,
  out: Float64Array,
): void {
  const domain = surfaceDomain(net);
  const pole = poleNear(domain.u, u) ?? poleNear(domain.v, v);
  if (pole)
    evaluateNurbs(centredOn(net, pole), offPoles(domain.u, u, margin), offPoles(domain.v, v, margin), order, out);
  else evaluateNurbs(net, u, v, order, out);
}

export function nurbsNormal(net: NurbsSurface, u: number, v: number): Vec3 {
  const normal = normalIfRegular(net, u, v);
  if (normal) return normal;
  const domain = surfaceDomain(net);
  const inwards = ({ from, to }: Extent, t: number, share: number) =>
    t + share * (to - from) * (2 * t < from + to ? 1 : -1);
  for (const share of RETREATS) {
    const inside = normalIfRegular(net, inwards(domain.u, u, share), inwards(domain.v, v, share));
    if (inside) return inside;
  }
  // A surface with no area here has no normal, and any unit vector serves as well as another.
  return [0, 0, 1];
}

function normalIfRegular(net: NurbsSurface, u: number, v: number): Vec3 | undefined {
  regularDerivatives(net, u, v, 1, Number.EPSILON, jet);
  const alongU = vectorAt(jet, 3);
  const alongV = vectorAt(jet, 6);
  const product = cross(alongU, alongV);
  const regular = dot(product, product) > LEAST_SINE * LEAST_SINE * dot(alongU, alongU) * dot(alongV, alongV);
  return regular ? normalize(product) : undefined;
}
