// Tessellation at equal chord error. Neither library is taken at its word: each gets the loosest setting that passes.
import { nearestOnCurve, nurbsCurve, wholeCurve } from "@knotwork/curves";
import { distance, lerp, radians, type Vec3, vectorAt } from "@knotwork/math";
import { domainBox, nearestOnSurface, nurbsSurface } from "@knotwork/surfaces";
import { meshBody, sampleSegment } from "@knotwork/tessellation";
import { sheetFromPatches } from "@knotwork/topology";
import { middlesOf } from "../middles.ts";
import { type Race, type Trial, trial } from "../race.ts";
import { CURVE, SURFACE, times } from "./samples.ts";
import { sampleCurveRepeatably, verb, verbCurve, verbSurface } from "./verb.ts";

/** In mm. */
const CURVE_ERROR = 0.001;
const SURFACE_ERROR = 0.02;
/** In degrees: so wide that the chord error alone decides. */
const ANY_TURN = 90;
const TIGHTENING = 0.8;
const MAX_TIGHTENINGS = 100;

const pointsOf = (flat: Float64Array): Vec3[] => times(flat.length / 3, (i) => vectorAt(flat, 3 * i));

function isCloseToCurve(polyline: readonly Vec3[]): boolean {
  const whole = wholeCurve(nurbsCurve(CURVE));
  const reachesEnds = [0, -1].every((i) => distance(polyline.at(i) as Vec3, CURVE.points.at(i) as Vec3) <= CURVE_ERROR);
  const middles = polyline.slice(1).map((point, i) => lerp(point, polyline[i], 0.5));
  return reachesEnds && middles.every((middle) => nearestOnCurve(whole, middle).distance <= CURVE_ERROR);
}

function isCloseToSurface(points: readonly Vec3[], corners: ArrayLike<number>): boolean {
  const surface = nurbsSurface(SURFACE);
  const isClose = (triangle: number): boolean => {
    const probes = middlesOf(times(3, (corner) => points[corners[3 * triangle + corner]]));
    return probes.every((probe) => nearestOnSurface(surface, probe).distance <= SURFACE_ERROR);
  };
  return corners.length > 0 && times(corners.length / 3, (i) => i).every(isClose);
}

/** A trial at the loosest setting, from `loosest` down, whose result is accurate. The search is not timed. */
function calibrated<Shape, Result>(side: {
  loosest: number;
  prepare(): Shape;
  run(shape: Shape, setting: number): Result;
  isAccurate(result: Result): boolean;
}): Trial {
  const settings = times(MAX_TIGHTENINGS, (i) => side.loosest * TIGHTENING ** i);
  let setting: number | undefined;
  return trial({
    prepare() {
      setting ??= settings.find((it) => side.isAccurate(side.run(side.prepare(), it))) ?? side.loosest;
      return { shape: side.prepare(), setting };
    },
    run: (input) => side.run(input.shape, input.setting),
    check(result) {
      if (!side.isAccurate(result)) throw new Error("the chord error is too large");
    },
  });
}

export function curveTessellation(): Race {
  const ours = calibrated({
    loosest: CURVE_ERROR,
    prepare: () => wholeCurve(nurbsCurve(CURVE)),
    run: (segment, tolerance) => sampleSegment(segment, tolerance, radians(ANY_TURN)),
    isAccurate: (flat) => isCloseToCurve(pointsOf(flat)),
  });
  const theirs = calibrated({
    loosest: 1,
    prepare: () => verbCurve(CURVE),
    run: sampleCurveRepeatably,
    isAccurate: isCloseToCurve,
  });
  return { name: "curve-tessellation", trials: [ours, theirs] };
}

export function surfaceTessellation(): Race {
  const ours = calibrated({
    loosest: SURFACE_ERROR,
    prepare: () => nurbsSurface(SURFACE),
    run: (surface, tolerance) =>
      meshBody(sheetFromPatches([{ surface, box: domainBox(surface) }], "sheet"), { tolerance, angle: ANY_TURN }),
    isAccurate: (mesh) => isCloseToSurface(pointsOf(mesh.positions), mesh.triangles),
  });
  const theirs = calibrated({
    loosest: 1,
    prepare: () => verbSurface(SURFACE),
    run: (surface, normTol) => verb.Tess.rationalSurfaceAdaptive(surface, { normTol }),
    isAccurate: (mesh) => isCloseToSurface(mesh.points, mesh.faces.flat()),
  });
  return { name: "surface-tessellation", trials: [ours, theirs] };
}
