// What a blend looks like in cross-section.
import { arcThrough, bezier, lineSegment, type Segment, wholeCurve } from "@knotwork/curves";
import { add, addScaled, distance, dot, lerp, normalize, sub, type Vec3 } from "@knotwork/math";
import { normalCurvature } from "@knotwork/surfaces";
import { SNAP } from "../misfit.ts";
import { type Both, both, type Panel, type Touch } from "../panels.ts";
import type { Node } from "../paths/march.ts";

/** One cross-section. As a node, it is the ball's centre, or for a chamfer the point of the edge. */
export interface Section extends Node {
  /** The corner that the section cuts off. */
  readonly apex: Vec3;
}

/** `rho` is how far the section's middle lies from the chord, as a share of the way to the apex. */
export type Profile =
  { readonly kind: "flat" | "circular" } | { readonly kind: "conic" | "curvature-continuous"; readonly rho: number };

/** The shape of the blend along one chain. */
export interface Shape {
  readonly profile: Profile;
  /** The greatest radius or distance. */
  readonly size: number;
  /** Present if one ball rolls all along. Otherwise sections stand square to the edge. */
  readonly radius: number | undefined;
  /** Points of the edge at which the size changes its law. None if the size is constant. */
  readonly stations: readonly Vec3[];
  /** About how far the blend reaches along a face, where the normals make an angle with this cosine. */
  widthAt(cosine: number): number;
  /** The section that belongs to a node of the edge. */
  sectionBeside(node: Node, supports: Both<Panel>): Section | undefined;
}

export function sectionOfBall(ball: Node): Section {
  const [a, b] = ball.touches;
  const toApex = add(sub(a.point, ball.point), sub(b.point, ball.point));
  const apex = addScaled(ball.point, toApex, 1 / (1 + dot(a.normal, b.normal)));
  return { point: ball.point, tangent: ball.tangent, touches: ball.touches, apex };
}

export const widthOf = ({ apex, touches }: Section): number =>
  Math.max(distance(apex, touches[0].point), distance(apex, touches[1].point));

export interface Polygon {
  readonly points: readonly Vec3[];
  readonly weights: readonly number[];
}

/** The section as a rational Bézier curve from left to right. */
export function polygonOf(profile: Profile, { apex, touches }: Section, supports: Both<Panel>): Polygon {
  const [a, b] = touches;
  const conic = (weight: number): Polygon => ({ points: [a.point, apex, b.point], weights: [1, weight, 1] });
  switch (profile.kind) {
    case "flat":
      return { points: [a.point, b.point], weights: [1, 1] };
    case "circular":
      return conic(Math.sqrt((1 + dot(a.normal, b.normal)) / 2));
    case "conic":
      return conic(profile.rho / (1 - profile.rho));
    case "curvature-continuous": {
      const [left, right] = both((side) => osculatingLegs(supports[side], touches[side], apex, profile.rho));
      return { points: [...left, ...right.reverse()], weights: [1, 1, 1, 1, 1, 1] };
    }
  }
}

/** With legs of this share of rho, a quintic between planes has its middle where a conic has. */
const LEG = 0.64;

/** Three control points of a quintic that leaves the panel with the panel's own curvature. */
function osculatingLegs(panel: Panel, { point, normal, u, v }: Touch, apex: Vec3, rho: number): Vec3[] {
  const leg = LEG * rho * distance(point, apex);
  const curvature = leg < SNAP ? 0 : normalCurvature(panel.surface, u, v, normalize(sub(apex, point)));
  const lift = 1.25 * (panel.flipped ? -curvature : curvature) * leg * leg;
  return [point, lerp(point, apex, LEG * rho), addScaled(lerp(point, apex, 2 * LEG * rho), normal, lift)];
}

export function middleOf({ points, weights }: Polygon): Vec3 {
  let [level, masses] = [points, weights];
  while (level.length > 1) {
    const [before, heavy] = [level, masses];
    level = before.slice(1).map((point, i) => lerp(before[i], point, heavy[i + 1] / (heavy[i] + heavy[i + 1])));
    masses = heavy.slice(1).map((mass, i) => (heavy[i] + mass) / 2);
  }
  return level[0];
}

/** The section's curve from left to right; a line or an arc where it is one. */
export function curveOf(profile: Profile, section: Section, supports: Both<Panel>): Segment {
  const polygon = polygonOf(profile, section, supports);
  const [left, right] = both((side) => section.touches[side].point);
  if (profile.kind === "flat") return lineSegment(left, right);
  if (profile.kind === "circular") return arcThrough(left, middleOf(polygon), right);
  return wholeCurve(bezier(polygon.points, polygon.weights));
}
