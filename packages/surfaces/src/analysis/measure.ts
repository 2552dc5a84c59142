// Area, collapsed sides and derivatives of any order.
import { KnotworkError } from "@knotwork/core/errors";
import { curveDerivatives } from "@knotwork/curves";
import { basisDerivatives, binomials, findSpan } from "@knotwork/curves/basis";
import { addScaled, cross, integrate, norm, scale, sub, type Vec3, vectorAt } from "@knotwork/math";
import { surfaceBreaks } from "../breaks.ts";
import { evaluateSurface } from "../evaluate.ts";
import { isoCurve } from "../iso-curve.ts";
import { wrapped } from "../nurbs/evaluate.ts";
import { collapsedSide, countOf, degreeOf, type End, knotsOf } from "../nurbs/net.ts";
import { surfaceToNurbs } from "../to-nurbs.ts";
import type { NurbsSurface, Parameter, ParameterBox, Surface } from "../types.ts";

/** The error allowed in an integral over one tile, as a share of that tile's area. */
const AREA_ACCURACY = 1e-11;

const ZERO: Vec3 = [0, 0, 0];

/** The area of the part inside the finite `box`, by adaptive quadrature to about 11 digits. */
export function surfaceArea(surface: Surface, box: ParameterBox): number {
  const jet = new Float64Array(9);
  function density(u: number, v: number): number {
    evaluateSurface(surface, u, v, 1, jet);
    return norm(cross(vectorAt(jet, 3), vectorAt(jet, 6)));
  }
  const [us, vs] = [surfaceBreaks(surface, "u", box.uFrom, box.uTo), surfaceBreaks(surface, "v", box.vFrom, box.vTo)];
  let area = 0;
  for (let i = 1; i < us.length; i++) {
    for (let j = 1; j < vs.length; j++) {
      evaluateSurface(surface, (us[i - 1] + us[i]) / 2, (vs[j - 1] + vs[j]) / 2, 1, jet);
      const allowed = AREA_ACCURACY * norm(vectorAt(jet, 3)) * norm(vectorAt(jet, 6)) * (vs[j] - vs[j - 1]);
      const strip = (u: number) => integrate((v) => density(u, v), vs[j - 1], vs[j], allowed);
      area += integrate(strip, us[i - 1], us[i], 10 * allowed * (us[i] - us[i - 1]));
    }
  }
  return area;
}

/** A side of a box, at one end of `parameter`, that is a single point. */
export interface DegenerateSide {
  readonly parameter: Parameter;
  readonly end: End;
  readonly point: Vec3;
}

export function degenerateSides(surface: Surface, box: ParameterBox): DegenerateSide[] {
  const net = surfaceToNurbs(surface, box);
  return (["u", "v"] as const).flatMap((parameter) =>
    (["from", "to"] as const).flatMap((end) => {
      const point = collapsedSide(net, parameter, end);
      return point ? [{ parameter, end, point }] : [];
    }),
  );
}

/** Entry [k][l] is the surface differentiated k times by u and l times by v, for all k + l ≤ `order`. */
export function surfaceDerivatives(surface: Surface, u: number, v: number, order: number): Vec3[][] {
  if (!Number.isInteger(order) || order < 0) {
    const message = `The order must be a whole number from 0 up, not ${order}.`;
    throw new KnotworkError("invalid-argument", message, { argument: "order" });
  }
  if (surface.kind === "nurbs") return nurbsDerivatives(surface, u, v, order);
  const table = [curveDerivatives(isoCurve(surface, "u", u), v, order)];
  if (surface.kind === "plane" || surface.kind === "extrusion") {
    const byU = curveDerivatives(isoCurve(surface, "v", v), u, order);
    for (let k = 1; k <= order; k++) table.push([byU[k], ...new Array<Vec3>(order - k).fill(ZERO)]);
    return table;
  }
  // Turning about the axis differentiates every vector into the axis × that vector.
  const { origin, z } = surface.frame;
  for (let k = 1; k <= order; k++) {
    table.push(table[k - 1].slice(0, -1).map((it, l) => cross(z, k === 1 && l === 0 ? sub(it, origin) : it)));
  }
  return table;
}

/** The basis functions that act at `t` and then their derivatives, and the first control point that they belong to. */
export function basisAt(net: NurbsSurface, parameter: Parameter, t: number, order: number) {
  const [degree, knots] = [degreeOf(net, parameter), knotsOf(net, parameter)];
  const at = wrapped(knots, parameter === "u" ? net.closedU : net.closedV, t);
  const span = findSpan(degree, knots, at);
  const values = new Float64Array((Math.max(order, degree) + 1) * (degree + 1));
  basisDerivatives(degree, knots, span, at, order, values);
  return { first: span - degree, width: degree + 1, values };
}

function nurbsDerivatives(net: NurbsSurface, u: number, v: number, order: number): Vec3[][] {
  const [byU, byV] = [basisAt(net, "u", u, order), basisAt(net, "v", v, order)];
  function homogeneous(k: number, l: number): number[] {
    const sum = [0, 0, 0, 0];
    for (let i = 0; i < byU.width; i++) {
      for (let j = 0; j < byV.width; j++) {
        const share = byU.values[k * byU.width + i] * byV.values[l * byV.width + j];
        const at = 4 * ((byU.first + i) * countOf(net, "v") + byV.first + j);
        for (let axis = 0; axis < 4; axis++) sum[axis] += share * net.controls[at + axis];
      }
    }
    return sum;
  }
  const sums = Array.from({ length: order + 1 }, (_, k) =>
    Array.from({ length: order + 1 - k }, (_, l) => homogeneous(k, l)),
  );
  // Leibniz's rule for A = w · S, solved for the highest derivative of S.
  const table: Vec3[][] = sums.map(() => []);
  for (const [k, row] of sums.entries()) {
    for (const [l, sum] of row.entries()) {
      let rest = vectorAt(sum, 0);
      const [chooseK, chooseL] = [binomials(k), binomials(l)];
      for (let i = 0; i <= k && net.rational; i++) {
        for (let j = i === 0 ? 1 : 0; j <= l; j++) {
          rest = addScaled(rest, table[k - i][l - j], -chooseK[i] * chooseL[j] * sums[i][j][3]);
        }
      }
      table[k].push(scale(rest, 1 / sums[0][0][3]));
    }
  }
  return table;
}
