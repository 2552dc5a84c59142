import { distance, lerp, type Vec3 } from "./vector.ts";

/** An axis-aligned box. It is empty when `min` exceeds `max`. */
export interface Box {
  readonly min: Vec3;
  readonly max: Vec3;
}

export function boxOfPoints(points: readonly Vec3[]): Box {
  return uniteBoxes(points.map((point) => ({ min: point, max: point })));
}

export function uniteBoxes(boxes: readonly Box[]): Box {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (const box of boxes) {
    for (let axis = 0; axis < 3; axis++) {
      if (box.min[axis] < min[axis]) min[axis] = box.min[axis];
      if (box.max[axis] > max[axis]) max[axis] = box.max[axis];
    }
  }
  return { min, max };
}

export function commonBox(a: Box, b: Box): Box {
  return {
    min: [Math.max(a.min[0], b.min[0]), Math.max(a.min[1], b.min[1]), Math.max(a.min[2], b.min[2])],
    max: [Math.min(a.max[0], b.max[0]), Math.min(a.max[1], b.max[1]), Math.min(a.max[2], b.max[2])],
  };
}

export function growBox({ min, max }: Box, margin: number): Box {
  return {
    min: [min[0] - margin, min[1] - margin, min[2] - margin],
    max: [max[0] + margin, max[1] + margin, max[2] + margin],
  };
}

export function boxesOverlap(a: Box, b: Box): boolean {
  return (
    a.min[0] <= b.max[0] &&
    b.min[0] <= a.max[0] &&
    a.min[1] <= b.max[1] &&
    b.min[1] <= a.max[1] &&
    a.min[2] <= b.max[2] &&
    b.min[2] <= a.max[2]
  );
}

/** 0 for a point inside. */
export function distanceToBox({ min, max }: Box, point: Vec3): number {
  const x = Math.max(min[0] - point[0], 0, point[0] - max[0]);
  const y = Math.max(min[1] - point[1], 0, point[1] - max[1]);
  const z = Math.max(min[2] - point[2], 0, point[2] - max[2]);
  return Math.sqrt(x * x + y * y + z * z);
}

export const boxCenter = (box: Box): Vec3 => lerp(box.min, box.max, 0.5);

/** 0 for an empty box. */
export const boxDiagonal = (box: Box): number => (box.min[0] > box.max[0] ? 0 : distance(box.min, box.max));
