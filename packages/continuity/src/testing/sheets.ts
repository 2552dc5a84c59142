// Sheets to match, and a judge that shares no code with the matching.
import { curveTangent } from "@knotwork/curves";
import { cross, degrees, dot, norm, type Vec3 } from "@knotwork/math";
import { interpolateSurface, nearestOnSurface, normalCurvature, type Surface, wholePatch } from "@knotwork/surfaces";
import {
  type Body,
  checkBody,
  edgesOf,
  facesOf,
  nearestEdge,
  parameterAt,
  pointAt,
  type SheetBody,
  sheetFromPatches,
} from "@knotwork/topology";
import { expect } from "vitest";
import type { Level, Match } from "../index.ts";

export type Height = (x: number, y: number) => number;
export type Corner = readonly [number, number];

export const dome: Height = (x, y) => -(x * x) / 900 - (y * y) / 1400 + 2 * Math.sin(x / 70 + y / 90);

export const sheetOf = (surface: Surface, name = "sheet") => sheetFromPatches([wholePatch(surface)], name);

export const surfaceOf = (body: Body | undefined) => facesOf(body as Body)[0].surface;

export const named = <Kind>(bodies: Record<string, Kind>) => new Map(Object.entries(bodies));

export function gridSurface(at: (u: number, v: number) => Vec3, [countU, countV] = [7, 8]) {
  const points = Array.from({ length: countU }, (_, i) =>
    Array.from({ length: countV }, (_, j) => at(i / (countU - 1), j / (countV - 1))),
  );
  return interpolateSurface(points, { spacing: "uniform" });
}

/** The height field over a quadrilateral, with a swelling that leaves its edges in place but tilts it there. */
export function quad(corners: readonly Corner[], swelling: number, counts?: [number, number], height = dome) {
  const [a, b, c, d] = corners;
  return sheetOf(
    gridSurface((u, v) => {
      const [x, y] = [0, 1].map((k) => (1 - v) * ((1 - u) * a[k] + u * b[k]) + v * ((1 - u) * d[k] + u * c[k]));
      return [x, y, height(x, y) + 16 * swelling * u * (1 - u) * v * (1 - v)];
    }, counts),
  );
}

export const rectangle = (x0: number, y0: number, x1: number, y1: number): Corner[] => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

/** The worst errors from the edge of `a` that is nearest to a point, to the surface of `b`. */
export function errorsAlong(a: Body, near: Vec3, b: Body) {
  const { edge } = nearestEdge(edgesOf(a), near) ?? expect.fail("no edge");
  const worst = { gap: 0, angle: 0, curvature: 0 };
  for (let i = 0; i <= 97; i++) {
    const tangent = curveTangent(edge.curve, parameterAt(edge, i / 97), i === 97 ? "before" : "after");
    const [here, there] = [a, b].map((body) => {
      const foot = nearestOnSurface(surfaceOf(body), pointAt(edge, i / 97));
      return { ...foot, k: normalCurvature(surfaceOf(body), foot.u, foot.v, cross(foot.normal, tangent)) };
    });
    const difference = Math.abs(here.k - Math.sign(dot(here.normal, there.normal)) * there.k);
    const mean = Math.max((Math.abs(here.k) + Math.abs(there.k)) / 2, 1e-4);
    worst.gap = Math.max(worst.gap, there.distance);
    worst.angle = Math.max(worst.angle, degrees(Math.asin(norm(cross(here.normal, there.normal)))));
    worst.curvature = Math.max(worst.curvature, difference / mean);
  }
  return worst;
}

export function expectSmooth(a: Body, near: Vec3, b: Body, level: Level = "G2") {
  const { gap, angle, curvature } = errorsAlong(a, near, b);
  expect(gap).toBeLessThan(0.001);
  if (level !== "G0") expect(angle).toBeLessThan(0.05);
  if (level === "G2") expect(curvature).toBeLessThan(0.01);
}

/** The match has so many joins, all within the limits, and its sheets are valid. Each body has one face. */
export function expectMatched(match: Match<SheetBody>, references: ReadonlyMap<string, Body>, count: number) {
  expect(match.joins).toHaveLength(count);
  const all = new Map([...match.bodies, ...references]);
  for (const { after, level } of match.joins) {
    const [a, b] = after.bodies.map((id) => all.get(id) as Body);
    expectSmooth(a, after.samples[after.samples.length >> 1].point, b, level);
  }
  for (const sheet of match.bodies.values()) expect(checkBody(sheet)).toEqual([]);
}
