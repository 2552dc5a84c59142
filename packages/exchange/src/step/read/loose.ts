// Curves and surfaces that stand alone, bounded by geometry rather than by edges and vertices.
import { curvePoint, recognizeSegment } from "@knotwork/curves";
import { clamp } from "@knotwork/math";
import { domainBox, type ParameterBox, type Patch, surfaceDomain } from "@knotwork/surfaces";
import {
  type Coedge,
  type Face,
  facesOf,
  makeEdge,
  makeFace,
  makeVertex,
  pointAt,
  sheetFromPatches,
  type WireBody,
  wireFromSegments,
} from "@knotwork/topology";
import type { Entity } from "../syntax/entity.ts";
import { readBoundedCurve, readPieces } from "./curves.ts";
import type { FaceReader } from "./faces.ts";
import { isSpline, readSplineSurface } from "./splines.ts";
import { readSurface } from "./surfaces.ts";
import type { Units } from "./units.ts";

const CURVES = [
  "CIRCLE",
  "ELLIPSE",
  "POLYLINE",
  "TRIMMED_CURVE",
  "COMPOSITE_CURVE",
  "OFFSET_CURVE_3D",
  "SURFACE_CURVE",
];
/** All that may have a finite size. Those that `patchOf` can't bound are then refused, rather than passed over. */
const SURFACES = [
  "SURFACE_OF_REVOLUTION",
  "OFFSET_SURFACE",
  "DEGENERATE_TOROIDAL_SURFACE",
  "RECTANGULAR_COMPOSITE_SURFACE",
  "CURVE_BOUNDED_SURFACE",
  "RECTANGULAR_TRIMMED_SURFACE",
  "SPHERICAL_SURFACE",
  "TOROIDAL_SURFACE",
];

export const isLooseCurve = (entity: Entity): boolean => CURVES.includes(entity.type) || isSpline(entity, "CURVE");

export const isLooseSurface = (entity: Entity): boolean =>
  SURFACES.includes(entity.type) || isSpline(entity, "SURFACE");

export function readLooseCurves(curves: readonly Entity[], units: Units): WireBody {
  const segments = curves.flatMap((curve) =>
    curve.is("COMPOSITE_CURVE") ? readPieces(curve, units) : readBoundedCurve(curve, units),
  );
  return wireFromSegments(segments.map(recognizeSegment), "curve");
}

export function readLooseSurface(entity: Entity, units: Units, reader: FaceReader): Face {
  const name = reader.nameFor(entity);
  return entity.blame(() => {
    if (!entity.is("CURVE_BOUNDED_SURFACE")) return facesOf(sheetFromPatches([patchOf(entity, units)], name))[0];
    if (entity.flag(3)) throw entity.unsupported("a surface with an unstated outline");
    const loops = entity.all(2).map((boundary) => loopOf(boundary, units));
    const points = loops.flat().flatMap(({ edge }) => [pointAt(edge, 0), pointAt(edge, 0.5)]);
    const { surface, flipped } = readSurface(entity, units, () => points);
    return makeFace(surface, loops, flipped, name);
  });
}

/** Each curve has vertices of its own, until healing joins them. */
function loopOf(boundary: Entity, units: Units): Coedge[] {
  return readPieces(boundary, units).map((segment) => {
    const [start, end] = [segment.from, segment.to].map((t) => makeVertex(curvePoint(segment.curve, t)));
    return { edge: makeEdge(segment, start, end), forward: true };
  });
}

/** The units of both parameters, for the surfaces whose parameters we share with STEP. */
const PARAMETER_UNITS = /* @__PURE__ */ new Map<string, readonly (keyof Units)[]>([
  ["PLANE", ["length", "length"]],
  ["CYLINDRICAL_SURFACE", ["angle", "length"]],
  ["SPHERICAL_SURFACE", ["angle", "angle"]],
  ["TOROIDAL_SURFACE", ["angle", "angle"]],
]);

function patchOf(entity: Entity, units: Units): Patch {
  const isTrimmed = entity.is("RECTANGULAR_TRIMMED_SURFACE");
  const basis = isTrimmed ? entity.get(1) : entity;
  const scales = isSpline(basis, "SURFACE") ? undefined : PARAMETER_UNITS.get(basis.type);
  if (!scales && !isSpline(basis, "SURFACE")) throw entity.unsupported(`a ${basis.type} without edges`);
  const surface = scales ? readSurface(basis, units, () => []).surface : readSplineSurface(basis, units);
  if (!isTrimmed) return { surface, box: domainBox(surface) };
  const [[uFrom, uTo], [vFrom, vTo]] = (["u", "v"] as const).map((parameter, axis) => {
    const { from, to, period } = surfaceDomain(surface)[parameter];
    const ends = [2, 3].map((index) => entity.number(index + 2 * axis) * (scales ? units[scales[axis]] : 1));
    const [low, high] = entity.flag(6 + axis) ? ends : ends.reverse();
    if (period > 0) return [low, Math.min(low + period, high > low ? high : high + period)];
    return [clamp(low, from, to), clamp(high, from, to)];
  });
  if (!(uFrom < uTo && vFrom < vTo)) throw entity.fault("is trimmed to nothing");
  const box: ParameterBox = { uFrom, uTo, vFrom, vTo };
  return { surface, box, flipped: entity.flag(6) !== entity.flag(7) };
}
