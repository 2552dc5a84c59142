// Points and derivatives.
import { evaluateCurve } from "@knotwork/curves";
import { cos, type Frame, sin, type Vec3 } from "@knotwork/math";
import { bicubicPoint } from "./nurbs/bicubic.ts";
import { evaluateNurbs } from "./nurbs/evaluate.ts";
import type { Extrusion, Surface, TurnedSurface } from "./types.ts";

/** The numbers in a point with its first and second derivatives. */
export const JET_SIZE = 18;

// Scratch space, so that evaluation allocates nothing. No call reads what an earlier one left here.
const profileJet = /* @__PURE__ */ new Float64Array(9);
/** The distance from the axis and the height along it, then their first and second derivatives by v. */
const meridian = /* @__PURE__ */ new Float64Array(6);
const position = /* @__PURE__ */ new Float64Array(3);

/**
 * Writes S, then for `order` 1 Su and Sv, then for `order` 2 Suu, Suv and Svv: three numbers each, 18 in all.
 * Allocates nothing. Parameters that repeat wrap, and an open NURBS surface extends its end spans.
 */
export function evaluateSurface(surface: Surface, u: number, v: number, order: 0 | 1 | 2, out: Float64Array): void {
  if (surface.kind === "nurbs") evaluateNurbs(surface, u, v, order, out);
  else if (surface.kind === "plane") evaluatePlane(surface.frame, u, v, order, out);
  else if (surface.kind === "extrusion") evaluateExtrusion(surface, u, v, order, out);
  else evaluateTurned(surface, u, v, order, out);
}

export function surfacePoint(surface: Surface, u: number, v: number): Vec3 {
  if (surface.kind === "nurbs" && surface.degreeU === 3 && surface.degreeV === 3) return bicubicPoint(surface, u, v);
  evaluateSurface(surface, u, v, 0, position);
  return [position[0], position[1], position[2]];
}

function evaluatePlane({ origin, x, y }: Frame, u: number, v: number, order: number, out: Float64Array): void {
  for (let k = 0; k < 3; k++) {
    out[k] = origin[k] + u * x[k] + v * y[k];
    if (order < 1) continue;
    out[3 + k] = x[k];
    out[6 + k] = y[k];
    if (order > 1) out[9 + k] = out[12 + k] = out[15 + k] = 0;
  }
}

function evaluateExtrusion(surface: Extrusion, u: number, v: number, order: number, out: Float64Array): void {
  const { profile, direction } = surface;
  evaluateCurve(profile, u, order, profileJet);
  for (let k = 0; k < 3; k++) {
    out[k] = profileJet[k] + v * direction[k];
    if (order < 1) continue;
    out[3 + k] = profileJet[3 + k];
    out[6 + k] = direction[k];
    if (order < 2) continue;
    out[9 + k] = profileJet[6 + k];
    out[12 + k] = out[15 + k] = 0;
  }
}

function evaluateTurned(surface: TurnedSurface, u: number, v: number, order: number, out: Float64Array): void {
  evaluateMeridian(surface, v, order);
  const { origin, x, y, z } = surface.frame;
  const cosU = cos(u);
  const sinU = sin(u);
  for (let k = 0; k < 3; k++) {
    const outward = cosU * x[k] + sinU * y[k];
    out[k] = origin[k] + (meridian[0] * outward + meridian[1] * z[k]);
    if (order < 1) continue;
    const around = cosU * y[k] - sinU * x[k];
    out[3 + k] = meridian[0] * around;
    out[6 + k] = meridian[2] * outward + meridian[3] * z[k];
    if (order < 2) continue;
    out[9 + k] = -meridian[0] * outward;
    out[12 + k] = meridian[2] * around;
    out[15 + k] = meridian[4] * outward + meridian[5] * z[k];
  }
}

function evaluateMeridian(surface: TurnedSurface, v: number, order: number): void {
  switch (surface.kind) {
    case "cylinder":
      straightMeridian(surface.radius, 0, 1, v);
      break;
    case "cone":
      straightMeridian(0, sin(surface.halfAngle), cos(surface.halfAngle), v);
      break;
    case "sphere":
      roundMeridian(0, surface.radius, v);
      break;
    case "torus":
      roundMeridian(surface.majorRadius, surface.minorRadius, v);
      break;
    case "revolution": {
      const { origin, x, z } = surface.frame;
      evaluateCurve(surface.profile, v, order, profileJet);
      for (let k = 0; k < 3; k++) profileJet[k] -= origin[k];
      for (let rank = 0; rank <= order; rank++) {
        const at = 3 * rank;
        meridian[2 * rank] = profileJet[at] * x[0] + profileJet[at + 1] * x[1] + profileJet[at + 2] * x[2];
        meridian[2 * rank + 1] = profileJet[at] * z[0] + profileJet[at + 1] * z[1] + profileJet[at + 2] * z[2];
      }
    }
  }
}

function straightMeridian(radius: number, outward: number, upward: number, v: number): void {
  meridian[0] = radius + v * outward;
  meridian[1] = v * upward;
  meridian[2] = outward;
  meridian[3] = upward;
  meridian[4] = meridian[5] = 0;
}

function roundMeridian(centre: number, radius: number, v: number): void {
  const outward = radius * cos(v);
  const upward = radius * sin(v);
  meridian[0] = centre + outward;
  meridian[1] = upward;
  meridian[2] = -upward;
  meridian[3] = outward;
  meridian[4] = -outward;
  meridian[5] = -upward;
}
