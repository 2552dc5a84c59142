// Straight sections, square to the edge, whose ends lie at given distances along the faces.
import {
  add,
  addScaled,
  atan2,
  cos,
  cross,
  distance,
  dot,
  norm,
  normalize,
  reject,
  scale,
  sin,
  sub,
  type Vec3,
} from "@knotwork/math";
import { type Both, heightOver, otherSide, type Panel, type Side, type Touch, touchOn } from "../panels.ts";
import { type Node, noiseAt, solveThree } from "../paths/march.ts";
import type { Shape } from "./shape.ts";
import type { Taper } from "./taper.ts";

/** The other face is reached at `otherDistance`, or else by leaving the first at `angle` radians. */
export interface ChamferSizes {
  readonly distance: number;
  readonly otherDistance?: number;
  readonly angle?: number;
}

/** `first` is the side on which `distance` is measured. */
export function chamferShape(sizes: ChamferSizes, first: Side, convexity: number, taper: Taper): Shape {
  const { distance: near, otherDistance: far = near, angle } = sizes;
  const second = otherSide(first);
  return {
    profile: { kind: "flat" },
    size: Math.max(near, far),
    radius: undefined,
    stations: taper.stations,
    widthAt(cosine) {
      if (angle === undefined) return Math.max(near, far);
      const sine = Math.sqrt(Math.max(0, 1 - cosine * cosine));
      return near * Math.max(1, sin(angle) / Math.max(sine * cos(angle) - cosine * sin(angle), LEAST_OPENING));
    },
    sectionBeside(node, supports) {
      const share = taper.shareAt(node.point);
      if (share === 0) return { ...node, apex: node.point };
      const one = alongFace(node, first, supports[first], share * near);
      const other =
        angle === undefined
          ? alongFace(node, second, supports[second], share * far)
          : one && atAngle(node, first, one, supports[second], convexity * angle);
      if (!one || !other) return undefined;
      const touches: Both<Touch> = first === 0 ? [one, other] : [other, one];
      return { point: node.point, tangent: node.tangent, touches, apex: node.point };
    },
  };
}

const LEAST_OPENING = 0.02;
const MAX_ITERATIONS = 60;

const intoFace = (normal: Vec3, tangent: Vec3, side: Side): Vec3 =>
  normalize(side === 0 ? cross(normal, tangent) : cross(tangent, normal));

/** The panel's point in the node's plane at which a condition holds: `condition` gives its gradient and what it lacks. */
function solveOn(
  panel: Panel,
  node: Node,
  guess: Vec3,
  near: Touch,
  condition: (touch: Touch, point: Vec3) => [Vec3, number],
): Touch | undefined {
  let [point, touch] = [guess, near];
  for (let i = 0; i < MAX_ITERATIONS; i++) {
    touch = touchOn(panel, point, touch);
    const [gradient, lack] = condition(touch, point);
    const step = solveThree(touch.normal, node.tangent, gradient, -heightOver(touch, point), 0, lack);
    if (!Number.isFinite(norm(step))) return undefined;
    // The last step would leave a bounded surface if the foot were only its border.
    if (norm(step) <= noiseAt(point)) return distance(touch.point, point) <= 1000 * noiseAt(point) ? touch : undefined;
    point = add(point, step);
  }
  return undefined;
}

/** The length is that of the circular arc with the face's normals at both ends, which is exact on planes and circles. */
function alongFace(node: Node, side: Side, panel: Panel, length: number): Touch | undefined {
  const start = node.touches[side];
  const inward = intoFace(start.normal, node.tangent, side);
  const touch = solveOn(panel, node, addScaled(node.point, inward, length), start, ({ normal }, point) => {
    const level = reject(normal, node.tangent);
    const halfTurn = atan2(norm(cross(level, start.normal)), dot(level, start.normal)) / 2;
    const chord = halfTurn === 0 ? length : (length * sin(halfTurn)) / halfTurn;
    return [normalize(sub(point, node.point)), chord - distance(point, node.point)];
  });
  return touch && dot(sub(touch.point, node.point), inward) > 0 ? touch : undefined;
}

/** Where the line from `start`, turned by `angle` from its face into the body, meets the other panel. */
function atAngle(node: Node, side: Side, start: Touch, panel: Panel, angle: number): Touch | undefined {
  const inward = intoFace(start.normal, node.tangent, side);
  const ray = addScaled(scale(inward, -cos(angle)), normalize(reject(start.normal, node.tangent)), -sin(angle));
  const [beside, other] = [cross(ray, node.tangent), node.touches[otherSide(side)]];
  const reach = -heightOver(other, start.point) / dot(ray, other.normal);
  if (!(reach > 0 && Number.isFinite(reach))) return undefined;
  return solveOn(panel, node, addScaled(start.point, ray, reach), other, (_, point) => [
    beside,
    dot(sub(start.point, point), beside),
  ]);
}
