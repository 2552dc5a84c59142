// Parameters between which a surface is smooth and gently curved.
import { type Curve, curveBreaks } from "@knotwork/curves";
import { memo } from "@knotwork/math";
import { surfaceDomain, wholeProfile } from "./domain.ts";
import { GENTLE_TURN, turnAlong } from "./nurbs/bounds.ts";
import { knotsOf } from "./nurbs/net.ts";
import { halveNurbs, spanCount } from "./nurbs/split.ts";
import type { NurbsSurface, Parameter, Surface } from "./types.ts";

/** A cusp never straightens out, so a span is halved only this often. */
const MAX_HALVINGS = 6;

/** A break this close to an end of the range, as a share of the parameters' size, is that end but for rounding. */
const SAME_BREAK = 1e-13;

/**
 * Rising values of one parameter, with both ends, between which the surface is smooth and turns by at most about 30°.
 * The range is finite, and may cover many periods.
 */
export function surfaceBreaks(surface: Surface, parameter: Parameter, from: number, to: number): readonly number[] {
  const pattern = breakPattern(surface, parameter);
  if (pattern === "straight") return [from, to];
  if (pattern === "round") return evenBreaks(from, to);
  const { period } = surfaceDomain(surface)[parameter];
  const slack = SAME_BREAK * Math.max(Math.abs(from), Math.abs(to), pattern[pattern.length - 1] - pattern[0]);
  const breaks = [from];
  const firstLap = period > 0 ? Math.floor((from - pattern[0]) / period) : 0;
  const lastLap = period > 0 ? Math.floor((to - pattern[0]) / period) : 0;
  for (let lap = firstLap; lap <= lastLap; lap++) {
    for (const base of pattern) {
      const value = base + lap * period;
      if (value >= to - slack) break;
      if (value > breaks[breaks.length - 1] + slack) breaks.push(value);
    }
  }
  breaks.push(to);
  return breaks;
}

function breakPattern(surface: Surface, parameter: Parameter): "straight" | "round" | readonly number[] {
  switch (surface.kind) {
    case "plane":
      return "straight";
    case "cylinder":
    case "cone":
      return parameter === "u" ? "round" : "straight";
    case "sphere":
    case "torus":
      return "round";
    case "extrusion":
      return parameter === "u" && surface.profile.kind !== "line" ? profileBreaks(surface.profile) : "straight";
    case "revolution":
      return parameter === "u" ? "round" : profileBreaks(surface.profile);
    case "nurbs":
      return parameter === "u" ? breaksInU(surface) : breaksInV(surface);
  }
}

function evenBreaks(from: number, to: number): number[] {
  const count = Math.max(1, Math.ceil(((to - from) / GENTLE_TURN) * (1 - SAME_BREAK)));
  return Array.from({ length: count + 1 }, (_, i) => (i === count ? to : from + ((to - from) * i) / count));
}

const profileBreaks = /* @__PURE__ */ memo((profile: Curve) => curveBreaks(wholeProfile(profile)));
const breaksInU = /* @__PURE__ */ memo((surface: NurbsSurface) => nurbsBreaks(surface, "u"));
const breaksInV = /* @__PURE__ */ memo((surface: NurbsSurface) => nurbsBreaks(surface, "v"));

function nurbsBreaks(surface: NurbsSurface, parameter: Parameter): number[] {
  const breaks = [knotsOf(surface, parameter)[0]];
  function divide(strip: NurbsSurface, halvings: number): void {
    const single = spanCount(strip, parameter) === 1;
    if (single && (halvings === MAX_HALVINGS || turnAlong(strip, parameter) <= GENTLE_TURN)) {
      const knots = knotsOf(strip, parameter);
      breaks.push(knots[knots.length - 1]);
    } else {
      for (const half of halveNurbs(strip, parameter)) divide(half, single ? halvings + 1 : 0);
    }
  }
  divide(surface, 0);
  return breaks;
}
