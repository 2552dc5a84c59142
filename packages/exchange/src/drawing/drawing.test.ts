import { bezier, circle, curvePoint, ellipse, nearestOnCurve, segmentLength, wholeCurve } from "@knotwork/curves";
import { frameOf } from "@knotwork/math";
import { extrude } from "@knotwork/solids";
import { massProperties } from "@knotwork/topology";
import { expect, test } from "vitest";
import { readDxf, writeDxf, writeSvg } from "../index.ts";
import { bytesOf, DXF, DXF_AREA, dxfOf } from "../testing/samples.ts";

const areaOf = (sketch) => massProperties(extrude(sketch, { distance: 1 })).volume;

test.each([
  ["as it is", DXF, 1],
  ["with CRLF, a mark and a comment", `\uFEFF999\nnote\n${DXF}`.replaceAll("\n", "\r\n"), 1],
  ["in inches", DXF.replace("70\n4", "70\n1").replace("12.00004", "12").replace("3.14159", Math.PI), 25.4],
])("a drawing of bulges, blocks, an ellipse and a spline extrudes to its area %s", (_, text, unit) => {
  expect(areaOf(readDxf(bytesOf(text))) / unit ** 2).toBeCloseTo(DXF_AREA, 3);
});

const [above, below] = [1, -1].map((side) => frameOf([3, 4, 0], [0, 0, side], [1, 2, 0]));

test.each([
  ["an arc", { curve: circle(above, 2), from: 5, to: 7 }, "ARC"],
  ["a clockwise arc", { curve: circle(below, 2), from: 1, to: 5 }, "ARC"],
  ["a circle", wholeCurve(circle(below, 2)), "CIRCLE"],
  ["part of a tall ellipse", { curve: ellipse(below, 2, 5), from: 1, to: 3 }, "ELLIPSE"],
  [
    "a conic",
    wholeCurve(
      bezier(
        [
          [0, 0, 0],
          [1, 5, 0],
          [4, 0, 0],
        ],
        [1, 3, 1],
      ),
    ),
    "SPLINE",
  ],
])("%s goes through DXF exactly", (_, segment, type) => {
  const file = writeDxf([segment]);
  expect(new TextDecoder().decode(file)).toMatch(new RegExp(`ENTITIES\\s+0\\s+${type}`));
  const [{ segment: read }] = readDxf(file).curves;
  expect(segmentLength(read)).toBeCloseTo(segmentLength(segment), 8);
  for (const share of [0, 0.3, 1]) {
    const point = curvePoint(segment.curve, segment.from + share * (segment.to - segment.from));
    expect(nearestOnCurve(read, point).distance).toBeLessThan(1e-8);
  }
});

test("SVG is in millimetres with y up, keeps arcs, and keeps its title text", () => {
  const half = { curve: circle(frameOf([0, 0, 0], [0, 0, 1]), 5), from: 0, to: Math.PI };
  const text = new TextDecoder().decode(writeSvg([half], "</title><script>&"));
  expect(text).toContain('width="12mm" height="7mm" viewBox="-6 -6 12 7"');
  expect(text).toContain('d="M5 0 A5 5 0 0 0 0 -5 A5 5 0 0 0 -5 0"');
  expect(text).toContain("<title>&#60;/title&#62;&#60;script&#62;&#38;</title>");
});

const block = (content) => ({ blocks: `0 BLOCK 2 A ${content} 0 ENDBLK` });

test.each([
  [DXF.slice(0, -40), /Line \d+ .* cut short/],
  [dxfOf("0 INSERT 2 B 10 0 20 0"), /Line 24 .* "B", which the file lacks/],
  [dxfOf("0 INSERT 2 A 10 0 20 0", block("0 INSERT 2 A 10 0 20 0")), /inside itself/],
  [dxfOf("0 INSERT 2 A 10 0 20 0 70 30000 71 30000", block("")), /more than 200000 curves/],
  [dxfOf("0 3DSOLID"), /Line 24 .* 3DSOLID is no flat curve/],
  [dxfOf("0 CIRCLE 10 0 20 0 40 1 210 1"), /tilted/],
  [dxfOf("0 LINE 10 0 20 0 30 0 11 3 21 0 31 4"), /LINE is tilted/],
  [dxfOf("0 CIRCLE 10 0 20 0 40 -1"), /Line 24 .* CIRCLE is faulty/],
  [dxfOf("0 TEXT 1 Alone"), /no curve/],
])("DXF fault %# is refused", (text, message) => {
  expect(() => readDxf(bytesOf(text))).toThrow(message);
});
