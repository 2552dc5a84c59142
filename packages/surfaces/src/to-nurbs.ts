// Exact NURBS forms.

import { circle, type NurbsCurve, segmentToNurbs } from "@knotwork/curves";
import { controlPoint } from "@knotwork/curves/basis";
import { add, type Frame, frameOf, hypot, LINEAR_RESOLUTION, scale, toLocal, toWorld, type Vec3 } from "@knotwork/math";
import { isoCurve } from "./iso-curve.ts";
import { type NurbsSurfaceDefinition, surfaceFromControls } from "./nurbs/construct.ts";
import { countOf, setControl } from "./nurbs/net.ts";
import { trimNurbs } from "./nurbs/split.ts";
import type { NurbsSurface, ParameterBox, Surface } from "./types.ts";

/** The part of the surface inside the finite `box`, exactly and with the same normal. Angles become other parameters. */
export function surfaceToNurbs(surface: Surface, box: ParameterBox): NurbsSurface {
  if (surface.kind === "nurbs") return trimNurbs(surface, box);
  const { uFrom, uTo, vFrom, vTo } = box;
  if (surface.kind === "plane" || surface.kind === "extrusion") {
    const profile = segmentToNurbs({ curve: isoCurve(surface, "v", vFrom), from: uFrom, to: uTo });
    const direction = surface.kind === "plane" ? surface.frame.y : surface.direction;
    return extrudeNet(profile, scale(direction, vTo - vFrom), vFrom, vTo);
  }
  const meridian = segmentToNurbs({ curve: isoCurve(surface, "u", 0), from: vFrom, to: vTo });
  return revolveNet(meridian, surface.frame, uFrom, uTo);
}

/** The part of the surface inside `box`, as the arguments of `nurbsSurface` and of the operation `surface.nurbs`. */
export function surfaceDefinition(surface: Surface, box: ParameterBox): NurbsSurfaceDefinition {
  const nurbs = surfaceToNurbs(surface, box);
  const { degreeU, degreeV, controls } = nurbs;
  const countV = countOf(nurbs, "v");
  const grid = <Value>(read: (index: number) => Value): Value[][] =>
    Array.from({ length: countOf(nurbs, "u") }, (_, i) =>
      Array.from({ length: countV }, (_, j) => read(i * countV + j)),
    );
  const points = grid((index) => controlPoint(controls, index));
  const definition = { degreeU, degreeV, knotsU: [...nurbs.knotsU], knotsV: [...nurbs.knotsV], points };
  return nurbs.rational ? { ...definition, weights: grid((index) => controls[4 * index + 3]) } : definition;
}

/** profile(u), moved by `by` as v runs over its range. */
export function extrudeNet(profile: NurbsCurve, by: Vec3, vFrom: number, vTo: number): NurbsSurface {
  const controls = new Float64Array(2 * profile.controls.length);
  for (let i = 0; i < profile.controls.length / 4; i++) {
    const point = controlPoint(profile.controls, i);
    setControl(controls, 2 * i, point, profile.controls[4 * i + 3]);
    setControl(controls, 2 * i + 1, add(point, by), profile.controls[4 * i + 3]);
  }
  return surfaceFromControls(profile.degree, 1, profile.knots, Float64Array.of(vFrom, vFrom, vTo, vTo), controls);
}

/** profile(v), which may lie anywhere, turned about the frame's z axis from one angle to another as u rises. */
export function revolveNet(profile: NurbsCurve, frame: Frame, from: number, to: number): NurbsSurface {
  const arc = segmentToNurbs({ curve: circle(frameOf([0, 0, 0], [0, 0, 1]), 1), from, to });
  const [countU, countV] = [arc.controls.length / 4, profile.controls.length / 4];
  const controls = new Float64Array(4 * countU * countV);
  for (let j = 0; j < countV; j++) {
    const local = toLocal(frame, controlPoint(profile.controls, j));
    const onAxis = hypot(local[0], local[1]) <= LINEAR_RESOLUTION;
    const [x, y] = onAxis ? [0, 0] : local;
    for (let i = 0; i < countU; i++) {
      const [c, s] = controlPoint(arc.controls, i);
      const weight = arc.controls[4 * i + 3] * profile.controls[4 * j + 3];
      setControl(controls, i * countV + j, toWorld(frame, x * c - y * s, x * s + y * c, local[2]), weight);
    }
  }
  return surfaceFromControls(arc.degree, profile.degree, arc.knots, profile.knots, controls);
}
