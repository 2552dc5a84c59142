// A Gregory patch over a hole, as one light NURBS surface for each of its corners.
// Only the sides and the tangent planes along them must be held closely; inside, any fair shape will do. So each
// surface takes few samples, with a pair close together at each border to pin its slope there.

import { curveDerivatives, type Segment, transformSegment } from "@knotwork/curves";
import { clampedKnots, grevilleSites, interpolateSpline } from "@knotwork/curves/basis";
import {
  add,
  addScaled,
  cos,
  distance,
  lerp,
  negate,
  reject,
  scale,
  sub,
  TAU,
  translation,
  type Vec3,
} from "@knotwork/math";
import {
  gregoryPoint,
  type NurbsSurface,
  type Ribbon,
  surfaceFromControls,
  surfaceNormal,
  surfacePoint,
} from "@knotwork/surfaces";
import { parameterAt, pointAt } from "@knotwork/topology";
import { misfit } from "../misfit.ts";
import { both, type Panel, type Touch, touchOn } from "../panels.ts";
import { SMOOTH_ANGLE } from "../sharp-edges.ts";

/** The hole lies on its left, and the next side starts where it ends. */
export interface HoleSide {
  readonly segment: Segment;
  readonly start: Vec3;
  readonly neighbour: Panel;
}

const DEGREE = 7;
/** Tried in turn, until the surfaces meet each other and their neighbours smoothly. */
const SPANS = [4, 7, 12, 20];
/** The gap in a pair of samples. */
const PAIR = 3e-5;

/** Surface i starts with side i, runs along its first half with u, and has the patch's centre at (1, 1). */
export function fillSides(sides: readonly HoleSide[]): NurbsSurface[] {
  const ribbons = ribbonsOf(sides, sides[0].start);
  for (const spans of SPANS) {
    const surfaces = quartersOf(ribbons, sides[0].start, spans);
    if (surfaces.every((_, i) => isSmoothRound(surfaces, sides, i))) return surfaces;
  }
  throw misfit("no smooth patch fits its corner", sides[0].start);
}

const CHECKS = [0.02, 0.08, 0.17, 0.3, 0.45, 0.6, 0.75, 0.88, 0.97];

function isSmoothRound(surfaces: readonly NurbsSurface[], sides: readonly HoleSide[], index: number): boolean {
  const [own, next] = [surfaces[index], surfaces[(index + 1) % surfaces.length]];
  const fits = (surface: NurbsSurface, u: number, v: number, normal: Vec3): boolean =>
    distance(surfaceNormal(surface, u, v), normal) < SMOOTH_ANGLE / 2;
  const meetsSide = (surface: NurbsSurface, u: number, v: number): boolean =>
    fits(surface, u, v, touchOn(sides[index].neighbour, surfacePoint(surface, u, v)).normal);
  return CHECKS.every(
    (at) => fits(own, 1, at, surfaceNormal(next, at, 1)) && meetsSide(own, at, 0) && meetsSide(next, 0, at),
  );
}

/**
 * Gregory's blend of the ribbons, at the given distances from the polygon's sides. Each ribbon slackens as it goes,
 * or the patch would swell out to where the tangent planes meet.
 */
function blendAt(ribbons: readonly Ribbon[], distances: readonly number[]): Vec3 {
  const slack = ribbons.map(
    ({ pointAt: along, crossTangentAt }, i): Ribbon => ({
      pointAt: along,
      crossTangentAt: (share) => scale(crossTangentAt(share), 1 / (1 + distances[i])),
    }),
  );
  return gregoryPoint(slack, distances);
}

