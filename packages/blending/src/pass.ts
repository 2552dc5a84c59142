// One pass over a body: some of a request's edges, gathered into chains and blended together.
import { KnotworkError } from "@knotwork/core/errors";
import { distance, groupBy, type Vec3 } from "@knotwork/math";
import { type Edge, edgesOf, facesOf, GENERIC_SHARE, nearestEdge, pointAt, type SolidBody } from "@knotwork/topology";
import { attemptBlend } from "./attempt.ts";
import { type Chain, chainThrough, isSharpBorder } from "./chains.ts";
import { type Choose, searchChoices } from "./choices.ts";
import { SNAP } from "./misfit.ts";
import { type Border, type Boundary, boundaryOf } from "./panels.ts";
import { refuseEdge } from "./refusals.ts";
import type { Request } from "./request.ts";
import type { Job } from "./ribbons/course.ts";

/** Bounded surfaces go on by this many times the greatest size. */
const ROOM = 6;

/** Some of a request's edges. They are found by their place, so the body may have changed since they were picked. */
export interface Pass {
  readonly edges: readonly Edge[];
  /** Multiplies every length. */
  readonly scale: number;
  readonly patience: number;
  readonly joinsRegions?: boolean;
  readonly caps?: Job["caps"];
  /** Whether a chain may run on along this edge. */
  isWanted(border: Border): boolean;
}

export function together(body: SolidBody, request: Request, pass: Pass): SolidBody {
  const { name = "blend", progress } = request;
  const sites = pass.edges.flatMap(({ start, end }) => (start && end ? [start.point, end.point] : []));
  const size = pass.edges.reduce((most, edge) => Math.max(most, request.sizeOf(edge)), 0);
  const attempt = (choose: Choose): SolidBody => {
    const boundary = boundaryOf(facesOf(body), ROOM * pass.scale * size, pass.joinsRegions);
    const chains = chainsOf(body, pass, boundary);
    const blends = new Map([...chains].map(([chain, edge]) => [chain, request.shapeOf(chain, edge, pass.scale)]));
    const shapes = new Map(
      [...blends].flatMap(([{ links }, shape]) => links.map(({ border }) => [border, shape] as const)),
    );
    let ticks = 0;
    const tick = (): void => progress?.(ticks++ / (blends.size + 2));
    const job = { boundary, shapes, name, setback: pass.scale * request.setback, choose, caps: pass.caps };
    return attemptBlend(body, blends, job, tick);
  };
  return searchChoices(attempt, sites, pass.patience);
}

export function edgeThrough(edges: readonly Edge[], point: Vec3): Edge | undefined {
  const nearest = nearestEdge(edges, point);
  return nearest && nearest.distance <= SNAP + nearest.edge.tolerance ? nearest.edge : undefined;
}

const SHARES = [GENERIC_SHARE, 0.1, 0.9];

/** What is left of an edge in a body that has changed. A point at a vertex can't tell it from the others there. */
function remainsOf(edge: Edge, body: SolidBody): Edge[] {
  return SHARES.flatMap((share) => {
    const point = pointAt(edge, share);
    const piece = edgeThrough(edgesOf(body), point);
    const isAtVertex = [piece?.start, piece?.end].some(
      (tip) => tip && distance(tip.point, point) <= SNAP + tip.tolerance,
    );
    return piece && !isAtVertex ? [piece] : [];
  });
}

/** Each chain, with the picked edge that brought it. */
export function chainsOf(
  body: SolidBody,
  { edges, isWanted }: Pass,
  boundary: Boundary = boundaryOf(facesOf(body), 0),
): Map<Chain, Edge> {
  const bordersOf = groupBy(boundary.borders, ({ edge }) => edge);
  const chains = new Map<Chain, Edge>();
  const taken = new Set<Border>();
  for (const edge of edges) {
    const remains = bordersOf.has(edge) ? [edge] : remainsOf(edge, body);
    if (remains.length === 0)
      throw new KnotworkError("invalid-argument", "An edge to blend is not one of the body's.", { argument: "edges" });
    for (const piece of remains) {
      const [border, ...others] = bordersOf.get(piece) ?? [];
      if (taken.has(border)) continue;
      if (others.length > 0)
        throw refuseEdge(
          body,
          piece,
          "touching-edge",
          "the body touches itself along it. Join or part the two sides first.",
        );
      if (!isSharpBorder(border))
        throw refuseEdge(body, piece, "smooth-edge", "its faces already meet smoothly. Remove it from the edges.");
      const chain = chainThrough(border, boundary, isWanted);
      chains.set(chain, edge);
      for (const link of chain.links) taken.add(link.border);
    }
  }
  return chains;
}
