import { line } from "@knotwork/curves";
import { cross, type Vec3 } from "@knotwork/math";
import { plane } from "@knotwork/surfaces";
import { type Edge, makeEdge, makeFace, makeVertex, type SolidBody, type Vertex } from "@knotwork/topology";
import { lump } from "./lump.ts";
import { requirePoint, requireSize, WORLD_ORIGIN } from "./sizes.ts";

export interface BoxShape {
  /** The least corner. */
  readonly origin?: Vec3;
  readonly size: Vec3;
}

const AXES: readonly Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** Bits 0, 1 and 2 of a corner's number are set where it is high in x, y and z. Corners run anticlockwise. */
const SIDES: readonly { role: string; normal: Vec3; x: Vec3; corners: readonly number[] }[] = [
  { role: "bottom", normal: [0, 0, -1], x: [1, 0, 0], corners: [0, 2, 3, 1] },
  { role: "top", normal: [0, 0, 1], x: [1, 0, 0], corners: [4, 5, 7, 6] },
  { role: "front", normal: [0, -1, 0], x: [1, 0, 0], corners: [0, 1, 5, 4] },
  { role: "back", normal: [0, 1, 0], x: [1, 0, 0], corners: [2, 6, 7, 3] },
  { role: "left", normal: [-1, 0, 0], x: [0, 1, 0], corners: [0, 4, 6, 2] },
  { role: "right", normal: [1, 0, 0], x: [0, 1, 0], corners: [1, 3, 7, 5] },
];

/** A box along the world's axes. Its faces are `left` and `right` in x, `front` and `back` in y, `bottom` and `top`. */
export function makeBox({ origin = WORLD_ORIGIN, size }: BoxShape, name = "box"): SolidBody {
  requirePoint(origin, "origin");
  for (let axis = 0; axis < 3; axis++) requireSize(size[axis], `size[${axis}]`);
  const vertices: Vertex[] = [];
  for (let corner = 0; corner < 8; corner++) {
    const at = (axis: number) => origin[axis] + ((corner >> axis) & 1) * size[axis];
    vertices.push(makeVertex([at(0), at(1), at(2)]));
  }
  const edges: Edge[] = [];
  function edgeBetween(low: number, high: number): Edge {
    const axis = (high - low) >> 1;
    const start = vertices[low];
    edges[3 * low + axis] ??= makeEdge(
      { curve: line(start.point, AXES[axis]), from: 0, to: size[axis] },
      start,
      vertices[high],
    );
    return edges[3 * low + axis];
  }
  return lump(
    SIDES.map(({ role, normal, x, corners }) => {
      const loop = corners.map((from, index) => {
        const to = corners[(index + 1) % 4];
        return { edge: edgeBetween(Math.min(from, to), Math.max(from, to)), forward: from < to };
      });
      const surface = plane({ origin: vertices[corners[0]].point, x, y: cross(normal, x), z: normal });
      return makeFace(surface, [loop], false, `${name}/${role}`);
    }),
  );
}
