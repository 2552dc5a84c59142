import { subtract } from "@knotwork/booleans";
import { translation } from "@knotwork/math";
import { cylinder, domainBox, nurbsSurface, sphere } from "@knotwork/surfaces";
import {
  edgesOf,
  facesOf,
  massProperties,
  sheetFromFaces,
  sheetFromPatches,
  transformBody,
  turnOver,
} from "@knotwork/topology";
import { describe, expect, test } from "vitest";
import { makeBox } from "../box.ts";
import { extrude } from "../extrude.ts";
import { makeCylinder, makeSphere } from "../round-primitives.ts";
import {
  arc,
  circle,
  draw,
  expectSolid,
  line,
  polygon,
  rectangle,
  refusal,
  surfaceKinds,
  XY,
} from "../testing/solids.ts";
import { sew } from "./sew.ts";
import { thicken } from "./thicken.ts";

const { PI } = Math;
const sheetOf = (body, pattern) => sheetFromFaces(facesOf(body).filter((face) => pattern.test(face.names[0])));
const patch = (surface, box = domainBox(surface)) => sheetFromPatches([{ surface, box }], "patch");

/** Each face as a sheet of its own, shifted by up to `gap`; every other one is turned over. */
const apart = (body, gap = 0) =>
  facesOf(body).map((face, i) =>
    transformBody(
      sheetFromFaces([i % 2 ? face : turnOver(face)]),
      translation([gap * Math.sin(i), gap * Math.cos(i), 0]),
    ),
  );

describe("sewing", () => {
  const plate = extrude(draw(XY, rectangle(0, 0, 4, 4), circle(2, 2, 1)), { distance: 2 });

  test("puts a solid together again, whichever way its faces were turned", () => {
    const sewn = sew(apart(plate));
    expectSolid(sewn, { volume: 32 - 2 * PI });
    expect(edgesOf(sewn)).toHaveLength(14);
  });

  test("closes gaps within its tolerance, and names an opening beyond it", () => {
    expectSolid(sew(apart(plate, 1e-3), { tolerance: 0.01 }), { volume: 32 - 2 * PI, tolerance: 2e-3 });
    expect(() => sew(apart(plate, 1e-3))).toThrow(refusal("open-shell", /extrude\//));
  });

  test("cuts an edge or a ring that meets several", () => {
    const halves = extrude(draw(XY, arc([0, 1], [1, 0], [0, -1]), arc([0, 1], [-1, 0], [0, -1])), { distance: 2 });
    expectSolid(sew([sheetOf(halves, /side/), sheetOf(makeCylinder({ radius: 1, height: 2 }), /top|bottom/)]), {
      volume: 2 * PI,
    });
    const split = extrude(draw(XY, polygon([0, 0], [1, 0], [3, 0], [3, 1], [0, 1])), { distance: 2 });
    expectSolid(sew([sheetOf(makeBox({ size: [3, 1, 2] }), /top|bottom/), sheetOf(split, /side/)]), { volume: 6 });
  });

  test("makes a cavity of a closed sheet inside another", () => {
    expectSolid(sew([...apart(makeSphere({ radius: 1 })), ...apart(makeSphere({ radius: 2 }))]), {
      volume: (28 * PI) / 3,
    });
  });
});

describe("thickening", () => {
  test.each([
    [1, 5],
    [-1, 3],
  ])("a tube by %d keeps its faces analytic", (thickness, rings) => {
    const tube = thicken(sheetOf(makeCylinder({ radius: 2, height: 3 }), /side/), thickness);
    expectSolid(tube, { volume: 3 * PI * rings });
    expect(surfaceKinds(tube)).toEqual(["cylinder", "cylinder", "plane", "plane"]);
  });

  test("a flat sheet with a hole, a part of a cylinder, a cap of a sphere and a whole one", () => {
    const plate = extrude(draw(XY, rectangle(0, 0, 4, 4), circle(2, 2, 1)), { distance: 1 });
    expectSolid(thicken(sheetOf(plate, /bottom/), 2), { volume: 32 - 2 * PI });
    expectSolid(thicken(patch(cylinder(XY, 2), { uFrom: 0, uTo: 1, vFrom: 0, vTo: 3 }), 1), { volume: 7.5 });
    const cap = thicken(patch(sphere(XY, 2), { uFrom: -PI, uTo: PI, vFrom: PI / 6, vTo: PI / 2 }), 1);
    expectSolid(cap, { volume: (19 * PI) / 3, tolerance: 1e-8 });
    expect(surfaceKinds(cap)).toEqual(["cone", "sphere", "sphere"]);
    expectSolid(thicken(patch(sphere(XY, 2)), -1), { volume: (28 * PI) / 3 });
  });

  test("faces that meet smoothly", () => {
    const slot = draw(
      XY,
      line([0, 0], [4, 0]),
      arc([4, 0], [5, 1], [4, 2]),
      line([4, 2], [0, 2]),
      arc([0, 2], [-1, 1], [0, 0]),
    );
    expectSolid(thicken(sheetOf(extrude(slot, { distance: 2 }), /side/), 1), { volume: 2 * (8 + 3 * PI) });
  });

  test("a free-form sheet obeys Steiner's formula, and is a good operand", () => {
    // z = xy/10 has no mean curvature on the whole, by symmetry, and its Gauss map covers a spherical square.
    const points = [-2, 2].map((x) => [-2, 2].map((y) => [x, y, (x * y) / 10]));
    const saddle = patch(nurbsSurface({ degreeU: 1, degreeV: 1, knotsU: [0, 0, 1, 1], knotsV: [0, 0, 1, 1], points }));
    const volume = massProperties(saddle).area - (4 * Math.asin(0.04 / 1.04)) / 3;
    const solid = thicken(saddle, 1);
    expectSolid(solid, { volume, tolerance: 1e-7 });
    expectSolid(subtract(solid, [makeBox({ origin: [0, -5, -5], size: [10, 10, 10] })]), {
      volume: volume / 2,
      tolerance: 1e-7,
    });
  });

  test("is refused at a crease, and where the sheet bends too tightly", () => {
    expect(() => thicken(sheetOf(makeBox({ size: [1, 1, 1] }), /top|left/), 0.1)).toThrow(refusal("creased-surface"));
    expect(() => thicken(patch(sphere(XY, 2)), -3)).toThrow(refusal("self-intersection"));
  });
});
