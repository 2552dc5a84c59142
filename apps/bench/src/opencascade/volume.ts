// The volume of OpenCascade's exact geometry. Its own integration steps over the knots of swept surfaces, and can be
// off by a few per cent there, so each face is integrated here by Green's theorem, one span at a time.
import { gaussRule } from "@knotwork/math";
import { childrenOf, oc, own, type Shape } from "./binding.ts";

type Knots = InstanceType<typeof oc.NCollection_Array1_double>;

const SMOOTH = oc.GeomAbs_Shape.GeomAbs_CN;
const RULE = gaussRule(5);

/** No range is integrated in fewer pieces than this. */
const FEWEST_SPANS = 6;

/** An edge may wander across any of the surface's knots, so its panels are halved until they agree this closely. */
const ACCURACY = 1e-7;
const MAX_HALVINGS = 8;

/** In mm³: rounding, along an edge that adds nothing. */
const NEGLIGIBLE = 1e-9;

function spansOf(count: number, fill: (knots: Knots) => void, fewest: number): number[] {
  const knots = own(new oc.NCollection_Array1_double(1, count + 1));
  fill(knots);
  const parts = Math.ceil(fewest / count);
  return Array.from({ length: count * parts + 1 }, (_, i) => {
    const span = Math.min(count - 1, Math.floor(i / parts));
    return knots.Value(span + 1) + (knots.Value(span + 2) - knots.Value(span + 1)) * (i / parts - span);
  });
}

function integrate(integrand: (t: number) => number, breaks: readonly number[]): number {
  let sum = 0;
  for (let span = 0; span + 1 < breaks.length; span++) {
    const width = breaks[span + 1] - breaks[span];
    for (const [i, node] of RULE.nodes.entries())
      sum += RULE.weights[i] * width * integrand(breaks[span] + width * node);
  }
  return sum;
}

function integrateClosely(integrand: (t: number) => number, breaks: readonly number[]): number {
  const panels = breaks.slice(1).map((to, i) => integrate(integrand, [breaks[i], to]));
  const allowed = ACCURACY * panels.reduce((sum, panel) => sum + Math.abs(panel), 0);
  function settle(from: number, to: number, whole: number, halvings: number): number {
    const middle = (from + to) / 2;
    const [left, right] = [integrate(integrand, [from, middle]), integrate(integrand, [middle, to])];
    if (Math.abs(left + right - whole) <= Math.max(allowed, NEGLIGIBLE) || halvings === MAX_HALVINGS)
      return left + right;
    return settle(from, middle, left, halvings + 1) + settle(middle, to, right, halvings + 1);
  }
  return panels.reduce((sum, panel, i) => sum + settle(breaks[i], breaks[i + 1], panel, 0), 0);
}

const senseOf = (shape: Shape): number => (shape.Orientation() === oc.TopAbs_Orientation.TopAbs_FORWARD ? 1 : -1);

export function volumeOf(shape: Shape): number {
  const corner = own(oc.BRep_Tool.Pnt(own(oc.TopoDS.Vertex(childrenOf(shape, "VERTEX")[0]))));
  const origin = [corner.X(), corner.Y(), corner.Z()];
  return childrenOf(shape, "FACE").reduce((sum, face) => sum + fluxThrough(face, origin), 0) / 3;
}

/** Of the position from `origin`. */
function fluxThrough(shape: Shape, [x, y, z]: readonly number[]): number {
  const face = own(oc.TopoDS.Face(shape));
  const adaptor = own(new oc.BRepAdaptor_Surface(face, true));
  const surface = own(new oc.BRepGProp_Face(face, false));
  const isFlat = adaptor.GetType() === oc.GeomAbs_SurfaceType.GeomAbs_Plane;
  const us = spansOf(
    adaptor.NbUIntervals(SMOOTH),
    (knots) => adaptor.UIntervals(knots, SMOOTH),
    isFlat ? 1 : FEWEST_SPANS,
  );
  const [point, normal] = [own(new oc.gp_Pnt()), own(new oc.gp_Vec())];
  const [place, slope] = [own(new oc.gp_Pnt2d()), own(new oc.gp_Vec2d())];
  const strip = (end: number, v: number): number =>
    integrate(
      (u) => {
        surface.Normal(u, v, point, normal);
        return (point.X() - x) * normal.X() + (point.Y() - y) * normal.Y() + (point.Z() - z) * normal.Z();
      },
      [us[0], ...us.slice(1).filter((u) => u < end), end],
    );
  const kinds = oc.TopAbs_ShapeEnum;
  let flux = 0;
  for (
    const uses = own(new oc.TopExp_Explorer(face, kinds.TopAbs_EDGE, kinds.TopAbs_SHAPE));
    uses.More();
    uses.Next()
  ) {
    const edge = own(oc.TopoDS.Edge(own(uses.Current())));
    const curve = own(new oc.BRepAdaptor_Curve2d(edge, face));
    const ts = spansOf(curve.NbIntervals(SMOOTH), (knots) => curve.Intervals(knots, SMOOTH), 2);
    const along = (t: number): number => {
      curve.D1(t, place, slope);
      return slope.Y() === 0 ? 0 : slope.Y() * strip(place.X(), place.Y());
    };
    flux += senseOf(edge) * senseOf(face) * integrateClosely(along, ts);
  }
  return flux;
}
