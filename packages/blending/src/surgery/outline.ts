// The outline of the blends: each is walked round with the blend on the left, along its rails while they lie on
// their faces, and otherwise along the curves in which it cuts whatever is in the way.

import { curvePeriod, curvePoint, curveTangent } from "@knotwork/curves";
import { addScaled, BoxTree, cross, distance, dot, growBox, normalize, once, type Vec3, wrap } from "@knotwork/math";
import { GENERIC_SHARE } from "@knotwork/topology";
import type { Crossing } from "../crossings.ts";
import { misfit, SNAP } from "../misfit.ts";
import { across, type Border, faceHolds, makeBorder, type Panel, touchOn } from "../panels.ts";
import { depart } from "../paths/cut.ts";
import { LEAST_SINE, sineAt } from "../paths/march.ts";
import { isBesideEdge, type Ribbon } from "../ribbons/ribbon.ts";
import type { Cutter, OnRail } from "./cutter.ts";
import { endsAgainst, faceBeyond } from "./end-face.ts";
import type { Obstacles } from "./obstacles.ts";
import { railCrossings } from "./rail-crossings.ts";

export class Outline {
  /** The parts of the rails that bound the blends. */
  readonly drawn: Border[] = [];
  private readonly cutter: Cutter;
  private readonly obstacles: Obstacles;
  private readonly walked = new Map<Border, [number, number][]>();

  private readonly taken = new Set<Crossing>();
  private readonly rails: readonly Border[];
  private readonly railStarts: BoxTree;

  /** `panels` are all the new ones. */
  constructor(panels: readonly Panel[], obstacles: Obstacles, cutter: Cutter) {
    this.obstacles = obstacles;
    this.cutter = cutter;
    this.rails = panels.flatMap((panel) =>
      panel.borders.filter(({ left, right, start }) => left === panel && right.face && start),
    );
    this.railStarts = new BoxTree(this.rails.map(({ start = [0, 0, 0] }) => growBox({ min: start, max: start }, SNAP)));
    for (const ribbon of obstacles.ribbons) {
      for (const rail of ribbon.panel.borders) if (rail.role === "rail") this.walkFromSeeds(rail, ribbon);
    }
  }

  private readonly crossingsOf = once((rail: Border): Crossing[] => {
    const ribbon = rail.role === "rail" ? this.obstacles.ribbonOn(rail.left) : undefined;
    return ribbon ? railCrossings(rail, ribbon, this.obstacles) : [];
  });

  isWalked = (rail: Border): boolean => this.walked.has(rail);

  /** Starts a walk on each stretch of the rail that lies on its face, unless one has come by. */
  private walkFromSeeds(rail: Border, ribbon: Ribbon): void {
    const crossings = this.crossingsOf(rail).toSorted((a, b) => a.t - b.t);
    // At a line along which the body touches itself, the rail leaves its face and enters it at once.
    const parting = crossings.filter(
      (a) =>
        !crossings.some(
          (b) =>
            a.leaves !== b.leaves &&
            a.border?.edge &&
            a.border.edge === b.border?.edge &&
            distance(a.point, b.point) <= SNAP,
        ),
    );
    const ends = ribbon.track.core
      .map((t) => (ribbon.supports[0] === rail.right ? -t : t))
      .filter((t) => t > rail.from && t < rail.to);
    const limits = [rail.from, rail.to, ...ends, ...crossings.map(({ t }) => t)].sort((a, b) => a - b);
    for (let i = 1; i < limits.length; i++) {
      const t = limits[i - 1] + (limits[i] - limits[i - 1]) * GENERIC_SHARE;
      const point = curvePoint(rail.curve, t);
      const period = rail.start ? 0 : curvePeriod(rail.curve);
      if (
        this.walked
          .get(rail)
          ?.some(([from, to]) => (period > 0 ? wrap(t, from, period) : t) <= to && (period > 0 || t >= from))
      )
        continue;
      if (
        parting.findLast((crossing) => crossing.t < t)?.leaves ||
        parting.find((crossing) => crossing.t > t)?.leaves === false
      )
        continue;
      if (distance(point, curvePoint(rail.curve, limits[i])) <= SNAP || !isBesideEdge(ribbon, point)) continue;
      if (faceHolds(rail.right, touchOn(rail.right, point)) && !this.obstacles.isCovered(point, rail.right, ribbon))
        this.walk({ rail, t, point });
    }
  }

