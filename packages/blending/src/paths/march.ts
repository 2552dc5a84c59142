// Following the curve on which two panels' offsets meet: a ball's spine, or with no offset their intersection.
// The offsets are never built: a point's distance to each is that to its foot on the panel, less the offset.
import { add, addScaled, cross, distance, dot, lerp, norm, normalize, scale, sub, type Vec3 } from "@knotwork/math";
import { SNAP } from "../misfit.ts";
import { type Both, both, heightOver, type Panel, type Touch, touchOn } from "../panels.ts";

export interface Pair {
  readonly panels: Both<Panel>;
  /** Out of the body. */
  readonly offset: number;
  /** 1 if the curve runs along the first normal × the second, and otherwise −1. */
  readonly sense: number;
}

export interface Node {
  readonly point: Vec3;
  /** Unit. */
  readonly tangent: Vec3;
  readonly touches: Both<Touch>;
}

/** Where the panels meet at a smaller sine than this, their normals don't tell the curve's direction. */
export const LEAST_SINE = 1e-5;

export const sineAt = ([a, b]: Both<Touch>): number => norm(cross(a.normal, b.normal));

export const tangentAt = ([a, b]: Both<Touch>, sense: number): Vec3 =>
  scale(normalize(cross(a.normal, b.normal)), sense);

/** The vector whose products with `a`, `b` and `c` are the given ones. */
export function solveThree(a: Vec3, b: Vec3, c: Vec3, onA: number, onB: number, onC: number): Vec3 {
  const bc = cross(b, c);
  return scale(addScaled(addScaled(scale(bc, onA), cross(c, a), onB), cross(a, b), onC), 1 / dot(a, bc));
}

/** What rounding leaves of a residual near this point. */
export const noiseAt = (point: Vec3): number => 1e-11 + 2e-14 * norm(point);

const MAX_ITERATIONS = 16;
/** A foot on a free-form surface may be no better than this many times the noise. */
const STALLED = 1000;

/**
 * The curve's point in the plane through `guess` square to `normal`, by Newton's method. Feet are sought from a
 * share `nudge` of the way to the last ones, which keeps them in place where a whole arc of feet is equally near.
 */
export function settle(pair: Pair, guess: Vec3, normal: Vec3, near: Both<Touch>, nudge = 0): Node | undefined {
  const { panels, offset } = pair;
  const noise = noiseAt(guess);
  let [point, [a, b], before] = [guess, near, Infinity];
  for (let i = 0; i < MAX_ITERATIONS; i++) {
    a = touchOn(panels[0], addScaled(point, a.normal, -nudge * offset), a);
    b = touchOn(panels[1], addScaled(point, b.normal, -nudge * offset), b);
    const miss = Math.max(
      distance(point, addScaled(a.point, a.normal, offset)),
      distance(point, addScaled(b.point, b.normal, offset)),
    );
    if (miss <= noise || (miss <= STALLED * noise && miss > before / 2))
      return { point, tangent: tangentAt([a, b], pair.sense), touches: [a, b] };
    const step = solveThree(
      a.normal,
      b.normal,
      normal,
      offset - heightOver(a, point),
      offset - heightOver(b, point),
      0,
    );
    if (!Number.isFinite(norm(step))) return undefined;
    [point, before] = [add(point, step), miss];
  }
  return undefined;
}

/** Cosines of the most that the tangent and the normals may turn in a step, and of a turn that invites a longer one. */
const MOST_TURN = 0.92;
const LITTLE_TURN = 0.98;
/** A target is ahead if it lies within the cone of this cosine. */
const AHEAD = 0.9;
const MAX_STEPS = 4000;
/** Steps shrink to this share of the first before the curve is taken to end. */
const LEAST_STEP = 1e-4;

export interface Step {
  readonly node: Node;
  /** The index of the target that the node is, or −1. */
  readonly target: number;
}

/**
 * Nodes along the curve after `start`. It stops at the first of the `targets` that lies on it, or where it can't go on.
 * `longest` may limit the step from each node.
 */
export function* march(
  pair: Pair,
  start: Node,
  firstStep: number,
  targets: readonly Vec3[],
  longest: (node: Node) => number = () => Infinity,
): Generator<Step> {
  let [node, length] = [start, firstStep];
  for (let count = 0; count < MAX_STEPS && length > LEAST_STEP * firstStep; count++) {
    length = Math.min(length, longest(node));
    const target = nearestAhead(node, targets, 1.5 * length);
    const next =
      target < 0
        ? settle(pair, addScaled(node.point, node.tangent, length), node.tangent, node.touches)
        : arriveAt(pair, node, targets[target]);
    const straightness = next ? straightnessOf(node, next) : 0;
    if (!next || !(straightness > MOST_TURN)) {
      length = (target < 0 ? length : Math.min(length, distance(node.point, targets[target]))) / 2;
      continue;
    }
    yield { node: next, target };
    if (target >= 0) return;
    node = next;
    if (straightness > LITTLE_TURN) length *= 1.8;
  }
}

function straightnessOf(a: Node, b: Node): number {
  const chord = normalize(sub(b.point, a.point));
  const turns = both((side) => dot(a.touches[side].normal, b.touches[side].normal));
  // The chord turns half as far as the tangents do.
  const kink = Math.min(dot(chord, a.tangent), dot(chord, b.tangent));
  return Math.min(dot(a.tangent, b.tangent), 4 * kink - 3, ...turns);
}

function nearestAhead({ point, tangent }: Node, targets: readonly Vec3[], reach: number): number {
  let [nearest, least] = [-1, reach];
  targets.forEach((target, index) => {
    const gap = distance(point, target);
    // Of targets that lie together, the first counts.
    if (gap > SNAP && gap < least - SNAP && dot(sub(target, point), tangent) > AHEAD * gap)
      [nearest, least] = [index, gap];
  });
  return nearest;
}

/** The middle of a step may miss the cubic through its ends by this share of the chord. */
const MIDDLE_MISS = 0.01;

/** The node at `point`, if the curve leads there from `node`. */
function arriveAt(pair: Pair, node: Node, point: Vec3): Node | undefined {
  const touches = both((side) => touchOn(pair.panels[side], point, node.touches[side]));
  const [chord, length] = [normalize(sub(point, node.point)), distance(point, node.point)];
  const mirrored = addScaled(scale(chord, 2 * dot(chord, node.tangent)), node.tangent, -1);
  const tangent = sineAt(touches) > LEAST_SINE ? tangentAt(touches, pair.sense) : mirrored;
  const guess = addScaled(lerp(node.point, point, 0.5), sub(node.tangent, tangent), length / 8);
  const middle = settle(pair, guess, chord, node.touches);
  return middle && distance(middle.point, guess) <= MIDDLE_MISS * length + SNAP
    ? { point, tangent, touches }
    : undefined;
}

export const reverseNode = (node: Node): Node => ({ ...node, tangent: scale(node.tangent, -1) });
