import { createRegistry } from "@knotwork/core";
import { cylinder, plane } from "@knotwork/surfaces";
import { sheetFromPatches } from "@knotwork/topology";
import { expect, test } from "vitest";
import { frameOnFaces, planeFrame, WORLD_PLANES } from "./index.ts";
import { sketchPlugin } from "./plugin.ts";

const registry = createRegistry(sketchPlugin);
const operation = registry.operations.get("sketch");
const kind = registry.kinds.get("sketch");
const run = (args, body?) => operation.run(operation.args.parse({ entities: {}, ...args }), { get: () => body });
const sheet = (surface, flipped = false) =>
  sheetFromPatches([{ surface, flipped, box: { uFrom: 0, uTo: 1, vFrom: 0, vTo: 1 } }], "s");
const placementOn = (body, face = { name: "s" }) => kind.placement(run({ plane: { body: "b", face } }, body));
const near = (vector) => vector.map((part) => expect.closeTo(part, 12));
const code = (code) => expect.objectContaining({ code });

test("a sketch on a face looks outwards, from the world's origin and x projected", () => {
  expect(placementOn(sheet(plane(planeFrame([7, 8, 9], [0, 0, 1], [1, 1, 0])), true))).toEqual({
    origin: near([0, 0, 9]),
    normal: near([0, 0, -1]),
    xAxis: near([1, 0, 0]),
  });
  expect(placementOn(sheet(plane(planeFrame([7, 8, 9], [1, 0, 0], [0, 0, 1])))).xAxis).toEqual(near([0, 1, 0]));
  expect(placementOn(sheet(plane(planeFrame([0, 0, 0], [24, 0, 7])))).xAxis).toEqual(near([0.28, 0, -0.96]));
});

test("a face that is lost, curved or in several planes is refused", () => {
  const flats = [WORLD_PLANES.XY, WORLD_PLANES.XZ].map((frame) => sheet(plane(frame)));
  expect(() => placementOn(flats[0], { name: "gone" })).toThrow(code("lost-pick"));
  expect(() => placementOn(sheet(cylinder(WORLD_PLANES.XY, 1)))).toThrow(code("not-flat"));
  expect(() => frameOnFaces(flats.map((flat) => flat.shells[0].faces[0]))).toThrow(code("ambiguous-pick"));
});

test("an x axis along the normal is refused", () => {
  expect(() => run({ plane: { normal: [1, 1, 0], xAxis: [2, 2, 0] } })).toThrow(code("bad-plane"));
});

test("the mesh has a line for each entity, in the world and within its tolerance", () => {
  const entities = {
    rim: { type: "circle", center: [0, 0], radius: 10 },
    guide: { type: "line", from: [1, 2], to: [3, 4], construction: true },
  };
  const { edges, edgePoints } = kind.mesh(run({ plane: "YZ", entities }), { tolerance: 0.001 });
  expect(edges.map(({ name }) => name)).toEqual(["rim", "guide"]);
  expect(10 * (1 - Math.cos(Math.PI / (edges[0].count - 1)))).toBeLessThan(0.001);
  expect([...edgePoints.subarray(3 * edges[1].start)]).toEqual(near([0, 1, 2, 0, 3, 4]));
});
