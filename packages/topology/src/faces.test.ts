// Faces with no seams, on surfaces that wrap and have poles.
import { circle, lineSegment, wholeCurve } from "@knotwork/curves";
import { frameOf, reflection, scale, scaling, TAU, type Vec3 } from "@knotwork/math";
import { cone, cylinder, plane, type Surface, sphere, torus } from "@knotwork/surfaces";
import { describe, expect, test } from "vitest";
import {
  alterFace,
  checkBody,
  type Edge,
  edgesOf,
  type Face,
  faceContains,
  faceProperties,
  facesOf,
  groupLoops,
  makeEdge,
  makeFace,
  makeVertex,
  massProperties,
  type SolidBody,
  sheetFromPatches,
  tightBounds,
  traceLoops,
  transformBody,
} from "./index.ts";

const { PI, sin } = Math;
const at = (z: number) => frameOf([0, 0, z], [0, 0, 1]);
const ring = (z: number, radius: number) => makeEdge(wholeCurve(circle(at(z), radius)));
const solidOf = (...faces: Face[]): SolidBody => ({ kind: "solid", solids: [{ shells: [{ faces }] }] });
const bothWays = (edges: Edge[]) => edges.flatMap((edge) => [true, false].map((forward) => ({ edge, forward })));

function areasCutBy(edges: Edge[], surface: Surface) {
  const whole = makeFace(surface, [], false, "face");
  const regions = groupLoops(traceLoops(bothWays(edges), surface), surface) ?? [];
  return regions.map((loops) => faceProperties(alterFace(whole, { loops })).area).sort((a, b) => a - b);
}

const close = (...values: number[]) => values.map((value) => expect.closeTo(value, 8));

describe("patches", () => {
  const box = (uTo: number, vFrom: number, vTo: number) => ({ uFrom: 0, uTo, vFrom, vTo });

  test.each([
    ["a whole sphere", sphere(at(0), 2), box(TAU, -PI / 2, PI / 2), 16 * PI, 0],
    ["a cap", sphere(at(0), 2), box(TAU, 1, PI / 2), 8 * PI * (1 - sin(1)), 1],
    ["a lune from pole to pole", sphere(at(0), 2), box(1, -PI / 2, PI / 2), 8, 2],
    ["a tube", cylinder(at(0), 2), box(TAU, 0, 3), 12 * PI, 2],
    ["a cone up to its apex", cone(at(0), PI / 6), box(TAU, 0, 4), 8 * PI, 1],
    ["a whole torus", torus(at(0), 5, 2), box(TAU, 0, TAU), 40 * PI * PI, 0],
    ["a band along a torus", torus(at(0), 5, 2), box(TAU, -1, 1), 4 * PI * (10 + 4 * sin(1)), 2],
    ["a band round a torus", torus(at(0), 5, 2), box(1, 0, TAU), 20 * PI, 2],
  ])("%s has its area, and no seam", (_, surface, box, area, edges) => {
    const sheet = sheetFromPatches([{ surface, box }], "patch");
    expect(checkBody(sheet)).toEqual([]);
    expect(massProperties(sheet).area).toBeCloseTo(area, 8);
    expect(edgesOf(sheet)).toHaveLength(edges);
  });

  test("a band holds the points between its rings, in any period", () => {
    const [band] = facesOf(sheetFromPatches([{ surface: torus(at(0), 5, 2), box: box(TAU, -1, 1) }], "band"));
    const holds = (v: number) => faceContains(band, 7, v);
    expect([0, 0.9, TAU - 0.9, 1.1, PI, -1.1].map(holds)).toEqual([true, true, true, false, false, false]);
  });
});

