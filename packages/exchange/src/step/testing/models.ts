// Bodies of our own, with every way in which a face can wrap round its surface.
import { intersect, subtract, unite } from "@knotwork/booleans";
import { frameOf, type Vec3 } from "@knotwork/math";
import { makeSketch } from "@knotwork/sketch";
import {
  extrude,
  makeBox,
  makeCone,
  makeCylinder,
  makeEllipsoid,
  makeSphere,
  makeTorus,
  revolve,
  scaleBody,
} from "@knotwork/solids";
import type { SolidBody } from "@knotwork/topology";

const X: Vec3 = [1, 0, 0];
const box = (origin: Vec3, size: Vec3) => makeBox({ origin, size });
const ball = (radius: number, origin: Vec3 = [0, 0, 0]) => makeSphere({ origin, radius });
const rod = (radius: number, origin: Vec3, axis: Vec3 = [0, 0, 1]) =>
  makeCylinder({ origin, axis, radius, height: 40 }, "rod");
const ring = () => makeTorus({ majorRadius: 10, minorRadius: 3 });

const UPRIGHT = frameOf([0, 0, 0], [0, -1, 0], X);

/** An arc of radius 5, with its centre `major` from the axis, turned round it. */
const spindle = (major: number) =>
  revolve(
    makeSketch(UPRIGHT, {
      skin: { type: "arc", from: [0, -4], through: [major + 5, 0], to: [0, 4] },
      core: { type: "line", from: [0, 4], to: [0, -4] },
    }),
    { axis: [0, 0, 1] },
  );

const blob = makeSketch(UPRIGHT, {
  outline: {
    type: "spline",
    closed: true,
    through: [
      [4, 0],
      [9, 1],
      [8, 5],
      [5, 6],
    ],
  },
});

export const MODELS: Record<string, () => SolidBody> = {
  "drilled plate": () => subtract(box([0, 0, 0], [30, 20, 5]), [rod(3, [8, 10, -1]), rod(4, [20, 10, -1])]),
  cone: () => makeCone({ radius: 4, height: 9 }),
  "cone cut through its apex": () => subtract(makeCone({ radius: 4, height: 9 }), [box([0, 0, -1], [9, 9, 20])]),
  sphere: () => ball(5),
  "sphere with a lune cut out": () => subtract(ball(5), [box([0, 0, -9], [9, 9, 18])]),
  "sphere with three dents": () => subtract(ball(5), [ball(2, [5, 0, 0]), ball(2, [0, 5, 1]), ball(2, [-1, -1, 5])]),
  "box with a cavity": () => subtract(box([-9, -9, -9], [18, 18, 18]), [ball(4)]),
  torus: ring,
  "half a torus": () => subtract(ring(), [box([-20, 0, -5], [40, 20, 10])]),
  "torus band": () => subtract(ring(), [rod(9, [0, 0, -20])]),
  "drilled torus": () => subtract(ring(), [rod(1, [10, 0, -20])]),
  "half a lemon": () => subtract(spindle(-3), [box([0.5, -9, -9], [9, 18, 18])]),
  "cut apple": () => subtract(spindle(3), [box([5, -19, -9], [9, 38, 18])]),
  "crossed rods": () => unite(rod(5, [0, 0, -20]), [rod(3, [-20, 1, 0], X)]),
  "equal crossed rods": () => intersect(rod(5, [0, 0, -20]), [rod(5, [-20, 0, 0], X)]),
  "hole that touches a side": () => subtract(box([0, 0, 0], [20, 20, 5]), [rod(3, [3, 10, -1])]),
  "elliptic rod": () => scaleBody(rod(3, [0, 0, 0]), { factor: [1, 2, 1] }),
  "cut ellipsoid": () => subtract(makeEllipsoid({ radii: [6, 4, 3] }), [box([4, -9, -9], [9, 18, 18])]),
  "extruded spline": () => extrude(blob, { distance: 4 }),
  "revolved spline": () => revolve(blob, { axis: [0, 0, 1] }),
};
