// What a ribbon may run into: the borders of the faces round it, the extensions of old edges, and other ribbons.
import { curvePeriod, curvePoint, curveTangent, evaluateCurve, type Segment } from "@knotwork/curves";
import { intersectCurveSurface } from "@knotwork/intersection";
import { appendTo, BoxTree, boxesOverlap, distance, dot, LINEAR_RESOLUTION, norm, sub, type Vec3, vectorAt } from "@knotwork/math";
import { gapToSurface, makeEdge, type Vertex } from "@knotwork/topology";
import { isSharpBorder } from "../chains.ts";
import type { Closures } from "../corners/corners.ts";
import { type Crossing, crossingsOf, GRAZING } from "../crossings.ts";
import { SNAP } from "../misfit.ts";
import { across, type Border, borderBox, headingOf, makeBorder, type Panel, reverseBorder, SIDES, type Spoke, touchOn } from "../panels.ts";
import { cutOfLength, depart } from "../paths/cut.ts";
import { sineAt } from "../paths/march.ts";
import { type Job, marginAt } from "../ribbons/course.ts";
import { isBesideEdge, type Ribbon, ribbonBox, ribbonCovers, ribbonHolds, type Stripe } from "../ribbons/ribbon.ts";
import { longerCurve } from "../room.ts";

export class Obstacles {
  readonly ribbons: readonly Ribbon[];
  private readonly job: Job;
  private readonly ribbonOf = new Map<Panel, Ribbon>();
  private readonly stripeOf = new Map<Ribbon, Stripe>();
  /** The vertices at which each stripe must be trimmed, and how far edges may have to grow there. */
  private readonly openEnds = new Map<Stripe | undefined, { vertex: Vertex; reach: number }[]>();
  private readonly extensions = new Map<Spoke, Border | undefined>();
  private readonly tree: BoxTree;

  constructor(stripes: readonly Stripe[], closures: Closures, job: Job) {
    this.job = job;
    this.ribbons = [...stripes.flatMap(({ ribbons }) => ribbons), ...closures.ribbons];
    for (const ribbon of this.ribbons) this.ribbonOf.set(ribbon.panel, ribbon);
    for (const stripe of stripes) for (const ribbon of stripe.ribbons) this.stripeOf.set(ribbon, stripe);
    for (const [vertex, ends] of closures.open) {
      for (const { stripe, link, end } of ends) appendTo(this.openEnds, stripe, { vertex, reach: 2 * marginAt(link, end, job) });
    }
    this.tree = new BoxTree(this.ribbons.map(ribbonBox));
  }

  ribbonOn(panel: Panel): Ribbon | undefined {
    return this.ribbonOf.get(panel);
  }

  isBlended(border: Border): boolean {
    return this.job.shapes.has(border);
  }

  /** All that were asked for so far. */
  madeExtensions(): Border[] {
    return [...this.extensions.values()].filter((border) => border !== undefined);
  }

  private endsOf(ribbon: Ribbon): { vertex: Vertex; reach: number }[] {
    return this.openEnds.get(this.stripeOf.get(ribbon)) ?? [];
  }

  /** Another ribbon's overrun is in the way only of one that ends at the same vertex. */
  private blocks(other: Ribbon, ribbon: Ribbon, point: Vec3): boolean {
    const own = this.endsOf(ribbon);
    return isBesideEdge(other, point) || this.endsOf(other).some(({ vertex }) => own.some((end) => end.vertex === vertex));
  }

  /** The panel's borders that may matter to the ribbon. Blended edges are gone, whatever else happens. */
  bordersNear(panel: Panel, ribbon: Ribbon): Border[] {
    const box = ribbonBox(ribbon);
    return panel.borders.filter((border) => !this.job.shapes.has(border) && boxesOverlap(box, borderBox(border)));
  }

