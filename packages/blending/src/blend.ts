// What fillets and chamfers share: the ways of trying their edges, best first.
import { intersect, unite } from "@knotwork/booleans";
import { isKnotworkError, type KnotworkError } from "@knotwork/core/errors";
import { nearestOnCurve } from "@knotwork/curves";
import type { Vec3 } from "@knotwork/math";
import { type Edge, edgesOf, facesOf, pointAt, type SolidBody } from "@knotwork/topology";
import { assembleSolid } from "@knotwork/trimming";
import { type Chain, isSharpBorder } from "./chains.ts";
import { type Border, boundaryOf, piecesOfFaces } from "./panels.ts";
import { chainsOf, edgeThrough, type Pass, together } from "./pass.ts";
import { explain } from "./refusals.ts";
import { isFailure, type Request } from "./request.ts";
import type { Cap } from "./ribbons/course.ts";
import { ribbonName } from "./ribbons/ribbon.ts";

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

/** `trouble` is where the first way failed. */
type Way = (body: SolidBody, request: Request, pass: Pass, trouble?: Vec3) => SolidBody | undefined;
type Selection = (chains: readonly Chain[], trouble?: Vec3) => Chain[];

function anyWay(body: SolidBody, request: Request, pass: Pass): SolidBody {
  const byConvexity = [-1, 1].map(
    (sign): Selection =>
      (chains) =>
        chains.filter(({ convexity }) => convexity === sign),
  );
  const untroubled: Selection = (chains, trouble) =>
    chains.toSpliced(chains.indexOf(nearestChain(chains, trouble)[0]), 1);
  const ways = [
    together,
    onEachLump,
    onMergedFaces,
    onJoinedRegions,
    ...byConvexity.map((firstOf) => inTurn(firstOf, together)),
    ...[nearestChain, untroubled].map((firstOf) => onOwnFaces(inTurn(firstOf, together))),
    ...CAPS.map(capping),
    ...[apart, ...byConvexity.map((firstOf) => inTurn(firstOf, apart))].map(lastResort),
  ];
  return firstThatWorks(ways, body, request, pass);
}

/** If none works, it throws the failure of the first. */
function firstThatWorks(ways: readonly Way[], body: SolidBody, request: Request, pass: Pass): SolidBody {
  let failure: KnotworkError | undefined;
  for (const way of ways) {
    try {
      const result = way(body, request, pass, failure?.place?.point);
      if (result) return result;
    } catch (error) {
      if (!isKnotworkError(error) || error.code === "cancelled" || !(failure || isFailure(error))) throw error;
      failure ??= error;
    }
  }
  throw failure;
}

/** Imported bodies have one surface split into several faces, whose edges make awkward vertices. */
function onMergedFaces(body: SolidBody, request: Request, pass: Pass): SolidBody | undefined {
  const merged = assembleSolid(facesOf(body));
  return facesOf(merged).length < facesOf(body).length ? together(merged, request, pass) : undefined;
}

