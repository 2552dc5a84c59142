import { distance, dot, normalize, rotation, scaling, sub, translation, vectorAt } from "@knotwork/math";
import { facesOf, massProperties } from "@knotwork/topology";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  combineMeshes,
  facetsOf,
  loadMeshBooleans,
  measureMesh,
  meshSuperquadric,
  meshToSolid,
  transformMesh,
} from "../index.ts";
import { box, boxFacets, soup, together, turned } from "../testing/meshes.ts";

await loadMeshBooleans();

const ball = (radius, name, tolerance = 0.02) =>
  meshSuperquadric({ type: "ellipsoid", radii: [radius, radius, radius], exponents: [1, 1] }, { tolerance }, name);

function volumeOf(operation, a, ...tools) {
  const { valid, volume } = measureMesh(combineMeshes(operation, a, tools));
  expect(valid).toBe(true);
  return volume;
}

test("Chu's bar through a cube", () => {
  const [cube, bar] = [box([0, 0, 0], [4, 4, 4]), box([-1, 1, 1], [6, 2, 2])];
  const volumes = ["union", "intersect", "subtract"].map((operation) => volumeOf(operation, cube, bar));
  expect(volumes).toEqual([72, 16, 48].map((it) => expect.closeTo(it, 9)));
});

test("boxes on a grid, often flush, share the product of their overlaps, wherever they lie", () => {
  const triple = (min, max) => fc.tuple(...[0, 1, 2].map(() => fc.integer({ min, max })));
  const law = (origin, size, unit, far) => {
    const placed = (least, sides) =>
      box(
        least.map((it) => far + it * unit),
        sides.map((it) => it * unit),
      );
    const [a, b] = [placed([0, 0, 0], [3, 3, 3]), placed(origin, size)];
    const shared = origin.reduce(
      (it, least, i) => it * Math.max(0, Math.min(3, least + size[i]) - Math.max(0, least)),
      1,
    );
    const found = ["intersect", "subtract", "union"].map((operation) => volumeOf(operation, a, b) / unit ** 3);
    expect(found).toEqual(
      [shared, 27 - shared, 27 + size[0] * size[1] * size[2] - shared].map((it) => expect.closeTo(it, 4)),
    );
  };
  const cases = [triple(-2, 3), triple(1, 4), fc.constantFrom(0.125, 1, 64), fc.constantFrom(0, 50_000)];
  fc.assert(fc.property(...cases, law), { seed: 1, numRuns: 60 });
});

test("a pocket that is flush after an earlier boolean and a move leaves no skin", () => {
  const plate = combineMeshes("union", box([0, 0, 0], [9, 9, 0.1]), [box([8, 0, 0], [3, 9, 0.1])]);
  const pocket = box([1, 1, 0.65], [2, 2, 0.1]);
  const cut = combineMeshes("subtract", transformMesh(plate, translation([0, 0, 0.65])), [pocket]);
  expect(measureMesh(cut).area).toBeCloseTo(2 * (99 - 4) + 4 + 0.8, 9);
});

test("a tool that is flush with a face from a single-precision file leaves no skin", () => {
  const cut = combineMeshes("subtract", box([0, 0, 0], [9, 9, Math.fround(0.1)]), [box([1, 1, 0], [2, 2, 0.1])]);
  expect(measureMesh(cut).area).toBeCloseTo(2 * 77 + 4.4, 6);
});

test("a chain of flush boxes, all slanting, keeps the volume of its cells", () => {
  const triple = (min, max) => fc.tuple(...[0, 1, 2].map(() => fc.integer({ min, max })));
  const steps = fc.array(fc.tuple(fc.constantFrom("union", "subtract"), triple(0, 3), triple(1, 3)), {
    minLength: 12,
    maxLength: 12,
  });
  const slanting = (origin, size) => transformMesh(box(origin, size), rotation([7, -5, 3], [1, 2, 3], 0.7));
  const law = (chain) => {
    const cells = new Set();
    let body = soup([]);
    for (const [operation, origin, size] of [["union", [0, 0, 0], [5, 5, 5]], ...chain]) {
      body = combineMeshes(operation, body, [slanting(origin, size)]);
      for (let cell = 0; cell < 216; cell++) {
        const place = [cell % 6, Math.floor(cell / 6) % 6, Math.floor(cell / 36)];
        if (place.every((it, i) => it >= origin[i] && it < origin[i] + size[i]))
          cells[operation === "union" ? "add" : "delete"](cell);
      }
    }
    expect(measureMesh(body)).toMatchObject({ valid: true, volume: expect.closeTo(cells.size, 4) });
  };
  fc.assert(fc.property(steps, law), { seed: 1, numRuns: 10 });
});

