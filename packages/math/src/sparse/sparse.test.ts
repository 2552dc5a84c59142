import { expect, test } from "vitest";
import { multiplySparse, SparseBuilder, solveSparse, type Vec3 } from "../index.ts";

/** Springs between the neighbours of a grid, and one from each node to the ground. */
function springs(side: number) {
  const builder = new SparseBuilder(side * side);
  const positions: Vec3[] = [];
  for (let node = 0; node < side * side; node++) {
    positions.push([node % side, Math.floor(node / side), 0]);
    builder.add(node, node, 0.01);
    for (const other of [node % side > 0 ? node - 1 : -1, node - side].filter((index) => index >= 0)) {
      const stiffness = 2 + Math.sin(node + 3 * other);
      builder.add(node, node, stiffness);
      builder.add(other, other, stiffness);
      builder.add(other, node, -stiffness);
    }
  }
  return { matrix: builder.build(), positions };
}

test.each([
  ["true", (point: Vec3) => point],
  ["scrambled", ([x, y]: Vec3): Vec3 => [Math.sin(7 * x + y), Math.sin(x * y), 0]],
  ["all equal", (): Vec3 => [1, 1, 1]],
])("solving undoes multiplying, with %s positions", (_, place) => {
  for (const side of [1, 2, 7, 23]) {
    const { matrix, positions } = springs(side);
    const wanted = Float64Array.from(positions, (_, i) => Math.cos(i));
    const values = new Float64Array(wanted.length);
    multiplySparse(matrix, wanted, values);
    const solution = solveSparse(matrix, values, positions.map(place));
    expect(Math.max(...solution.map((value, i) => Math.abs(value - wanted[i])))).toBeLessThan(1e-10);
  }
});

test("an unknown that nothing fixes comes out as 0", () => {
  const builder = new SparseBuilder(2);
  builder.add(1, 1, 4);
  const origin: Vec3 = [0, 0, 0];
  expect([...solveSparse(builder.build(), Float64Array.of(0, 2), [origin, origin])]).toEqual([0, 0.5]);
});