  /** Whether a point of one of `panel`'s borders is a real obstacle to the ribbon. */
  counts(border: Border, ribbon: Ribbon, point: Vec3): boolean {
    const other = border.role === "rail" ? this.ribbonOf.get(border.left) : undefined;
    return !other || this.blocks(other, ribbon, point);
  }

  /** The panel's edges, continued past the vertices that the ribbon does away with. */
  extensionsOn(panel: Panel, ribbon: Ribbon, isWanted: (spoke: Spoke, vertex: Vertex) => boolean): Border[] {
    const found: Border[] = [];
    for (const border of panel.borders) {
      if (this.job.shapes.has(border)) continue;
      for (const vertex of new Set([border.edge?.start, border.edge?.end])) {
        if (!vertex) continue;
        const spokes = this.job.boundary.spokes.get(vertex) ?? [];
        const reach = this.endsOf(ribbon).find((end) => end.vertex === vertex)?.reach ?? this.reachIfCovered(vertex, spokes, border, ribbon);
        for (const spoke of reach ? spokes : []) {
          const extension = spoke.border === border && isWanted(spoke, vertex) && this.extensionOf(spoke, reach);
          if (extension) found.push(extension);
        }
      }
    }
    return found;
  }

  private reachIfCovered(vertex: Vertex, spokes: readonly Spoke[], own: Border, ribbon: Ribbon): number {
    const isCovered = SIDES.some((side) => {
      const liesOn = ({ left, right }: Border): boolean => left === ribbon.supports[side] || right === ribbon.supports[side];
      return !liesOn(own) && spokes.some(({ border }) => liesOn(border)) && ribbonCovers(ribbon, side, vertex.point);
    });
    return isCovered ? COVERED_REACH * ribbon.width : 0;
  }

  extensionOf(spoke: Spoke, reach: number): Border | undefined {
    if (!this.extensions.has(spoke)) this.extensions.set(spoke, extend(spoke, reach));
    return this.extensions.get(spoke);
  }

  /** Where the rail leaves or enters what is left of its face, in no order. */
  crossingsOf(rail: Border, ribbon: Ribbon): Crossing[] {
    const support = rail.right;
    const side = ribbon.supports[0] === support ? 0 : 1;
    // Only at a reflex corner of the face does an edge, continued, come towards the rail.
    const headsForRail = (spoke: Spoke, { point }: Vertex): boolean => {
      const { touches, apex } = ribbon.track.sectionAt(ribbon.track.locate(point));
      return dot(headingOf(spoke), sub(touches[side].point, apex)) < -GRAZING * ribbon.width;
    };
    const isJoined = (other: Border, point: Vec3): boolean =>
      other.role !== "old" && [[rail.start, other.end], [rail.end, other.start]].some(([a, b]) => a && b && distance(a, b) <= SNAP && distance(a, point) <= JOINED * ribbon.width);
    const borders = [
      ...this.bordersNear(support, ribbon).filter((border) => border !== rail && !this.isSameStripe(border.left, ribbon)),
      ...this.extensionsOn(support, ribbon, headsForRail),
    ];
    const crossings = crossingsOf(rail, support, 1, borders).filter(
      ({ border, point }) => border && !isJoined(border, point) && this.counts(border, ribbon, point),
    );
    return [...crossings, ...this.ribbonsAcross(rail, ribbon, support)];
  }

  private isSameStripe(panel: Panel, ribbon: Ribbon): boolean {
    const other = this.ribbonOf.get(panel);
    return other !== undefined && ribbon.panel.borders.some((border) => across(border, ribbon.panel) === panel);
  }

