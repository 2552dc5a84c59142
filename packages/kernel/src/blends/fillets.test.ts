import { filletEdges, sharpEdges } from "@knotwork/blending";
import { cancelled } from "@knotwork/core";
import type { Feature } from "@knotwork/part";
import type { SolidBody } from "@knotwork/topology";
import { describe, expect, test } from "vitest";
import {
  BLOCK,
  block,
  bodyOf,
  chamfer,
  fillet,
  SPANDREL,
  SPANDREL_CENTROID,
  sharpestAngle,
  TOP,
  UPRIGHT,
} from "../testing/blends.ts";
import {
  about,
  box,
  change,
  cylinder,
  errorsOf,
  intersect,
  make,
  posed,
  subtract,
  type Triple,
  union,
} from "../testing/parts.ts";

const { PI } = Math;
const O: Triple = [0, 0, 0];
const cube = box("a", O, [10, 10, 10]);
const rod = cylinder("a", O, 10, 20);
const ell = [block, box("b", [10, -1, 10], [40, 40, 20]), subtract("a", "b")];
const ELL = 15000;
/** Pappus: a spandrel turned about an axis, at `radius` from its corner; `way` is −1 if it lies towards the axis. */
const turned = (radius: number, r: number, way: number) =>
  2 * PI * (radius + way * SPANDREL_CENTROID * r) * SPANDREL * r * r;
/** What two fillets share where they mitre. */
const mitre = (r: number) => (5 / 3 - PI / 2) * r ** 3;
const roundedBox = ([x, y, z]: number[], r: number) => {
  const [a, b, c] = [x - 2 * r, y - 2 * r, z - 2 * r];
  return a * b * c + 2 * r * (a * b + b * c + c * a) + PI * r * r * (a + b + c) + (4 / 3) * PI * r ** 3;
};

describe("every sharp edge, wherever the body lies", () => {
  test.each<[string, Feature[], number, number, object]>([
    ["a block", [block], 3, roundedBox([40, 30, 20], 3), { plane: 6, cylinder: 12, sphere: 8 }],
    [
      "a block whose sides are used up",
      [block],
      10,
      roundedBox([40, 30, 20], 10),
      { plane: 2, cylinder: 4, sphere: 4 },
    ],
    ["a cube that becomes a ball", [cube], 5, (500 * PI) / 3, { sphere: 1 }],
    ["a rod", [rod], 3, 2000 * PI - 2 * turned(10, 3, -1), { plane: 2, cylinder: 1, torus: 2 }],
    [
      "a rod whose ends are used up",
      [cylinder("a", O, 5, 20)],
      5,
      250 * PI + (500 * PI) / 3,
      { cylinder: 1, sphere: 2 },
    ],
    [
      "a tube that becomes a ring",
      [cylinder("a", O, 10, 4), cylinder("b", O, 6, 4), subtract("a", "b")],
      2,
      64 * PI * PI,
      { torus: 1 },
    ],
  ])("%s", (_, features, radius, volume, surfaces) => {
    for (const pose of [[], posed("a")]) {
      const body = bodyOf(...features, ...pose, fillet("all", radius));
      expect(body.volume).toEqual(about(volume));
      expect(Object.fromEntries(Object.entries(body.surfaces ?? {}).filter(([, count]) => count))).toEqual(surfaces);
    }
  });
});

