import { distance, normalize, rotation, transformPoint, translation } from "@knotwork/math";
import { expect, test } from "vitest";
import {
  combineMeshes,
  loadMeshBooleans,
  measureMesh,
  meshFromTriangles,
  meshSuperquadric,
  transformMesh,
  triangulatePolygon,
} from "../index.ts";
import { box, boxFacets, soup, together, turned } from "../testing/meshes.ts";
import { neighbourhoods } from "./neighbourhoods.ts";

await loadMeshBooleans();

const PLACES = [translation([0, 0, 0]), translation([300, -200, 50]), rotation([1, 2, 3], normalize([3, 1, 2]), 0.7)];

const rounded = (mesh) => ({ ...mesh, positions: mesh.positions.map(Math.fround) });
const enclosed = (mesh) => combineMeshes("intersect", mesh, [box([-999, -999, -999], [1998, 1998, 1998])]);

function refusal(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
}

/** Joins rings of equally many points, and caps the ends. Points that coincide are not welded. */
function tube(rings, cap = triangulatePolygon) {
  const count = rings[0].length;
  const last = count * (rings.length - 1);
  const triangles = [...cap(rings[0].toReversed())].map((it) => count - 1 - it);
  triangles.push(...[...cap(rings.at(-1))].map((it) => last + it));
  for (let here = 0; here < last; here++) {
    const next = here - (here % count) + ((here + 1) % count);
    triangles.push(here, next, next + count, here, next + count, here + count);
  }
  return meshFromTriangles(
    { positions: Float64Array.from(rings.flat(2)), triangles: Uint32Array.from(triangles) },
    "tube",
  );
}

/** A bar 2 wide along a path of right angles, whose stops are x, y and half its height there. */
function bar(path) {
  const heading = (from, to) => (from && to ? [Math.sign(to[0] - from[0]), Math.sign(to[1] - from[1])] : [0, 0]);
  return tube(
    path.map(([x, y, half], index) => {
      const [before, after] = [heading(path[index - 1], path[index]), heading(path[index], path[index + 1])];
      const [dx, dy] = [0, 1].map((axis) => Math.sign(before[axis] + after[axis]));
      const corner = (side, z) => [x - side * dy, y + side * dx, z];
      return [corner(-1, -half), corner(1, -half), corner(1, half), corner(-1, half)];
    }),
  );
}

/** Runs along x, turns left three times, and comes down x = 0 through the given stops. */
const loop = (half, ...ys) => bar([[-6, 0, 2], [9, 0, 2], [9, 9, 2], [0, 9, half], ...ys.map((y) => [0, y, half])]);

test.each([
  ["through its triangles", loop(1, -5)],
  ["flush with its top and bottom", loop(2, -5)],
  ["exactly along edges", loop(1, 1, -1, -5)],
  ["and ends inside", loop(1, 1, 0)],
])("a bar that passes through itself %s is refused at the crossing", (_, mesh) => {
  for (const place of PLACES) {
    const error = refusal(() => enclosed(rounded(transformMesh(mesh, place))));
    expect(error?.code).toBe("self-intersection");
    expect(distance(error.place.point, transformPoint(place, [0, 0, 0]))).toBeLessThan(2.5);
  }
});

test("a bar that ends flush against itself is combined, however it is rounded", () => {
  for (const place of PLACES) {
    const { volume } = measureMesh(enclosed(rounded(transformMesh(loop(2, 1), place))));
    expect(volume).toBeCloseTo(2 * 4 * (15 + 9 + 9 + 8), 1);
  }
});

test("one vertex of a dense ball, pushed out through the far side, is refused in a tool too", () => {
  const ball = meshSuperquadric({ type: "ellipsoid", radii: [9, 9, 9], exponents: [1, 1] }, { tolerance: 0.03 }, "b");
  for (const vertex of [0, 77, 300]) {
    const positions = ball.positions.map((it, at) => (Math.floor(at / 3) === vertex ? -1.2 * it : it));
    const spiked = meshFromTriangles({ positions, triangles: ball.triangles }, "spiked");
    const error = refusal(() => combineMeshes("subtract", box([0, 0, 0], [5, 5, 5]), [spiked]));
    expect(error?.code).toBe("self-intersection");
    const farSide = [...ball.positions.subarray(3 * vertex, 3 * vertex + 3)].map((it) => -it);
    expect(distance(error.place.point, farSide)).toBeLessThan(1);
  }
});

test("cavities that overlap each other are refused", () => {
  const cavities = [1, 2].map((least) => soup(turned(boxFacets([least, least, least], [3, 3, 3]))));
  expect(refusal(() => enclosed(together(box([0, 0, 0], [9, 9, 9]), ...cavities)))?.code).toBe("self-intersection");
});

test.each([
  ["fans", (ring) => ring.slice(2).flatMap((_, index) => [0, index + 1, index + 2])],
  ["ears", triangulatePolygon],
])("the pairs to compare grow with the mesh, in a slanting rod of slivers capped by %s", (_, cap) => {
  const pairsPerTriangle = (count) => {
    const ring = (z) =>
      Array.from({ length: count }, (_, step) => (2 * Math.PI * step) / count).map((it) => [
        Math.cos(it),
        Math.sin(it),
        z,
      ]);
    const rod = transformMesh(tube([ring(0), ring(5)], cap), PLACES[2]);
    const groups = [...neighbourhoods(rod, [...rod.faceOf.keys()], 1e-5)];
    return groups.reduce((sum, { length }) => sum + (length * length) / 2, 0) / rod.faceOf.length;
  };
  expect(pairsPerTriangle(5000)).toBeLessThan(1.5 * pairsPerTriangle(500));
});
