import { add, distance, norm, scale, sub, type Vec3 } from "@knotwork/math";
import { describe, expect, test } from "vitest";
import {
  bezierPatches,
  constrainSurface,
  domainBox,
  elevateSurfaceDegree,
  extendSurface,
  insertSurfaceKnots,
  interpolateSurface,
  joinSurfaces,
  reduceSurfaceDegree,
  refineSurface,
  removeSurfaceKnots,
  reparameterizeSurface,
  reverseSurface,
  smoothSurface,
  splitSurface,
  surfaceCurvature,
  surfaceDerivatives,
  surfaceDomain,
  surfacePoint,
  transposeSurface,
} from "../index.ts";
import {
  DOME,
  ellipsoid,
  everyKind,
  expectNear,
  finiteBox,
  grid,
  randomSheet,
  refusal,
  seeded,
} from "../testing/samples.ts";

function deviation(changed, original) {
  const random = seeded(51);
  const places = Array.from({ length: 150 }, () => random.inside(domainBox(changed)));
  return Math.max(...places.map((at) => distance(surfacePoint(changed, ...at), surfacePoint(original, ...at))));
}

const random = seeded(52);
const nets = [ellipsoid([3, 5, 7], [9, 9, 9]), ...Array.from({ length: 8 }, () => randomSheet(random))];

describe.each(["u", "v"] as const)("along %s", (parameter) => {
  const degreeOf = (net) => (parameter === "u" ? net.degreeU : net.degreeV);
  const within = (net, share) => {
    const { from, to } = surfaceDomain(net)[parameter];
    return from + share * (to - from);
  };

  test.each(nets)("refinement keeps the shape, and removal undoes it", (net) => {
    const knots = [0.13, 0.77, ...Array(9).fill(0.31)].map((share) => within(net, share));
    const finer = refineSurface(insertSurfaceKnots(net, parameter, knots), parameter);
    expect(deviation(finer, net)).toBeLessThan(1e-12);
    const coarser = removeSurfaceKnots(finer, parameter);
    expect(coarser.controls.length).toBeLessThanOrEqual(net.controls.length);
    expect(deviation(coarser, net)).toBeLessThan(1e-7);
    expect(deviation(removeSurfaceKnots(finer, parameter, 3), net)).toBeLessThan(3);
  });

  test.each(nets)("a higher degree keeps the shape, and a lower one the tolerance", (net) => {
    const higher = elevateSurfaceDegree(net, parameter, degreeOf(net) + 2);
    expect(deviation(higher, net)).toBeLessThan(1e-12);
    const back = reduceSurfaceDegree(higher, parameter, degreeOf(net));
    expect([back.controls.length, back.rational, back.closedU]).toEqual([
      net.controls.length,
      net.rational,
      net.closedU,
    ]);
    const lower = reduceSurfaceDegree(net, parameter, Math.min(2, degreeOf(net)), 1e-3);
    expect(deviation(lower, net)).toBeLessThan(1e-3);
  });

  test.each(nets)("splitting and joining give the surface back", (net) => {
    const [first, second] = splitSurface(net, parameter, within(net, 0.4));
    const unlike = elevateSurfaceDegree(refineSurface(second, parameter === "u" ? "v" : "u"), parameter, 6);
    const joined = joinSurfaces(first, unlike, parameter);
    expect(deviation(joined, net)).toBeLessThan(1e-12);
    expect(joined.closedU).toBe(net.closedU);
    expect(() => joinSurfaces(first, first, parameter)).toThrow(refusal("not-connected"));
  });

  test("reversing runs the parameter backwards", () => {
    const [u, v] = parameter === "u" ? [0.8, 0.3] : [0.2, 0.7];
    const net = reparameterizeSurface(nets[1], domainBox(DOME));
    expectNear(surfacePoint(reverseSurface(net, parameter), 0.2, 0.3), surfacePoint(net, u, v), 1e-12);
    expectNear(surfacePoint(transposeSurface(net), v, u), surfacePoint(net, u, v), 1e-12);
  });
});

test("Bézier patches tile the surface", () => {
  const patches = bezierPatches(nets[0]);
  expect(patches.map((row) => row.length)).toEqual([2, 2, 2, 2]);
  for (const patch of patches.flat()) expect(deviation(patch, nets[0])).toBeLessThan(1e-13);
});

