// An edge of a sheet, raised along the sheet's normals.
import { KnotworkError } from "@knotwork/core/errors";
import {
  curveBreaks,
  curveOfSpline,
  curvePoint,
  recognizeSegment,
  type Segment,
  transformSegment,
  wholeCurve,
} from "@knotwork/curves";
import { clampedKnots } from "@knotwork/curves/basis";
import { addScaled, LINEAR_RESOLUTION, negate, norm, scale, translation, type Vec3, vectorAt } from "@knotwork/math";
import { extrudedSurface, nearestOnSurface, type OrientedSurface } from "@knotwork/surfaces";
import { type Edge, type Face, pointAt } from "@knotwork/topology";
import { fitFunction } from "../fit.ts";
import { wallOfRows } from "../free-form.ts";
import { wallOn } from "../profile.ts";
import { describePoint } from "../sound.ts";

/** The errors of a raised edge and of the raised face add up, and together must stay well within the resolution. */
export const LIFT_TOLERANCE = LINEAR_RESOLUTION / 4;

export interface LiftedEdge {
  readonly segment: Segment;
  /** Between the edge and its image, with its outside on the edge's right. */
  wall(): OrientedSurface;
}

export function normalNear(face: Face, point: Vec3): Vec3 {
  const { normal } = nearestOnSurface(face.surface, point);
  return face.flipped ? negate(normal) : normal;
}

export function liftEdge(edge: Edge, face: Face, height: number): LiftedEdge {
  if (face.surface.kind === "plane") {
    const normal = normalNear(face, pointAt(edge, 0));
    return {
      segment: transformSegment(edge, translation(scale(normal, height))),
      wall: () => wallOn(extrudedSurface(edge, normal), { edge, forward: true }, () => normal),
    };
  }
  const pair = fitFunction({
    breaks: curveBreaks(edge),
    valueAt(t) {
      const point = curvePoint(edge.curve, t);
      return [...point, ...addScaled(point, normalNear(face, point), height)];
    },
    accepts: (error) => norm(vectorAt(error, 0)) + norm(vectorAt(error, 3)) <= LIFT_TOLERANCE,
  });
  if ("failsAt" in pair) throw creaseError(face, curvePoint(edge.curve, pair.failsAt));
  const [low, high] = [0, 1].map((row) =>
    curveOfSpline({ ...pair, controls: pair.controls.filter((_, at) => Math.floor(at / 3) % 2 === row), dimension: 3 }),
  );
  const controls = Float64Array.from([...low.controls, ...high.controls]);
  return {
    segment: recognizeSegment(wholeCurve(high)),
    wall: () =>
      wallOfRows(low, { degree: 1, knots: clampedKnots(1, [0, height]), controls, dimension: low.controls.length }),
  };
}

export function creaseError({ names: [face] }: Face, point: Vec3): KnotworkError {
  const message = `The sheet has a crease at "${face}" near ${describePoint(point)}, where no one normal holds. Round it first.`;
  return new KnotworkError("creased-surface", message, { face, point });
}
