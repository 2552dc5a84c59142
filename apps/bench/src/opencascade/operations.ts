// As much of the part format as the cases use, in OpenCascade's usual calls.
import { radians, scale, type Vec2, type Vec3 } from "@knotwork/math";
import type { NurbsSurfaceDefinition } from "@knotwork/surfaces";
import type { BRepAlgoAPI_BooleanOperation, gp_Trsf } from "replicad-opencascadejs";
import { childrenOf, direction, frame, listOf, oc, own, point, type Shape, shapeOf, vector } from "./binding.ts";
import { nurbsFace } from "./nurbs.ts";
import { type Picks, pick } from "./picks.ts";

/** Every argument that a case uses. Each operation reads its own. */
export interface Arguments extends NurbsSurfaceDefinition {
  readonly origin?: Vec3;
  readonly axis?: Vec3;
  readonly size: Vec3;
  readonly by: Vec3;
  readonly step: Vec3;
  readonly radius: number;
  readonly majorRadius: number;
  readonly minorRadius: number;
  readonly height: number;
  readonly distance: number;
  readonly thickness: number;
  readonly angle: number;
  readonly count: number;
  readonly target: string;
  readonly sketch: string;
  readonly a: string;
  readonly b: string;
  readonly tools: readonly string[];
  readonly edges: Picks;
  readonly faces: Picks;
  readonly entities: Record<string, { readonly from: Vec2; readonly to: Vec2 }>;
}

type Operation = (args: Arguments, get: (id: string) => Shape) => Shape;

const ORIGIN: Vec3 = [0, 0, 0];
const UP: Vec3 = [0, 0, 1];
const OFFSET_TOLERANCE = 1e-6;

export const OPERATIONS: Readonly<Record<string, Operation>> = {
  "solid.box": ({ origin = ORIGIN, size }) => shapeOf(new oc.BRepPrimAPI_MakeBox(point(origin), ...size)),
  "solid.cylinder": ({ origin = ORIGIN, axis = UP, radius, height }) =>
    shapeOf(new oc.BRepPrimAPI_MakeCylinder(frame(origin, axis), radius, height)),
  "solid.sphere": ({ origin = ORIGIN, radius }) => shapeOf(new oc.BRepPrimAPI_MakeSphere(point(origin), radius)),
  "solid.torus": ({ origin = ORIGIN, axis = UP, majorRadius, minorRadius }) =>
    shapeOf(new oc.BRepPrimAPI_MakeTorus(frame(origin, axis), majorRadius, minorRadius)),
  "surface.nurbs": nurbsFace,
  sketch: polygonOnXY,
  "solid.extrude": ({ sketch, distance }, get) =>
    shapeOf(new oc.BRepPrimAPI_MakePrism(get(sketch), vector(scale(UP, distance)), false, true)),
  "solid.shell": ({ target, faces, thickness }, get) => shell(get(target), faces, thickness),
  "boolean.union": ({ target, tools }, get) => merged(combine(new oc.BRepAlgoAPI_Fuse(), get(target), tools.map(get))),
  "boolean.subtract": ({ target, tools }, get) =>
    merged(combine(new oc.BRepAlgoAPI_Cut(), get(target), tools.map(get))),
  "intersect.section": ({ a, b }, get) => section(get(a), get(b)),
  "blend.fillet": ({ target, edges, radius }, get) => blend("BRepFilletAPI_MakeFillet", get(target), edges, radius),
  "blend.chamfer": ({ target, edges, distance }, get) =>
    blend("BRepFilletAPI_MakeChamfer", get(target), edges, distance),
  "transform.move": ({ target, by }, get) => moved(get(target), by),
  "transform.rotate": ({ target, origin = ORIGIN, axis = UP, angle }, get) =>
    transformed(get(target), (map) =>
      map.SetRotation(own(new oc.gp_Ax1(point(origin), direction(axis))), radians(angle)),
    ),
  "pattern.linear": ({ target, step, count }, get) => {
    const copies = Array.from({ length: count - 1 }, (_, i) => moved(get(target), scale(step, i + 1)));
    return merged(combine(new oc.BRepAlgoAPI_Fuse(), get(target), copies));
  },
};

/** The cases' only kind of sketch: one loop of lines, in order. */
function polygonOnXY({ entities }: Arguments): Shape {
  const wire = own(new oc.BRepBuilderAPI_MakeWire());
  for (const { from, to } of Object.values(entities)) {
    wire.Add(own(own(new oc.BRepBuilderAPI_MakeEdge(point([...from, 0]), point([...to, 0]))).Edge()));
  }
  return own(own(new oc.BRepBuilderAPI_MakeFace(own(wire.Wire()), true)).Face());
}

function combine(builder: BRepAlgoAPI_BooleanOperation, target: Shape, tools: readonly Shape[]): Shape {
  builder.SetArguments(listOf([target]));
  builder.SetTools(listOf(tools));
  builder.SetToFillHistory(false);
  builder.Build();
  return shapeOf(builder);
}

/** The part format wants faces that share an edge and a surface to be one, which a bare boolean doesn't do. */
function merged(shape: Shape): Shape {
  const unify = new oc.ShapeUpgrade_UnifySameDomain(shape, true, true, false);
  unify.Build();
  return shapeOf(unify);
}

function section(a: Shape, b: Shape): Shape {
  const builder = new oc.BRepAlgoAPI_Section();
  // Otherwise the curves are polylines.
  builder.Approximation(true);
  return combine(builder, a, [b]);
}

function blend(
  algorithm: "BRepFilletAPI_MakeFillet" | "BRepFilletAPI_MakeChamfer",
  shape: Shape,
  picks: Picks,
  size: number,
): Shape {
  const builder = new oc[algorithm](shape);
  for (const picked of pick(childrenOf(shape, "EDGE"), picks)) {
    const edge = own(oc.TopoDS.Edge(picked));
    if (!builder.Contour(edge)) builder.Add(size, edge);
  }
  builder.Build();
  return shapeOf(builder);
}

function shell(shape: Shape, picks: Picks, thickness: number): Shape {
  const open = listOf(pick(childrenOf(shape, "FACE"), picks));
  const { BRepOffset_Skin: mode } = oc.BRepOffset_Mode;
  const { GeomAbs_Intersection: join } = oc.GeomAbs_JoinType;
  const builder = new oc.BRepOffsetAPI_MakeThickSolid();
  builder.MakeThickSolidByJoin(shape, open, -thickness, OFFSET_TOLERANCE, mode, false, false, join, false);
  return shapeOf(builder);
}

const moved = (shape: Shape, by: Vec3): Shape => transformed(shape, (map) => map.SetTranslation(vector(by)));

/** Without copying: a rigid move only gives the shape a new location, which is OpenCascade's quickest way. */
function transformed(shape: Shape, setUp: (map: gp_Trsf) => void): Shape {
  const map = own(new oc.gp_Trsf());
  setUp(map);
  return shapeOf(new oc.BRepBuilderAPI_Transform(shape, map, false, false));
}
