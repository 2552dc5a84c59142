// Draws meshes from a corner, in parallel projection. A server has no graphics card, so it fills its own triangles.
import type { Mesh } from "@knotwork/core";
import { encode } from "fast-png";
import { Canvas, type Colour, type Vertex } from "./canvas.ts";

export interface Drawn {
  readonly mesh: Mesh;
  readonly color?: string;
}

type Direction = readonly [number, number, number];

const FILLED = 0.88;
const BODY_COLOUR = "#9fb0c3";
const EDGE_COLOUR: Colour = [44, 54, 68];

function unit([x, y, z]: Direction): Direction {
  const length = Math.hypot(x, y, z);
  return [x / length, y / length, z / length];
}

const along = (values: ArrayLike<number>, index: number, [x, y, z]: Direction): number =>
  values[3 * index] * x + values[3 * index + 1] * y + values[3 * index + 2] * z;

const RIGHT = unit([1, 1, 0]);
const DOWN = unit([1, -1, -2]);
const TOWARDS = unit([1, -1, 1]);
const LIGHT = unit([0.3, -0.6, 1]);

/** A PNG with a clear background, or no bytes if there is nothing to draw. */
export function drawThumbnail(items: readonly Drawn[], { width, height } = { width: 480, height: 360 }): Uint8Array {
  const canvas = new Canvas(width, height);
  const project = fitted(items, canvas);
  if (!project) return new Uint8Array();
  for (const { mesh, color } of items) {
    const vertexAt = (corner: number): Vertex => {
      const index = mesh.triangles[corner];
      // Sheets are seen from either side.
      const side = along(mesh.normals, index, TOWARDS) < 0 ? -1 : 1;
      const facing = side * along(mesh.normals, index, TOWARDS);
      const light = 0.5 + 0.2 * facing + 0.45 * Math.max(0, side * along(mesh.normals, index, LIGHT));
      return { ...project(mesh.positions, index), light };
    };
    for (const { start, count, color: own = color } of mesh.faces) {
      const colour = parseColour(own);
      for (let i = start; i < start + count; i++) {
        canvas.triangle(vertexAt(3 * i), vertexAt(3 * i + 1), vertexAt(3 * i + 2), colour);
      }
    }
  }
  for (const { mesh } of items) {
    for (const { start, count } of mesh.edges) {
      for (let i = start + 1; i < start + count; i++) {
        canvas.line(project(mesh.edgePoints, i - 1), project(mesh.edgePoints, i), EDGE_COLOUR);
      }
    }
  }
  return encode({ width, height, data: canvas.pixels() });
}

/** The projection that centres everything on the canvas. */
function fitted(items: readonly Drawn[], canvas: Canvas): ((points: Float64Array, i: number) => Vertex) | undefined {
  const [across, down] = [RIGHT, DOWN].map((axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (const points of items.flatMap(({ mesh }) => [mesh.positions, mesh.edgePoints])) {
      for (let i = 0; i < points.length / 3; i++) {
        low = Math.min(low, along(points, i, axis));
        high = Math.max(high, along(points, i, axis));
      }
    }
    return { middle: (low + high) / 2, size: high - low };
  });
  const scale = FILLED * Math.min(canvas.width / across.size, canvas.height / down.size);
  if (!(scale > 0 && Number.isFinite(scale))) return undefined;
  return (points, i) => ({
    x: canvas.width / 2 + scale * (along(points, i, RIGHT) - across.middle),
    y: canvas.height / 2 + scale * (along(points, i, DOWN) - down.middle),
    z: scale * along(points, i, TOWARDS),
    light: 1,
  });
}

function parseColour(text = ""): Colour {
  const value = Number.parseInt((/^#[0-9a-f]{6}$/i.test(text) ? text : BODY_COLOUR).slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}
