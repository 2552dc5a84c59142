import { KnotworkError } from "@knotwork/core/errors";
import { segmentBox } from "@knotwork/curves";
import {
  type Box,
  boxDiagonal,
  boxOfPoints,
  LINEAR_RESOLUTION,
  scaling,
  transformPoint,
  type Vec3,
} from "@knotwork/math";
import { type Body, bodyBox, edgesOf, transformBody } from "@knotwork/topology";
import { requirePoint, WORLD_ORIGIN } from "./sizes.ts";

export interface Scaling {
  readonly origin?: Vec3;
  /** One factor, or one each for x, y and z. A negative one also mirrors. */
  readonly factor: number | Vec3;
}

/** Beyond this many millimetres from the origin, rounding alone exceeds the linear resolution. */
const MAX_REACH = LINEAR_RESOLUTION / (16 * Number.EPSILON);

/** Refuses a factor that would shrink an edge or the body to nothing, or carry it beyond the kernel's reach. */
export function scaleBody<Kind extends Body>(body: Kind, { origin = WORLD_ORIGIN, factor }: Scaling): Kind {
  requirePoint(origin, "origin");
  const factors: Vec3 = typeof factor === "number" ? [factor, factor, factor] : factor;
  function refuse(result: string): never {
    throw new KnotworkError("bad-size", `Scaling by ${factor} would ${result}. Use a factor nearer to 1.`, {
      argument: "factor",
    });
  }
  function scaled({ min, max }: Box): Box {
    const map = scaling(origin, factors);
    return boxOfPoints([transformPoint(map, min), transformPoint(map, max)]);
  }
  if (factors.some((part) => !(Math.abs(part) > 0))) refuse("flatten the body");
  const box = bodyBox(body);
  if (boxDiagonal(box) === 0) return body;
  const { min, max } = scaled(box);
  if ([...min, ...max].some((coordinate) => !(Math.abs(coordinate) <= MAX_REACH))) refuse("make the body too large");
  if (factors.some((part) => Math.abs(part) < 1)) {
    const flattens = (axis: number) =>
      box.max[axis] - box.min[axis] > LINEAR_RESOLUTION && max[axis] - min[axis] <= LINEAR_RESOLUTION;
    if (
      [0, 1, 2].some(flattens) ||
      edgesOf(body).some((edge) => boxDiagonal(scaled(segmentBox(edge))) <= LINEAR_RESOLUTION)
    ) {
      refuse(`leave details smaller than ${LINEAR_RESOLUTION} mm`);
    }
  }
  return transformBody(body, scaling(origin, factors));
}
