// Points on known shapes, simple tools, and the laws that every surface must keep.
import { cos, cross, distance, dot, frameOf, norm, sin, TAU, type Vec3 } from "@knotwork/math";
import { cylinder, plane, type Surface } from "@knotwork/surfaces";
import { type SheetBody, sheetFromPatches } from "@knotwork/topology";
import { makeJet, normalOfJet } from "../patch/net.ts";
import { NO_TWIN, triangleOf } from "../surface/half-edges.ts";
import { evaluate, placeOn, type TriangularSurface } from "../surface/surface.ts";

export function seeded(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

export const times = <Value>(count: number, make: (index: number) => Value): Value[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** The points at shares i / rows and j / columns, from 0 up to but without 1. */
export const lattice = (rows: number, columns: number, at: (s: number, t: number) => Vec3): Vec3[] =>
  times(rows, (i) => times(columns, (j) => at(i / rows, j / columns))).flat();

export function onBall(radius: number, height: number, turn: number): Vec3 {
  const width = radius * Math.sqrt(1 - height * height);
  return [width * cos(turn), width * sin(turn), radius * height];
}

const GOLDEN_ANGLE = 2.399963229728653;

export const ball = (count: number, radius: number): Vec3[] =>
  times(count, (i) => onBall(radius, 1 - (2 * i + 1) / count, GOLDEN_ANGLE * i));

export const torus = (rows: number, columns: number, major: number, minor: number): Vec3[] =>
  lattice(rows, columns, (s, t) => {
    const width = major + minor * cos(TAU * t);
    return [width * cos(TAU * s), width * sin(TAU * s), minor * sin(TAU * t)];
  });

/** Heights over a grid of `side` by `side` points that spans ±20. */
export const heights = (side: number, height: (x: number, y: number) => number): Vec3[] =>
  lattice(side, side, (s, t) => {
    const [x, y] = [s, t].map((share) => (40 * share * side) / (side - 1) - 20);
    return [x, y, height(x, y)];
  });

const sheetOf = (surface: Surface, uFrom: number, uTo: number, reach: number): SheetBody =>
  sheetFromPatches([{ surface, box: { uFrom, uTo, vFrom: -reach, vTo: reach } }], "tool");

export const blade = (origin: Vec3, normal: Vec3, reach = 99): SheetBody =>
  sheetOf(plane(frameOf(origin, normal)), -reach, reach, reach);

export const tube = (origin: Vec3, radius: number, axis: Vec3 = [0, 0, 1]): SheetBody =>
  sheetOf(cylinder(frameOf(origin, axis), radius), 0, TAU, 99);

/** The widest gap and angle (radians) between the two sides of any patch edge. */
export function worstJoin(surface: TriangularSurface): { gap: number; angle: number } {
  const jet = makeJet();
  const worst = { gap: 0, angle: 0 };
  function at(edge: number, share: number): [Vec3, Vec3] {
    evaluate(surface, triangleOf(edge), placeOn(surface, edge, share), jet);
    return [[jet[0], jet[1], jet[2]], normalOfJet(jet)];
  }
  surface.twins.forEach((twin, edge) => {
    for (const share of twin === NO_TWIN ? [] : [0, 0.17, 0.4]) {
      const [[point, normal], [otherPoint, otherNormal]] = [at(edge, share), at(twin, 1 - share)];
      worst.gap = Math.max(worst.gap, distance(point, otherPoint));
      worst.angle = Math.max(worst.angle, dot(normal, otherNormal) > 0 ? norm(cross(normal, otherNormal)) : Math.PI);
    }
  });
  return worst;
}
