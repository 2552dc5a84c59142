import { radians, type Vec3 } from "@knotwork/math";
import { childrenOf, oc, own, type Shape } from "./binding.ts";

/** In mm and degrees. The triangles are kept on the shape. */
export function meshShape(shape: Shape, { tolerance, angle }: { tolerance: number; angle: number }): Shape {
  own(new oc.BRepMesh_IncrementalMesh(shape, tolerance, false, radians(angle), false));
  return shape;
}

/** The corners of each triangle of each face. */
export function trianglesOf(shape: Shape): Vec3[][][] {
  return childrenOf(shape, "FACE").map((face) => {
    const location = own(new oc.TopLoc_Location());
    const mesh = own(oc.BRep_Tool.Triangulation(own(oc.TopoDS.Face(face)), location, 0));
    const placement = own(location.Transformation());
    const nodes = Array.from({ length: mesh.NbNodes() }, (_, i): Vec3 => {
      const node = own(own(mesh.Node(i + 1)).Transformed(placement));
      return [node.X(), node.Y(), node.Z()];
    });
    return Array.from({ length: mesh.NbTriangles() }, (_, i) => {
      const triangle = own(mesh.Triangle(i + 1));
      return [1, 2, 3].map((corner) => nodes[triangle.Value(corner) - 1]);
    });
  });
}