test("an extension continues the polynomial", () => {
  const longer = extendSurface(DOME, { uFrom: -1, uTo: 2, vFrom: 0.5, vTo: 1.5 });
  expectNear(surfacePoint(longer, 2, 1.5), [66, 45.75, -13.5 * 2 - 10.5 * 0.75], 1e-12);
});

test.each(nets.slice(1))("constraints are met, while a fixed point stays", (net) => {
  const finer = refineSurface(refineSurface(net, "u"), "v");
  const [[point, alongV], [alongU]] = surfaceDerivatives(net, 0.7, 0.6, 1);
  const wanted = { u: 0.7, v: 0.6, point: add(point, [1, 2, 3]), alongU: scale(alongU, 2), alongV };
  const edited = constrainSurface(finer, [wanted, { u: 0.9, v: 0.9 }]);
  const after = surfaceDerivatives(edited, 0.7, 0.6, 1);
  expectNear(after[0][0], wanted.point, 1e-9);
  expectNear(after[1][0], wanted.alongU, 1e-9);
  expectNear(after[0][1], alongV, 1e-9);
  expectNear(surfacePoint(edited, 0.9, 0.9), surfacePoint(net, 0.9, 0.9), 1e-9);
});

test("an edit keeps seams and poles shut, and contradictions are refused", () => {
  const { uFrom, uTo, vTo } = domainBox(nets[0]);
  const edited = constrainSurface(nets[0], [{ u: uFrom + 0.1, v: vTo - 0.3, point: [5, 9, 19] }]);
  expectNear(surfacePoint(edited, uFrom, 1), surfacePoint(edited, uTo, 1), 1e-13);
  expectNear(surfacePoint(edited, uFrom, vTo), surfacePoint(edited, 1, vTo), 1e-13);
  expect(() =>
    constrainSurface(DOME, [
      { u: 0.5, v: 0.5 },
      { u: 0.5, v: 0.5, point: [0, 0, 0] },
    ]),
  ).toThrow(refusal("unsolvable"));
});

test("smoothing takes out noise, within its limit, and keeps the border", () => {
  const noise = seeded(53);
  const noisy = interpolateSurface(
    grid(21, 21, (i, j): Vec3 => [i, j, (i * i) / 100 + (i % 20 && j % 20 ? noise.between(-0.02, 0.02) : 0)]),
  );
  const smooth = smoothSurface(noisy, 0.2);
  const roughness = (surface) =>
    Math.max(
      ...grid(15, 15, (i, j) => Math.abs(surfaceCurvature(surface, (i + 1) / 16, (j + 1) / 16).mean - 0.01)).flat(),
    );
  expect(roughness(smooth)).toBeLessThan(roughness(noisy) / 10);
  expect(deviation(smoothSurface(noisy, 0.005), noisy)).toBeLessThanOrEqual(0.005);
  expectNear(surfacePoint(smooth, 0.37, 0), surfacePoint(noisy, 0.37, 0), 1e-13);
});

test.each(Object.entries(everyKind(seeded(54))))("high derivatives of the %s agree with differences", (_, surface) => {
  const [u, v] = seeded(55).inside(finiteBox(surface));
  const h = 1e-5;
  const at = (du, dv) => surfaceDerivatives(surface, u + du, v + dv, 4);
  const [here, left, right, below, above] = [at(0, 0), at(-h, 0), at(h, 0), at(0, -h), at(0, h)];
  expectNear(here[0][0], surfacePoint(surface, u, v), 1e-12);
  for (let k = 0; k < 4; k++) {
    for (let l = 0; k + l < 4; l++) {
      expectNear(here[k + 1][l], scale(sub(right[k][l], left[k][l]), 0.5 / h), 1e-5 * (1 + norm(here[k + 1][l])));
      expectNear(here[k][l + 1], scale(sub(above[k][l], below[k][l]), 0.5 / h), 1e-5 * (1 + norm(here[k][l + 1])));
    }
  }
});

test("refinement stops before it fills the memory", () => {
  const knots = (parameter) => {
    const { from, to } = surfaceDomain(DOME)[parameter];
    return Array.from({ length: 2500 }, (_, i) => from + ((to - from) * (i + 0.5)) / 2500);
  };
  const fine = insertSurfaceKnots(DOME, "u", knots("u"));
  expect(() => insertSurfaceKnots(fine, "v", knots("v"))).toThrow(expect.objectContaining({ code: "too-complex" }));
});
