import { circle, wholeCurve } from "@knotwork/curves";
import { frameOf } from "@knotwork/math";
import { plane, ruledSurface, sphere } from "@knotwork/surfaces";
import { type Edge, facesOf, makeEdge, makeFace, massProperties } from "@knotwork/topology";
import { expect, test } from "vitest";
import { assembleSolid, confirmResult, findFaults } from "./index.ts";

const frame = frameOf([0, 0, 0], [0, 0, 1]);
const [outer, inner] = [5, 2].map((radius) => wholeCurve(circle(frame, radius)));
const loop = (edge: Edge, forward: boolean) => [{ edge, forward }];

test("a flat spline ring doesn't swallow the disc in its hole", () => {
  const [rim, joint] = [makeEdge(outer), makeEdge(inner)];
  const body = assembleSolid([
    makeFace(sphere(frame, 5), [loop(rim, true)], false, "dome"),
    makeFace(ruledSurface(outer, inner), [loop(rim, false), loop(joint, true)], true, "ring"),
    makeFace(plane(frame), [loop(joint, false)], true, "disc"),
  ]);
  expect(findFaults(body)).toEqual([]);
  expect(massProperties(body).volume).toBeCloseTo((250 * Math.PI) / 3, 6);
  // The plane does carry the ring.
  expect(facesOf(body).map(({ surface }) => surface.kind)).toEqual(["sphere", "plane"]);
});

test("two discs that a tolerance holds apart are no solid", () => {
  const rim = makeEdge(outer);
  const faces = [
    makeFace(plane(frameOf([0, 0, 5e-8], [0, 0, 1])), [loop(rim, true)], false, "top"),
    makeFace(plane(frame), [loop(rim, false)], true, "bottom"),
  ];
  expect(confirmResult({ kind: "solid", solids: [{ shells: [{ faces }] }] }).solids).toEqual([]);
});
