import { norm, type Vec3 } from "@knotwork/math";
import { oc, own, point, type Shape } from "./binding.ts";

export type Picks = "all" | readonly { readonly near: Vec3 }[];

/** Boxes rule most shapes out, so that picking costs OpenCascade no more than it must. */
export function pick(shapes: readonly Shape[], picks: Picks): readonly Shape[] {
  if (picks === "all") return shapes;
  const boxes = shapes.map(boxOf);
  return picks.map(({ near }) => {
    const vertex = own(own(new oc.BRepBuilderAPI_MakeVertex(point(near))).Vertex());
    const candidates = shapes.map((shape, i) => ({ shape, atLeast: gapToBox(near, boxes[i]) }));
    let best = { shape: shapes[0], distance: Number.POSITIVE_INFINITY };
    for (const { shape, atLeast } of candidates.sort((a, b) => a.atLeast - b.atLeast)) {
      if (atLeast >= best.distance) break;
      const distance = distanceBetween(vertex, shape);
      if (distance < best.distance) best = { shape, distance };
    }
    return best.shape;
  });
}

function boxOf(shape: Shape): Vec3[] {
  const box = own(new oc.Bnd_Box());
  oc.BRepBndLib.Add(shape, box, false);
  return [own(box.CornerMin()), own(box.CornerMax())].map((corner) => [corner.X(), corner.Y(), corner.Z()]);
}

function gapToBox(at: Vec3, [low, high]: readonly Vec3[]): number {
  const gap = (axis: number): number => Math.max(low[axis] - at[axis], at[axis] - high[axis], 0);
  return norm([gap(0), gap(1), gap(2)]);
}

function distanceBetween(a: Shape, b: Shape): number {
  const query = own(new oc.BRepExtrema_DistShapeShape());
  query.LoadS1(a);
  query.LoadS2(b);
  query.Perform(own(new oc.Message_ProgressRange()));
  return query.Value();
}
