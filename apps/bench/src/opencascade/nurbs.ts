import type { NurbsSurfaceDefinition } from "@knotwork/surfaces";
import { oc, own, point, type Shape } from "./binding.ts";

/** OpenCascade's own `Precision::Confusion`. */
const CONFUSION = 1e-7;

export function nurbsFace({ degreeU, degreeV, knotsU, knotsV, points, weights }: NurbsSurfaceDefinition): Shape {
  const poles = own(new oc.NCollection_Array2_gp_Pnt(1, points.length, 1, points[0].length));
  const poleWeights = own(new oc.NCollection_Array2_double(1, points.length, 1, points[0].length));
  for (const [i, row] of points.entries()) {
    for (const [j, at] of row.entries()) {
      poles.SetValue(i + 1, j + 1, point(at));
      poleWeights.SetValue(i + 1, j + 1, weights?.[i][j] ?? 1);
    }
  }
  const [u, v] = [knotArrays(knotsU), knotArrays(knotsV)];
  const surface = own(
    new oc.Geom_BSplineSurface(
      poles,
      poleWeights,
      u.values,
      v.values,
      u.repeats,
      v.repeats,
      degreeU,
      degreeV,
      false,
      false,
    ),
  );
  return own(own(new oc.BRepBuilderAPI_MakeFace(surface, CONFUSION)).Face());
}

function knotArrays(knots: readonly number[]) {
  const distinct = [...new Set(knots)];
  const values = own(new oc.NCollection_Array1_double(1, distinct.length));
  const repeats = own(new oc.NCollection_Array1_int(1, distinct.length));
  for (const [i, knot] of distinct.entries()) {
    values.SetValue(i + 1, knot);
    repeats.SetValue(i + 1, knots.filter((it) => it === knot).length);
  }
  return { values, repeats };
}