describe("edges on a surface bound regions", () => {
  test("two parallels cut a sphere into two caps and a zone", () => {
    expect(areasCutBy([ring(3, 4), ring(-4, 3)], sphere(at(0), 5))).toEqual(close(10 * PI, 20 * PI, 70 * PI));
  });

  test("a circle through both poles halves a sphere", () => {
    const meridian = makeEdge(wholeCurve(circle(frameOf([0, 0, 0], [1, 2, 0]), 5)));
    expect(areasCutBy([meridian], sphere(at(0), 5))).toEqual(close(50 * PI, 50 * PI));
  });

  test("one ring doesn't divide a torus, but two do", () => {
    const surface = torus(at(0), 5, 2);
    expect(areasCutBy([ring(2, 5)], surface)).toEqual(close(40 * PI * PI));
    const [inner, outer] = [-1, 1].map((side) => 20 * PI * PI + side * 16 * PI);
    expect(areasCutBy([ring(2, 5), ring(-2, 5)], surface)).toEqual(close(inner, outer));
  });

  test("circles that touch are told apart by where they go", () => {
    const touch = makeVertex([3, 0, 0]);
    const through = (radius: number) =>
      makeEdge(wholeCurve(circle(frameOf([3 - radius, 0, 0], [0, 0, 1], [1, 0, 0]), radius)), touch, touch);
    const [small, large] = [through(1), through(3)];
    const surface = plane(at(0));
    const loops = traceLoops([...bothWays([small]), { edge: large, forward: true }], surface);
    const areas = groupLoops(loops, surface)?.map((region) => {
      return faceProperties(alterFace(makeFace(surface, [], false, "face"), { loops: region })).area;
    });
    expect(areas).toEqual(close(PI, 8 * PI));
  });

  test("edges that don't close are refused, with the place", () => {
    const [start, end]: Vec3[] = [
      [0, 0, 0],
      [1, 0, 0],
    ];
    const edge = makeEdge(lineSegment(start, end), makeVertex(start), makeVertex(end));
    expect(() => traceLoops([{ edge, forward: true }], plane(at(0)))).toThrow(
      expect.objectContaining({ code: "tangled-edges", place: { point: start } }),
    );
  });
});

describe("a dome on a disc", () => {
  const rim = ring(3, 4);
  const dome = makeFace(sphere(at(0), 5), [[{ edge: rim, forward: true }]], false, "dome");
  const floorAt = (z: number) => makeFace(plane(at(z)), [[{ edge: rim, forward: false }]], true, "floor");
  const body = solidOf(dome, floorAt(3));
  const volume = (52 * PI) / 3;
  const faultsOf = (...faces: Face[]) => checkBody(solidOf(...faces)).map(({ message }) => message);

  test("has the volume, centroid and bounds of a spherical cap", () => {
    expect(checkBody(body)).toEqual([]);
    expect(massProperties(body)).toMatchObject({ volume: expect.closeTo(volume, 9), centroid: close(0, 0, 48 / 13) });
    expect(tightBounds(body)).toEqual({ min: close(-4, -4, 3), max: close(4, 4, 5) });
  });

  test("stays valid when mirrored or stretched", () => {
    const mirrored = transformBody(body, reflection([1, 2, 3], [1, 1, 1]));
    const stretched = transformBody(body, scaling([0, 0, 0], [1, 2, 3]));
    expect([mirrored, stretched].flatMap(checkBody)).toEqual([]);
    expect([mirrored, stretched].map((it) => massProperties(it).volume / volume)).toEqual(close(1, 6));
  });

  test("the checker names what is wrong with it", () => {
    const turned = (face: Face) => alterFace(face, { flipped: !face.flipped });
    expect(faultsOf(dome)).toEqual(["The shell is open at an edge."]);
    expect(faultsOf(dome, turned(floorAt(3)))).toEqual(["The faces at an edge face opposite ways."]);
    expect(faultsOf(turned(dome), turned(floorAt(3)))).toEqual(["A solid is inside out."]);
    expect(faultsOf(dome, floorAt(3.5))).toEqual(["An edge lies 0.5 mm off its face."]);
  });
});

test("many nested circles on a sphere, across its seam and round its poles, bound their own regions", () => {
  const axes: Vec3[] = [
    [1, 0, 0],
    [-1, 0.01, 0],
    [0, 1, 0],
    [0, -1, 0],
    [0, 0, 1],
    [0, 0.1, -1],
  ];
  const heights = [0.99, 0.9, 0.8];
  const edges = axes.flatMap((axis) => {
    const frame = frameOf([0, 0, 0], axis);
    return heights.map((h) =>
      makeEdge(wholeCurve(circle({ ...frame, origin: scale(frame.z, h) }, Math.sqrt(1 - h * h)))),
    );
  });
  const zones = [0.01, 0.09, 0.1].flatMap((height) => axes.map(() => TAU * height));
  expect(areasCutBy(edges, sphere(at(0), 1))).toEqual([...zones, 0.8 * TAU].map((area) => expect.closeTo(area, 6)));
});
