// Seeded surfaces of every kind, for property tests.
import { bezier, ellipse, nurbsCurve, wholeCurve } from "@knotwork/curves";
import { distance, frameOf, normalize, scaling, toWorld, type Vec3 } from "@knotwork/math";
import { expect } from "vitest";
import {
  cone,
  cylinder,
  domainBox,
  extrudedSurface,
  type NurbsSurface,
  nurbsSurface,
  type ParameterBox,
  plane,
  revolvedSurface,
  type Surface,
  sphere,
  surfaceToNurbs,
  torus,
  transformSurface,
} from "../index.ts";

/** A linear congruential generator. */
export function seeded(seed: number) {
  let state = seed;
  function between(low: number, high: number): number {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return low + ((high - low) * state) / 2 ** 32;
  }
  const vector = (size: number): Vec3 => [between(-size, size), between(-size, size), between(-size, size)];
  return {
    between,
    vector,
    whole: (low: number, high: number) => Math.floor(between(low, high + 1)),
    direction: () => normalize(vector(1)),
    frame: () => frameOf(vector(50), vector(1), vector(1)),
    inside: (box: ParameterBox): [number, number] => [between(box.uFrom, box.uTo), between(box.vFrom, box.vTo)],
  };
}

export type Random = ReturnType<typeof seeded>;

export const WORLD = frameOf([0, 0, 0], [0, 0, 1]);

export const grid = <Value>(rows: number, columns: number, make: (i: number, j: number) => Value): Value[][] =>
  Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => make(i, j)));

export function expectNear(actual: Vec3, expected: Vec3, tolerance: number): void {
  if (!(distance(actual, expected) <= tolerance)) expect(actual).toEqual(expected);
}

/** A hilly sheet with uneven knots and weights. */
export function randomSheet(random: Random, height = 8): NurbsSurface {
  const [degreeU, degreeV] = [random.whole(1, 5), random.whole(2, 4)];
  const [countU, countV] = [degreeU + random.whole(1, 4), degreeV + random.whole(1, 4)];
  function knots(degree: number, count: number): number[] {
    const inner = Array.from({ length: count - degree - 1 }, (_, i) => i + random.between(0.6, 1.4));
    return [...Array(degree + 1).fill(0), ...inner, ...Array(degree + 1).fill(count - degree)];
  }
  const frame = random.frame();
  return nurbsSurface({
    degreeU,
    degreeV,
    knotsU: knots(degreeU, countU),
    knotsV: knots(degreeV, countV),
    points: grid(countU, countV, (i, j) =>
      toWorld(frame, 10 * i + random.between(-3, 3), 10 * j + random.between(-3, 3), random.between(-height, height)),
    ),
    weights: random.between(0, 1) < 0.5 ? grid(countU, countV, () => random.between(0.5, 2)) : undefined,
  });
}

export function ellipsoid(radii: Vec3, origin: Vec3 = [0, 0, 0]): NurbsSurface {
  const ball = sphere(frameOf(origin, [0, 0, 1]), 1);
  const net = surfaceToNurbs(ball, domainBox(ball));
  return transformSurface(net, scaling(origin, radii), domainBox(net)).surface as NurbsSurface;
}

/** The domain, with endless ranges cut short. */
export function finiteBox(surface: Surface): ParameterBox {
  const { uFrom, uTo, vFrom, vTo } = domainBox(surface);
  const cut = (value: number) => (Number.isFinite(value) ? value : 20 * Math.sign(value));
  return { uFrom: cut(uFrom), uTo: cut(uTo), vFrom: cut(vFrom), vTo: cut(vTo) };
}

export function everyKind(random: Random): Record<string, Surface> {
  const frame = random.frame();
  const at = (radius: number, height: number) => toWorld(frame, radius, 0, height);
  const wave = nurbsCurve({
    degree: 3,
    knots: [0, 0, 0, 0, 1, 2, 2, 2, 2],
    points: [at(0, 0), at(9, 0), at(12, 8), at(3, 14), at(6, 20)],
  });
  const oval = wholeCurve(ellipse(frameOf(at(12, 0), frame.y, random.vector(1)), 5, 2));
  const ring = torus(random.frame(), 9, 4);
  const spike = cone(random.frame(), 0.5);
  return {
    plane: plane(random.frame()),
    cylinder: cylinder(random.frame(), random.between(1, 20)),
    cone: cone(random.frame(), random.between(0.1, 1.4)),
    sphere: sphere(random.frame(), random.between(1, 20)),
    ring,
    apple: torus(random.frame(), 3, 7),
    horn: torus(random.frame(), 5, 5),
    lemon: torus(random.frame(), -3, 7),
    wall: extrudedSurface(wholeCurve(wave), toWorld({ ...frame, origin: [0, 0, 0] }, 0.3, 1, 0.2)),
    ovalTube: extrudedSurface(oval, frame.y),
    vase: revolvedSurface(wholeCurve(wave), frame.origin, frame.z),
    drop: revolvedSurface(wholeCurve(bezier([at(0, 0), at(12, 0), at(4, 8), at(0, 15)])), frame.origin, frame.z),
    ovalRing: revolvedSurface(oval, frame.origin, frame.z),
    sheet: randomSheet(random),
    ellipsoid: ellipsoid([random.between(2, 30), random.between(2, 30), random.between(2, 30)], random.vector(50)),
    nurbsRing: surfaceToNurbs(ring, domainBox(ring)),
    nurbsCone: surfaceToNurbs(spike, finiteBox(spike)),
  };
}

export const refusal = (code: string) => expect.objectContaining({ name: "KnotworkError", code });

export const DOME = nurbsSurface({
  degreeU: 2,
  degreeV: 2,
  knotsU: [0, 0, 0, 1, 1, 1],
  knotsV: [0, 0, 0, 1, 1, 1],
  points: grid(3, 3, (i, j): Vec3 => [16.5 * i, 15.25 * j, 6.75 * (i % 2) + 5.25 * (j % 2)]),
});