test("faces keep their names and colours, and a dent has its tool's normals reversed", () => {
  const tool = transformMesh(ball(4, "tool"), translation([9, 1, 2]));
  const red = { ...tool, faces: [{ ...tool.faces[0], color: "#ff0000" }] };
  const { faces, triangles, positions, normals } = facetsOf(combineMeshes("subtract", ball(10, "ball"), [red]));
  expect(Object.fromEntries(faces.map(({ name, color }) => [name, color]))).toEqual({
    "ball/side": undefined,
    "tool/side": "#ff0000",
  });
  for (const { color, start, count } of faces) {
    const errors = Array.from(triangles.subarray(3 * start, 3 * (start + count)), (vertex) => {
      const point = vectorAt(positions, 3 * vertex);
      return distance(vectorAt(normals, 3 * vertex), normalize(color ? sub([9, 1, 2], point) : point));
    });
    expect(Math.max(...errors)).toBeLessThan(1e-4);
  }
});

test("the slivers where a ring meets a barrel keep their normals, and so show no edges", () => {
  const barrel = meshSuperquadric(
    { type: "ellipsoid", radii: [27, 27, 18], exponents: [0.15, 1] },
    { tolerance: 0.08 },
  );
  const ring = meshSuperquadric(
    { type: "toroid", radii: [2, 2, 6], exponents: [0.4, 1], ring: 13.5 },
    { tolerance: 0.08 },
  );
  expect(measureMesh(combineMeshes("union", barrel, [transformMesh(ring, translation([0, 0, 4]))])).edges).toBe(2);
});

test("a stretched mirror image keeps its normals square to the surface and outwards", () => {
  const { positions, normals } = facetsOf(transformMesh(ball(1, "ball"), scaling([0, 0, 0], [-3, 1, 1])));
  for (let at = 0; at < positions.length; at += 30) {
    const [x, y, z] = vectorAt(positions, at);
    expect(dot(vectorAt(normals, at), normalize([x / 9, y, z]))).toBeCloseTo(1, 6);
  }
});

test("operands are repaired, their overlapping lumps count once, and empty ones are fine", () => {
  const lumps = together(box([0, 0, 0], [2, 2, 2]), box([1, 1, 1], [2, 2, 2]));
  const lidless = soup(turned(boxFacets([-1, -1, -1], [9, 9, 9]).slice(2)));
  expect(volumeOf("intersect", lumps, lidless)).toBeCloseTo(15, 9);
  const nothing = combineMeshes("subtract", lumps, [lidless]);
  expect(measureMesh(nothing)).toMatchObject({ valid: true, pieces: 0, volume: 0 });
  expect(volumeOf("union", nothing, lumps)).toBeCloseTo(15, 9);
});

test.each([0, 0.7])("a pierced block with a cavity, turned by %d, becomes a solid with one face per plane", (angle) => {
  const tools = [box([1, 1, -1], [2, 2, 9]), box([5, 1, 1], [1, 1, 1])];
  const mesh = transformMesh(
    combineMeshes("subtract", box([0, 0, 0], [8, 4, 4]), tools),
    rotation([9, 0, 0], [1, 2, 3], angle),
  );
  const solid = meshToSolid({ ...mesh, positions: mesh.positions.map(Math.fround) });
  expect([solid.solids.length, facesOf(solid).length]).toEqual([1, 16]);
  expect(massProperties(solid).volume).toBeCloseTo(111, 3);
});

test("a dense mesh is refused as a polyhedron", () => {
  expect(() => meshToSolid(ball(10, "ball", 0.003))).toThrow(expect.objectContaining({ code: "too-complex" }));
});
