// The examples of Tsao (2010), with the slips of the printed formulas corrected.
import { readFileSync } from "node:fs";
import { addScaled, cross, dot, frameOf, norm, type Vec3 } from "@knotwork/math";
import { bezierSurface, cylinder, nurbsSurface, plane, surfaceCurvature, surfacePoint } from "@knotwork/surfaces";
import { type SheetBody, sheetFromPatches } from "@knotwork/topology";
import { cutBody } from "@knotwork/trimming";
import { describe, expect, test } from "vitest";
import { analyzeContinuity, attemptMatch, DEFAULT_LIMITS, METHODS, matchSheets, OBJECTIVES } from "./index.ts";
import { angleBetween } from "./joins/measure.ts";
import { piecesOf } from "./joins/piece.ts";
import { rimsOf } from "./joins/rim.ts";
import { curvatureAcross, spotOn, stepsOf } from "./joins/spot.ts";
import { kahmannCurvatures, kahmannTangents } from "./match/conditions.ts";
import { expectMatched, named, sheetOf, surfaceOf } from "./testing/sheets.ts";

const ZERO: Vec3 = [0, 0, 0];

/** The corner of a quadratic patch that has these derivatives there. */
function spotWith(u: Vec3, v: Vec3, uu = ZERO, uv = ZERO, vv = ZERO) {
  const [linear, square] = [
    [0, 0.5, 1],
    [0, 0, 0.5],
  ];
  const net = [0, 1, 2].map((i) =>
    [0, 1, 2].map((j) =>
      [linear[i], linear[j], square[i], linear[i] * linear[j], square[j]].reduce(
        (sum, share, k) => addScaled(sum, [u, v, uu, uv, vv][k], share),
        ZERO,
      ),
    ),
  );
  return spotOn(rimsOf(piecesOf(named({ patch: sheetOf(bezierSurface(net)) }))[0])[0], 0);
}

test("Eq. 2.31 to 2.35: a surface and its reparametrisation meet Kahmann's conditions", () => {
  const b = spotWith([2, 0, 0.4], [0.3, 1.5, -0.2], [0.1, 0, -0.8], [0, 0.2, 0.3], [0.1, -0.1, -0.5]);
  const a = spotWith(
    [2.52, 0.6, 0.4],
    [-0.73, 1.35, -0.38],
    [0.7, -0.124, -0.784],
    [0.006, 0.29, 0.544],
    [-0.694, -0.261, -1.035],
  );
  const close = (values: number[]) => values.map((value) => expect.closeTo(value, 11));
  expect([...stepsOf(b, a.su), ...stepsOf(b, a.sv)]).toEqual(close([1.2, 0.4, -0.5, 0.9]));
  expect(kahmannCurvatures({ a, b }, 1).map(({ value }) => value)).toEqual(close([0, 0, 0]));
  const directions: Vec3[] = [
    [0.98058067569092, 0, 0.196116135138184],
    [0.194461117065649, 0.972305585328247, -0.129640744710433],
    [0.83539761913597, 0.544824534219111, 0.0726432712292148],
  ];
  for (const spot of [a, b]) {
    const curvatures = directions.map((direction) => curvatureAcross(spot, cross(direction, spot.normal)));
    expect(curvatures).toEqual(close([-0.190554677379201, -0.218255862220867, -0.0877441809372328]));
  }
});

test("Eq. 4.11: the single determinant misses a crease along a diagonal, but both of our objectives see it", () => {
  const [b, a] = [spotWith([1, 0, 0], [0, 1, 0]), spotWith([1, 1, 0.1], [1, -1, -0.1])];
  expect(dot(addScaled(a.su, a.sv, 1), cross(b.su, b.sv))).toBeCloseTo(0, 12);
  expect(180 - angleBetween(a.normal, b.normal)).toBeCloseTo(5.71059313749957, 10);
  expect(kahmannTangents({ a, b }, 1).map(({ value }) => value)).toEqual([expect.closeTo(0.1), expect.closeTo(-0.1)]);
});

