// Following the curves in which a ribbon cuts what is in its way, from face to face, until they come back to a rail.

import { curveTangent, nearestOnCurve } from "@knotwork/curves";
import { addScaled, distance, dot, negate, type Vec3 } from "@knotwork/math";
import { GENERIC_SHARE, parameterAt, pointAt } from "@knotwork/topology";
import { isSharpBorder } from "../chains.ts";
import type { Choose } from "../choices.ts";
import { GRAZING } from "../crossings.ts";
import { misfit, SNAP } from "../misfit.ts";
import { across, type Border, both, inwardAt, makeBorder, type Panel, SIDES, touchOn } from "../panels.ts";
import { cutToFirst, type Departure, depart } from "../paths/cut.ts";
import { LEAST_SINE, settle, sineAt, tangentAt } from "../paths/march.ts";
import { type Ribbon, ribbonCovers } from "../ribbons/ribbon.ts";
import { type Exit, exitsOf } from "./exits.ts";
import type { Obstacles } from "./obstacles.ts";

/** A point of a rail. */
export interface OnRail {
  readonly rail: Border;
  readonly t: number;
  readonly point: Vec3;
}

/** The end of one cut. The next is convex or concave as this one is if `sense` is 1, and the reverse if it is −1. */
interface Turn {
  readonly point: Vec3;
  readonly heading: Vec3;
  readonly sense: number;
  /** With neither of these, the cut has come home. */
  readonly exit?: Exit;
  readonly blocker?: Panel;
}

export class Cutter {
  /** Each has a ribbon on its left. */
  readonly cuts: Border[] = [];
  /** Old edges that lie wholly under a blend. */
  readonly buried = new Set<Border>();
  private readonly crossed = new Set<Border | undefined>();
  private readonly obstacles: Obstacles;

  constructor(obstacles: Obstacles) {
    this.obstacles = obstacles;
  }

  /** Follows cut after cut, from a point of the border `entered`, until one lands on a rail or is back at `home`. */
  follow(first: Departure, entered: Border | undefined, home?: Vec3): OnRail | undefined {
    const passed: Departure[] = [];
    for (let [departure, through] = [first, entered]; ; ) {
      const { pair, node, step } = departure;
      const [own, other] = pair.panels;
      const isAgain = (it: Departure): boolean =>
        it.pair.panels[0] === own && it.pair.panels[1] === other && distance(it.node.point, node.point) <= SNAP;
      if (passed.some(isAgain)) throw misfit("its outline never closes", node.point);
      passed.push(departure);
      this.crossed.add(through);
      const { point, heading, sense, exit, blocker } = this.cutToTurn(departure, through, home);
      const rebound = exit && reboundAt(exit, other, heading, this.obstacles.job.choose);
      if (rebound) {
        [departure, through] = [depart(pair.panels, point, rebound, rebound, step), exit.border];
        continue;
      }
      if (exit?.isOwn && exit.border.role !== "joint") return { rail: exit.border, t: exit.t, point };
      const beyond = exit ? across(exit.border, exit.isOwn ? own : other) : blocker;
      if (!beyond) return undefined;
      departure = depart(exit?.isOwn ? [beyond, other] : [own, beyond], point, sense * pair.sense, heading, step);
      through = exit?.border;
    }
  }

  private cutToTurn(departure: Departure, through: Border | undefined, home: Vec3 | undefined): Turn {
    const { pair, node } = departure;
    const ribbon = this.obstacles.ribbonOn(pair.panels[0]);
    if (!ribbon) throw misfit("its corner runs into another face", node.point);
    const isHere = ({ point }: Exit): boolean => distance(point, node.point) <= SNAP;
    const all = exitsOf(ribbon, pair.panels[1], this.obstacles).filter(
      (exit) => !(isHere(exit) && exit.border === through),
    );
    const leading = all.filter((exit) => leadsOut(exit, departure, isHere(exit)));
    const atOnce = leading.find(isHere);
    if (atOnce)
      return { point: node.point, heading: node.tangent, sense: this.senseAfter(atOnce, true) || 1, exit: atOnce };
    // A cut that runs where its face has yet to grow may also come upon that face's edges from outside.
    const entries = all.filter(
      (exit) => !leading.includes(exit) && !isHere(exit) && pair.panels[1].face && isOldLine(exit),
    );
    for (let exits = [...leading, ...entries]; ; ) {
      const { segment, target } = cutToFirst(departure, [...exits.map(({ point }) => point), ...(home ? [home] : [])]);
      const exit: Exit | undefined = exits[target] && this.amongTied(exits[target], leading);
      const sense = exit ? this.senseAfter(exit, leading.includes(exit)) : 1;
      if (sense === 0) {
        exits = exits.filter((it) => it !== exit);
        continue;
      }
      const point = exit?.point ?? home;
      const cut = makeBorder("cut", segment, pair.panels, [node.point, point]);
      const [block] = this.obstacles
        .ribbonsAcross(cut, ribbon, pair.panels[1])
        .filter(
          (crossing) => crossing.leaves && [node.point, point].every((end) => distance(end, crossing.point) > SNAP),
        )
        .sort((a, b) => a.t - b.t);
      this.draw(block ? makeBorder("cut", { ...segment, to: block.t }, pair.panels, [node.point, block.point]) : cut);
      if (block) return { point: block.point, heading: block.outward, sense: 1, blocker: block.beyond };
      return { point, heading: curveTangent(segment.curve, segment.to, "before"), sense, exit };
    }
  }

