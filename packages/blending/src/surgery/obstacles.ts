// What a ribbon may run into: the borders of the faces round it, the extensions of old edges, and other ribbons.

import { curveTangent } from "@knotwork/curves";
import { intersectCurveSurface } from "@knotwork/intersection";
import { appendTo, BoxTree, boxesOverlap, distance, dot, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import type { Vertex } from "@knotwork/topology";
import type { Closures } from "../corners/corner.ts";
import type { StripeEnd } from "../corners/ends.ts";
import type { Crossing } from "../crossings.ts";
import { across, type Border, borderBox, type Panel, SIDES, type Side, type Spoke, touchOn } from "../panels.ts";
import { type Job, marginAt } from "../ribbons/course.ts";
import { isBesideEdge, type Ribbon, ribbonBox, ribbonCovers, ribbonHolds, type Stripe } from "../ribbons/ribbon.ts";
import { extend } from "./extend.ts";

/** A stripe's start (0) or end (1) that no corner closes, and how far edges may have to grow there. */
export interface OpenEnd {
  readonly vertex: Vertex;
  readonly end: Side;
  readonly reach: number;
  readonly stripeEnd: StripeEnd;
}

export class Obstacles {
  readonly ribbons: readonly Ribbon[];
  readonly job: Job;
  private readonly ribbonOf = new Map<Panel, Ribbon>();
  private readonly stripeOf = new Map<Ribbon, Stripe>();

  private readonly openEnds = new Map<Stripe | undefined, OpenEnd[]>();
  private readonly extensions = new Map<Spoke, Border | undefined>();
  private readonly tree: BoxTree;

  constructor(stripes: readonly Stripe[], closures: Closures, job: Job) {
    this.job = job;
    this.ribbons = [...stripes.flatMap(({ ribbons }) => ribbons), ...closures.ribbons];
    for (const ribbon of this.ribbons) this.ribbonOf.set(ribbon.panel, ribbon);
    for (const stripe of stripes) for (const ribbon of stripe.ribbons) this.stripeOf.set(ribbon, stripe);
    for (const [vertex, ends] of closures.open) {
      for (const stripeEnd of ends) {
        const { stripe, link, end } = stripeEnd;
        appendTo(this.openEnds, stripe, { vertex, end, reach: 2 * marginAt(link, end, job), stripeEnd });
      }
    }
    for (const [spoke, reach] of closures.growing) this.extensionOf(spoke, reach);
    this.tree = new BoxTree(this.ribbons.map(ribbonBox));
  }

  ribbonOn(panel: Panel): Ribbon | undefined {
    return this.ribbonOf.get(panel);
  }

  /** All that were asked for so far. */
  madeExtensions(): Border[] {
    return [...this.extensions.values()].filter((border) => border !== undefined);
  }

  endsOf(ribbon: Ribbon): OpenEnd[] {
    return this.openEnds.get(this.stripeOf.get(ribbon)) ?? [];
  }

  /** Another ribbon's overrun is in the way only of one that ends at the vertex which it overruns. */
  private blocks(other: Ribbon, ribbon: Ribbon, point: Vec3): boolean {
    if (isBesideEdge(other, point)) return true;
    const overrun = this.endOverrun(other, point);
    return !!overrun && this.endsOf(ribbon).some((end) => end !== overrun && end.vertex === overrun.vertex);
  }

  /** The open end beyond which a point of the ribbon lies. A long overrun may pass nearer to the other end. */
  private endOverrun(ribbon: Ribbon, point: Vec3): OpenEnd | undefined {
    const { track } = ribbon;
    const links = this.stripeOf.get(ribbon)?.chain.links ?? [];
    const [toStart, toEnd] = [links[0]?.vertices[0], links.at(-1)?.vertices[1]].map((tip) =>
      tip ? distance(tip.point, point) : Infinity,
    );
    const isAtStart = track.closed ? toStart <= toEnd : track.locate(point) < track.core[0];
    return this.endsOf(ribbon).find(({ end }) => end === (isAtStart ? 0 : 1));
  }

  private sharesEnd(a: Ribbon, b: Ribbon): boolean {
    return this.endsOf(a).some(({ vertex }) => this.endsOf(b).some((end) => end.vertex === vertex));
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
        const reach =
          this.endsOf(ribbon).find((end) => end.vertex === vertex)?.reach ??
          this.reachIfCovered(vertex, spokes, border, ribbon);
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
      const liesOn = ({ left, right }: Border): boolean =>
        left === ribbon.supports[side] || right === ribbon.supports[side];
      return !liesOn(own) && spokes.some(({ border }) => liesOn(border)) && ribbonCovers(ribbon, side, vertex.point);
    });
    return isCovered ? COVERED_REACH * ribbon.width : 0;
  }

  private extensionOf(spoke: Spoke, reach: number): Border | undefined {
    if (!this.extensions.has(spoke)) this.extensions.set(spoke, extend(spoke, reach));
    return this.extensions.get(spoke);
  }

  /** Where a curve between the ribbon and `beside` passes through other ribbons, into (`leaves`) or out of what they replace. */
  ribbonsAcross(curve: Border, ribbon: Ribbon, beside: Panel): Crossing[] {
    const crossings: Crossing[] = [];
    const neighbours = new Set(
      ribbon.panel.borders.filter(({ role }) => role === "joint").map((joint) => across(joint, ribbon.panel)),
    );
    const sharesCorner = ({ panel }: Ribbon): boolean =>
      panel.borders.some(
        (border) =>
          border.role === "joint" && neighbours.has(across(border, panel)) && !this.ribbonOf.has(across(border, panel)),
      );
    for (const index of this.tree.search(borderBox(curve))) {
      const other = this.ribbons[index];
      const isApart =
        other !== ribbon &&
        other.panel !== beside &&
        !other.panel.borders.some((border) => across(border, other.panel) === beside);
      if (!isApart || neighbours.has(other.panel) || (sharesCorner(other) && !this.sharesEnd(other, ribbon))) continue;
      for (const { t, point, tangent } of intersectCurveSurface(curve, other.panel.surface, 2 * LINEAR_RESOLUTION)
        .points) {
        if (tangent || !ribbonHolds(other, point) || !this.blocks(other, ribbon, point)) continue;
        const { normal } = touchOn(other.panel, point);
        const heading = curveTangent(curve.curve, t);
        const slope = other.convexity * dot(heading, normal);
        if (Math.abs(slope) > SLIGHT)
          crossings.push({ t, point, leaves: slope > 0, beyond: other.panel, border: undefined, outward: heading });
      }
    }
    return crossings;
  }

  /** Whether a ribbon other than `own` takes the place of this point of a face. */
  isCovered(point: Vec3, support: Panel, own?: Ribbon): boolean {
    return this.tree.search({ min: point, max: point }).some((index) => {
      const other = this.ribbons[index];
      return (
        other !== own && SIDES.some((side) => other.supports[side] === support && ribbonCovers(other, side, point))
      );
    });
  }
}

/** An edge under a ribbon may grow by this many of its widths. */
const COVERED_REACH = 6;

/** A curve that passes through a surface at a smaller sine only grazes it. */
const SLIGHT = 1e-5;