  private walk(seed: OnRail): void {
    let at = seed;
    let first: Border | undefined;
    const visited = new Set<Border>();
    for (;;) {
      const { rail } = at;
      const period = rail.start ? 0 : curvePeriod(rail.curve);
      const after = (t: number, point: Vec3): number =>
        distance(point, at.point) <= SNAP && (period > 0 || Math.abs(t - at.t) < (rail.to - rail.from) / 2)
          ? at.t
          : period > 0
            ? wrap(t, at.t, period)
            : t;
      const next = this.railAfter(rail);
      const [exit] = this.crossingsOf(rail)
        .filter(
          (crossing) =>
            crossing.leaves &&
            !this.taken.has(crossing) &&
            !(next?.start && distance(crossing.point, next.start) <= SNAP),
        )
        .map((crossing) => ({ crossing, t: after(crossing.t, crossing.point) }))
        .filter(({ t }) => t >= at.t)
        .sort((a, b) => (distance(a.crossing.point, b.crossing.point) <= SNAP ? 0 : a.t - b.t));
      const home = first && rail === seed.rail ? after(seed.t, seed.point) : -Infinity;
      if (first && home >= at.t && home <= (exit?.t ?? Infinity)) {
        this.draw(rail, at, { t: first.to + home - seed.t, point: first.end ?? seed.point });
        return;
      }
      if (!exit && period > 0 && !first) {
        this.walked.set(rail, [[rail.from, rail.to]]);
        this.drawn.push(rail);
        return;
      }
      const end = exit ? { t: exit.t, point: exit.crossing.point } : { t: rail.to, point: rail.end ?? at.point };
      if (first) this.draw(rail, at, end);
      else
        first = makeBorder(
          "rail",
          { curve: rail.curve, from: at.t, to: end.t },
          [rail.left, rail.right],
          [at.point, end.point],
        );
      if (exit) at = this.leaveRail(rail, exit.crossing);
      else if (next?.start && !visited.has(next) && visited.add(next))
        at = { rail: next, t: next.from, point: next.start };
      else throw misfit("it finds no face to end on", end.point);
    }
  }

  private draw(rail: Border, from: { t: number; point: Vec3 }, to: { t: number; point: Vec3 }): void {
    this.walked.set(rail, [...(this.walked.get(rail) ?? []), [from.t, to.t]]);
    if (to.t > from.t)
      this.drawn.push(
        makeBorder(
          "rail",
          { curve: rail.curve, from: from.t, to: to.t },
          [rail.left, rail.right],
          [from.point, to.point],
        ),
      );
  }

  /** Where a face is used up, several rails start at one point, and the one on the same face follows. */
  private railAfter(own: Border): Border | undefined {
    const { end, right, left } = own;
    const starting = end ? this.railStarts.search({ min: end, max: end }).map((index) => this.rails[index]) : [];
    const isJoined = (rail: Border): boolean => left.borders.some((joint) => across(joint, left) === rail.left);
    return (
      starting.find((rail) => rail.left === left && rail !== own) ??
      starting.find((rail) => rail === own) ??
      starting.find(isJoined) ??
      starting.find((rail) => rail.right === right) ??
      starting[0]
    );
  }

  private leaveRail(rail: Border, crossing: Crossing): OnRail {
    const { point, t, outward, border } = crossing;
    const beyond = faceBeyond(rail, crossing, this.obstacles);
    this.taken.add(crossing);
    const inward = cross(touchOn(rail.left, point).normal, curveTangent(rail.curve, t));
    const step = (this.obstacles.ribbonOn(rail.left)?.width ?? 0) / 2;
    // Where the next face is tangent to the rail's own, the cut may leave either way.
    // It turns back at a knife's edge, and before a face that stands in the blend's way.
    const touches = [touchOn(rail.right, point), touchOn(beyond, point)] as const;
    const isTangent = sineAt(touches) <= LEAST_SINE;
    const isAgainst = border?.role === "old" && endsAgainst(rail, beyond, this.obstacles);
    const turnsBack = dot(touches[0].normal, touches[1].normal) < 0 || isAgainst;
    const side = isTangent ? this.obstacles.job.choose("branch", point, turnsBack ? [-1, 1] : [1, -1]) : 1;
    const branch = normalize(addScaled(inward, outward, side));
    const landing = this.cutter.follow(
      depart([rail.left, beyond], point, isTangent ? branch : inward, branch, step),
      border,
    );
    if (!landing) throw misfit("its outline never closes", point);
    return landing;
  }
}
