// What lies wholly inside a box on the screen, hidden or not.
import type { MeshRange } from "@knotwork/core";
import { type Box2, Vector2, Vector3 } from "three";
import { type Entity, meshedAs } from "../forms/fields.ts";
import type { Slot } from "../forms/slots.ts";
import type { SceneItem } from "../kernel/client.ts";
import type { SolvedSketch } from "../sketch/open-sketch.ts";
import { outlineOf } from "../sketch/plane.ts";
import type { Selected } from "../workspace/selection.ts";
import { planeMatrix } from "./sketch-binding.ts";
import { screenMatrix, type View } from "./view.ts";

/** What a form's slot `takes`. Without one: the bodies that are inside, and the faces and edges of the others. */
export function boxed(
  items: readonly Pick<SceneItem, "id" | "mesh">[],
  view: View,
  box: Box2,
  takes?: Slot["takes"],
): Selected[] {
  const toScreen = screenMatrix(view);
  const [point, pixel] = [new Vector3(), new Vector2()];
  const isInside = (points: Float32Array, index: number): boolean =>
    box.containsPoint(pixel.copy(point.fromArray(points, 3 * index).applyMatrix4(toScreen)));
  return items.flatMap(({ id, mesh }): Selected[] => {
    const faces = mesh.faces.filter(({ start, count }) =>
      mesh.triangles.subarray(3 * start, 3 * (start + count)).every((vertex) => isInside(mesh.positions, vertex)),
    );
    const edges = mesh.edges.filter(({ start, count }) =>
      Array.from({ length: count }).every((_, step) => isInside(mesh.edgePoints, start + step)),
    );
    const named = (type: Entity, ranges: readonly MeshRange[]) => ranges.map(({ name }) => ({ type, id, name }));
    if (typeof takes === "string") return named(takes, meshedAs(takes) === "edge" ? edges : faces);
    if (faces.length === mesh.faces.length && edges.length === mesh.edges.length) return [{ type: "item", id }];
    return takes ? [] : [...named("face", faces), ...named("edge", edges)];
  });
}

export function sketchInBox({ sheet, backdrop }: SolvedSketch, view: View, box: Box2): string[] {
  const toScreen = screenMatrix(view).multiply(planeMatrix(backdrop.placement));
  return Object.keys(sheet.entities).filter((id) =>
    outlineOf(sheet.entities[id]).every(([x, y]) =>
      box.containsPoint(new Vector2().copy(new Vector3(x, y).applyMatrix4(toScreen))),
    ),
  );
}