describe("ends and corners", () => {
  test.each<[string, Feature[], number, number]>([
    ["a convex edge", [block, fillet([TOP[0]], 4)], BLOCK - 40 * 16 * SPANDREL, 7],
    ["a concave edge", [...ell, fillet([[10, 15, 10]], 4)], ELL + 30 * 16 * SPANDREL, 9],
    ["an end on a wall, which grows", [...ell, fillet([[30, 0, 10]], 4)], ELL - 30 * 16 * SPANDREL, 9],
    ["a mitre", [block, fillet([TOP[0], TOP[1]], 4)], BLOCK - 70 * 16 * SPANDREL + mitre(4), 8],
    [
      "mitres that use the top up",
      [
        cube,
        fillet(
          [
            [5, 0, 10],
            [10, 5, 10],
            [5, 10, 10],
            [0, 5, 10],
          ],
          5,
        ),
      ],
      2500 / 3,
      9,
    ],
    [
      "mitres round a square boss",
      [
        block,
        box("b", [10, 10, 20], [10, 10, 10]),
        union("a", "b"),
        fillet(
          [
            [15, 10, 20],
            [20, 15, 20],
            [15, 20, 20],
            [10, 15, 20],
          ],
          3,
        ),
      ],
      BLOCK + 1000 + 40 * 9 * SPANDREL + 4 * mitre(3),
      15,
    ],
    ["a side that is used up", [block, fillet([TOP[0]], 20)], BLOCK - 40 * 400 * SPANDREL, 6],
    ["a full round all the way round", [block, fillet("all", 10)], 4000 + (3000 + 4000 / 3) * Math.PI, 10],
    ["a full round", [block, fillet([TOP[0], TOP[2]], 15)], BLOCK - 80 * 225 * SPANDREL, 6],
    [
      "a chain round earlier fillets",
      [block, fillet(UPRIGHT, 5), fillet([TOP[0]], 2)],
      BLOCK - 80 * 25 * SPANDREL - 100 * 4 * SPANDREL - turned(5, 2, -1),
      18,
    ],
    [
      "a chain round earlier fillets of its own radius",
      [block, fillet(UPRIGHT, 5), fillet([TOP[0]], 5)],
      BLOCK - 80 * 25 * SPANDREL - 100 * 25 * SPANDREL - turned(5, 5, -1),
      18,
    ],
  ])("%s", (_, features, volume, faces) => {
    expect(bodyOf(...features)).toMatchObject({ volume: about(volume), faces });
  });

  test.each<[string, Feature[], Feature[]]>([
    [
      "three equal fillets",
      [block, fillet([TOP[0], TOP[1], UPRIGHT[1]], 5)],
      [block, fillet([TOP[0], TOP[1]], 5), fillet([UPRIGHT[1]], 5)],
    ],
    [
      "two small fillets and a large one",
      [block, fillet([TOP[0], TOP[1]], 3, { others: [{ edges: [{ near: UPRIGHT[1] }], radius: 7 }] })],
      [block, fillet([UPRIGHT[1]], 7), fillet([TOP[0]], 3)],
    ],
    [
      "convex fillets over a concave one",
      [
        ...ell,
        fillet(
          [
            [10, 15, 10],
            [30, 0, 10],
            [10, 0, 15],
          ],
          3,
        ),
      ],
      [...ell, fillet([[10, 15, 10]], 3), fillet([[30, 0, 10]], 3)],
    ],
  ])("%s give the same corner together as in turn", (_, together, inTurn) => {
    const { volume = 0, faces } = bodyOf(...inTurn);
    expect(bodyOf(...together)).toMatchObject({ volume: about(volume), faces });
  });

  test("a smaller fillet dwindles to a point along a mitre", () => {
    const before = bodyOf(block, fillet(TOP, 5));
    const { volume = 0, item } = bodyOf(block, fillet(TOP, 5), fillet([UPRIGHT[1]], 3));
    expect((before.volume ?? 0) - volume).toBeGreaterThan(15 * 9 * SPANDREL);
    expect((before.volume ?? 0) - volume).toBeLessThan(20 * 9 * SPANDREL);
    expect(
      sharpestAngle(
        item,
        (names) => names.every((name) => name.startsWith("step")) && names.some((name) => name.split("|").length > 2),
      ),
    ).toBeLessThan(0.01);
  });

  test("a convex fillet rolls over a concave one until the wall cuts it off", () => {
    const body = bodyOf(
      ...ell,
      fillet(
        [
          [10, 15, 10],
          [30, 0, 10],
        ],
        3,
      ),
    );
    expect(body).toMatchObject({ faces: 11, surfaces: { torus: 1 } });
    expect(Math.abs((body.volume ?? 0) - ELL)).toBeLessThan(3 * 9 * SPANDREL);
  });

  test("the sharp edge beside such a corner grows to meet it", () => {
    const tower = [block, box("b", [0, 20, 20], [20, 10, 30]), union("a", "b")];
    const body = bodyOf(
      ...tower,
      fillet(
        [
          [10, 20, 20],
          [0, 10, 20],
        ],
        2,
      ),
    );
    expect(body.surfaces).toMatchObject({ torus: 1, cylinder: 2 });
    expect(Math.abs((body.volume ?? 0) - BLOCK - 6000)).toBeLessThan(2 * 4 * SPANDREL);
  });

  test("where no ball touches four faces, a patch is smooth to all of them", () => {
    const points = [O, [40, 0, 0], [40, 25, 0], [0, 25, 0], [20, 12, 30]];
    const pyramid = make("a", "solid.polyhedron", {
      points,
      faces: [
        [3, 2, 1, 0],
        [0, 1, 4],
        [1, 2, 4],
        [2, 3, 4],
        [3, 0, 4],
      ],
    });
    expect(sharpestAngle(bodyOf(pyramid, fillet("all", 3)).item)).toBeLessThan(0.01);
    expect(bodyOf(pyramid, chamfer("all", 2)).faces).toBe(21);
  });

  test("a patch is smooth to curved faces too", () => {
    const half = [rod, box("b", [-20, -20, 0], [40, 20, 20]), subtract("a", "b")];
    const { item } = bodyOf(
      ...half,
      fillet(
        [
          [10, 0, 10],
          [0, 0, 20],
          [0, 10, 20],
        ],
        2,
        { setback: 2 },
      ),
    );
    expect(sharpestAngle(item, (names) => names.some((name) => name.split("|").length === 3))).toBeLessThan(0.01);
  });

  test("an edge that runs on past its corner is capped", () => {
    const body = [
      box("a", O, [20, 10, 10]),
      box("b", [10, 0, 10], [10, 10, 10]),
      box("c", [10, 10, 10], [10, 10, 10]),
      union("a", "b", "c"),
    ];
    expect(bodyOf(...body, fillet([[10, 5, 10]], 2)).volume).toEqual(about(4000 + 10 * 4 * SPANDREL));
  });
});

