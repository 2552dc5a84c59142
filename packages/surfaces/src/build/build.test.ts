import {
  arcThrough,
  bezier,
  circle,
  curvePoint,
  curveTangent,
  helix,
  interpolate,
  lineSegment,
  nearestOnCurve,
  nurbsCurve,
  reverseSegment,
  segmentLength,
  wholeCurve,
} from "@knotwork/curves";
import {
  add,
  addScaled,
  cross,
  distance,
  dot,
  frameOf,
  lerp,
  norm,
  normalize,
  rotation,
  sub,
  TAU,
  transformPoint,
  type Vec3,
} from "@knotwork/math";

import { describe, expect, test } from "vitest";
import {
  coonsSurface,
  cylinder,
  degenerateSides,
  domainBox,
  extrudedPatch,
  fillHole,
  findSelfIntersection,
  hermiteSurface,
  isoCurve,
  nearestOnSurface,
  networkSurface,
  plane,
  recognizeSurface,
  revolvedPatch,
  ruledSurface,
  skinSurface,
  sphere,
  surfaceArea,
  surfaceDerivatives,
  surfaceNormal,
  surfacePoint,
  surfaceToNurbs,
  sweptSurface,
} from "../index.ts";
import { DOME, expectNear, grid, refusal, seeded, WORLD } from "../testing/samples.ts";

const at = ({ curve, from, to }, share) => curvePoint(curve, from + share * (to - from));
const areaOf = (surface) => surfaceArea(surface, domainBox(surface));
const ring = (centre, axis, radius) => wholeCurve(circle(frameOf(centre, axis), radius));

function expectHolds(surface, segment, tolerance) {
  for (let i = 0; i <= 23; i++) expect(nearestOnSurface(surface, at(segment, i / 23)).distance).toBeLessThan(tolerance);
}

describe("extruding and revolving", () => {
  const line = lineSegment([3, 0, 1], [7, 0, 4]);
  const arc = arcThrough([0, 0, -2], [2, 0, 0], [0, 0, 2]);
  const wave = wholeCurve(
    bezier([
      [3, 0, 0],
      [9, 0, 2],
      [1, 0, 4],
      [4, 0, 7],
    ]),
  );
  const profiles = [
    line,
    arc,
    wave,
    ring([7, 0, 0], [0, 1, 0], 2),
    lineSegment([0, 0, 0], [4, 0, 0]),
    lineSegment([0, 0, 5], [4, 0, 0]),
  ];
  const both = profiles.flatMap((segment) => [segment, reverseSegment(segment)]);

  function expectFront(patch, point, front) {
    const foot = nearestOnSurface(surfaceToNurbs(patch.surface, patch.box), point);
    expect(foot.distance).toBeLessThan(1e-12);
    expect(dot(foot.normal, normalize(front))).toBeCloseTo(patch.flipped ? -1 : 1, 9);
  }

  test.each(both)("an extrusion has length × height as its area, and faces along tangent × direction", (segment) => {
    for (const by of [
      [0, 5, 0],
      [0, -5, 0],
      [1, 5, 2],
    ]) {
      const patch = extrudedPatch(segment, by);
      const t = 0.7 * segment.from + 0.3 * segment.to;
      expectFront(patch, addScaled(at(segment, 0.3), by, 0.9), cross(curveTangent(segment.curve, t), by));
      if (by[0] === 0) expect(surfaceArea(patch.surface, patch.box)).toBeCloseTo(5 * segmentLength(segment), 9);
    }
  });

  test.each(both)("a revolution has Pappus's area, and faces along turning × tangent", (segment) => {
    const chords = Array.from({ length: 2000 }, (_, i) => [at(segment, i / 2000), at(segment, (i + 1) / 2000)]);
    const moment = chords.reduce((sum, [a, b]) => sum + (distance(a, b) * (a[0] + b[0])) / 2, 0);
    for (const angle of [2, -2, TAU]) {
      const patch = revolvedPatch(segment, [0, 0, 3], [0, 0, 1], angle);
      const turn = rotation([0, 0, 0], [0, 0, 1], 0.9 * angle);
      const tangent = curveTangent(segment.curve, 0.7 * segment.from + 0.3 * segment.to);
      expectFront(patch, transformPoint(turn, at(segment, 0.3)), transformPoint(turn, cross([0, angle, 0], tangent)));
      expect(surfaceArea(patch.surface, patch.box) / (moment * Math.abs(angle))).toBeCloseTo(1, 5);
    }
  });

  test("lines and arcs give analytic surfaces", () => {
    expect([line, arc].map((it) => extrudedPatch(it, [0, 2, 0]).surface.kind)).toEqual(["plane", "cylinder"]);
    expect([line, arc].map((it) => revolvedPatch(it, [0, 0, 0], [0, 0, 1]).surface.kind)).toEqual(["cone", "sphere"]);
  });

  test("what sweeps no area, or crosses the axis, is refused", () => {
    expect(() => extrudedPatch(line, [4, 0, 3])).toThrow(refusal("degenerate-surface"));
    expect(() => revolvedPatch(ring([0, 0, 0], [0, 0, 1], 2), [0, 0, 0], [0, 0, 1])).toThrow(
      refusal("degenerate-surface"),
    );
    expect(() => revolvedPatch(line, [5, 0, 0], [0, 0, 1])).toThrow(refusal("self-intersection"));
    expect(() => revolvedPatch(line, [0, 0, 0], [0, 0, 1], 0)).toThrow(refusal("invalid-argument"));
  });
});

