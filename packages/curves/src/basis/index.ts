export { checkDegree, MAX_DEGREE } from "../checks.ts";
export { controlPoint } from "../nurbs.ts";
export { approximateSpline, splineValue } from "./approximate.ts";
export { BandedMatrix } from "./banded.ts";
export { bernsteinRoots, binomials } from "./bernstein.ts";
export { averagedKnots, grevilleSites, interpolatePeriodicSpline, interpolateSpline } from "./collocate.ts";
export { basisDerivatives, basisFunctions, findSpan } from "./functions.ts";
export {
  clampSpline,
  elevateSpline,
  insertSplineKnots,
  rescaleSpline,
  reverseSpline,
  toBezierSpline,
  trimSpline,
  unifySplines,
} from "./refine.ts";
export { removeSplineKnots } from "./remove.ts";
export { clampedKnots, controlCount, distinctKnots, domainEnd, domainStart, type Spline } from "./spline.ts";
