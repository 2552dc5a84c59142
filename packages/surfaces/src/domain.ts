// Where a surface's parameters run, repeat and collapse.
import { type Curve, curvePeriod, curvePoint, type Segment, wholeCurve } from "@knotwork/curves";
import { acos, HALF_PI, hypot, LINEAR_RESOLUTION, memo, TAU, toLocal, toWorld, type Vec3 } from "@knotwork/math";
import { collapsedSide, knotsOf } from "./nurbs/net.ts";
import type { Domain, Extent, NurbsSurface, Parameter, ParameterBox, Revolution, Surface, Torus } from "./types.ts";

function open(from: number, to: number, poleFrom?: Vec3, poleTo?: Vec3): Extent {
  return { from, to, period: 0, poleFrom, poleTo };
}

function repeating(from: number, to: number): Extent {
  return { from, to, period: to - from, poleFrom: undefined, poleTo: undefined };
}

const ENDLESS = /* @__PURE__ */ open(-Infinity, Infinity);
const TURN = /* @__PURE__ */ repeating(-TAU / 2, TAU / 2);

/** The ranges, periods and poles of both parameters. Angles run from −π to π. */
export const surfaceDomain: (surface: Surface) => Domain = /* @__PURE__ */ memo((surface: Surface): Domain => {
  switch (surface.kind) {
    case "plane":
      return { u: ENDLESS, v: ENDLESS };
    case "cylinder":
      return { u: TURN, v: ENDLESS };
    case "cone":
      return { u: TURN, v: open(0, Infinity, surface.frame.origin) };
    case "sphere": {
      const { frame, radius } = surface;
      return { u: TURN, v: open(-HALF_PI, HALF_PI, toWorld(frame, 0, 0, -radius), toWorld(frame, 0, 0, radius)) };
    }
    case "torus":
      return { u: TURN, v: tubeExtent(surface) };
    case "extrusion":
      return { u: curveExtent(surface.profile), v: ENDLESS };
    case "revolution":
      return { u: TURN, v: meridianExtent(surface) };
    case "nurbs":
      return { u: nurbsExtent(surface, "u"), v: nurbsExtent(surface, "v") };
  }
});

/** The whole domain as a box, which is infinite where the surface has no end. */
export function domainBox(surface: Surface): ParameterBox {
  const { u, v } = surfaceDomain(surface);
  return { uFrom: u.from, uTo: u.to, vFrom: v.from, vTo: v.to };
}

/** The whole of a profile, over the range that its surface gives it. */
export const wholeProfile: (profile: Curve) => Segment = /* @__PURE__ */ memo(
  (curve: Curve): Segment =>
    curve.kind === "circle" || curve.kind === "ellipse" ? { curve, from: TURN.from, to: TURN.to } : wholeCurve(curve),
);

function curveExtent(profile: Curve): Extent {
  const { from, to } = wholeProfile(profile);
  return curvePeriod(profile) > 0 ? repeating(from, to) : open(from, to);
}

function tubeExtent({ frame, majorRadius, minorRadius }: Torus): Extent {
  if (majorRadius > minorRadius) return TURN;
  const reach = acos(-majorRadius / minorRadius);
  const height = Math.sqrt((minorRadius - majorRadius) * (minorRadius + majorRadius));
  return open(-reach, reach, toWorld(frame, 0, 0, -height), toWorld(frame, 0, 0, height));
}

function meridianExtent({ frame, profile }: Revolution): Extent {
  const extent = curveExtent(profile);
  const [poleFrom, poleTo] = [extent.from, extent.to].map((t) => {
    const [x, y, height] = toLocal(frame, curvePoint(profile, t));
    return hypot(x, y) <= LINEAR_RESOLUTION ? toWorld(frame, 0, 0, height) : undefined;
  });
  return poleFrom || poleTo ? open(extent.from, extent.to, poleFrom, poleTo) : extent;
}

function nurbsExtent(surface: NurbsSurface, parameter: Parameter): Extent {
  const knots = knotsOf(surface, parameter);
  const [from, to] = [knots[0], knots[knots.length - 1]];
  if (parameter === "u" ? surface.closedU : surface.closedV) return repeating(from, to);
  return open(from, to, collapsedSide(surface, parameter, "from"), collapsedSide(surface, parameter, "to"));
}
