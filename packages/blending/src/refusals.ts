// Refusals that name the edge, and the largest size that works.

import { KnotworkError } from "@knotwork/core/errors";
import { type Edge, facesOf, namesOf, nearestEdge, pointAt, type SolidBody } from "@knotwork/topology";
import { isFailure, type Request } from "./request.ts";

export function refuseEdge(body: SolidBody, edge: Edge, code: string, why: string): KnotworkError {
  const name = namesOf(body).edges.get(edge);
  return new KnotworkError(code, `The edge "${name}" can't be blended: ${why}`, {
    edge: name,
    point: pointAt(edge, 0.5),
  });
}

/** `attempt` blends with every length multiplied by a scale. */
export function explain(
  body: SolidBody,
  request: Request,
  failure: KnotworkError,
  attempt: (scale: number) => SolidBody,
): KnotworkError {
  const { edges, measure } = request;
  const point = failure.place?.point ?? pointAt(edges[0], 0.5);
  const edge = nearestEdge(edges, point)?.edge ?? edges[0];
  const name = namesOf(body).edges.get(edge);
  const size = request.sizeOf(edge);
  const largest = largestSize(size, (smaller) => {
    try {
      return attempt(smaller / size);
    } catch (error) {
      if (isFailure(error)) return undefined;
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

/** Free-form blends take long to try, so there the search stops within this share of the limit. */
const ROUGHLY = 0.1;

/** The largest number of three digits below `size` that works, provided that what works is one range. */
function largestSize(size: number, attempt: (size: number) => SolidBody | undefined): number | undefined {
  const rounded = (value: number): number => Number(value.toPrecision(3));
  let [low, high] = [size, size];
  let found: SolidBody | undefined;
  for (let tries = 0; !found; tries++) {
    if (tries === QUARTERINGS) return undefined;
    [low, high] = [rounded(low / 4), low];
    found = attempt(low);
  }
  const slack = facesOf(found).some(({ surface }) => surface.kind === "nurbs") ? ROUGHLY : 0;
  for (let middle = rounded((low + high) / 2); low < middle && middle < high; middle = rounded((low + high) / 2)) {
    if (high - low <= slack * low) break;
    if (attempt(middle)) low = middle;
    else high = middle;
  }
  return low;
}
