// What fillets and chamfers share: gathering the edges into chains, and the ways of trying them.

import { unite } from "@knotwork/booleans";
import { isKnotworkError, KnotworkError } from "@knotwork/core/errors";
import { nearestOnCurve } from "@knotwork/curves";
import type { Vec3 } from "@knotwork/math";
import { groupBy } from "@knotwork/math";
import { type Edge, edgesOf, facesOf, GENERIC_SHARE, nearestEdge, pointAt, type SolidBody } from "@knotwork/topology";
import { assembleSolid } from "@knotwork/trimming";
import { attemptBlend } from "./attempt.ts";
import { type Chain, chainThrough, isSharpBorder } from "./chains.ts";
import { type Choose, searchChoices } from "./choices.ts";
import { SNAP } from "./misfit.ts";
import type { Boundary } from "./panels.ts";
import { type Border, boundaryOf, piecesOfFaces } from "./panels.ts";
import { explain, refuseEdge } from "./refusals.ts";
import { isFailure, type Request } from "./request.ts";
import { ribbonName } from "./ribbons/ribbon.ts";

/** Bounded surfaces go on by this many times the greatest size. */
const ROOM = 6;
/** How many failures at one vertex end the search for a way to close it, and how many when only a size is sought. */
const PATIENCE = 12;
const LITTLE_PATIENCE = 2;

export function blendEdges(body: SolidBody, request: Request): SolidBody {
  if (request.edges.length === 0) return body;
  const whole: Pass = { edges: request.edges, scale: 1, patience: PATIENCE, isWanted: () => true };
  try {
    return anyWay(body, request, whole);
  } catch (error) {
    if (!isFailure(error)) throw error;
    throw explain(body, request, error as KnotworkError, (scale) =>
      together(body, request, { ...whole, scale, patience: LITTLE_PATIENCE }),
    );
  }
}

/** The result of the first way that works, or else the failure of the first. */
function anyWay(body: SolidBody, request: Request, pass: Pass): SolidBody {
  let failure: KnotworkError | undefined;
  const troubled = (chains: readonly Chain[]): Chain[] => nearestChain(chains, failure?.place?.point);
  const ways = [
    together,
    onEachLump,
    onMergedFaces,
    onJoinedRegions,
    ...[-1, 1].map((sign) => inTurn((chains) => chains.filter(({ convexity }) => convexity === sign))),
    onOwnFaces(inTurn(troubled)),
    onOwnFaces(inTurn((chains) => chains.toSpliced(chains.indexOf(troubled(chains)[0]), 1))),
  ];
  for (const way of ways) {
    try {
      const result = way(body, request, pass);
      if (result) return result;
    } catch (error) {
      if (!isKnotworkError(error) || error.code === "cancelled" || !(failure || isFailure(error))) throw error;
      failure ??= error;
    }
  }
  throw failure;
}

/** Some of a request's edges. They are found by their place, so the body may have changed since they were picked. */
interface Pass {
  readonly edges: readonly Edge[];
  /** Multiplies every length. */
  readonly scale: number;
  readonly patience: number;
  readonly joinsRegions?: boolean;
  /** Whether a chain may run on along this edge. */
  isWanted(border: Border): boolean;
}

function together(body: SolidBody, request: Request, pass: Pass): SolidBody {
  const { name = "blend", progress } = request;
  const sites = pass.edges.flatMap(({ start, end }) => (start && end ? [start.point, end.point] : []));
  const size = pass.edges.reduce((most, edge) => Math.max(most, request.sizeOf(edge)), 0);
  const attempt = (choose: Choose): SolidBody => {
    const boundary = boundaryOf(facesOf(body), ROOM * pass.scale * size, pass.joinsRegions);
    const chains = chainsOf(body, boundary, pass);
    const blends = new Map([...chains].map(([chain, edge]) => [chain, request.shapeOf(chain, edge, pass.scale)]));
    const shapes = new Map(
      [...blends].flatMap(([{ links }, shape]) => links.map(({ border }) => [border, shape] as const)),
    );
    let ticks = 0;
    const tick = (): void => progress?.(ticks++ / (blends.size + 2));
    return attemptBlend(body, blends, { boundary, shapes, name, setback: pass.scale * request.setback, choose }, tick);
  };
  return searchChoices(attempt, sites, pass.patience);
}

/** Imported bodies have one surface split into several faces, whose edges make awkward vertices. */
function onMergedFaces(body: SolidBody, request: Request, pass: Pass): SolidBody | undefined {
  const merged = assembleSolid(facesOf(body));
  return facesOf(merged).length < facesOf(body).length ? together(merged, request, pass) : undefined;
}

