// The outline of the blends: each is walked round with the blend on the left, along its rails while they lie on
// their faces, and otherwise along the curves in which it cuts whatever is in the way.

import { curvePeriod, curvePoint, curveTangent, nearestOnCurve } from "@knotwork/curves";
import { intersectCurveSurface } from "@knotwork/intersection";
import {
  add,
  BoxTree,
  cross,
  distance,
  distanceToBox,
  dot,
  growBox,
  LINEAR_RESOLUTION,
  memo,
  normalize,
  type Vec3,
  wrap,
} from "@knotwork/math";
import { GENERIC_SHARE, parameterAt, pointAt } from "@knotwork/topology";
import { type Crossing, crossingsOf, GRAZING } from "../crossings.ts";
import { misfit, SNAP } from "../misfit.ts";
import { across, type Border, both, faceHolds, inwardAt, makeBorder, type Panel, SIDES, touchOn } from "../panels.ts";
import { cutToFirst, type Departure, depart } from "../paths/cut.ts";
import { LEAST_SINE, settle, sineAt, tangentAt } from "../paths/march.ts";
import { isBesideEdge, type Ribbon, ribbonBox, ribbonCovers } from "../ribbons/ribbon.ts";
import type { Obstacles } from "./obstacles.ts";
import { railCrossings } from "./rail-crossings.ts";

/** A point of a rail. */
interface OnRail {
  readonly rail: Border;
  readonly t: number;
  readonly point: Vec3;
}

/** Where a cut may end: on a border of the ribbon or of what it cuts. */
interface Exit {
  readonly point: Vec3;
  readonly t: number;
  readonly border: Border;
  readonly isOwn: boolean;
}

const MAX_TURNS = 10_000;

export class Outline {
  /** The rails' parts and the cuts that bound the blends. */
  readonly drawn: Border[] = [];
  /** Old edges that lie wholly under a blend. */
  readonly buried = new Set<Border>();
  private readonly obstacles: Obstacles;
  private readonly walked = new Map<Border, [number, number][]>();
  private readonly crossed = new Set<Border | undefined>();
  private readonly taken = new Set<Crossing>();
  private readonly rails: readonly Border[];
  private readonly railStarts: BoxTree;

  /** `panels` are all the new ones. */
  constructor(panels: readonly Panel[], obstacles: Obstacles) {
    this.obstacles = obstacles;
    this.rails = panels.flatMap((panel) =>
      panel.borders.filter(({ left, right, start }) => left === panel && right.face && start),
    );
    this.railStarts = new BoxTree(this.rails.map(({ start = [0, 0, 0] }) => growBox({ min: start, max: start }, SNAP)));
    for (const ribbon of obstacles.ribbons) {
      for (const rail of ribbon.panel.borders) if (rail.role === "rail") this.walkFromSeeds(rail, ribbon);
    }
    for (const ribbon of obstacles.ribbons) this.cutBuriedLoops(ribbon);
  }

  private readonly crossingsOf = memo((rail: Border): Crossing[] => {
    const ribbon = rail.role === "rail" ? this.obstacles.ribbonOn(rail.left) : undefined;
    return ribbon ? railCrossings(rail, ribbon, this.obstacles) : [];
  });

  isWalked = (rail: Border): boolean => this.walked.has(rail);