describe("skins", () => {
  const sections = [
    lineSegment([0, 0, 0], [10, 0, 0]),
    arcThrough([0, 4, 0], [5, 4, 3], [10, 4, 0]),
    wholeCurve(
      interpolate([
        [0, 9, 1],
        [3, 9, -1],
        [6, 8, 2],
        [8, 9, 0],
        [11, 9, 0],
      ]),
    ),
    wholeCurve(
      bezier(
        [
          [0, 15, 0],
          [5, 15, 4],
          [10, 15, 0],
        ],
        [2, 1, 3],
      ),
    ),
  ];

  test.each([1, 2, 3, 5])("of degree %d hold unlike sections exactly", (degree) => {
    const surface = skinSurface(sections, { degree });
    for (const section of sections) expectHolds(surface, section, 1e-12);
  });

  test("a circle ruled to a point is a cone", () => {
    const surface = ruledSurface(ring([0, 0, 0], [0, 0, 1], 3), [0, 0, 4]);
    expect(recognizeSurface(surface).surface.kind).toBe("cone");
    expect(areaOf(surface)).toBeCloseTo(15 * Math.PI, 10);
    expect(degenerateSides(surface, domainBox(surface))).toMatchObject([{ parameter: "v", end: "to" }]);
  });

  test("a closed skin is smooth across its seam", () => {
    const rings = [0, 1, 2.5, 4, 5].map((angle) => {
      const outward: Vec3 = [Math.cos(angle), Math.sin(angle), 0];
      return wholeCurve(
        circle(
          frameOf(
            outward.map((it) => 9 * it),
            cross(outward, [0, 0, 1]),
            outward,
          ),
          2,
        ),
      );
    });
    const surface = skinSurface(rings, { closed: true });
    expect([surface.closedU, surface.closedV]).toEqual([true, true]);
    expectNear(surfaceDerivatives(surface, 0.3, 0, 2)[0][2], surfaceDerivatives(surface, 0.3, 1, 2)[0][2], 1e-9);
  });

  test("a repeated section is refused by number", () => {
    expect(() => skinSurface([sections[0], sections[1], sections[1]])).toThrow(/Curves 1 and 2/);
  });
});