/** Lumps that touch share edges and vertices, at which a blend on one would otherwise have to follow the other. */
function onEachLump(body: SolidBody, request: Request, pass: Pass): SolidBody | undefined {
  if (body.solids.length < 2) return undefined;
  const picked = [...chainsOf(body, pass)];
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

function nearestChain(chains: readonly Chain[], point?: Vec3): Chain[] {
  if (!point) return [];
  const gapTo = ({ links }: Chain): number =>
    Math.min(...links.map(({ segment }) => nearestOnCurve(segment, point).distance));
  return chains.toSorted((a, b) => gapTo(a) - gapTo(b)).slice(0, 1);
}

/** Every blend must still rest on its own two faces somewhere, or the order would decide its shape all along. */
const onOwnFaces =
  (way: Way): Way =>
  (body, request, pass, trouble) => {
    // A setback needs all of its corner's blends at once.
    if (request.setback > 0) return undefined;
    const result = way(body, request, pass, trouble);
    const names = new Set(result && facesOf(result).flatMap((face) => face.names));
    const rests = ({ links }: Chain): boolean =>
      links.some(({ panels }) => names.has(ribbonName(request.name ?? "blend", panels)));
    return [...chainsOf(body, pass).keys()].every(rests) ? result : undefined;
  };

/** Some chains first, so that the others can roll over their blends. */
const inTurn =
  (firstOf: Selection, blend: Way): Way =>
  (body, request, pass, trouble) => {
    const chains = [...chainsOf(body, pass)];
    const first = new Set(
      firstOf(
        chains.map(([chain]) => chain),
        trouble,
      ),
    );
    const [early, late] = [true, false].map((isFirst) => chains.filter(([chain]) => first.has(chain) === isFirst));
    if (early.length === 0 || late.length === 0) return undefined;
    const half = blend(body, request, {
      ...pass,
      edges: early.map(([, edge]) => edge),
      patience: pass.patience / 3,
    });
    if (!half) return undefined;
    const lateEdges = late.flatMap(([{ links }]) => links.flatMap(({ border }) => border.edge ?? []));
    const oldNames = new Set(facesOf(body).flatMap(({ names }) => names));
    const isWanted = (border: Border): boolean =>
      !oldNames.has(border.left.name) ||
      !oldNames.has(border.right.name) ||
      !!edgeThrough(lateEdges, pointAt(border, 0.5));
    const edges = late.map(([, edge]) => edge);
    const result = blend(half, request, { ...pass, edges, patience: pass.patience / 3, isWanted });
    if (!result) return undefined;
    // A later blend may cut an earlier one away altogether, and leave a sharp edge in its place.
    const made = new Set(facesOf(result).flatMap(({ names }) => names.filter((name) => !oldNames.has(name))));
    const due = new Set(chains.map(([{ links }]) => ribbonName("", links[0].panels)));
    // It may also roll over an earlier one's end, and on along an edge that nobody picked.
    const strays = unpickedNames(body, request, pass).some((name) => made.has(name));
    return made.size >= due.size && !strays ? result : undefined;
  };

/** The names that blends would have on the sharp edges that the pass leaves alone. */
function unpickedNames(body: SolidBody, { name = "blend" }: Request, pass: Pass): string[] {
  const boundary = boundaryOf(facesOf(body), 0);
  const links = [...chainsOf(body, pass, boundary).keys()].flatMap((chain) => chain.links);
  const picked = new Set(links.map(({ panels }) => ribbonName(name, panels)));
  return boundary.borders
    .filter(isSharpBorder)
    .map(({ left, right }) => ribbonName(name, [left, right]))
    .filter((own) => !picked.has(own));
}

const CAPS = ["capped", "squared"] as const;

/** Where both ends of a chain are awkward, mending one changes no failure, so the search can't tell that it helped. */
const capping =
  (way: Cap): Way =>
  (body, request, pass, trouble) => {
    const [chain] = nearestChain([...chainsOf(body, pass).keys()], trouble);
    if (!chain || chain.closed || request.setback > 0) return undefined;
    const vertices = [chain.links[0].vertices[0], chain.links[chain.links.length - 1].vertices[1]];
    return together(body, request, { ...pass, patience: pass.patience / 3, caps: { way, vertices } });
  };

/** So many chains may be taken out of a pass and blended alone. */
const MOST_APART = 4;

/** Blends that all cut, or all add, can each be made on the body as it was. A boolean then mitres them. */
function apart(body: SolidBody, request: Request, pass: Pass): SolidBody | undefined {
  const left = chainsOf(body, pass);
  const convexities = new Set([...left.keys()].map(({ convexity }) => convexity));
  if (convexities.size > 1) return undefined;
  const blended = (edges: Edge[]): SolidBody =>
    firstThatWorks([together, onJoinedRegions], body, request, { ...pass, edges });
  const singles: SolidBody[] = [];
  for (let rest: SolidBody; ; ) {
    try {
      rest = blended([...left.values()]);
    } catch (error) {
      if (!isFailure(error) || left.size === 1 || singles.length === MOST_APART) throw error;
      const [troubled] = nearestChain([...left.keys()], (error as KnotworkError).place?.point);
      if (!troubled) throw error;
      singles.push(blended([left.get(troubled) as Edge]));
      left.delete(troubled);
      continue;
    }
    return (convexities.has(1) ? intersect : unite)(rest, singles);
  }
}

/** For several chains. Blends that between them would take a whole face, or part the body, are too large. */
const lastResort = (way: Way): Way =>
  onOwnFaces((body, request, pass) => {
    const result = chainsOf(body, pass).size > 1 ? way(body, request, pass) : undefined;
    const names = new Set(result && facesOf(result).flatMap((face) => face.names));
    const isWhole = result?.solids.length === body.solids.length;
    return isWhole && facesOf(body).every((face) => names.has(face.names[0])) ? result : undefined;
  });
