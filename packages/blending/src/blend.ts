// What fillets and chamfers share: gathering the edges into chains, and explaining a failure.

import { isKnotworkError, KnotworkError, type Progress } from "@knotwork/core/errors";
import { groupBy, memo } from "@knotwork/math";
import {
  type Edge,
  edgesOf,
  facesOf,
  GENERIC_SHARE,
  namesOf,
  nearestEdge,
  pointAt,
  type SolidBody,
} from "@knotwork/topology";
import { assembleSolid } from "@knotwork/trimming";
import { attemptBlend } from "./attempt.ts";
import { type Chain, chainThrough, isSharpBorder } from "./chains.ts";
import { type Choose, searchChoices } from "./choices.ts";
import { type Border, boundaryOf } from "./panels.ts";
import type { Shape } from "./ribbons/shape.ts";

export interface BlendOptions {
  /** New faces are named `name/…`, for the faces that they lie between. */
  readonly name?: string;
  /** Throw from it to cancel. */
  readonly progress?: Progress;
}

export interface Request extends BlendOptions {
  readonly edges: readonly Edge[];
  /** The argument that sets the size. */
  readonly measure: "radius" | "distance";
  /** The size that was asked for at an edge. */
  sizeOf(edge: Edge): number;
  /** The shape along the chain through a picked edge, with every length multiplied by `scale`. */
  shapeOf(chain: Chain, picked: Edge, scale: number): Shape;
  readonly setback: number;
}

/** Bounded surfaces go on by this many times the greatest size. */
const ROOM = 6;

export function blendEdges(body: SolidBody, request: Request): SolidBody {
  if (request.edges.length === 0) return body;
  try {
    return blendAt(body, request, 1, PATIENCE);
  } catch (error) {
    throw isFailure(error) ? explain(body, request, error) : error;
  }
}

const isFailure = (error: unknown): error is KnotworkError =>
  isKnotworkError(error) && !["cancelled", "smooth-edge", "touching-edge", "invalid-argument"].includes(error.code);

/** How many failures at one vertex end the search for a way to close it. */
const PATIENCE = 12;

function blendAt(body: SolidBody, request: Request, scale: number, patience: number): SolidBody {
  const sites = request.edges.flatMap(({ start, end }) => (start && end ? [start.point, end.point] : []));
  const search = (target: SolidBody): SolidBody =>
    searchChoices((choose) => attemptAt(target, request, scale, choose), sites, patience);
  try {
    return search(body);
  } catch (error) {
    // Imported bodies have one surface split into several faces, whose edges make awkward vertices.
    const merged = isFailure(error) ? mergedOf(body) : body;
    if (facesOf(merged).length === facesOf(body).length) throw error;
    return search(merged);
  }
}

const mergedOf = /* @__PURE__ */ memo((body: SolidBody) => assembleSolid(facesOf(body)));

function attemptAt(body: SolidBody, request: Request, scale: number, choose: Choose): SolidBody {
  const { edges, name = "blend", progress } = request;
  const size = edges.reduce((most, edge) => Math.max(most, request.sizeOf(edge)), 0);
  const boundary = boundaryOf(facesOf(body), ROOM * scale * size);
  const bordersOf = groupBy(boundary.borders, ({ edge }) => edge);
  const blends = new Map<Chain, Shape>();
  const shapes = new Map<Border, Shape>();
  for (const edge of edges) {
    const merged = (): Edge | undefined => {
      const nearest = nearestEdge(edgesOf(body), pointAt(edge, GENERIC_SHARE));
      return nearest && nearest.distance <= nearest.edge.tolerance + edge.tolerance ? nearest.edge : undefined;
    };
    const [border, ...others] = bordersOf.get(edge) ?? bordersOf.get(merged()) ?? [];
    if (!border)
      throw new KnotworkError("invalid-argument", "An edge to blend is not one of the body's.", { argument: "edges" });
    if (shapes.has(border)) continue;
    if (others.length > 0)
      throw refuseEdge(
        body,
        edge,
        "touching-edge",
        "the body touches itself along it. Join or part the two sides first.",
      );
    if (!isSharpBorder(border))
      throw refuseEdge(body, edge, "smooth-edge", "its faces already meet smoothly. Remove it from the edges.");
    const chain = chainThrough(border, boundary);
    const shape = request.shapeOf(chain, edge, scale);
    blends.set(chain, shape);
    for (const link of chain.links) shapes.set(link.border, shape);
  }
  let ticks = 0;
  const tick = (): void => progress?.(ticks++ / (blends.size + 2));
  return attemptBlend(body, blends, { boundary, shapes, name, setback: scale * request.setback, choose }, tick);
}

function refuseEdge(body: SolidBody, edge: Edge, code: string, why: string): KnotworkError {
  const name = namesOf(body).edges.get(edge);
  return new KnotworkError(code, `The edge "${name}" can't be blended: ${why}`, {
    edge: name,
    point: pointAt(edge, 0.5),
  });
}

function explain(body: SolidBody, request: Request, failure: KnotworkError): KnotworkError {
  const { edges, measure } = request;
  const point = failure.place?.point ?? pointAt(edges[0], 0.5);
  const edge = nearestEdge(edges, point)?.edge ?? edges[0];
  const name = namesOf(body).edges.get(edge);
  const size = request.sizeOf(edge);
  const largest = largestSize(size, (smaller) => {
    try {
      return blendAt(body, request, smaller / size, PATIENCE / 4) !== undefined;
    } catch (error) {
      if (isFailure(error)) return false;
      throw error;
    }
  });
  const reason = failure.code === "misfit" ? failure.message : "the faces round it don't close";
  const start = `The edge "${name}" can't be blended with a ${measure} of ${size}: ${reason}.`;
  const place = { edge: name, point, argument: measure };
  if (largest === undefined)
    return new KnotworkError(
      "cannot-blend",
      `${start} No smaller ${measure} was found to work. Blend the edges that meet it too, or in another order.`,
      place,
    );
  return new KnotworkError(
    `${measure}-too-large`,
    `${start} The largest ${measure} that works is about ${largest}.`,
    place,
  );
}

/** Sizes down to a 256th of the one asked for are tried. */
const QUARTERINGS = 4;

/** The largest number of three digits below `size` that works, provided that what works is one range. */
function largestSize(size: number, works: (size: number) => boolean): number | undefined {
  const rounded = (value: number): number => Number(value.toPrecision(3));
  let [low, high] = [rounded(size / 4), size];
  for (let tries = 1; !works(low); tries++) {
    if (tries === QUARTERINGS) return undefined;
    [low, high] = [rounded(low / 4), low];
  }
  for (let middle = rounded((low + high) / 2); low < middle && middle < high; middle = rounded((low + high) / 2)) {
    if (works(middle)) low = middle;
    else high = middle;
  }
  return low;
}