describe("sweeps", () => {
  test("a tube has Pappus's area, and keeps its distance from the path", () => {
    const path = wholeCurve(
      interpolate([
        [0, 0, 0],
        [10, 2, 0],
        [18, 10, 5],
        [15, 20, 14],
        [25, 30, 10],
      ]),
    );
    const surface = sweptSurface(ring([0, 0, 0], curveTangent(path.curve, 0), 1.5), path);
    expect(areaOf(surface) / (TAU * 1.5 * segmentLength(path))).toBeCloseTo(1, 6);
    const random = seeded(41);
    for (let i = 0; i < 200; i++) {
      const { distance } = nearestOnCurve(path, surfacePoint(surface, ...random.inside(domainBox(surface))));
      expect(Math.abs(distance - 1.5)).toBeLessThan(1e-6);
    }
    expect(findSelfIntersection(surface, domainBox(surface))).toBeUndefined();
  });

  test("along a helix the profile falls behind Frenet's frame by the integral of the torsion", () => {
    const path = wholeCurve(helix(WORLD, { radius: 10, pitch: 20, turns: 2 }));
    const surface = sweptSurface(lineSegment([10, 0, 0], [8, 0, 0]), path);
    const lag = (2 * TAU * 20) / Math.hypot(10 * TAU, 20);
    const { uTo, vTo } = domainBox(surface);
    const turn = rotation([10, 0, 40], [0, 10 * TAU, 20], -lag);
    expectNear(surfacePoint(surface, uTo, vTo), transformPoint(turn, [8, 0, 40]), 1e-5);
  });

  test.each([0, 1, 8 * TAU])("twist of %d and scaling go evenly by length", (twist) => {
    const path = wholeCurve(
      bezier([
        [0, 0, 0],
        [0, 0, 2],
        [0, 0, 20],
      ]),
    );
    const surface = sweptSurface(lineSegment([1, 0, 0], [3, 0, 0]), path, { twist, scale: 2 });
    for (let i = 0; i <= 97; i++) {
      const height = at(path, i / 97)[2];
      const [radius, angle] = [3 * (1 + height / 20), (twist * height) / 20];
      expectNear(surfacePoint(surface, 2, i / 97), [radius * Math.cos(angle), radius * Math.sin(angle), height], 1e-6);
    }
  });

  test("a line and an arc are followed exactly", () => {
    const profile = ring([0, 9, 0], [1, 0, 0], 2);
    const bend = sweptSurface(profile, { curve: circle(WORLD, 9), from: TAU / 4, to: TAU / 2 });
    expect(recognizeSurface(bend).surface.kind).toBe("torus");
    expectHolds(bend, ring([-9, 0, 0], [0, 1, 0], 2), 1e-12);
    const taper = sweptSurface(profile, lineSegment([0, 9, 0], [5, 9, 0]), { scale: 0.5 });
    expect(recognizeSurface(taper).surface.kind).toBe("cone");
  });

  test("a corner is refused, and too tight a bend is found", () => {
    const points: Vec3[] = [
      [0, 0, 0],
      [10, 0, 0],
      [10, 10, 0],
    ];
    const profile = ring([0, 0, 0], [1, 0, 0], 8);
    const corner = wholeCurve(nurbsCurve({ degree: 1, knots: [0, 0, 1, 2, 2], points }));
    expect(() => sweptSurface(profile, corner)).toThrow(refusal("path-corner"));
    const tight = sweptSurface(profile, wholeCurve(bezier(points)));
    expect(findSelfIntersection(tight, domainBox(tight))).toBeDefined();
  });
});

