// Gordon's surface through a net of curves.
import { KnotworkError } from "@knotwork/core/errors";
import {
  curveBreaks,
  curveDerivatives,
  curvePoint,
  nearestOnCurve,
  type Segment,
  segmentToNurbs,
} from "@knotwork/curves";
import { interpolateSpline, type Spline, splineValue } from "@knotwork/curves/basis";
import { add, addScaled, bracketedRoot, clamp, cross, distance, dot, once, sub, type Vec3 } from "@knotwork/math";
import { FIT_TOLERANCE, followSurface, type Joint, jointsOf, startingSpace } from "../fit/follow.ts";
import type { Space } from "../nurbs/splines.ts";
import type { NurbsSurface } from "../types.ts";
import { MEETING_GAP } from "./ring.ts";
import { withArea } from "./sections.ts";
import { rowParameters } from "./skin.ts";

const BLEND_DEGREE = 3;

/** Newton's method doubles its digits at each step. */
const NEWTON_STEPS = 12;

interface Crossing {
  /** On the curve along u, and on the curve along v. */
  readonly s: number;
  readonly t: number;
  readonly point: Vec3;
}

/** The curves that run one way, all on the surface's parameter. */
interface Family {
  readonly space: Space;
  pointsAt(t: number): readonly Vec3[];
  /** How much each of the curves that run the other way counts at `t`. */
  blendsAt(t: number): readonly number[];
}

/**
 * The surface on [0, 1]² that holds two families of curves within `tolerance`. Each curve of one must cross each of
 * the other once. They may come in any order and direction, and what reaches beyond the outermost is left out.
 */
export function networkSurface(
  alongU: readonly Segment[],
  alongV: readonly Segment[],
  tolerance: number = FIT_TOLERANCE,
): NurbsSurface {
  if (alongU.length < 2 || alongV.length < 2) {
    throw new KnotworkError("invalid-argument", "A net needs at least two curves each way.", { argument: "alongU" });
  }
  const found = alongU.map((a, j) => alongV.map((b, i) => crossingOf(a, b, `alongU[${j}]`, `alongV[${i}]`)));
  const orderV = [...alongV.keys()].sort((a, b) => found[0][a].s - found[0][b].s);
  const orderU = [...alongU.keys()].sort((a, b) => found[a][0].t - found[b][0].t);
  const grid = orderV.map((i) => orderU.map((j) => found[j][i]));
  const turned = orderU.map((j) => orderV.map((i) => found[j][i]));
  const spaced = (rows: Crossing[][], argument: string) =>
    rowParameters(
      rows.map((row) => row.map(({ point }) => point)),
      "chord",
      false,
      argument,
      "Curves",
    );
  const u = familyOf(
    orderU.map((j) => alongU[j]),
    turned.map((row) => row.map(({ s }) => s)),
    spaced(grid, "alongV"),
  );
  const v = familyOf(
    orderV.map((i) => alongV[i]),
    grid.map((row) => row.map(({ t }) => t)),
    spaced(turned, "alongU"),
  );

  // Skin the curves along u, then blend in how far each curve along v is from that skin.
  const shortfallsAt = once((atV: number) =>
    v.pointsAt(atV).map((point, i) =>
      sub(
        point,
        blend(
          grid[i].map((crossing) => crossing.point),
          v.blendsAt(atV),
        ),
      ),
    ),
  );
  const pointAt = (atU: number, atV: number) =>
    add(blend(u.pointsAt(atU), v.blendsAt(atV)), blend(shortfallsAt(atV), u.blendsAt(atU)));
  return withArea(followSurface(pointAt, { u: u.space, v: v.space }, tolerance), "Move the curves apart.");
}

function blend(vectors: readonly Vec3[], shares: readonly number[]): Vec3 {
  return vectors.reduce((sum: Vec3, vector, i) => addScaled(sum, vector, shares[i]), [0, 0, 0]);
}

/** `stops` holds each curve's own parameters at its crossings, which are to fall on `sites`. */
function familyOf(curves: readonly Segment[], stops: readonly (readonly number[])[], sites: readonly number[]): Family {
  const paces = stops.map((values) => paceThrough(values, sites));
  const identity = sites.flatMap((_, i) => sites.map((_, j) => (i === j ? 1 : 0)));
  const blends = interpolateSpline(identity, sites.length, sites, Math.min(BLEND_DEGREE, sites.length - 1));
  const joints = [blends, ...paces].flatMap((spline) => jointsOf(spline, 0));
  for (const [k, segment] of curves.entries()) {
    if (segment.curve.kind === "nurbs") joints.push(...jointsOnSites(segment, paces[k]));
  }
  return {
    space: startingSpace(0, 1, joints),
    pointsAt: once((t: number) => curves.map(({ curve }, k) => curvePoint(curve, splineValue(paces[k], t)[0]))),
    blendsAt: once((t: number) => splineValue(blends, t)),
  };
}

function jointsOnSites(segment: Segment, pace: Spline): Joint[] {
  return jointsOf(segmentToNurbs(segment), 0).flatMap(({ at, smoothness }) => {
    const offset = (t: number) => splineValue(pace, t)[0] - at;
    return offset(0) * offset(1) < 0 ? [{ at: bracketedRoot(offset, 0, 1, offset(0), offset(1)), smoothness }] : [];
  });
}

/** The smoothest spline through the values that never turns back. */
function paceThrough(values: readonly number[], sites: readonly number[]): Spline {
  const direction = Math.sign(values[1] - values[0]);
  for (let degree = Math.min(BLEND_DEGREE, sites.length - 1); degree >= 1; degree--) {
    const pace = interpolateSpline(values, 1, sites, degree);
    if (pace.controls.every((value, i) => i === 0 || (value - pace.controls[i - 1]) * direction > 0)) return pace;
  }
  const message = "The curves of one family cross the others in different orders, or meet each other. Untangle them.";
  throw new KnotworkError("not-connected", message);
}

function crossingOf(a: Segment, b: Segment, nameA: string, nameB: string): Crossing {
  const starts = curveBreaks(a).map((s) => ({ s, foot: nearestOnCurve(b, curvePoint(a.curve, s)) }));
  let least = Infinity;
  for (const start of starts.sort((one, other) => one.foot.distance - other.foot.distance)) {
    let [s, t] = [start.s, start.foot.t];
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const [[p, alongA], [q, alongB]] = [curveDerivatives(a.curve, s, 1), curveDerivatives(b.curve, t, 1)];
      const normal = cross(alongA, alongB);
      if (dot(normal, normal) === 0) break;
      s = clamp(s + dot(cross(sub(q, p), alongB), normal) / dot(normal, normal), a.from, a.to);
      t = clamp(t + dot(cross(sub(q, p), alongA), normal) / dot(normal, normal), b.from, b.to);
    }
    const point = curvePoint(b.curve, t);
    least = Math.min(least, distance(curvePoint(a.curve, s), point));
    if (least <= MEETING_GAP) return { s, t, point };
  }
  const message = `${nameA} misses ${nameB} by about ${Number(least.toPrecision(3))} mm. Make them cross.`;
  throw new KnotworkError("not-connected", message, { argument: nameA });
}
