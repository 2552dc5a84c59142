// Silhouettes: where lines of sight graze a patch.
import { KnotworkError } from "@knotwork/core/errors";
import {
  approximateCurve,
  chainSegments,
  curvePoint,
  joinChain,
  nearestOnCurve,
  recognizeSegment,
  type Segment,
  segmentBox,
  splitAtCorners,
  wholeCurve,
} from "@knotwork/curves";
import { distinctKnots } from "@knotwork/curves/basis";
import {
  BoxTree,
  boxDiagonal,
  dot,
  frameOf,
  growBox,
  LINEAR_RESOLUTION,
  norm,
  scale,
  sub,
  type Vec3,
  vectorAt,
} from "@knotwork/math";
import { type NurbsSurface, type Patch, surfacePoint, surfaceToNurbs } from "@knotwork/surfaces";
import { foldOf, type Net, netOf, sizeOf } from "./facing.ts";
import { traceZeros } from "./zero-set.ts";

/** Parallel lines of sight along a direction, or lines of sight from an eye. */
export type View = { readonly direction: Vec3 } | { readonly eye: Vec3 };

/** Close enough that a line or circle is recognised afterwards. */
const FIT = LINEAR_RESOLUTION / 10;

/** In radians: far above what fitting leaves between the tangents of two arcs of one smooth curve. */
const CORNER = 3e-3;

/**
 * The curves on which the patch's normal is square to the line of sight, hidden or not; as lines and circles where they
 * are. A crease is no silhouette, and a part that is seen wholly edge on gives none.
 */
export function silhouetteCurves({ surface, box }: Patch, view: View): Segment[] {
  const given = "eye" in view ? view.eye : view.direction;
  if (!given.every(Number.isFinite) || ("direction" in view && norm(given) === 0)) {
    throw new KnotworkError("invalid-argument", "A view needs a finite eye, or a direction of some length.", {
      argument: "view",
    });
  }
  const net = surfaceToNurbs(surface, box);
  const [breaksU, breaksV] = [distinctKnots(net.knotsU).values, distinctKnots(net.knotsV).values];
  const arcs = breaksU
    .slice(1)
    .flatMap((uTo, i) =>
      breaksV
        .slice(1)
        .flatMap((vTo, j) => arcsOf(surfaceToNurbs(net, { uFrom: breaksU[i], uTo, vFrom: breaksV[j], vTo }), view)),
    );
  return chainSegments(withoutRepeats(arcs), 2 * LINEAR_RESOLUTION)
    .flatMap((chain) => splitAtCorners(wholeCurve(joinChain(chain)), CORNER))
    .map(recognizeSegment);
}

function arcsOf(piece: NurbsSurface, view: View): Segment[] {
  const { knotsU, knotsV } = piece;
  const image = imageOf(piece, view);
  const between = (knots: Float64Array, share: number): number =>
    knots[0] + (knots[knots.length - 1] - knots[0]) * share;
  return traceZeros(foldOf(image), noiseOf(piece, image))
    .map((trace) => {
      function pointAt(share: number): Vec3 {
        const [u, v] = trace(share);
        return surfacePoint(piece, between(knotsU, u), between(knotsV, v));
      }
      return wholeCurve(approximateCurve(pointAt, [0, 1], { tolerance: FIT }));
    })
    .filter((arc) => boxDiagonal(segmentBox(arc)) > LINEAR_RESOLUTION);
}

/** The piece as the viewer sees it, in homogeneous coordinates, with its first corner in the middle. */
function imageOf({ degreeU, degreeV, controls }: NurbsSurface, view: View): Net[] {
  const pointAt = (at: number): Vec3 => scale(vectorAt(controls, at), 1 / controls[at + 3]);
  const corner = pointAt(0);
  const sight = "eye" in view ? sub(corner, view.eye) : view.direction;
  const { x, y, z } = frameOf(corner, norm(sight) > 0 ? sight : [0, 0, 1]);
  const depthOf = (arm: Vec3): number => ("eye" in view ? norm(sight) + dot(arm, z) : 1);
  return [(arm: Vec3) => dot(arm, x), (arm: Vec3) => dot(arm, y), depthOf].map((coordinate) =>
    netOf(degreeU, degreeV, (i, j) => {
      const at = 4 * (i * (degreeV + 1) + j);
      return coordinate(sub(pointAt(at), corner)) * controls[at + 3];
    }),
  );
}

/** How far the rounding of the control points moves the determinant. */
function noiseOf({ controls }: NurbsSurface, [x, y, depth]: readonly Net[]): number {
  const rounding =
    16 *
    Number.EPSILON *
    controls.reduce((most, value, i) => (i % 4 === 3 ? most : Math.max(most, Math.abs(value))), 0);
  return rounding * (rounding + Math.max(sizeOf(x), sizeOf(y))) * sizeOf(depth);
}

/** A silhouette along a knot line is found from both sides of it. */
function withoutRepeats(arcs: readonly Segment[]): Segment[] {
  const boxes = arcs.map((arc) => growBox(segmentBox(arc), LINEAR_RESOLUTION));
  const tree = new BoxTree(boxes);
  const liesOn = ({ curve }: Segment, other: Segment): boolean =>
    [0.5, 0, 1].every((share) => nearestOnCurve(other, curvePoint(curve, share)).distance <= LINEAR_RESOLUTION / 2);
  return arcs.filter(
    (arc, i) => !tree.search(boxes[i]).some((j) => j !== i && liesOn(arc, arcs[j]) && (j < i || !liesOn(arcs[j], arc))),
  );
}
