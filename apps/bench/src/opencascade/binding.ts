// OpenCascade, loaded once, and small conveniences over its binding.
import { normalize, perpendicular, type Vec3 } from "@knotwork/math";
import init, { type gp_Ax2, type gp_Dir, type gp_Pnt, type gp_Vec, type TopoDS_Shape } from "replicad-opencascadejs";

export type Shape = TopoDS_Shape;

export const oc = await init({ print() {}, printErr() {} });

const owned: { delete(): void }[] = [];

/** WebAssembly objects are not garbage collected. This marks one for the next `release`. */
export function own<Value extends { delete(): void }>(value: Value): Value {
  owned.push(value);
  return value;
}

export function release(): void {
  for (const value of owned.splice(0).reverse()) value.delete();
}

export const point = (at: Vec3): gp_Pnt => own(new oc.gp_Pnt(...at));
export const vector = (by: Vec3): gp_Vec => own(new oc.gp_Vec(...by));
export const direction = (along: Vec3): gp_Dir => own(new oc.gp_Dir(...along));

export const frame = (origin: Vec3, axis: Vec3): gp_Ax2 =>
  own(new oc.gp_Ax2(point(origin), direction(axis), direction(perpendicular(normalize(axis)))));

export const shapeOf = (builder: { Shape(): Shape; delete(): void }): Shape => own(own(builder).Shape());

export function listOf(shapes: readonly Shape[]): InstanceType<typeof oc.NCollection_List_TopoDS_Shape> {
  const list = own(new oc.NCollection_List_TopoDS_Shape());
  for (const shape of shapes) own(list.Append(shape));
  return list;
}

const MAX_HASH = 0x7fffffff;

/** The distinct sub-shapes of one type. */
export function childrenOf(shape: Shape, type: "SOLID" | "FACE" | "EDGE" | "VERTEX"): Shape[] {
  const kinds = oc.TopAbs_ShapeEnum;
  const explorer = own(new oc.TopExp_Explorer(shape, kinds[`TopAbs_${type}`], kinds.TopAbs_SHAPE));
  const byHash = new Map<number, Shape[]>();
  for (; explorer.More(); explorer.Next()) {
    const child = own(explorer.Current());
    const hash = oc.ReplicadShapeHasher.HashCode(child, MAX_HASH);
    const known = byHash.get(hash) ?? [];
    if (!known.some((it) => it.IsSame(child))) byHash.set(hash, [...known, child]);
  }
  return [...byHash.values()].flat();
}