describe("Coons patches", () => {
  test("follow Coons's formula, with weights and in any order and direction", () => {
    const random = seeded(42);
    const corners: Vec3[] = [
      [0, 0, 0],
      [10, 0, 2],
      [11, 9, -1],
      [0, 10, 3],
    ];
    for (let round = 0; round < 20; round++) {
      const sides = corners.map((corner, i) => {
        const degree = random.whole(1, 3);
        const count = degree + random.whole(1, 3);
        const points = Array.from({ length: count }, (_, k) =>
          add(lerp(corner, corners[(i + 1) % 4], k / (count - 1)), random.vector(k % (count - 1) ? 1 : 0)),
        );
        const knots = Array.from({ length: count + degree + 1 }, (_, k) => Math.min(Math.max(k, degree), count));
        const weights = random.between(0, 1) < 0.5 ? points.map(() => random.between(0.3, 3)) : undefined;
        return wholeCurve(nurbsCurve({ degree, knots, points, weights }));
      });
      const surface = coonsSurface([sides[0], reverseSegment(sides[2]), sides[3], reverseSegment(sides[1])]);
      for (const [u, v] of [[0, 0.3], [0.6, 1], random.inside(domainBox(surface))]) {
        const acrossV = lerp(at(sides[0], u), at(sides[2], 1 - u), v);
        const acrossU = lerp(at(sides[3], 1 - v), at(sides[1], v), u);
        const flat = lerp(lerp(corners[0], corners[1], u), lerp(corners[3], corners[2], u), v);
        expectNear(surfacePoint(surface, u, v), sub(add(acrossU, acrossV), flat), 1e-11);
      }
    }
  });

  const sector = [
    { curve: circle(WORLD, 4), from: 0, to: 2 },
    lineSegment([0, 0, 0], [4, 0, 0]),
    lineSegment([0, 0, 0], [4 * Math.cos(2), 4 * Math.sin(2), 0]),
  ];

  test.each([0, 1, 2])("three sides span a sector, whichever comes first", (first) => {
    const surface = coonsSurface([0, 1, 2].map((i) => sector[(first + i) % 3]));
    expect(areaOf(surface)).toBeCloseTo(16, 9);
    expect(degenerateSides(surface, domainBox(surface))).toHaveLength(1);
  });

  test("four arcs span a disc, with normals at its flat corners", () => {
    const surface = coonsSurface(
      [0, 1, 2, 3].map((i) => ({ curve: circle(WORLD, 4), from: (i * TAU) / 4, to: ((i + 1) * TAU) / 4 })),
    );
    expect(areaOf(surface)).toBeCloseTo(16 * Math.PI, 9);
    expectNear(surfaceNormal(surface, 0, 0), [0, 0, 1], 1e-9);
    expectNear(nearestOnSurface(surface, [3.999999, 0, 1]).point, [3.999999, 0, 0], 1e-9);
  });

  test("a gap is refused with its size", () => {
    expect(() => coonsSurface(sector.with(1, lineSegment([0, 0, 0], [3.5, 0, 0])))).toThrow(/gap of 0.5 mm/);
  });
});

describe("a net of curves", () => {
  const isoLines = (surface, fixed, values) => values.map((value) => wholeCurve(isoCurve(surface, fixed, value)));

  test("is held in any order, direction and pace", () => {
    const points = grid(4, 5, (i, j): Vec3 => [10 * i + j * j * 0.3, 8 * j + i * j, 3 * Math.sin(i + 2 * j)]);
    const alongU = points[0].map((_, j) => wholeCurve(interpolate(points.map((row) => row[j]))));
    const alongV = points.map((row) => wholeCurve(interpolate(row, { spacing: "uniform" })));
    const shuffled = [alongU[3], reverseSegment(alongU[0]), alongU[4], alongU[1], alongU[2]];
    const surface = networkSurface(shuffled, alongV.with(1, reverseSegment(alongV[1])), 1e-5);
    for (const segment of [...alongU, ...alongV]) expectHolds(surface, segment, 1e-5);
    expect(findSelfIntersection(surface, domainBox(surface))).toBeUndefined();
  });

  test("of a translational surface gives that surface, without what overhangs", () => {
    const surface = networkSurface(isoLines(DOME, "v", [0.1, 0.5, 0.9]), isoLines(DOME, "u", [0, 0.5, 1]));
    expectNear(surfacePoint(surface, 0.3, 0.25), surfacePoint(DOME, 0.3, 0.3), 1e-6);
  });

  test("whose curves miss is refused", () => {
    const alongV = [...isoLines(DOME, "u", [0]), lineSegment([20, 0, 50], [20, 30, 50])];
    expect(() => networkSurface(isoLines(DOME, "v", [0, 1]), alongV)).toThrow(/alongU\[0\] misses alongV\[1\]/);
  });
});

