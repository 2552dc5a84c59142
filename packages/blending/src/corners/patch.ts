// A corner that no ball fits: the blends stop short, curves bridge their rails, and a Gregory patch fills the hole.

import {
  bezier,
  curveDerivatives,
  curveOfSpline,
  curvePoint,
  curveTangent,
  reverseSegment,
  type Segment,
  wholeCurve,
} from "@knotwork/curves";
import { addScaled, distance, dot, negate, norm, scale, type Vec3 } from "@knotwork/math";
import { isoCurve, surfacePoint } from "@knotwork/surfaces";
import { parameterAt, pointAt } from "@knotwork/topology";
import { misfit } from "../misfit.ts";
import { type Both, both, type Panel, touchOn } from "../panels.ts";
import { followInPieces } from "../paths/fit.ts";
import { type Ribbon, railPoint } from "../ribbons/ribbon.ts";
import { curveOf } from "../ribbons/shape.ts";
import type { Arm, Corner } from "./corner.ts";
import { layBorder, sideOf, stopAt } from "./ends.ts";
import { fillSides, type HoleSide } from "./fill.ts";

/** Where an arm stops. Its points and supports are left and right, looking towards the vertex. */
interface Stump {
  readonly section: Segment;
  readonly ribbon: Ribbon;
  readonly points: Both<Vec3>;
  readonly headings: Both<Vec3>;
  readonly supports: Both<Panel>;
}

/** Even with no setback, each blend stops this share of its width before its rails cross, to leave room for the bridges. */
const LEAST_SETBACK = 0.5;

export function patchCorner({ vertex, arms, name }: Corner, setback: number): Panel[] {
  const stumps = arms.toReversed().map((arm) => stumpOf(arm, vertex.point, setback));
  const sides = stumps.flatMap((stump, i): HoleSide[] => [
    { segment: stump.section, start: stump.points[0], neighbour: stump.ribbon.panel },
    { segment: bridge(stump, stumps[(i + 1) % stumps.length]), start: stump.points[1], neighbour: stump.supports[1] },
  ]);
  const surfaces = fillSides(sides);
  const panels = surfaces.map((surface): Panel => ({ surface, flipped: false, name, face: undefined, borders: [] }));
  const centre = surfacePoint(surfaces[0], 1, 1);
  sides.forEach(({ segment, start, neighbour }, i) => {
    const next = (i + 1) % sides.length;
    const [half, middle] = [parameterAt(segment, 0.5), pointAt(segment, 0.5)];
    layBorder({ ...segment, to: half }, [panels[i], neighbour], [start, middle]);
    layBorder({ ...segment, from: half }, [panels[next], neighbour], [middle, sides[next].start]);
    layBorder(wholeCurve(isoCurve(surfaces[i], "u", 1)), [panels[i], panels[next]], [middle, centre]);
  });
  return panels;
}

function stumpOf({ end, places }: Arm, vertex: Vec3, setback: number): Stump {
  const { ribbons } = end.stripe;
  const towards = end.end === 1 ? 1 : -1;
  const outermost = ribbons[end.end === 1 ? ribbons.length - 1 : 0];
  const known = places.map((place) => place ?? { ribbon: outermost, t: outermost.track.locate(vertex) });
  const [{ ribbon, t: crossing }] = known.sort(
    (a, b) => towards * (ribbons.indexOf(a.ribbon) - ribbons.indexOf(b.ribbon) || a.t - b.t),
  );
  const { rails } = ribbon.track;
  if (!rails[0] || !rails[1]) throw misfit("no patch fits its corner", vertex);
  const curves = [rails[0], rails[1]];
  const speed = Math.min(...curves.map((curve) => norm(curveDerivatives(curve, crossing, 1)[1])));
  const t = crossing - (towards * Math.max(setback, LEAST_SETBACK * ribbon.width)) / speed;
  if (!(t > ribbon.range[0] && t < ribbon.range[1]))
    throw misfit("its edge is too short for the corner's patch", vertex);
  const points = both((hand) => railPoint(ribbon, sideOf(end, hand), t));
  stopAt(
    end,
    ribbon,
    both((hand) => ({ t, point: points[hand] })),
  );
  const section = curveOf(ribbon.shape.profile, ribbon.track.sectionAt(t), ribbon.supports);
  return {
    section: end.end === 1 ? section : reverseSegment(section),
    ribbon,
    points,
    headings: both((hand) => scale(curveTangent(curves[sideOf(end, hand)], t), towards)),
    supports: both((hand) => ribbon.supports[sideOf(end, hand)]),
  };
}

/** The curve on their common face that goes on from one stump's right rail, and ends along the next one's left. */
function bridge(from: Stump, to: Stump): Segment {
  const [start, end, support] = [from.points[1], to.points[0], from.supports[1]];
  if (support !== to.supports[0]) throw misfit("its corner lies on more than one face", start);
  const [leaving, arriving] = [from.headings[1], negate(to.headings[0])];
  // Each handle is a share of the way to where the rails would cross; for equal legs, that makes nearly a circular arc.
  const chord = addScaled(end, start, -1);
  const cosine = dot(leaving, arriving);
  const legs = [
    dot(chord, leaving) - cosine * dot(chord, arriving),
    dot(chord, arriving) - cosine * dot(chord, leaving),
  ].map((leg) => leg / (1 - cosine * cosine));
  const share = 4 / 3 / (1 + Math.sqrt(2 / (1 + cosine)));
  const handles = legs.map((leg) =>
    legs.every((it) => it > 0 && it < Infinity) ? share * leg : distance(start, end) / 3,
  );
  const cubic = bezier([start, addScaled(start, leaving, handles[0]), addScaled(end, arriving, -handles[1]), end]);
  if (support.surface.kind === "plane") return wholeCurve(cubic);
  const draped = followInPieces((t) => touchOn(support, curvePoint(cubic, t)).point, [0, 1]);
  if (!draped) throw misfit("the face beside its corner is too rough", start);
  return wholeCurve(curveOfSpline(draped));
}
