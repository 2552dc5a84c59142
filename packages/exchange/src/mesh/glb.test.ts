import { getBounds, NodeIO } from "@gltf-transform/core";
import { facetsOf } from "@knotwork/meshes";
import { expect, test } from "vitest";
import { read3mf, writeGlb } from "../index.ts";
import { MODEL, packageOf } from "../testing/samples.ts";

test("another reader finds names, linear colours and normals, in metres with y up", async () => {
  const [{ body }] = read3mf(packageOf(MODEL));
  const file = writeGlb([{ id: "a", name: 'Pièce "角"', color: "#808080", body, mesh: () => facetsOf(body) }], "Part");
  const root = (await new NodeIO().readBinary(file)).getRoot();
  const [node] = root.listNodes();
  expect(node.getName()).toBe('Pièce "角"');
  const { min, max } = getBounds(node);
  expect([...min, ...max]).toEqual([-0.02, 0.05, -0.015, 0, 0.07, 0].map((it) => expect.closeTo(it, 9)));
  const primitives = node.getMesh().listPrimitives();
  expect(primitives.map((it) => [it.getIndices().getCount(), it.getMaterial().getBaseColorFactor()[2]])).toEqual([
    [3, 1],
    [9, expect.closeTo(0.2159, 4)],
  ]);
  expect(primitives[0].getAttribute("NORMAL").getElement(primitives[0].getIndices().getScalar(0), [])[2]).toBe(-1);
});

test("a file with no body is still sound", async () => {
  expect((await new NodeIO().readBinary(writeGlb([]))).getRoot().listNodes()).toEqual([]);
});
