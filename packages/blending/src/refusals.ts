// Refusals that name the edge, and the largest size that works.

import { KnotworkError } from "@knotwork/core/errors";
import { largestSize } from "@knotwork/reshaping";
import { type Edge, facesOf, namesOf, nearestEdge, pointAt, type SolidBody } from "@knotwork/topology";
import { millimetres } from "./misfit.ts";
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
      return { isDear: facesOf(attempt(smaller / size)).some(({ surface }) => surface.kind === "nurbs") };
    } catch (error) {
      if (isFailure(error)) return undefined;
      throw error;
    }
  });
  const reason = failure.code === "misfit" ? failure.message : "the faces round it don't close";
  const start = `The edge "${name}" can't be blended with a ${measure} of ${millimetres(size)}: ${reason}.`;
  const place = { edge: name, point, argument: measure };
  if (largest === undefined)
    return new KnotworkError(
      "cannot-blend",
      `${start} No smaller ${measure} was found to work. Blend the edges that meet it too, or in another order.`,
      place,
    );
  const proviso = request.hasOtherSizes ? ", with the other sizes reduced in proportion" : "";
  return new KnotworkError(
    `${measure}-too-large`,
    `${start} The largest ${measure} that works is about ${millimetres(largest)}${proviso}.`,
    place,
  );
}