function quartersOf(ribbons: readonly Ribbon[], origin: Vec3, spans: number): NurbsSurface[] {
  const knots = clampedKnots(
    DEGREE,
    Array.from({ length: spans + 1 }, (_, i) => i / spans),
  );
  const sites = grevilleSites(DEGREE, knots);
  [sites[1], sites[sites.length - 2]] = [PAIR, 1 - PAIR];
  // The patch lies over a regular polygon, whose side k faces the angle k · step from an inradius of 1.
  const step = TAU / ribbons.length;
  const unit = 1 - cos(1.5 * step) / cos(step / 2);
  return ribbons.map((_, corner) => {
    const quarters = ribbons.map((_, side) => {
      const k = (side - corner + ribbons.length) % ribbons.length;
      const isOwn = k === 0 || k === ribbons.length - 1;
      return [
        isOwn ? 0 : 1 - cos(step * (k + 0.5)) / cos(step / 2),
        1 - cos(step * k),
        1 - cos(step * ((k + 1) % ribbons.length)),
      ];
    });
    const sample = (u: number, v: number): Vec3 =>
      blendAt(
        ribbons,
        quarters.map(([a, b, c]) => ((1 - v) * (a + u * (b - a)) + v * (c + u * (1 - c))) / unit),
      );
    const valueAt = (u: number, v: number): Vec3 => (u === PAIR && v === PAIR ? besideCorner(sample) : sample(u, v));
    const rows = [...sites].flatMap((u) => [
      ...interpolateSpline(Float64Array.from([...sites].flatMap((v) => valueAt(u, v))), 3, sites, DEGREE, knots)
        .controls,
    ]);
    const net = interpolateSpline(Float64Array.from(rows), 3 * sites.length, sites, DEGREE, knots).controls;
    const controls = Float64Array.from({ length: (4 * net.length) / 3 }, (_, at) =>
      at % 4 === 3 ? 1 : net[at - Math.floor(at / 4)] + origin[at % 4],
    );
    return surfaceFromControls(DEGREE, DEGREE, knots, knots, controls);
  });
}

/** The patch's twist at a corner depends on the way of approach; what counts here is that along the sides. */
function besideCorner(sample: (u: number, v: number) => Vec3): Vec3 {
  const [along, inwards] = [1e-3, 1e-7];
  const slopeAt = (u: number): Vec3 => sub(sample(u, inwards), sample(u, 0));
  const level = sub(add(sample(PAIR, 0), sample(0, PAIR)), sample(0, 0));
  return addScaled(level, sub(slopeAt(along), slopeAt(0)), (PAIR * PAIR) / (along * inwards));
}

/** Cross tangents start and end as the adjoining sides do, and twist alike where two meet. */
function ribbonsOf(sides: readonly HoleSide[], origin: Vec3): Ribbon[] {
  const at = <Item>(items: readonly Item[], index: number): Item => items[(index + items.length) % items.length];
  // The pairs of samples magnify rounding and gaps, so the sides move to the origin, and meet exactly there.
  const segments = sides.map(({ segment }) => transformSegment(segment, translation(negate(origin))));
  const shifts = segments.map((segment, i) =>
    both((end) => sub(sub(at(sides, i + end).start, origin), pointAt(segment, end))),
  );
  const paceOf = (index: number, share: number): Vec3 => {
    const [segment, [first, last]] = [at(segments, index), at(shifts, index)];
    const velocity = curveDerivatives(segment.curve, parameterAt(segment, share), 1)[1];
    return addScaled(sub(last, first), velocity, segment.to - segment.from);
  };
  const fields = sides.map(({ segment, neighbour }, i) => {
    const ends = [negate(paceOf(i - 1, 1)), paceOf(i + 1, 0)] as const;
    const tilts = both((end) => sub(ends[end], reject(ends[end], touchOn(neighbour, pointAt(segment, end)).normal)));
    let near: Touch | undefined;
    return (share: number, extra: Vec3 = [0, 0, 0]): Vec3 => {
      near = touchOn(neighbour, pointAt(segment, share), near);
      return add(reject(add(lerp(...ends, share), extra), near.normal), lerp(...tilts, share));
    };
  });
  // At each side's start: by how much the side before it twists more, halved.
  const excess = fields.map((field, i) => {
    const before = at(fields, i - 1);
    return scale(sub(sub(before(1 - PAIR), before(1)), sub(field(PAIR), field(0))), 1 / (2 * PAIR));
  });
  return segments.map((segment, i) => ({
    pointAt: (share) => add(pointAt(segment, share), lerp(...shifts[i], share)),
    crossTangentAt(share) {
      const rest = 1 - share;
      return fields[i](
        share,
        addScaled(scale(excess[i], share * rest * rest), at(excess, i + 1), -share * share * rest),
      );
    },
  }));
}
