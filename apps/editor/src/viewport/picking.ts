// Finds the face or edge under the pointer.
import type { MeshRange, Point } from "@knotwork/core";
import { Box3, BufferAttribute, BufferGeometry, DoubleSide, Line3, type Ray, type Vector2, Vector3 } from "three";
import { MeshBVH } from "three-mesh-bvh";
import type { SceneItem } from "../kernel/client.ts";
import type { DisplayMesh } from "../kernel/protocol.ts";
import type { Selected } from "../workspace/selection.ts";
import { screenMatrix, sightLine, towardsEye, type View, worldAt } from "./view.ts";

type Pickable = Pick<SceneItem, "id" | "mesh">;

const EDGE_REACH_PIXELS = 6;
/** An edge lies on its faces, so it counts as hidden only by what is clearly in front of it. */
const COVER_PIXELS = 1.5;

const trees = new WeakMap<DisplayMesh, MeshBVH>();
const boxes = new WeakMap<DisplayMesh, Box3>();

function treeOf(mesh: DisplayMesh): MeshBVH {
  const known = trees.get(mesh);
  if (known) return known;
  const geometry = new BufferGeometry()
    .setAttribute("position", new BufferAttribute(mesh.positions, 3))
    .setIndex(new BufferAttribute(mesh.triangles, 1));
  // `indirect` leaves the triangles in the order that the faces' ranges count them in.
  const tree = new MeshBVH(geometry, { indirect: true });
  trees.set(mesh, tree);
  return tree;
}

export function boundsOf(items: readonly Pickable[]): Box3 {
  const bounds = new Box3();
  for (const { mesh } of items) {
    const box =
      boxes.get(mesh) ?? new Box3().setFromArray(mesh.positions).union(new Box3().setFromArray(mesh.edgePoints));
    boxes.set(mesh, box);
    bounds.union(box);
  }
  return bounds;
}

/** How far from the view's target any of `bounds` can be. */
export function reachOf(view: View, bounds: Box3): number {
  if (bounds.isEmpty()) return view.scale;
  return bounds.distanceToPoint(view.target) + bounds.getSize(new Vector3()).length() + view.scale;
}

/** Microns are enough for a hint, and keep the part file readable. */
const toHint = ({ x, y, z }: Vector3): Point => [+x.toFixed(3) + 0, +y.toFixed(3) + 0, +z.toFixed(3) + 0];

function firstFace(items: readonly Pickable[], ray: Ray): { distance: number; face?: Selected } {
  let first: { distance: number; face?: Selected } = { distance: Infinity };
  for (const { id, mesh } of items) {
    const hit = mesh.triangles.length > 0 && treeOf(mesh).raycastFirst(ray, DoubleSide);
    if (!hit || hit.distance >= first.distance) continue;
    const triangle = hit.faceIndex ?? -1;
    const name = mesh.faces.find(({ start, count }) => triangle >= start && triangle < start + count)?.name;
    first = { distance: hit.distance, face: { type: "face", id, name, point: toHint(hit.point) } };
  }
  return first;
}

/** Every edge that passes within reach of the pixel, nearest first. */
function edgesNear(items: readonly Pickable[], view: View, pixel: Vector2) {
  const toScreen = screenMatrix(view);
  const pointer = new Vector3(pixel.x, pixel.y, 0);
  const [world, flat, foot] = [new Line3(), new Line3(), new Vector3()];
  const found: { id: string; edge: MeshRange; point: Vector3; gap: number }[] = [];
  for (const { id, mesh } of items) {
    for (const edge of mesh.edges) {
      for (let index = edge.start + 1; index < edge.start + edge.count; index++) {
        world.start.fromArray(mesh.edgePoints, 3 * index - 3);
        world.end.fromArray(mesh.edgePoints, 3 * index);
        flat.copy(world).applyMatrix4(toScreen);
        flat.start.z = flat.end.z = 0;
        if (flat.distanceSq() < 1e-6) continue; // Seen end on.
        const along = flat.closestPointToPointParameter(pointer, true);
        const gap = flat.at(along, foot).distanceTo(pointer);
        if (gap <= EDGE_REACH_PIXELS) found.push({ id, edge, point: world.at(along, new Vector3()), gap });
      }
    }
  }
  // Edges that lie behind each other on an outline are equally near, and neither is covered.
  const back = towardsEye(view);
  return found.sort((a, b) => Math.round(a.gap - b.gap) || b.point.dot(back) - a.point.dot(back));
}

/** The region of a sketch under the pixel, unless one of `bodies` lies in front of it. */
export function pickRegion(
  sketches: readonly Pickable[],
  bodies: readonly Pickable[],
  view: View,
  pixel: Vector2,
): Selected | undefined {
  const ray = sightLine(view, worldAt(view, pixel), 2 * reachOf(view, boundsOf([...sketches, ...bodies])));
  // Of two sketches in one plane, the later is the likelier.
  const { face, distance } = firstFace(sketches.toReversed(), ray);
  const isSeen = face && distance < firstFace(bodies, ray).distance + COVER_PIXELS * view.scale;
  return isSeen ? { ...face, type: "region" } : undefined;
}

/** A visible edge near the pixel, or else the face under it. `only` restricts it to one of the two. */
export function pick(
  items: readonly Pickable[],
  view: View,
  pixel: Vector2,
  only?: "face" | "edge",
): Selected | undefined {
  const distance = 2 * reachOf(view, boundsOf(items));
  for (const { id, edge, point } of only === "face" ? [] : edgesNear(items, view, pixel)) {
    const ray = sightLine(view, point, distance);
    const isCutAway = view.section && view.section.distanceToPoint(point) < 0;
    if (!isCutAway && firstFace(items, ray).distance > ray.origin.distanceTo(point) - COVER_PIXELS * view.scale)
      return { type: "edge", id, name: edge.name, point: toHint(point) };
  }
  return only === "edge" ? undefined : firstFace(items, sightLine(view, worldAt(view, pixel), distance)).face;
}
