import { frameOf } from "@knotwork/math";
import { plane } from "@knotwork/surfaces";
import { edgesOf, massProperties, sheetFromPatches } from "@knotwork/topology";
import { findFaults, splitBody } from "@knotwork/trimming";
import { expect, test } from "vitest";
import { readStep } from "../read/read.ts";
import { bytesOf, partFile, textOf } from "../testing/drafts.ts";
import { FOREIGN_SOLIDS } from "../testing/foreign.ts";
import { MODELS } from "../testing/models.ts";
import { measured, refusal } from "../testing/verdicts.ts";
import { writeStep } from "../write/write.ts";

const fileOf = (name: string) => textOf(writeStep([{ body: MODELS[name]() }]));
const volumeOf = (text: string) => massProperties(readStep(bytesOf(text))[0].body).volume;
const flip = (line: string) => line.replace(/\.([TF])\.\);$/, (_, flag) => (flag === "T" ? ".F.);" : ".T.);"));

test.each([
  ["drilled plate", "ORIENTED_EDGE|FACE_(OUTER_)?BOUND|ADVANCED_FACE"],
  ["cone cut through its apex", "ORIENTED_EDGE|FACE_(OUTER_)?BOUND|ADVANCED_FACE"],
  ["sphere with three dents", "FACE_(OUTER_)?BOUND"],
  ["torus band", "FACE_(OUTER_)?BOUND"],
  ["box with a cavity", "ORIENTED_CLOSED_SHELL|ADVANCED_FACE"],
])("the %s survives any one wrong flag of %s, and all of a kind", (name, types) => {
  const lines = fileOf(name).split("\n");
  const volume = expect.closeTo(massProperties(MODELS[name]()).volume, 7);
  for (const type of types.replace("(OUTER_)?", "\\w*").split("|")) {
    const chosen = [...lines.keys()].filter((i) => new RegExp(`=${type}\\(`).test(lines[i]));
    expect(chosen).not.toEqual([]);
    for (const i of chosen) expect(volumeOf(lines.with(i, flip(lines[i])).join("\n")), lines[i]).toEqual(volume);
    expect(volumeOf(lines.map((line, i) => (chosen.includes(i) ? flip(line) : line)).join("\n")), type).toEqual(volume);
  }
});

test("a loop's edges may come in any order", () => {
  const text = fileOf("drilled plate");
  const shuffled = text.replace(/(EDGE_LOOP\('',\()(#\d+),(#\d+),/g, "$1$3,$2,");
  expect(volumeOf(shuffled)).toBeCloseTo(volumeOf(text), 9);
});

/** A can of radius 2 and height 5, whose top rim is wider than its wall. */
const looseCan = (gap: number) =>
  partFile((d) => {
    const [low, high] = [d.rim(2, 0), d.rim(2 + gap, 5)];
    const wall = d.face(d.add(`CYLINDRICAL_SURFACE('',${d.axes()},2.)`), [d.bound(low), d.bound(`-${high}`)]);
    return d.solid([wall, d.lid(low, 0, false), d.lid(high, 5, true)]);
  });

test("a gap becomes the tolerance of that edge alone, and the solid can be cut through it", () => {
  const [{ body, volume }] = measured(looseCan(0.001));
  expect(edgesOf(body).map(({ tolerance }) => tolerance)).toEqual([1e-7, expect.closeTo(0.0015, 9)]);
  const knife = { surface: plane(frameOf([0, 0, 2.5], [1, 0.2, 0.1])), box: { uFrom: -9, uTo: 9, vFrom: -9, vTo: 9 } };
  const halves = splitBody(body, sheetFromPatches([knife], "knife"));
  expect(halves.flatMap((half) => findFaults(half))).toEqual([]);
  expect(halves.map((half) => massProperties(half).volume / volume)).toEqual(
    [0.5, 0.5].map((x) => expect.closeTo(x, 3)),
  );
});

test("a face's area doesn't depend on how far off it an edge lies", () => {
  const text = partFile((d) => {
    // Seen along the axis, the slanted ellipse is a circle of radius 2.01.
    const [low, vertex] = [d.rim(2, 0), d.vertex(2.01, 0, 7.01)];
    const ellipse = d.add(`ELLIPSE('',${d.axes([0, 0, 5], [-1, 0, 1], [1, 0, 1])},${2.01 * Math.SQRT2},2.01)`);
    const bounds = [d.bound(low), d.bound(`-${d.edge(vertex, vertex, ellipse)}`)];
    return d.sheet(d.face(d.add(`CYLINDRICAL_SURFACE('',${d.axes()},2.)`), bounds));
  });
  expect(measured(text)[0].area).toBeCloseTo(20 * Math.PI, 8);
});

test("a gap too wide to be a slip is refused, naming the face", () => {
  expect(() => readStep(bytesOf(looseCan(0.5)))).toThrow(
    refusal("malformed-file", /ADVANCED_FACE, line \d+.* 0.50 mm off/),
  );
});

test("one corner far astray doesn't widen the reach of sewing", () => {
  const text = FOREIGN_SOLIDS["a shell whose faces share no edges"].text.replace(/(#7 = .*)6,0,0/, "$16,9.E7,0");
  expect(() => readStep(bytesOf(text))).toThrow(refusal("malformed-file", /open/));
});

test("a solid that lacks a face is refused, naming the face beside the hole", () => {
  const text = fileOf("drilled plate").replace(/(CLOSED_SHELL\('',\()#\d+,/, "$1");
  expect(() => readStep(bytesOf(text))).toThrow(refusal("malformed-file", /ADVANCED_FACE, line \d+.* open/));
});