  /** Starts a walk on each stretch of the rail that lies on its face, unless one has come by. */
  private walkFromSeeds(rail: Border, ribbon: Ribbon): void {
    const crossings = this.crossingsOf(rail).toSorted((a, b) => a.t - b.t);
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
        crossings.findLast((crossing) => crossing.t < t)?.leaves ||
        crossings.find((crossing) => crossing.t > t)?.leaves === false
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
    for (let turn = 0; turn < MAX_TURNS; turn++) {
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
      else if (next?.start) at = { rail: next, t: next.from, point: next.start };
      else throw misfit("it finds no face to end on", end.point);
    }
    throw misfit("its outline never closes", seed.point);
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
  private railAfter({ end, right, left }: Border): Border | undefined {
    const starting = end ? this.railStarts.search({ min: end, max: end }).map((index) => this.rails[index]) : [];
    const isJoined = (rail: Border): boolean => left.borders.some((joint) => across(joint, left) === rail.left);
    return starting.find(isJoined) ?? starting.find((rail) => rail.right === right) ?? starting[0];
  }

  private leaveRail(rail: Border, crossing: Crossing): OnRail {
    const { point, t, beyond, outward, border } = crossing;
    this.taken.add(crossing);
    this.crossed.add(border);
    const inward = cross(touchOn(rail.left, point).normal, curveTangent(rail.curve, t));
    const landing = this.followCuts(
      depart([rail.left, beyond], point, inward, normalize(add(inward, outward)), this.stepOn(rail.left)),
      border,
    );
    if (!landing) throw misfit("its outline never closes", point);
    return landing;
  }

  private stepOn(panel: Panel): number {
    return (this.obstacles.ribbonOn(panel)?.width ?? 0) / 2;
  }

  /** Follows cut after cut, until one lands on a rail or is back at `home`. */
  private followCuts(first: Departure, entered: Border | undefined, home?: Vec3): OnRail | undefined {
    let [departure, through] = [first, entered];
    for (let turn = 0; turn < MAX_TURNS; turn++) {
      const { pair, node } = departure;
      const [own, other] = pair.panels;
      const ribbon = this.obstacles.ribbonOn(own);
      if (!ribbon) throw misfit("its corner runs into another face", node.point);
      const isHere = ({ point }: Exit): boolean => distance(point, node.point) <= SNAP;
      const exits = this.exitsOf(ribbon, other).filter(
        (exit) => !(isHere(exit) && exit.border === through) && leadsOut(exit, departure, isHere(exit)),
      );
      let exit = exits.find(isHere);
      let [point, heading] = [node.point, node.tangent];
      if (!exit) {
        const { segment, target } = cutToFirst(departure, [...exits.map((it) => it.point), ...(home ? [home] : [])]);
        exit = exits[target];
        point = exit?.point ?? home;
        const cut = makeBorder("cut", segment, pair.panels, [node.point, point]);
        const [blocker] = this.obstacles
          .ribbonsAcross(cut, ribbon, other)
          .filter(
            (crossing) => crossing.leaves && [node.point, point].every((end) => distance(end, crossing.point) > SNAP),
          )
          .sort((a, b) => a.t - b.t);
        this.drawCut(
          blocker ? makeBorder("cut", { ...segment, to: blocker.t }, pair.panels, [node.point, blocker.point]) : cut,
        );
        if (blocker) {
          [departure, through] = [
            depart([own, blocker.beyond], blocker.point, pair.sense, blocker.outward, departure.step),
            undefined,
          ];
          continue;
        }
        heading = curveTangent(segment.curve, segment.to, "before");
      }
      if (!exit) return undefined;
      const { border, isOwn, t } = exit;
      if (isOwn && border.role !== "joint") return { rail: border, t, point };
      this.crossed.add(border);
      const panels = isOwn ? ([across(border, own), other] as const) : ([own, across(border, other)] as const);
      [departure, through] = [depart(panels, point, pair.sense, heading, departure.step), border];
    }
    throw misfit("its outline never closes", first.node.point);
  }

  /** The cut between two ribbons is walked from both. */
  private drawCut(cut: Border): void {
    const isTwin = ({ left, right, start, end }: Border): boolean =>
      left === cut.right &&
      right === cut.left &&
      [
        [start, cut.end],
        [end, cut.start],
      ].every(([a, b]) => a && b && distance(a, b) <= SNAP);
    if (cut.right.face || !this.drawn.some(isTwin)) this.drawn.push(cut);
  }

  /** All points at which the curve between the ribbon and a panel meets a border of either; the ribbon's rails first. */
  private exitsOf(ribbon: Ribbon, other: Panel): Exit[] {
    const { obstacles } = this;
    const own = ribbon.panel;
    const piercings = (border: Border, panel: Panel, isOwn: boolean): Exit[] =>
      intersectCurveSurface(border, panel.surface, LINEAR_RESOLUTION + border.tolerance).points.map(({ point, t }) => ({
        point,
        t,
        border,
        isOwn,
      }));
    const beside = new Set(own.borders.map((border) => across(border, own)));
    const ownExits = own.borders
      .toSorted((a, b) => Number(a.role === "joint") - Number(b.role === "joint"))
      .flatMap((border) => {
        const neighbour = across(border, own);
        // A rail only touches another blend on the same face, so there the rails' crossing is the better test.
        const shared = other.borders.filter((it) => it.role === "rail" && it.right === neighbour);
        if (neighbour === other) return [];
        if (shared.length === 0) return piercings(border, other, true);
        return crossingsOf(border, neighbour, 1, shared).map(({ point, t }) => ({ point, t, border, isOwn: true }));
      });
    const isApart = (border: Border): boolean =>
      across(border, other) !== own && !(beside.has(across(border, other)) && across(border, other).face);
    const borders = [
      ...obstacles.bordersNear(other, ribbon),
      ...obstacles.extensionsOn(other, ribbon, ({ border }) => isApart(border)),
    ];
    const otherExits = borders.filter(isApart).flatMap((border) => piercings(border, own, false));
    return [
      ...ownExits,
      ...otherExits.filter(({ border, point }) => border.left === other || obstacles.counts(border, ribbon, point)),
    ];
  }

  /** A loop of a face that lies wholly under the ribbon, such as a small hole's rim, moves onto the ribbon. */
  private cutBuriedLoops(ribbon: Ribbon): void {
    for (const side of SIDES) {
      const support = ribbon.supports[side];
      const near = this.obstacles.bordersNear(support, ribbon).filter(({ edge }) => edge);
      for (const border of near) {
        const point = pointAt(border, GENERIC_SHARE);
        if (
          this.buried.has(border) ||
          distanceToBox(ribbonBox(ribbon), point) > 0 ||
          !ribbonCovers(ribbon, side, point)
        )
          continue;
        const edges = new Set(
          support.face?.loops
            .find(({ coedges }) => coedges.some(({ edge }) => edge === border.edge))
            ?.coedges.map(({ edge }) => edge),
        );
        const loop = support.borders.filter(({ edge }) => edge && edges.has(edge));
        if (loop.some((it) => this.crossed.has(it) || this.obstacles.isBlended(it))) continue;
        for (const it of loop) this.buried.add(it);
        const panels = [ribbon.panel, across(border, support)] as const;
        const along = curveTangent(border.curve, parameterAt(border, GENERIC_SHARE));
        const heading =
          border.left === support
            ? along
            : cross(touchOn(support, point).normal, cross(touchOn(support, point).normal, along));
        const node = settle(
          { panels, offset: 0, sense: 1 },
          point,
          heading,
          both((it) => touchOn(panels[it], point)),
        );
        if (!node) throw misfit("it would swallow another feature", point);
        if (
          this.drawn.some(
            (cut) => cut.right === panels[1] && cut.left === panels[0] && cut.role === "cut" && liesOn(cut, node.point),
          )
        )
          continue;
        if (
          this.followCuts(
            depart(panels, node.point, heading, heading, this.stepOn(ribbon.panel)),
            undefined,
            node.point,
          )
        )
          throw misfit("it would swallow another feature", point);
      }
    }
  }
}

const liesOn = (border: Border, point: Vec3): boolean => nearestOnCurve(border, point).distance <= SNAP;

/** Whether the cut passes out of the panel whose border the exit lies on. */
function leadsOut({ point, t, border, isOwn }: Exit, { pair, node }: Departure, isHere: boolean): boolean {
  const touches = both((side) => touchOn(pair.panels[side], point));
  if (!isHere && sineAt(touches) <= LEAST_SINE) return true;
  const side = isOwn ? 0 : 1;
  const heading = isHere ? node.tangent : tangentAt(touches, pair.sense);
  return dot(heading, inwardAt(border, t, pair.panels[side], touches[side].normal)) < -GRAZING;
}