/** Lumps that touch share edges and vertices, at which a blend on one would otherwise have to follow the other. */
function onEachLump(body: SolidBody, request: Request, pass: Pass): SolidBody | undefined {
  if (body.solids.length < 2) return undefined;
  const picked = [...chainsOf(body, boundaryOf(facesOf(body), 0), pass)];
  const [first, ...others] = body.solids.map((solid) => {
    const lump: SolidBody = { kind: "solid", solids: [solid] };
    const own = new Set<Edge | undefined>(edgesOf(lump));
    const edges = picked.flatMap(([{ links }, edge]) => (own.has(links[0].border.edge) ? [edge] : []));
    return edges.length === 0 ? lump : anyWay(assembleSolid(facesOf(lump)), request, { ...pass, edges });
  });
  return unite(first, others);
}

/** A blend may bury what parted two pieces of one face, as where a boss comes out on both sides of its edge. */
function onJoinedRegions(body: SolidBody, request: Request, pass: Pass): SolidBody | undefined {
  const isParted = piecesOfFaces(facesOf(body)).some((pieces) => pieces.length > 1);
  return isParted ? together(body, request, { ...pass, joinsRegions: true }) : undefined;
}

type Way = (body: SolidBody, request: Request, pass: Pass) => SolidBody | undefined;

function nearestChain(chains: readonly Chain[], point: Vec3 | undefined): Chain[] {
  if (!point) return [];
  const gapTo = ({ links }: Chain): number =>
    Math.min(...links.map(({ segment }) => nearestOnCurve(segment, point).distance));
  return chains.toSorted((a, b) => gapTo(a) - gapTo(b)).slice(0, 1);
}

/** Every blend must still rest on its own two faces somewhere, or the order would decide its shape all along. */
const onOwnFaces =
  (way: Way): Way =>
  (body, request, pass) => {
    // A setback needs all of its corner's blends at once.
    if (request.setback > 0) return undefined;
    const result = way(body, request, pass);
    const names = new Set(result && facesOf(result).flatMap((face) => face.names));
    const rests = ({ links }: Chain): boolean =>
      links.some(({ panels }) => names.has(ribbonName(request.name ?? "blend", panels)));
    return [...chainsOf(body, boundaryOf(facesOf(body), 0), pass).keys()].every(rests) ? result : undefined;
  };

/** Some chains first, so that the others can roll over their blends. */
const inTurn =
  (firstOf: (chains: readonly Chain[]) => Chain[]): Way =>
  (body, request, pass) => {
    const chains = [...chainsOf(body, boundaryOf(facesOf(body), 0), pass)];
    const first = new Set(firstOf(chains.map(([chain]) => chain)));
    const [early, late] = [true, false].map((isFirst) => chains.filter(([chain]) => first.has(chain) === isFirst));
    if (early.length === 0 || late.length === 0) return undefined;
    const half = together(body, request, {
      ...pass,
      edges: early.map(([, edge]) => edge),
      patience: pass.patience / 3,
    });
    const lateEdges = late.flatMap(([{ links }]) => links.flatMap(({ border }) => border.edge ?? []));
    const oldNames = new Set(facesOf(body).flatMap(({ names }) => names));
    const isWanted = (border: Border): boolean =>
      !oldNames.has(border.left.name) ||
      !oldNames.has(border.right.name) ||
      !!edgeThrough(lateEdges, pointAt(border, 0.5));
    const edges = late.map(([, edge]) => edge);
    const result = together(half, request, { ...pass, edges, patience: pass.patience / 3, isWanted });
    // A later blend may cut an earlier one away altogether, and leave a sharp edge in its place.
    const made = new Set(facesOf(result).flatMap(({ names }) => names.filter((name) => !oldNames.has(name))));
    const due = new Set(chains.map(([{ links }]) => ribbonName("", links[0].panels)));
    return made.size >= due.size ? result : undefined;
  };

function edgeThrough(edges: readonly Edge[], point: Vec3): Edge | undefined {
  const nearest = nearestEdge(edges, point);
  return nearest && nearest.distance <= SNAP + nearest.edge.tolerance ? nearest.edge : undefined;
}

const SHARES = [GENERIC_SHARE, 0.1, 0.9];

/** Each chain, with the picked edge that brought it. */
function chainsOf(body: SolidBody, boundary: Boundary, { edges, isWanted }: Pass): Map<Chain, Edge> {
  const bordersOf = groupBy(boundary.borders, ({ edge }) => edge);
  const chains = new Map<Chain, Edge>();
  const taken = new Set<Border>();
  for (const edge of edges) {
    const remains = bordersOf.has(edge)
      ? [edge]
      : SHARES.flatMap((share) => edgeThrough(edgesOf(body), pointAt(edge, share)) ?? []);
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
