// The worked examples of Hsu (2000), chapter 4, and of Wang (1990), with the papers' slips corrected.
import { readFileSync } from "node:fs";
import { circle, curveDefinition, curvePoint, nurbsCurve, unclampedArc, wholeCurve } from "@knotwork/curves";
import { frameOf, radians, scale, type Vec3 } from "@knotwork/math";
import { expect, test } from "vitest";
import {
  bezierPatches,
  bezierSurface,
  domainBox,
  extrudedPatch,
  gregoryPoint,
  nurbsSurface,
  offsetPatch,
  recognizeSurface,
  revolveByArc,
  revolvedPatch,
  ruledSurface,
  surfaceArea,
  surfaceCurvature,
  surfaceDefinition,
  surfaceDerivatives,
  wholePatch,
} from "./index.ts";
import { expectNear, grid, WORLD } from "./testing/samples.ts";

const examples = JSON.parse(readFileSync(new URL("./testing/paper-examples.json", import.meta.url), "utf8"));

const definitionOf = (surface) => surfaceDefinition(surface, domainBox(surface));
const segmentOf = (definition) => wholeCurve(nurbsCurve(definition));

function expectNumbers(actual, expected) {
  expect(actual.flat(2)).toEqual(expected.flat(2).map((value) => expect.closeTo(value, 9)));
}

/** Weights count up to a common factor, and knots up to their scale. */
function expectNet(actual, expected) {
  const unit = (values) => values.map((value) => (value - values[0]) / (values.at(-1) - values[0]));
  const relative = ({ weights = [[1]] }) => weights.flat().map((weight) => weight / weights[0][0]);
  expect([actual.degreeU, actual.degreeV]).toEqual([expected.degreeU, expected.degreeV]);
  expectNumbers([unit(actual.knotsU), unit(actual.knotsV)], [unit(expected.knotsU), unit(expected.knotsV)]);
  expectNumbers(actual.points, expected.points);
  expectNumbers(relative(actual), relative(expected));
}

test("Hsu 4-3-4: a ruled surface between curves of different degrees and knots", () => {
  const { input, expected } = examples["ruled-surface"];
  expectNet(definitionOf(ruledSurface(...input.curves.map(segmentOf))), expected.surface);
});

test("Hsu 4-3-3: an extrusion is linear in v", () => {
  const { input, expected } = examples["extrusion-degree"];
  const { surface } = extrudedPatch(segmentOf(examples["ruled-surface"].input.curves[0]), [0, 0, 2]);
  expect(definitionOf(surface)).toMatchObject({ ...input, ...expected });
});

test("Hsu 4-3-5: a quarter turn is one quadratic span", () => {
  const { input, expected } = examples["quarter-revolution"];
  const profile = segmentOf(examples["ruled-surface"].input.curves[1]);
  const { knotsU, weights } = definitionOf(revolvedPatch(profile, [9, 0, 0], [1, 2, 3], radians(input.sweep)).surface);
  expectNumbers(
    knotsU.map((knot) => knot / knotsU.at(-1)),
    expected.knots,
  );
  expectNumbers(
    weights.map(([weight]) => weight),
    expected.weights,
  );
});

function ribbonsOf({ boundaries, crossTangents }, factor) {
  return boundaries.map((boundary, i) => ({
    pointAt: (share) => curvePoint(nurbsCurve(boundary), share),
    crossTangentAt: () => scale(crossTangents[i], factor),
  }));
}

test("Hsu Eq. 4.6: the triangular Gregory patch", () => {
  const { input, expected } = examples["gregory-triangle"];
  expectNumbers(
    input.barycentric.map((at) => gregoryPoint(ribbonsOf(input, 1), at)),
    expected.points,
  );
  expectNear(gregoryPoint(ribbonsOf(input, 1), [1, 0, 0]), [1, 0, 0], 1e-15);
});

test("Hsu Eq. 6.10: the Gregory patch on a cube's corner", () => {
  const { input, expected } = examples["gregory-corner-of-a-cube"];
  const ribbons = ribbonsOf(input, expected.correctionFactor * expected.expansionFactor);
  expectNumbers(
    input.barycentric.map((at) => gregoryPoint(ribbons, at)),
    expected.points,
  );
});

test("Hsu Eq. 4.24 and 6.2: the offset of a quadric, and its derivative", () => {
  // z = 0.3 r² + 0.2 r s − 0.1 s² in Bernstein form.
  const heightAt = (i, j) => (i === 2 ? 0.3 : 0) + 0.05 * i * j - (j === 2 ? 0.1 : 0);
  const base = bezierSurface(grid(3, 3, (i, j): Vec3 => [i / 2, j / 2, heightAt(i, j)]));
  const [[point], [byR]] = surfaceDerivatives(offsetPatch(wholePatch(base), 0.5, 1e-9).surface, 0.4, 0.7, 1);
  expectNear(point, [0.222669819175193, 0.727999502235496, 0.521658370591598], 1e-9);
  expectNear(byR, [0.753370238148663, -0.0985998731452074, 0.292196682885204], 1e-7);
  expect(surfaceCurvature(base, 0.4, 0.7).gaussian).toBeCloseTo(-0.121404897473564, 13);
});

test("Wang, Proposition 4: an unclamped biquadratic span as a Bézier patch", () => {
  const { input, expected } = examples["patch-to-bezier"];
  const [[patch]] = bezierPatches(nurbsSurface(input.surface));
  expectNet(definitionOf(patch), expected.surface);
});

/** Wang's angles run clockwise from the y axis. */
const dial = circle(frameOf([0, 0, 0], [0, 0, -1], [0, 1, 0]), 1);

/** A full turn of equal arcs, the first of which straddles the y axis. */
function fullTurn(count) {
  const half = Math.PI / count;
  const weights = Array.from({ length: 2 * count + 1 }, (_, i) => (i % 2 ? Math.cos(half) : 1));
  return {
    degree: 2,
    knots: [0, ...Array.from({ length: 2 * count + 2 }, (_, i) => i >> 1), count],
    points: weights.map((weight, i) => scale(curvePoint(dial, (i - 1) * half), 1 / weight)),
    weights,
  };
}

test.each([
  ["vase-third"],
  ["vase-whole", 3],
  ["sphere-quarter"],
  ["sphere-of-8-patches", 4],
  ["sphere-third"],
  ["sphere-of-9-patches", 3],
])("Wang's %s", (name, arcs) => {
  const { input, expected } = examples[name];
  const profile = typeof input.profile === "string" ? examples[input.profile].input.curve : input.profile;
  const half = radians(input.halfAngle);
  const arc = arcs
    ? fullTurn(arcs)
    : unclampedArc({ curve: dial, from: -half, to: half }, { overhangs: [input.k1, input.k2] });
  const definition = revolveByArc(profile, arc);
  expectNet(definition, expected.surface);
  const surface = nurbsSurface(definition);
  if (expected.area) expect(surfaceArea(surface, domainBox(surface)) / expected.area).toBeCloseTo(1, 10);
  if (expected.radius) expect(recognizeSurface(surface).surface.radius).toBeCloseTo(expected.radius, 12);
  if (arcs && expected.radius) expect(bezierPatches(surface).flat()).toHaveLength(Number(name.match(/\d/)[0]));
});

test("Wang's construction refuses an arc that is not on the unit circle", () => {
  const arc = curveDefinition({ curve: circle(WORLD, 2), from: 0, to: 1 });
  expect(() => revolveByArc(examples["vase-profile"].input.curve, arc)).toThrow(/unit circle/);
});