  /** An old edge may come down right on a rail. The cut then ends there, or turns onto the next face. */
  private amongTied(first: Exit, exits: readonly Exit[]): Exit {
    const rival = first.isOwn && exits.find((exit) => isOldLine(exit) && distance(exit.point, first.point) <= SNAP);
    return rival ? this.obstacles.job.choose("tie", first.point, [first, rival]) : first;
  }

  /** Past an old edge, the next face may shrink or grow to meet the ribbon. At 0 the cut ignores the edge. */
  private senseAfter(exit: Exit, leaves: boolean): number {
    if (!isOldLine(exit)) return 1;
    const options = exit.border.role === "old" ? (leaves ? [1, -1] : [-1, 1, 0]) : leaves ? [1, -1, 0] : [0, -1, 1];
    return this.obstacles.job.choose(`${exit.border.role} ${leaves}`, exit.point, options);
  }

  /** The cut between two ribbons is walked from both. */
  private draw(cut: Border): void {
    const meet = (a: Vec3 | undefined, b: Vec3 | undefined): boolean => !!a && !!b && distance(a, b) <= SNAP;
    const isTwin = ({ left, right, start, end }: Border): boolean =>
      left === cut.right && right === cut.left && meet(start, cut.end) && meet(end, cut.start);
    if (cut.right.face || !this.cuts.some(isTwin)) this.cuts.push(cut);
  }

  /** A loop of a face that lies wholly under the ribbon, such as a small hole's rim, moves onto the ribbon. */
  cutBuriedLoops(ribbon: Ribbon): void {
    for (const side of SIDES) {
      const support = ribbon.supports[side];
      for (const border of this.obstacles.bordersNear(support, ribbon)) {
        if (!border.edge || this.buried.has(border)) continue;
        const loop = support.face?.loops.find(({ coedges }) => coedges.some(({ edge }) => edge === border.edge));
        const edges = new Set(loop?.coedges.map(({ edge }) => edge));
        const borders = support.borders.filter(({ edge }) => edge && edges.has(edge));
        if (borders.some((it) => this.crossed.has(it) || this.obstacles.job.shapes.has(it))) continue;
        const isUnder = (it: Border): boolean =>
          [0.1, GENERIC_SHARE, 0.75].every((share) => this.obstacles.isCovered(pointAt(it, share), support));
        if (!ribbonCovers(ribbon, side, pointAt(border, GENERIC_SHARE)) || !borders.every(isUnder)) continue;
        for (const it of borders) this.buried.add(it);
        // The ball has rolled over a smooth one.
        if (isSharpBorder(border)) this.cutRound(ribbon, border, support);
      }
    }
  }

  private cutRound({ panel, width }: Ribbon, border: Border, support: Panel): void {
    const panels = [panel, across(border, support)] as const;
    const point = pointAt(border, GENERIC_SHARE);
    const along = curveTangent(border.curve, parameterAt(border, GENERIC_SHARE));
    const heading = border.left === support ? along : negate(along);
    const node = settle(
      { panels, offset: 0, sense: 1 },
      point,
      heading,
      both((side) => touchOn(panels[side], point)),
    );
    const isCut = (cut: Border): boolean =>
      !!node && cut.right === panels[1] && nearestOnCurve(cut, node.point).distance <= SNAP;
    if (this.cuts.some(isCut)) return;
    if (!node || this.follow(depart(panels, node.point, heading, heading, width / 8), undefined, node.point))
      throw misfit("it would swallow another feature", point);
  }
}

/**
 * Where a rail only touches a face, as on a boss that is tangent to a wall, the cut goes on in this direction.
 * If that face is a neighbour of the rail's own, the cut more likely ends there.
 */
function reboundAt({ border, isOwn, point, t }: Exit, other: Panel, heading: Vec3, choose: Choose): Vec3 | undefined {
  if (!isOwn || border.role !== "rail") return undefined;
  const along = curveTangent(border.curve, t);
  if (Math.abs(dot(along, touchOn(other, point).normal)) > LEAST_SINE) return undefined;
  const isNeighbour = other.borders.some((edge) => across(edge, other) === border.right);
  if (!choose("rebound", point, [!isNeighbour, isNeighbour])) return undefined;
  return addScaled(negate(heading), along, 2 * dot(heading, along));
}

const isOldLine = ({ border: { role }, isOwn }: Exit): boolean => !isOwn && (role === "old" || role === "extension");

/** Whether the cut passes out of the panel whose border the exit lies on. */
function leadsOut({ point, t, border, isOwn }: Exit, { pair, node }: Departure, isHere: boolean): boolean {
  const touches = both((side) => touchOn(pair.panels[side], point));
  if (!isHere && sineAt(touches) <= LEAST_SINE) return true;
  // Where the face that is cut runs smoothly into the rail's own, the cut only grazes the rail, but ends there.
  if (!isHere && isOwn && border.role === "rail" && sineAt([touchOn(border.right, point), touches[1]]) <= LEAST_SINE)
    return true;
  const side = isOwn ? 0 : 1;
  const heading = isHere ? node.tangent : tangentAt(touches, pair.sense);
  return dot(heading, inwardAt(border, t, pair.panels[side], touches[side].normal)) < -GRAZING;
}