describe("Gregory patches", () => {
  function expectTangent(patches, sides) {
    for (const [i, patch] of patches.entries()) {
      const next = patches[(i + 1) % patches.length];
      for (const share of [0, 0.003, 0.2, 0.55, 0.9, 1]) {
        for (const [u, v] of [
          [share, 0],
          [0, share],
        ]) {
          const point = surfacePoint(patch, u, v);
          const side = sides.find(({ boundary }) => nearestOnCurve(boundary, point).distance < 1e-6);
          expect(norm(cross(surfaceNormal(patch, u, v), nearestOnSurface(side.neighbour, point).normal))).toBeLessThan(
            1e-4,
          );
        }
        expectNear(surfacePoint(patch, 1, share), surfacePoint(next, share, 1), 1e-6);
        expectNear(surfaceNormal(patch, 1, share), surfaceNormal(next, share, 1), 1e-4);
      }
      expect(findSelfIntersection(patch, domainBox(patch))).toBeUndefined();
    }
  }

  test("three fillets' corner is filled with a patch tangent to them", () => {
    const axes = [WORLD.x, WORLD.y, WORLD.z];
    const sides = [0, 2, 1].map((i) => {
      const frame = frameOf([0, 0, 0], axes[i], axes[(i + 1) % 3]);
      return { boundary: { curve: circle(frame, 5), from: 0, to: TAU / 4 }, neighbour: cylinder(frame, 5) };
    });
    expectTangent(fillHole(sides), sides);
  });

  test.each([3, 4, 5, 6])("a hole of %d sides in a sphere is filled", (count) => {
    const onBall = (angle, lean) => normalize([lean * Math.cos(angle), lean * Math.sin(angle), 1]).map((it) => 10 * it);
    const step = TAU / count;
    const sides = Array.from({ length: count }, (_, i) => ({
      boundary: arcThrough(
        onBall(i * step, 0.6),
        onBall((i + 0.5) * step, 0.62 * Math.cos(step / 2)),
        onBall((i + 1) * step, 0.6),
      ),
      neighbour: sphere(WORLD, 10),
    }));
    expectTangent(fillHole(sides), sides);
  });

  test("neighbours that meet at an angle are refused", () => {
    const corners = [WORLD.x, WORLD.y, WORLD.z];
    const sides = corners.map((corner, i) => ({
      boundary: lineSegment(corner, corners[(i + 1) % 3]),
      neighbour: plane(frameOf([0, 0, 0], corners[(i + 2) % 3])),
    }));
    expect(() => fillHole(sides)).toThrow(refusal("creased-surface"));
  });
});

test("a Hermite patch has the derivatives that it was given", () => {
  const random = seeded(43);
  const corners = grid(2, 2, () => ({
    point: random.vector(9),
    alongU: random.vector(9),
    alongV: random.vector(9),
    twist: random.vector(9),
  }));
  const surface = hermiteSurface(corners);
  for (const [u, v] of [
    [0, 0],
    [0, 1],
    [1, 0],
    [1, 1],
  ]) {
    const [[point, alongV], [alongU, twist]] = surfaceDerivatives(surface, u, v, 2);
    for (const [name, value] of Object.entries({ point, alongU, alongV, twist }))
      expectNear(value, corners[u][v][name], 1e-12);
  }
});
