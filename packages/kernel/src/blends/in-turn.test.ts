// A blend that runs into the end of an earlier one, in the inside corner between a lever's shank and its head.
import { filletEdges } from "@knotwork/blending";
import { KnotworkError } from "@knotwork/core";
import { facesOf, resolveEdges } from "@knotwork/topology";
import { expect, test } from "vitest";
import { block, bodyOf, chamfer, fillet, SPANDREL } from "../testing/blends.ts";
import { about, box, change, cylinder, posed, type Triple, union } from "../testing/parts.ts";

const { PI, asin, sqrt } = Math;
const THICKNESS = 10;

interface Blend {
  readonly make: typeof chamfer;
  readonly size: number;
  /** How far it sets its wall back, at a depth below the top that is less than its size. */
  insetAt(depth: number): number;
}

const round = (size: number): Blend => ({ make: fillet, size, insetAt: (z) => size - sqrt(z * (2 * size - z)) });
const bevel = (size: number): Blend => ({ make: chamfer, size, insetAt: (z) => size - z });

/** Sums the slices, whose area follows from the two insets. A depth of s² takes the root out of the integrand. */
function volumeBySlices(blends: readonly Blend[], areaOf: (shank: number, head: number) => number): number {
  const steps = 20_000;
  const limits = [0, ...blends.map(({ size }) => size), THICKNESS].sort((a, b) => a - b).map(sqrt);
  let volume = 0;
  for (let part = 1; part < limits.length; part++) {
    const width = (limits[part] - limits[part - 1]) / steps;
    for (let i = 0; i < steps; i++) {
      const s = limits[part - 1] + (i + 0.5) * width;
      const [shank, head] = blends.map(({ size, insetAt }) => (s * s < size ? insetAt(s * s) : 0));
      volume += 2 * s * width * areaOf(shank, head);
    }
  }
  return volume;
}

const PAIRS: [string, Blend, Blend][] = [
  ["a smaller fillet after a fillet", round(2), round(0.8)],
  ["an equal fillet after a fillet", round(2), round(2)],
  ["a larger fillet after a fillet", round(1.5), round(2.5)],
  ["a chamfer after a fillet", round(2), bevel(1.2)],
  ["a fillet after a chamfer", bevel(1.5), round(2)],
];

/** The shank runs from x = −40 to 0, between y = ±`half`. */
const shankOf = (half: number) => box("a", [-40, -half, 0], [41, 2 * half, THICKNESS]);
const shankEdge = (y: number): Triple => [-30, y, THICKNESS];

/** 24 × 40, from x = 0, with a radius of 5 at these corners. */
function headRoundedAt(...corners: [number, number][]) {
  const edges = corners.map((corner) => ({ near: [...corner, 5] }));
  return [
    box("b", [0, -20, 0], [24, 40, THICKNESS]),
    change("blend.fillet", "b", { edges, radius: 5 }),
    union("a", "b"),
  ];
}
const headArea = (inset: number, corners: number): number =>
  (24 - 2 * inset) * (40 - 2 * inset) - corners * SPANDREL * (5 - inset) * (5 - inset);
const HEAD_EDGE: Triple = [12, -20, THICKNESS];
const oblong = headRoundedAt([0, -20], [24, -20], [24, 20], [0, 20]);

test.each(PAIRS)("%s goes round a disc, across the line of the first", (_, first, second) => {
  const lever = [shankOf(6), cylinder("b", [0, 0, 0], 15, THICKNESS), union("a", "b")];
  const blends = [first.make([shankEdge(-6)], first.size), second.make([[15, 0, THICKNESS]], second.size)];
  const halfArea = (y: number, r: number) => (PI * r * r - y * sqrt(r * r - y * y) - r * r * asin(y / r)) / 2 + 40 * y;
  const areaOf = (shank: number, head: number) => halfArea(6 - shank, 15 - head) + halfArea(6, 15 - head);
  expect(bodyOf(...lever, ...blends).volume).toEqual(about(volumeBySlices([first, second], areaOf), 8));
});

test.each(PAIRS)("%s goes round an oblong head", (_, first, second) => {
  const blends = [first.make([shankEdge(-6)], first.size), second.make([HEAD_EDGE], second.size)];
  const areaOf = (shank: number, head: number) => headArea(head, 4) + (40 + head) * (12 - shank);
  expect(bodyOf(shankOf(6), ...oblong, ...blends).volume).toEqual(about(volumeBySlices([first, second], areaOf), 8));
});

test.each(PAIRS)("%s ends on both sides of a narrow shank", (_, first, second) => {
  const blends = [first.make([-2.4, 2.4].map(shankEdge), first.size), second.make([HEAD_EDGE], second.size)];
  const areaOf = (shank: number, head: number) => headArea(head, 4) + (40 + head) * (4.8 - 2 * shank);
  expect(bodyOf(shankOf(2.4), ...oblong, ...blends).volume).toEqual(about(volumeBySlices([first, second], areaOf), 8));
});

test.each(PAIRS)("%s has its other end straight ahead, at a sharp corner", (_, first, second) => {
  const lever = [shankOf(6), ...headRoundedAt([0, -20], [24, -20], [24, 20])];
  const blends = [first.make([shankEdge(-6)], first.size), second.make([HEAD_EDGE], second.size)];
  const areaOf = (shank: number, head: number) => headArea(head, 3) + (40 + head) * (12 - shank) + head * (14 - head);
  expect(bodyOf(...lever, ...blends).volume).toEqual(about(volumeBySlices([first, second], areaOf), 8));
});

/** The lever with its head turned, and then posed. Its top edges are picked by name. */
function askew(half: number, angle: number, shankRadius: number, headRadius: number) {
  const turn = change("transform.rotate", "b", { axis: [0, 0, 1], angle });
  const lever = [box("a", [-40, -half, 0], [45, 2 * half, THICKNESS]), ...oblong.toSpliced(2, 0, turn), ...posed("a")];
  const blendOf = (radius: number, ...walls: string[]) =>
    change("blend.fillet", "a", { edges: walls.map((wall) => ({ name: [wall, "a/top"].sort().join("|") })), radius });
  return { lever, shank: blendOf(shankRadius, "a/front", "a/back"), head: blendOf(headRadius, "b/right") };
}

test.each([
  ["where the two ends of the head's fillet are close together", 3.255, 12.9, 2.67, 2.67],
  ["where an edge's extension stops a hair from a fillet's tip", 3.08, -11.5, 1.34, 1.02],
])("the order of two fillets makes no difference %s", (_, half, angle, shankRadius, headRadius) => {
  const { lever, shank, head } = askew(half, angle, shankRadius, headRadius);
  const [forwards, backwards] = [bodyOf(...lever, shank, head), bodyOf(...lever, head, shank)];
  expect(forwards.volume).toEqual(about(backwards.volume));
  expect(Math.min(...(forwards.topology?.edges ?? []).map(({ length }) => length))).toBeGreaterThan(0.1);
});

test("fillets that must be made in turn don't roll on down the upright edge between them", () => {
  const body = bodyOf(block).item;
  const edges = resolveEdges(body, [{ near: [20, 0, 20] }, { near: [40, 15, 20] }]);
  // Only an attempt at both edges at once reports a quarter done, so this leaves just the other ways.
  const progress = (share: number): void => {
    if (share === 0.25) throw new KnotworkError("misfit", "not together", { point: [20, 0, 20] });
  };
  expect(facesOf(filletEdges(body, edges, 2, { progress }))).toHaveLength(8);
});
