import { circle, interpolate, wholeCurve } from "@knotwork/curves";
import { frameOf, rotation, scaling, translation, type Vec3 } from "@knotwork/math";
import {
  cylinder,
  extrudedPatch,
  type NurbsSurface,
  nearestOnSurface,
  plane,
  revolvedPatch,
  sphere,
  surfaceCurvature,
  surfaceNormal,
  surfacePoint,
} from "@knotwork/surfaces";
import {
  checkBody,
  edgesOf,
  facesOf,
  namesOf,
  type SheetBody,
  sheetFromPatches,
  transformBody,
} from "@knotwork/topology";
import { cutBody, splitBody } from "@knotwork/trimming";
import { describe, expect, test } from "vitest";
import { analyzeContinuity, attemptMatch, type MatchOptions, matchSheets } from "../index.ts";
import {
  type Corner,
  dome,
  expectMatched,
  expectSmooth,
  gridSurface,
  named,
  quad,
  rectangle,
  sheetOf,
  surfaceOf,
} from "../testing/sheets.ts";

type Sheets = Record<string, SheetBody>;

function matched(targets: Sheets, references: Sheets, joins: number, options: Partial<MatchOptions> = {}) {
  const match = matchSheets(named(targets), named(references), { level: "G2", ...options });
  expectMatched(match, named(references), joins);
  expect(match.deviation).toBeGreaterThan(0);
  return match;
}

const left = quad(rectangle(-150, 0, 0, 200), 0);
const right = quad(rectangle(0, 0, 150, 200), 0.3, [9, 6]);
const XY = frameOf([0, 0, 0], [0, 0, 1]);

describe("a pair", () => {
  test.each(["G0", "G1", "G2"] as const)("with a gap and unlike knots reaches %s", (level) => {
    matched({ right: transformBody(right, translation([0.05, 0.03, 0.04])) }, { left }, 1, { level });
  });

  test.each([0.05, 10])("is matched when turned, mirrored and scaled by %d", (factor) => {
    const [a, b] = [left, right].map((sheet) =>
      transformBody(
        transformBody(sheet, scaling([0, 0, 0], [-factor, factor, factor])),
        rotation([900, 0, 40], [0.6, 0, 0.8], 2),
      ),
    );
    matched({ b }, { a }, 1, { maxDeviation: 0.3 * factor });
  });

  test("moves no farther than it reports, and less when it must", () => {
    for (const maxDeviation of [0.3, 0.04]) {
      const match = matched({ right }, { left }, 1, { maxDeviation });
      let farthest = 0;
      for (let i = 0; i < 1000; i++) {
        const point = surfacePoint(
          surfaceOf(match.bodies.get("right")),
          (i % 100) / 300,
          (Math.floor(i / 100) + 1) / 10,
        );
        farthest = Math.max(farthest, nearestOnSurface(surfaceOf(right), point).distance);
      }
      expect(match.deviation).toBeLessThanOrEqual(maxDeviation);
      expect(farthest / match.deviation).toBeGreaterThan(0.95);
      expect(farthest / match.deviation).toBeLessThan(1.001);
    }
  });

  test("gets no wrinkle, even on a dense net: it keeps bending one way, and not much more than before", () => {
    const dense = quad(rectangle(0, 0, 150, 200), 0.3, [60, 8]);
    const surface = surfaceOf(matched({ dense }, { left }, 1).bodies.get("dense"));
    for (let i = 0; i <= 300; i++) {
      const [before, after] = [surfaceOf(dense), surface].map((each) => surfaceCurvature(each, i / 300, 0.5).mean);
      expect(Math.abs(after / before - 1)).toBeLessThan(0.25);
    }
  });

  test("that is already smooth is left as it is", () => {
    const { bodies } = matched({ right }, { left }, 1);
    expect(matchSheets(bodies, named({ left }), { level: "G2" }).bodies.get("right")).toBe(bodies.get("right"));
  });
});