test("Eq. 2.17: collinear legs of unlike ratio leave a crease", () => {
  const l = sheetOf(
    bezierSurface([
      [
        [-1, 0, 0],
        [-1, 1, -0.5],
      ],
      [ZERO, [0, 1, 0]],
    ]),
  );
  const r = sheetOf(
    bezierSurface([
      [ZERO, [0, 1, 0]],
      [
        [1, 0, 0],
        [3, 1, 1.5],
      ],
    ]),
  );
  const [join] = analyzeContinuity(named({ l, r }));
  expect(join.samples.find(({ point }) => Math.abs(point[1] - 0.5) < 1e-9)?.angle).toBeCloseTo(6.51980175165697, 9);
  expect(join.verdict).toBe("G0");
});

test("Eq. 4.10: a plane tangent to a cylinder is G1, though both have no Gaussian curvature", () => {
  const round = cylinder(frameOf(ZERO, [0, 0, 1]), 100);
  const flat = plane({
    origin: surfacePoint(round, 0, 0),
    x: cross([0, 0, 1], round.frame.x),
    y: [0, 0, 1],
    z: round.frame.x,
  });
  const sheets = {
    round: sheetFromPatches([{ surface: round, box: { uFrom: -1, uTo: 0, vFrom: 0, vTo: 50 } }], "round"),
    flat: sheetFromPatches([{ surface: flat, box: { uFrom: 0, uTo: 80, vFrom: 0, vTo: 50 } }], "flat"),
  };
  expect(norm([surfaceCurvature(round, 0, 0).gaussian, surfaceCurvature(flat, 0, 0).gaussian, 0])).toBeCloseTo(0, 12);
  expect(analyzeContinuity(named(sheets))).toMatchObject([{ verdict: "G1", curvature: expect.closeTo(2, 9) }]);
  expect(analyzeContinuity(named(sheets), { limits: { curvature: 2.5 } })[0].verdict).toBe("G2");
});

describe("chapter 5, on stand-ins for its unpublished surfaces", () => {
  const lines = readFileSync(new URL("testing/thesis-cases.jsonl", import.meta.url), "utf8")
    .trim()
    .split("\n");

  function load(name: string) {
    const { features } = lines.map((line) => JSON.parse(line)).find((each) => each.name === name);
    const sheets: Record<string, SheetBody> = {};
    for (const { id, op, args } of features) {
      if (op === "surface.nurbs") sheets[id] = sheetOf(nurbsSurface(args));
      if (op === "trim.cut")
        sheets[args.target] = cutBody(sheets[args.target], sheets[args.tool], args.keep.near) as SheetBody;
    }
    const { targets, references, ...options } = features.at(-1).args;
    const pick = (ids: string[]) => new Map(ids.map((id) => [id, sheets[id]]));
    return { targets: pick(targets), references: pick(references), options };
  }

  test("table 2.1 gives the default limits", () => {
    expect(DEFAULT_LIMITS).toEqual({ gap: 0.001, angle: 0.05, curvature: 0.01 });
  });

  test.each([
    ["pair 1", 1, 0.275, 0.1401],
    ["pair 2", 1, 0.736, 0.2576],
    ["strip of four", 3, 0.31, 0.5284],
    ["two by two", 4, 5.28, 1.0593],
    ["trimmed", 1, 2.938, 0.8651],
  ])("%s starts with the thesis's errors, and ends within its limits", (name, count, angle, curvature) => {
    const { targets, references, options } = load(name);
    const match = matchSheets(targets, references, options);
    expect(Math.max(...match.joins.map(({ before }) => before.angle)) / angle).toBeCloseTo(1, 1);
    expect(Math.max(...match.joins.map(({ before }) => before.curvature)) / curvature).toBeCloseTo(1, 1);
    expectMatched(match, references, count);
  });

  test.each(METHODS.flatMap((method) => OBJECTIVES.map((objective) => ({ method, objective }))))(
    "$method on $objective matches pair 1",
    (choice) => {
      const { targets, references, options } = load("pair 1");
      expectMatched(matchSheets(targets, references, { ...options, ...choice }), references, 1);
    },
  );

  test("the swarm's result depends on its seed alone", () => {
    const { targets, references } = load("pair 1");
    const [first, again, other] = [1, 1, 2].map((seed) =>
      surfaceOf(
        attemptMatch(targets, references, { level: "G1", method: "particle-swarm", seed }).bodies.get("target"),
      ),
    );
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });
});
