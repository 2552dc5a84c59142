import { subtract } from "@knotwork/booleans";
import { massProperties } from "@knotwork/topology";
import { test } from "vitest";
import { makeBox } from "./box.ts";
import { extrude } from "./extrude.ts";
import { loft } from "./loft/loft.ts";
import { draw, expectSolid, raised } from "./testing/solids.ts";

const foil = (height, size) =>
  draw(raised(height), {
    type: "bezier",
    points: [0, 1, 2, 0].map((i) => [[9, -9, -9][i] * size, [0, 4, -4][i] * size]),
  });
const upperHalf = makeBox({ origin: [-50, -50, 5], size: [100, 100, 50] });

test("an extruded aerofoil with a sharp trailing edge can be cut", () => {
  const wing = extrude(foil(0, 1), { distance: 10 });
  expectSolid(subtract(wing, [upperHalf]), { volume: massProperties(wing).volume / 2 });
});

test("so can a lofted one", () => {
  const blade = loft([foil(0, 2), foil(10, 1)].map((sketch, index) => ({ id: `s${index}`, sketch })));
  expectSolid(subtract(blade, [upperHalf]), { volume: (massProperties(blade).volume * (8 - 1.5 ** 3)) / 7 });
});