describe("overflow", () => {
  const round = fillet([TOP[0]], 6);
  test.each<[string, Feature]>([
    ["a hole across its rail", cylinder("b", [20, 6, -1], 3, 30)],
    ["a hole wholly under it", cylinder("b", [20, 3, -1], 1, 30)],
    ["a pocket", box("b", [15, 3, 5], [8, 8, 30])],
    ["a bore along it", cylinder("b", [-1, 3.5, 16.5], 2.8, 50, [1, 0, 0])],
  ])("a fillet runs into %s as if that were cut afterwards", (_, tool) => {
    const { volume = 0, faces } = bodyOf(block, round, tool, subtract("a", "b"));
    expect(bodyOf(block, tool, subtract("a", "b"), round)).toMatchObject({ volume: about(volume, 8), faces });
  });

  test("fillets join over a notch that is smaller than they are", () => {
    const notch = [cylinder("b", [20, 0, -1], 2, 30), subtract("a", "b")];
    const { volume = 0, faces } = bodyOf(block, round, ...notch);
    expect(
      bodyOf(
        block,
        ...notch,
        fillet(
          [
            [5, 0, 20],
            [35, 0, 20],
          ],
          6,
        ),
      ),
    ).toMatchObject({ volume: about(volume, 8), faces });
  });

  test("a boss's fillet is cut off at the side of its plate", () => {
    const boss = [cylinder("b", [20, 7, 20], 5, 10), union("a", "b"), fillet([[20, 12, 20]], 4)];
    const wide = bodyOf(box("a", [0, -10, 0], [40, 40, 20]), ...boss, box("c", O, [40, 30, 40]), intersect("a", "c"));
    expect(bodyOf(block, ...boss).volume).toEqual(about(wide.volume ?? 0, 8));
  });

  test("a fillet deeper than its plate is cut off at the bottom", () => {
    const thick = bodyOf(block, fillet([TOP[0]], 8), box("c", [0, 0, 15], [40, 30, 5]), intersect("a", "c"));
    expect(bodyOf(box("a", [0, 0, 15], [40, 30, 5]), fillet([TOP[0]], 8)).volume).toEqual(about(thick.volume ?? 0));
  });

  test("a convex fillet that overlaps a concave one rolls over it", () => {
    const drilled = [...ell, cylinder("c", [18, 15, -1], 4, 30), subtract("a", "c")];
    const [root, rim]: Triple[] = [
      [10, 5, 10],
      [22, 15, 10],
    ];
    const { volume = 0 } = bodyOf(...drilled, fillet([root], 3), fillet([rim], 3));
    expect(bodyOf(...drilled, fillet([root, rim], 3)).volume).toEqual(about(volume));
  });

  test("a boss's fillet rolls on over a rounded edge", () => {
    const { item, surfaces } = bodyOf(
      block,
      fillet([TOP[0]], 3),
      cylinder("b", [20, 10, 20], 5, 10),
      union("a", "b"),
      fillet([[20, 15, 20]], 4),
    );
    expect(surfaces).toMatchObject({ torus: 1, freeform: 1 });
    expect(
      sharpestAngle(item, (names) => names.some((name) => name.includes("|b/side") || name.includes("b/side|"))),
    ).toBeLessThan(0.01);
  });
});

