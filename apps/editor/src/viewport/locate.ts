// Finds what a selection means in the present meshes.
import type { MeshRange } from "@knotwork/core";
import type { FeatureError } from "@knotwork/part";
import { Line3, Triangle, Vector3 } from "three";
import type { SceneItem } from "../kernel/client.ts";
import type { DisplayMesh } from "../kernel/protocol.ts";
import type { Selected } from "../workspace/selection.ts";

export interface Located {
  readonly mesh: DisplayMesh;
  readonly faces: readonly MeshRange[];
  readonly edges: readonly MeshRange[];
}

/** A face's name starts with the id of the feature that made it. */
export function isMadeBy(name: string, featureId: string): boolean {
  return name.startsWith(featureId) && !/^[\w-]/.test(name.slice(featureId.length));
}

/** Empty when the face or edge is gone for now; it is found again if it comes back. */
export function locate({ type, id, name }: Selected, items: readonly SceneItem[]): Located[] {
  return items.flatMap(({ id: itemId, mesh }): Located[] => {
    const named = (ranges: readonly MeshRange[]) => ranges.filter((range) => itemId === id && range.name === name);
    const found = { mesh, faces: [] as readonly MeshRange[], edges: [] as readonly MeshRange[] };
    if (type === "face" || type === "region") found.faces = named(mesh.faces);
    else if (type === "edge" || type === "line") found.edges = named(mesh.edges);
    else if (itemId === id) return [{ mesh, faces: mesh.faces, edges: mesh.edges }];
    else if (type === "feature") found.faces = mesh.faces.filter((face) => isMadeBy(face.name, id));
    return found.faces.length + found.edges.length > 0 ? [found] : [];
  });
}

/** A point on what was found, to pin a label to. */
export function anchorOf({ mesh, faces: [face], edges: [edge] }: Located): Vector3 | undefined {
  if (face) {
    const triangle = new Triangle();
    const anchor = new Vector3();
    let largest = 0;
    for (let index = 3 * face.start; index < 3 * (face.start + face.count); index += 3) {
      for (const [offset, corner] of [triangle.a, triangle.b, triangle.c].entries()) {
        corner.fromArray(mesh.positions, 3 * mesh.triangles[index + offset]);
      }
      if (triangle.getArea() <= largest) continue;
      largest = triangle.getArea();
      triangle.getMidpoint(anchor);
    }
    return anchor;
  }
  if (!edge) return undefined;
  const middle = edge.start + (edge.count - 1) / 2;
  const [before, after] = [Math.floor, Math.ceil].map((round) =>
    new Vector3().fromArray(mesh.edgePoints, 3 * round(middle)),
  );
  return before.lerp(after, 0.5);
}

/** The face and edge that an error names, on whichever bodies have them. */
export function culpritsOf({ place }: FeatureError, items: readonly SceneItem[]): Selected[] {
  return (["edge", "face"] as const).flatMap((type) => {
    const name = place?.[type];
    return name === undefined
      ? []
      : items.map(({ id }) => ({ type, id, name })).filter((it) => locate(it, items).length > 0);
  });
}

/** The point of a face or an edge that is nearest to another point, as far as the mesh tells. */
export function footOn(mesh: DisplayMesh, type: "face" | "edge", { start, count }: MeshRange, point: Vector3): Vector3 {
  const [best, foot, triangle, chord] = [new Vector3(Infinity, 0, 0), new Vector3(), new Triangle(), new Line3()];
  for (let index = type === "face" ? start : start + 1; index < start + count; index++) {
    if (type === "face") {
      for (const [offset, corner] of [triangle.a, triangle.b, triangle.c].entries()) {
        corner.fromArray(mesh.positions, 3 * mesh.triangles[3 * index + offset]);
      }
      triangle.closestPointToPoint(point, foot);
    } else {
      chord.start.fromArray(mesh.edgePoints, 3 * index - 3);
      chord.end.fromArray(mesh.edgePoints, 3 * index);
      chord.closestPointToPoint(point, true, foot);
    }
    if (foot.distanceToSquared(point) < best.distanceToSquared(point)) best.copy(foot);
  }
  return best;
}
