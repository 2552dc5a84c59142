export { arcThrough, circle, ellipse, ellipseOfAxes, line, lineSegment } from "./analytic.ts";
export { segmentBox } from "./box.ts";
export { curveBreaks } from "./breaks.ts";
export { curveDefinition, segmentToNurbs } from "./convert.ts";
export { curvePeriod, wholeCurve } from "./domain.ts";
export { curveDerivatives, curvePoint, curveTangent, evaluateCurve } from "./evaluate.ts";
export { type InterpolationOptions, interpolate } from "./interpolate.ts";
export { parameterAtLength, segmentLength } from "./length.ts";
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
export { type Spacing, spacedParameters } from "./parameters.ts";
export { recognizeSegment } from "./recognize.ts";
export { reverseSegment, transformCurve, transformSegment } from "./transform.ts";
export type { Circle, Curve, Ellipse, Line, NurbsCurve, Segment } from "./types.ts";
