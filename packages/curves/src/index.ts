export { arcThrough, circle, ellipse, ellipseOfAxes, line, lineSegment } from "./analytic.ts";
export { segmentBox } from "./box.ts";
export { curveBreaks } from "./breaks.ts";
export { bezierPieces, conicArc, type HermiteDefinition, hermiteCurve, hermiteForm } from "./construct/forms.ts";
export { type HelixOptions, helix } from "./construct/helix.ts";
export { type PeriodicDefinition, periodicCurve, periodicForm, unclampedForm } from "./construct/unclamped.ts";
export { type ArcShape, unclampedArc } from "./construct/wang-arcs.ts";
export { curveDefinition, segmentToNurbs } from "./convert.ts";
export { curvePeriod, wholeCurve } from "./domain.ts";
export { type CurveConstraint, constrainCurve } from "./edit/constrain.ts";
export { type ExtensionOptions, extendSegment } from "./edit/extend.ts";
export { type Chain, chainSegments, joinChain, joinSegments } from "./edit/join.ts";
export { elevateDegree, insertKnots, refineKnots, reparameterize } from "./edit/refine.ts";
export { reduceDegree, removeKnots, reparameterizeByLength } from "./edit/simplify.ts";
export { splitAtCorners, splitSegment } from "./edit/split.ts";
export { curveDerivatives, curvePoint, curveTangent, evaluateCurve } from "./evaluate.ts";
export { type ApproximationOptions, approximateCurve } from "./fit/approximate.ts";
export { fairCurve } from "./fit/fair.ts";
export { type FitOptions, fitCurve } from "./fit/fit.ts";
export { type InterpolationOptions, interpolate } from "./fit/interpolate.ts";
export { type Spacing, spacedParameters } from "./fit/parameters.ts";
export { curveCurvature, curveTorsion, frenetFrame, twistFreeFrames } from "./frames.ts";
export { lengthAtParameter, parameterAtLength, segmentLength } from "./length.ts";
export { type CurveFoot, nearestOnCurve } from "./nearest.ts";
export {
  bezier,
  type CurveDefinition,
  controlPoints,
  curveOfSpline,
  nurbsCurve,
  nurbsFromControls,
  splineOfCurve,
} from "./nurbs.ts";
export { recognizeSegment } from "./recognize.ts";
export { reverseSegment, transformCurve, transformSegment } from "./transform.ts";
export { transportAlong } from "./transport.ts";
export type { Circle, Curve, Ellipse, Line, NurbsCurve, Segment } from "./types.ts";
