// The edges to blend, gathered into chains that run on smoothly.
import { curveTangent, reverseSegment, type Segment } from "@knotwork/curves";
import { cross, dot, memo, negate, norm, type Vec3 } from "@knotwork/math";
import { GENERIC_SHARE, parameterAt, pointAt, type Vertex } from "@knotwork/topology";
import { type Border, type Both, type Boundary, both, headingOf, type Panel, type Spoke, touchOn } from "./panels.ts";
import { isSharp, SMOOTH_ANGLE } from "./sharp-edges.ts";

/** An edge, running the way that its chain does. */
export interface Link {
  readonly border: Border;
  readonly segment: Segment;
  readonly panels: Both<Panel>;
  readonly vertices: Both<Vertex | undefined>;
}

export interface Chain {
  /** The first edge that was picked runs forwards. */
  readonly links: readonly Link[];
  readonly closed: boolean;
  /** 1 where the blend takes material away, and −1 where it adds some. */
  readonly convexity: number;
}

export const isSharpBorder: (border: Border) => boolean = /* @__PURE__ */ memo(
  ({ edge, left, right }: Border) => !!edge && !!left.face && !!right.face && isSharp(edge, left.face, right.face),
);

function linkOf(border: Border, forward: boolean): Link {
  const { left, right, edge } = border;
  return forward
    ? { border, segment: border, panels: [left, right], vertices: [edge?.start, edge?.end] }
    : { border, segment: reverseSegment(border), panels: [right, left], vertices: [edge?.end, edge?.start] };
}

export function convexityOf(border: Border): number {
  const point = pointAt(border, GENERIC_SHARE);
  const turn = cross(touchOn(border.left, point).normal, touchOn(border.right, point).normal);
  return Math.sign(dot(turn, curveTangent(border.curve, parameterAt(border, GENERIC_SHARE))));
}

const areAlike = (a: Vec3, b: Vec3, angle: number): boolean => dot(a, b) > 0 && norm(cross(a, b)) < angle;

const normalsAt = (panels: Both<Panel>, point: Vec3): Both<Vec3> => both((side) => touchOn(panels[side], point).normal);

/** Whether the link's faces are tangent at the point, so that a fillet dwindles to nothing there. */
export const isCusp = ({ panels }: Link, point: Vec3): boolean => areAlike(...normalsAt(panels, point), SMOOTH_ANGLE);

/** Edges between smooth faces may still turn by this many radians where those meet at a shallow angle. */
const EDGE_KINK = 50 * SMOOTH_ANGLE;

/** The chain through a sharp edge, as far as it runs along edges that are `wanted`. */
export function chainThrough(border: Border, boundary: Boundary, isWanted: (border: Border) => boolean): Chain {
  const links = [linkOf(border, true)];
  const convexity = convexityOf(border);
  for (const end of [1, 0] as const) {
    for (let link = links[0]; ; ) {
      const next = continuation(link, end, boundary);
      if (!link.vertices[end] || next?.border === border) return { links, closed: true, convexity };
      if (!next || !isWanted(next.border) || links.some((known) => known.border === next.border)) break;
      if (end === 1) links.push(next);
      else links.unshift(next);
      link = next;
    }
  }
  return { links, closed: false, convexity };
}

function continuation(link: Link, end: 0 | 1, boundary: Boundary): Link | undefined {
  const vertex = link.vertices[end];
  if (!vertex) return undefined;
  const { curve, from, to } = link.segment;
  const onward = end === 1 ? curveTangent(curve, to, "before") : negate(curveTangent(curve, from));
  const isOnward = (spoke: Spoke): boolean => areAlike(headingOf(spoke), onward, EDGE_KINK);
  const spokes = boundary.spokes.get(vertex) ?? [];
  for (const { border, atStart } of spokes.filter(isOnward)) {
    const next = linkOf(border, atStart === (end === 1));
    const [own, other] = [normalsAt(link.panels, vertex.point), normalsAt(next.panels, vertex.point)];
    const isSmooth = own.every((normal, side) => areAlike(normal, other[side], SMOOTH_ANGLE));
    if (isSmooth && !isCusp(link, vertex.point) && isSharpBorder(border)) return next;
  }
  return undefined;
}

/** Whether a ball can roll from one panel to the other, across smooth edges at the vertex. */
export function areJoined(from: Panel, to: Panel, spokes: readonly Spoke[]): boolean {
  const reached = new Set([from]);
  for (const panel of reached) {
    if (panel === to) return true;
    for (const { border } of spokes) {
      if ((border.left === panel || border.right === panel) && !isSharpBorder(border))
        reached.add(border.left).add(border.right);
    }
  }
  return false;
}

/**
 * Whether a face cuts a support off at the vertex where a chain ends, as a boss does the top of a bar whose side it is
 * tangent to. The blend ends against that face: rolling on round it, the ball would have nothing else to rest on.
 */
export function standsAcross(face: Panel, support: Panel, chain: Chain, vertex: Vertex, { spokes }: Boundary): boolean {
  return (spokes.get(vertex) ?? []).some(
    ({ border }) =>
      [face, support].every((panel) => border.left === panel || border.right === panel) &&
      isSharpBorder(border) &&
      convexityOf(border) !== chain.convexity,
  );
}
