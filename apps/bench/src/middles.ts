import { add, lerp, scale, type Vec3 } from "@knotwork/math";

/** Where a chord error is measured: the middles of a triangle's sides, and its own. */
export const middlesOf = ([a, b, c]: readonly Vec3[]): Vec3[] => [
  lerp(a, b, 0.5),
  lerp(b, c, 0.5),
  lerp(c, a, 0.5),
  scale(add(add(a, b), c), 1 / 3),
];
