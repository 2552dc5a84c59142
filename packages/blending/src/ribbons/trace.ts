// Marching a track along its course.
import { add, addScaled, distance, dot, sub, type Vec3 } from "@knotwork/math";
import { type Side, touchOn } from "../panels.ts";
import { march, type Node, type Pair, reverseNode, sineAt } from "../paths/march.ts";
import { middleOf, polygonOf, type Section, widthOf } from "./shape.ts";
import { nearestMark, type TrackPlan } from "./track.ts";

/** A track that strays this many of its widths from its edges has left them for good. */
const ASTRAY = 4;
/** Beyond its edges, a track stops where the angle between its faces has dwindled to this share. */
const DWINDLED = 0.01;
/** Where the blend stops fitting, the last step is this share of its size or more: right at the limit it is singular. */
const LAST_STEP = 0.1;

/**
 * The nodes towards one end of the course and its margin beyond, or as far as the blend fits.
 * On a closed spine they stop short of the point up to which the other way has `taken` it.
 */
export function traceFrom(
  first: Node,
  end: Side,
  pair: Pair,
  plan: TrackPlan,
  sectionOf: (node: Node) => Section | undefined,
  taken?: Vec3,
): { nodes: Node[]; closes: boolean } {
  const { course, start, shape } = plan;
  const { marks, margins } = course;
  const way = end === 1 ? 1 : -1;
  const turned = (node: Node): Node => (end === 1 ? node : reverseNode(node));
  const last = marks[end === 1 ? marks.length - 1 : 0];
  const isCusp = !course.closed && margins[end] === 0;
  const goal = isCusp
    ? addScaled(last.point, touchOn(pair.panels[0], last.point).normal, pair.offset)
    : (taken ?? first.point);
  const spacing = Math.max(...marks.slice(1).map(({ point }, i) => distance(point, marks[i].point)));
  let mark = nearestMark(course, start.apex);
  const isPast = (): boolean => !course.closed && !marks[mark];
  const passMarks = (point: Vec3): void => {
    while (marks[mark] && way * dot(sub(point, marks[mark].point), marks[mark].tangent) > 0) mark += way;
  };
  passMarks(first.point);
  // A long step would overshoot the margin, into places where the blend makes no sense.
  const stride = Math.max(margins[end] / 2, shape.size / 4);
  let limit = spacing;
  const longest = ({ point }: Node): number =>
    course.closed ? limit : Math.min(limit, (isPast() ? 0 : distance(point, last.point)) + stride);
  const stepsFrom = (node: Node) =>
    march({ ...pair, sense: way * pair.sense }, node, Math.min(limit, 4 * shape.size), [goal], longest);
  const nodes: Node[] = [];
  let [before, previous, overrun] = [turned(first), sectionOf(first) ?? start, 0];
  for (let steps = stepsFrom(before), step = steps.next(); !step.done; step = steps.next()) {
    const { node, target } = step.value;
    const section = sectionOf(turned(node));
    if (!section || !advances(plan, previous, section, way)) {
      limit = distance(before.point, node.point) / 2;
      if (limit < LAST_STEP * shape.size) break;
      steps = stepsFrom(before);
      continue;
    }
    if (target === 0 && taken && !isCusp) break;
    if (target === 0) return { nodes: [...nodes, isCusp ? node : turned(first)], closes: !isCusp && end === 1 };
    if (isPast()) overrun += distance(before.point, node.point);
    else {
      passMarks(node.point);
      if (isPast()) overrun = way * dot(sub(node.point, last.point), last.tangent);
    }
    if (isPast() && sineAt(node.touches) < DWINDLED * sineAt(first.touches)) break;
    nodes.push(node);
    const stray = distance(section.apex, marks[nearestMark(course, section.apex)].point);
    if (isPast() ? overrun >= margins[end] && !isCusp : stray > spacing + ASTRAY * (widthOf(start) + shape.size)) break;
    [previous, before] = [section, node];
  }
  return { nodes, closes: false };
}

/** Whether the whole section has moved on. Where part of it falls back, the surface would fold over itself. */
function advances({ shape, supports }: TrackPlan, before: Section, after: Section, way: number): boolean {
  const [from, to] = [before, after].map((section) => [
    ...section.touches.map(({ point }) => point),
    middleOf(polygonOf(shape.profile, section, supports)),
  ]);
  const heading = add(before.tangent, after.tangent);
  return from.every((point, i) => way * dot(sub(to[i], point), heading) > 0);
}