describe("refusals", () => {
  test.each<[string, Feature[], string, RegExp]>([
    [
      "a ball wider than the block",
      [block, fillet("all", 14)],
      "radius-too-large",
      /largest radius that works is about 10 mm\./,
    ],
    [
      "a ball wider than the rod",
      [rod, fillet([[10, 0, 20]], 27)],
      "radius-too-large",
      /"a\/side\|a\/top".*about 10 mm\./,
    ],
    [
      "a ball too large for an earlier fillet",
      [block, fillet(UPRIGHT, 3), fillet([TOP[0]], 5)],
      "radius-too-large",
      /about 3 mm\./,
    ],
    ["a chamfer that misses the block", [block, chamfer([TOP[0]], 130)], "distance-too-large", /"a\/front\|a\/top"/],
    ["a smooth edge", [block, fillet([TOP[0]], 4), fillet([[20, 4, 20]], 1)], "smooth-edge", /already meet smoothly/],
  ])("%s", (_, features, code, message) => {
    const place = { edge: expect.any(String), point: expect.any(Array) };
    expect(errorsOf(...features)).toMatchObject([{ code, message: expect.stringMatching(message), place }]);
  });

  test("a body with no sharp edge stays as it is", () => {
    expect(
      bodyOf(make("a", "solid.sphere", { radius: 3 }), change("blend.fillet", "a", { edges: "all", radius: 1 })).volume,
    ).toEqual(about(36 * PI));
  });

  test("the work can be cancelled", () => {
    const body = bodyOf(block).item as SolidBody;
    const progress = () => {
      throw cancelled();
    };
    expect(() => filletEdges(body, sharpEdges(body), 1, { progress })).toThrow(
      expect.objectContaining({ code: "cancelled" }),
    );
  });
});

test("a fillet that buries a separate lump takes it in", () => {
  const step = [box("a", [0, 0, 0], [40, 40, 40]), box("b", [10, 10, -1], [40, 40, 50]), subtract("a", "b")];
  const lump = [box("lump", [10.5, 10.5, 10], [1, 1, 1]), union("a", "lump")];
  const volume = about(40 * (700 + 100 * SPANDREL));
  expect(bodyOf(...step, ...lump, fillet([[10, 10, 30]], 10))).toMatchObject({ pieces: 1, volume });
});