describe("panels", () => {
  test("a T-junction", () => {
    const low = quad(rectangle(0, 0, 150, 80), 0.1, [6, 6]);
    const high = quad(rectangle(0, 80, 150, 200), -0.1, [8, 7]);
    matched({ low, high }, { left }, 3);
    matched({ low, high, left }, {}, 3);
  });

  test.each([3, 5, 7])("%d round a vertex reach G2", (count) => {
    const at = (step: number, radius: number): Corner => [
      radius * Math.cos((Math.PI * step) / count),
      radius * Math.sin((Math.PI * step) / count),
    ];
    const sheets = Array.from({ length: count }, (_, i) => [
      `p${i}`,
      quad([[0, 0], at(2 * i, 100), at(2 * i + 1, 140), at(2 * i + 2, 100)], 0.1 * Math.sin(3 * i + 1), [
        6 + (i % 3),
        7,
      ]),
    ]);
    matched(Object.fromEntries(sheets), {}, count);
  });

  test("a strip narrower than the search joins each neighbour once", () => {
    const strip = quad(rectangle(0, 0, 0.8, 200), 0.001, [4, 8]);
    matched({ strip }, { left, far: quad(rectangle(0.8, 0, 150, 200), 0) }, 2, { level: "G1" });
  });

  test.each([-1e-7, 1e-7])("a chamfer of 45° is a crease, also when its slope is off by %d", (error) => {
    const top = sheetOf(gridSurface((u, v) => [-50 * u, 50 * v, 0]));
    const chamfer = sheetOf(gridSurface((u, v) => [5 * u, 50 * v, -5 * u * (1 + error)]));
    expect(() => matchSheets(named({ chamfer }), named({ top }), { level: "G2" })).toThrow(/only creases/);
  });

  test("a crease is closed, and stays sharp", () => {
    const flange = sheetOf(gridSurface((u, v) => [150.02, 200 * v, dome(150, 200 * v) - 30 * u]));
    const { joins } = matched({ right, flange }, { left }, 2);
    expect(joins.map(({ level, after }) => [level, after.verdict])).toEqual([
      ["G0", "G0"],
      ["G2", "G2"],
    ]);
  });
});

describe("other kinds of face", () => {
  const wall = sheetFromPatches(
    [
      extrudedPatch(
        wholeCurve(
          interpolate([
            [10, -50, -200],
            [-15, 60, -200],
            [20, 150, -200],
            [0, 250, -200],
          ]),
        ),
        [0, 0, 400],
      ),
    ],
    "wall",
  );

  test("both sides trimmed", () => {
    const west = cutBody(quad(rectangle(-150, 0, 60, 200), 0), wall, [-100, 100, 0]) as SheetBody;
    const tilted = quad(rectangle(-60, 0, 150, 200), 0, [8, 9], (x, y) => dome(x, y) + 0.002 * x + 1e-4 * x * x);
    const east = cutBody(tilted, wall, [100, 100, 0]) as SheetBody;
    matched({ east }, { west }, 1, { maxDeviation: 0.6 });
  });

  test("a plane is bent to meet a cylinder", () => {
    const side = { surface: cylinder(XY, 400), box: { uFrom: -0.4, uTo: 0, vFrom: 0, vTo: 100 } };
    const frame = { origin: [400, 0, 0], x: [0, 1, 0], y: [0, 0, 1], z: [1, 0, 0] } as const;
    const flat = sheetFromPatches([{ surface: plane(frame), box: { uFrom: 0, uTo: 120, vFrom: 0, vTo: 100 } }], "flat");
    matched({ flat }, { side: sheetFromPatches([side], "side") }, 1);
  });

  test("a closed surface with a pole stays closed and smooth", () => {
    const band = sheetFromPatches(
      [{ surface: sphere(XY, 100), box: { uFrom: 0, uTo: 2 * Math.PI, vFrom: 0, vTo: 0.8 } }],
      "band",
    );
    const [rim, height] = [100 * Math.cos(0.8), 100 * Math.sin(0.8)];
    const radius = 100.6;
    const centre: Vec3 = [0.01, 0, height - Math.sqrt(radius * radius - rim * rim)];
    const arc = {
      curve: circle({ origin: centre, x: [1, 0, 0], y: [0, 0, 1], z: [0, -1, 0] }, radius),
      from: Math.acos(rim / radius),
      to: Math.PI / 2,
    };
    const cap = transformBody(
      sheetFromPatches([revolvedPatch(arc, centre, [0, 0, 1], 2 * Math.PI)], "cap"),
      rotation([0, 0, 0], [0, 0, 1], 1),
    );
    const surface = surfaceOf(matched({ cap }, { band }, 2).bodies.get("cap")) as NurbsSurface;
    expect(surface.closedU).toBe(true);
    const v = (3 * surface.knotsV[0] + (surface.knotsV.at(-1) as number)) / 4;
    for (const u of new Set(surface.knotsU)) {
      const [before, after] = [-1e-9, 1e-9].map((hair) => surfaceNormal(surface, u + hair, v));
      expect(Math.hypot(...before.map((part, k) => part - after[k]))).toBeLessThan(8e-4);
    }
  });

  test("the faces of one sheet stay sewn, and keep their names", () => {
    const wide = quad(rectangle(-150, 0, 150, 200), 0);
    const halves = splitBody(wide, wall).flatMap((half) => facesOf(half));
    const sheet: SheetBody = { kind: "sheet", shells: [{ faces: halves }] };
    const north = quad(rectangle(-150, 200, 150, 300), 0.1);
    const after = matchSheets(named({ sheet }), named({ north }), { level: "G2" }).bodies.get("sheet") as SheetBody;
    expect(checkBody(after)).toEqual([]);
    expect(edgesOf(after)).toHaveLength(7);
    expect([...namesOf(after).edges.values()]).toEqual([...namesOf(sheet).edges.values()]);
    expect(analyzeContinuity(named({ after, north })).map(({ verdict }) => verdict)).toEqual(["G2", "G2", "G2"]);
    const [first, second] = facesOf(after).map((face): SheetBody => ({ kind: "sheet", shells: [{ faces: [face] }] }));
    expectSmooth(first, [0, 100, dome(0, 100)], second);
  });
});

