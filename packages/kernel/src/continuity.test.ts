import { readFileSync } from "node:fs";
import { analyzeContinuity, matchSheets } from "@knotwork/continuity";
import { readStep, writeStep } from "@knotwork/exchange";
import { checkBody, edgesOf, faceNormal, facesOf, sheetFromFaces } from "@knotwork/topology";
import { expect, test } from "vitest";
import { built, change, errorsOf, make } from "./testing/parts.ts";

const panel = JSON.parse(readFileSync(new URL("../../../examples/panel.json", import.meta.url), "utf8"));
const sheets = panel.features.slice(0, 2);
const check = (...bodies: string[]) => make("check", "continuity.check", { bodies });

test("a check fails before the match, naming the join, and passes after it", () => {
  expect(errorsOf(...sheets, check("front", "rear"))).toMatchObject([
    {
      code: "limits-not-met",
      message: expect.stringMatching(/"front" and "rear": its angle is 6.44° \(limit 0.05°\)/),
    },
  ]);
  expect(Object.keys(built([...panel.features, check("front", "rear")], panel.parameters))).toEqual(["front", "rear"]);
});

test("a bridge spans two sheets that were moved apart", () => {
  const bank = (body: string, x: number) => ({ body, edge: { near: [x, 0, 50] } });
  const { span } = built([
    ...sheets,
    change("transform.move", "rear", { by: [50, 0, -8] }),
    make("span", "continuity.bridge", { from: bank("front", 0), to: bank("rear", 50) }),
    check("front", "span", "rear"),
  ]);
  expect([span.bounds[0][0], span.bounds[1][0]]).toEqual([expect.closeTo(0, 2), expect.closeTo(50, 2)]);
});

test("curves are matched by an operation", () => {
  const curves = [
    make("a", "curve.interpolate", {
      points: [
        [-100, 10, 0],
        [-50, 2, 0],
        [0, 0, 0],
      ],
    }),
    make("b", "curve.interpolate", {
      points: [
        [0, 0.1, 0],
        [50, 2, 0],
        [100, 12, 0],
      ],
    }),
  ];
  expect(errorsOf(...curves, check("a", "b"))).toHaveLength(1);
  const match = make("match", "continuity.matchCurves", { targets: ["b"], references: ["a"], maxDeviation: 1 });
  expect(errorsOf(...curves, match, check("a", "b"))).toEqual([]);
});

test("faces that share an edge in a STEP file are matched, and still share it when read again", () => {
  const profile = [
    [-100, 0, 0],
    [100, 0, 0],
    [100, 0, 20],
    [0, 0, 20.5],
    [-100, 0, 20],
  ];
  const points = [0, 120].flatMap((y) => profile.map(([x, , z]) => [x, y, z]));
  const sides = profile.map((_, i) => [i, i + 5, ((i + 1) % 5) + 5, (i + 1) % 5]);
  const { house } = built([
    make("house", "solid.polyhedron", { points, faces: [[0, 1, 2, 3, 4], [9, 8, 7, 6, 5], ...sides] }),
  ]);
  const throughStep = (body) => readStep(writeStep([{ name: "roof", body }]))[0].body;
  const slopes = facesOf(house.item).filter((face) => faceNormal(face, 0, 0)[2] > 0.9);
  const roof = new Map([["roof", throughStep(sheetFromFaces(slopes))]]);
  expect(analyzeContinuity(roof)).toMatchObject([{ verdict: "G0" }]);
  const again = throughStep(matchSheets(roof, new Map(), { level: "G2" }).bodies.get("roof"));
  expect([checkBody(again), edgesOf(again).length]).toEqual([[], 7]);
  expect(analyzeContinuity(new Map([["roof", again]]))).toMatchObject([{ verdict: "G2" }]);
});