  /** Where a curve between the ribbon and `beside` passes through other ribbons, into (`leaves`) or out of what they replace. */
  ribbonsAcross(curve: Border, ribbon: Ribbon, beside: Panel): Crossing[] {
    const crossings: Crossing[] = [];
    const neighbours = new Set(ribbon.panel.borders.filter(({ role }) => role === "joint").map((joint) => across(joint, ribbon.panel)));
    const touchesNeighbour = ({ panel }: Ribbon): boolean =>
      neighbours.has(panel) || panel.borders.some((border) => border.role === "joint" && neighbours.has(across(border, panel)) && !this.ribbonOf.has(across(border, panel)));
    for (const index of this.tree.search(borderBox(curve))) {
      const other = this.ribbons[index];
      const isApart = other !== ribbon && other.panel !== beside && !other.panel.borders.some((border) => across(border, other.panel) === beside);
      if (!isApart || touchesNeighbour(other)) continue;
      for (const { t, point, tangent } of intersectCurveSurface(curve, other.panel.surface, 2 * LINEAR_RESOLUTION).points) {
        if (tangent || !ribbonHolds(other, point) || !this.blocks(other, ribbon, point)) continue;
        const { normal } = touchOn(other.panel, point);
        const heading = curveTangent(curve.curve, t);
        const slope = other.convexity * dot(heading, normal);
        if (Math.abs(slope) > SLIGHT) crossings.push({ t, point, leaves: slope > 0, beyond: other.panel, border: undefined, outward: heading });
      }
    }
    return crossings;
  }

  /** Whether another ribbon takes the place of this point of a face. */
  isCovered(point: Vec3, support: Panel, own: Ribbon): boolean {
    return this.tree.search({ min: point, max: point }).some((index) => {
      const other = this.ribbons[index];
      return other !== own && SIDES.some((side) => other.supports[side] === support && ribbonCovers(other, side, point));
    });
  }
}

/** In widths of the ribbon: how far an edge under it may grow, and how near their common end two rails only join. */
const COVERED_REACH = 6;
const JOINED = 1e-3;
/** A curve that passes through a surface at a smaller sine only grazes it. */
const SLIGHT = 1e-5;
/** Below this sine, two faces don't tell where their edge would go on. */
const TRACEABLE = 1e-2;

/** The border that goes on from the spoke's vertex, in the same direction as the old one. */
function extend(spoke: Spoke, reach: number): Border | undefined {
  const { border, atStart } = spoke;
  const outgoing = atStart ? reverseBorder(border) : border;
  const panels = [outgoing.left, outgoing.right] as const;
  const segment = outgoing.end && (continued(outgoing, reach) ?? traced(outgoing, outgoing.end, reach));
  if (!segment) return undefined;
  const extension = makeBorder("extension", segment, panels, [outgoing.end, curvePoint(segment.curve, segment.to)]);
  return atStart ? reverseBorder(extension) : extension;
}

/** Along the border's own curve, if that stays on its faces. */
function continued(border: Border, reach: number): Segment | undefined {
  const { from, to, left, right } = border;
  const jet = new Float64Array(6);
  evaluateCurve(border.curve, to, 1, jet);
  const period = curvePeriod(border.curve);
  const curve = border.curve.kind === "nurbs" && !isSharpBorder(border) ? longerCurve(border.curve, reach) : border.curve;
  const room = period > 0 ? 0.49 * (period - (to - from)) : curve.kind === "nurbs" ? curve.knots[curve.knots.length - 1] - to : Infinity;
  const wanted = reach / norm(vectorAt(jet, 3));
  const segment = { curve, from: to, to: to + Math.min(room, wanted) };
  if (!(segment.to - to > wanted / 1000)) return undefined;
  const allowed = SNAP + border.tolerance;
  return [left, right].every(({ surface }) => gapToSurface(makeEdge(segment), surface, allowed) <= allowed) ? segment : undefined;
}

function traced(border: Border, point: Vec3, reach: number): Segment | undefined {
  const panels = [border.left, border.right] as const;
  if (border.curve.kind !== "nurbs" || sineAt([touchOn(panels[0], point), touchOn(panels[1], point)]) < TRACEABLE) return undefined;
  const heading = curveTangent(border.curve, border.to, "before");
  return cutOfLength(depart(panels, point, heading, heading, reach / 4), reach);
}
