// Tessellation at equal chord error. verb takes no such error, so it gets the loosest setting that meets it.
import { nearestOnCurve, nurbsCurve, wholeCurve } from "@knotwork/curves";
import { distance, lerp, radians, type Vec3, vectorAt } from "@knotwork/math";
import { domainBox, nearestOnSurface, nurbsSurface } from "@knotwork/surfaces";
import { meshBody, sampleSegment } from "@knotwork/tessellation";
import { sheetFromPatches } from "@knotwork/topology";
import { type Race, type Trial, trial } from "../race.ts";
import { CURVE, SURFACE, times } from "./samples.ts";
import { sampleCurveRepeatably, verb, verbCurve, verbSurface } from "./verb.ts";

/** In mm. */
const CURVE_ERROR = 0.001;
const SURFACE_ERROR = 0.02;
/** In degrees: so wide that the chord error alone decides. */
const ANY_TURN = 90;
const MAX_HALVINGS = 60;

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
    const [a, b, c] = times(3, (corner) => points[corners[3 * triangle + corner]]);
    const probes = [lerp(a, b, 0.5), lerp(b, c, 0.5), lerp(c, a, 0.5), lerp(lerp(a, b, 0.5), c, 1 / 3)];
    return probes.every((probe) => nearestOnSurface(surface, probe).distance <= SURFACE_ERROR);
  };
  return corners.length > 0 && times(corners.length / 3, (i) => i).every(isClose);
}

function insist(isAccurate: boolean): void {
  if (!isAccurate) throw new Error("the chord error is too large");
}

/** A trial at the first of the settings 1, 1/2, 1/4… whose result is accurate. The search is not timed. */
function calibrated<Result>(run: (setting: number) => Result, isAccurate: (result: Result) => boolean): Trial {
  const settings = times(MAX_HALVINGS, (i) => 2 ** -i);
  let setting: number | undefined;
  return trial({
    prepare: () => (setting ??= settings.find((it) => isAccurate(run(it))) ?? settings[0]),
    run,
    check: (result) => insist(isAccurate(result)),
  });
}

export function curveTessellation(): Race {
  const ours = trial({
    prepare: () => wholeCurve(nurbsCurve(CURVE)),
    run: (segment) => sampleSegment(segment, CURVE_ERROR, radians(ANY_TURN)),
    check: (flat) => insist(isCloseToCurve(pointsOf(flat))),
  });
  const curve = verbCurve(CURVE);
  const theirs = calibrated((flatness) => sampleCurveRepeatably(curve, flatness), isCloseToCurve);
  return { name: "curve-tessellation", trials: [ours, theirs] };
}

export function surfaceTessellation(): Race {
  const ours = trial({
    prepare: () => nurbsSurface(SURFACE),
    run: (surface) =>
      meshBody(sheetFromPatches([{ surface, box: domainBox(surface) }], "sheet"), {
        tolerance: SURFACE_ERROR,
        angle: ANY_TURN,
      }),
    check: (mesh) => insist(isCloseToSurface(pointsOf(mesh.positions), mesh.triangles)),
  });
  const surface = verbSurface(SURFACE);
  const theirs = calibrated(
    (normTol) => verb.Tess.rationalSurfaceAdaptive(surface, { normTol }),
    (mesh) => isCloseToSurface(mesh.points, mesh.faces.flat()),
  );
  return { name: "surface-tessellation", trials: [ours, theirs] };
}