describe("refusals", () => {
  const refusal = (code: string, message: RegExp) =>
    expect.objectContaining({ code, message: expect.stringMatching(message) });

  test("too small a change of shape names the join and the shortfall", () => {
    const lifted = transformBody(right, translation([0, 0, 0.5]));
    expect(() => matchSheets(named({ lifted }), named({ left }), { level: "G1" })).toThrow(
      refusal("deviation-too-large", /"lifted" and "left" to G1 takes a move of 0\.5\d* mm, which is 0\.2\d* mm more/),
    );
  });

  test("a sheet that could only meet its neighbour by folding over", () => {
    const back = sheetOf(gridSurface((u, v) => [-20 * u, 200 * v, dome(-20 * u, 200 * v) + 15 * u]));
    const options = { level: "G1", creaseAngle: 180, maxDeviation: 50, searchDistance: 1 } as const;
    expect(() => matchSheets(named({ back }), named({ left }), options)).toThrow(/fold "back"|Can't bring/);
  });

  test("references that disagree at a corner", () => {
    const north = transformBody(quad(rectangle(0, 200, 150, 300), 0), translation([0, 0, 0.05]));
    expect(() => matchSheets(named({ right }), named({ left, north }), { level: "G0" })).toThrow(
      refusal("limits-not-met", /its gap is 0\.02\d* mm \(limit 0\.001 mm\)/),
    );
  });

  test("advice fits the case", () => {
    const lifted = transformBody(quad(rectangle(0, 0, 150, 200), 0, [4, 4]), translation([0, 0, 0.01]));
    const folded = sheetOf(gridSurface((u, v) => [-20 * u, 200 * v, dome(-20 * u, 200 * v) + 15 * u]));
    expect(() => matchSheets(named({ folded }), named({ left }), { level: "G1", creaseAngle: 180 })).toThrow(
      /You could (raise maxDeviation[^,]*, or )?lower creaseAngle if it is meant to be sharp, or lower the level/,
    );
    expect(() => matchSheets(named({ lifted }), named({ left }), { level: "G0", maxDeviation: 0.001 })).toThrow(
      /You could raise maxDeviation above 0\.0\d+ mm, or widen the limits\.$/,
    );
  });

  test("one hopeless join among many ends the match, without refining the others", () => {
    // Each row is a flap that doubles back on its reference, which no small move can smooth.
    const rows = Array.from({ length: 8 }, (_, i) => 100 * i);
    const strips = (name: string, rise: number) =>
      new Map(
        rows.map((y) => [`${name}${y}`, sheetOf(gridSurface((u, v) => [-20 * u, y + 50 * v, rise * u], [4, 4]))]),
      );
    const { joins, refusal } = attemptMatch(strips("flap", 15), strips("base", 0), { level: "G1", creaseAngle: 180 });
    const refined = joins.filter(({ before, after }) => after.samples.length > 2 * before.samples.length);
    expect(refined).toHaveLength(1);
    expect(refusal?.message).toContain(`Can't bring the join of "${refined[0].after.between[0]}"`);
  });

  test("a target with no neighbour, in both lists, or with a bad limit", () => {
    const far = transformBody(right, translation([5, 0, 0]));
    expect(() => matchSheets(named({ far }), named({ left }), { level: "G2" })).toThrow(refusal("no-join", /"far"/));
    expect(() => matchSheets(named({ left }), named({ left }), { level: "G2" })).toThrow(
      refusal("invalid-argument", /both/),
    );
    expect(() => matchSheets(named({ right }), named({ left }), { level: "G2", limits: { gap: 0 } })).toThrow(
      /limits\.gap/,
    );
  });
});
